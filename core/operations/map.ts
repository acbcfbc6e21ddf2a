import { dirname, join, relative, sep } from "node:path";
import type { MapOptions } from "../maps/facts.ts";
import type { WrittenMaps } from "../maps/write.ts";
import { grouped, plural } from "../support/text.ts";
import type { Operation } from "./operation.ts";

export const map: Operation<MapOptions, WrittenMaps> = {
  name: "map",
  description: "Map a repository: structure, every function, data lineage, flows and dead code. Needs no model.",
  surfaces: ["cli", "pi"],
  input: {
    repo: { type: "string", description: "the repository (default: the current folder)" },
    out: { type: "string", description: "the folder to write to (default: <workspace>/maps)" },
    scope: { type: "string", description: "map only this folder, file or glob" },
    flow: { type: "string", description: "the entry point or function that the critical path starts from" },
  },
  positional: ["repo"],
  async run(input, context) {
    const { writeMaps } = await import("../maps/write.ts");
    const { analysisIn } = await import("../workflow/atlas.ts");
    return writeMaps(context, { ...input, analysis: analysisIn(context) });
  },
  failed: ({ gates }) => gates.some(({ failed }) => failed > 0),
  render(result) {
    const { folder, unparsedFiles, gates } = result;
    const faults = gates.filter(({ failed }) => failed > 0);
    return [
      ...(result.sourceFiles > 0 ? findingsOf(result) : ["Found no source code to map."]),
      ...(unparsedFiles > 0
        ? [`Listed but not parsed: ${plural(unparsedFiles, "file")}. See the structure map's Limits.`]
        : []),
      ...faults.map(
        ({ name, failed, examples }) => `Gate failed in ${plural(failed, "place")}: ${name} (${examples.join(", ")}).`,
      ),
      "",
      `Wrote to ${folder}:`,
      ...documentsOf(result).map((line) => `  ${line}`),
      "",
      `Open ${join(folder, "atlas.html")} in a browser.`,
    ].join("\n");
  },
};

function findingsOf(result: WrittenMaps): string[] {
  const { sourceFiles, sourceLines, languages, domains, functions, entryPoints, stores, deadEnds } = result;
  const size = `${plural(sourceFiles, "source file")} (${plural(sourceLines, "line")}; ${languages.slice(0, 4).join(", ")})`;
  const counts = [plural(domains, "domain"), plural(functions, "function"), plural(entryPoints, "entry point")];
  return [
    `Mapped ${size}: ${[...counts, ...(stores > 0 ? [plural(stores, "store")] : [])].join(", ")}.`,
    `Dead ends: ${grouped(deadEnds.dead)} certain, ${grouped(deadEnds.uncertain)} uncertain.`,
  ];
}

/** A folder of pages is given by its first. */
function documentsOf({ folder, files, modulePages, flow }: WrittenMaps): string[] {
  return files.flatMap((file, index) => {
    const name = relative(folder, file).replaceAll(sep, "/");
    if (name === "critical-path.mmd" && flow) return [`${name} (from ${flow}; --flow picks another)`];
    if (dirname(file) === folder) return [name];
    const pages = files.filter((other) => dirname(other) === dirname(file));
    return files.indexOf(pages[0] ?? "") === index
      ? [`${name} and ${plural(pages.length - 1 + modulePages, "more page")}`]
      : [];
  });
}
