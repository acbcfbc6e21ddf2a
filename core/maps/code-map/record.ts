// One function's record. The fields keep one order, and what is not known says so.
import type { OwnEffect } from "../../graph/effects/own.ts";
import type { GraphEdge } from "../../graph/model.ts";
import { roleAt } from "../../graph/query/files.ts";
import type { ReturnPath, Throw } from "../../languages/detail/model.ts";
import { groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { docSummary } from "../doc-summary.ts";
import { citeNode, code, escaped } from "../markdown.ts";
import { some } from "../survey.ts";
import type { DeadEnd, Routine } from "../topology/model.ts";
import { calleesOf, callersOf, isProven } from "../topology/routines.ts";
import type { PageFacts } from "./catalogue.ts";
import type { Effects } from "./effects.ts";
import { anchor } from "./page.ts";
import { resultTypeOf, UNKNOWN } from "./result-type.ts";

const ASYNC_CALL =
  /^(await |go |asyncio\.|.*\.(then|spawn|Task\.Run)$)|^(setTimeout|setInterval|queueMicrotask)$|\b(Thread|CompletableFuture|ExecutorService)\b/;

export function recordOf(
  facts: PageFacts,
  routine: Routine,
  effects: Effects | undefined,
  deadEnd: DeadEnd | undefined,
): string {
  const { graph, read, catalogue, link } = facts;
  const { node, name, unit } = routine;
  const id = catalogue.ids.get(node.id) ?? "";
  const callers = groupBy(callersOf(graph, node.id), ({ file }) => roleAt(graph, file) === "test");
  const tests = callers.get(true)?.length ?? 0;
  const library = [...new Set(effects?.libraryCalls.map((call) => call.name))].sort();
  const unresolved = [...new Set(graph.unresolved({ from: node.id }).map((call) => call.name))];
  const isMixed = library.some((call) => ASYNC_CALL.test(call));
  const fields = {
    Location: citeNode(read, node),
    Parent: link.id(catalogue.ids.has(node.parent ?? "") ? (node.parent ?? "") : unit),
    Signature: code(node.signature ?? node.name),
    Calls: linksTo(facts, calleesOf(graph, node.id), "to") || "none",
    "Called by":
      [linksTo(facts, callers.get(false) ?? [], "from"), tests > 0 && `${tests} in tests`].filter(Boolean).join("; ") ||
      "none found",
    "External calls": library.map(code).join(", ") || "none",
    ...(unresolved.length > 0 && { "Unresolved calls": unresolved.map(code).join(", ") }),
    Returns: returnsText(routine),
    "Side effects": effects ? effectsText(facts, effects) : UNKNOWN,
    Errors: errorsText(routine),
    Async: node.async ? "async" : isMixed ? "mixed" : "sync",
    Notes: notesOn(facts, routine, deadEnd),
  };
  const lines = Object.entries(fields).map(([field, value]) => `- ${field}: ${value}`);
  return `${anchor(id)}\n\n## ${id} ${code(name)}\n\n${lines.join("\n")}`;
}

function linksTo({ link }: PageFacts, edges: GraphEdge[], end: "from" | "to"): string {
  const [proven, possible] = [true, false].map((wanted) =>
    edges
      .filter((edge) => isProven(edge) === wanted)
      .map((edge) => link.id(edge[end]))
      .join(", "),
  );
  return [proven, possible && `possibly ${possible}`].filter(Boolean).join("; ");
}

function returnsText(routine: Routine): string {
  const { basis, text } = resultTypeOf(routine);
  const head = { declared: code(text), inferred: `${text} (inferred)`, unknown: UNKNOWN }[basis];
  const paths = routine.bodies[0]?.returns ?? [];
  const valueText = ({ kind, value }: ReturnPath): string =>
    `${kind === "yield" ? "yields " : ""}${value ? code(value) : "nothing"}`;
  return [
    head,
    ...paths.map((path, index) => `  - Path ${letterOf(index)}: ${conditionText(path)} -> ${valueText(path)}`),
  ].join("\n");
}

/** A to Z, then AA. */
function letterOf(index: number): string {
  return (index < 26 ? "" : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function conditionText({ condition }: ReturnPath | Throw): string {
  return condition === "always" ? condition : code(condition);
}

export function throwText({ kind, type, value }: Throw): string {
  return `${kind} ${code(type && type !== "unknown" ? type : value || "unknown")}`;
}

function errorsText({ bodies: [body] }: Routine): string {
  if (!body) return UNKNOWN;
  const declared = body.declaredThrows.length > 0 && `declares ${body.declaredThrows.map(code).join(", ")}`;
  const caught = { yes: " (caught here)", maybe: " (may be caught here)", no: "" };
  const thrown = body.throws.map((exit) => `  - ${conditionText(exit)} -> ${throwText(exit)}${caught[exit.caught]}`);
  const returned = body.returns.some(returnsError) && "returns an error";
  return [
    [declared, returned, thrown.length > 0 && "throws"].filter(Boolean).join("; ") || "none of its own",
    ...thrown,
  ].join("\n");
}

/** As Go and Rust do, and as code does that makes an error only to hand it back. */
export function returnsError({ value }: ReturnPath): boolean {
  return /^(Err\(|new \w*Error\(|Promise\.reject\()|(^|, )(err|(errors\.New|fmt\.Errorf)\(.*)$/.test(value);
}

function effectsText({ link }: PageFacts, { effects, inherited, gaps, gapBelow }: Effects): string {
  const shown = (own: OwnEffect[]): string => some([...new Set(own.map(({ shownBy }) => code(shownBy)))], 6);
  const found = [
    ...[...groupBy(effects, ({ kind }) => kind)].map(([kind, own]) => `${kind} (${shown(own)})`),
    ...inherited.map(
      ({ kind, through, possible }) => `${possible ? "possibly " : ""}${kind} through ${link.id(through)}`,
    ),
  ];
  const reasons = [...groupBy(gaps, ({ reason }) => reason)].map(([reason, { length }]) =>
    reason === "unread body" ? "its body was not read" : plural(length, reason),
  );
  const why =
    reasons.join(", ") || (gapBelow && `it calls ${link.id(gapBelow.through)}, whose effects are not all known`);
  if (found.length === 0) return why ? `unknown: ${why}` : "none";
  return `${found.join("; ")}${why ? "; there may be more" : ""}`;
}

function notesOn(
  { read }: PageFacts,
  { node, bodies: [body], bodyUnknown, complexity, fanIn, fanOut }: Routine,
  deadEnd: DeadEnd | undefined,
): string {
  const summary = escaped(docSummary(read, node));
  const notes = [
    plural((node.endLine ?? 0) - (node.line ?? 0) + 1, "line"),
    `complexity ${complexity}`,
    `fan-in ${fanIn}`,
    `fan-out ${fanOut}`,
    node.kind !== "paragraph" && bodyUnknown && escaped(bodyUnknown),
    body?.syntaxErrorLine && "part of its body did not parse",
    deadEnd && (deadEnd.doubt ? `no proven use, but ${escaped(deadEnd.doubt.reason)}` : "**dead**"),
  ];
  return `${notes.filter(Boolean).join(", ")}.${summary && ` Its comment says: ${summary}`}`;
}
