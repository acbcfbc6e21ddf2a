// What one entry point sets off.
import type { EntryPoint, Flow } from "../../core/maps/atlas/data.ts";
import { grouped } from "../../core/support/text.ts";
import type { Picture } from "../diagram/picture.ts";
import { type Item, isFile, isGroup, items, linksOf } from "../model.ts";
import { kindName } from "../naming.ts";
import { arrowsOf, boxOf, withReadsBackwards } from "./boxes.ts";

export function flowPicture(entry: EntryPoint, flow: Flow): Picture {
  const steps = linksOf(flow.steps);
  const start = items()[flow.start];
  const reached = [...new Set(steps.map(({ to }) => to))].filter((item) => item !== start);
  const boxes = reached.map((item) => boxOf(item, { note: ownerOf(item) }));
  const further = `It reaches at least ${grouped(flow.omitted)} more. Open a box to follow them.`;
  return {
    title: `What ${entry.name} sets off`,
    boxes: start ? [boxOf(start, { label: entry.name, note: entry.kind, shape: "entry" }), ...boxes] : [],
    arrows: withReadsBackwards(arrowsOf(steps, ({ from, to }) => [from.id, to.id])),
    weak: [],
    omissions: flow.omitted > 0 ? [further] : [],
  };
}

/** A flow is deep, so its boxes stay narrow: each has only the name of its class or file below its own. */
function ownerOf({ kind, name, parent }: Item): string {
  if (!parent || isGroup(parent) || parent.name === name) return kindName(kind);
  return isFile(parent) ? parent.name.replace(/.*\//, "") : parent.name;
}
