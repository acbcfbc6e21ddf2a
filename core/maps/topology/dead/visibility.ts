// Whether code that the repository does not hold could use a definition or a file.
import type { GraphEdge, GraphNode } from "../../../graph/model.ts";
import { roleAt } from "../../../graph/query/files.ts";
import type { Place } from "../../../graph/query/symbols.ts";
import type { Doubt } from "../model.ts";
import { familyOf, type Scene } from "./setting.ts";

/** Languages in which a file runs, and its names exist, only once something imports it. */
export const IMPORTED = ["javascript", "python"];
/** Languages in which any public method may be what a library calls on an object that it was given. */
const DUCK_TYPED = ["javascript", "python", "go", "ruby", "php"];
const AUTOLOADED = ["ruby", "php"];
const ACCESSOR = /^(get|set|is|has)[A-Z]/;
const TOOL_FILE =
  /(^|\/)(\.|__init__\.py$)|\.(config|conf|d|stories|worker|setup)\.\w+$|\.pyi$|(^|\/)(public|static|assets)\//;

/** Where frameworks look for exports of certain names, whether or not the file is also imported. */
const PLACED =
  /(^|\/)(pages|routes|api|functions|convex|migrations|plugins|commands)\/|(^|\/)(\+[^/]+|page|layout|route|root|template|middleware|proxy|instrumentation|hooks(\.\w+)?|gatsby-\w+|settings|conf)\.\w+$/;
const HOOK = /^(\w*_?handler|create_app|make_app|application|includeme|setup|load_\w+_extension|pytest_\w+|on_\w+)$/;

const PUBLIC: Doubt = { kind: "public", reason: "it is public, and code outside this repository may use it" };

export function outsideDoubt(scene: Scene, node: GraphNode): Doubt | undefined {
  const { graph, settingOf } = scene;
  const { file = "", kind, name } = node;
  const family = familyOf(graph.file(file));
  if (isPrivate(scene, node, family)) return undefined;
  const { application } = settingOf(file);
  if (!application || isPublished(node, family, application.serves)) return PUBLIC;
  const isBean = ACCESSOR.test(name) || /\binterface\b/.test(graph.node(node.parent ?? "")?.signature ?? "");
  if (kind === "method" && (DUCK_TYPED.includes(family) || isBean))
    return { kind: "by-convention", reason: "a library that is given the object may call it by name" };
  if (!IMPORTED.includes(family))
    return AUTOLOADED.includes(family) || application.loader ? loaded(scene, file) : undefined;
  const importers = graph.edges({ to: file, kinds: ["import"] }).filter((edge) => roleAt(graph, edge.file) !== "test");
  // Whatever loads a file that nothing imports may also call into it. Only a Python script is simply run.
  const isScript =
    family === "python" && scene.entryPoints.some((entry) => entry.file === file && entry.kind === "main");
  const isPlaced = TOOL_FILE.test(file) || (application.loader && PLACED.test(file));
  if (isPlaced || (importers.length === 0 && !isScript) || HOOK.test(name)) return loaded(scene, file);
  const [at] = importers.flatMap((edge) => wholeUse(scene, edge));
  return at && { kind: "handed-over", reason: "its file is imported or passed on as a whole", at };
}

/** A starred or run-time import, or a Python module that is used as a value. */
function wholeUse({ read }: Scene, { to, file, line }: GraphEdge): Place[] {
  if (/\*|\b(require|import)\(/.test(read(file)[line - 1] ?? "")) return [{ file, line }];
  const [, module] = /(\w+)(?:\/__init__)?\.py$/.exec(to) ?? [];
  if (!module) return [];
  const asValue = new RegExp(`([(,=[:]|\\breturn)\\s*[\\w.]*\\b${module}\\s*([,)\\]}]|$)`);
  const index = read(file).findIndex((text) => asValue.test(text) && !/\bimport\b/.test(text));
  return index < 0 ? [] : [{ file, line: index + 1 }];
}

/** For a file of an `IMPORTED` language. */
export function fileDoubt(scene: Scene, file: string): Doubt | undefined {
  const { application } = scene.settingOf(file);
  if (!application) return PUBLIC;
  if (application.loader || TOOL_FILE.test(file) || scene.graph.nodes({ file }).length === 1)
    return loaded(scene, file);
  const [call] = [...scene.graph.edges({ from: file, kinds: ["call"] }), ...scene.graph.unresolved({ from: file })];
  return (
    call && { kind: "script", reason: "it acts when it is run, so it may be a script", at: { file, line: call.line } }
  );
}

function loaded({ settingOf }: Scene, file: string): Doubt {
  const at = settingOf(file).application?.loader;
  return { kind: "by-convention", reason: "a framework or a tool may load it by its name or place", at };
}

function isPrivate({ graph, read }: Scene, node: GraphNode, family: string): boolean {
  const { name, visibility, exported, file = "" } = node;
  const isMember = graph.node(node.parent ?? "")?.kind === "class";
  if (family === "python") return name.startsWith("_");
  if (family === "go") return /^[\p{Ll}_]/u.test(name);
  if (family === "c") return !/\.(h\w*|inl|inc)$/.test(file) && !isMember && !exported;
  if (family !== "javascript" || isMember) return visibility === "private" || name.startsWith("#");
  // A script's top-level names are global.
  return !exported && read(file).some((text) => /^(import|export)\b|\brequire\(|\bmodule\.exports\b/.test(text));
}

/** These ecosystems publish a library with no word of it in the manifest, often beside a command. A web service is none. */
function isPublished({ visibility, file = "" }: GraphNode, family: string, serves: boolean): boolean {
  if (family === "go") return !/(^|\/)(internal|cmd)\//.test(file);
  const isOpen = visibility === "public" || visibility === "protected";
  return family === "c" || (isOpen && !serves && !IMPORTED.includes(family));
}
