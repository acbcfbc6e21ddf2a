import type { Excerpt, Sections } from "../graph/export.ts";
import { UserError } from "../support/errors.ts";
import { CHARACTERS_PER_TOKEN } from "../support/text.ts";
import type { Operation, OperationContext } from "./operation.ts";

/** For a model; the command line prints everything. */
const EXCERPT_TOKENS = 6000;

export const exportGraph: Operation<{ path?: string }, Excerpt> = {
  name: "export",
  description: "Print the code graph as JSON: files, nodes, edges and unresolved calls.",
  surfaces: ["cli", "agent"],
  input: { path: { type: "string", description: "only this folder, file or glob" } },
  positional: ["path"],

  async run({ path }, context) {
    const { excerptOf } = await import("../graph/export.ts");
    return withSections(context, path, (sections) => excerptOf(sections, EXCERPT_TOKENS * CHARACTERS_PER_TOKEN));
  },

  render({ truncated, ...graph }) {
    if (truncated.length === 0) return JSON.stringify(graph);
    const remedy = "Give a narrower path, or use outline and symbol for one large file.";
    return `${JSON.stringify(graph)}\nCut short: ${truncated.join(", ")}. ${remedy}`;
  },

  async stream({ path }, context, write) {
    const { jsonPieces } = await import("../graph/export.ts");
    let hasWritten = false;
    await withSections(context, path, async (sections) => {
      if (hasWritten)
        throw new UserError("The index was damaged while it was printed.", "It is rebuilt: export again.");
      for (const piece of jsonPieces(sections)) {
        hasWritten = true;
        await write(piece);
      }
    });
  },
};

async function withSections<T>(
  context: OperationContext,
  path: string | undefined,
  use: (sections: Sections) => T | Promise<T>,
): Promise<T> {
  const { withGraph } = await import("../graph/open.ts");
  const { sectionsOf } = await import("../graph/export.ts");
  const { selectFiles } = await import("../graph/query/files.ts");
  return withGraph(context, async (graph) => use(sectionsOf(graph, (await selectFiles(graph, context, path)).files)));
}
