import { type CallOptions, type Ref, SPREAD, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { inherit } from "./assignments.ts";
import { superclassOf } from "./classes.ts";
import { defineModule, importModule } from "./modules.ts";
import { typeArguments } from "./types.ts";
import { lowerObject } from "./values.ts";

const MIXES_IN = /^(?:Object\.assign|Object\.setPrototypeOf|[_$]\.extend)$/;

function lowerArguments(node: Syntax, out: Lowering): CallOptions & { args: Ref[] } {
  const list = node.child("arguments")?.children ?? node.childrenOf("template_string");
  const names = list.map(({ kind }) => (kind === "spread_element" ? SPREAD : ""));
  return {
    args: list.map((arg) => out.visit(arg)),
    names: names.includes(SPREAD) ? names : undefined,
    types: typeArguments(node, out),
  };
}

function nameOf(callee: Syntax, out: Lowering): { name: string; line: number } {
  const bare = callee.kind === "non_null_expression" ? (callee.children[0] ?? callee) : callee;
  const at = bare.kind === "member_expression" ? bare.children.at(-1) : undefined;
  return at ? { name: at.text, line: at.line } : { name: out.calleeText(bare), line: bare.line };
}

/** `util.inherits(Child, Parent)` and `Object.assign(Child.prototype, methods)`. Returns the arguments. */
function lowerInheritance(node: Syntax, callee: Syntax, out: Lowering): Ref[] | undefined {
  const [first, ...others] = node.child("arguments")?.children ?? [];
  const isInherits = /^(?:util\.)?inherits$/.test(callee.text);
  if (!first || !(isInherits || (MIXES_IN.test(callee.text) && first.text.endsWith(".prototype")))) return undefined;
  const child = out.visit(isInherits ? first : first.children[0]);
  const bases = others.map((base) =>
    base.kind === "object"
      ? lowerObject(base, { name: first.children[0]?.text }, out, out.instance(child))
      : out.visit(base),
  );
  for (const base of bases) inherit(node, child, isInherits ? out.instance(base) : base, out);
  return [out.instance(child)];
}

/** `f.call(…)` and `f.apply(…)` call `f`, and `f.bind(…)` is `f`, unless `f` has such a method of its own. */
function lowerIndirect(node: Syntax, callee: Syntax, method: string, out: Lowering): Ref {
  const [object] = callee.children;
  const target = out.visit(object);
  const { args, names } = lowerArguments(node, out);
  const own = out.member(target, method);
  if (method !== "bind") {
    const site =
      object && node.child("arguments")?.children[0]?.kind === "this" ? nameOf(object, out) : nameOf(callee, out);
    return out.call(out.first([own, target]), args.slice(1), { ...site, names: names?.slice(1) });
  }
  const isRebinding = /^\(\s*(?:this|null|undefined|self)\b/.test(node.child("arguments")?.text ?? "");
  return isRebinding ? target : out.first([out.call(own, args, nameOf(callee, out)), target]);
}

const call: Handler = (node, out) => {
  const [callee] = node.children;
  if (!callee) return UNKNOWN;
  const site = nameOf(callee, out);
  const [specifier] =
    callee.kind === "import" || callee.text === "require" ? (node.child("arguments")?.children ?? []) : [];
  if (specifier?.kind === "string") {
    const module = importModule(specifier, out);
    return callee.kind === "import" ? out.libraryType("Promise", module) : module;
  }
  if (
    callee.kind === "member_expression" &&
    /^(?:call|apply|bind)$/.test(site.name) &&
    !callee.text.startsWith("Reflect.")
  )
    return lowerIndirect(node, callee, site.name, out);
  const isSuper = callee.kind === "super";
  const target = isSuper ? superclassOf(out) : out.visit(callee);
  const inherited = lowerInheritance(node, callee, out);
  const { args, ...options } = inherited ? { args: inherited } : lowerArguments(node, out);
  if (out.definitionAt(target)?.name === "" && callee.kind !== "identifier") return callAtOnce(target, args, out);
  if (callee.text === "define" || callee.text === "require") defineModule(node, args, callee.text === "define", out);
  const result = out.call(target, args, { ...site, ...options, isNew: isSuper });
  if (callee.text === "Array.isArray") return out.typeTest(args[0] ?? UNKNOWN, out.libraryType("Array"));
  // Only calls named like a guard are asked whether they are one: asking every call would double their cost.
  return /^(?:is|has|instanceOf)/.test(site.name) ? out.guard(result, args) : result;
};

/** A function that is called where it is written is no site, and its parameters are its arguments. */
function callAtOnce(callee: Ref, args: Ref[], out: Lowering): Ref {
  const definition = out.definitionAt(callee);
  if (definition) definition.context = out.signature(args);
  return out.result(callee, args);
}

/** A component is called with its attributes; a plain element only keeps its handlers. */
const element: Handler = (node, out) => {
  const tag = node.field("name");
  const values = node.children
    .flatMap((part) =>
      part.kind === "jsx_attribute" ? part.children.slice(1) : part.kind === "jsx_expression" ? part : [],
    )
    .map((value) => out.visit(value));
  for (const value of values) out.handOn("callback", node, value);
  if (!tag || !/^[A-Z_$]|\./.test(tag.text)) return UNKNOWN;
  const [head = "", ...rest] = tag.text.split(".");
  out.call(out.members(head === "this" ? out.self : out.read(head), rest), [], {
    name: rest.at(-1) ?? head,
    line: tag.line,
  });
  return UNKNOWN;
};

export const CALLS: Handlers = {
  call_expression: call,
  jsx_opening_element: element,
  jsx_self_closing_element: element,
  jsx_closing_element: () => UNKNOWN,
  jsx_expression: (node, out) => out.visit(node.children[0]),

  new_expression(node, out) {
    const [callee] = node.children;
    if (!callee) return UNKNOWN;
    const target = out.visit(callee);
    const { args, ...options } = lowerArguments(node, out);
    return out.call(target, args, { ...nameOf(callee, out), ...options, isNew: true });
  },
};
