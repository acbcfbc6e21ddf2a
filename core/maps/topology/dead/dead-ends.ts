// Code is dead only when neither a proven path nor any doubt reaches it. What a doubtful definition uses is not dead.
import type { GraphNode, NodeKind } from "../../../graph/model.ts";
import { listEntryPoints, ownManifests } from "../../../graph/query/entry-points.ts";
import { type Role, roleAt } from "../../../graph/query/files.ts";
import { ancestorsOf, definitionAt, nodeOf, type Place, qualifiedName } from "../../../graph/query/symbols.ts";
import type { SurveyFacts } from "../../survey.ts";
import type { DeadEnd, Doubt } from "../model.ts";
import { unitOf } from "../units.ts";
import { annotation, declarationDoubt, partlyParsed } from "./doubts.ts";
import { isWorthListing, paragraphDoubt, programDoubt } from "./mainframe.ts";
import { canBeSought, findMentions } from "./mentions.ts";
import { Reach, runsWithParent } from "./reach.ts";
import { familyOf, type Scene, sceneOf } from "./setting.ts";
import { fileDoubt, IMPORTED } from "./visibility.ts";

const CODE_KINDS: NodeKind[] = ["module", "class", "function", "method", "program", "paragraph"];
const ENTRY_KINDS: NodeKind[] = ["route", "command", "job", "transaction", "subscription"];
/** Of several doubts, the one that says most is given. Those not listed come last. */
const TELLING = ["annotated", "inherited", "unresolved", "public", "named", "tests"];

/** In this order, so that a test is the last reason to be found. */
const SEARCHED: Role[][] = [["source"], ["other", "generated", "vendored", "minified"], ["test"]];

interface Search {
  scene: Scene;
  reach: Reach;
  doubts: Map<string, Doubt[]>;
}

/** The whole repository is searched, whatever the scope: code outside it may be the caller. */
export async function findDeadEnds(facts: SurveyFacts): Promise<DeadEnd[]> {
  const { graph, project, read, survey, scope } = facts;
  const manifests = scope ? ownManifests(project, graph) : survey.manifests;
  const entryPoints = scope ? listEntryPoints(project, graph, manifests) : survey.entryPoints;
  const reach = new Reach(graph);
  for (const { id } of [...entryPoints, ...graph.nodes({ kinds: ENTRY_KINDS })]) if (id) reach.add(id);
  const scene = sceneOf({ graph, read, entryPoints, alive: new Set(reach.ids) }, manifests);
  const search: Search = { scene, reach, doubts: new Map() };
  const unreached = graph.nodes({ kinds: CODE_KINDS }).filter(({ id }) => !scene.alive.has(id));
  for (const { id, file } of unreached) if (!["source", "test"].includes(roleAt(graph, file))) reach.add(id);
  const own = unreached.filter(({ file }) => roleAt(graph, file) === "source");
  for (const node of own) if (node.kind === "module" && !isJudgedAsFile(scene, node)) reach.add(node.id);
  const suspects = own.filter((node) =>
    node.kind === "module" ? isJudgedAsFile(scene, node) : !runsWithParent(node, graph.node(node.parent ?? "")),
  );
  for (const node of suspects) {
    for (const doubt of [ownDoubt(scene, node), testDoubt(scene, node)]) if (doubt) suspect(search, node, doubt);
    await facts.pause();
  }
  for (const roles of SEARCHED) {
    // The source may give a better reason. Other text matters only to what has none, or none but tests.
    const isOpen = (id: string): boolean =>
      search.doubts.get(id)?.every(({ kind }) => kind === "tests") ?? !reach.ids.has(id);
    const sought = suspects.filter(({ id, kind }) => kind !== "paragraph" && (roles.includes("source") || isOpen(id)));
    await findMentions(facts, roles, sought, (node, place) => weighMention(search, node, place));
  }
  return listOf(search, suspects);
}

/** Elsewhere a file is only where definitions stand, and may hold variables that the graph does not follow. */
function isJudgedAsFile({ graph }: Scene, { id }: GraphNode): boolean {
  const family = familyOf(graph.file(id));
  return (
    IMPORTED.includes(family) || (family === "cobol" && graph.nodes({ file: id, kinds: ["program"] }).length === 0)
  );
}

function ownDoubt(scene: Scene, node: GraphNode): Doubt | undefined {
  const { graph } = scene;
  if (!canBeSought(node)) return { kind: "named", reason: "its name cannot be searched for" };
  if (node.kind === "paragraph") return partlyParsed(scene, node) ?? paragraphDoubt(scene, node);
  if (node.kind === "program") return partlyParsed(scene, node) ?? programDoubt(scene, node);
  if (node.kind !== "module") return declarationDoubt(scene, node);
  if (familyOf(graph.file(node.id)) === "cobol") return undefined;
  const registered = graph.nodes({ file: node.id }).flatMap((member) => annotation(scene, member) ?? []);
  return partlyParsed(scene, node) ?? fileDoubt(scene, node.id) ?? registered[0];
}

function testDoubt({ graph }: Scene, { id }: GraphNode): Doubt | undefined {
  const use = graph.edges({ to: id }).find(({ file }) => roleAt(graph, file) === "test");
  return use && { kind: "tests", reason: "only tests use it", at: { file: use.file, line: use.line } };
}

/** A member can run only if its class or program can, and an imported name only if its file is loaded. */
function needsOf({ graph }: Scene, node: GraphNode, { kind }: Doubt): string[] {
  const parent = graph.node(node.parent ?? "");
  if (!parent || kind === "annotated" || (kind === "tests" && parent.kind !== "module")) return [];
  if (parent.kind === "module" || IMPORTED.includes(familyOf(graph.file(node.file ?? "")))) return [parent.id];
  if (node.kind === "paragraph") return [unitOf(graph, node.id) ?? parent.id];
  // An extension method is called without the name of its class.
  return /\(\s*this\b/.test(node.signature ?? "") ? [] : [parent.id];
}

/** Whether the doubt holds already. Otherwise it waits for what it needs. */
function suspect({ scene, reach, doubts }: Search, node: GraphNode, doubt: Doubt, holder?: string): boolean {
  const needs = [...needsOf(scene, node, doubt), ...(holder ? [holder] : [])];
  reach.when(needs, () => {
    doubts.set(node.id, [...(doubts.get(node.id) ?? []), doubt]);
    reach.add(node.id);
  });
  return needs.every((id) => reach.ids.has(id));
}

function weighMention(search: Search, node: GraphNode, at: Place): boolean {
  const { graph } = search.scene;
  const role = roleAt(graph, at.file);
  if (node.kind === "module" && at.file === node.file) return false;
  if (role === "test") return suspect(search, node, { kind: "tests", reason: "only tests name it", at });
  const definitions = role === "source" ? graph.nodes({ file: at.file }) : [];
  const holder = definitionAt(definitions, at.line) ?? definitions[0];
  if (holder && !mayMean(search.scene, node, holder, at)) return false;
  const isCall = graph.unresolved({ file: at.file, name: node.name }).some(({ line }) => line === at.line);
  const doubt = isCall
    ? { kind: "unresolved", reason: "a call of this name has no proven target", at }
    : { kind: "named", reason: "its name is written elsewhere", at };
  // Where a line holds the head of a definition, it may hold other code too.
  return suspect(search, node, doubt, holder?.line === at.line ? holder.parent : holder?.id);
}

/** A definition does not use itself, and another file's use of its own namesake is no use of this one. */
function mayMean({ graph, read }: Scene, node: GraphNode, holder: GraphNode, { file, line }: Place): boolean {
  const times = (read(file)[line - 1] ?? "").split(node.name).length - 1;
  if (holder.name === node.name && holder.line === line && holder.kind !== "module")
    return times > 1 && node.kind !== "class";
  if ([holder, ...ancestorsOf(graph, holder)].includes(node)) return false;
  if (times > 1) return true;
  // An edge already says who needs whom.
  if (graph.edges({ to: node.id }).some((edge) => edge.file === file && edge.line === line)) return false;
  if (file === node.file) return true;
  const namesakes = graph.nodes({ file, name: node.name });
  return !namesakes.some(({ id }) =>
    graph.edges({ to: id }).some((edge) => edge.file === file && edge.line === line && edge.how === "scope"),
  );
}

/** The outermost of what is dead, and the outermost of what only a doubt keeps alive. */
function listOf({ scene, reach, doubts }: Search, suspects: GraphNode[]): DeadEnd[] {
  const { graph } = scene;
  const used = usedFromOutside(scene, reach);
  const rank = ({ kind }: Doubt): number => (TELLING.includes(kind) ? TELLING.indexOf(kind) : TELLING.length);
  const found = new Map<string, DeadEnd>();
  for (const node of suspects) {
    const { id, kind, file = "", line = 1, endLine = line } = node;
    const all = doubts.get(id) ?? [];
    const [doubt] = all.toSorted((a, b) => rank(a) - rank(b));
    if (reach.ids.has(id) && (!doubt || used.has(id))) continue;
    // The graph has no edge for the use of a type, so a line of source that names one is its use.
    if (kind === "class" && all.some(({ kind, at }) => kind === "named" && roleAt(graph, at?.file) === "source"))
      continue;
    if (kind === "paragraph" && !isWorthListing(scene, node)) continue;
    const name = qualifiedName(graph, node);
    found.set(id, { id, kind, name, unit: unitOf(graph, id) ?? file, file, line, lines: endLine - line + 1, doubt });
  }
  return [...found.values()].filter(({ id, doubt }) =>
    ancestorsOf(graph, nodeOf(graph, id)).every((outer) => {
      const listed = found.get(outer.id);
      return !listed || (listed.doubt !== undefined && doubt === undefined);
    }),
  );
}

/** The definitions that code outside them, which may run, has an edge into. */
function usedFromOutside({ graph }: Scene, reach: Reach): Set<string> {
  const lineage = (id: string): GraphNode[] => [nodeOf(graph, id), ...ancestorsOf(graph, nodeOf(graph, id))];
  const used = new Set<string>();
  for (const from of reach.ids) {
    const inside = lineage(from);
    for (const { to } of graph.edges({ from }))
      for (const node of lineage(to)) if (!inside.includes(node)) used.add(node.id);
  }
  return used;
}
