// Edges from MQ calls to queues. A handle leads back to the MQOPEN that gave it, and that to an object descriptor.
import type { Operand, Reference, Step } from "../../../languages/mainframe/cobol/model.ts";
import type { Analysis } from "./analysis.ts";
import { type StepContext, siteOf } from "./context.ts";

const OBJECT_NAME = "MQOD-OBJECTNAME";

export function linkQueueCall(context: StepContext, target: Operand, [, object]: Operand[]): void {
  const verb = target.literal?.toUpperCase() ?? "";
  if (!/^MQ(GET|PUT1?)$/.test(verb) || object?.name === undefined) return;
  const { analysis, step, out } = context;
  const site = siteOf(context, target.at);
  const openings = verb === "MQPUT1" ? [step] : [...analysis.values.of(object, step).unknown].filter(isOpening);
  const queues = openings.flatMap((opening) => {
    const descriptor = opening.action?.kind === "call" ? opening.action.args[1] : undefined;
    return descriptor?.name === undefined ? [] : analysis.names(objectName(analysis, descriptor), opening);
  });
  for (const name of queues.flatMap(({ names }) => names))
    out.edge(verb === "MQGET" ? "read" : "write", site, out.shared("queue", name), "mq");
  if (queues.length === 0 || queues.some(({ isOpen }) => isOpen)) out.unresolved(site, `queue ${object.name}`);
}

const isOpening = (step: Step | undefined): step is Step =>
  step?.action?.kind === "call" && step.action.target.literal?.toUpperCase() === "MQOPEN";

/** MQ's copybooks are seldom in the repository, so the field is taken as the program's own MOVEs spell it. */
function objectName({ storage, steps }: Analysis, descriptor: Reference): Reference {
  const qualified = { name: OBJECT_NAME, qualifiers: [descriptor.name], subscripts: [], at: descriptor.at };
  const isSpelled = steps.some(({ assignments }) =>
    assignments?.some(({ target }) => target.name === OBJECT_NAME && target.qualifiers[0] === descriptor.name),
  );
  return isSpelled || storage.declared(qualified) ? qualified : { ...qualified, qualifiers: [] };
}
