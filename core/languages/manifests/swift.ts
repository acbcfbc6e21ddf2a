import { type Data, textAt } from "./data.ts";
import { type DeclaredEntry, type Format, UNKNOWN_VERSION } from "./manifest.ts";
import { type Call, COMPUTED, readScript } from "./script.ts";

const ENTRIES = new Map<string, DeclaredEntry["kind"]>([
  ["executable", "command"],
  ["executableTarget", "command"],
  ["library", "library"],
]);

export const packageSwift: Format = {
  ecosystem: "swift",
  files: /\/Package(@swift-[\d.]+)?\.swift$/,
  read({ text }) {
    const { calls, problem } = readScript("swift", text);
    const packages = calls.filter(({ key }) => key === "package");
    const dependencies = packages.flatMap((call) => {
      const origin = textAt(call, "url") ?? textAt(call, "path") ?? textAt(call, "id");
      const name = origin?.replace(/(\.git)?\/?$/, "").replace(/.*\//, "");
      return name ? [{ name, version: requirement(call), scope: "runtime" as const, line: call.line }] : [];
    });
    const targetPath = (target: string): string => {
      const declared = calls.find((call) => /target$/i.test(call.key) && textAt(call, "name") === target);
      return (declared && textAt(declared, "path")) ?? `Sources/${target}`;
    };
    const entries = calls.flatMap((call) => {
      const [kind, name] = [ENTRIES.get(call.key), textAt(call, "name")];
      return kind && name
        ? [{ kind, name, target: targetPath(textAt(call, "targets/*") ?? name), line: call.line }]
        : [];
    });
    const root = calls.find(({ key }) => key === "Package");
    return {
      name: root && textAt(root, "name"),
      dependencies,
      entries,
      problem: problem ?? (dependencies.length < packages.length ? COMPUTED : undefined),
    };
  },
};

/** Such as `from: 1.2.0`, `branch: main` or `1.0.0..<2.0.0`. */
function requirement(call: Call): string {
  const last: Data | undefined = call.children.at(-1);
  if (last?.key === "path") return last.text ?? UNKNOWN_VERSION;
  if (last?.text && last.key !== "url") return `${last.key}: ${last.text}`;
  return last?.source?.includes('"') ? last.source.replace(/^\.|"/g, "") : UNKNOWN_VERSION;
}
