// Edges from one program to another.
import type { Operand, Program } from "../../../languages/mainframe/cobol/model.ts";
import { programId } from "./analysis.ts";
import { type Context, namesAt, type StepContext } from "./context.ts";

/** The programs of that name in the repository, or else an external node. */
export function programsNamed({ estate, path, out }: Context, name: string): string[] {
  const callees = estate.callees(name.toUpperCase(), path);
  return callees.length > 0 ? callees.map(({ id }) => id) : [out.external(name.toUpperCase())];
}

/** `isDeferred` is for a program that is only noted here, to be run later or never. */
export function linkCall(context: StepContext, target: Operand, how: string, isDeferred = false): void {
  const { names, site, isCertain } = namesAt(context, target);
  for (const name of names) {
    const nested = how === "call" ? nestedProgram(context, name.toUpperCase()) : undefined;
    const ids = nested ? [programId(context.path, nested)] : programsNamed(context, name);
    const kind = isCertain && ids.length === 1 && !isDeferred ? "call" : "dispatch";
    for (const id of ids) context.out.edge(kind, site, id, target.literal === undefined ? `${how}-variable` : how);
  }
}

/** A program sees those inside it, and those inside the programs around it. */
function nestedProgram({ programs, analysis }: StepContext, name: string): Program | undefined {
  const named = programs.flatMap(({ program }) => (program.name.toUpperCase() === name ? program : []));
  for (let outer: Program | undefined = analysis.program; outer; outer = outer.parent) {
    const found = named.find(({ parent }) => parent === outer);
    if (found) return found;
  }
  return undefined;
}
