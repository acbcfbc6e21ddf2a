// The return map: what each function gives back, and by which ways it fails.
import { groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { code, table } from "../markdown.ts";
import { some } from "../survey.ts";
import type { Routine } from "../topology/model.ts";
import type { PageFacts } from "./catalogue.ts";
import { returnsError, throwText } from "./record.ts";
import { type ResultType, resultTypeOf, shapeOf, UNKNOWN } from "./result-type.ts";

const SENTINELS = ["null", "empty collection"];

export function returnMap(facts: PageFacts): string[] {
  const { topology, link } = facts;
  const functions = topology.routines.filter(({ node }) => node.kind !== "paragraph");
  if (functions.length === 0)
    return ["No function returns a value here. A COBOL paragraph passes data through storage, which is not traced."];
  const typed = functions.map((routine) => ({ routine, ...resultTypeOf(routine) }));
  const bases = groupBy(typed, ({ basis }) => basis);
  const rowsOf = (basis: ResultType["basis"]): (string | number)[][] =>
    (bases.get(basis) ?? []).map(({ routine, text }) => [
      link.id(routine.node.id),
      basis === "declared" ? code(text) : basis === "inferred" ? text : "",
      routine.bodies[0]?.returns.length ?? 0,
      sentinelsOf(routine).join(", "),
    ]);
  const section = (title: string, intro: string, basis: ResultType["basis"]): string[] =>
    bases.has(basis)
      ? [`## ${title}`, intro, table(["Function ID", "Returns", "Paths", "Sentinels"], rowsOf(basis))]
      : [];
  return [
    "Each function's record has its paths with their conditions. A sentinel is a value that stands for no result.",
    "## Error channels",
    ...errorChannels(facts, functions),
    ...section("Declared types", "As the signature gives them.", "declared"),
    ...section("Inferred shapes", "No type is declared, and every path returns a literal or nothing.", "inferred"),
    ...section(
      "Uncertain",
      `For ${plural(bases.get("unknown")?.length ?? 0, "function")} the type is ${UNKNOWN}.`,
      "unknown",
    ),
  ];
}

function sentinelsOf({ bodies: [body] }: Routine): string[] {
  const paths = body?.returns ?? [];
  const shapes = paths.map((path) => (returnsError(path) ? "error" : (shapeOf(path) ?? "value")));
  const mixesNothing =
    shapes.includes("nothing") && shapes.includes("value") && !paths.some(({ kind }) => kind === "yield");
  return [...SENTINELS, "error", ...(mixesNothing ? ["nothing"] : [])].filter((shape) => shapes.includes(shape));
}

function errorChannels({ link }: PageFacts, functions: Routine[]): string[] {
  const exits = functions.flatMap(({ node, bodies: [body] }) => {
    const thrown = (body?.throws ?? []).filter(({ caught }) => caught !== "yes");
    const channels = [
      ...thrown.map((exit) => (exit.type && exit.type !== "unknown" ? throwText(exit) : exit.kind)),
      ...(body?.declaredThrows ?? []).map((type) => `declares ${code(type)}`),
      ...(body?.returns.some(returnsError) ? ["returns an error"] : []),
    ];
    return [...new Set(channels)].map((channel) => ({ channel, id: node.id }));
  });
  const rows = [...groupBy(exits, ({ channel }) => channel)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([channel, members]) => [
      channel,
      members.length,
      some(
        members.map(({ id }) => link.name(id)),
        10,
      ),
    ]);
  return rows.length > 0
    ? [
        "What leaves a function by its own statement. What its callees throw is not included.",
        table(["Channel", "Functions", "In"], rows),
      ]
    : ["No function throws or returns an error by itself."];
}
