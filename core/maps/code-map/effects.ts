// The side effects of every function. Each kind is spread from callees to callers once, not searched for each function.
import type { EffectKind } from "../../graph/effects/catalogue.ts";
import { findOwnFacts, type OwnFacts } from "../../graph/effects/own.ts";
import type { GraphEdge } from "../../graph/model.ts";
import { roleAt } from "../../graph/query/files.ts";
import { groupBy } from "../../support/collections.ts";
import type { MapFacts } from "../facts.ts";
import { isProven } from "../topology/routines.ts";

/** The callee through which something is reached first. */
export interface Way {
  through: string;
  /** The way passes an override or a callback. */
  possible: boolean;
}

export interface Effects extends OwnFacts {
  /** The kinds of effect that only its callees have. */
  inherited: (Way & { kind: EffectKind })[];
  /** Set when only a callee has calls whose effects are not known. */
  gapBelow?: Way;
}

/** By the id of a routine. */
export function effectsOf({ graph, topology }: MapFacts): (id: string) => Effects | undefined {
  const bodies = new Map(topology.routines.map(({ node, bodies }) => [node.id, bodies]));
  const nodes = new Set(topology.routines.map(({ node }) => node));
  const own = new Map<string, OwnFacts>();
  const calls: GraphEdge[] = [];
  // Callees beyond the scope join the set on the way, with what their edges show.
  for (const node of nodes) {
    const facts = findOwnFacts(graph, node, bodies.get(node.id) ?? []);
    own.set(node.id, facts);
    for (const callee of facts.callees) {
      if (roleAt(graph, callee.node.file) === "test") continue;
      nodes.add(callee.node);
      calls.push(callee.edge);
    }
  }
  const callers = groupBy(calls, ({ to }) => to);
  const having = (test: (facts: OwnFacts) => boolean): string[] =>
    [...own].flatMap(([id, facts]) => (test(facts) ? [id] : []));
  const kinds = [...new Set([...own.values()].flatMap(({ effects }) => effects.map(({ kind }) => kind)))].sort();
  const ways = kinds.map((kind) => ({
    kind,
    from: spread(
      having(({ effects }) => effects.some((it) => it.kind === kind)),
      callers,
    ),
  }));
  const gaps = spread(
    having((facts) => facts.gaps.length > 0),
    callers,
  );
  return (id) => {
    const facts = own.get(id);
    const inherited = ways.flatMap(({ kind, from }) => [from.get(id) ?? []].flat().map((way) => ({ ...way, kind })));
    return facts && { ...facts, inherited, gapBelow: gaps.get(id) };
  };
}

/** The first step from each caller to the nearest source. Proven calls are exhausted before possible ones count. */
function spread(sources: string[], callers: Map<string, GraphEdge[]>): Map<string, Way> {
  const reached = new Set(sources);
  const ways = new Map<string, Way>();
  for (const possible of [false, true]) {
    for (const through of reached) {
      for (const edge of callers.get(through) ?? []) {
        if (reached.has(edge.from) || !(possible || isProven(edge))) continue;
        reached.add(edge.from);
        ways.set(edge.from, { through, possible });
      }
    }
  }
  return ways;
}
