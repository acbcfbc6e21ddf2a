// `impl` blocks, as extensions of their type.
import { AWAIT, DEREF, INDEX, providerKey, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { withoutAttributes } from "./attributes.ts";
import { lowerFunction } from "./items.ts";
import { argumentNodes, declareTypeParameters, lowerType, simpleName, typeParametersOf } from "./types.ts";

/** The standard traits whose associated type says what a use of the value yields. */
const PROTOCOLS = new Map([
  ["Deref", { associated: "Target", member: DEREF }],
  ["Index", { associated: "Output", member: INDEX }],
  ["Future", { associated: "Output", member: AWAIT }],
]);

/** Bounds that types meet without any `impl` in the repository. */
const WIDE_BOUND = /^(?:|Send|Sync|Sized|Copy|Clone|Debug|Display|ToString|AsRef|Into|Any|Serialize)$/;

const associatedType = (block: Syntax, name: string): Syntax | undefined =>
  block
    .field("body")
    ?.children.find((item) => item.kind === "type_item" && item.field("name")?.text === name)
    ?.field("type");

function implementTrait(block: Syntax, trait: Syntax, { definition }: Open, out: Lowering): void {
  const name = simpleName(trait);
  const protocol = PROTOCOLS.get(name);
  const base = lowerType(trait, out);
  const written = out.expression(base);
  const item = /^(?:Into)?Iterator$/.test(name) ? lowerType(associatedType(block, "Item"), out) : UNKNOWN;
  definition.bases = [item && written[0] === "type" ? out.type(written[1], [item]) : base];
  if (protocol)
    out.bind(out.home, { name: protocol.member, type: lowerType(associatedType(block, protocol.associated), out) });
}

/** `impl<T: Read> Extra for T` adds to whatever implements `Read`, and so to that trait. */
function extendedType(block: Syntax): Syntax | undefined {
  const type = block.field("type");
  const blanket = typeParametersOf(block).find(({ name }) => name === simpleName(type));
  const trait = simpleName(block.field("trait"));
  return blanket ? blanket.bounds.find((it) => !WIDE_BOUND.test(simpleName(it)) && simpleName(it) !== trait) : type;
}

/** The linker pairs an extension's type parameters with its target's arguments by position. */
function parametersInOrder(type: Syntax | undefined, out: Lowering): Ref[] {
  const bare = type?.kind === "reference_type" ? type.field("type") : type;
  return argumentNodes(bare).map(({ text }) => out.declaration(out.scope, text)?.value ?? UNKNOWN);
}

/** Also the name that an import or alias of this file has renamed. */
function announce(typeName: string, out: Lowering): void {
  const value = out.declaration(out.scopeOf(typeName) ?? 0, typeName)?.value ?? UNKNOWN;
  const aliased = out.expression(out.definitionAt(value)?.returns ?? UNKNOWN);
  const original = out.expression(aliased[0] === "type" ? aliased[1] : value);
  const names = original[0] === "member" || original[0] === "name" ? [typeName, original[2]] : [typeName];
  for (const name of names) out.provide(providerKey.extension(out.family, name));
}

export const lowerImpl: Handler = (block, out) => {
  const [type, trait, extended] = [block.field("type"), block.field("trait"), extendedType(block)];
  const open = out.extend(block, UNKNOWN);
  // Without a narrower bound, `impl<T> Extra for T` adds to every type. One for `&T` only forwards.
  const isUniversal = !extended && type?.kind === "type_identifier";
  announce(isUniversal ? "prelude" : simpleName(extended), out);
  out.inside(open, () => {
    declareTypeParameters(block, out);
    open.self = lowerType(type, out);
    open.definition.target = isUniversal ? out.libraryType("std.prelude") : lowerType(extended, out);
    open.definition.typeParameters = parametersInOrder(extended, out);
    if (trait) implementTrait(block, trait, open, out);
    for (const item of withoutAttributes(block.field("body")?.children ?? [])) {
      if (item.kind === "function_item") out.nested(item, () => lowerFunction(item, out, { type, trait }));
      else out.visit(item);
    }
  });
  return UNKNOWN;
};
