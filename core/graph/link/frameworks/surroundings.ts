// The calls around a call: the one whose block it stands in, and the one made on its result.
import type { Ref } from "../../../languages/facts.ts";
import type { Unit } from "../unit.ts";

interface Surroundings {
  enclosing: Map<Ref, Ref>;
  next: Map<Ref, Ref>;
}

const known = new WeakMap<Unit, Surroundings>();

function survey(unit: Unit): Surroundings {
  const sites = unit.facts.sites.filter(([kind]) => kind === "call");
  const takers = new Map<number, Ref>();
  const next = new Map<Ref, Ref>();
  for (const [, ref] of sites) {
    const call = unit.expression(ref);
    if (call[0] !== "call" && call[0] !== "new") continue;
    const callee = unit.expression(call[1]);
    if (callee[0] === "member") next.set(callee[1], ref);
    for (const arg of call[2].map((it) => unit.expression(it))) if (arg[0] === "definition") takers.set(arg[1], ref);
  }
  const enclosing = new Map<Ref, Ref>();
  for (const [, ref, , , , lambda = -1] of sites) {
    const taker = takers.get(lambda);
    if (taker) enclosing.set(ref, taker);
  }
  return { enclosing, next };
}

export function surroundingsOf(unit: Unit): Surroundings {
  const surroundings = known.get(unit) ?? survey(unit);
  known.set(unit, surroundings);
  return surroundings;
}
