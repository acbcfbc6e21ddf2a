import type { Definition } from "./facts.ts";

export interface Naming {
  isNode: boolean;
  /** Stands before the name when no enclosing definition does, as a receiver's type does. */
  qualifier?: string;
  /**
   * Tells it from others of its name, such as `(int,String)`. Used only when there are others.
   * Of several spellings, the first that no namesake shares is used.
   */
  overload?: string | string[];
}

const suffixesOf = ({ overload }: Naming): string[] => (overload ? [""].concat(overload) : [""]);

/** Names each node by the path of names that leads to it. Namesakes get their overload suffix, and then `~2`, `~3`. */
export function assignIds(definitions: Definition[], namings: Naming[]): void {
  keepLoneSignatures(definitions, namings);
  const plain: string[] = [];
  const namesakes = new Map<string, number>();
  definitions.forEach((definition, index) => {
    const path = pathOf(plain, definition, namings[index]);
    plain.push(path);
    const naming = namings[index];
    for (const suffix of naming?.isNode ? suffixesOf(naming) : [])
      namesakes.set(path + suffix, (namesakes.get(path + suffix) ?? 0) + 1);
  });

  const paths: string[] = [];
  const taken = new Map<string, number>();
  definitions.forEach((definition, index) => {
    const naming = namings[index];
    let path = pathOf(paths, definition, naming);
    if (naming?.isNode) {
      const suffixes = suffixesOf(naming);
      path += suffixes.find((suffix) => namesakes.get(plain[index] + suffix) === 1) ?? suffixes.at(-1);
      const count = (taken.get(path) ?? 0) + 1;
      taken.set(path, count);
      if (count > 1) path += `~${count}`;
      definition.id = path;
    }
    paths.push(path);
  });
}

/** Overload signatures share their implementation's node. Where there is none, the first of them is the node. */
function keepLoneSignatures(definitions: Definition[], namings: Naming[]): void {
  if (!definitions.some(({ role }) => role === "overload")) return;
  const keyOf = ({ parent, name }: Definition): string => `${parent} ${name}`;
  const withNode = new Set(definitions.filter((it, index) => namings[index]?.isNode && it.kind !== "class").map(keyOf));
  definitions.forEach((definition, index) => {
    const naming = namings[index];
    if (!naming || definition.role !== "overload" || !definition.name || withNode.has(keyOf(definition))) return;
    naming.isNode = true;
    withNode.add(keyOf(definition));
  });
}

function pathOf(paths: string[], { parent, name }: Definition, naming: Naming | undefined): string {
  return [paths[parent ?? -1], naming?.qualifier, name].filter(Boolean).join(".");
}
