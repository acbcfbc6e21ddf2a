// What a throw is, and whether its own function catches it.
import type { Throw } from "./model.ts";
import type { Handler } from "./steps.ts";

export interface ThrowContext {
  /** Those of every `try` whose body we are in. */
  handlers: Handler[];
  /** The handler whose body we are in. */
  handling?: Handler;
  catchAll?: RegExp;
  recovers: boolean;
}

const UNKNOWN = "unknown";
/** Swift gives this name to the error of a handler that names none. */
const IMPLICIT_VARIABLE = "error";

type Thrown = Omit<Throw, "caught" | "type"> & { type?: string };

export function describeThrow({ kind, line, type, value, condition }: Thrown, context: ThrowContext): Throw {
  const { names = [], types = [] } = context.handling ?? {};
  const isCaughtValue = names.includes(value) || (names.length === 1 && value === IMPLICIT_VARIABLE);
  const isRethrow = kind === "throw" && !type && (value === "" || isCaughtValue);
  const known = kind === "panic" || kind === "exit" ? "" : (isRethrow ? types.join(" | ") : type) || UNKNOWN;
  return {
    kind: isRethrow ? "rethrow" : kind,
    line,
    type: known,
    value,
    condition,
    caught: isCaught(kind, known, context),
  };
}

function isCaught(kind: Throw["kind"], type: string, { handlers, catchAll, recovers }: ThrowContext): Throw["caught"] {
  if (kind === "panic" && recovers) return "maybe";
  if (kind === "panic" || kind === "exit" || handlers.length === 0) return "no";
  const shortName = (name: string): string => name.replace(/.*[.:\\]/, "");
  const fits = (name: string): boolean =>
    shortName(name) === shortName(type) || Boolean(catchAll?.test(`${shortName(name)} ${shortName(type)}`));
  return handlers.some(({ types, filter }) => !filter && (types.length === 0 || types.some(fits))) ? "yes" : "maybe";
}
