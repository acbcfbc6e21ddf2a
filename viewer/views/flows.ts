// The flow from any entry point: as a diagram, and step by step.
import type { EntryPoint, Flow } from "../../core/maps/atlas/data.ts";
import { diagram } from "../diagram/diagram.ts";
import { type Child, html } from "../dom.ts";
import { levelOf } from "../level.ts";
import { flows, type Item, items, linksOf, once, summary } from "../model.ts";
import { capitalised, fullName, hrefTo, placeOf, tailOf, VERBS } from "../naming.ts";
import { heading, notFound, type Row, remark, section } from "../parts.ts";
import { flowPicture } from "../pictures/flow.ts";
import { levelPicture } from "../pictures/level.ts";
import { hrefOf, type Route } from "../route.ts";
import { browser } from "./browser.ts";

export const NO_ENTRIES = "No entry point was found: no route, job, command, main function or declared export.";

const NAME_ROOM = 33;
const GROUPS: Record<string, string> = { library: "Library entries", main: "Main programs" };

const beside = once(() => {
  const groupOf = (kind: string): string => GROUPS[kind] ?? `${capitalised(kind)}s`;
  const choices = summary().entryPoints.map((entry) => {
    const { name, href } = entryRow(entry);
    return { name: tailOf(name, NAME_ROOM), title: name, href, group: groupOf(entry.kind) };
  });
  return browser("entry points", choices);
});

export function flowsView({ subject }: Route): HTMLElement {
  const { entryPoints, criticalPath } = summary();
  if (entryPoints.length === 0) return html("div", heading("Flows"), remark(NO_ENTRIES));
  const at = subject === undefined ? 0 : entryPoints.findIndex(({ key }) => key === subject);
  const { entry, flow } = (subject === undefined && criticalPath) || { entry: entryPoints[at], flow: flows()[at] };
  if (!entry || !flow) return beside()(undefined, notFound(subject ?? ""));
  return beside()(
    entryRow(entry).href,
    heading(entry.name, entry.kind, html("code", placeOf(entry))),
    flowFigure(entry, flow),
    flow.steps.length > 0 && section("Steps, in the order of the source", undefined, stepList(flow)),
  );
}

export function entryRow(entry: EntryPoint): Row {
  const href = hrefOf({ view: "flows", subject: entry.key });
  return { name: entry.name, href, place: placeOf(entry), figure: entry.kind };
}

function flowFigure(entry: EntryPoint, flow: Flow): Child {
  const start = items()[flow.start];
  if (!start) return remark("A manifest declares this entry point, but no source file evidently matches it.");
  if (flow.steps.length > 0) return diagram(() => flowPicture(entry, flow));
  const note = remark("It makes no proven call of its own. This is what it holds and is linked to.");
  return [note, diagram(() => levelPicture(levelOf(start)))];
}

/** Steps come depth first, so each goes into the list of the latest step that reached its source. */
function stepList(flow: Flow): HTMLElement {
  const top = html("ol.steps");
  const lists = new Map<Item, HTMLElement>();
  for (const step of linksOf(flow.steps)) {
    const below = html("ol");
    const line = html(
      "div.step",
      html(`span.verb.${step.kind}`, VERBS[step.kind]),
      html("a", { href: hrefTo(step.to) }, fullName(step.to)),
      html("span.place", placeOf(step)),
    );
    (lists.get(step.from) ?? top).append(html("li", line, below));
    lists.set(step.to, below);
  }
  return top;
}
