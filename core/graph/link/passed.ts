// Follows functions into the parameters that they are passed to, as far as one file and the calls of
// constructors show it.
import { type Expression, type Ref, type Site, UNKNOWN } from "../../languages/facts.ts";
import { type Call, pairArgumentsWith } from "./arguments.ts";
import { calleesOf } from "./calls.ts";
import { type Argument, constructorArguments } from "./constructed.ts";
import { memberOf } from "./members.ts";
import { type Target, targetOf } from "./targets.ts";
import type { Declared, Unit, Values } from "./unit.ts";
import { NOTHING, union } from "./values.ts";
import { spaceIn, type World } from "./world.ts";

const MOST_PARAMETERS_FOLLOWED = 50;
const MOST_ARGUMENTS = 30;
/** A function that arrives may pass others on, and those again. */
const MOST_ROUNDS = 4;

export class PassedFunctions {
  /** The arguments that each untyped parameter receives. */
  private readonly received = new Map<Expression, Set<Ref>>();
  private readonly unbound: { site: Site; call: Call; reached: Set<string> }[] = [];

  constructor(
    private readonly world: World,
    private readonly unit: Unit,
  ) {}

  note(site: Site, call: Call, bound: Target | undefined): void {
    if (!bound && this.mayBeReached(call)) this.unbound.push({ site, call, reached: new Set() });
    if (bound?.value) this.pass(call, bound.value);
  }

  /** Each call of a parameter, or of its method, with each function that can arrive there. */
  reachedCalls(): [Site, string][] {
    let isGrowing = true;
    for (let round = 0; isGrowing && round < MOST_ROUNDS; round++) {
      isGrowing = false;
      for (const { call, reached } of this.unbound) {
        for (const { id, value } of this.world.memo.attempt(() => this.callees(call))?.flatMap(targetOf) ?? []) {
          if (!value?.entity.isFunction || value.entity.unit.isLibrary || reached.has(id)) continue;
          reached.add(id);
          isGrowing = this.pass(call, value) || isGrowing;
        }
      }
    }
    return this.unbound.flatMap(({ site, reached }) => [...reached].map((id): [Site, string] => [site, id]));
  }

  /** Whether any argument went to an untyped parameter in this file. */
  private pass(call: Call, callee: Declared): boolean {
    if (callee.entity.unit !== this.unit || !callee.entity.definition.parameters) return false;
    let isPassed = false;
    for (const { parameter, arg } of pairArgumentsWith(callee, call).pairs) {
      const expression = this.unit.expression(parameter.type);
      if (expression[0] !== "parameter" || parameter.rest) continue;
      const args = this.received.get(expression) ?? new Set();
      if (args.size < MOST_ARGUMENTS && this.unit.expression(arg)[0] !== "literal")
        this.received.set(expression, args.add(arg));
      isPassed = true;
    }
    return isPassed;
  }

  private mayBeReached({ expression }: Call): boolean {
    const callee = this.unit.expression(expression[1]);
    const subject = callee[0] === "member" ? callee[1] : expression[1];
    const hasParameter = (ref: Ref): boolean =>
      this.world.evaluate(this.unit, ref).some(({ kind }) => kind === "variable");
    return hasParameter(subject) || hasParameter(expression[1]);
  }

  private callees(call: Call): Values {
    const { world, unit } = this;
    const direct = this.arriving(calleesOf(world, call));
    const callee = unit.expression(call.expression[1]);
    if (callee[0] !== "member") return direct;
    const objects = this.arriving(world.evaluate(unit, callee[1]));
    const lookup = { name: callee[2], space: spaceIn(unit.rules, "call"), from: unit };
    return [...direct, ...objects.flatMap((object) => memberOf(world, object, lookup))];
  }

  private arriving(start: Values): Values {
    const parametersIn = (values: Values): [Expression, Unit][] =>
      values.flatMap((it): [Expression, Unit][] => (it.kind === "variable" ? [[it.expression, it.unit]] : []));
    const parameters = new Map(parametersIn(start));
    let arrived = NOTHING;
    for (const [parameter, owner] of parameters) {
      if (parameters.size > MOST_PARAMETERS_FOLLOWED) break;
      for (const { unit, ref } of this.argumentsOf(parameter, owner)) {
        const values = this.world.evaluate(unit, ref);
        arrived = union(
          arrived,
          values.filter(({ kind }) => kind !== "variable"),
        );
        for (const next of parametersIn(values)) parameters.set(...next);
      }
    }
    return arrived;
  }

  private argumentsOf(parameter: Expression, unit: Unit): Argument[] {
    const constructed = constructorArguments(this.world, unit, parameter);
    if (parameter[0] !== "parameter" || unit !== this.unit) return constructed;
    const fallback = unit.facts.definitions[parameter[1]]?.parameters?.[parameter[2]]?.default ?? UNKNOWN;
    return [...(this.received.get(parameter) ?? []), fallback].map((ref) => ({ unit, ref })).concat(constructed);
  }
}
