// The node of a job, and its edges to procedures, programs and the stores that utilities use.

import { memberName } from "../../../languages/mainframe/deck.ts";
import type { JobStep } from "../../../languages/mainframe/jcl/expand.ts";
import { isProcedure, type Statement } from "../../../languages/mainframe/jcl/statements.ts";
import { launchesOf, storesUsedBy } from "../../../languages/mainframe/jcl/utilities.ts";
import { programsNamed } from "./calls.ts";
import type { Context } from "./context.ts";

export function linkJcl(context: Context, statements: Statement[]): void {
  const { estate, path, out } = context;
  const [job] = estate.jobs(path);
  const from = job?.steps.length || job?.uses.length ? (declareJob(context, statements) ?? path) : path;
  for (const { name, at, found } of estate.expansions(path).flatMap(({ uses }) => uses)) {
    if (found === undefined && job) out.unresolved({ from, ...at }, `procedure ${name}`);
    else if (found && found !== path && at.file === path) out.edge("import", { from, ...at }, found, "procedure");
  }
  for (const step of job?.steps ?? []) linkStep(context, from, step);
}

/** A procedure that no JCL here calls is no job, but what it would run is still told, from its module. */
function declareJob({ path, out }: Context, statements: Statement[]): string | undefined {
  if (isProcedure(statements)) return undefined;
  const card = statements.find(({ operation }) => operation === "JOB");
  const name = memberName(path);
  const [line, endLine] = [(card ?? statements[0])?.line, statements.at(-1)?.endLine];
  return out.node({ id: `${path}#${name}`, kind: "job", name, parent: path, file: path, line, endLine });
}

function linkStep(context: Context, from: string, step: JobStep): void {
  const { path, out } = context;
  for (const { program, at, how } of launchesOf(step)) {
    if (/[&*]/.test(program)) out.unresolved({ from, ...at }, program);
    else for (const id of programsNamed(context, program)) out.edge("starts", { from, ...at }, id, how);
    for (const { kind, name, access, at } of storesUsedBy(program, step)) {
      if (access === "create") out.shared(kind, name, at);
      const store = kind === "dataset" ? out.dataset({ name, job: path }) : out.shared(kind, name);
      out.edge(
        access === "read" ? "read" : "write",
        { from, ...at },
        store,
        access === "create" ? "define" : "utility",
      );
    }
  }
  for (const { at, cards } of [...step.dds.values()].flat()) {
    const file = cards?.[0]?.file ?? at.file;
    if (file !== at.file) out.edge("import", { from, ...at }, file, "control-cards");
  }
}
