import type { GraphFile } from "../graph/model.ts";
import { groupBy, sumOf } from "../support/collections.ts";
import { grouped, plural } from "../support/text.ts";
import type { Operation } from "./operation.ts";

interface IndexReport {
  counts: {
    files: number;
    parsed: number;
    partial: number;
    skipped: number;
    nodes: number;
    edges: number;
    unresolved: number;
  };
  /** Of the files that were parsed, wholly or in part. */
  languages: { language: string; files: number; lines: number }[];
  partial: GraphFile[];
  skipped: GraphFile[];
}

const REASONS_SHOWN = 12;
const EXAMPLES_SHOWN = 3;

export const index: Operation<{ rebuild?: boolean }, IndexReport> = {
  name: "index",
  description: "Bring the code graph up to date, and say which files it does not cover and why.",
  surfaces: ["cli", "pi", "agent"],
  input: { rebuild: { type: "boolean", description: "parse every file again" } },
  userOnly: ["rebuild"],

  async run({ rebuild }, context) {
    const { discardIndex, withGraph } = await import("../graph/open.ts");
    if (rebuild) await discardIndex(context);
    return withGraph(context, (graph) => {
      const all = graph.files();
      const having = (status: GraphFile["status"]): GraphFile[] => all.filter((file) => file.status === status);
      const [parsed, partial, skipped] = [having("parsed"), having("partial"), having("skipped")];
      const { files, ...totals } = graph.counts();
      const counts = { files, parsed: parsed.length, partial: partial.length, skipped: skipped.length, ...totals };
      return { counts, languages: countLanguages([...parsed, ...partial]), partial, skipped };
    });
  },

  render({ counts, languages, partial, skipped }, _input, surface) {
    const lines = [
      `${plural(counts.files, "file")}: ${grouped(counts.parsed)} parsed, ${grouped(counts.partial)} partial, ${grouped(counts.skipped)} skipped.`,
      `${plural(counts.nodes, "node")}, ${plural(counts.edges, "edge")}, ${plural(counts.unresolved, "unresolved call")}.`,
      ...languages.map((one) => `  ${one.language}: ${plural(one.files, "file")}, ${plural(one.lines, "line")}`),
      ...renderByReason("Partial (what parsed is in the graph):", partial),
      ...renderByReason("Skipped (not in the graph; text can still be searched):", skipped),
    ];
    const remedy =
      surface === "agent" ? "Use outline to list a folder's files." : "`codecarto index --json` lists them all.";
    if (partial.length + skipped.length > EXAMPLES_SHOWN) lines.push("", remedy);
    return lines.join("\n");
  },
};

function countLanguages(files: GraphFile[]): IndexReport["languages"] {
  return [...groupBy(files, (file) => file.language)]
    .map(([language, group]) => ({ language, files: group.length, lines: sumOf(group, (one) => one.lines) }))
    .sort((a, b) => b.lines - a.lines);
}

function renderByReason(heading: string, files: GraphFile[]): string[] {
  if (files.length === 0) return [];
  // The rarest come first: they are the surprises.
  const groups = [...groupBy(files, kindOfReason)].sort(([, a], [, b]) => a.length - b.length);
  const lines = groups.slice(0, REASONS_SHOWN).map(([reason, group]) => {
    const examples = group.slice(0, EXAMPLES_SHOWN).map(({ path }) => path);
    return `  ${reason} (${grouped(group.length)}): ${examples.join(", ")}${group.length > EXAMPLES_SHOWN ? ", …" : ""}`;
  });
  const rest = groups.slice(REASONS_SHOWN).flatMap(([, group]) => group);
  return ["", heading, ...lines, ...(rest.length > 0 ? [`  other reasons (${rest.length})`] : [])];
}

/** Without the details that differ from file to file. */
function kindOfReason({ reason = "" }: GraphFile): string {
  return reason.replace(/(: | (at|near|from) line ).*/s, "");
}
