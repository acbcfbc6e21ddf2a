// One repository as every map sees it. All but `flowFrom` is plain data, in an order that only the source decides.
import type { EdgeKind, GraphNode, NodeKind, StoreKind } from "../../graph/model.ts";
import type { FileDependency } from "../../graph/query/centrality.ts";
import type { EntryPoint } from "../../graph/query/entry-points.ts";
import type { Place } from "../../graph/query/symbols.ts";
import type { FunctionDetail } from "../../languages/detail/model.ts";

export interface Topology {
  /** Every unit is in exactly one. Most central first. */
  domains: Domain[];
  /** Which domain uses which, by id, heaviest first. */
  domainEdges: FileDependency[];
  units: Unit[];
  edges: UnitEdge[];
  entryPoints: Entry[];
  /** Most used first. */
  stores: Store[];
  screens: Resource[];
  environment: Resource[];
  /** The hosts that the code sends HTTP requests to. */
  hosts: Resource[];
  routines: Routine[];
  /** Groups in which each member leads to every other, largest first: of unit ids, and of routine ids. */
  cycles: { units: string[][]; routines: string[][] };
  /** Hottest first. */
  hotspots: Hotspot[];
  deadEnds: DeadEnd[];
  observations: Observation[];
  /** At most `limit` boxes of what an entry point sets off. */
  flowFrom(entry: Entry, limit?: number): Flow;
}

export interface Domain {
  /** `domain:` and the name. */
  id: string;
  /** A folder or, in an estate, the data that its members share. */
  name: string;
  /** The ids of its units. */
  files: string[];
  lines: number;
}

/** One file of the repository's own source. */
export interface Unit {
  /** Its path. */
  id: string;
  /** That of the program or job in it, or else the file's. */
  name: string;
  /** `part`: text that others take in, such as a copybook, a mapset, control cards or an SQL script. */
  kind: "module" | "job" | "part";
  language: string;
  lines: number;
  domain: string;
}

/** All edges of one kind from a unit to another, or to a store or screen. The place is that of the first. */
export interface UnitEdge extends Place {
  from: string;
  to: string;
  kind: EdgeKind;
  count: number;
}

export interface Entry extends EntryPoint {
  /** The units in which its work begins. */
  units: string[];
}

/** The first place at which one function, paragraph or job uses a resource. */
export interface Use extends Place {
  /** The id of the node. */
  by: string;
  name: string;
  unit: string;
}

export interface Resource {
  id: string;
  name: string;
  /** Where the repository defines it. */
  defined?: Place;
  users: Use[];
}

export interface Store extends Resource {
  kind: StoreKind;
  /** The domain that writes it most, or else reads it most. */
  domain?: string;
  readers: Use[];
  writers: Use[];
  /** Jobs, migrations and scripts that create, fill or delete it. They count as neither readers nor writers. */
  definers: Use[];
}

/** A function, method or paragraph. */
export interface Routine {
  node: GraphNode;
  /** With its enclosing classes and functions. */
  name: string;
  unit: string;
  /** Its own body, then those of the anonymous functions in it. */
  bodies: FunctionDetail[];
  /** Why there is no body. */
  bodyUnknown?: string;
  /** Cognitive complexity, its anonymous functions included. */
  complexity: number;
  /** How many other definitions of the source call it, and how many it calls. */
  fanIn: number;
  fanOut: number;
}

export interface Hotspot {
  unit: string;
  /** The sum over its routines. */
  complexity: number;
  /** Absent when there is no history to count in. */
  commits?: number;
  /** 100 for the hottest. */
  score: number;
  /** The id of its most complex routine. */
  hardest: string;
}

/** A definition or a file that no proven path from an entry point reaches. Its members are not listed again. */
export interface DeadEnd extends Place {
  id: string;
  kind: NodeKind;
  name: string;
  unit: string;
  lines: number;
  /** What might reach it after all. Without one, it is dead. */
  doubt?: Doubt;
}

export interface Doubt {
  kind: string;
  /** A clause in plain text. */
  reason: string;
  at?: Place;
}

export interface Observation {
  kind: "coupling" | "single-point" | "many-writers" | "extraction";
  /** Plain text. */
  text: string;
  /** The ids of the units, stores or domains that it is about. */
  subjects: string[];
}

export interface Flow {
  entry: Entry;
  /** Depth first, in the order of the source. A store that is used twice has two steps. */
  steps: FlowStep[];
  /** How many more functions, programs and stores it reaches. */
  omitted: number;
}

/** One edge of a flow, at the place of its statement. Paragraphs are folded into their program. */
export interface FlowStep extends Place {
  /** The entry point's id, or the `id` of an earlier step. */
  from: string;
  id: string;
  name: string;
  kind: NodeKind;
  /** Absent for stores, screens and hosts. */
  unit?: string;
  edge: EdgeKind;
  /** 1 for what the entry point itself does. */
  depth: number;
}
