// What one entry point sets off.
import type { EntryPoint, Flow } from "../../core/maps/atlas/data.ts";
import { plural } from "../../core/support/text.ts";
import type { Picture } from "../diagram/picture.ts";
import { isResource, items, linksOf } from "../model.ts";
import { fullName, kindName, placeOf } from "../naming.ts";
import { arrowsOf, boxOf, withReadsBackwards } from "./boxes.ts";

export function flowPicture(entry: EntryPoint, flow: Flow): Picture {
  const steps = linksOf(flow.steps);
  const start = items()[flow.start];
  const reached = [...new Set(steps.map(({ to }) => to))].filter((item) => item !== start);
  const boxes = reached.map((item) => {
    const note = isResource(item) ? kindName(item.kind) : placeOf(item).replace(/.*\//, "");
    return boxOf(item, { label: fullName(item), note });
  });
  const further = `It also reaches ${plural(flow.omitted, "definition or store", "definitions or stores")} further on. Open a box to follow them.`;
  return {
    title: `What ${entry.name} sets off`,
    boxes: start ? [boxOf(start, { label: entry.name, note: entry.kind, shape: "entry" }), ...boxes] : [],
    arrows: withReadsBackwards(arrowsOf(steps, ({ from, to }) => [from.id, to.id])),
    weak: [],
    omissions: flow.omitted > 0 ? [further] : [],
  };
}
