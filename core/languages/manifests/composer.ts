import { posix } from "node:path";
import { readJson, select, textAt } from "./data.ts";
import { ANY_VERSION, type DeclaredEntry, type Format, type Scope } from "./manifest.ts";

const SECTIONS: Record<string, Scope> = { require: "runtime", "require-dev": "development" };

export const composerJson: Format = {
  ecosystem: "composer",
  files: /\/composer\.json$/,
  read({ text }) {
    const data = readJson(text);
    const dependencies = Object.entries(SECTIONS).flatMap(([section, scope]) =>
      select(data, `${section}/*`).map(({ key, text, line }) => ({
        name: key,
        version: text || ANY_VERSION,
        scope,
        line,
      })),
    );
    const entries = (kind: DeclaredEntry["kind"], path: string): DeclaredEntry[] =>
      select(data, path).flatMap(({ key, children, ...own }) =>
        [own, ...children].flatMap(({ text, line }) =>
          text ? [{ kind, name: path.endsWith("*") ? key : posix.basename(text), target: text, line }] : [],
        ),
      );
    const libraries = ["autoload/psr-4/*", "autoload/psr-0/*", "autoload/files"].flatMap((path) =>
      entries("library", path),
    );
    return { name: textAt(data, "name"), dependencies, entries: [...entries("command", "bin"), ...libraries] };
  },
};
