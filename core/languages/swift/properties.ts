// Variables and properties. One with accessors or observers is a node, since it holds code.
import { type Parameter, type Ref, UNKNOWN } from "../facts.ts";
import { type Handler, type Handlers, type Lowering, perFile } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { expectType } from "./calls.ts";
import { bindDeclared, declareLocal, FILE, isInType, nameOf } from "./context.ts";
import { lowerCode, withinCode } from "./functions.ts";
import { describe, lowerAttribute, type Modifiers, modifiersOf } from "./modifiers.ts";
import { bindPattern } from "./patterns.ts";
import { typeIn } from "./types.ts";

interface Variable {
  pattern: Syntax;
  annotation?: Syntax;
  initial?: Syntax;
  accessors?: Syntax;
}

const ACCESSORS = new Set(["computed_property", "willset_didset_block", "protocol_property_requirements"]);

/** By the scope of each type's members, the parameters that a memberwise initialiser would have. */
export const storedProperties = perFile(() => new Map<number, Parameter[]>());

function variablesOf({ tokens }: Syntax): Variable[] {
  const variables: Variable[] = [];
  tokens.forEach((token, at) => {
    const last = variables.at(-1);
    if (token.kind === "pattern") variables.push({ pattern: token });
    else if (last && token.kind === "type_annotation") last.annotation = token;
    else if (last && token.kind === "=") last.initial = tokens[at + 1];
    else if (last && ACCESSORS.has(token.kind)) last.accessors = token;
  });
  return variables;
}

/** Returns the getter, if there is one. */
function lowerAccessors(
  node: Syntax,
  { pattern, accessors }: Variable,
  type: Ref,
  modifiers: Modifiers,
  out: Lowering,
): Ref {
  if (!accessors) return UNKNOWN;
  const at = pattern.child("simple_identifier") ?? pattern;
  const open = out.define(isInType(out) ? "method" : "function", node, { name: nameOf(at), at });
  describe(open, modifiers, accessors.start, out);
  const isObserved = accessors.kind === "willset_didset_block";
  if (!isObserved) open.definition.role = "getter";
  open.definition.returns = type;
  withinCode(open, modifiers, out, () => lowerCode(accessors, type, out));
  return isObserved ? UNKNOWN : open.ref;
}

/** `@Environment(Store.self) var store` has the type that its wrapper is given. */
function wrappedType({ attributes }: Modifiers, out: Lowering): Ref {
  const [, name] = attributes.map(({ text }) => /^@\w+\(([A-Z][\w.]*)\.self\)$/.exec(text)).find(Boolean) ?? [];
  const [first, ...rest] = name?.split(".") ?? [];
  return first ? out.type(out.members(out.lookup(first), rest)) : UNKNOWN;
}

/** A wrapped property is stored as `_name`, and `$name` is what its wrapper projects. */
function declareWrapper(name: string, type: Ref, { attributes: [first], isStatic }: Modifiers, out: Lowering): void {
  const wrapper = /^@([A-Z]\w*)/.exec(first?.text ?? "")?.[1];
  if (!wrapper || isStatic || !isInType(out)) return;
  const storage = out.type(out.lookup(wrapper), [type]);
  out.bind(out.home, { name: `_${name}`, value: storage });
  out.bind(out.home, { name: `$${name}`, value: out.known(storage, "projectedValue") });
}

/** An attribute with arguments calls its wrapper's initialiser, which gets the property's initial value first. */
function callWrapper(attribute: Syntax, initial: Ref | undefined, out: Lowering): void {
  const written = out.expression(lowerAttribute(attribute, out));
  if (written[0] !== "call") return;
  const [, wrapper, args, { names = [] } = {}] = written;
  const given = initial === undefined ? args : [initial, ...args];
  const type = out.add(["qualifier", wrapper]);
  const call = out.result(type, given, { names: initial === undefined ? names : ["wrappedValue", ...names] });
  for (const [position, arg] of given.entries()) out.expect(arg, () => out.add(["expected", call, position]));
  out.site("implicit", call, attribute.line);
}

function noteStored(
  name: string,
  type: Ref,
  { annotation, initial }: Variable,
  modifiers: Modifiers,
  out: Lowering,
): void {
  const hasDefault = initial || modifiers.attributes.length || /[?!]$/.test(annotation?.text ?? "");
  storedProperties(out)
    .get(out.home)
    ?.push({
      name,
      type,
      ...(hasDefault && { optional: true }),
      ...(annotation?.text.includes("->") && { takesBlock: true }),
    });
}

function lowerVariable(node: Syntax, variable: Variable, modifiers: Modifiers, out: Lowering): void {
  const { isStatic, isPrivate } = modifiers;
  const declared = typeIn(variable.annotation, out);
  const value = out.visit(variable.initial);
  expectType(value, declared, out);
  if (declared && variable.initial) out.handOn("table", variable.initial, value);
  if (!variable.accessors)
    for (const attribute of modifiers.attributes) callWrapper(attribute, variable.initial && value, out);
  const whole = declared || value || wrappedType(modifiers, out);
  const getter = lowerAccessors(node, variable, whole, modifiers, out);
  const declareMember = (name: string, known: Ref): void => {
    const type = known || out.fresh(["unknown"]);
    bindDeclared({ name, type, ...(getter && { value: getter }), ...(isStatic && { static: true }) }, isPrivate, out);
    declareWrapper(name, type, modifiers, out);
    if (!getter && !isStatic) noteStored(name, type, variable, modifiers, out);
  };
  const isLocal = !isInType(out) && out.home !== FILE;
  const declare = isLocal ? (name: string, type: Ref): void => declareLocal(name, type, out) : declareMember;
  bindPattern(variable.pattern.tokens, whole, true, declare, out);
}

const lowerVariables: Handler = (node, out) => {
  const modifiers = modifiersOf(node, out);
  const variables = variablesOf(node);
  for (const variable of variables) {
    // In `var a, b: T` both have the type.
    if (!variable.initial) variable.annotation ??= variables.at(-1)?.annotation;
    const lower = (): void => lowerVariable(node, variable, modifiers, out);
    if (modifiers.isStatic) {
      const scope = out.newScope(out.scope);
      out.open(out.add(["classOf", out.self]), scope);
      out.block(lower, scope, out.home);
    } else lower();
  }
  return UNKNOWN;
};

export const PROPERTIES: Handlers = {
  property_declaration: lowerVariables,
  protocol_property_declaration: lowerVariables,
};
