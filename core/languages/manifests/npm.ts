import { type Data, readJson, select, textAt } from "./data.ts";
import { ANY_VERSION, type DeclaredEntry, type Dependency, type Format, type Scope } from "./manifest.ts";

const SECTIONS: Record<string, Scope> = {
  dependencies: "runtime",
  devDependencies: "development",
  peerDependencies: "peer",
  optionalDependencies: "optional",
};

export const packageJson: Format = {
  ecosystem: "npm",
  files: /\/package\.json$/,
  read({ text }) {
    const data = readJson(text);
    const name = textAt(data, "name");
    const dependencies = dependenciesIn(data, SECTIONS);
    const commands = [...select(data, "bin"), ...select(data, "bin/*")].flatMap(({ key, text, line }, index) =>
      text
        ? [{ kind: "command" as const, name: index === 0 ? (name?.split("/").at(-1) ?? key) : key, target: text, line }]
        : [],
    );
    const libraries = ["main", "module", "exports"].flatMap((key) =>
      select(data, key).flatMap((at) => exported(at, ".")),
    );
    return { name, dependencies, entries: [...commands, ...libraries] };
  },
};

/** From sections that map each name to its version. */
export function dependenciesIn(data: Data, sections: Record<string, Scope>): Dependency[] {
  return Object.entries(sections).flatMap(([section, scope]) =>
    select(data, `${section}/*`).map(({ key, text, line }) => ({
      name: key,
      version: text || ANY_VERSION,
      scope,
      line,
    })),
  );
}

/** Keys that start with a dot are subpaths; the others are conditions. */
function exported({ key, text, line, children }: Data, subpath: string): DeclaredEntry[] {
  if (key === "types") return [];
  const name = key.startsWith(".") ? key : subpath;
  return text ? [{ kind: "library", name, target: text, line }] : children.flatMap((child) => exported(child, name));
}
