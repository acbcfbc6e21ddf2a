// The first screen: what is here, where it starts, what it stores, where it hurts, and what the picture lacks.
import type { Summary } from "../../core/maps/atlas/data.ts";
import { grouped, plural } from "../../core/support/text.ts";
import { diagram } from "../diagram/diagram.ts";
import { type Child, html } from "../dom.ts";
import { isStore, summary } from "../model.ts";
import { tailOf } from "../naming.ts";
import { heading, meter, remark, row, rows, section } from "../parts.ts";
import { systemPicture } from "../pictures/level.ts";
import { hrefOf, type View } from "../route.ts";
import { NO_STORES, resourceRow } from "./data.ts";
import { entryRow, NO_ENTRIES } from "./flows.ts";
import { observationList } from "./observations.ts";

const FIRST_ROWS = 6;
const MOST_LANGUAGES = 5;
const PATH_ROOM = 44;

export function overview(): HTMLElement {
  const facts = summary();
  const { name, scope, files, entryPoints, observations } = facts;
  const stores = facts.resources.filter(isStore);
  const top = html(
    "div.masthead",
    heading(name, scope && ["only ", html("code", scope)], ...languageShares(facts)),
    figures(facts),
  );
  if (files === 0) return html("div", top, remark("No source code was found here."), gaps(facts));
  return html(
    "div",
    top,
    diagram(systemPicture),
    html(
      "div.columns",
      section(
        "Entry points",
        entryPoints.length,
        entryPoints.length > 0 ? rows(entryPoints, (entry) => row(entryRow(entry)), FIRST_ROWS) : remark(NO_ENTRIES),
      ),
      section(
        "Stores",
        stores.length,
        stores.length > 0
          ? rows(stores, (store) => row({ ...resourceRow(store), detail: store.kind }), FIRST_ROWS)
          : remark(NO_STORES),
      ),
      hotspots(facts),
    ),
    observations.length > 0 && section("Observations", undefined, observationList()),
    html("div.columns", deadEnds(facts), gaps(facts)),
  );
}

export function languageShares({ languages, lines }: Summary): string[] {
  const shares = languages
    .slice(0, MOST_LANGUAGES)
    .map(({ name, lines: own }) => ({ name, share: Math.round((100 * own) / lines) }));
  return shares.filter(({ share }) => share > 0).map(({ name, share }) => `${name} ${share}%`);
}

function figures({ lines, files, domains, entryPoints, resources }: Summary): HTMLElement {
  const figure = (count: number, noun: string, view: View): HTMLElement =>
    html("a", { href: hrefOf({ view }) }, html("strong", grouped(count)), ` ${noun}${count === 1 ? "" : "s"}`);
  return html(
    "div.figures",
    figure(lines, "line", "code"),
    figure(files, "source file", "code"),
    figure(domains.length, "domain", "code"),
    figure(entryPoints.length, "entry point", "flows"),
    figure(resources.filter(isStore).length, "store", "data"),
  );
}

function hotspots({ hotspots: all }: Summary): Child {
  const draw = ({ id, hardest, complexity, commits, score }: Summary["hotspots"][number]): HTMLElement => {
    const detail = [
      `complexity ${grouped(complexity)}`,
      commits !== undefined && plural(commits, "commit"),
      `worst: ${hardest}`,
    ];
    const href = hrefOf({ view: "code", subject: id });
    return row({
      name: tailOf(id, PATH_ROOM),
      href,
      detail: detail.filter(Boolean).join(" · "),
      figure: meter(score / 100),
    });
  };
  const meaning =
    all[0]?.commits === undefined
      ? "Files that are hard to follow. There is no history to weigh them by."
      : "Files that are hard to follow and often changed.";
  return all.length > 0 && section("Hotspots", undefined, rows(all, draw, FIRST_ROWS), remark(meaning));
}

function deadEnds({ deadEnds: { dead, uncertain, largest } }: Summary): Child {
  const draw = ({ id, name, file, lines }: (typeof largest)[number]): HTMLElement =>
    row({ name, href: hrefOf({ view: "code", subject: id }), detail: file, figure: plural(lines, "line") });
  const notes = [
    dead > 0 ? "No entry point, export or unresolved call could reach these." : "Nothing is provably unreachable.",
    dead > largest.length && `The ${largest.length} largest are listed.`,
    uncertain > 0 &&
      `${plural(uncertain, "other has", "others have")} no proven caller, but could still be reached; topology.json says how.`,
  ];
  return (
    dead + uncertain > 0 &&
    section("Dead ends", dead, rows(largest, draw, FIRST_ROWS), remark(notes.filter(Boolean).join(" ")))
  );
}

function gaps({ gaps: all, unresolvedCalls }: Summary): HTMLElement {
  const groups = all.map(({ reason, count, files }) => {
    const names = [...files, ...(count > files.length ? [`and ${grouped(count - files.length)} more`] : [])];
    const title = html("summary.row", html("span.text", reason), html("span.figure", plural(count, "file")));
    return html(
      "details",
      title,
      html(
        "ul.paths",
        names.map((path) => html("li", path)),
      ),
    );
  });
  const calls = `${plural(unresolvedCalls, "call has", "calls have")} no proven target, so links may be missing.`;
  return section(
    "Skipped or left out",
    undefined,
    groups,
    remark(unresolvedCalls > 0 ? calls : "Every call has a proven target.", " Libraries are not drawn."),
  );
}
