// What a call binds to, where that depends on how the program is built or on what a pointer holds.
import type { Site } from "../../../languages/facts.ts";
import type { Call } from "../arguments.ts";
import { type Outcome, type Target, targetOf } from "../targets.ts";
import type { Entity, Unit } from "../unit.ts";
import type { World } from "../world.ts";
import { mostUsual, sameSignature } from "./signatures.ts";
import { storedFunctions } from "./stored.ts";

/** Of twins for different builds, the one built with the caller, or else the one built for Unix without options. */
function forUsualBuild(twins: Target[], from: Unit, line: number): Target | undefined {
  const isForWindows = ({ path }: Unit): boolean => from.rules.inclusion?.isForWindows(path) ?? false;
  const tests = [
    ({ unit, definition: { arm } }: Entity) => unit.path === from.path && arm && arm.from <= line && line <= arm.to,
    ({ unit }: Entity) => isForWindows(unit) === isForWindows(from),
  ];
  const near = tests.reduce((kept, test) => {
    const passing = kept.filter(({ value }) => value && test(value.entity));
    return passing.length ? passing : kept;
  }, twins);
  const left = mostUsual(near, ({ value }) => value);
  return left.length === 1 ? left[0] : undefined;
}

function areTwins(world: World, [first, ...others]: Target[]): boolean {
  const ours = first?.value;
  return others.every(
    ({ value }) => ours?.entity.isFunction && value?.entity.isFunction && sameSignature(world, ours, value),
  );
}

/** Settles what the rules of lookup left open. The twins that are not bound remain possible. */
export function settle(world: World, direct: Outcome, { unit, expression }: Call, [kind, , , line]: Site): Outcome {
  const { bound, possible } = direct;
  if (!bound && !possible.length && kind === "call") {
    const { functions, isCertain } = storedFunctions(world, unit, expression[1]);
    const targets = functions.flatMap(targetOf);
    return isCertain ? { bound: targets[0], possible: [] } : { possible: targets, isStored: true };
  }
  const all = bound ? [bound, ...possible] : possible;
  const usual = all.length > 1 && areTwins(world, all) ? forUsualBuild(all, unit, line) : undefined;
  return usual ? { bound: usual, possible: all.filter((it) => it !== usual) } : direct;
}
