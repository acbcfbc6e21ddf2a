// Asks Pi which model it would use, without calling one.
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { UserError } from "../../support/errors.ts";
import { oneLine, shorten } from "../../support/text.ts";
import type { Model } from "../estimate.ts";
import { type Pi, spawnPi } from "./pi-process.ts";

const PATIENCE_MS = 60_000;

interface Answers {
  get_state?: { model?: Model };
  get_available_models?: { models: Model[] };
}

/** Undefined when Pi has no model that it has credentials for. */
export async function probeModel(pi: Pi): Promise<Model | undefined> {
  const child = spawnPi(pi, ["--mode", "rpc"]);
  const timer = setTimeout(() => child.kill(), PATIENCE_MS);
  const [closed, complaints] = [once(child, "close"), text(child.stderr)];
  const answers: Answers = {};
  child.stdin.write('{"type":"get_state"}\n{"type":"get_available_models"}\n');
  createInterface({ input: child.stdout }).on("line", (line) => {
    Object.assign(answers, answerIn(line));
    if (answers.get_state && answers.get_available_models) child.stdin.end();
  });
  await closed.finally(() => clearTimeout(timer));

  const { get_state: state, get_available_models: available } = answers;
  if (state && available)
    return available.models.find(({ provider, id }) => provider === state.model?.provider && id === state.model.id);
  const complaint = oneLine(await complaints);
  if (/no models? (are )?available/i.test(complaint)) return undefined;
  throw new UserError(
    `Pi (${pi.command}) did not start: ${shorten(complaint, 400) || "no answer."}`,
    "Run pi by itself to see what it needs.",
  );
}

function answerIn(line: string): Answers {
  try {
    const { type, command, data } = JSON.parse(line);
    return type === "response" ? { [command]: data } : {};
  } catch {
    return {};
  }
}
