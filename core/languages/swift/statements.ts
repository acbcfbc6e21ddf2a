// Statements. The grammar has no node for a block or a condition, so both are found among a statement's tokens.
import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { contextOf, declareLocal, nameOf, withLocals } from "./context.ts";
import { bindPattern } from "./patterns.ts";
import { typeIn } from "./types.ts";

function bindLocals(tokens: Syntax[], value: Ref, isBinding: boolean, out: Lowering): void {
  bindPattern(tokens, value, isBinding, (name, part) => declareLocal(name, part, out), out);
}

/** `let x = y`, the short `let x`, `case pattern = y`, or an expression. */
function lowerCondition(tokens: Syntax[], out: Lowering): void {
  const equals = tokens.findIndex(({ kind }) => kind === "=");
  const pattern = (equals < 0 ? tokens : tokens.slice(0, equals)).filter(({ kind }) => kind !== "type_annotation");
  const value = out.visit(equals < 0 ? pattern.at(-1) : tokens[equals + 1]);
  if (pattern.length < 2) return;
  const annotation = tokens.find(({ kind }) => kind === "type_annotation");
  bindLocals(pattern, typeIn(annotation, out) || value, false, out);
}

/** Lowers the conditions after a statement's keyword, and returns the tokens that follow them. */
function lowerConditions(node: Syntax, out: Lowering): Syntax[] {
  const tokens = node.tokens.slice(1);
  let [start, depth] = [0, 0];
  for (const [at, { kind }] of tokens.entries()) {
    depth += Number(kind === "(") - Number(kind === ")");
    if (kind !== "{" && kind !== "else" && (kind !== "," || depth)) continue;
    lowerCondition(tokens.slice(start, at), out);
    start = at + 1;
    if (kind !== ",") break;
  }
  return tokens.slice(start);
}

const visitAll = (nodes: Syntax[], out: Lowering): Ref[] => nodes.map((node) => out.visit(node));

const lowerIf: Handler = (node, out) => {
  const otherwise: Syntax[] = [];
  const taken = withLocals(out, () => {
    const rest = lowerConditions(node, out);
    const at = rest.findIndex(({ kind }) => kind === "else");
    if (at >= 0) otherwise.push(...rest.splice(at));
    return visitAll(rest, out);
  });
  return out.either([...taken, ...visitAll(otherwise, out)]);
};

function lowerCase(entry: Syntax, subject: Ref, out: Lowering): Ref {
  // The grammar rejects a `where` after several patterns, but keeps them.
  const parts = entry.children.flatMap((child) => (child.kind === "ERROR" ? child.children : child));
  const values = parts.map((part) => {
    if (part.kind !== "switch_pattern") return out.visit(part);
    bindLocals(part.children, subject, false, out);
    return UNKNOWN;
  });
  return values.at(-1) ?? UNKNOWN;
}

/** An assignment changes no variable's type, but a variable that names one function may come to name another. */
const lowerAssignment: Handler = (node, out) => {
  const [left, right] = node.children;
  const [target, value] = [out.visit(left?.children[0]), out.visit(right)];
  out.expect(value, () => target);
  const { locals } = contextOf(out);
  const name = nameOf(left);
  const isName = (ref: Ref): boolean => ["select", "either"].includes(out.expression(ref)[0]);
  if (locals.get(name) === undefined) out.handOn("table", node, value);
  else if (isName(target) && isName(value)) locals.set(name, out.either([target, value]));
  return UNKNOWN;
};

export const STATEMENTS: Handlers = {
  /** Yields the value of a lone expression, which a function or a closure returns. */
  statements(node, out) {
    const values = withLocals(out, () => out.block(() => visitAll(node.children, out)));
    return values.length === 1 ? values[0] : UNKNOWN;
  },
  assignment: lowerAssignment,
  if_statement: lowerIf,
  while_statement: lowerIf,
  guard_statement: (node, out) => void visitAll(lowerConditions(node, out), out),
  availability_condition: () => UNKNOWN,

  for_statement(node, out) {
    const at = node.children.findIndex(({ kind }) => kind === "pattern");
    const [pattern, sequence, ...rest] = node.children.slice(at).filter(({ kind }) => kind !== "type_annotation");
    const element = out.member(out.visit(sequence), EACH);
    withLocals(out, () => {
      bindLocals(pattern?.tokens ?? [], typeIn(node.child("type_annotation"), out) || element, true, out);
      visitAll(rest, out);
    });
    return UNKNOWN;
  },

  switch_statement(node, out) {
    const [first, ...entries] = node.children;
    const subject = out.visit(first);
    return out.either(entries.map((entry) => withLocals(out, () => lowerCase(entry, subject, out))));
  },

  catch_block: (node, out) =>
    withLocals(out, () => {
      const error = out.libraryType("Error");
      if (!node.child("pattern")) declareLocal("error", error, out);
      for (const child of node.children)
        if (child.kind === "pattern") bindLocals([child], error, false, out);
        else out.visit(child);
      return UNKNOWN;
    }),

  control_transfer_statement(node, out) {
    const value = out.visit(node.children.at(-1));
    if (node.source.text.startsWith("return", node.start)) out.leave(node, value);
    return UNKNOWN;
  },
};
