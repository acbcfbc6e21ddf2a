// Works out, from a call's arguments, what the callee's type parameters and untyped parameters stand for.
import { CALL, EACH, type Expression } from "../../languages/facts.ts";
import { type Call, pairArgumentsWith } from "./arguments.ts";
import { argumentsAs, pairArguments } from "./hierarchy.ts";
import { protocol } from "./members.ts";
import type { Declared, Instance, Substitution, Unit, Value, Values } from "./unit.ts";
import { gather, instanceOf, isClass, isFunction, isOpen, NOTHING, substitute, union } from "./values.ts";
import type { World } from "./world.ts";

const DEEPEST_TYPE = 4;
/** Unions multiply the work at every level of a type. */
const MOST_STEPS = 400;

/** The functions that calling a value runs. */
export function signaturesOf(world: World, value: Value, from: Unit): Declared[] {
  if (isFunction(value)) return [value];
  return value.kind === "instance" ? protocol(world, value, CALL, from).filter(isFunction) : [];
}

export function declaredResult(world: World, { entity, closure }: Declared): Values {
  return substitute(world.evaluate(entity.unit, entity.definition.returns), closure);
}

class Inference {
  readonly found = new Map<Expression | "self", Values>();
  private steps = 0;

  constructor(
    private readonly world: World,
    private readonly from: Unit,
  ) {}

  unify(wanted: Values, given: Values, depth = 0): void {
    if (!given.length || depth > DEEPEST_TYPE || !wanted.some(isOpen)) return;
    for (const value of given) {
      // In `T | Promise<T>`, a promise belongs to the second.
      const shaped = wanted.filter((type) => type.kind !== "variable" && this.match(type, value, depth + 1));
      if (!shaped.length) for (const type of wanted) this.assign(type, value);
    }
  }

  private assign(type: Value, value: Value): void {
    if (type.kind !== "variable") return;
    const meant = !type.isClass ? [value] : isClass(value) ? [instanceOf(value.entity)] : NOTHING;
    if (meant.length) this.found.set(type.expression, union(this.found.get(type.expression) ?? NOTHING, meant));
  }

  /** A class can be looped over without naming the library's iterable as its base. */
  private asIterable({ entity }: Instance, value: Instance): Values[] | undefined {
    if (!entity.unit.isLibrary || value.entity.unit.isLibrary || !entity.definition.name.endsWith("Iterable"))
      return undefined;
    const element = protocol(this.world, value, EACH, this.from);
    return element.length ? [element] : undefined;
  }

  private match(type: Value, value: Value, depth: number): boolean {
    if (++this.steps > MOST_STEPS) return true;
    if (type.kind === "instance" && value.kind === "instance") {
      const args = argumentsAs(this.world, value, type.entity) ?? this.asIterable(type, value);
      for (const [position, arg] of args?.entries() ?? []) this.unify(type.args[position] ?? NOTHING, arg, depth);
      return args !== undefined;
    }
    const [signature] = signaturesOf(this.world, type, this.from);
    if (!signature) return false;
    const results = isClass(value)
      ? [instanceOf(value.entity)]
      : gather(signaturesOf(this.world, value, this.from).slice(0, 1), (it) => declaredResult(this.world, it));
    this.unify(declaredResult(this.world, signature), results, depth);
    return value.kind === "declared";
  }
}

/** `before` limits inference to the arguments up to that position: a lambda's parameters cannot wait for its result. */
export function inferArguments(world: World, callee: Declared, call: Call, before?: number): Substitution {
  const { entity, closure } = callee;
  const inference = new Inference(world, call.unit);
  const { pairs } = pairArgumentsWith(callee, call);
  if (callee.receiver)
    inference.unify(world.evaluate(entity.unit, entity.definition.parameters?.[0]?.type), callee.receiver);
  for (const { parameter, arg, position } of pairs) {
    const isLambda = call.unit.expression(arg)[0] === "definition";
    if (before !== undefined && (position === before || (position > before && isLambda))) continue;
    const wanted = world.evaluate(entity.unit, parameter.type);
    if (wanted.some(isOpen)) inference.unify(wanted, world.evaluate(call.unit, arg));
  }
  const explicit = (call.expression[3]?.types ?? []).map((ref) => world.evaluate(call.unit, ref));
  // In `Cell::new(value)` the class has no type arguments yet, and takes them from the call.
  const isSettled = ([key, values]: [Expression | "self", Values]): boolean =>
    entity.definition.role !== "static" || !inference.found.has(key) || values.some(({ kind }) => kind !== "variable");
  const settled = [...(closure ?? [])].filter(isSettled);
  return new Map([...inference.found, ...(pairArguments(world, entity, explicit) ?? []), ...settled]);
}
