// The dependency graph at one level, from the whole system down to one function.
import type { EntryPoint } from "../../core/maps/atlas/data.ts";
import { sumOf } from "../../core/support/collections.ts";
import { grouped, plural } from "../../core/support/text.ts";
import { diagram } from "../diagram/diagram.ts";
import { type Child, html } from "../dom.ts";
import { levelOf, type Neighbour } from "../level.ts";
import { flows, type Item, isGroup, isResource, items, itemsById, pathTo, summary, withDescendants } from "../model.ts";
import { fullName, hrefTo, placeOf, sizeOf, VERBS, withoutSitePrefix } from "../naming.ts";
import { heading, listing, notFound, type Row, remark } from "../parts.ts";
import { levelPicture } from "../pictures/level.ts";
import type { Route } from "../route.ts";
import { entryRow } from "./flows.ts";

export function codeView({ subject }: Route): HTMLElement {
  const focus = subject === undefined ? items()[0] : itemsById().get(subject);
  if (!focus) return notFound(subject ?? "");
  const level = levelOf(focus);
  const inside = new Set(withDescendants(focus));
  const parts = isGroup(focus) ? level.parts.toSorted((a, b) => b.lines - a.lines) : level.parts;
  return html(
    "div",
    focus.parent && trail(focus),
    heading(fullName(focus), ...factsOf(focus, inside)),
    focus.signature && html("pre.signature", focus.signature),
    focus.about && remark(focus.about),
    diagram(() => levelPicture(level)),
    html(
      "div.columns",
      listing("Contains", parts, (part) => ({
        name: part.name,
        href: hrefTo(part),
        detail: part.about,
        figure: sizeOf(part),
      })),
      focus.kind !== "system" && listing("Used by", level.users, neighbourRow),
      listing("Uses", level.used, neighbourRow),
      listing("Data and screens", level.resources, neighbourRow),
      listing("Flows that start here", entriesInto(inside), entryRow),
    ),
  );
}

function trail(focus: Item): HTMLElement {
  const steps = pathTo(focus).slice(0, -1);
  const links = steps.map((step) => html("li", html("a", { href: hrefTo(step) }, step.name)));
  return html("nav.trail", { "aria-label": "Levels above" }, html("ol", links));
}

/** A route or transaction is often declared far from the code that it starts. */
function entriesInto(inside: Set<Item>): EntryPoint[] {
  const isInto = (start?: Item): boolean =>
    start !== undefined &&
    (inside.has(start) || start.outgoing.some(({ kind, to }) => kind === "starts" && inside.has(to)));
  return summary().entryPoints.filter((_, at) => isInto(items()[flows()[at]?.start ?? -1]));
}

function factsOf(focus: Item, inside: Set<Item>): Child[] {
  const unresolved = sumOf([...inside], (item) => item.unresolved ?? 0);
  return [
    sizeOf(focus),
    focus.file && html("code", placeOf(focus)),
    focus.complexity !== undefined && `cognitive complexity ${focus.complexity}`,
    unresolved > 0 && `${plural(unresolved, "call")} with no proven target`,
  ];
}

/** A neighbour with a single link shows the line that makes it. */
function neighbourRow({ item, links, count }: Neighbour): Row {
  const [first, second] = links;
  const verbs = [...new Set(links.map(({ kind }) => VERBS[kind]))].join(", ");
  const place = first && !second ? placeOf(first) : isResource(item) ? undefined : item.file;
  const figure = isGroup(item) ? plural(count, "link") : count > 1 ? `${verbs} ×${grouped(count)}` : verbs;
  const name = fullName(item);
  return {
    name: withoutSitePrefix(name),
    title: name,
    href: hrefTo(item),
    place: isGroup(item) ? undefined : place,
    figure,
  };
}
