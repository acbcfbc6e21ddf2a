// What a call binds to, and what it yields.
import { CALL, NEW, UNKNOWN } from "../../languages/facts.ts";
import { groupBy } from "../../support/collections.ts";
import { type Call, pairArgumentsWith } from "./arguments.ts";
import { inferArguments, signaturesOf } from "./generics.ts";
import { genericInstance, pairArguments } from "./hierarchy.ts";
import { withAssociated } from "./inclusion/associated.ts";
import { chooseByRank } from "./inclusion/ranking.ts";
import { chooseByLabels } from "./labels.ts";
import { boundOf, protocol } from "./members.ts";
import { chooseOverload } from "./overloads.ts";
import { chooseImplementation } from "./traits.ts";
import type { Declared, Unit, Value, Values } from "./unit.ts";
import { FROM_LIBRARY, gather, instanceOf, isClass, isFunction, isOpen, NOTHING, substitute } from "./values.ts";
import type { World } from "./world.ts";

export function calleesOf(world: World, { unit, expression }: Call): Values {
  const named = world.evaluate(
    unit,
    expression[1],
    expression[0] === "new" && !unit.rules.staticsApart ? "type" : "call",
  );
  return expression[3]?.byArguments ? withAssociated(world, named, { unit, expression }) : named;
}

/** Of these functions, those that the call may bind to. Only functions of one name compete. */
export function bindFunctions(world: World, functions: Declared[], call: Call): Declared[] {
  if (call.unit.rules.overloads?.ranked) return chooseByRank(world, functions, call);
  if (call.unit.rules.labels) return chooseByLabels(world, functions, call);
  if (call.unit.rules.overloads) return chooseOverload(world, functions, call);
  if (functions.length < 2) return functions;
  if (call.unit.rules.traits) return chooseImplementation(world, functions, call);
  const groups = groupBy(
    functions,
    ({ entity: { unit, definition } }) => `${unit.path} ${definition.parent} ${definition.name}`,
  );
  return [...groups.values()].flatMap((group) => {
    const signatures = group.filter(({ entity }) => entity.definition.role === "overload" || entity.unit.isLibrary);
    if (!signatures.length) return group;
    const chosen = chooseOverload(world, signatures, call);
    return chosen.length ? chosen : group.slice(-1);
  });
}

export function constructorsOf(world: World, type: Declared, call: Call): Declared[] {
  const all = protocol(world, genericInstance(world, type.entity), NEW, call.unit).filter(isFunction);
  return bindFunctions(world, all, call);
}

function resultOf(world: World, callee: Declared, call: Call): Values {
  const { unit, definition } = callee.entity;
  const returned = world.evaluate(unit, definition.returns);
  if (!returned.some(isOpen)) return returned;
  return substitute(returned, inferArguments(world, callee, call));
}

/** What a getter yields. */
export function propertyResult(world: World, getter: Declared, unit: Unit): Values {
  return resultOf(world, getter, { unit, expression: ["call", UNKNOWN, []] });
}

function construct(world: World, type: Declared, call: Call): Values {
  const { entity, isSelf } = type;
  const explicit = call.expression[3]?.types?.map((ref) => world.evaluate(call.unit, ref));
  if (explicit?.length || !entity.definition.typeParameters?.length || entity.isFunction)
    return [{ ...instanceOf(entity, explicit), isSelf }];
  const [chosen] = constructorsOf(world, type, call);
  const inferred = chosen && inferArguments(world, { kind: "declared", entity: chosen.entity }, call);
  const args = genericInstance(world, entity).args.map(
    ([it]) => (it?.kind === "variable" && inferred?.get(it.expression)) || NOTHING,
  );
  return [{ ...instanceOf(entity, args), isSelf }];
}

function nonFunctionResult(world: World, callee: Value, call: Call): Values {
  const { rules } = call.unit;
  const isNew = call.expression[0] === "new";
  if (callee.kind === "declared") {
    if (callee.entity.definition.kind !== "alias")
      return isNew || isClass(callee) ? construct(world, callee, call) : NOTHING;
    return world.evaluate(callee.entity.unit, callee.entity.definition.returns);
  }
  if (callee.kind === "variable") return callee.isClass ? [{ ...callee, isClass: undefined }] : NOTHING;
  if (callee.kind === "instance")
    return isNew
      ? gather(protocol(world, callee, NEW, call.unit).filter(isFunction), (it) => resultOf(world, it, call))
      : NOTHING;
  const [asFunction] = callee.kind === "qualified" ? world.inLibrary(rules, `${callee.name}.${CALL}`) : [];
  if (asFunction) return resultOf(world, { kind: "declared", entity: asFunction }, call);
  if (callee.kind !== "qualified" || callee.origin === "member" || !(isNew || rules.constructs?.(callee.name)))
    return NOTHING;
  return [instanceOf(world.libraryClass(rules, callee.name))];
}

/** The functions that a call runs when its callee is any of these values; constructors aside. */
export function functionsCalled(world: World, callees: Values, call: Call): Declared[] {
  const known = callees.flatMap((callee) =>
    callee.kind === "variable" && !callee.isClass ? boundOf(world, callee) : callee,
  );
  return bindFunctions(
    world,
    known.flatMap((callee) => signaturesOf(world, callee, call.unit)),
    call,
  );
}

export function callResult(world: World, call: Call): Values {
  const callees = calleesOf(world, call);
  const functions = call.expression[0] === "call" ? functionsCalled(world, callees, call) : [];
  if (functions.length) return gather(functions, (callee) => resultOf(world, callee, call));
  const result = gather(callees, (callee) => nonFunctionResult(world, callee, call));
  const isLibrarys = call.unit.rules.extendsLibraryValues && callees[0]?.kind === "qualified";
  return isLibrarys && !result.length ? FROM_LIBRARY : result;
}

/** A class's type parameters are open in its constructor, until the call states them or its arguments show them. */
function unsettled(world: World, type: Declared, chosen: Declared, { unit, expression }: Call): Declared {
  const settled = [...(chosen.closure ?? [])].filter(([key, [it]]) => it?.kind !== "variable" || it.expression !== key);
  const stated = (expression[3]?.types ?? []).map((ref) => world.evaluate(unit, ref));
  return { ...chosen, closure: pairArguments(world, type.entity, stated, new Map(settled)) };
}

/** The type that the callee declares for the argument at a position. */
export function expectedType(world: World, call: Call, position: number): Values {
  const callees = calleesOf(world, call);
  const [first] = callees;
  // An enum's variant is an alias, which may list what it holds.
  if (first?.kind === "declared" && first.entity.definition.kind === "alias" && first.entity.definition.parameters)
    return world.evaluate(first.entity.unit, first.entity.definition.parameters[position]?.type);
  const constructors = callees
    .filter(isClass)
    .flatMap((type) => constructorsOf(world, type, call).map((it) => unsettled(world, type, it, call)));
  return gather([...constructors, ...functionsCalled(world, callees, call)], (callee) => {
    const pair = pairArgumentsWith(callee, call).pairs.find((it) => it.position === position);
    const type = world.evaluate(callee.entity.unit, pair?.parameter.type);
    return type.some(isOpen) ? substitute(type, inferArguments(world, callee, call, position)) : type;
  });
}

/** The type that a guard's first argument has when the call returns true. */
export function provenType(world: World, call: Call): Values {
  return gather(functionsCalled(world, calleesOf(world, call), call), ({ entity }) =>
    world.evaluate(entity.unit, entity.definition.proves).filter(({ kind }) => kind === "instance"),
  );
}
