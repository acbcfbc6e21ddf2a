// Methods, blocks and lambdas, and their parameters.
import { ANY_MEMBER, BLOCK, type Ref, UNKNOWN } from "../facts.ts";
import type { Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { contextOf, type Frame, frameOf } from "./context.ts";
import { bindMember, defineMethod, receiverOf } from "./members.ts";
import { documentedTypes } from "./yard.ts";

/** `|(key, value)|`: the parts of one argument. */
function declareParts(node: Syntax, whole: Ref, out: Lowering): void {
  const isFlat = !/[(*]/.test(node.text.slice(1));
  (node.text.match(/[\p{L}\p{N}_]+/gu) ?? []).forEach((name, position) => {
    out.declare(name, { value: isFlat ? out.item(whole, position) : UNKNOWN });
  });
}

function declareParameter(node: Syntax, types: Map<string, Ref>, out: Lowering): void {
  const { kind } = node;
  const name = (kind === "identifier" ? node : node.field("name"))?.text ?? "";
  const fallback = node.field("value");
  const type = types.get(name);
  if (kind === "destructured_parameter") declareParts(node, out.parameter(node.text), out);
  else if (kind === "block_parameter") out.declare(name, { value: out.parameter(BLOCK, { optional: true }) });
  else if (kind.endsWith("splat_parameter")) {
    out.parameter(name, { rest: true });
    out.declare(name, { value: out.libraryType(kind === "splat_parameter" ? "Array" : "Hash") });
  } else {
    const traits = fallback ? { type, optional: true as const, default: out.visit(fallback) } : { type };
    out.declare(name, { value: out.parameter(name, traits) });
  }
}

function lowerBody(
  open: Open,
  list: Syntax | undefined,
  body: Syntax | undefined,
  types: Map<string, Ref>,
  out: Lowering,
): void {
  for (const parameter of list?.children ?? []) declareParameter(parameter, types, out);
  const last = out.visit(body);
  const returns = out.first([types.get("return") ?? UNKNOWN, out.either([...open.results, last])]);
  if (returns) open.definition.returns = returns;
}

/** What a method does with its block says what the block receives, and for which object it runs. */
function describeBlock({ definition, yields }: Open, uses: Ref[], out: Lowering): void {
  const type = out.either([yields.length ? out.signature(yields) : UNKNOWN, ...uses]);
  if (!type) return;
  const others = definition.parameters?.filter(({ name }) => name !== BLOCK) ?? [];
  definition.parameters = [...others, { name: BLOCK, type, optional: true }];
}

export function noteYield(values: Ref[], out: Lowering): void {
  const yields = frameOf(out).method?.yields ?? [];
  values.forEach((value, position) => {
    yields[position] = out.either([yields[position] ?? UNKNOWN, value]);
  });
}

/** Fills a function from a block or lambda, which sees the variables around it. */
export function fillFromBlock(open: Open, node: Syntax, changes: Partial<Frame>, out: Lowering): Ref {
  const list = node.field("parameters");
  const body = (node.kind === "lambda" ? node.field("body") : node)?.field("body");
  if (open.definition.name) out.sign(open, node, (list ?? node.tokens[0] ?? node).end);
  out.inside(open, () => {
    const implicit = !list && node.kind === "block" ? /\b(?:_1|it)\b/.exec(node.text)?.[0] : undefined;
    if (implicit && out.scopeOf(implicit) === undefined) out.declare(implicit, { value: out.parameter(implicit) });
    contextOf(out).within(changes, () => lowerBody(open, list, body, new Map(), out));
  });
  return open.ref;
}

/** A lambda that is assigned to a name is a function of that name. */
export function lowerBlock(node: Syntax, out: Lowering, at?: Syntax, runFor = UNKNOWN): Ref {
  const { place, evaluator = UNKNOWN } = frameOf(out);
  const open = out.define("function", node, { name: at?.text, at });
  return fillFromBlock(
    open,
    node,
    { place: place === "body" ? "block" : place, evaluator: out.first([runFor, evaluator]) },
    out,
  );
}

/** A method whose body is a block, as with `define_method`. */
export function defineFromBlock(name: string, at: Syntax, block: Syntax, out: Lowering, isStatic?: boolean): Open {
  const open = defineMethod(name, block, at, out, isStatic);
  const self = receiverOf(open.definition.role === "static", out);
  fillFromBlock(open, block, { place: "code", self, evaluator: UNKNOWN, method: open }, out);
  open.definition.signature = `${name} ${open.definition.signature}`;
  return open;
}

/** After `alias old run`, a new `run` is not what `old` means. That is the one inherited or defined elsewhere. */
function keepAliases(name: string, self: Ref, out: Lowering): void {
  const { owner } = frameOf(out);
  const stale = out.known(self, name);
  for (const binding of out.scopeAt(owner?.definition.members ?? -1).bindings)
    if (owner && binding.value === stale) binding.value = out.known(out.add(["super", owner.index]), name);
}

export function lowerMethod(node: Syntax, out: Lowering, isStatic = frameOf(out).isSingleton): Ref {
  const at = node.field("name") ?? node;
  const list = node.field("parameters");
  const self = receiverOf(isStatic, out);
  const types = documentedTypes(node, out);
  const open = defineMethod(at.text, node, at, out, isStatic);
  keepAliases(at.text, self, out);
  if (at.text === "method_missing") bindMember({ name: ANY_MEMBER }, isStatic, out);
  out.sign(open, node, (list ?? at).end);
  const fill = (): void => out.inside(open, () => lowerBody(open, list, node.field("body"), types, out));
  const block = { name: list?.child("block_parameter")?.text.slice(1), types: [] };
  const frame: Partial<Frame> = { place: "code", self, evaluator: UNKNOWN, method: open, block, mode: undefined };
  contextOf(out).within(frame, () => out.block(fill, out.newScope()));
  describeBlock(open, block.types, out);
  return open.ref;
}

export const METHODS: Handlers = {
  method: (node, out) => lowerMethod(node, out),
  lambda: (node, out) => lowerBlock(node, out),

  yield(node, out) {
    noteYield(node.children[0]?.children.map((arg) => out.visit(arg)) ?? [], out);
    return UNKNOWN;
  },
};
