// Functions, methods and named types.
import { CALL, DEREF, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { named, PACKAGE } from "./scopes.ts";
import {
  declareFields,
  declareRequirements,
  declareTypeParameters,
  entriesOf,
  lowerType,
  resultOf,
  simpleName,
} from "./types.ts";

function describe(open: Open, node: Syntax, end: number, out: Lowering): void {
  const { definition } = open;
  definition.visibility = /^\p{Lu}/u.test(definition.name) ? "public" : "internal";
  if (definition.visibility === "public" && out.home === PACKAGE) definition.exported = true;
  out.sign(open, node, end);
}

/** All types are lowered before any name is declared: in `func(url *url.URL)` the second `url` is the package. */
function lowerFunction(open: Open, node: Syntax, out: Lowering, receiver?: string): Ref {
  out.inside(open, () => {
    declareTypeParameters(node, out);
    const result = node.field("result");
    const parameters = entriesOf(node.field("parameters"), out);
    const results = result?.kind === "parameter_list" ? entriesOf(result, out) : [];
    if (result) open.definition.returns = resultOf(node, out);
    if (receiver) out.bind(out.scope, { name: receiver, type: out.self });
    for (const { name, type, isRest } of parameters) out.parameter(name, isRest ? { type, rest: true } : { type });
    for (const { name, type, isRest } of [...parameters, ...results])
      if (name) out.bind(out.scope, { name, type: isRest ? out.libraryType("@slice", type) : type });
    out.visitChildren(node.field("body"));
    if (open.results.length) open.definition.results = open.results;
  });
  return open.ref;
}

/** `var handle = func() {…}` at the top of a file is as good as a declaration. */
export function declareFunctionVariable(at: Syntax, literal: Syntax, out: Lowering): Ref {
  const open = out.define("function", literal, { name: at.text, at });
  describe(open, at, literal.field("body")?.start ?? literal.end, out);
  out.bind(out.home, { name: at.text, value: open.ref });
  return lowerFunction(open, literal, out);
}

function declareFunction(kind: "function" | "method", node: Syntax, out: Lowering, receiver?: Receiver): Ref {
  const at = node.field("name");
  if (!at) return UNKNOWN;
  const open = out.define(kind, node, { name: at.text, at, qualifier: receiver?.typeName });
  describe(open, node, node.field("body")?.start ?? node.end, out);
  out.bind(out.home, { name: at.text, role: "function", value: open.ref });
  return lowerFunction(open, node, out, receiver?.name);
}

interface Receiver {
  name: string | undefined;
  typeName: string;
}

const lowerMethod: Handler = (node, out) => {
  const receiver = node.field("receiver")?.children[0];
  const type = receiver?.field("type");
  const typeName = simpleName(type);
  const target = named(typeName, out);
  const extension = out.extend(node, target, typeName);
  out.inside(extension, () => {
    const parameters = /\[(.*)\]/s.exec(type?.text ?? "")?.[1]?.match(/[^\s,]+/g) ?? [];
    parameters.forEach((name, position) => {
      out.typeParameter(name, out.member(out.type(target), constraintAt(position)));
    });
    extension.self = out.type(target, extension.definition.typeParameters);
    declareFunction("method", node, out, { name: receiver?.field("name")?.text, typeName });
  });
  return UNKNOWN;
};

/** A receiver names its type's parameters anew, without their constraints. It finds those as members of the type. */
const constraintAt = (position: number): string => `@constraint${position}`;

function declareUnderlying(type: Syntax | undefined, out: Lowering): void {
  if (type?.kind === "struct_type") declareFields(type, out);
  else if (type?.kind === "interface_type") declareRequirements(type, out);
  else out.bind(out.home, { name: type?.kind === "function_type" ? CALL : DEREF, type: lowerType(type, out) });
}

const lowerNamedType: Handler = (node, out) => {
  const [at, type] = [node.field("name"), node.field("type")];
  if (!at) return UNKNOWN;
  const open = out.define("class", node, { name: at.text, at });
  const hasBody = type?.kind === "struct_type" || type?.kind === "interface_type";
  describe(open, node, hasBody ? type.start + type.text.indexOf("{") : node.end, out);
  open.definition.signature = `type ${open.definition.signature}`;
  if (type?.kind === "interface_type") open.definition.role = "interface";
  out.bind(out.home, { name: at.text, role: "class", value: open.ref });
  out.inside(open, () => {
    declareTypeParameters(node, out);
    open.definition.typeParameters?.forEach((parameter, position) => {
      const expression = out.expression(parameter);
      if (expression[0] === "typeParameter") out.bind(out.home, { name: constraintAt(position), type: expression[1] });
    });
    declareUnderlying(type, out);
  });
  return UNKNOWN;
};

export const DECLARATIONS: Handlers = {
  function_declaration: (node, out) => declareFunction("function", node, out),
  method_declaration: lowerMethod,
  method_elem: (node, out) => declareFunction("method", node, out),
  func_literal: (node, out) => lowerFunction(out.define("function", node), node, out),
  type_spec: lowerNamedType,

  type_alias(node, out) {
    const open = out.define("alias", node, { name: node.field("name")?.text });
    out.inside(open, () => {
      declareTypeParameters(node, out);
      open.definition.returns = lowerType(node.field("type"), out);
    });
    out.bind(out.home, { name: open.definition.name, role: "type", value: open.ref });
    return UNKNOWN;
  },
};
