// What a call is given: values, keywords and a block.
import { BLOCK, type Ref, SPREAD, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { inBody } from "./classes.ts";
import { isConstant } from "./constants.ts";
import { frameOf, type Message, symbolIn } from "./context.ts";
import { bindMember } from "./members.ts";
import { fillFromBlock, lowerBlock } from "./methods.ts";

const EXAMPLE_GROUPS = new Set(["describe", "context", "feature", "shared_examples", "shared_context"]);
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
function lowerGroup({ args: [described] }: Message, block: Syntax, first: Ref, out: Lowering): Ref {
  const group = out.define("class", block);
  const { owner } = frameOf(out);
  group.definition.bases = owner ? [owner.self] : [];
  inBody(group, { self: group.self }, out, () => {
    if (isConstant(described))
      bindMember({ name: "described_class", role: "function", value: out.signature([], first) }, false, out);
    fillFromBlock(out.define("function", block), block, {}, out);
  });
  return UNKNOWN;
}

function lowerAttachedBlock(message: Message, block: Syntax, first: Ref, out: Lowering): Ref {
  const { place, self, owner } = frameOf(out);
  const isInClassBody = (place === "body" || place === "block") && self !== owner?.self;
  const definesMethods = !isInClassBody && !TRANSPARENT.has(message.name) && block.field("body")?.child("method");
  const isGroup = EXAMPLE_GROUPS.has(message.name) && place !== "code";
  return definesMethods || isGroup ? lowerGroup(message, block, first, out) : lowerBlock(block, out);
}

function lowerArgument(arg: Syntax, out: Lowering): [name: string, value: Ref] {
  if (arg.kind === "pair") return [symbolIn(arg.field("key")) ?? SPREAD, out.visit(arg)];
  if (arg.kind !== "block_argument") return [/splat|forward/.test(arg.kind) ? SPREAD : "", out.visit(arg)];
  const [value] = arg.children;
  return [BLOCK, value?.kind === "simple_symbol" ? lowerSymbolBlock(value, out) : out.visit(value)];
}

export function lowerArguments(message: Message, out: Lowering): { args: Ref[]; names?: string[] } {
  const given = message.args.map((arg) => lowerArgument(arg, out));
  if (message.block) given.push([BLOCK, lowerAttachedBlock(message, message.block, given[0]?.[1] ?? UNKNOWN, out)]);
  const [names, args] = [given.map(([name]) => name), given.map(([, value]) => value)];
  return names.some(Boolean) ? { args, names } : { args };
}
