// A rough price for phases that have not run, from the size of the source and the model's prices.
import { withGraph } from "../graph/open.ts";
import { listModules } from "../graph/query/modules.ts";
import { sumOf } from "../support/collections.ts";
import type { Activity, Project } from "../support/project.ts";

export interface Model {
  provider: string;
  id: string;
  contextWindow: number;
  /** Dollars per million tokens. */
  cost: { input: number; output: number; cacheRead: number; cacheWrite: number };
}

export interface Estimate {
  phases: number;
  sourceTokens: number;
  /** Every call sends the conversation so far again, and this counts it each time. */
  tokens: number;
  cost: number;
}

const TOKENS_PER_LINE = 10;
/** Instructions, the facts brief and earlier reports. */
const OPENING_TOKENS = 15_000;
const WRITTEN_TOKENS = 12_000;
const TOKENS_READ_PER_TURN = 5000;
const OTHER_TURNS = 8;
const SHARE_OF_WINDOW_READ = 0.6;

export const ASSUMPTIONS =
  "This assumes that each phase reads the source once, or as much as fits the model's window, and that the provider caches. Repairs and second readers come on top; the real cost may be half or twice as much.";

export async function estimate(context: Project & Activity, phases: number, model: Model): Promise<Estimate> {
  const lines = await withGraph(context, (graph) => sumOf(listModules(graph), (module) => module.lines));
  const sourceTokens = lines * TOKENS_PER_LINE;
  const read = Math.min(sourceTokens, model.contextWindow * SHARE_OF_WINDOW_READ);
  const sentOnce = OPENING_TOKENS + read + WRITTEN_TOKENS;
  const sentAgain = ((OTHER_TURNS + read / TOKENS_READ_PER_TURN) * (OPENING_TOKENS + sentOnce)) / 2;
  const { input, output, cacheRead, cacheWrite } = model.cost;
  const perMillion =
    sentOnce * Math.max(input, cacheWrite) + sentAgain * (cacheRead || input) + WRITTEN_TOKENS * output;
  const tokens = Math.round(phases * (sentOnce + sentAgain + WRITTEN_TOKENS));
  return { phases, sourceTokens, tokens, cost: (phases * perMillion) / 1_000_000 };
}
