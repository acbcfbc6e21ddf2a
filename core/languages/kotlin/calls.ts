// Calls: written with parentheses, with a trailing lambda, infix, or as an operator.
import { BLOCK, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerArgumentList } from "./arguments.ts";
import { lowerLambda } from "./functions.ts";
import { localScopeOf, readName, readProperty } from "./names.ts";
import { builtInClass, nameOf, typeArguments } from "./types.ts";

/** The grammar lets a call with type arguments or a lambda swallow the operators before it: `(a + b.f)<T>()`. */
const SWALLOWED =
  /^(?:additive|multiplicative|elvis|range|infix|comparison|equality|conjunction|disjunction|prefix|check|spread)_/;

/** The call that an operator stands for. */
export function operatorCall(name: string, object: Ref, args: Ref[], line: number, out: Lowering): Ref {
  if (!object) return UNKNOWN;
  const call = out.result(out.select(name, object), args);
  out.site("implicit", call, line);
  return call;
}

/** A local function, or a local of a function type, wins over the members of any receiver. */
function calledByName(name: string, out: Lowering): Ref {
  const scope = localScopeOf(name, out);
  const local = scope === undefined ? undefined : out.declaration(scope, name);
  if (scope === undefined || !(local?.role || out.definitionAt(local?.type ?? UNKNOWN))) return out.select(name);
  return out.fresh(["select", scope, name, UNKNOWN, UNKNOWN]);
}

function lowerCallee(written: Syntax, out: Lowering): { target: Ref; at?: Syntax } {
  let callee = written;
  while (SWALLOWED.test(callee.kind) && callee.children.length) {
    for (const operand of callee.children.slice(0, -1)) if (operand.kind !== "annotation") out.visit(operand);
    callee = callee.children.at(-1) ?? callee;
  }
  if (callee.kind === "simple_identifier") {
    const name = nameOf(callee);
    const isClass = /[a-z](?:List|Map|Set|Array|Deque|Builder)$|^(?:String|Any|Array)$/.test(name);
    const selected = calledByName(name, out);
    return { target: (isClass && builtInClass(name, out)) || selected, at: callee };
  }
  const at = callee.kind === "navigation_expression" ? callee.children.at(-1)?.children[0] : undefined;
  if (at) return { target: out.select(nameOf(at), out.visit(callee.children[0])), at };
  // Wrapped, so that a property that is read elsewhere is not taken for this call's.
  return { target: out.fresh(["first", [out.visit(callee)]]) };
}

const call: Handler = (node, out) => {
  const [first, suffix] = node.children;
  if (!first) return UNKNOWN;
  const lambda = suffix?.child("annotated_lambda");
  // `f(a) { }` is parsed as a call of what `f(a)` yields.
  const isSplit =
    first.kind === "call_expression" &&
    !suffix?.child("value_arguments") &&
    !first.children[1]?.child("annotated_lambda");
  const [callee = first, list] = isSplit ? first.children : node.children;
  const { target, at } = lowerCallee(callee, out);
  const name = at ? nameOf(at) : out.calleeText(callee);
  const { args, names } = lowerArgumentList(list?.child("value_arguments"), out);
  const literal = lambda?.child("lambda_literal");
  if (literal) {
    args.push(out.nested(literal, () => lowerLambda(literal, lambda?.child("label")?.text.slice(0, -1) ?? name, out)));
    names.push(BLOCK);
  }
  const types = typeArguments(list, out);
  const options = { names: names.some(Boolean) ? names : undefined, types: types.length ? types : undefined };
  const result = out.call(target, args, { name, line: (at ?? callee).line, ...options });
  if (!at || callee.kind !== "simple_identifier") return result;
  if (name === "require" || name === "check" || name === "assertTrue") out.assume(args[0] ?? UNKNOWN);
  else if (name === "error" || name === "TODO" || name === "fail") out.exit();
  return result;
};

function reference(node: Syntax, name: Syntax, object: Ref | undefined, out: Lowering): Ref {
  const selected = out.select(nameOf(name), object);
  const callable = selected && out.add(["callable", selected]);
  out.handOn("callback", node, callable);
  // Wrapped, so that as an argument it is not handed on a second time.
  return callable && out.fresh(["first", [callable]]);
}

const classLiteral = (holder: Ref, out: Lowering): Ref =>
  out.libraryType("kotlin.reflect.KClass", out.instance(out.add(["classOf", holder])));

export const CALLS: Handlers = {
  call_expression: call,
  simple_identifier: readName,
  interpolated_identifier: readName,

  constructor_invocation(node, out) {
    const [type, list] = node.children;
    const name = type?.text.replace(/<.*/s, "") ?? "";
    return out.call(out.select(name), lowerArgumentList(list, out).args, { name, line: node.line });
  },

  navigation_expression(node, out) {
    const [written, suffix] = node.children;
    const object = out.visit(written);
    const at = suffix?.children[0];
    if (!at) return classLiteral(object, out);
    return suffix.text.startsWith("::") ? reference(node, at, object, out) : readProperty(at, object, out);
  },

  callable_reference(node, out) {
    const [written, at] = [node.child("type_identifier"), node.child("simple_identifier")];
    const object = written && readName(written, out);
    return at ? reference(node, at, object, out) : classLiteral(object ?? UNKNOWN, out);
  },

  infix_expression(node, out) {
    const [left, at, right] = node.children;
    const object = out.visit(left);
    if (!at || (!right && !node.text.endsWith("null"))) return out.visit(at);
    const name = nameOf(at);
    return out.call(out.select(name, object), [out.visit(right)], { name, line: at.line });
  },

  indexing_expression(node, out) {
    const [written, suffix] = node.children;
    const object = out.visit(written);
    const keys = suffix?.children.map((key) => out.visit(key)) ?? [];
    return operatorCall("get", object, keys, (suffix ?? node).line, out);
  },
};
