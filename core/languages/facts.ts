import { createHash } from "node:crypto";

/** What one file says, without a look at any other. Plain JSON. */
export interface FileFacts {
  language: string;
  /** Set when part of the file did not parse: why, and where. */
  partial?: string;
  /** Keys under which other files find this one without knowing its path, such as a package name. */
  provides: string[];
}

/** Changes when something changes that another file's links could depend on. */
export function outwardHash(facts: FileFacts): string {
  return createHash("sha1").update(JSON.stringify(facts.provides)).digest("base64url");
}
