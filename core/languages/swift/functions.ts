// Functions, initialisers and subscripts.
import { CALL, type Definition, EACH, INDEX, NEW, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { expectType, SUBSCRIPT } from "./calls.ts";
import { bindDeclared, classOf, declareLocal, isInType, nameOf, selfType, withLocals } from "./context.ts";
import { describe, type Modifiers, modifiersOf } from "./modifiers.ts";
import { constraintsOf, declareTypeParameters, isType, lowerType, typeIn } from "./types.ts";

/** The member that a declaration also stands for. */
const ROLES = new Map([
  ["init", NEW],
  ["callAsFunction", CALL],
  ["subscript", SUBSCRIPT],
]);
const DISFAVOURED = /^@_disfavoredOverload|^@available\(\*, *unavailable/;
const KEYWORDS = new Set(["init", "deinit", "subscript"]);

const compact = (node: Syntax | undefined): string => node?.text.replace(/\b(?:any|some) |\s+/g, "") ?? "";

/** A subscript's parameter has a label only when it has two names, and an operator's never has. */
function labelOf(parameter: Syntax, functionName: string): string {
  const [first, second] = parameter.childrenOf("simple_identifier").map(nameOf);
  const isBare = first === "_" || (functionName === "subscript" && !second) || !/^[\p{L}_]/u.test(functionName);
  return isBare ? "" : (first ?? "");
}

function declareParameters(node: Syntax, name: string, out: Lowering): void {
  const { tokens } = node;
  tokens.forEach((parameter, at) => {
    if (parameter.kind !== "parameter") return;
    const declared = typeIn(parameter, out);
    // The argument of an autoclosure is the expression that it wraps.
    const type = parameter.text.includes("@autoclosure") ? out.definitionAt(declared)?.returns : declared;
    const isOptional = tokens[at + 1]?.kind === "=";
    const isRest = parameter.text.endsWith("...");
    out.parameter(labelOf(parameter, name), {
      type: type || out.fresh(["unknown"]),
      ...(isOptional && { optional: true }),
      ...(parameter.text.includes("->") && { takesBlock: true }),
      ...(isRest && { rest: true }),
    });
    if (isOptional) out.expect(out.visit(tokens[at + 2]), () => declared);
    const variable = nameOf(parameter.childrenOf("simple_identifier").at(-1));
    declareLocal(variable, isRest ? out.libraryType("Array", declared) : declared, out);
  });
}

/** Labels tell overloads apart; where those agree, types do, and then the result. */
function overloadSuffixes(node: Syntax, name: string, result: string): string[] {
  const parameters = node.childrenOf("parameter");
  const labels = parameters.map((it) => `${labelOf(it, name) || "_"}:`);
  const typed = `(${parameters.map((it, at) => labels[at] + compact(it.children.findLast(isType))).join(",")})`;
  return [...new Set([`(${labels.join("")})`, typed, typed + result])];
}

/** Runs `body` as the code of a function or an accessor. In a static one, `self` is the type. */
export function withinCode(open: Open, { isStatic }: Modifiers, out: Lowering, body: () => void): void {
  if (isStatic) open.self = classOf(selfType(out), out);
  withLocals(out, () =>
    out.inside(open, () => {
      if (isStatic) out.open(open.self);
      body();
    }),
  );
}

/** Lowers a body, or the accessors of a property or subscript, whose value has this type. */
export function lowerCode(body: Syntax | undefined, type: Ref, out: Lowering): void {
  const results = out.enclosing?.results ?? [];
  for (const part of body?.children ?? []) {
    const isAccessor = /^(computed_|willset|didset)/.test(part.kind);
    withLocals(out, () => {
      const implied = part.kind === "didset_clause" ? "oldValue" : "newValue";
      if (isAccessor) declareLocal(nameOf(part.child("simple_identifier")) || implied, type, out);
      results.push(out.visit(isAccessor ? part.child("statements") : part));
    });
  }
  for (const result of results) expectType(result, type, out);
}

function bindFunction({ definition: { name }, ref }: Open, { isStatic, isPrivate }: Modifiers, out: Lowering): void {
  declareLocal(name, undefined, out);
  for (const each of [name, ROLES.get(name)])
    if (each)
      bindDeclared({ name: each, role: "function", value: ref, ...(isStatic && { static: true }) }, isPrivate, out);
}

/** Some methods show what a loop over their type yields, or what an array literal of it holds. */
function bindElements({ name, parameters, returns = UNKNOWN }: Definition, members: number, out: Lowering): void {
  const [first] = parameters ?? [];
  if (first?.name === "arrayLiteral") out.bind(members, { name: INDEX, type: first.type });
  else if (name === "next" && !first) out.bind(members, { name: EACH, type: returns });
  else if (name === "makeIterator") out.bind(members, { name: EACH, type: out.member(returns, EACH) });
}

/** `where Self: Other` gives the code that it constrains the members of both. */
export function constrainedSelf(node: Syntax, self: Ref, out: Lowering): Ref {
  const others = constraintsOf(node).filter(({ name }) => name === "Self");
  return out.either([self, ...others.map(({ type }) => lowerType(type, out))]);
}

const lowerFunction: Handler = (node, out) => {
  const { tokens } = node;
  const keyword = tokens.findIndex(({ kind }) => kind === "func");
  const at = keyword < 0 ? tokens.find(({ kind }) => KEYWORDS.has(kind)) : tokens[keyword + 1];
  if (!at) return out.visitChildren(node);
  const name = nameOf(at);
  const body = node.child("function_body") ?? node.child("computed_property");
  const result = node.children.findLast(isType);
  const isAsync = tokens.some(({ kind }) => kind === "async");
  const modifiers = modifiersOf(node, out);
  const overload = overloadSuffixes(node, name, (isAsync ? "async" : "") + (result ? `->${compact(result)}` : ""));
  const open = out.define(isInType(out) ? "method" : "function", node, { name, at, overload });
  const { definition } = open;
  describe(open, modifiers, body?.start ?? node.end, out);
  if (modifiers.attributes.some(({ text }) => DISFAVOURED.test(text))) definition.isLastResort = true;
  if (isAsync) definition.async = true;
  if (name === "init") definition.role = "constructor";
  else if (modifiers.isStatic) definition.role = "static";
  bindFunction(open, modifiers, out);
  const members = out.home;
  withinCode(open, modifiers, out, () => {
    declareTypeParameters(node, out);
    declareParameters(node, name, out);
    const returns = lowerType(result, out);
    if (returns) definition.returns = returns;
    bindElements(definition, members, out);
    lowerCode(body, returns, out);
  });
  return UNKNOWN;
};

export const FUNCTIONS: Handlers = {
  function_declaration: lowerFunction,
  protocol_function_declaration: lowerFunction,
  init_declaration: lowerFunction,
  deinit_declaration: lowerFunction,
  subscript_declaration: lowerFunction,
};
