// The value of each kind of expression. `World.evaluate` remembers the answers.
import { AWAIT, type Expression, HOLE, INDEX, type Ref } from "../../languages/facts.ts";
import { callResult, expectedType, provenType } from "./calls.ts";
import { behindProxy } from "./frameworks/proxies.ts";
import { signaturesOf } from "./generics.ts";
import { genericInstance, inherits, pairArguments, targetsOf, wholeOf } from "./hierarchy.ts";
import { boundOf, findMember, libraryValue, memberOf, protocol } from "./members.ts";
import { lookUp } from "./names.ts";
import { select } from "./select.ts";
import type { Entity, Instance, Space, Unit, Value, Values } from "./unit.ts";
import {
  classOf,
  declared,
  gather,
  instanceOf,
  isFunction,
  limited,
  NOTHING,
  substitute,
  union,
  withOrigin,
} from "./values.ts";
import type { World } from "./world.ts";

type Of<Kind extends Expression[0]> = Extract<Expression, { 0: Kind }>;

const LONGEST_TEXT = 4000;

export function evaluate(world: World, unit: Unit, ref: Ref, space: Space): Values {
  const it = unit.expression(ref);
  switch (it[0]) {
    case "name":
      return lookUp(world, it[1], { name: it[2], space, from: unit });
    case "member":
    case "known": {
      const lookup = { name: it[2], space, from: unit };
      const find = it[0] === "member" ? memberOf : findMember;
      const holders = world.evaluate(unit, it[1], space === "type" ? space : "value");
      const found = gather(holders, (value) => find(world, value, lookup));
      return behindProxy(world, unit, found);
    }
    case "select":
      return select(world, unit, it, space);
    case "call":
    case "new":
      return withOrigin(callResult(world, { unit, expression: it }), unit, ref);
    case "text":
      return [builtText(world, unit, it)];
    case "literal":
      return [
        {
          ...instanceOf(
            world.libraryClass(unit.rules, it[1]),
            it[3]?.map((arg) => world.evaluate(unit, arg)),
          ),
          literal: it[2],
        },
      ];
    case "collection":
      return [collection(world, unit, it)];
    case "index":
      return gather(world.evaluate(unit, it[1]), (value) => element(world, unit, value, it[2]));
    case "await":
      return gather(world.evaluate(unit, it[1]), (value) => orElse(protocol(world, value, AWAIT, unit), [value]));
    case "module":
      return imported(world, unit, it[1]);
    case "inlineModule":
      return [{ kind: "module", path: unit.path, scope: it[1] }];
    case "qualifier":
      return gather(world.evaluate(unit, it[1], "type"), (value) => behindAlias(world, value));
    case "wildcard":
      return world
        .evaluate(unit, it[1])
        .map((value) => (value.kind === "module" ? { ...value, isWildcard: true } : value));
    case "function":
      return world.evaluate(unit, it[1]).filter(isFunction);
    case "namespace":
      return [{ kind: "qualified", name: it[1], origin: "namespace" }];
    case "library":
      return [declared(world.libraryClass(unit.rules, it[1]))];
    case "definition":
    case "self":
    case "super":
      return defined(world, it[0], unit.entity(it[1]));
    case "parameter":
      return orElse(contextualType(world, unit.entity(it[1]), it[2]), [{ kind: "variable", unit, expression: it }]);
    case "receiver":
      return contextualType(world, unit.entity(it[1]), RECEIVER);
    case "typeParameter":
      return [{ kind: "variable", unit, expression: it }];
    case "callable":
      return world.evaluate(unit, it[1], "call");
    case "type":
    case "instance": {
      const args = it[2].map((arg) => world.evaluate(unit, arg));
      return gather(world.evaluate(unit, it[1], it[0] === "type" ? "type" : "value"), (target) =>
        instantiate(world, unit, target, args),
      );
    }
    case "classOf":
      return gather(world.evaluate(unit, it[1]), classOf);
    case "expected": {
      const call = unit.expression(it[1]);
      return call[0] === "call" || call[0] === "new" ? expectedType(world, { unit, expression: call }, it[2]) : NOTHING;
    }
    case "proven": {
      const call = unit.expression(it[1]);
      return call[0] === "call" ? provenType(world, { unit, expression: call }) : NOTHING;
    }
    case "either":
      return gather(it[1], (option) => world.evaluate(unit, option, space));
    case "first":
      return it[1].reduce((found, option) => (found.length ? found : world.evaluate(unit, option, space)), NOTHING);
    case "narrow":
      return narrow(world, world.evaluate(unit, it[1]), world.evaluate(unit, it[2]));
    case "exclude": {
      const types = world.evaluate(unit, it[2]);
      return world.evaluate(unit, it[1]).filter((value) => !types.some((type) => isA(world, value, type)));
    }
    case "unknown":
      return NOTHING;
  }
}

function builtText(world: World, unit: Unit, [, type, parts]: Of<"text">): Instance {
  const texts = parts.map((part) => {
    const [value, other] = world.evaluate(unit, part);
    return (value?.kind === "instance" && !other ? (value.literal ?? value.template) : undefined) ?? HOLE;
  });
  const text = texts.join("");
  const plain = instanceOf(world.libraryClass(unit.rules, type));
  return text.length > LONGEST_TEXT
    ? plain
    : text.includes(HOLE)
      ? { ...plain, template: text }
      : { ...plain, literal: text };
}

const orElse = (values: Values, fallback: Values): Values => (values.length ? values : fallback);

function defined(world: World, as: "definition" | "self" | "super", part: Entity | undefined): Values {
  if (!part) return NOTHING;
  const isExtended = as !== "definition" && part.definition.kind === "extension";
  const entity = isExtended ? targetsOf(world, part)[0] : wholeOf(world, part);
  if (!entity) return NOTHING;
  if (entity.definition.kind === "object") return [instanceOf(entity)];
  if (as === "definition") return [declared(entity)];
  return [{ ...genericInstance(world, entity), isSelf: true, isSuper: as === "super" }];
}

function imported(world: World, unit: Unit, specifier: string): Values {
  const resolved = unit.rules.resolveModule?.(specifier, unit.path, world);
  if (!resolved) return NOTHING;
  if ("library" in resolved) return libraryValue(world, unit, resolved.library, "library");
  if ("namespace" in resolved) return [{ kind: "qualified", name: resolved.namespace, origin: "namespace" }];
  if ("namespaces" in resolved)
    return resolved.namespaces.map((name) => ({ kind: "qualified", name, origin: "namespace" }));
  const target = world.unit(resolved.path);
  return union(
    [{ kind: "module", path: resolved.path }],
    target ? world.evaluate(target, target.facts.value) : NOTHING,
  );
}

function behindAlias(world: World, value: Value): Values {
  if (value.kind !== "declared" || value.entity.definition.kind !== "alias") return [value];
  return gather(world.evaluate(value.entity.unit, value.entity.definition.returns), classOf);
}

function instantiate(world: World, from: Unit, target: Value, args: Values[]): Values {
  if (target.kind === "module") return NOTHING;
  if (target.kind === "qualified") return [instanceOf(world.libraryClass(from.rules, target.name), args)];
  if (target.kind === "variable")
    return target.expression[0] === "parameter" ? NOTHING : [{ ...target, isClass: undefined }];
  if (target.kind === "instance") return target.entity.definition.kind === "object" ? [target] : NOTHING;
  const { unit, definition } = target.entity;
  if (definition.kind !== "alias") return [instanceOf(target.entity, args)];
  return substitute(world.evaluate(unit, definition.returns), pairArguments(world, target.entity, args));
}

function collection(world: World, unit: Unit, [, type, itemRefs, keyRefs]: Of<"collection">): Instance {
  const values = itemRefs.map((item) => world.evaluate(unit, item));
  const keys = keyRefs?.map((key) => world.evaluate(unit, key));
  const items = new Map(
    values.map((item, position) => [keys ? (literalOf(keys[position]) ?? "") : String(position), item]),
  );
  const plain = instanceOf(world.libraryClass(unit.rules, type), [...(keys ? [union(...keys)] : []), union(...values)]);
  const detailed = limited({ ...plain, items });
  return detailed.items ? detailed : plain;
}

function literalOf(values: Values | undefined): string | undefined {
  const [value] = values ?? NOTHING;
  return values?.length === 1 && value?.kind === "instance" ? value.literal : undefined;
}

function element(world: World, unit: Unit, container: Value, keyRef: Ref): Values {
  if (container.kind === "variable")
    return gather(boundOf(world, container), (bound) => element(world, unit, bound, keyRef));
  // `List[int]` is still that class.
  if (container.kind !== "instance")
    return container.kind === "declared" && !container.entity.isFunction ? [container] : NOTHING;
  const key = literalOf(world.evaluate(unit, keyRef));
  const item = key === undefined ? undefined : container.items?.get(key);
  if (item) return item;
  const isPositional = key !== undefined && /^\d+$/.test(key);
  return orElse(
    isPositional ? protocol(world, container, INDEX + key, unit) : NOTHING,
    protocol(world, container, INDEX, unit),
  );
}

const RECEIVER = -1;

/** A lambda's parameter has the type that the expected signature gives it. */
function contextualType(world: World, lambda: Entity | undefined, position: number): Values {
  if (!lambda) return NOTHING;
  const expected = world.evaluate(lambda.unit, lambda.definition.context);
  const known = expected.flatMap((type) => (type.kind === "variable" ? boundOf(world, type) : type));
  return gather(known, (type) => {
    const signatures = signaturesOf(world, type, lambda.unit).filter(({ entity }) => entity !== lambda);
    const signature =
      signatures.find(({ entity }) => (entity.definition.parameters?.length ?? 0) > position) ?? signatures[0];
    const parameters = signature?.entity.definition.parameters ?? [];
    const parameter =
      parameters[position + (parameters[0]?.isReceiver ? 1 : 0)] ??
      parameters.find(({ rest }) => rest && position !== RECEIVER);
    const takesApart = lambda.unit.rules.labels && parameters.length === 1 && lambda.definition.parameters?.[1];
    if (signature && takesApart) {
      const whole = substitute(world.evaluate(signature.entity.unit, parameters[0]?.type), signature.closure);
      return gather(whole, (it) => (it.kind === "instance" ? it.items?.get(String(position)) : NOTHING));
    }
    if (signature && !parameter) return world.evaluate(lambda.unit, lambda.definition.parameters?.[position]?.default);
    return signature && substitute(world.evaluate(signature.entity.unit, parameter?.type), signature.closure);
  });
}

function isA(world: World, value: Value, type: Value): boolean {
  return value.kind === "instance" && type.kind === "instance" && inherits(world, value.entity, type.entity);
}

function narrow(world: World, values: Values, types: Values): Values {
  if (!types.length) return values;
  return gather(types, (type) =>
    orElse(
      values.filter((value) => isA(world, value, type)),
      [type],
    ),
  );
}
