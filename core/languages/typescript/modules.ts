// `import`, `export` and AMD. CommonJS is in assignments.ts and calls.ts.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { decorate } from "./functions.ts";
import { keyOf } from "./patterns.ts";
import { lowerValue } from "./values.ts";

export function importModule(specifier: Syntax, out: Lowering): Ref {
  const module = out.add(["module", keyOf(specifier)]);
  out.site("import", module, specifier.line);
  return module;
}

/** AMD's `define(["./a"], function (a) {})`. Only relative names can be followed without the loader's config. */
export function defineModule(call: Syntax, args: Ref[], isDefinition: boolean, out: Lowering): void {
  const factory = args.at(-1) ?? UNKNOWN;
  const definition = out.definitionAt(factory);
  if (!definition) return;
  const names = call.child("arguments")?.child("array")?.children ?? [];
  const modules = names.map((name) => (/^["']\./.test(name.text) ? importModule(name, out) : UNKNOWN));
  definition.context = out.signature(modules);
  if (isDefinition) out.facts.value = definition.kind === "object" ? factory : out.result(factory);
}

/** Calls `each` with both names of every `a` or `a as b` in braces. */
function eachSpecifier(list: Syntax | undefined, each: (original: string, alias: string) => void): void {
  for (const specifier of list?.children ?? []) {
    const name = specifier.field("name");
    if (name) each(keyOf(name), keyOf(specifier.field("alias") ?? name));
  }
}

function exportDeclaration(
  node: Syntax,
  declaration: Syntax,
  give: (name: string, value: Ref) => void,
  out: Lowering,
): void {
  const { bindings } = out.scopeAt(out.home);
  const before = bindings.length;
  decorate(out.definitionAt(out.visit(declaration)), node.childrenOf("decorator"), out);
  const isDefault = /\bexport\s+default\s*$/.test(node.textBefore(declaration));
  for (const name of new Set(bindings.slice(before).map((binding) => binding.name)))
    give(isDefault ? "default" : name, out.lookup(name));
}

/** Marks the definitions that the exports lead to. */
export function markExported(out: Lowering): void {
  const { exports, value = UNKNOWN } = out.facts;
  const members = out.scopeAt(out.definitionAt(value)?.members ?? -1).bindings;
  const values = [value, ...[...out.scopeAt(exports).bindings, ...members].map((binding) => binding.value ?? UNKNOWN)];
  const names = new Set(values.map((ref) => out.expression(ref)).flatMap((it) => (it[0] === "name" ? [it[2]] : [])));
  const named = out.scopeAt(0).bindings.filter(({ name }) => names.has(name));
  for (const ref of [...values, ...named.map((binding) => binding.value ?? UNKNOWN)]) {
    const definition = out.definitionAt(ref);
    if (definition) definition.exported = true;
  }
}

export const MODULES: Handlers = {
  import_statement(node, out) {
    const required = node.child("import_require_clause");
    const specifier = (required ?? node).child("string");
    if (!specifier) return UNKNOWN;
    const module = importModule(specifier, out);
    const take = (name: string | undefined, value: Ref): void =>
      out.bind(out.home, { name: name ?? "", role: "import", value });
    if (required) take(required.children[0]?.text, module);
    for (const part of node.child("import_clause")?.children ?? []) {
      if (part.kind === "identifier") take(part.text, out.member(module, "default"));
      else if (part.kind === "namespace_import") take(part.children[0]?.text, module);
      else eachSpecifier(part, (original, alias) => take(alias, out.member(module, original)));
    }
    return UNKNOWN;
  },

  import_alias(node, out) {
    const [name, target] = node.children;
    const [head = "", ...rest] = target?.text.split(".") ?? [];
    out.bind(out.home, { name: name?.text ?? "", role: "import", value: out.members(out.lookup(head), rest) });
    return UNKNOWN;
  },

  export_statement(node, out) {
    // Inside a namespace, every declaration is a member already.
    const give = (name: string, value: Ref): void => {
      if (out.home === 0) out.bind(out.facts.exports, { name, role: "import", value });
    };
    const declaration = node.field("declaration");
    const [specifier, value, clause] = [node.field("source"), node.field("value"), node.child("export_clause")];
    const module = specifier && importModule(specifier, out);
    const namespace = node.child("namespace_export")?.children[0];
    if (declaration) exportDeclaration(node, declaration, give, out);
    else if (value)
      give("default", lowerValue(value, value.kind === "object" ? {} : { name: "default", at: value }, out));
    else if (clause)
      eachSpecifier(clause, (original, alias) =>
        give(alias, module ? out.member(module, original) : out.lookup(original)),
      );
    else if (module && namespace) give(keyOf(namespace), module);
    else if (module) out.open(module, out.facts.exports);
    else if (/^export\s*=/.test(node.text)) out.facts.value = out.visit(node.children[0]);
    return UNKNOWN;
  },
};
