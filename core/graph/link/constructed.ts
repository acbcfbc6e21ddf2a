// What other files pass to a constructor's untyped parameters.
import { sharedKey } from "../../frameworks/share.ts";
import { constructionName } from "../../languages/constructions.ts";
import type { Expression, Ref } from "../../languages/facts.ts";
import { type Call, pairArgumentsWith } from "./arguments.ts";
import { calleesOf, constructorsOf, functionsCalled } from "./calls.ts";
import type { Declared, Entity, Unit } from "./unit.ts";
import { isClass } from "./values.ts";
import type { World } from "./world.ts";

/** Each is loaded, and becomes a dependency of the class's file. */
const MOST_FILES = 8;

export interface Argument {
  unit: Unit;
  ref: Ref;
}

/** Old JavaScript makes objects with a plain function. */
function classNameOf({ unit, definition }: Entity): string | undefined {
  if (definition.role === "constructor") return unit.entity(definition.parent)?.definition.name;
  return definition.kind !== "method" && /^[A-Z]/.test(definition.name) ? definition.name : undefined;
}

function constructorsRun(world: World, call: Call): Declared[] {
  const callees = calleesOf(world, call);
  const classes = callees.filter(isClass);
  return classes.length
    ? classes.flatMap((type) => constructorsOf(world, type, call))
    : functionsCalled(world, callees, call);
}

function argumentsIn(world: World, unit: Unit, name: string, owner: Entity, position: number): Argument[] {
  const wanted = owner.definition.parameters?.[position];
  return (unit.facts.shared ?? []).flatMap(([as, ref]) => {
    const expression = unit.expression(ref);
    if (as !== name || (expression[0] !== "call" && expression[0] !== "new")) return [];
    const callee = constructorsRun(world, { unit, expression }).find(({ entity }) => entity === owner);
    const pairs = callee ? pairArgumentsWith(callee, { unit, expression }).pairs : [];
    return pairs.flatMap(({ parameter, arg }) => (parameter === wanted && !parameter.rest ? { unit, ref: arg } : []));
  });
}

export function constructorArguments(world: World, unit: Unit, parameter: Expression): Argument[] {
  if (parameter[0] !== "parameter" || !unit.rules.untyped) return [];
  const owner = unit.entity(parameter[1]);
  const className = owner && classNameOf(owner);
  if (!owner || !className) return [];
  const name = constructionName(className);
  return world
    .providers(sharedKey(unit.rules.family, name))
    .slice(0, MOST_FILES)
    .flatMap((path) => world.unit(path) ?? [])
    .flatMap((caller) => argumentsIn(world, caller, name, owner, parameter[2]));
}
