import type { Call, Code } from "../../../../frameworks/framework.ts";
import { writtenName } from "../../../../frameworks/share.ts";
import { BLOCK, type CallExpression, type Ref, SPREAD, UNKNOWN } from "../../../../languages/facts.ts";
import { calleesOf } from "../../calls.ts";
import { memberOf } from "../../members.ts";
import type { Unit } from "../../unit.ts";
import { gather } from "../../values.ts";
import type { World } from "../../world.ts";
import { isAmong, libraryName, namesThroughOpens } from "../names.ts";
import { surroundingsOf } from "../surroundings.ts";
import type { LinkedCall, LinkedCode, Views } from "./linked.ts";

const isKeyword = (name: string): boolean => name !== "" && name !== SPREAD && name !== BLOCK;

export class CallView implements LinkedCall {
  private readonly expression: CallExpression;

  constructor(
    private readonly views: Views,
    private readonly unit: Unit,
    private readonly ref: Ref,
    private readonly isDecorator = false,
  ) {
    const it = unit.expression(ref);
    this.expression = it[0] === "call" || it[0] === "new" ? it : ["call", ref, []];
  }

  private get world(): World {
    return this.views.world;
  }

  get key(): string {
    return `${this.unit.path}@${this.ref}`;
  }

  get file(): string {
    return this.unit.path;
  }

  get name(): string {
    return /[\w$?!]*$/.exec(this.libraryNames[0] ?? "")?.[0] || (writtenName(this.unit.facts, this.ref) ?? "");
  }

  get callee(): LinkedCode {
    const { world, unit, expression } = this;
    const named = calleesOf(world, { unit, expression });
    // An annotation is a class, which a call cannot name in every language.
    const values = this.isDecorator && !named.length ? world.evaluate(unit, expression[1], "type") : named;
    return this.views.code(unit, expression[1], values);
  }

  get receiver(): LinkedCode | undefined {
    const { holder, values } = this.callee;
    const self = values[0]?.kind === "declared" ? values[0].closure?.get("self") : undefined;
    return holder ?? (self && this.views.code(this.unit, UNKNOWN, self));
  }

  get args(): LinkedCode[] {
    const [, , args, options] = this.expression;
    return args
      .filter((_, position) => !isKeyword(options?.names?.[position] ?? ""))
      .map((ref) => this.views.code(this.unit, ref));
  }

  get keywords(): string[] {
    return this.expression[3]?.names?.filter(isKeyword) ?? [];
  }

  get enclosing(): Call | undefined {
    return this.beside("enclosing");
  }

  get next(): Call | undefined {
    return this.beside("next");
  }

  get types(): Code[] {
    return this.expression[3]?.types?.map((ref) => this.views.code(this.unit, ref)) ?? [];
  }

  get result(): Code {
    return this.views.code(this.unit, this.ref);
  }

  /** The names in a library that the callee may have. */
  get libraryNames(): string[] {
    const { world, unit, callee } = this;
    const { holder, name } = callee;
    const lookup = { name: name ?? "", space: "call", from: unit } as const;
    const values =
      callee.values.length || !holder ? callee.values : gather(holder.received, (it) => memberOf(world, it, lookup));
    const names = values.flatMap((value) => libraryName(value) ?? []);
    return values.length || !this.isDecorator ? names : namesThroughOpens(world, unit, callee.ref);
  }

  option(name: string): Code | undefined {
    const [, , args, options] = this.expression;
    const keyword = args[options?.names?.indexOf(name) ?? -1];
    if (keyword !== undefined) return this.views.code(this.unit, keyword);
    return this.args.find(({ keys }) => keys.includes(name))?.get(name);
  }

  is(libraryNames: string): boolean {
    return isAmong(this.libraryNames, libraryNames);
  }

  private beside(relation: "enclosing" | "next"): Call | undefined {
    const { world, unit } = this;
    const ref = world.isLinking(unit) ? surroundingsOf(unit)[relation].get(this.ref) : undefined;
    return ref ? this.views.call(unit, ref) : undefined;
  }
}
