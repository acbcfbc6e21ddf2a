// Properties and local variables.
import { extensionName, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerBody, receive } from "./functions.ts";
import { describe, lowerAnnotations } from "./modifiers.ts";
import { declareVariable, startScope } from "./names.ts";
import { declaredType, declareTypeParameters, isType, lowerType, nameOf } from "./types.ts";

export const isAccessor = ({ kind }: Syntax): boolean => kind === "getter" || kind === "setter";

const variableOf = (node: Syntax): Syntax | undefined =>
  node.children.find(({ kind }) => kind.endsWith("variable_declaration"));

/** The type of a variable, from its declaration, its initial value or its delegate. */
function lowerInitial(node: Syntax, variable: Syntax, out: Lowering): Ref {
  const declared = declaredType(variable, out);
  const initial = node.children.find(
    (it) => it.start >= variable.end && !isAccessor(it) && it.kind !== "type_constraints",
  );
  if (initial?.kind === "property_delegate") {
    const delegate = out.visit(initial.children[0]);
    const got = out.result(out.known(delegate, "getValue"), [UNKNOWN, UNKNOWN]);
    return declared || out.first([got, out.known(delegate, "value")]);
  }
  const value = out.visit(initial);
  out.expect(value, () => declared);
  // A `val` that is given a function holds that function for good.
  const isFixed = initial?.text.includes("::") && node.child("binding_pattern_kind")?.text === "val";
  return isFixed && out.definitionAt(declared) ? out.first([value, declared]) : declared || value;
}

export function lowerLocal(node: Syntax, out: Lowering): Ref {
  const variable = variableOf(node);
  if (!variable) return out.visitChildren(node);
  const type = lowerInitial(node, variable, out);
  startScope(out);
  if (variable.kind === "variable_declaration")
    out.bind(out.home, { name: nameOf(variable.child("simple_identifier")), type });
  else declareVariable(variable, type, out);
  return UNKNOWN;
}

function lowerAccessor(accessor: Syntax, type: Ref, out: Lowering): Ref {
  return out.block(() => {
    const parameter = accessor.child("parameter_with_optional_type")?.child("simple_identifier");
    for (const name of parameter ? ["field", nameOf(parameter)] : ["field"]) out.bind(out.home, { name, type });
    const value = lowerBody(accessor.child("function_body"), out);
    return accessor.kind === "getter" ? value : UNKNOWN;
  });
}

/**
 * A member or top-level property, which is a node only when an accessor has code. An initial value is lowered in
 * `initialScope`, where a class's constructor parameters are.
 */
function lowerProperty(node: Syntax, following: Syntax[], initialScope: number, out: Lowering): Ref {
  const variable = variableOf(node);
  const at = variable?.child("simple_identifier");
  if (!variable || !at) return out.visitChildren(node);
  const [name, receiver] = [nameOf(at), node.children.find((it) => isType(it) && it.start < at.start)];
  const accessors = [...node.children.filter(isAccessor), ...following].filter((it) => it.child("function_body"));
  const initial = (): Ref => out.block(() => lowerInitial(node, variable, out), initialScope);
  if (!accessors.length && !receiver) {
    out.bind(out.home, { name, type: initial(), decorators: lowerAnnotations(node, out) });
    return UNKNOWN;
  }

  const written = receiver ? UNKNOWN : initial();
  const header = { name, at, isNode: accessors.length > 0, overload: receiver && `(${receiver.text})` };
  const open = out.define(out.enclosing ? "method" : "function", node, header);
  const { definition } = open;
  describe(open, node, node.children.find(isAccessor), out);
  definition.role = "getter";
  definition.endLine = following.at(-1)?.endLine ?? node.endLine;
  out.inside(open, () => {
    declareTypeParameters(node, out);
    if (receiver) receive(open, lowerType(receiver, out), out);
    const type = receiver ? lowerInitial(node, variable, out) : written;
    const results = accessors.map((accessor) => lowerAccessor(accessor, type, out));
    definition.returns = type || out.either(results);
  });
  const type = definition.returns || out.fresh(["unknown"]);
  out.bind(out.home, { name: receiver ? extensionName(name) : name, type, value: open.ref });
  return UNKNOWN;
}

/** Lowers the declarations of a file or class. The grammar puts most accessors after their property, not in it. */
export function lowerDeclarations(nodes: Syntax[], initialScope: number, out: Lowering): Ref {
  nodes.forEach((node, at) => {
    if (node.kind === "property_declaration") {
      const next = nodes.slice(at + 1, at + 3);
      const accessors = next[0] && isAccessor(next[0]) ? next.filter(isAccessor) : [];
      out.nested(node, () => lowerProperty(node, accessors, initialScope, out));
    } else if (node.kind === "ERROR") out.nested(node, () => lowerDeclarations(node.children, initialScope, out));
    else if (node.kind === "anonymous_initializer")
      out.block(() => out.visitChildren(node), out.newScope(initialScope));
    else if (!isAccessor(node)) out.visit(node);
  });
  return UNKNOWN;
}
