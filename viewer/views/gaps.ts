// What nothing reaches, and what the parser could not see.
import type { DeadEnd, Gap, Summary } from "../../core/maps/atlas/data.ts";
import { grouped, plural } from "../../core/support/text.ts";
import { type Child, html } from "../dom.ts";
import { type Row, remark, rows, section } from "../parts.ts";
import { hrefOf } from "../route.ts";

const FIRST_ROWS = 6;

export function deadEnds({ deadEnds: { dead, uncertain, largest } }: Summary): Child {
  const notes = [
    dead > 0 ? "No entry point, export or unresolved call could reach these." : "Nothing is provably unreachable.",
    dead > largest.length && ` The ${largest.length} largest are listed.`,
    uncertain > 0 && ` Uncertain: ${grouped(uncertain)}, each with its reason in topology.json.`,
  ];
  return dead + uncertain > 0 && section("Dead ends", dead, rows(largest, deadEndRow, FIRST_ROWS), remark(notes));
}

function deadEndRow({ id, name, file, lines }: DeadEnd): Row {
  return { name, href: hrefOf({ view: "code", subject: id }), place: file, figure: plural(lines, "line") };
}

export function gaps({ gaps: all, unresolvedCalls }: Summary): HTMLElement {
  const calls = `${plural(unresolvedCalls, "call has", "calls have")} no proven target, so links may be missing. `;
  const note = remark(unresolvedCalls > 0 && calls, "Libraries are not drawn.");
  return section("Skipped or left out", undefined, all.map(gapDetails), note);
}

function gapDetails({ reason, count, files }: Gap): HTMLElement {
  const rest = count > files.length ? [`and ${grouped(count - files.length)} more`] : [];
  const paths = [...files, ...rest].map((path) => html("li", path));
  const title = html("summary.row", html("span.text", reason), html("span.figure", plural(count, "file")));
  return html("details", title, html("ul.paths", paths));
}
