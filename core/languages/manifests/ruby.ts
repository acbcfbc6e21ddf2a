// Gemfiles, gemspecs and CocoaPods files are all Ruby.
import { type Data, textAt } from "./data.ts";
import {
  ANY_VERSION,
  type Declarations,
  type DeclaredEntry,
  type Format,
  type Scope,
  scopeOfGroup,
  UNKNOWN_VERSION,
} from "./manifest.ts";
import { type Call, COMPUTED, readScript } from "./script.ts";

const DECLARING = /^(gem|pod|dependency|add_(runtime_|development_)?dependency)$/;

const words = ({ text, children }: Data): string[] => (text ? [text] : children.flatMap(words));

function versionOf(call: Call): string {
  const constraints = call.children.slice(1).filter(({ key }) => !key);
  if (constraints.some((constraint) => words(constraint).length === 0)) return UNKNOWN_VERSION;
  const origin = ["git", "github", "path"].map((key) => textAt(call, key)).find(Boolean);
  return constraints.flatMap(words).join(", ") || origin || ANY_VERSION;
}

function scopeOf(call: Call): Scope {
  if (call.key.includes("development")) return "development";
  const blocks = call.within
    .filter(({ key }) => /^(group|target)$/.test(key))
    .flatMap(({ children }) => children.filter(({ key }) => !key));
  const groups = [...blocks, ...call.children.filter(({ key }) => /^groups?$/.test(key))].flatMap(words);
  if (groups.includes("production")) return "runtime";
  return groups.includes("development") ? "development" : scopeOfGroup(groups.join(" "), "runtime");
}

function read({ text }: { text: string }): Declarations {
  const { calls, assignments, problem } = readScript("rb", text);
  const declaring = calls.filter(({ key }) => DECLARING.test(key));
  const dependencies = declaring.flatMap((call) => {
    const name = call.children[0]?.text;
    return name ? [{ name, version: versionOf(call), scope: scopeOf(call), line: call.line }] : [];
  });
  const setting = (name: string): Data | undefined => assignments.find(({ key }) => key === name);
  const entries = assignments
    .filter(({ key }) => /^executables?$/.test(key))
    .flatMap((list) =>
      words(list).map(
        (name): DeclaredEntry => ({
          kind: "command",
          name,
          target: `${setting("bindir")?.text ?? "bin"}/${name}`,
          line: list.line,
        }),
      ),
    );
  const name = setting("name")?.text ?? calls.find(({ key }) => key === "new")?.children[0]?.text;
  return {
    name,
    dependencies,
    entries,
    problem: problem ?? (dependencies.length < declaring.length ? COMPUTED : undefined),
  };
}

export const gemfile: Format = { ecosystem: "rubygems", files: /\/Gemfile$|\/gems\.rb$|\.gemspec$/, read };
export const podfile: Format = { ecosystem: "cocoapods", files: /\/Podfile$|\.podspec$/, read };
