// Functions, methods and lambdas: definitions and prototypes.
import { CALL, CONVERTS_TO, type Definition, INDEX, NEW, qualify, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { markConstant } from "./constness.ts";
import { ARROW, DESTROY, POINTEE } from "./library.ts";
import {
  currentNamespace,
  declare,
  isCpp,
  isInUnnamedNamespace,
  namespaceScope,
  type Path,
  pathOf,
  prefixesOf,
  squeeze,
} from "./names.ts";
import { storeUnknown } from "./stores.ts";
import {
  accessOf,
  type Declarator,
  declareTemplateParameters,
  derive,
  isConst,
  lowerType,
  readDeclarator,
} from "./types.ts";

/** What stands around a declaration. */
export interface Setting {
  /** The parameter lists of its `template <…>` heads. */
  templates: Syntax[];
  isFriend?: boolean;
}

interface FunctionSyntax extends Setting {
  node: Syntax;
  path: Path;
  /** The declarator that holds the parameters. */
  head: Syntax;
  /** What is derived from the declared type to give the result. */
  layers: Syntax[];
}

const YIELDING_OPERATORS = new Map([
  ["operator[]", INDEX],
  ["operator*", POINTEE],
  ["operator->", ARROW],
]);

function parametersOf(head: Syntax | undefined): Syntax[] {
  const list = head?.field("parameters");
  return !list || list.children[0]?.text === "void" ? [] : list.children;
}

function declareParameter(node: Syntax, out: Lowering): void {
  const { name, layers } = readDeclarator(node.field("declarator"));
  const typeNode = node.field("type");
  // In C a parameter cannot go without a name, so a lone word is a K&R one.
  const isOldStyle = node.kind === "identifier" || (!isCpp(out) && !name && typeNode?.kind === "type_identifier");
  const type = isOldStyle ? UNKNOWN : derive(lowerType(typeNode, out), layers, out);
  const text = isOldStyle ? node.text : (name?.text ?? "");
  const access = accessOf(node, layers);
  const value = out.parameter(text, {
    type,
    ...(access && { access }),
    ...(node.kind.startsWith("optional") && { optional: true }),
    ...(node.kind.startsWith("variadic") && { rest: true }),
  });
  out.visit(node.field("default_value"));
  if (!text) return;
  out.bind(out.scope, { name: text, type: value });
  if (access === "read") markConstant(text, out);
  storeUnknown(text, out);
}

function declareParameters(head: Syntax | undefined, out: Lowering): void {
  const nodes = parametersOf(head);
  for (const node of nodes) declareParameter(node, out);
  const hasEllipsis = /\.\.\.\s*\)$/.test(head?.field("parameters")?.text ?? "");
  if (hasEllipsis && !nodes.at(-1)?.kind.startsWith("variadic")) out.parameter("", { rest: true });
}

function overloadSuffix(head: Syntax): string {
  const types = parametersOf(head).map((parameter) => {
    const marks = /^[*&\s]*/.exec(parameter.field("declarator")?.text ?? "")?.[0];
    return squeeze(`${parameter.field("type")?.text ?? ""}${marks}`);
  });
  return `(${types.join(",")})${isConst(head) ? "const" : ""}`;
}

const trailingType = (head: Syntax | undefined, out: Lowering): Ref =>
  lowerType(head?.child("trailing_return_type")?.children[0], out);

function resultType({ node, head, layers, path }: FunctionSyntax, out: Lowering): Ref {
  const base = lowerType((path.last.at.kind === "operator_cast" ? path.last.at : node).field("type"), out);
  return trailingType(head, out) || (base && derive(base, layers, out));
}

/** Operators that stand for a use of the value also say what that use yields. */
function bindMethod({ definition, ref }: Open, { last }: Path, out: Lowering): void {
  const { name, role, returns, parameters } = definition;
  const bound = role === "constructor" || name === className(out) ? NEW : name.startsWith("~") ? DESTROY : name;
  out.bind(out.home, { name: bound, role: "function", value: ref });
  if (name === "operator()") out.bind(out.home, { name: CALL, role: "function", value: ref });
  const use = last.at.kind === "operator_cast" ? CONVERTS_TO : YIELDING_OPERATORS.get(name);
  if (use && returns && (use === INDEX || !parameters?.length))
    out.bind(out.home, { name: use, value: use === ARROW ? out.member(returns, ARROW) : returns });
}

function className(out: Lowering): string | undefined {
  const { kind, name } = out.enclosing?.definition ?? {};
  return kind === "class" ? name : undefined;
}

function describe({ definition }: Open, { node, head, path }: FunctionSyntax, isDefined: boolean, out: Lowering): void {
  const words = node.textBefore(head);
  const isMethod = definition.kind === "method";
  if (!isDefined) definition.role = "prototype";
  else if (isMethod && definition.name === (path.qualifiers.at(-1)?.name ?? className(out)))
    definition.role = "constructor";
  if (/\bvirtual\b/.test(words) || head.child("virtual_specifier")) definition.virtual = true;
  if (/\bexplicit\b/.test(words)) definition.explicit = true;
  if (isConst(head)) definition.readonly = true;
}

function lowerOne(syntax: FunctionSyntax, kind: Definition["kind"], out: Lowering): Open {
  const { node, path, head, templates } = syntax;
  const body = node.field("body") ?? node.child("try_statement");
  const isDefined = node.kind === "function_definition" || /=\s*0\s*;$/.test(node.text);
  const open = out.define(kind, node, {
    ...path.last,
    isNode: isDefined,
    qualifier: path.qualifiers.map(({ name }) => name).join("."),
    overload: isCpp(out) ? overloadSuffix(head) : undefined,
  });
  const initialisers = node.child("field_initializer_list");
  describe(open, syntax, isDefined, out);
  if (isDefined) out.sign(open, node, (initialisers ?? body)?.start ?? node.end);
  out.inside(open, () => {
    declareTemplateParameters(templates, out);
    declareParameters(head, out);
    const declared = resultType(syntax, out);
    out.visitChildren(initialisers);
    out.visit(body);
    open.definition.returns = declared || out.either(open.results);
  });
  return open;
}

/** A prototype inside a function, and a friend, belong to the namespace around them. */
export function bindFunction({ definition, ref }: Open, isStatic: boolean, out: Lowering): void {
  const { name } = definition;
  const scope = namespaceScope(out);
  const earlier = out.declaration(scope, name);
  const isInternal =
    isStatic || isInUnnamedNamespace(out) || (!isCpp(out) && earlier?.static && !isMacro(earlier.value, out));
  definition.visibility = isInternal ? "private" : "public";
  if (!isInternal) definition.exported = true;
  out.bind(scope, { name, role: "function", value: ref, ...(isInternal && { static: true }) });
}

const isMacro = (value: Ref | undefined, out: Lowering): boolean =>
  (out.definitionAt(value ?? UNKNOWN)?.role ?? "macro") === "macro";

/** `A::f` defines a method of the class `A`, or a function of the namespace `A`. Only linking can tell, so it is both. */
function lowerQualified(syntax: FunctionSyntax, out: Lowering): void {
  const { node, path, templates } = syntax;
  const holders = prefixesOf(path.qualifiers, path.isGlobal, out);
  const extension = out.extend(node, holders.at(-1) ?? UNKNOWN, path.qualifiers.at(-1)?.name);
  const namespace = out.newScope();
  const names = path.qualifiers.map(({ name }) => name).join(".");
  out.scopeAt(namespace).namespace = qualify(path.isGlobal ? "" : currentNamespace(out), names);
  const classTemplates = path.qualifiers.filter(({ list }) => list).length;
  out.inside(extension, () => {
    declareTemplateParameters(templates.slice(0, classTemplates), out);
    for (const holder of [extension.self, ...holders.toReversed()]) out.open(holder);
    const open = lowerOne({ ...syntax, templates: templates.slice(classTemplates) }, "method", out);
    bindMethod(open, path, out);
    if (open.definition.role !== "constructor")
      declare({ name: path.last.name, role: "function", value: open.ref }, out, namespace);
  });
}

/** Lowers the function that a declarator declares. False when it declares something else. */
export function lowerFunction(node: Syntax, { name, layers }: Declarator, setting: Setting, out: Lowering): boolean {
  const path = name && pathOf(name);
  const cast = path?.last.at.kind === "operator_cast" ? readDeclarator(path.last.at.field("declarator")) : undefined;
  const around = cast?.layers ?? layers;
  const head = around.at(-1);
  if (!path || !head?.kind.endsWith("function_declarator")) return false;
  const syntax = { ...setting, node, path, head, layers: around.slice(0, -1) };
  if (node.child("delete_method_clause")) return true;
  if (path.qualifiers.length) {
    if (node.kind === "function_definition") lowerQualified(syntax, out);
  } else if (className(out) !== undefined && !setting.isFriend) bindMethod(lowerOne(syntax, "method", out), path, out);
  else bindFunction(lowerOne(syntax, "function", out), /\bstatic\b/.test(node.textBefore(head)), out);
  return true;
}

/** A lambda that initialises a variable takes its name, and is a node. */
export function lowerLambda(node: Syntax, out: Lowering, at?: Syntax): Ref {
  const head = node.field("declarator");
  const body = node.field("body");
  const captures = node.field("captures")?.childrenOf("lambda_capture_initializer") ?? [];
  const captured = captures.map(({ children: [name, value] }) => ({ name: name?.text ?? "", type: out.visit(value) }));
  const open = out.define("function", node, at && { name: at.text, at });
  if (at) out.sign(open, at, body?.start ?? node.end);
  out.inside(open, () => {
    for (const binding of captured) out.bind(out.scope, binding);
    declareParameters(head, out);
    out.visit(body);
    open.definition.returns = trailingType(head, out) || out.either(open.results);
  });
  return open.ref;
}
