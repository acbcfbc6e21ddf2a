import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { factoryIn, lowerFactory } from "./classes.ts";
import { defineConstant, isConstant, orOpaque } from "./constants.ts";
import { contextOf, frameOf, messageOf } from "./context.ts";
import { callOperator } from "./expressions.ts";
import { bindMember, variableKey } from "./members.ts";
import { lowerBlock } from "./methods.ts";

const LISTS = new Set(["left_assignment_list", "destructured_left_assignment"]);

/** A block assigns to a variable around it, if there is one. */
export function assignLocal(name: string, value: Ref | undefined, out: Lowering): void {
  if ((out.scopeOf(name) ?? out.home) === out.home) out.declare(name, { value });
  else out.assign(name, value);
}

function assignInstanceVariable(name: string, value: Ref | undefined, out: Lowering): void {
  const { self, owner, place } = frameOf(out);
  const isStatic = place !== "block" && self !== owner?.self;
  if (value) bindMember({ name: variableKey(name), value }, isStatic, out);
  out.trackPlace(out.known(self, variableKey(name)), undefined);
}

/** `a.b = c` calls `b=`, and `a.b += c` calls `b` first. */
function assignAttribute(target: Syntax, value: Ref | undefined, isUpdate: boolean, out: Lowering): Ref {
  const { receiver, name, at } = messageOf(target);
  const object = out.visit(receiver);
  const call = (method: string, args: Ref[]): Ref =>
    out.call(out.member(object, method), args, { name: method, line: at.line });
  const before = isUpdate ? call(name, []) : UNKNOWN;
  call(`${name}=`, [value ?? UNKNOWN]);
  if (receiver?.kind === "self") assignInstanceVariable(name, value, out);
  return before;
}

function assignElement(target: Syntax, value: Ref, out: Lowering): void {
  const [object = UNKNOWN, ...keys] = target.children.map((part) => out.visit(part));
  callOperator(object, "[]=", [...keys, value], target, out);
  out.handOn("table", target, value);
}

function destructure({ children }: Syntax, value: Ref, out: Lowering): void {
  const restAt = children.findIndex(({ kind }) => kind === "rest_assignment");
  children.forEach((target, position) => {
    if (position === restAt) assignTo(target.children[0], out.libraryType("Array", out.member(value, EACH)), out);
    else assignTo(target, restAt >= 0 && position > restAt ? UNKNOWN : out.item(value, position), out);
  });
}

/** `value` is undefined for `nil`, which says nothing of what the variable is for. */
export function assignTo(target: Syntax | undefined, value: Ref | undefined, out: Lowering): void {
  if (!target) return;
  const { kind, text } = target;
  out.nested(target, () => {
    if (kind === "identifier") assignLocal(text, value, out);
    else if (kind === "instance_variable") assignInstanceVariable(text, value, out);
    else if (kind === "call") assignAttribute(target, value, false, out);
    else if (kind === "element_reference") assignElement(target, value ?? UNKNOWN, out);
    else if (LISTS.has(kind)) destructure(target, value ?? UNKNOWN, out);
    else if (kind === "global_variable") {
      // Redirecting a standard stream does not define it.
      if (!text.startsWith("$std"))
        contextOf(out).globals.bind("", { name: text, value: orOpaque(value ?? UNKNOWN, out) });
    } else if (kind === "class_variable") defineConstant(text, { value }, out);
    else if (isConstant(target)) defineConstant(text, { value: orOpaque(value ?? UNKNOWN, out) }, out);
    return UNKNOWN;
  });
}

/** The block of `->() {}`, `lambda {}`, `proc {}` or `Proc.new {}`. */
function lambdaIn(source: Syntax): Syntax | undefined {
  if (source.kind === "lambda") return source;
  const block = source.kind === "call" ? source.field("block") : undefined;
  return block && /^(?:lambda|proc|Proc\.new)\s*$/.test(source.textBefore(block)) ? block : undefined;
}

function lowerSource(target: Syntax, source: Syntax, out: Lowering): Ref | undefined {
  const lambda = lambdaIn(source);
  if (lambda) return lowerBlock(lambda, out, /^(?:identifier|constant)$/.test(target.kind) ? target : undefined);
  return source.kind === "nil" ? undefined : out.visit(source);
}

export const ASSIGNMENTS: Handlers = {
  assignment(node, out) {
    const [target, source] = [node.field("left"), node.field("right")];
    if (!target || !source) return out.visitChildren(node);
    const factory = isConstant(target) ? factoryIn(source) : undefined;
    if (factory) return lowerFactory(factory, out, target);
    // The variable exists from its own left side on.
    if (target.kind === "identifier" && out.scopeOf(target.text) === undefined) out.declare(target.text, {});
    const value = lowerSource(target, source, out);
    assignTo(target, value, out);
    return value;
  },

  operator_assignment(node, out) {
    const [target, source] = [node.field("left"), node.field("right")];
    if (!target || !source) return out.visitChildren(node);
    const operator = target.textUntil(source).replace(/=.*/s, "");
    const isChoice = operator === "||" || operator === "&&";
    if (target.kind === "identifier" && out.scopeOf(target.text) === undefined) out.declare(target.text, {});
    const before = /^identifier$|_variable$/.test(target.kind) ? out.visit(target) : UNKNOWN;
    const value = out.choose(UNKNOWN, () => lowerSource(target, source, out) ?? UNKNOWN);
    if (target.kind === "call")
      return out.either([assignAttribute(target, isChoice ? value : UNKNOWN, true, out), value]);
    const after = isChoice ? out.either([before, value]) : callOperator(before, operator, [value], node, out);
    if (target.kind === "identifier") assignTo(target, isChoice ? after : out.first([after, before]), out);
    else assignTo(target, isChoice ? value : undefined, out);
    return after;
  },
};
