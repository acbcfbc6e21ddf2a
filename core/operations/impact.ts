import type { Graph } from "../graph/graph.ts";
import type { GraphNode, UnresolvedCall } from "../graph/model.ts";
import type { Edit } from "../graph/query/diff/diff.ts";
import type { Affected, Change, Dependence, Impact, Reach } from "../graph/query/impact.ts";
import { fitPages, listing, type Pages, type Paging, sectionLines } from "../graph/query/paging.ts";
import {
  nameText,
  nodeOf,
  type Place,
  placeText,
  referTo,
  type SymbolRef,
  symbolText,
  withMembers,
} from "../graph/query/symbols.ts";
import { UserError } from "../support/errors.ts";
import { pacer } from "../support/pace.ts";
import { plural } from "../support/text.ts";
import type { Operation, OperationContext } from "./operation.ts";
import {
  type Ambiguity,
  chooseNode,
  isAmbiguity,
  PAGING_INPUT,
  QUERY_SURFACES,
  query,
  renderAmbiguity,
  SECTION_INPUT,
} from "./query.ts";

interface Input extends Paging {
  target?: string;
  diff?: string;
  depth?: number;
}

interface Dependant extends Reach, Place {
  symbol: SymbolRef;
  /** How it depends, at this place, on the next symbol towards the change. */
  kind: Dependence["kind"];
  on: string;
}

interface TestFile extends Reach, Place {
  /** The nearest of its affected functions, and how many there are. */
  symbol: SymbolRef;
  count: number;
}

interface Lists {
  changed: Edit;
  dependants: Dependant;
  entryPoints: Impact["entryPoints"][number];
  tests: TestFile;
  unresolved: UnresolvedCall;
}

interface Summary {
  subject: string;
  /** Each counts what is proven, and what is only possible besides. */
  counts: Record<"dependants" | "entryPoints" | "tests", { proven: number; possible: number }>;
  /** Calls that have the name of something changed and no proven target. */
  unresolvedCalls: number;
  /** Changed files of code that is not parsed, whose dependants are unknown. */
  unparsedFiles: number;
}

type Subject = Change & { subject: string; edits?: Edit[] };

export const impact: Operation<Input, (Summary & Pages<Lists>) | Ambiguity> = {
  name: "impact",
  description: "List the code, entry points and tests that depend on a symbol, a path or a diff.",
  surfaces: QUERY_SURFACES,
  input: {
    target: { type: "string", description: "symbol, file or folder" },
    diff: { type: "string", description: "git ref to compare the working tree with" },
    depth: { type: "integer", minimum: 1, description: "most steps away" },
    section: SECTION_INPUT,
    ...PAGING_INPUT,
  },
  positional: ["target"],
  async run(input, context) {
    if (!input.target === !input.diff) {
      throw new UserError(
        "impact takes a symbol or a path, or else --diff <ref>.",
        "Give one of them, such as --diff HEAD.",
      );
    }
    return query(context, input, async (graph, paging) => {
      const subject = await subjectOf(graph, context, input, paging);
      return isAmbiguity(subject) ? subject : impactAnswer(graph, context, subject, input.depth, paging);
    });
  },
  render(answer) {
    if (isAmbiguity(answer)) return renderAmbiguity(answer);
    if (answer.changed?.total === 0 && answer.subject.startsWith(DIFF_SUBJECT))
      return `There are no ${answer.subject}.`;
    return [
      summaryText(answer),
      ...sectionLines("Changed", answer.changed, editLine, "changed"),
      ...sectionLines("Dependants", answer.dependants, dependantLine, "dependants"),
      ...sectionLines("Entry points", answer.entryPoints, entryLine, "entryPoints"),
      ...sectionLines("Test files", answer.tests, testLine, "tests"),
      ...sectionLines("Unresolved calls of the same name", answer.unresolved, unresolvedLine, "unresolved"),
    ].join("\n");
  },
};

const DIFF_SUBJECT = "changes since";

async function subjectOf(
  graph: Graph,
  context: OperationContext,
  { target = "", diff }: Input,
  paging: Paging,
): Promise<Subject | Ambiguity> {
  if (diff) {
    const { changeSince } = await import("../graph/query/diff/diff.ts");
    return { subject: `${DIFF_SUBJECT} ${diff}`, ...(await changeSince(context, graph, diff)) };
  }
  const { findPath } = await import("../graph/query/files.ts");
  const { changeOfFiles, changeOfNodes } = await import("../graph/query/impact.ts");
  const path = findPath(graph, context, target);
  // A bare word can name both a folder and a function; `name/` asks for the folder.
  if (
    path &&
    (path.kind === "file" || graph.nodes({ name: target, kinds: ["class", "function", "method"] }).length === 0)
  ) {
    return { subject: path.kind === "file" ? path.path : `${path.path || "."}/`, ...changeOfFiles(graph, path.files) };
  }
  const node: GraphNode | Ambiguity = await chooseNode(graph, context, target, paging);
  return isAmbiguity(node)
    ? node
    : { subject: symbolText(referTo(graph, node)), ...changeOfNodes(withMembers(graph, node)) };
}

async function impactAnswer(
  graph: Graph,
  context: OperationContext,
  change: Subject,
  depth: number | undefined,
  paging: Paging,
): Promise<Summary & Pages<Lists>> {
  const { impactOf } = await import("../graph/query/impact.ts");
  const { dependants, entryPoints, tests, unresolved, unparsedFiles } = await impactOf(
    graph,
    context,
    change,
    depth ?? Number.POSITIVE_INFINITY,
    pacer(context.signal),
  );
  const summary = {
    subject: change.subject,
    counts: { dependants: countOf(dependants), entryPoints: countOf(entryPoints), tests: countOf(tests) },
    unresolvedCalls: unresolved.length,
    unparsedFiles,
  };
  const lists = {
    changed: listing(change.edits ?? [], (edit) => edit, editLine, 2),
    dependants: listing(dependants, (one) => dependantOf(graph, one), dependantLine, 4),
    entryPoints: listing(entryPoints, (entry) => entry, entryLine),
    tests: listing(tests, (test) => testFileOf(graph, test), testLine, 2),
    unresolved: listing(unresolved, (call) => call, unresolvedLine, 0.5),
  };
  return { ...summary, ...fitPages<Lists>(lists, paging, summaryText(summary)) };
}

function countOf(reaches: Reach[]): { proven: number; possible: number } {
  const possible = reaches.filter((reach) => reach.possible).length;
  return { proven: reaches.length - possible, possible };
}

function dependantOf(graph: Graph, { id, distance, possible, via }: Impact["dependants"][number]): Dependant {
  const target = graph.node(via.to);
  const on = target ? referTo(graph, target).name : via.to.replace(/^.*#/, "");
  return {
    symbol: referTo(graph, nodeOf(graph, id)),
    file: via.file,
    line: via.line,
    kind: via.kind,
    on,
    distance,
    possible,
  };
}

function testFileOf(
  graph: Graph,
  { id, file = "", via, distance, possible, count }: Affected & { count: number },
): TestFile {
  const symbol = referTo(graph, nodeOf(graph, id));
  return { file, line: via?.line ?? symbol.line ?? 1, symbol, count, distance, possible };
}

function summaryText({ subject, counts, unresolvedCalls, unparsedFiles }: Summary): string {
  const tally = (sort: "proven" | "possible"): string =>
    `${plural(counts.dependants[sort], "dependant")}, ${plural(counts.entryPoints[sort], "entry point")}, ${plural(counts.tests[sort], "test file")}`;
  const isAnyPossible = Object.values(counts).some(({ possible }) => possible > 0);
  return [
    `Impact of ${subject}`,
    `Proven: ${tally("proven")}. Each line below starts with its distance in steps.`,
    ...(isAnyPossible ? [`Possible too (marked ?), through dispatch, imports or names: ${tally("possible")}.`] : []),
    `Not followed: ${plural(unresolvedCalls, "unresolved call")} of the same name.`,
    ...(unparsedFiles > 0
      ? [`Not followed: ${plural(unparsedFiles, "file")} of code that is not parsed; use search.`]
      : []),
  ].join("\n");
}

const VERBS: Record<Dependence["kind"], string> = {
  call: "calls",
  dispatch: "may call",
  import: "imports",
  extends: "extends",
  starts: "starts",
  read: "reads",
  write: "writes",
  shows: "shows",
  encloses: "encloses",
  "shares-scope": "may use a variable of",
  "names-removed": "still names the removed",
};

const reachText = ({ distance, possible }: Reach): string => `${distance}${possible ? "?" : " "}`;

function editLine({ change, file, line, name, oldLine, oldFile }: Edit): string {
  const was = oldFile ?? (oldLine && `at line ${oldLine}`);
  return [change, line ? placeText({ file, line }) : file, name, was && `(was ${was})`].filter(Boolean).join(" ");
}

function dependantLine(dependant: Dependant): string {
  return `${reachText(dependant)} ${placeText(dependant)} ${nameText(dependant.symbol)} ${VERBS[dependant.kind]} ${dependant.on}`;
}

function entryLine(entry: Lists["entryPoints"]): string {
  return `${reachText(entry)} ${placeText(entry)} ${entry.kind} ${entry.name}`;
}

function testLine(test: TestFile): string {
  return `${reachText(test)} ${placeText(test)} ${nameText(test.symbol)}${test.count > 1 ? ` and ${test.count - 1} more` : ""}`;
}

function unresolvedLine(call: UnresolvedCall): string {
  return `${placeText(call)} ${call.name}`;
}
