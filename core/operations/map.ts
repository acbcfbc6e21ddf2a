import type { MapOptions } from "../maps/facts.ts";
import type { WrittenMaps } from "../maps/write.ts";
import { plural } from "../support/text.ts";
import type { Operation } from "./operation.ts";

export const map: Operation<MapOptions, WrittenMaps> = {
  name: "map",
  description: "Write the structure map of a repository. Needs no model.",
  surfaces: ["cli", "pi"],
  input: {
    repo: { type: "string", description: "the repository (default: the current folder)" },
    out: { type: "string", description: "the folder to write to (default: <workspace>/maps)" },
    scope: { type: "string", description: "map only this folder, file or glob" },
  },
  positional: ["repo"],
  async run(input, context) {
    const { writeMaps } = await import("../maps/write.ts");
    const { analysisIn } = await import("../workflow/atlas.ts");
    return writeMaps(context, { ...input, analysis: analysisIn(context) });
  },
  render({ files, sourceFiles, sourceLines, languages, modules, entryPoints, unparsedFiles }) {
    const size = `${plural(sourceFiles, "source file")} (${plural(sourceLines, "line")}; ${languages.slice(0, 4).join(", ")})`;
    const summary = `Mapped ${size}: ${plural(modules, "module")}, ${plural(entryPoints, "entry point")}.`;
    return [
      sourceFiles > 0 ? summary : "Found no source code to map.",
      ...(unparsedFiles > 0 ? [`Listed but not parsed: ${plural(unparsedFiles, "file")}. See the map's Limits.`] : []),
      ...files.map((file) => `Wrote ${file}`),
    ].join("\n");
  },
};
