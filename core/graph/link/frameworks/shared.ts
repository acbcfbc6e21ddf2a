// The calls and declarations that files have marked for frameworks in other files.
import { PASSES, sharedKey } from "../../../frameworks/share.ts";
import type { Ref } from "../../../languages/facts.ts";
import { type Call, pairArgumentsWith } from "../arguments.ts";
import { calleesOf, constructorsOf, functionsCalled } from "../calls.ts";
import type { Declared, Entity, Unit } from "../unit.ts";
import { isClass } from "../values.ts";
import type { World } from "../world.ts";

interface Written {
  unit: Unit;
  ref: Ref;
}

export const keyOf = ({ unit, index }: Entity): string => `${unit.path}#${index}`;

export function sharedIn(world: World, family: string, name: string): Written[] {
  const writtenIn = (unit: Unit): Written[] =>
    (unit.facts.shared ?? []).flatMap(([as, ref]) => (as === name ? { unit, ref } : []));
  return (
    world.remember(`shared:${family} ${name}`, () =>
      world.providingUnits(sharedKey(family, name)).flatMap(writtenIn),
    ) ?? []
  );
}

function ownCallees(world: World, call: Call): Declared[] {
  const callees = calleesOf(world, call);
  const constructors = callees.filter(isClass).flatMap((type) => constructorsOf(world, type, call));
  return [...functionsCalled(world, callees, call), ...constructors].filter(({ entity }) => !entity.unit.isLibrary);
}

function indexArguments(world: World, family: string): Map<string, Written[]> {
  const passed = new Map<string, Written[]>();
  for (const { unit, ref } of sharedIn(world, family, PASSES)) {
    const expression = unit.expression(ref);
    if (expression[0] !== "call" && expression[0] !== "new") continue;
    for (const callee of ownCallees(world, { unit, expression })) {
      const [selected, first] = [unit.expression(expression[1]), callee.entity.definition.parameters?.[0]];
      const receiver =
        callee.receiver && first && selected[0] === "select" ? [{ parameter: first, arg: selected[3] }] : [];
      for (const { parameter, arg } of [...receiver, ...pairArgumentsWith(callee, { unit, expression }).pairs]) {
        const key = `${keyOf(callee.entity)} ${callee.entity.definition.parameters?.indexOf(parameter)}`;
        passed.get(key)?.push({ unit, ref: arg }) ?? passed.set(key, [{ unit, ref: arg }]);
      }
    }
  }
  return passed;
}

/** The arguments that a parameter is given in the calls that may pass a framework's object on. */
export function passedTo(world: World, owner: Entity, position: number): Written[] {
  const { family } = owner.unit.rules;
  return (
    world.remember(`passed:${family}`, () => indexArguments(world, family))?.get(`${keyOf(owner)} ${position}`) ?? []
  );
}
