// Follows functions into the parameters that they are passed to, as far as one file shows it.
import type { Expression, Ref, Site } from "../../languages/facts.ts";
import { type Call, pairArgumentsWith } from "./arguments.ts";
import { calleesOf } from "./calls.ts";
import { memberOf } from "./members.ts";
import { EXTERNAL, type Target, targetOf } from "./targets.ts";
import type { Unit, Value, Values } from "./unit.ts";
import { isFunction } from "./values.ts";
import type { World } from "./world.ts";

const MOST_PARAMETERS_FOLLOWED = 50;

export class PassedFunctions {
  /** The arguments that each untyped parameter receives. */
  private readonly received = new Map<Expression, Ref[]>();
  private readonly unbound: [Site, Call][] = [];

  constructor(
    private readonly world: World,
    private readonly unit: Unit,
  ) {}

  note(site: Site, call: Call, bound: Target | undefined): void {
    if (!bound && this.mayBeReached(call)) this.unbound.push([site, call]);
    if (bound?.value?.entity.unit !== this.unit) return;
    for (const { parameter, arg } of pairArgumentsWith(bound.value, call).pairs) {
      const expression = this.unit.expression(parameter.type);
      if (expression[0] === "parameter" && !parameter.rest)
        this.received.get(expression)?.push(arg) ?? this.received.set(expression, [arg]);
    }
  }

  /** Each call of a parameter, or of its method, with each function that can arrive there. */
  reachedCalls(): [Site, string][] {
    return this.unbound.flatMap(([site, call]) => {
      const values = this.world.memo.attempt(() => this.callees(call)) ?? [];
      const ids = new Set(
        values
          .filter(isFunction)
          .flatMap(targetOf)
          .map(({ id }) => id),
      );
      return [...ids].filter((id) => !id.startsWith(EXTERNAL)).map((id): [Site, string] => [site, id]);
    });
  }

  private mayBeReached({ expression }: Call): boolean {
    const callee = this.unit.expression(expression[1]);
    const subject = callee[0] === "member" ? callee[1] : expression[1];
    const hasParameter = (ref: Ref): boolean =>
      this.world.evaluate(this.unit, ref).some(({ kind }) => kind === "variable");
    return hasParameter(subject) || hasParameter(expression[1]);
  }

  private callees(call: Call): Value[] {
    const { world, unit } = this;
    const direct = this.arriving(calleesOf(world, call));
    const callee = unit.expression(call.expression[1]);
    if (callee[0] !== "member") return direct;
    const objects = this.arriving(world.evaluate(unit, callee[1]));
    return [
      ...direct,
      ...objects.flatMap((object) => memberOf(world, object, { name: callee[2], space: "value", from: unit })),
    ];
  }

  private arriving(start: Values): Value[] {
    const parametersIn = (values: Values): Expression[] =>
      values.flatMap((it) => (it.kind === "variable" && it.unit === this.unit ? [it.expression] : []));
    const parameters = new Set(parametersIn(start));
    const arrived: Value[] = [];
    for (const parameter of parameters) {
      if (parameter[0] !== "parameter" || parameters.size > MOST_PARAMETERS_FOLLOWED) continue;
      const fallback = this.unit.facts.definitions[parameter[1]]?.parameters?.[parameter[2]]?.default;
      for (const ref of new Set([...(this.received.get(parameter) ?? []), fallback])) {
        const values = this.world.evaluate(this.unit, ref);
        arrived.push(...values.filter(({ kind }) => kind !== "variable"));
        for (const next of parametersIn(values)) parameters.add(next);
      }
    }
    return arrived;
  }
}
