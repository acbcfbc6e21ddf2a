import { describeError } from "../../support/errors.ts";
import { oneLine, shorten } from "../../support/text.ts";

/** The reason to list for a file on which `step` threw. */
export function describeFault(step: "parsing" | "linking", error: unknown): string {
  const message = describeError(error);
  if (message.includes("Maximum call stack size exceeded")) return `nested too deeply for ${step}`;
  return `${step} failed: ${shorten(oneLine(message), 200)}`;
}
