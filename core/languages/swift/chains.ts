// A value with the members, calls and subscripts after it, and operators.
//
// The grammar reads `a + b.f()` as `(a + b).f()`, and does the same after `!` and `try`. So a chain is taken
// apart, and its suffixes are handed down to the operand that they follow in the text.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { type Callee, isCompoundName, lowerArguments, lowerCall, lowerSubscript } from "./calls.ts";
import { awaiting, classOf, contextOf, nameOf, selfType } from "./context.ts";
import { isType, lowerType, namesIn, typeArguments } from "./types.ts";

/** A part of a chain. A `read` that is not called may run a getter. */
interface Link extends Callee {
  isRead?: boolean;
}

export const SUFFIXED = ["call_expression", "navigation_expression", "postfix_expression", "constructor_expression"];

const truth = (_: Ref[], out: Lowering): Ref => out.libraryType("Bool");
const range = (operands: Ref[], out: Lowering): Ref => out.libraryType("Range", out.first(operands));
const operand = (operands: Ref[], out: Lowering): Ref => out.first(operands);

/** What each kind of operator yields. */
export const OPERATORS: Record<string, (operands: Ref[], out: Lowering) => Ref> = {
  additive_expression: operand,
  multiplicative_expression: operand,
  bitwise_operation: operand,
  nil_coalescing_expression: operand,
  prefix_expression: operand,
  try_expression: operand,
  comparison_expression: truth,
  equality_expression: truth,
  conjunction_expression: truth,
  disjunction_expression: truth,
  range_expression: range,
  open_start_range_expression: range,
  infix_expression: operand,
  ternary_expression: (operands, out) => out.either(operands.slice(1)),
};
const SIGNS = new Set(["try_operator", "bang", "custom_operator"]);
const MOST_CLOSURE_PARAMETERS = 16;

const isCall = (suffix: Syntax | undefined): boolean =>
  suffix !== undefined && /^(call|constructor)_suffix$/.test(suffix.kind);
const firstCharacter = (node: Syntax): string => node.source.text[node.start] ?? "";
const isLeadingDot = (node: Syntax): boolean => node.kind === "prefix_expression" && /^\.(?!\.)/.test(node.text);

/** `$0` and its like are declared by their use. */
function shorthandParameter(position: number, out: Lowering): Ref {
  const closure = out.enclosing?.definition;
  if (!closure?.parameters || position > MOST_CLOSURE_PARAMETERS) return UNKNOWN;
  while (closure.parameters.length <= position) out.parameter("");
  return closure.parameters[position]?.type ?? UNKNOWN;
}

function named(name: string, line: number, out: Lowering): Link {
  if (name === "Self") return { value: classOf(selfType(out), out), name, line };
  if (/^\$\d+$/.test(name)) return { value: shorthandParameter(Number(name.slice(1)), out), name, line };
  const local = contextOf(out).locals.get(name);
  if (local !== undefined) return { value: local, name, line };
  return { value: out.select(name), name, line, isRead: true };
}

function settle({ value, isRead, name, line }: Link, out: Lowering): Ref {
  if (isRead && value && !/^[A-Z]/.test(name)) out.site("read", value, line);
  return value;
}

function member(link: Link, at: Syntax, out: Lowering, name = nameOf(at)): Link {
  const [owner, { line }] = [settle(link, out), at];
  if (name === "self") return { ...link, isRead: false };
  if (/^\d+$/.test(name)) return { value: out.item(owner, Number(name)), name, line };
  if (name === "init" && link.name !== "super") return { value: classOf(owner, out), name, line };
  return { value: out.select(name, owner), name, line, isRead: true };
}

/** A variable's value is called as it is, whatever functions share the name that it was read from. */
function calleeOf(link: Link, out: Lowering): Callee {
  const isHeld = !link.isRead && ["select", "either", "first"].includes(out.expression(link.value)[0]);
  return isHeld ? { ...link, value: out.add(["narrow", link.value, UNKNOWN]) } : link;
}

function applySuffixes(head: Link, suffixes: Syntax[], out: Lowering): Ref {
  let link = head;
  for (let at = 0, suffix = suffixes[0]; suffix; suffix = suffixes[++at]) {
    const next = suffixes[at + 1];
    const { line } = suffix;
    if (!isCall(suffix)) link = member(link, suffix.children.at(-1) ?? suffix, out);
    else if (firstCharacter(suffix) === "[")
      link = { value: lowerSubscript(settle(link, out), suffix, out), name: `${link.name}[]`, line };
    else if (!isCompoundName(suffix)) {
      const parts = next && isCall(next) && firstCharacter(next) === "{" ? [suffix, next] : [suffix];
      at += parts.length - 1;
      link = { value: lowerCall(calleeOf(link, out), parts, out), name: `${link.name}()`, line };
    }
  }
  return settle(link, out);
}

/** `[Item]()` and `[Key: Item]()` are parsed as literals. */
function collectionType(node: Syntax, out: Lowering): Link {
  const name = node.kind === "array_literal" ? "Array" : "Dictionary";
  const types = node.children.map((child) => out.instance(out.visit(child)));
  return { value: out.add(["library", name]), name, line: node.line, types };
}

/** What the grammar takes for a type may be a variable, unless it has type arguments. */
function typeOrPath(node: Syntax, out: Lowering): Link {
  const [first = "", ...rest] = namesIn(node);
  const head = rest.reduce((link, name) => member(link, node, out, name), named(first, node.line, out));
  return node.child("type_arguments") ? { ...head, types: typeArguments(node, out) } : head;
}

function headOf(node: Syntax, next: Syntax | undefined, out: Lowering): Link {
  const { kind, line } = node;
  if (kind === "simple_identifier") return named(nameOf(node), line, out);
  if (kind === "user_type") return typeOrPath(node, out);
  if (/^(array|dictionary)_literal$/.test(kind) && next && firstCharacter(next) === "(")
    return collectionType(node, out);
  const value = isType(node) ? classOf(lowerType(node, out), out) : out.visit(node);
  return { value, name: out.calleeText(node), line };
}

/** An operator of the repository's own is a global function, or a static method of its left operand's type. */
function customOperator({ text, line }: Syntax, operands: Ref[], out: Lowering): Ref {
  const holders = [classOf(operands[0] ?? UNKNOWN, out), out.add(["namespace", ""])];
  const call = out.result(out.first(holders.map((holder) => out.known(holder, text))), operands);
  out.site("implicit", call, line, text);
  return call;
}

function lowerOperator(node: Syntax, suffixes: Syntax[], out: Lowering): Ref {
  const nodes = node.children.filter(({ kind }) => !SIGNS.has(kind));
  const operands = nodes.map((it) => lowerChain(it, out, it === nodes.at(-1) ? suffixes : []));
  const custom = node.kind === "infix_expression" ? node.child("custom_operator") : undefined;
  if (custom) return customOperator(custom, operands, out);
  const [left = UNKNOWN, right = UNKNOWN] = operands;
  if (operands.length === 2 && !out.definitionAt(right)) out.expect(right, () => left);
  return OPERATORS[node.kind]?.(operands, out) ?? UNKNOWN;
}

/** `Box<Item>.make()` is parsed as two comparisons. */
function genericMember(node: Syntax): { type: Syntax; rest: Syntax } | undefined {
  const [type, right] = node.kind === "comparison_expression" ? node.children : [];
  const rest = right?.kind === node.kind ? right.children[1] : undefined;
  return type && rest && node.source.text.startsWith(">.", rest.start - 1) ? { type, rest } : undefined;
}

/** A chain that starts with a dot is looked up in `receiver`, or else in the type that is expected of it. */
function lowerLeadingDot(node: Syntax, suffixes: Syntax[], receiver: Ref | undefined, out: Lowering): Ref {
  const inferred = receiver === undefined ? out.inferred() : undefined;
  const owner = { value: receiver ?? classOf(inferred?.type ?? UNKNOWN, out), name: ".", line: node.line };
  const inner = takeApart(node.children[0] ?? node, suffixes);
  const value = applySuffixes(member(owner, inner.head, out), inner.suffixes, out);
  return inferred?.value ?? value;
}

function takeApart(node: Syntax, following: Syntax[]): { head: Syntax; suffixes: Syntax[] } {
  const suffixes: Syntax[] = [];
  let head = node;
  while (SUFFIXED.includes(head.kind) && head.children[0]) {
    const suffix = head.children.at(-1);
    if (suffix?.kind.endsWith("_suffix")) suffixes.push(suffix);
    head = head.children[0];
  }
  return { head, suffixes: [...suffixes.reverse(), ...following] };
}

/** The special forms that are spelled like calls: `!(value)`, `defer { }` and `type(of: value)`. */
function specialForm(head: Syntax, [first, ...rest]: Syntax[], out: Lowering): Ref | undefined {
  if (!first) return undefined;
  if (SIGNS.has(head.kind) || head.kind === first.kind) {
    const [value = UNKNOWN] = lowerArguments([first], out).args;
    return applySuffixes({ value, name: "()", line: head.line }, rest, out);
  }
  if (head.kind !== "simple_identifier") return undefined;
  if (head.text === "defer") return out.visitChildren(first);
  if (head.text !== "type" || !first.text.startsWith("(of:")) return undefined;
  const value = classOf(out.visit(first.children[0]?.children[0]?.children.at(-1)), out);
  return applySuffixes({ value, name: "type(of:)", line: head.line }, rest, out);
}

export function lowerChain(node: Syntax, out: Lowering, following: Syntax[] = [], receiver?: Ref): Ref {
  const lower = (): Ref => {
    const { head, suffixes } = takeApart(node, following);
    if (isLeadingDot(head)) return lowerLeadingDot(head, suffixes, receiver, out);
    const generic = genericMember(head);
    if (generic) return lowerChain(generic.rest, out, suffixes, out.visit(generic.type));
    if (head.kind in OPERATORS) return lowerOperator(head, suffixes, out);
    if (SUFFIXED.includes(head.kind)) return UNKNOWN;
    return specialForm(head, suffixes, out) ?? applySuffixes(headOf(head, suffixes[0], out), suffixes, out);
  };
  // The parser is not shown the keyword.
  const isAwaited = node.source.text.endsWith("await ", node.start);
  return out.nested(node, () => (isAwaited ? awaiting(true, out, lower) : lower()));
}
