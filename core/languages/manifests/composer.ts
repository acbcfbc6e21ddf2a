import { posix } from "node:path";
import { readJson, select, textAt } from "./data.ts";
import type { DeclaredEntry, Format, Scope } from "./manifest.ts";
import { dependenciesIn } from "./npm.ts";

const SECTIONS: Record<string, Scope> = { require: "runtime", "require-dev": "development" };

export const composerJson: Format = {
  ecosystem: "composer",
  files: /\/composer\.json$/,
  read({ text }) {
    const data = readJson(text);
    const dependencies = dependenciesIn(data, SECTIONS);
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
