import type { EntryPoint } from "../../graph/query/entry-points.ts";
import { plural } from "../../support/text.ts";
import type { MapFacts } from "../facts.ts";
import { cite, escaped, folded, table } from "../markdown.ts";

const MOST_UNFOLDED = 15;

export function entryPoints({ survey, read }: MapFacts): string[] {
  if (survey.entryPoints.length === 0) return ["None was found."];
  const rowOf = ({ name, kind, file, line, declared }: EntryPoint): string[] => {
    const code = declared && line === 1 ? escaped(file) : cite(read, { file, line });
    return [escaped(name), kind, declared?.file === file ? "not evident" : code, declared ? cite(read, declared) : ""];
  };
  const tableOf = (entries: EntryPoint[]): string =>
    table(["Entry point", "Kind", "Code", "Declared at"], entries.map(rowOf));
  const rest = survey.entryPoints.slice(MOST_UNFOLDED);
  return [
    "`codecarto trace <name>` follows the calls from one.",
    tableOf(survey.entryPoints.slice(0, MOST_UNFOLDED)),
    ...(rest.length > 0 ? folded(plural(rest.length, "more entry point"), [tableOf(rest)]) : []),
  ];
}
