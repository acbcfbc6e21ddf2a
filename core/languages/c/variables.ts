// Variables and fields, with the constructors that declaring them runs.
import { EACH, INDEX, positionalField, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { construct, constructImplicitly, lowerArguments } from "./calls.ts";
import { markConstant } from "./constness.ts";
import { isBuiltIn } from "./expressions.ts";
import { lowerLambda } from "./functions.ts";
import { POINTEE } from "./library.ts";
import { declare, isCpp, pathOf, refer } from "./names.ts";
import { initialise, store } from "./stores.ts";
import { type Declarator, derive, isConst, lowerType, readDeclarator } from "./types.ts";

const isAuto = (node: Syntax): boolean => node.field("type")?.kind === "placeholder_type_specifier";

/** The grammar reads `Widget w(a, f(b));` as a prototype. Inside a function, such "parameters" are arguments. */
export function isConstruction({ layers }: Declarator, out: Lowering): boolean {
  const parameters = layers.at(-1)?.field("parameters")?.children ?? [];
  if (!isCpp(out) || !parameters.length || !out.enclosing || out.enclosing.definition.kind === "class") return false;
  return parameters.every((parameter) => {
    const { name, layers: around } = readDeclarator(parameter.field("declarator"));
    const isProduct = name !== undefined && around.length > 0 && out.scopeOf(name.text) !== undefined;
    return /_identifier$|^template_type$/.test(parameter.children[0]?.kind ?? "") && (!name || isProduct);
  });
}

function argumentsOfPrototype(layer: Syntax | undefined, out: Lowering): Ref[] {
  return (layer?.field("parameters")?.children ?? []).map((parameter) =>
    out.nested(parameter, () => {
      const [first, declarator] = parameter.children;
      if (!first) return UNKNOWN;
      const path = pathOf(first);
      return readDeclarator(declarator).layers.reduceRight(
        (value, inner) => {
          if (inner.kind === "abstract_array_declarator") return out.member(value, INDEX);
          if (inner.kind !== "abstract_function_declarator") return UNKNOWN;
          return out.call(value, argumentsOfPrototype(inner, out), { name: path.last.name, line: first.line });
        },
        refer(path, out),
      );
    }),
  );
}

function bindVariable(node: Syntax, name: Syntax, type: Ref, out: Lowering): void {
  if (name.kind === "structured_binding_declarator") {
    for (const [position, { text }] of name.children.entries())
      out.bind(out.home, { name: text, type: out.member(type, positionalField(position)) });
  } else if (name.kind !== "qualified_identifier") {
    const isStatic = out.scopeAt(out.home).namespace !== undefined && /\bstatic\b/.test(node.textBefore(name));
    declare({ name: name.text, type, ...(isStatic && { static: true }) }, out);
    if (isConst(node)) markConstant(name.text, out);
  }
}

function lowerDeduced(node: Syntax, name: Syntax, value: Syntax, out: Lowering): void {
  const isLambda = value.kind === "lambda_expression";
  const inner = value.kind.endsWith("_list") ? value.children[0] : value;
  const type = isLambda ? lowerLambda(value, out, name) : out.visit(inner);
  bindVariable(node, name, type, out);
  if (!isLambda && name.kind === "identifier") store(out.lookup(name.text), value, type, out);
}

function lowerInitialiser(node: Syntax, declarator: Declarator, type: Ref, out: Lowering): void {
  const { name, layers, value } = declarator;
  const typeNode = node.field("type");
  if (!name || !typeNode) return;
  const place = refer(pathOf(name), out);
  const isObject = isCpp(out) && !layers.length && !isBuiltIn(type, out);
  if (!value) {
    const isDefined = node.kind === "declaration" && !/\bextern\b/.test(node.textBefore(name));
    if (isObject && isDefined) constructImplicitly(type, [], name.line, out);
  } else if (value.kind === "argument_list") {
    const args = lowerArguments(value, out);
    if (isObject) construct(typeNode, type, args, out, name.line);
  } else if (isObject && value.kind.endsWith("_literal")) constructImplicitly(type, [out.visit(value)], name.line, out);
  else if (value.kind !== "initializer_list") store(place, value, out.visit(value), out);
  else {
    const dimensions = layers.filter(({ kind }) => kind === "array_declarator").length;
    const args = initialise(place, value, dimensions, out);
    if (isObject) constructImplicitly(type, args, name.line, out);
  }
}

export function lowerVariable(node: Syntax, base: Ref, declarator: Declarator, out: Lowering): void {
  const { name, layers, value } = declarator;
  const typeNode = node.field("type");
  if (!name) return;
  if (typeNode && isConstruction(declarator, out)) {
    const args = argumentsOfPrototype(layers.at(-1), out);
    bindVariable(node, name, derive(base, layers.slice(0, -1), out), out);
    if (layers.length === 1) construct(typeNode, base, args, out, name.line);
  } else if (value && isAuto(node)) lowerDeduced(node, name, value, out);
  else {
    const type = derive(base, layers, out);
    bindVariable(node, name, type, out);
    lowerInitialiser(node, declarator, type, out);
  }
}

export function lowerRangeLoop(node: Syntax, out: Lowering): Ref {
  out.visit(node.field("initializer"));
  const range = out.visit(node.field("right"));
  const iterator = range && out.result(out.member(range, "begin"));
  const element = out.first([out.member(range, EACH), out.member(iterator, POINTEE)]);
  const { name, layers } = readDeclarator(node.field("declarator"));
  return out.block(() => {
    const type = isAuto(node) ? element : derive(lowerType(node.field("type"), out), layers, out);
    if (name) bindVariable(node, name, type, out);
    return out.visit(node.field("body"));
  });
}
