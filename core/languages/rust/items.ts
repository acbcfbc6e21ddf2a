// Functions, structs, enums, traits and constants.
import { type Definition, NEW, type Parameter, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { attributeMatching, decoratorsOf, withoutAttributes } from "./attributes.ts";
import { declareLocal, fieldKey, traitMethodKey, variantFieldKey } from "./locals.ts";
import { bindItem, isPublic, lowerItems } from "./modules.ts";
import { pathValue, segmentsOf } from "./paths.ts";
import { bindPattern } from "./patterns.ts";
import { declareTypeParameters, defineAlias, lowerBounds, lowerType, simpleName } from "./types.ts";

/** What an `impl` block says of the methods in it. */
export interface Implementation {
  type: Syntax | undefined;
  trait: Syntax | undefined;
}

const nameOf = (item: Syntax): string => segmentsOf(item.field("name")?.text ?? "")[0] ?? "";

function visibilityOf(item: Syntax): Definition["visibility"] {
  if (!isPublic(item)) return "private";
  return item.child("visibility_modifier")?.text === "pub" ? "public" : "internal";
}

function describe(open: Open, item: Syntax, out: Lowering): void {
  const { definition } = open;
  const body = item.field("body");
  definition.visibility = visibilityOf(item);
  definition.decorators = decoratorsOf(item, out);
  if (definition.visibility === "public" && definition.kind !== "method") definition.exported = true;
  out.sign(open, item, body && body.kind !== "ordered_field_declaration_list" ? body.start : item.end);
}

/** Returns whether one of them is the receiver. */
function declareParameters(item: Syntax, out: Lowering): boolean {
  let hasReceiver = false;
  for (const parameter of withoutAttributes(item.field("parameters")?.children ?? [])) {
    const pattern = parameter.field("pattern");
    const type = lowerType(pattern ? parameter.field("type") : parameter, out);
    if (parameter.kind === "self_parameter" || pattern?.kind === "self") {
      hasReceiver = true;
      declareLocal("self", type || out.self, out);
    } else {
      out.parameter(pattern?.text ?? "", { type: type || out.add(["unknown"]) });
      bindPattern(pattern, type, out);
    }
  }
  return hasReceiver;
}

export function lowerFunction(item: Syntax, out: Lowering, { type, trait }: Partial<Implementation> = {}): Ref {
  const [name, holder] = [nameOf(item), out.enclosing?.definition];
  const isMethod = holder?.members === out.home && holder.kind !== "object";
  const overload = type && `(${[type, trait].flatMap((it) => it?.text.replace(/\s/g, "") ?? []).join(":")})`;
  const header = { name, at: item.field("name"), qualifier: simpleName(type), overload };
  const open = out.define(isMethod ? "method" : "function", item, header);
  const { definition } = open;
  describe(open, item, out);
  if (trait || (isMethod && holder.role === "interface")) definition.visibility = holder?.visibility ?? "public";
  if (item.child("function_modifiers")?.text.includes("async")) definition.async = true;
  bindItem(item, { name, role: "function", value: open.ref }, out);
  if (trait) bindItem(item, { name: traitMethodKey(simpleName(trait), name), role: "function", value: open.ref }, out);
  out.inside(open, () => {
    declareTypeParameters(item, out);
    if (!declareParameters(item, out) && isMethod) definition.role = "static";
    const returns = lowerType(item.field("return_type"), out);
    if (returns) definition.returns = returns;
    const body = item.field("body");
    const result = out.visit(body);
    out.expect(result, () => returns);
    if (returns && result) definition.results = [result];
    if (body && returns) out.handOn("returned", body.children.at(-1) ?? body, result);
  });
  return UNKNOWN;
}

/** Named fields, or fields by position. */
function declareFields(list: Syntax | undefined, keyOf: (field: string) => string, out: Lowering): Parameter[] {
  const fields =
    list?.kind === "field_declaration_list"
      ? list.childrenOf("field_declaration").map((field) => [nameOf(field), field.field("type")] as const)
      : (list?.fields("type") ?? []).map((type, position) => [String(position), type] as const);
  return fields.map(([name, written]) => {
    const type = lowerType(written, out);
    out.bind(out.home, { name: keyOf(name), type });
    return { name, type };
  });
}

/** A variant is no node. Called, it makes a value of the enum; so does its bare name. */
function declareVariants(list: Syntax | undefined, owner: Open, out: Lowering): void {
  for (const variant of list?.childrenOf("enum_variant") ?? []) {
    const [name, body] = [nameOf(variant), variant.field("body")];
    const instance = out.type(owner.ref);
    declareFields(body, (field) => variantFieldKey(name, field), out);
    const alias = body && defineAlias(variant, name, () => instance, out);
    if (alias) alias.definition.role = "constructor";
    out.bind(out.home, alias ? { name, role: "class", value: alias.ref } : { name, type: instance });
  }
}

/** What the other common derives supply, every type is taken to have. See `std.prelude` in `library.ts`. */
const DERIVED_PARSER = /^derive\b[\s\S]*?\b((?:\w+::)?(?:Parser|StructOpt))\b/;

const defineType =
  (declareMembers: (item: Syntax, open: Open, out: Lowering) => unknown): Handler =>
  (item, out) => {
    const open = out.define("class", item, { name: nameOf(item), at: item.field("name") });
    describe(open, item, out);
    const parser = attributeMatching(item, DERIVED_PARSER);
    if (parser) open.definition.bases = [out.type(pathValue(segmentsOf(parser), out))];
    bindItem(item, { name: open.definition.name, role: "class", value: open.ref }, out);
    out.inside(open, () => {
      declareTypeParameters(item, out);
      declareMembers(item, open, out);
    });
    return UNKNOWN;
  };

const lowerStruct = defineType((item, { definition }, out) => {
  const parameters = declareFields(item.field("body"), fieldKey, out);
  if (!definition.typeParameters) return;
  const constructing = out.define("method", item);
  constructing.definition.parameters = parameters;
  out.bind(out.home, { name: NEW, role: "function", value: constructing.ref });
});

const lowerConstant: Handler = (item, out) => {
  const [written, initializer] = [item.field("type"), item.field("value")];
  const [type, value] = [lowerType(written, out), out.visit(initializer)];
  out.expect(value, () => type);
  const saysMore = written?.kind === "function_type" || out.isText(value, "str");
  bindItem(item, { name: nameOf(item), type: (saysMore && value) || type }, out);
  return UNKNOWN;
};

/** An associated type that is only declared stands for its bounds. */
const lowerAlias: Handler = (item, out) => {
  const lowerTarget = (): Ref => {
    declareTypeParameters(item, out);
    return lowerType(item.field("type"), out) || out.either(lowerBounds(item.field("bounds")?.children ?? [], out));
  };
  const { ref, definition } = defineAlias(item, nameOf(item), lowerTarget, out);
  bindItem(item, { name: definition.name, role: "type", value: ref }, out);
  return UNKNOWN;
};

export const ITEMS: Handlers = {
  function_item: (item, out) => lowerFunction(item, out),
  function_signature_item: (item, out) => lowerFunction(item, out),
  struct_item: lowerStruct,
  union_item: lowerStruct,
  enum_item: defineType((item, open, out) => declareVariants(item.field("body"), open, out)),
  const_item: lowerConstant,
  static_item: lowerConstant,
  type_item: lowerAlias,
  associated_type: lowerAlias,

  trait_item: defineType((item, { definition }, out) => {
    definition.role = "interface";
    definition.bases = lowerBounds(item.field("bounds")?.children ?? [], out);
    lowerItems(item.field("body"), out);
  }),
};
