// Gathers the effects of a function and of what it calls, nearest first.
import { groupBy, uniqueBy } from "../../support/collections.ts";
import type { GraphNode } from "../model.ts";
import type { Gap, OwnEffect, OwnFacts } from "./own.ts";

const MAX_DEPTH = 6;
const MAX_FUNCTIONS = 150;
/** Of each kind of effect, so many are listed from callees. The function's own are all listed. */
const MAX_REACHED = 5;
const MAX_GAPS = 10;

/** One call on the way to an effect: the callee, and the place that calls it. */
export interface Hop {
  id: string;
  name: string;
  file: string;
  line: number;
}

export interface Effect extends OwnEffect {
  /** Empty for the function's own effects. */
  through: Hop[];
  /** The way passes an override or a callback, which may not be the one that runs. */
  possible: boolean;
}

export interface Effects {
  /** `none` only when every call on the way is accounted for. */
  verdict: "some" | "none" | "unknown";
  found: Effect[];
  /** Effects in callees beyond those listed. */
  omitted: number;
  /** The nearest reasons why there may be more. */
  gaps: Gap[];
  gapCount: number;
}

type Visit = Pick<Effect, "through" | "possible"> & { node: GraphNode };

export function reachEffects(start: GraphNode, factsOf: (node: GraphNode) => OwnFacts): Effects {
  const visits = new Map<string, Visit>([[start.id, { node: start, through: [], possible: false }]]);
  const effects: Effect[] = [];
  const gaps: Gap[] = [];
  const beyond = new Map<string, Gap>();
  // A map's iterator takes in what is added on the way, which makes this a breadth-first search.
  for (const { node, through, possible } of visits.values()) {
    const facts = factsOf(node);
    effects.push(...facts.effects.map((effect) => ({ ...effect, through, possible })));
    gaps.push(...facts.gaps);
    for (const { node: callee, edge } of facts.callees.toSorted(certainFirst)) {
      if (visits.has(callee.id)) continue;
      const place = { name: callee.name, file: edge.file, line: edge.line };
      if (through.length >= MAX_DEPTH || visits.size >= MAX_FUNCTIONS)
        beyond.set(callee.id, { reason: "beyond the search limit", ...place });
      else
        visits.set(callee.id, {
          node: callee,
          through: [...through, { id: callee.id, ...place }],
          possible: possible || edge.kind === "dispatch",
        });
    }
  }
  return summarize(effects, [...gaps, ...beyond.values()]);
}

function certainFirst(a: OwnFacts["callees"][number], b: OwnFacts["callees"][number]): number {
  return Number(a.edge.kind === "dispatch") - Number(b.edge.kind === "dispatch");
}

function summarize(effects: Effect[], gaps: Gap[]): Effects {
  const reached = effects
    .filter(({ through }) => through.length > 0)
    .sort((a, b) => Number(a.possible) - Number(b.possible));
  const distinct = uniqueBy(reached, ({ shownBy, through }) => `${through.at(-1)?.id} ${shownBy}`);
  const listed = [...groupBy(distinct, ({ kind }) => kind).values()].flatMap((group) => group.slice(0, MAX_REACHED));
  const found = [...effects.filter(({ through }) => through.length === 0), ...listed];
  return {
    verdict: found.length > 0 ? "some" : gaps.length > 0 ? "unknown" : "none",
    found,
    omitted: effects.length - found.length,
    gaps: gaps.slice(0, MAX_GAPS),
    gapCount: gaps.length,
  };
}
