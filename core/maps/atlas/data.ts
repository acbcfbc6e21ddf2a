// What a page carries, as the viewer reads it. The viewer imports this file, so nothing here may need Node.

/** Each is a JSON block of its own, parsed when a view first needs it. */
export interface Blocks {
  summary: Summary;
  code: Code;
  flows: Flow[];
  reports: Reports;
}

export interface Summary {
  name: string;
  /** Empty for the whole repository. */
  scope: string;
  files: number;
  lines: number;
  languages: { name: string; lines: number }[];
  domains: number;
  entryPoints: EntryPoint[];
  /** The flow that is shown first. In a library it may start at any function. */
  criticalPath?: { entry: EntryPoint; flow: Flow };
  resources: Resource[];
  hotspots: Hotspot[];
  observations: Observation[];
  deadEnds: { dead: number; uncertain: number; largest: DeadEnd[] };
  gaps: Gap[];
  unresolvedCalls: number;
}

export interface Hotspot {
  id: string;
  /** The name of its most complex function. */
  hardest: string;
  complexity: number;
  commits?: number;
  score: number;
}

export interface DeadEnd {
  id: string;
  name: string;
  file: string;
  lines: number;
}

/** Files that the picture lacks wholly or in part for one reason, with the first few of them. */
export interface Gap {
  reason: string;
  count: number;
  files: string[];
}

export interface EntryPoint {
  /** Its name, made unique. */
  key: string;
  name: string;
  kind: string;
  file: string;
  line: number;
  /** How many stores its flow reads or writes. */
  stores: number;
}

/** The counts are of files. */
export interface Resource {
  id: string;
  name: string;
  kind: ResourceKind;
  readers: number;
  writers: number;
  users: number;
}

export interface Observation {
  kind: "coupling" | "single-point" | "many-writers" | "extraction";
  text: string;
  /** The id of the item that it is mostly about. */
  subject?: string;
}

export type ResourceKind = "table" | "dataset" | "queue" | "screen" | "variable" | "host";

/** One tree, from the system down to its functions, and the links between its items. Rows refer to items by position. */
export interface Code {
  items: ItemRow[];
  links: LinkRow[];
}

/** `parent` is an earlier row, or -1 for the system and for what belongs to no file, such as a table. */
export type ItemRow = [parent: number, kind: string, name: string, line: number, lines: number, details?: ItemDetails];

export interface ItemDetails {
  /** Only when it is not what `usualId` gives. */
  id?: string;
  /** Only when it is not the parent's. */
  file?: string;
  signature?: string;
  about?: string;
  complexity?: number;
  /** Its calls with no proven target. */
  unresolved?: number;
  /** Calls of its name, anywhere in the source, with no proven target. Any of them may be a use of it. */
  namesakes?: number;
  /** Of a file: it is listed, but its definitions and links are unknown. */
  unparsed?: boolean;
}

/** `dispatch` is a dependency, such as a variable program call. A `callback` or override runs against the grain. */
export const LINK_KINDS = [
  "call",
  "import",
  "extends",
  "starts",
  "dispatch",
  "callback",
  "read",
  "write",
  "define",
  "shows",
] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

/** All edges of one kind between two items, at the place of the first. `file` is given when it is not that of `from`. */
export type LinkRow = [from: number, to: number, kind: number, count: number, line: number, file?: string];

/** One for each entry point, in their order. */
export interface Flow {
  /** -1 when no source evidently matches the entry point. */
  start: number;
  steps: LinkRow[];
  omitted: number;
}

export interface Reports {
  /** Absent when there is no analysis. */
  pipeline?: string;
  /** Why the analysis could not be read. */
  problem?: string;
  phases: PhaseReport[];
  spent?: Spent;
  questions: { id: string; phase: string; description: string }[];
  limitOfProof: string;
}

export interface PhaseProgress {
  id: string;
  purpose: string;
  status: "pending" | "in-progress" | "partial" | "complete";
  verdict?: string;
  /** Whether the report was edited after the gate accepted it. */
  changed: boolean;
  spent?: Spent;
}

export interface PhaseReport extends PhaseProgress {
  /** Absent when the phase has no report yet. */
  body?: Markup[];
  citations: Evidence[];
}

/** In words. */
export interface Spent {
  cost: string;
  tokens: string;
  time: string;
}

export interface Evidence {
  place: string;
  file: string;
  status: string;
  fails: boolean;
  message: string;
  excerpt?: Excerpt;
}

export interface Excerpt {
  /** Where the lines are from, when the code has moved away from the cited place. */
  movedTo?: string;
  firstLine: number;
  lines: string[];
  /** The cited lines, among those around them. */
  start: number;
  end: number;
}

/** A report's text. It has no attributes at all, so it cannot link to or load anything. */
export type Markup = string | { citation: number; label?: string } | [tag: MarkupTag, ...children: Markup[]];

export type MarkupTag =
  | `h${2 | 3 | 4}`
  | ("p" | "ul" | "ol" | "li" | "blockquote" | "pre" | "hr" | "table" | "tr" | "th" | "td")
  | ("strong" | "em" | "del" | "code" | "br");

/** Most ids follow from the parent's, which spares a page from holding every path thousands of times. */
export function usualId(parent: { id: string; file?: string } | undefined, name: string): string {
  return parent ? `${parent.id}${parent.id === parent.file ? "#" : "."}${name}` : name;
}
