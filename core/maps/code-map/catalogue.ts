// Everything that has an id: what it is, and on which page it is described.
import type { GraphNode } from "../../graph/model.ts";
import { nodeOf } from "../../graph/query/symbols.ts";
import { groupBy, remembered } from "../../support/collections.ts";
import type { MapFacts } from "../facts.ts";
import { escaped, plainNames } from "../markdown.ts";
import type { Routine, Unit } from "../topology/model.ts";
import { shortPath, unitOf } from "../topology/units.ts";
import { idOf, KINDS_WITH_IDS } from "./ids.ts";
import { PAGES } from "./page.ts";

/** With more functions than this, their records go to one page a module. */
const MOST_ON_ONE_PAGE = 300;

export interface Module {
  unit: Unit;
  id: string;
  /** Classes, programs and jobs. */
  classes: GraphNode[];
  routines: Routine[];
}

export interface Catalogue {
  modules: Module[];
  isLarge: boolean;
  /** By the id of a node. */
  ids: Map<string, string>;
  routines: Map<string, Routine>;
  /** Makes links that work from `page`, a path inside the code map. */
  linksFrom(page: string): Links;
}

export interface Links {
  /** A node's id as a link, or its name where it has no id. */
  id(node: string): string;
  /** The same with its name or path as the link's text. */
  name(node: string): string;
  /** The same without what encloses it: a method without its class, a file with one folder. */
  short(node: string): string;
}

/** What a page's body is written from. */
export type PageFacts = MapFacts & { catalogue: Catalogue; link: Links };

export function catalogueOf({ graph, topology }: MapFacts): Catalogue {
  const isLarge = topology.routines.length > MOST_ON_ONE_PAGE;
  const routines = new Map(topology.routines.map((routine) => [routine.node.id, routine]));
  const nodesByUnit = groupBy(graph.nodes({ kinds: KINDS_WITH_IDS }), ({ id }) => unitOf(graph, id));
  const ids = new Map<string, string>();
  const pages = new Map<string, string>();
  const modules = topology.units.map((unit): Module => {
    const file: GraphNode = { id: unit.id, kind: "module", name: unit.name };
    const id = idOf(graph, file);
    const members = (nodesByUnit.get(unit.id) ?? []).filter(({ kind }) => kind !== "module");
    for (const node of [file, ...members]) {
      const shared = routines.has(node.id) ? PAGES.functions : PAGES.modules;
      ids.set(node.id, idOf(graph, node));
      pages.set(node.id, isLarge && members.length > 0 ? modulePage(id) : shared);
    }
    const classes = members.filter((node) => !routines.has(node.id));
    return { unit, id, classes, routines: members.flatMap((node) => routines.get(node.id) ?? []) };
  });
  const nameOf = remembered(plainNames(graph));
  const shortNameOf = remembered((id) => escaped(graph.file(id) ? shortPath(id) : nodeOf(graph, id).name));
  const linksFrom = (from: string): Links => {
    const linked = (node: string, text: string): string =>
      `[${text}](${pathBetween(from, pages.get(node) ?? "")}#${ids.get(node)?.toLowerCase()})`;
    return {
      id: (node) => (ids.has(node) ? linked(node, ids.get(node) ?? "") : nameOf(node)),
      name: (node) => (ids.has(node) ? linked(node, nameOf(node)) : nameOf(node)),
      short: (node) => (ids.has(node) ? linked(node, shortNameOf(node)) : nameOf(node)),
    };
  };
  return { modules, isLarge, ids, routines, linksFrom };
}

export function modulePage(id: string): string {
  return `modules/${id}.md`;
}

function pathBetween(from: string, to: string): string {
  if (from === to) return "";
  if (!from.includes("/")) return to;
  return to.includes("/") ? to.slice(to.indexOf("/") + 1) : `../${to}`;
}
