// The left side of an assignment, a loop or a `with`.
import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";

const PATTERNS = new Set(["pattern_list", "tuple_pattern", "list_pattern", "tuple", "list", "expression_list"]);
const WRAPPERS = new Set(["as_pattern_target", "parenthesized_expression"]);

/** The names that each function has declared `global` or `nonlocal`. */
const outerNames = new WeakMap<Open, Set<string>>();

export function declareOuter(names: string[], { enclosing }: Lowering): void {
  if (enclosing) outerNames.set(enclosing, new Set([...(outerNames.get(enclosing) ?? []), ...names]));
}

/** A call that the language makes of a method, such as `__enter__`. */
export function implicitCall(object: Ref, method: string, node: Syntax, out: Lowering): Ref {
  if (!object) return UNKNOWN;
  const call = out.result(out.member(object, method));
  out.site("implicit", call, node.line, method);
  return call;
}

export function iterate(target: Syntax | undefined, source: Syntax | undefined, out: Lowering): void {
  const iterable = out.visit(source);
  if (source && out.expression(iterable)[0] !== "collection")
    implicitCall(implicitCall(iterable, "__iter__", source, out), "__next__", source, out);
  assignTo(target, out.member(iterable, EACH), out);
}

function assignName(name: string, value: Ref | undefined, type: Ref, out: Lowering): void {
  if (out.enclosing && outerNames.get(out.enclosing)?.has(name)) {
    out.assign(name, value);
    return;
  }
  const declared = type || out.declaration(out.home, name)?.type;
  out.declare(name, { type, value });
  if (declared && value) out.track(name, out.narrow(declared, value));
}

function assignAttribute(target: Syntax, value: Ref | undefined, type: Ref, out: Lowering): void {
  const { text } = target;
  const name = text.slice(text.lastIndexOf(".") + 1).trim();
  const object = /^self\.\w+$/.test(text) ? out.read("self") : out.visit(target.field("object"));
  const expression = out.expression(object);
  const self = expression[0] === "classOf" ? out.expression(expression[1]) : expression;
  const members = self[0] === "self" ? out.facts.definitions[self[1]]?.members : undefined;
  if (members !== undefined) out.bind(members, type ? { name, type } : { name, value });
  const place = out.member(object, name);
  out.trackPlace(place, value && !type ? out.first([value, place]) : undefined);
  out.handOn("table", target, value ?? UNKNOWN);
}

function unpack(targets: Syntax[], value: Ref, out: Lowering): void {
  const source = out.expression(value);
  const items = source[0] === "collection" && !source[3] ? source[2] : undefined;
  const starAt = targets.findIndex(({ kind }) => kind.startsWith("list_splat"));
  targets.forEach((target, position) => {
    const fromEnd = position - targets.length;
    if (position === starAt) {
      const middle = items?.slice(position, items.length + fromEnd + 1);
      assignTo(
        target.children[0],
        middle ? out.collection("list", middle) : out.libraryType("list", out.member(value, EACH)),
        out,
      );
    } else if (starAt >= 0 && position > starAt) assignTo(target, items?.at(fromEnd) ?? out.member(value, EACH), out);
    else assignTo(target, items?.[position] ?? out.item(value, position), out);
  });
}

/** `value` is undefined for `None`, which says nothing of what the variable is for. */
export function assignTo(target: Syntax | undefined, value: Ref | undefined, out: Lowering, type = UNKNOWN): void {
  if (!target) return;
  const { kind } = target;
  if (kind === "identifier") assignName(target.text, value, type, out);
  else if (kind === "attribute") assignAttribute(target, value, type, out);
  else if (kind === "subscript") {
    const [object = UNKNOWN, key = UNKNOWN] = target.children.map((part) => out.visit(part));
    if (object && key) out.trackPlace(out.add(["index", object, key]), value);
    out.handOn("table", target, value ?? UNKNOWN);
  } else
    out.nested(target, () => {
      if (WRAPPERS.has(kind)) assignTo(target.children[0], value, out);
      else if (PATTERNS.has(kind)) unpack(target.children, value ?? UNKNOWN, out);
      return UNKNOWN;
    });
}
