// Why a definition that nothing is proven to call may run all the same, as far as its own declaration shows.
import type { GraphNode } from "../../../graph/model.ts";
import { basesOf, subclassesOf } from "../../../graph/query/hierarchy.ts";
import { firstLineOf } from "../../../graph/query/source-lines.ts";
import { qualifiedName } from "../../../graph/query/symbols.ts";
import type { Doubt } from "../model.ts";
import { familyOf, type Scene } from "./setting.ts";
import { outsideDoubt } from "./visibility.ts";

/** On the line of the name or just above it. */
const MARK = /^\s*(@(?!interface\b)\w|#\[|\[[A-Z[]|\/\/(go:|export ))|^[^(=]*\s@\w|__attribute__|__declspec/;
const DOC_ANNOTATION = /^\s*\*\s+@[A-Z]/;
const HARMLESS_MARK =
  /^\s*(@(staticmethod|classmethod|property|dataclass|Deprecated|SuppressWarnings|Suppress|SafeVarargs|Nullable|discardableResult|inlinable)|#\[(inline|must_use|allow|derive|cold)|\[Obsolete)\b[^@]*$/;
const OVERRIDES = /\b(override|virtual|abstract)\b/;
const BOUND_ELSEWHERE = /\b(native|external|extern|partial|actual|expect|declare)\b/;
/** Not indented, since a namespace's members may be read by the compiler. */
const SCRIPT_DECLARATION =
  /^(?:export\s+)?(?:(?:async|abstract|const)\s+)?(?:function\s*\*?|const|let|var|class|interface|type|enum)\s*([\p{L}\p{N}_$]+)/u;

type Rule = (scene: Scene, node: GraphNode) => Doubt | undefined;

export function declarationDoubt(scene: Scene, node: GraphNode): Doubt | undefined {
  const rules: Rule[] = [partlyParsed, overriding, annotation, foreignForm, outsideDoubt, reflection];
  for (const rule of rules) {
    const doubt = rule(scene, node);
    if (doubt) return doubt;
  }
  return undefined;
}

export function partlyParsed({ graph }: Scene, { file = "" }: GraphNode): Doubt | undefined {
  if (graph.file(file)?.status === "parsed") return undefined;
  return { kind: "unparsed", reason: "its file was not wholly parsed" };
}

export function annotation({ read }: Scene, { file = "", line = 1 }: GraphNode): Doubt | undefined {
  const lines = read(file);
  let first = firstLineOf(lines, line);
  while (/^\s*(\/?\*|\/\/|#\s|@|#\[|\[)/.test(lines[first - 2] ?? "") && line - first < 40) first--;
  const index = lines
    .slice(first - 1, line)
    .findIndex(
      (text) => DOC_ANNOTATION.test(text) || (MARK.test(text) && !/^\s*\/?\*/.test(text) && !HARMLESS_MARK.test(text)),
    );
  if (index < 0) return undefined;
  return { kind: "annotated", reason: "a decorator or annotation may register it", at: { file, line: first + index } };
}

function overriding(scene: Scene, node: GraphNode): Doubt | undefined {
  const { graph } = scene;
  const owner = node.kind === "class" ? node : graph.node(node.parent ?? "");
  if (owner?.kind !== "class") return undefined;
  const bases = basesOf(graph, owner);
  const doubt = (reason: string): Doubt => ({ kind: "inherited", reason });
  const [nearest] = bases;
  const hasUnknownBase = [owner, ...bases].some(
    (type) => /\bextends\b|\(\w|\s<\s/.test(type.signature ?? "") && basesOf(graph, type).length === 0,
  );
  const untraced = hasUnknownBase ? doubt("a base class that could not be traced may use it") : undefined;
  if (node === owner)
    return nearest ? doubt(`it may be found as a subtype of ${qualifiedName(graph, nearest)}`) : untraced;
  const declaring = bases.find(({ id }) => graph.nodes({ parent: id, name: node.name }).length > 0);
  if (declaring) return doubt(`it overrides a method of ${declaring.name}`);
  if (OVERRIDES.test(headOf(scene, node))) return doubt("it overrides a method, or is meant to be overridden");
  // A mixin overrides the methods of whatever it is mixed with.
  const mixedWith = subclassesOf(graph, owner).flatMap((type) => basesOf(graph, type));
  const library = [...bases, ...mixedWith].find(({ file }) => file === undefined);
  // Nothing outside a Java or Swift class can call its private methods. Elsewhere, `private` binds no framework.
  const isSealed = node.visibility === "private" && /\.(java|kt|swift|cc|cpp|h|hpp)$/.test(node.file ?? "");
  if (isSealed) return undefined;
  if (library) return doubt(`the library's ${qualifiedName(graph, library)} may call it`);
  if (/^(module|trait) /.test(owner.signature ?? "") || owner.name.endsWith("Mixin"))
    return doubt("it may override a method of what it is mixed with");
  return untraced;
}

/** What stands before the name, and in C++ after the parameters. */
function headOf({ read }: Scene, { file = "", line = 1, name, signature = "" }: GraphNode): string {
  const [before = ""] = (read(file)[line - 1] ?? "").split(name);
  return `${before} ${signature.split(name)[0]} ${/\)[\w\s]*$/.exec(signature)?.[0] ?? ""}`;
}

/** Only a plain declaration is known to be used by name alone. A member of an object is handed over with it. */
function foreignForm(scene: Scene, node: GraphNode): Doubt | undefined {
  const { graph, read } = scene;
  const { kind, name, file = "", line = 1 } = node;
  const parent = graph.node(node.parent ?? "");
  const head = headOf(scene, node);
  const doubt = (reason: string): Doubt => ({ kind: "handed-over", reason });
  if (BOUND_ELSEWHERE.test(parent?.kind === "class" ? head + headOf(scene, parent) : head))
    return doubt("it is declared in parts, or bound to code in another language");
  if (node.signature?.startsWith("#define")) return doubt("it is a macro, which code outside this build may use");
  const family = familyOf(graph.file(file));
  if (kind === "class" && family === "c") return doubt("its constants or variables may be used without its name");
  if (parent?.kind === "class") return undefined;
  const isPlain =
    family === "javascript"
      ? SCRIPT_DECLARATION.exec(read(file)[line - 1] ?? "")?.[1] === name
      : kind !== "method" || !file.endsWith(".rs");
  return isPlain ? undefined : doubt("it is part of a value that other code may receive");
}

/** A computed name can reach a definition from its own file, from a base class, or from a file that imports or loads it. */
function reflection({ graph, reflectionIn, settingOf }: Scene, node: GraphNode): Doubt | undefined {
  const owner = graph.node(node.parent ?? "");
  const bases = owner?.kind === "class" ? basesOf(graph, owner) : [];
  const users = [node.parent, node.file].flatMap((to) => (to ? graph.edges({ to }) : []));
  const isOpen = node.visibility !== "private" && (node.exported || node.kind === "method");
  const loader = isOpen ? settingOf(node.file ?? "").application?.loader : undefined;
  const near = [
    node,
    ...bases,
    ...(loader ? [loader] : []),
    ...users.filter(({ kind }) => isOpen || kind === "extends"),
  ];
  const [at] = [...new Set(near.flatMap(({ file }) => file ?? []))].flatMap(reflectionIn);
  return at && { kind: "reflection", reason: "code near it calls by a computed name", at };
}
