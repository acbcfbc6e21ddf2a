// Functions, methods, closures and arrow functions.
import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerArguments } from "./arguments.ts";
import { declareTemplates, documentedType, type Tag, tagsBefore } from "./docblocks.ts";
import { namesOf } from "./names.ts";
import { typeOf } from "./types.ts";

/** Records the attributes and the signature, which starts after them. */
export function describe(open: Open, node: Syntax, out: Lowering): void {
  const list = node.child("attribute_list");
  const decorators = list?.children
    .flatMap((group) => group.children)
    .map((attribute) => {
      const { args, names } = lowerArguments(attribute.field("parameters"), out);
      return out.result(namesOf(out).class(attribute.children[0]?.text ?? ""), args, { names });
    });
  if (decorators) open.definition.decorators = decorators;
  out.sign(open, (list && node.tokens[1]) ?? node, node.field("body")?.start ?? node.end);
}

function declareParameter(node: Syntax, tags: Tag[], out: Lowering): void {
  const name = node.field("name")?.text.replace(/^&\s*/, "") ?? "";
  const type = typeOf(node.field("type")?.text, documentedType(tags, "param", name), out);
  if (node.kind === "variadic_parameter") {
    out.declare(name, { value: out.libraryType("list", out.parameter(name, { type, rest: true })) });
    return;
  }
  const fallback = node.field("default_value");
  const value = out.parameter(name, fallback ? { type, optional: true, default: out.visit(fallback) } : { type });
  out.declare(name, { value });
  const members = node.kind === "property_promotion_parameter" ? out.nearest("class")?.definition.members : undefined;
  if (members !== undefined)
    out.bind(members, { name, type: out.first([typeOf("", documentedType(tagsBefore(node), "var"), out), type]) });
}

/** Eloquent's builders and relations are generic in their model, which a declared type cannot say. */
function lacksModel(declared: Ref, out: Lowering): boolean {
  const type = out.expression(declared);
  const target = out.expression(type[0] === "type" && !type[2].length ? type[1] : UNKNOWN);
  const namespace = out.expression(target[0] === "member" ? target[1] : UNKNOWN);
  const name = namespace[0] === "namespace" ? `${namespace[1]}.${target[2]}` : "";
  return /^Illuminate\.Database\.Eloquent\.(?:Builder|Relations)\b/.test(name);
}

function resultOf({ results, yields }: Open, declared: Ref, out: Lowering): Ref {
  if (yields.length) {
    const yielded = out.either(yields);
    return (!yielded && declared) || out.libraryType("Generator", UNKNOWN, yielded);
  }
  if (lacksModel(declared, out)) return out.first([out.either(results), declared]);
  return declared || out.either(results);
}

export function lowerBody(open: Open, node: Syntax, out: Lowering, captured: [string, Ref][] = []): void {
  const tags = tagsBefore(node);
  describe(open, node, out);
  const fill = (): void => {
    declareTemplates(tags, out);
    for (const [name, value] of captured) out.declare(name, { value });
    for (const parameter of node.field("parameters")?.children ?? []) declareParameter(parameter, tags, out);
    const declared = typeOf(node.field("return_type")?.text, documentedType(tags, "return"), out);
    open.results.push(out.visit(node.field("body")));
    const returns = resultOf(open, declared, out);
    if (returns) open.definition.returns = returns;
  };
  // An arrow function sees the variables around it, and a method only its class's type parameters.
  if (node.kind === "arrow_function" || open.definition.kind === "method") out.inside(open, fill);
  else out.block(() => out.inside(open, fill), out.newScope());
}

/** A variable captured by reference may be assigned after the closure is made, as a recursive closure's is. */
function capture(variable: Syntax, out: Lowering): [string, Ref] {
  const name = variable.text.replace(/^&\s*/, "");
  if (name === variable.text) return [name, out.visit(variable)];
  if (out.scopeOf(name) === undefined) out.declare(name, {});
  return [name, out.lookup(name)];
}

/** A closure that is assigned to a variable is a function of that name. */
export function lowerClosure(node: Syntax, out: Lowering, at?: Syntax): Ref {
  const captured = node.child("anonymous_function_use_clause")?.children.map((it) => capture(it, out));
  const open = out.define("function", node, { name: at?.text.slice(1), at });
  lowerBody(open, node, out, captured);
  return open.ref;
}

export const FUNCTIONS: Handlers = {
  anonymous_function: (node, out) => lowerClosure(node, out),
  arrow_function: (node, out) => lowerClosure(node, out),

  function_definition(node, out) {
    const at = node.field("name");
    const open = out.define("function", node, { name: at?.text, at });
    open.definition.visibility = "public";
    open.definition.exported = true;
    namesOf(out).define({ name: open.definition.name, role: "function", value: open.ref });
    lowerBody(open, node, out);
    return UNKNOWN;
  },

  yield_expression(node, out) {
    const values = node.children.flatMap((it) => (it.kind === "array_element_initializer" ? it.children : it));
    const last = values.map((it) => out.visit(it)).at(-1) ?? UNKNOWN;
    out.enclosing?.yields.push(/^yield\s+from\b/i.test(node.text) ? out.member(last, EACH) : last);
    return UNKNOWN;
  },
};
