import type { Ref } from "../facts.ts";
import type { Handlers, Lowering } from "../lowering.ts";
import type { SourceText, Syntax } from "../syntax.ts";
import { STANDARD_MODULES } from "./library.ts";

/** In Python 2, and in a file that is run as a script, a bare import looks beside the file first. */
interface Style {
  isPython2: boolean;
  isScript: boolean;
}

const ONLY_IN_2 = /\n[ \t]*(?:print +[^\s(=.,]|except [\w.]+, *\w+:)|\bxrange\(|\.has_key\(/;
const PORTED = /\babsolute_import\b|\bsix\b|\bprint\(/;
const styles = new WeakMap<SourceText, Style>();

function styleOf(source: SourceText): Style {
  const { text } = source;
  const style = styles.get(source) ?? {
    isPython2: ONLY_IN_2.test(text) && !PORTED.test(text),
    isScript: text.includes("\nif __name__ ==") && !text.includes("\nfrom ."),
  };
  styles.set(source, style);
  return style;
}

function moduleNamed(specifier: string, node: Syntax, out: Lowering): Ref {
  const module = out.add(["module", specifier]);
  if (specifier.startsWith(".")) return module;
  const { isPython2, isScript } = styleOf(node.source);
  const looksBeside = isPython2 || (isScript && !STANDARD_MODULES.has(specifier.replace(/\..*/, "")));
  return looksBeside ? out.first([out.add(["module", `.${specifier}`]), module]) : module;
}

/** The `name` or `name as alias` items after the word `import`. */
function importedNames(list: string): [name: string, alias: string | undefined][] {
  const items = list.replace(/#.*|[()\\]/g, " ").split(",");
  return items.map((item) => item.trim().split(/\s+as\s+/)).flatMap(([name, alias]) => (name ? [[name, alias]] : []));
}

function bindImport(name: string, value: Ref, out: Lowering): void {
  out.bind(out.home, { name, role: "import", value });
  out.track(name, out.lookup(name, out.home));
}

/** A later wildcard import overwrites an earlier one, so it is searched first. */
function openWildcard(module: Ref, out: Lowering): void {
  const scope = out.scopeAt(out.scope);
  scope.opens = [out.add(["wildcard", module]), ...(scope.opens ?? [])];
}

/** The names in `__all__`, when it is one plain list that nothing adds to. */
export function namesInAll(text: string): string[] | undefined {
  const start = text.indexOf("__all__");
  if (start < 0 || text.includes("__all__", start + 1) || (start > 0 && text[start - 1] !== "\n")) return undefined;
  const list = /^__all__[^=\n]*=\s*[[(]([^\])]*)[\])][ \t]*(?:#.*)?$/m
    .exec(text.slice(start))?.[1]
    ?.replace(/#.*/g, "");
  return list === undefined || /[^\s,]/.test(list.replace(/["']\w+["']/g, "")) ? undefined : (list.match(/\w+/g) ?? []);
}

/** The dotted path that an imported name was imported from, such as `typing.List` for `t.List`. */
export function importPath(dotted: string, out: Lowering): string | undefined {
  const [head = "", ...rest] = dotted.split(".");
  const binding = out.declaration(out.scopeOf(head) ?? 0, head);
  if (binding?.role !== "import") return undefined;
  const value = out.expression(binding.value ?? 0);
  let module = value[0] === "member" ? out.expression(value[1]) : value;
  const [, absolute = 0] = module[0] === "first" ? module[1] : [];
  if (absolute) module = out.expression(absolute);
  if (module[0] !== "module") return undefined;
  return [module[1], ...(value[0] === "member" ? [value[2]] : []), ...rest].join(".");
}

export const IMPORTS: Handlers = {
  future_import_statement: () => undefined,

  import_statement(node, out) {
    for (const [name, alias] of importedNames(node.text.slice("import".length))) {
      const top = name.replace(/\..*/, "");
      bindImport(alias ?? top, moduleNamed(alias ? name : top, node, out), out);
      out.site("import", moduleNamed(name, node, out), node.line);
    }
    return undefined;
  },

  import_from_statement(node, out) {
    const [, from = "", list = ""] = /^from\b([\s\S]*?)\bimport\b([\s\S]*)/.exec(node.text) ?? [];
    const specifier = from.replace(/[\s\\]/g, "");
    const module = moduleNamed(specifier, node, out);
    const isOwnPackage = specifier === "." && /(?:^|\/)__init__\.pyi?$/.test(out.path) && !out.enclosing;
    for (const [name, alias] of importedNames(list)) {
      const value = name === "*" ? module : isOwnPackage ? out.add(["module", `.${name}`]) : out.member(module, name);
      if (name === "*") openWildcard(module, out);
      else bindImport(alias ?? name, value, out);
      out.site("import", value, node.line);
    }
    return undefined;
  },
};
