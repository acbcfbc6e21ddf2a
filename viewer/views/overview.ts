// The first screen: what is here, where it starts, what it stores, where it hurts, and what the picture lacks.
import type { EntryPoint, Hotspot, Summary } from "../../core/maps/atlas/data.ts";
import { grouped, plural } from "../../core/support/text.ts";
import { diagram } from "../diagram/diagram.ts";
import { type Child, html } from "../dom.ts";
import { isStore, summary } from "../model.ts";
import { languageShares, tailOf } from "../naming.ts";
import { heading, meter, type Row, remark, rows, section } from "../parts.ts";
import { systemPicture } from "../pictures/level.ts";
import { hrefOf, type View } from "../route.ts";
import { NO_STORES, resourceRow } from "./data.ts";
import { entryRow, NO_ENTRIES } from "./flows.ts";
import { deadEnds, gaps } from "./gaps.ts";
import { observationList } from "./observations.ts";

const FIRST_ROWS = 6;
const PATH_ROOM = 42;

export function overview(): HTMLElement {
  const facts = summary();
  const title = heading(facts.name, facts.scope && ["only ", html("code", facts.scope)], ...languageShares(facts));
  const masthead = html("div.masthead", title, figures(facts));
  if (facts.files === 0) return html("div", masthead, remark("No source code was found here."), gaps(facts));
  const observations = observationList();
  return html(
    "div",
    masthead,
    diagram(systemPicture),
    html("div.columns", entryPoints(facts), stores(facts), hotspots(facts)),
    observations && section("Observations", undefined, observations),
    html("div.columns", deadEnds(facts), gaps(facts)),
  );
}

function figures({ lines, files, domains, entryPoints: entries, resources }: Summary): HTMLElement {
  const figure = (count: number, noun: string, view: View): HTMLElement =>
    html("a", { href: hrefOf({ view }) }, html("strong", grouped(count)), ` ${noun}${count === 1 ? "" : "s"}`);
  return html(
    "div.figures",
    figure(lines, "line", "code"),
    figure(files, "source file", "code"),
    figure(domains, "domain", "code"),
    figure(entries.length, "entry point", "flows"),
    figure(resources.filter(isStore).length, "store", "data"),
  );
}

/** Those that touch the most data say most about the system. */
function entryPoints(facts: Summary): HTMLElement {
  const entries = facts.entryPoints.toSorted((a, b) => b.stores - a.stores);
  const describe = (entry: EntryPoint): Row => ({
    ...entryRow(entry),
    figure: [entry.kind, entry.stores > 0 && ` · ${plural(entry.stores, "store")}`],
  });
  const list = entries.length > 0 ? rows(entries, describe, FIRST_ROWS) : remark(NO_ENTRIES);
  return section("Entry points", entries.length, list);
}

function stores({ resources }: Summary): HTMLElement {
  const all = resources.filter(isStore);
  return section("Stores", all.length, all.length > 0 ? rows(all, resourceRow, FIRST_ROWS) : remark(NO_STORES));
}

function hotspots({ hotspots: all }: Summary): Child {
  const meaning =
    all[0]?.commits === undefined
      ? "Files that are hard to follow. No git history was found."
      : "Files that are hard to follow and often changed.";
  return all.length > 0 && section("Hotspots", undefined, rows(all, hotspotRow, FIRST_ROWS), remark(meaning));
}

function hotspotRow({ id, hardest, complexity, commits, score }: Hotspot): Row {
  const churn = commits === undefined ? [] : [plural(commits, "commit")];
  return {
    name: tailOf(id, PATH_ROOM),
    title: id,
    href: hrefOf({ view: "code", subject: id }),
    detail: [`complexity ${grouped(complexity)}`, ...churn, `worst: ${hardest}`].join(" · "),
    figure: meter(score / 100),
  };
}
