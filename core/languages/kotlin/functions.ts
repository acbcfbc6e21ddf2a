// Functions, lambdas and their parameters.
import { CALL, extensionName, type Ref, UNKNOWN } from "../facts.ts";
import { type Handlers, type Lowering, type Open, perFile } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { describe } from "./modifiers.ts";
import { declareVariable, localScopeOf } from "./names.ts";
import { declaredType, declareTypeParameters, isType, lowerType, nameOf } from "./types.ts";

/** What `this@label` and `return@label` call a lambda. */
const labels = perFile(() => new Map<Open, string>());

export function labelled(label: string, out: Lowering): Open | undefined {
  let open = out.enclosing;
  while (open && (labels(out).get(open) ?? open.definition.name) !== label) open = open.outer;
  return open;
}

export interface WrittenParameter {
  /** It holds the name and the type. */
  node: Syntax;
  isOptional: boolean;
  isRest: boolean;
  initial: Syntax | undefined;
}

/** A function's list holds each parameter's modifiers and default beside it; a constructor's, inside it. */
export function parametersOf(list: Syntax | undefined): WrittenParameter[] {
  const parts = list?.children ?? [];
  return parts.flatMap((node, at) => {
    const isOwn = node.kind === "class_parameter";
    if (!isOwn && node.kind !== "parameter") return [];
    const typeEnd = (isOwn ? node.children.find(isType) : node)?.end ?? node.end;
    const isOptional = /^\s*=/.test(node.source.text.slice(typeEnd, typeEnd + 80));
    const next = isOwn ? node.children.find(({ start }) => start > typeEnd) : parts[at + 1];
    const initial = isOptional && !next?.kind.startsWith("parameter") ? next : undefined;
    const modifiers = isOwn ? node.child("modifiers") : parts[at - 1];
    return {
      node,
      isOptional,
      initial,
      isRest: !!modifiers?.kind.endsWith("modifiers") && /\bvararg\b/.test(modifiers.text),
    };
  });
}

/** Adds a parameter to the enclosing function, and yields the type of its variable. */
export function addParameter({ node, isOptional, isRest }: WrittenParameter, out: Lowering): Ref {
  const traits = { ...(isOptional && { optional: true as const }), ...(isRest && { rest: true as const }) };
  const type = out.parameter(nameOf(node.child("simple_identifier")), { type: declaredType(node, out), ...traits });
  return isRest ? out.libraryType("array", type) : type;
}

export function declareParameters(list: Syntax | undefined, out: Lowering): void {
  for (const parameter of parametersOf(list)) {
    const type = addParameter(parameter, out);
    out.expect(out.visit(parameter.initial), () => type);
    out.bind(out.home, { name: nameOf(parameter.node.child("simple_identifier")), type });
  }
}

export function overloadSuffix(list: Syntax | undefined, receiver?: Syntax): string {
  const types = [receiver, ...parametersOf(list).map(({ node }) => node.children.find(isType))];
  return `(${types.flatMap((type) => type?.text.replace(/\s/g, "") ?? []).join(",")})`;
}

/** Makes `type` the first parameter, and `this`, of the function being lowered. */
export function receive(open: Open, type: Ref, out: Lowering): void {
  open.self = out.parameter("this", { type, isReceiver: true });
  out.open(open.self);
}

/** A block yields nothing of itself; `= value` yields that. */
export function lowerBody(body: Syntax | undefined, out: Lowering): Ref {
  const value = out.block(() => out.visit(body?.children.at(-1)));
  return body?.source.text[body.start] === "=" ? value : UNKNOWN;
}

function lowerFunction(node: Syntax, out: Lowering): Ref {
  const [at, list, body] = ["simple_identifier", "function_value_parameters", "function_body"].map((it) =>
    node.child(it),
  );
  const types = node.children.filter(isType);
  const receiver = types.find(({ start }) => start < (list?.start ?? 0));
  const isMember = at && out.enclosing?.home === out.home && out.enclosing.definition.kind === "class";
  const open = out.define(isMember ? "method" : "function", node, {
    name: nameOf(at),
    at,
    overload: overloadSuffix(list, receiver),
  });
  const { definition, ref: value } = open;
  const words = at ? describe(open, node, body, out) : [];
  if (words.includes("expect") || (!body && isMember && out.enclosing?.definition.role === "prototype"))
    definition.role = "prototype";
  if (at)
    out.bind(out.home, { name: receiver ? extensionName(definition.name) : definition.name, role: "function", value });
  if (definition.name === "invoke" && isMember && !receiver)
    out.bind(out.home, { name: CALL, role: "function", value });
  definition.parameters = [];
  out.inside(open, () => {
    declareTypeParameters(node, out);
    if (receiver) receive(open, lowerType(receiver, out), out);
    declareParameters(list, out);
    const declared = lowerType(
      types.find((type) => type !== receiver),
      out,
    );
    definition.returns = declared;
    const result = lowerBody(body, out);
    out.expect(result, () => declared);
    definition.returns ||= result;
    if (result) open.results.push(result);
  });
  return value;
}

export function lowerLambda(node: Syntax, label: string, out: Lowering): Ref {
  const open = out.define("function", node);
  const outerScope = localScopeOf("it", out);
  const outerIt = outerScope === undefined ? UNKNOWN : out.current(out.lookup("it", outerScope));
  const receiver = out.add(["receiver", open.index]);
  labels(out).set(open, label);
  open.definition.parameters = [];
  open.self = out.first([receiver, out.current(open.self)]);
  out.inside(open, () => {
    const written = node.child("lambda_parameters")?.children;
    // Where the expected type has no parameter, `it` is still the outer lambda's.
    if (!written) out.bind(out.home, { name: "it", type: out.parameter("it", { optional: true, default: outerIt }) });
    for (const parameter of written ?? [])
      declareVariable(parameter, out.parameter("", { type: declaredType(parameter, out) }), out);
    out.block(() => {
      out.open(receiver);
      open.definition.returns = out.either([out.block(() => out.visit(node.child("statements"))), ...open.results]);
    });
  });
  return open.ref;
}

export const FUNCTIONS: Handlers = {
  function_declaration: lowerFunction,
  anonymous_function: lowerFunction,
  lambda_literal: (node, out) => lowerLambda(node, "", out),
};
