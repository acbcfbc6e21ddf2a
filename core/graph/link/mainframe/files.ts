// Edges from a program's READ and WRITE to datasets.
import type { Operand, Program } from "../../../languages/mainframe/cobol/model.ts";
import type { Place } from "../../../languages/mainframe/deck.ts";
import { type Context, type StepContext, siteOf } from "./context.ts";
import type { Dataset } from "./datasets.ts";
import type { Site } from "./output.ts";

export type Access = "read" | "write";

/** Whoever uses an alternate-index path uses the cluster behind it. */
export function linkDatasets(
  { datasets, out }: Context,
  access: Access,
  site: Site,
  used: Dataset[],
  how: string,
): void {
  for (const dataset of used) {
    out.edge(access, site, out.dataset(dataset), how);
    const cluster = datasets.behind(dataset.name);
    if (cluster) out.edge(access, site, out.dataset({ name: cluster }), "alternate-index");
  }
}

export function linkFile(context: StepContext, access: Access, name: string, at: Place): void {
  const { analysis, step, datasets, path } = context;
  const site = siteOf(context, at);
  const file = analysis.storage.declared({ name, qualifiers: [] })?.file ?? name;
  const assigned = assignmentOf(file, analysis.program);
  if (!assigned) {
    context.out.unresolved(site, `file ${file}`);
    return;
  }
  // What stands before the last hyphen, as in UT-S-INPUT, is a comment.
  const dd = (assigned.name ?? assigned.literal).toUpperCase().replace(/^.*-|^DD:/, "");
  const allocated = datasets.allocatedTo(dd, path);
  // Away from z/OS, ASSIGN gives the path of a file.
  const paths = allocated ? [] : analysis.names(assigned, step).names.filter((text) => /[./\\]/.test(text));
  linkDatasets(context, access, site, allocated ?? paths.map((name) => ({ name })), allocated ? "dd" : "assign");
  if (!allocated && paths.length === 0) context.out.unresolved(site, `DD ${dd}`);
}

function assignmentOf(file: string, program: Program | undefined): Operand | undefined {
  return program && (program.files.get(file) ?? assignmentOf(file, program.parent));
}
