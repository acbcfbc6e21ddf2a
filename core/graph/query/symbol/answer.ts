// The answer about one symbol, and its text.
import type { Complexity, ReturnPath, Throw } from "../../../languages/detail/model.ts";
import { oneLine, plural, shorten } from "../../../support/text.ts";
import type { Effect, Effects } from "../../effects/reach.ts";
import type { EdgeKind, GraphNode, NodeKind } from "../../model.ts";
import type { Listing } from "../paging.ts";
import type { SourceLine } from "../source-lines.ts";
import { nameText, type Place, placeText, type SymbolRef, signatureText, symbolText } from "../symbols.ts";

const CLAUSE_WIDTH = 100;
const MOST_LINES = 5;
const USES: Partial<Record<NodeKind, string>> = {
  module: "import",
  table: "statement",
  dataset: "statement",
  queue: "statement",
  screen: "statement",
};

/** A line that uses the symbol, and the definition that the line is in. */
export type Use = SourceLine & { from?: SymbolRef; kind?: EdgeKind; how?: string };

/** Something that the symbol uses, with the lines of its file where it does. */
export interface Target {
  to: SymbolRef;
  kind: EdgeKind;
  lines: number[];
  /** Set when the lines are another file's, as a mapper's or a copybook's are. */
  file?: string;
}

export interface SymbolLists {
  source: SourceLine;
  members: SymbolRef & { signature?: string };
  returns: ReturnPath & Place;
  throws: Throw & Place;
  effects: Effect;
  callers: Use;
  possibleCallers: Use;
  unresolvedCallers: Use;
  callees: Target;
  possibleCallees: Target;
  library: Target;
  unresolvedCallees: { name: string; lines: number[] };
  bases: SymbolRef;
  derived: SymbolRef;
  references: Use;
}

export interface SymbolHead {
  /** Its `name` is qualified, as in `Repo.save`. */
  symbol: GraphNode;
  counts: { callers: number; possibleCallers: number; unresolvedCallers: number };
  /** For functions and methods. */
  record?: {
    complexity?: Complexity;
    declaredThrows?: string[];
    /** Why returns, throws and complexity are missing or may be short. */
    unknown?: string;
    effects: Effects["verdict"];
    /** Calls on the way whose effects cannot be known. */
    unknownEffects: number;
  };
}

type Layout = { [Name in keyof SymbolLists]: { title: string } & Pick<Listing<SymbolLists[Name]>, "text" | "weight"> };

const clause = (text: string): string => shorten(oneLine(text), CLAUSE_WIDTH);
const when = (condition: string): string => (condition === "always" ? "" : ` when ${clause(condition)}`);

function linesText(lines: number[], file?: string): string {
  return `at ${file ? `${file}:` : ""}${lines.slice(0, MOST_LINES).join(", ")}${lines.length > MOST_LINES ? ` +${lines.length - MOST_LINES}` : ""}`;
}

function useText(use: Use): string {
  const verb = use.kind && use.kind !== "call" && use.kind !== "dispatch" ? ` [${use.kind}]` : "";
  return `${placeText(use)}${use.from && use.from.kind !== "module" ? ` (in ${nameText(use.from)})` : ""}${verb}  ${use.text}`;
}

function targetText({ to, kind, lines, file }: Target): string {
  const verb = kind === "call" || kind === "dispatch" ? "" : `[${kind}] `;
  return `${verb}${to.kind === "external" ? to.name : to.kind === "module" ? placeText(to) : symbolText(to)} ${linesText(lines, file)}`;
}

function effectText({ kind, shownBy, through, possible, ...place }: Effect): string {
  const way = through.length > 0 ? ` via ${through.map(({ name }) => name).join(" → ")}` : "";
  return `${placeText(place)} ${kind}${possible ? " (possible)" : ""}: ${clause(shownBy)}${way}`;
}

function throwText(thrown: SymbolLists["throws"]): string {
  const { line, kind, type, value, condition, caught } = thrown;
  const fate = { yes: " (caught here)", maybe: " (may be caught here)", no: "" }[caught];
  return `${line} ${kind} ${type === "unknown" ? clause(value) : type}${when(condition)}${fate}`;
}

/** In the order of the answer. */
export const LAYOUT: Layout = {
  source: { title: "Source", text: ({ line, text }) => `${line} ${text}`.trimEnd(), weight: 10 },
  members: {
    title: "Members",
    text: ({ line, name, signature }) => `${line} ${signatureText(name, signature)}`,
    weight: 6,
  },
  returns: {
    title: "Returns",
    text: ({ line, kind, value, condition }) =>
      `${line} ${kind === "yield" ? "yield " : ""}${clause(value) || "nothing"}${when(condition)}`,
  },
  throws: { title: "Throws", text: throwText },
  effects: { title: "Side effects", text: effectText },
  callers: { title: "Callers", text: useText, weight: 4 },
  possibleCallers: { title: "Possible callers, through dispatch", text: useText },
  unresolvedCallers: { title: "Unresolved calls of this name", text: useText },
  callees: { title: "Calls", text: targetText, weight: 2 },
  possibleCallees: { title: "May call, through dispatch", text: targetText },
  library: { title: "Library calls", text: targetText },
  unresolvedCallees: {
    title: "Calls with no proven target",
    text: ({ name, lines }) => `${clause(name)} ${linesText(lines)}`,
  },
  bases: { title: "Extends or overrides", text: (base) => (base.file ? symbolText(base) : base.name) },
  derived: { title: "Extended or overridden by", text: symbolText },
  references: { title: "Other mentions, by text alone", text: useText },
};

export function headText({ symbol, counts, record }: SymbolHead): string {
  const { kind, name, line, endLine, visibility, exported } = symbol;
  const traits = [visibility, exported && "exported", symbol.async && "async"].filter(Boolean).join(", ");
  const place = (symbol.file ? placeText(symbol) : "") + (endLine && endLine !== line ? `-${endLine}` : "");
  const unresolved = `${plural(counts.unresolvedCallers, "unresolved call")} of this name`;
  const users = plural(counts.callers, USES[kind] ?? "proven call");
  const caveat = counts.callers === 0 ? " It may still be used: by those, by a framework or from outside." : "";
  return [
    `${kind} ${kind === "module" ? "" : `${name} `}${place}${traits && ` (${traits})`}`.trim(),
    `Used by ${users}, ${counts.possibleCallers} possible through dispatch; ${unresolved}.${caveat}`,
    ...(record ? [recordText(record)] : []),
  ].join("\n");
}

function recordText({
  complexity,
  declaredThrows,
  unknown,
  effects,
  unknownEffects,
}: NonNullable<SymbolHead["record"]>): string {
  const gaps = unknownEffects > 0 ? ` (${plural(unknownEffects, "call")} on the way cannot be judged)` : "";
  const sentences = [
    complexity &&
      `Complexity: cyclomatic ${complexity.cyclomatic}, cognitive ${complexity.cognitive}, nesting ${complexity.nesting}.`,
    `Side effects: ${effects}${gaps}.`,
    declaredThrows?.length && `Declares: ${declaredThrows.join(", ")}.`,
    unknown && `Returns and throws are not fully known: ${unknown}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
