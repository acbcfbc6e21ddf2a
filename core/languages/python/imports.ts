import type { Ref } from "../facts.ts";
import type { Handlers, Lowering } from "../lowering.ts";
import type { SourceText, Syntax } from "../syntax.ts";

/** Syntax and names that only Python 2 has. There, a bare import looks beside the file first. */
const PYTHON_2 = /^[ \t]*print +[^\s(=.,]|^[ \t]*except [\w.]+, *\w+:|\bxrange\(|\.has_key\(/m;
const python2 = new WeakMap<SourceText, boolean>();

function looksBesideItself(source: SourceText): boolean {
  const answer =
    python2.get(source) ?? (PYTHON_2.test(source.text) && !/\babsolute_import\b|\bsix\b|\bprint\(/.test(source.text));
  python2.set(source, answer);
  return answer;
}

function moduleNamed(specifier: string, node: Syntax, out: Lowering): Ref {
  const module = out.add(["module", specifier]);
  if (specifier.startsWith(".") || !looksBesideItself(node.source)) return module;
  return out.first([out.add(["module", `.${specifier}`]), module]);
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

/** The dotted path that an imported name was imported from, such as `typing.List` for `t.List`. */
export function importPath(dotted: string, out: Lowering): string | undefined {
  const [head = "", ...rest] = dotted.split(".");
  const binding = out.declaration(out.scopeOf(head) ?? 0, head);
  if (binding?.role !== "import") return undefined;
  const value = out.expression(binding.value ?? 0);
  const module = value[0] === "member" ? out.expression(value[1]) : value;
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
      if (name === "*") out.open(module);
      else bindImport(alias ?? name, value, out);
      out.site("import", value, node.line);
    }
    return undefined;
  },
};
