// The half of the index that follows the disk: what each file is, and its facts.
import type { FileFacts } from "../../languages/facts.ts";
import type { Database } from "../../support/sqlite.ts";
import type { GraphFile } from "../model.ts";
import { selectJson } from "./rows.ts";

export interface SourceVersion {
  /** Equal stamps mean that the file need not be opened. Empty when it must be. */
  stamp: string;
  /** Of the text, or of the reason why there is none. */
  hash: string;
}

/** Facts as they are stored; the process that extracts them does the serialising. */
export interface StoredFacts {
  json: string;
  outward: string;
  provides: string[];
}

export class Sources {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  stamps(): Map<string, string> {
    return new Map(selectJson(this.#database, "json_array(path, stamp)", "SELECT path, stamp FROM sources"));
  }

  hash(path: string): unknown {
    return this.#database.prepare("SELECT hash FROM sources WHERE path = ?").get(path)?.hash;
  }

  save(file: GraphFile, { stamp, hash }: SourceVersion, facts?: StoredFacts): void {
    const provides = facts?.provides.length ? JSON.stringify([...new Set(facts.provides)]) : null;
    this.#database
      .prepare("REPLACE INTO sources VALUES (?, ?, ?, ?, ?, ?)")
      .run(file.path, stamp, hash, facts?.outward ?? null, provides, JSON.stringify(file));
    if (facts) this.#database.prepare("REPLACE INTO facts VALUES (?, ?)").run(file.path, facts.json);
    else this.#database.prepare("DELETE FROM facts WHERE path = ?").run(file.path);
  }

  restamp(path: string, stamp: string): void {
    this.#database.prepare("UPDATE sources SET stamp = ? WHERE path = ? AND stamp != ?").run(stamp, path, stamp);
  }

  remove(path: string): void {
    this.#database.prepare("DELETE FROM sources WHERE path = ?").run(path);
    this.#database.prepare("DELETE FROM facts WHERE path = ?").run(path);
  }

  paths(): string[] {
    return selectJson<string>(this.#database, "json_quote(path)", "SELECT path FROM sources").sort();
  }

  hasText(path: string): boolean {
    const query = "SELECT 1 FROM sources WHERE path = ? AND summary ->> 'lines' > 0";
    return this.#database.prepare(query).get(path) !== undefined;
  }

  /** With the length of their JSON, as a measure of the memory that they take. */
  facts(path: string): { facts: FileFacts; size: number } | undefined {
    const json = this.#database.prepare("SELECT json FROM facts WHERE path = ?").get(path)?.json;
    return json === undefined ? undefined : { facts: JSON.parse(String(json)), size: String(json).length };
  }

  /** The files that provide each key, sorted. */
  providers(): Map<string, string[]> {
    const query = "SELECT path, provides FROM sources WHERE provides IS NOT NULL";
    const rows = selectJson<[string, string[]]>(this.#database, "json_array(path, json(provides))", query);
    const providers = new Map<string, string[]>();
    for (const [path, keys] of rows.sort(([a], [b]) => (a < b ? -1 : 1))) {
      for (const key of keys) providers.get(key)?.push(path) ?? providers.set(key, [path]);
    }
    return providers;
  }
}
