// What a call is given: values, keywords and a block.
import { BLOCK, type Ref, SPREAD, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { inBody } from "./classes.ts";
import { isConstant, orOpaque } from "./constants.ts";
import { frameOf, type Message, symbolIn } from "./context.ts";
import { bindMember } from "./members.ts";
import { fillFromBlock, lowerBlock, noteYield } from "./methods.ts";
import { inheritFromRSpec, startsGroup } from "./rspec.ts";

const EVALUATES = /^(?:instance|class|module)_(?:eval|exec)$/;
/** Sinatra's `helpers` defines methods for the whole application. */
const TRANSPARENT = new Set(["helpers"]);

/** `&:name` is a block that calls that method of its argument. */
function lowerSymbolBlock(symbol: Syntax, out: Lowering): Ref {
  const open = out.define("function", symbol);
  const name = symbol.text.slice(1);
  out.inside(open, () => {
    open.definition.returns = out.call(out.member(out.parameter(""), name), [], { name, line: symbol.line });
  });
  return open.ref;
}

/** A block that defines methods is run as the body of some class, as a group of examples is. They stay in it. */
function lowerGroup(message: Message, block: Syntax, first: Ref, out: Lowering): Ref {
  const group = out.define("class", block);
  const { owner, place } = frameOf(out);
  group.definition.bases = owner ? [owner.self] : [];
  if (place === "top" && startsGroup(message)) inheritFromRSpec(group, message, out);
  inBody(group, { self: group.self }, out, () => {
    if (isConstant(message.args[0]))
      bindMember({ name: "described_class", role: "function", value: out.signature([], first) }, false, out);
    fillFromBlock(out.define("function", block), block, {}, out);
  });
  return UNKNOWN;
}

function lowerAttachedBlock(message: Message, block: Syntax, first: Ref, runFor: Ref, out: Lowering): Ref {
  const { place, self, owner } = frameOf(out);
  const isInClassBody = (place === "body" || place === "block") && self !== owner?.self;
  const definesMethods = !isInClassBody && !TRANSPARENT.has(message.name) && block.field("body")?.child("method");
  const isGroup = startsGroup(message) && place !== "code";
  return definesMethods || isGroup ? lowerGroup(message, block, first, out) : lowerBlock(block, out, undefined, runFor);
}

function lowerArgument(arg: Syntax, out: Lowering): [name: string, value: Ref] {
  if (arg.kind === "pair") return [symbolIn(arg.field("key")) ?? SPREAD, out.visit(arg)];
  if (arg.kind !== "block_argument") return [/splat|forward/.test(arg.kind) ? SPREAD : "", out.visit(arg)];
  const [value] = arg.children;
  return [BLOCK, value?.kind === "simple_symbol" ? lowerSymbolBlock(value, out) : out.visit(value)];
}

/** The object for which these methods of the receiver run their block. */
function evaluatorOf({ name }: Message, receiver: Ref, out: Lowering): Ref {
  const written = out.expression(receiver);
  if (name === "define_method") return written[0] === "classOf" ? written[1] : orOpaque(out.instance(receiver), out);
  return EVALUATES.test(name) ? orOpaque(receiver, out) : UNKNOWN;
}

/** Notes what the call shows of the enclosing method's block, which it may call, evaluate or pass on. */
function noteBlockUse(message: Message, args: Ref[], evaluator: Ref, expected: () => Ref, out: Lowering): void {
  const { name, types } = frameOf(out).block ?? {};
  if (message.name === "call" && name && message.receiver?.text === name) noteYield(args, out);
  if (message.args.at(-1)?.text === `&${name}`)
    types?.push(evaluator ? out.libraryType("Evaluator", evaluator) : expected());
}

/** Lowers the arguments and makes the call. */
export function send(message: Message, receiver: Ref, callee: Ref, out: Lowering): { args: Ref[]; result: Ref } {
  const { block, name, at } = message;
  const given = message.args.map((arg) => lowerArgument(arg, out));
  const evaluator = evaluatorOf(message, receiver, out);
  // The block is lowered before the call that says what it is run for exists.
  const pending: Ref[] = [];
  if (block) {
    const runFor = evaluator || out.fresh(["first", pending]);
    given.push([BLOCK, lowerAttachedBlock(message, block, given[0]?.[1] ?? UNKNOWN, runFor, out)]);
  }
  const [names, args] = [given.map(([key]) => key), given.map(([, value]) => value)];
  const called = at.kind === "super" ? (frameOf(out).method?.definition.name ?? name) : name;
  const result = out.call(callee, args, {
    name: called,
    line: at.line,
    names: names.some(Boolean) ? names : undefined,
  });
  const expected = (): Ref => out.add(["expected", result, args.length - 1]);
  if (block) pending.push(out.known(expected(), "@self"));
  noteBlockUse(message, args, evaluator, expected, out);
  return { args, result };
}
