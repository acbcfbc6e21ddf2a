// Marks the calls that may hand an object to a constructor, so that the class's own file can find them.
import type { FileFacts, Ref, Site } from "./facts.ts";

/** Arguments that say nothing about an object of the repository. */
const PLAIN = new Set(["unknown", "literal", "text", "collection", "index"]);

/** The name that the class is written with: `new A`, `A()`, or `A.new`. The linker proves which class it is. */
function classNameAt({ expressions }: FileFacts, [, ref, , , name]: Site): string | undefined {
  if (name !== "new") return /^[A-Z]/.test(name) ? name : undefined;
  let it = expressions[Number(expressions[ref]?.[1])];
  while (it?.[0] === "first") it = expressions[it[1].at(-1) ?? -1];
  return it?.[0] === "name" || it?.[0] === "member" || it?.[0] === "known" ? it[2] : undefined;
}

export const constructionName = (className: string): string => `@new ${className.toLowerCase()}`;

export function constructionsIn(facts: FileFacts): [name: string, call: Ref][] {
  const mayBeObject = (arg: Ref): boolean => !PLAIN.has(facts.expressions[arg]?.[0] ?? "unknown");
  return facts.sites.flatMap((site): [string, Ref][] => {
    const call = site[0] === "call" ? facts.expressions[site[1]] : undefined;
    const isGiven = (call?.[0] === "call" || call?.[0] === "new") && call[2].some(mayBeObject);
    const name = isGiven ? classNameAt(facts, site) : undefined;
    return name ? [[constructionName(name), site[1]]] : [];
  });
}
