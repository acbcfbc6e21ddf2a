import { INDEX, NEW, NULL_TYPE, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { declareParameters, lowerAnonymousClass, superclassOf } from "./declarations.ts";
import { arrayOf, classNamed, dimensionsOf, lowerType, nameOrPackage, simpleName, typeArguments } from "./types.ts";

const STRING = "java.lang.String";
const COMPARISONS = new Set(["==", "!=", "<", ">", "<=", ">=", "&&", "||"]);

const lowerArguments = (node: Syntax, out: Lowering): Ref[] =>
  node.child("argument_list")?.children.map((arg) => out.visit(arg)) ?? [];

function superOf(out: Lowering): Ref {
  const owner = out.nearest("class");
  return owner ? out.add(["super", owner.index]) : UNKNOWN;
}

/** The instance of an enclosing class, as in `Outer.this`. */
function outerSelf(name: string, out: Lowering): Ref {
  let open = out.enclosing;
  while (open && !(open.definition.kind === "class" && open.definition.name === name)) open = open.outer;
  return open?.self ?? UNKNOWN;
}

const invocation: Handler = (node, out) => {
  const at = node.field("name");
  if (!at) return UNKNOWN;
  const object = node.field("object");
  const receiver = out.visit(object);
  const callee = object ? out.member(receiver, at.text) : out.lookupAbove(at.text);
  const types = typeArguments(node, out);
  const call = out.call(callee, lowerArguments(node, out), {
    name: at.text,
    line: at.line,
    types: types.length ? types : undefined,
  });
  // A Kotlin class declares only the property that its getter stands for.
  const property = /^get([A-Z])(\w*)$/.exec(at.text);
  return property ? out.first([call, out.known(receiver, `${property[1]?.toLowerCase()}${property[2]}`)]) : call;
};

const creation: Handler = (node, out) => {
  const type = node.field("type");
  if (!type) return UNKNOWN;
  const outer = node.text.startsWith("new") && !/^new\w/.test(node.text) ? undefined : node.children[0];
  const name = simpleName(type).replace(/.*\./, "");
  const target = outer ? out.member(out.add(["classOf", out.visit(outer)]), name) : classNamed(type, out);
  const types = typeArguments(type, out);
  const created = out.call(target, lowerArguments(node, out), {
    name,
    line: type.line,
    isNew: true,
    types: types.length ? types : undefined,
  });
  const body = node.child("class_body");
  return body ? lowerAnonymousClass(type, `${name}$anonymous`, out.type(target, types), body, out) : created;
};

const binary: Handler = (node, out) => {
  const [leftNode, rightNode] = node.children;
  const operator = node.field("operator")?.kind ?? "";
  const left = out.visit(leftNode);
  const right = out.visit(rightNode);
  if (COMPARISONS.has(operator)) return out.literal("boolean");
  if (operator !== "+")
    return operator.startsWith(">>") || operator === "<<" ? left : left && right && out.either([left, right]);
  return out.isText(left, STRING) || out.isText(right, STRING)
    ? out.text(STRING, [left, right])
    : left && right && out.either([left, right]);
};

function declarePattern(pattern: Syntax, out: Lowering): Ref {
  for (const part of pattern.child("record_pattern_body")?.children ?? [])
    out.nested(part, () => declarePattern(part, out));
  const [type, name] = pattern.children.slice(-2);
  if (name?.kind === "identifier") out.declare(name.text, { type: lowerType(type, out) });
  return UNKNOWN;
}

const literal =
  (type: string, withSuffix = type): Handler =>
  (node, out) =>
    out.literal(/[lLfF]$/.test(node.text) && !/^0x.*f$/i.test(node.text) ? withSuffix : type, node.text);

const inner: Handler = (node, out) => out.visit(node.children[0]);
const elements: Handler = (node, out) =>
  out.collection(
    "array",
    node.children.map((item) => out.visit(item)),
  );

export const EXPRESSIONS: Handlers = {
  method_invocation: invocation,
  object_creation_expression: creation,
  binary_expression: binary,
  parenthesized_expression: inner,
  update_expression: inner,
  unary_expression: inner,
  array_initializer: elements,
  element_value_array_initializer: elements,
  type_pattern: declarePattern,
  record_pattern: declarePattern,
  identifier: (node, out) => nameOrPackage(node.text, out),
  this: (_, out) => out.self,
  super: (_, out) => superOf(out),
  true: literal("boolean"),
  false: literal("boolean"),
  character_literal: literal("char"),
  decimal_integer_literal: literal("int", "long"),
  hex_integer_literal: literal("int", "long"),
  octal_integer_literal: literal("int", "long"),
  binary_integer_literal: literal("int", "long"),
  decimal_floating_point_literal: literal("double", "float"),
  null_literal: (_, out) => out.literal(NULL_TYPE),
  string_literal: (node, out) => out.literal(STRING, node.text.replace(/^"""|"""$|^"|"$/g, "")),
  class_literal: (node, out) => out.libraryType("java.lang.Class", lowerType(node.children[0], out)),

  field_access(node, out) {
    const [object] = node.children;
    const name = node.children.at(-1)?.text ?? "";
    return name === "this" ? outerSelf(object?.text ?? "", out) : out.member(out.visit(object), name);
  },

  array_access(node, out) {
    const [array = UNKNOWN] = node.children.map((part) => out.visit(part));
    return out.member(array, INDEX);
  },

  array_creation_expression(node, out) {
    const sizes = node.childrenOf("dimensions_expr");
    for (const part of [...sizes, node.child("array_initializer")]) out.visit(part);
    return arrayOf(lowerType(node.field("type"), out), sizes.length + dimensionsOf(node.child("dimensions")), out);
  },

  cast_expression(node, out) {
    const type = lowerType(node.children[0], out);
    out.expect(out.visit(node.children.at(-1)), () => type);
    return type;
  },

  assignment_expression(node, out) {
    const [target = UNKNOWN, value = UNKNOWN] = node.children.map((side) => out.visit(side));
    out.expect(value, () => target);
    return target;
  },

  ternary_expression(node, out) {
    const [, whenTrue = UNKNOWN, whenFalse = UNKNOWN] = node.children.map((part) => out.visit(part));
    return out.either([whenTrue, whenFalse]);
  },

  instanceof_expression(node, out) {
    out.visit(node.children[0]);
    out.visit(node.field("pattern"));
    const name = node.field("name");
    if (name) out.declare(name.text, { type: lowerType(node.field("right"), out) });
    return out.literal("boolean");
  },

  lambda_expression(node, out) {
    const [parameters, body] = node.children;
    const open = out.define("function", node);
    open.definition.parameters = [];
    out.inside(open, () => {
      if (parameters?.kind === "identifier") out.declare(parameters.text, { value: out.parameter(parameters.text) });
      else declareParameters(parameters, out);
      open.definition.returns = out.either([out.visit(body), ...open.results]);
    });
    return open.ref;
  },

  method_reference(node, out) {
    const [object] = node.children;
    if (!object) return UNKNOWN;
    const holder =
      object.kind.endsWith("type") || object.kind.endsWith("type_identifier")
        ? lowerType(object, out)
        : out.visit(object);
    const name = node.text.slice(node.text.search(/[\p{L}\p{N}_$]*$/u));
    const reference = holder && out.add(["callable", out.member(holder, name === "new" ? NEW : name)]);
    out.handOn("callback", node, reference);
    // Wrapped, so that as an argument it is not handed on a second time.
    return name === "new" ? holder : reference && out.fresh(["first", [reference]]);
  },

  explicit_constructor_invocation(node, out) {
    const at = node.field("constructor");
    const owner = out.nearest("class");
    const target = owner && (at?.kind === "this" ? owner.ref : superclassOf(owner, out));
    out.call(target ?? UNKNOWN, lowerArguments(node, out), {
      name: at?.text ?? "",
      line: (at ?? node).line,
      isNew: true,
    });
    return UNKNOWN;
  },
};
