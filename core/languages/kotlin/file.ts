// A file: its package, its imports, and the class through which Java sees its top-level functions.
import { extensionName, UNKNOWN } from "../facts.ts";
import type { Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerDeclarations } from "./properties.ts";
import { nameOf } from "./types.ts";

/** `jvmMain` and `jvmTest` are built together, and `commonMain` with every platform. */
const PLATFORM = /(?:^|\/)src\/(?!common[A-Z])(\w+?)(?:Main|(?:Unit|Instrumented)?Test)\//;

const dottedName = (node: Syntax | undefined): string[] => node?.child("identifier")?.children.map(nameOf) ?? [];

function declareFacade(root: Syntax, out: Lowering): void {
  const functions = out.scopeAt(0).bindings.filter(({ role }) => role === "function");
  if (!functions.length) return;
  const stated = root.childrenOf("file_annotation").map(({ text }) => /\bJvmName\("(\w+)"/.exec(text)?.[1]);
  const file = out.path.replace(/^.*\/|\.kt$/g, "");
  const name = stated.find(Boolean) ?? `${file.charAt(0).toUpperCase()}${file.slice(1)}Kt`;
  const { definition, ref } = out.define("object", root, { name });
  for (const binding of functions)
    out.bind(definition.members ?? 0, { ...binding, name: binding.name.replace(extensionName(""), "") });
  out.bind(0, { name, role: "class", value: ref });
}

export function lowerFile(root: Syntax, out: Lowering): undefined {
  const isScript = out.path.endsWith(".kts");
  if (!isScript) out.share(0, dottedName(root.child("package_header")).join("."));
  const platform = PLATFORM.exec(out.path)?.[1];
  if (platform) out.facts.build = platform;
  // An import hides a namesake of the package, even one that this file declares.
  out.scope = out.newScope(0);
  lowerDeclarations(root.children, out.scope, out);
  if (!isScript) declareFacade(root, out);
}

export const HEADER: Handlers = {
  package_header: () => UNKNOWN,
  file_annotation: () => UNKNOWN,

  /** An import names every class, function, property and extension that goes by its last name. */
  import_header(node, out) {
    const names = dottedName(node);
    const last = names.pop() ?? "";
    const holder = out.members(out.add(["namespace", ""]), names);
    const value = out.member(holder, last);
    if (node.child("wildcard_import")) {
      out.open(value, 0);
      out.site("import", value, node.line);
      return UNKNOWN;
    }
    const name = nameOf(node.child("import_alias")?.children[0]) || last;
    const [plain, extension] = [out.known(holder, last), out.known(holder, extensionName(last))];
    out.bind(out.scope, { name, role: "import", value });
    out.bind(out.scope, { name: extensionName(name), role: "import", value: extension });
    const asFunction = out.add(["callable", out.first([plain, extension])]);
    out.site("import", out.first([plain, asFunction, value]), node.line);
    return UNKNOWN;
  },
};
