// Reading and assigning variables and properties.
import { type Ref, UNKNOWN } from "../facts.ts";
import { type Handler, type Handlers, type Lowering, perFile } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerClassName } from "./calls.ts";
import { lowerClosure } from "./functions.ts";
import { namesOf } from "./names.ts";

/** The types that `@var` comments give to variables in the statement being read. */
export const hintsOf = perFile(() => new Map<string, Ref>());

const PROPERTIES = new Set([
  "member_access_expression",
  "nullsafe_member_access_expression",
  "scoped_property_access_expression",
]);
const CLOSURES = new Set(["anonymous_function", "arrow_function"]);

/** A script also has the variables of the files that it includes. */
function readVariable(name: string, out: Lowering): Ref {
  if (name === "$this" && out.self) return out.self;
  if (out.scopeOf(name) !== undefined) return out.read(name);
  return out.enclosing ? UNKNOWN : namesOf(out).globals.inLoadedFiles(name);
}

function assignVariable(name: string, assigned: Ref | undefined, out: Lowering): void {
  const value = hintsOf(out).get(name) ?? assigned;
  out.declare(name, { value });
  if (value && !out.enclosing && /^(?:new|call|type|definition)$/.test(out.expression(value)[0]))
    namesOf(out).globals.bind("", { name, value });
}

interface Property {
  /** Unknown when the name is computed. */
  place: Ref;
  name: string;
  isOwn: boolean;
}

function lowerProperty(node: Syntax, out: Lowering): Property {
  const [holder, at] = node.children;
  const isStatic = node.kind === "scoped_property_access_expression";
  const object = isStatic ? lowerClassName(holder, out) : out.visit(holder);
  const isNamed = at?.kind === (isStatic ? "variable_name" : "name");
  if (!isNamed) out.visit(at);
  const name = isStatic ? (at?.text ?? "") : `$${at?.text}`;
  const isOwn = isNamed && /^(?:\$this|self|static)$/.test(holder?.text ?? "");
  return { place: isNamed ? out.known(object, name) : UNKNOWN, name, isOwn };
}

function assignProperty(target: Syntax, value: Ref | undefined, out: Lowering): void {
  const { place, name, isOwn } = lowerProperty(target, out);
  const { members, bases, mixins } = (isOwn && out.nearest("class")?.definition) || {};
  const [kind] = out.expression(value ?? UNKNOWN);
  // An untyped argument must not hide the type that a base class declares.
  const mayHide = kind === "parameter" && (bases || mixins);
  if (members !== undefined && value && !mayHide) out.bind(members, { name, value });
  out.trackPlace(place, kind === "new" && !isOwn ? value : undefined);
}

/** `$list[] = $item` makes it a list of such items. */
function assignElement({ children: [container, key] }: Syntax, value: Ref | undefined, out: Lowering): void {
  out.visit(key);
  const list = value ? out.libraryType("list", value) : UNKNOWN;
  if (container?.kind === "variable_name") {
    const known = readVariable(container.text, out);
    if (list) out.declare(container.text, { value: out.either([known, list]) });
  } else assignTo(container, list, out);
}

/** `[$a, , $b]` and `['key' => $a]`. */
function destructure(pattern: Syntax, value: Ref, out: Lowering): void {
  const { tokens } = pattern;
  let position = 0;
  tokens.forEach((token, index) => {
    if (token.kind === ",") position++;
    if (!/^[,)\]]$/.test(tokens[index + 1]?.kind ?? "") || token.kind === ",") return;
    const key = tokens[index - 1]?.kind === "=>" ? tokens[index - 2] : undefined;
    assignTo(token, key ? out.readIndex(value, out.visit(key)) : out.item(value, position), out);
  });
}

/** `value` is undefined for `null`, which says nothing of what the variable is for. */
export function assignTo(target: Syntax | undefined, value: Ref | undefined, out: Lowering): void {
  if (!target) return;
  const { kind } = target;
  out.nested(target, () => {
    if (kind === "variable_name") assignVariable(target.text, value, out);
    else if (PROPERTIES.has(kind)) assignProperty(target, value, out);
    else if (kind === "subscript_expression") assignElement(target, value, out);
    else if (kind === "list_literal") destructure(target, value ?? UNKNOWN, out);
    else if (kind === "by_ref") assignTo(target.children[0], value, out);
    else out.visit(target);
    return UNKNOWN;
  });
}

const assignment: Handler = (node, out) => {
  const [target, source] = node.children;
  if (!target || !source) return UNKNOWN;
  const isVariable = target.kind === "variable_name";
  const lowered = isVariable && CLOSURES.has(source.kind) ? lowerClosure(source, out, target) : out.visit(source);
  const value = source.kind === "null" ? undefined : lowered;
  assignTo(target, value, out);
  if (isVariable) return value === undefined ? UNKNOWN : out.read(target.text);
  out.handOn("table", target, lowered);
  return lowered;
};

const readProperty: Handler = (node, out) => out.current(lowerProperty(node, out).place);

export const VARIABLES: Handlers = {
  variable_name: (node, out) => readVariable(node.text, out),
  member_access_expression: readProperty,
  nullsafe_member_access_expression: readProperty,
  scoped_property_access_expression: readProperty,
  assignment_expression: assignment,
  reference_assignment_expression: assignment,

  augmented_assignment_expression(node, out) {
    const [target, source] = node.children;
    if (!target || !source || target.textUntil(source) !== "??=") return out.visitChildren(node);
    const value = out.visit(source);
    const before = target.kind === "variable_name" ? out.visit(target) : UNKNOWN;
    assignTo(target, out.either([before, value]), out);
    return out.either([before, value]);
  },

  subscript_expression(node, out) {
    const [container = UNKNOWN, key = UNKNOWN] = node.children.map((part) => out.visit(part));
    if (node.children[0]?.text === "$_ENV" && key)
      out.site("read", out.add(["index", namesOf(out).globals.findOrLibrary("", "$_ENV"), key]), node.line);
    const global = node.children[0]?.text === "$GLOBALS" ? out.literalText(key) : undefined;
    return global ? namesOf(out).globals.find("", `$${global}`) : out.readIndex(container, key);
  },

  global_declaration(node, out) {
    for (const { text } of node.children) out.declare(text, { value: namesOf(out).globals.find("", text) });
    return UNKNOWN;
  },

  static_variable_declaration(node, out) {
    const [name, source] = node.children;
    if (name) out.bind(out.home, { name: name.text, value: out.visit(source) });
    return UNKNOWN;
  },
};
