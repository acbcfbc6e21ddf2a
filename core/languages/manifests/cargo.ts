import { type Data, readToml, select, textAt, wellFormed } from "./data.ts";
import { type DeclaredEntry, type Dependency, type Format, type Scope, UNKNOWN_VERSION } from "./manifest.ts";

const SECTIONS: Record<string, Scope> = {
  dependencies: "runtime",
  "dev-dependencies": "development",
  "build-dependencies": "build",
};

const MAIN = "src/main.rs";

export const cargoToml: Format = {
  ecosystem: "cargo",
  files: /\/Cargo\.toml$/,
  read({ text, above }) {
    const data = readToml(text);
    const workspace = wellFormed(above("Cargo.toml"), readToml).find((each) => select(each, "workspace").length > 0);
    const dependency = (item: Data, scope: Scope): Dependency => {
      const inherits = workspace && textAt(item, "workspace") === "true";
      const [stated = item] = inherits ? select(workspace, `workspace/dependencies/${item.key}`) : [];
      return {
        name: textAt(stated, "package") ?? item.key,
        version:
          stated.text ??
          textAt(stated, "version") ??
          textAt(stated, "git") ??
          textAt(stated, "path") ??
          UNKNOWN_VERSION,
        scope: textAt(item, "optional") === "true" ? "optional" : scope,
        line: item.line,
      };
    };
    const dependencies = Object.entries(SECTIONS).flatMap(([section, scope]) =>
      [...select(data, `${section}/*`), ...select(data, `target/*/${section}/*`)].map((item) =>
        dependency(item, scope),
      ),
    );
    const managed = select(data, "workspace/dependencies/*").map((item) => dependency(item, "managed"));
    const exists = (path: string): boolean => above(path)[0]?.isBeside ?? false;
    return {
      name: textAt(data, "package/name"),
      dependencies: [...dependencies, ...managed],
      entries: targets(data, exists),
    };
  },
};

/** The targets that are declared, and the two that Cargo finds by their paths. */
function targets(data: Data, exists: (path: string) => boolean): DeclaredEntry[] {
  const [crate] = select(data, "package/name");
  if (!crate?.text) return [];
  const crateName = crate.text;
  const command = (table: Data): DeclaredEntry => {
    const name = textAt(table, "name") ?? crateName;
    const path = textAt(table, "path");
    const otherwise = path ? [] : [`src/bin/${name}/main.rs`, MAIN];
    return { kind: "command", name, target: path ?? `src/bin/${name}.rs`, otherwise, line: table.line };
  };
  const commands = select(data, "bin/*").map(command);
  if (!commands.some(({ name, target }) => name === crateName || target.endsWith(MAIN)))
    commands.push({ kind: "command", name: crateName, target: MAIN, isImplied: true, line: crate.line });
  const [library = exists("src/lib.rs") ? crate : undefined] = select(data, "lib");
  if (!library) return commands;
  const [name, target] = [textAt(library, "name") ?? crateName, textAt(library, "path") ?? "src/lib.rs"];
  return [...commands, { kind: "library", name, target, line: library.line }];
}
