// Namespaces, and the `using` directives that open them.
import { type Ref, UNKNOWN } from "../facts.ts";
import { type Handlers, type Lowering, perFile } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { PROJECT_USINGS } from "./project.ts";
import { boundName, lowerName, lowerType, nameOf, type Segment } from "./types.ts";

/**
 * In the global namespace: what the `global using` directives open. The nearest file's count, as projects build apart.
 * They are dealt out among several names, since one holds only a few dozen values.
 */
const GLOBAL_USINGS = ["@using1", "@using2", "@using3", "@using4", "@using5"];
const globalUsings = perFile((): Ref[] => []);
/** The classes that `using static` has opened. */
const STATIC_USINGS = "@static";

/** Opens, behind the file's own directives, what its project opens for every file. */
export function openProject(out: Lowering): void {
  const own = globalUsings(out);
  GLOBAL_USINGS.forEach((name, share) => {
    const dealt = own.filter((_, position) => position % GLOBAL_USINGS.length === share);
    if (own.length) out.bind(0, { name, value: out.either(dealt) });
    out.open(out.known(out.add(["namespace", ""]), name), 0);
  });
  out.open(out.add(["module", PROJECT_USINGS]), 0);
}

/** The class that `using static` has opened, as a possible source of a name that the repository lacks. */
export function staticallyUsed(out: Lowering): Ref {
  const scope = out.scopeOf(STATIC_USINGS);
  return scope === undefined ? UNKNOWN : out.lookup(STATIC_USINGS, scope);
}

/** `namespace A.B` lies within `A`. */
function enterNamespace(node: Syntax, out: Lowering): void {
  for (const part of node.field("name")?.text.split(".") ?? []) {
    const outer = out.scopeAt(out.scope).namespace;
    const name = part.trim().replace(/^@/, "");
    out.scope = out.home = out.newScope(out.scope);
    out.share(out.scope, outer ? `${outer}.${name}` : name);
  }
}

/** A directive's name is relative to the namespaces around it, and sees no other directive. */
function inEnclosingNamespaces(segment: Segment, out: Lowering): Ref {
  const name = boundName(segment);
  const parts = out.scopeAt(out.scope).namespace?.split(".").filter(Boolean) ?? [];
  const relative = parts.map((_, end) => out.known(out.add(["namespace", parts.slice(0, end + 1).join(".")]), name));
  return out.first([...relative.reverse(), out.member(out.add(["namespace", ""]), name)]);
}

function declareAlias(alias: Syntax, written: Syntax, isGlobal: boolean, out: Lowering): void {
  const name = nameOf(alias);
  if (/^[\w.:@\s]+$/.test(written.text) && written.kind !== "predefined_type") {
    const value = lowerName(written, out, inEnclosingNamespaces).target;
    out.bind(out.scope, { name, role: isGlobal ? "class" : "import", value });
    out.site("import", value, alias.line);
    return;
  }
  const { definition, ref } = out.define("alias", written, { name });
  definition.returns = lowerType(written, out);
  out.bind(out.scope, { name, role: isGlobal ? "class" : "import", value: ref });
}

export const NAMESPACES: Handlers = {
  namespace_declaration(node, out) {
    const lower = (): Ref => {
      enterNamespace(node, out);
      return out.visitChildren(node.field("body"));
    };
    return out.block(lower, out.scope);
  },

  /** It holds the rest of the file. */
  file_scoped_namespace_declaration(node, out) {
    enterNamespace(node, out);
    return UNKNOWN;
  },

  using_directive(node, out) {
    const [alias, written] = [node.field("name"), node.children.at(-1)];
    if (!written) return UNKNOWN;
    const keywords = node.textBefore(alias ?? written);
    const isGlobal = /^global\b/.test(keywords);
    if (alias && node.children.length > 1) {
      declareAlias(alias, written, isGlobal, out);
      return UNKNOWN;
    }
    const isStatic = /\bstatic\b/.test(keywords);
    const { target, types } = lowerName(written, out, inEnclosingNamespaces);
    const value = isStatic ? out.type(target, types) : target;
    out.open(value);
    if (isStatic) out.bind(out.scope, { name: STATIC_USINGS, role: "import", value });
    if (isGlobal) globalUsings(out).push(value);
    out.site("import", target, node.line);
    return UNKNOWN;
  },
};
