// What the graph suggests an architect should look at first.
import type { Observation } from "../../core/maps/atlas/data.ts";
import { type Child, html } from "../dom.ts";
import { summary } from "../model.ts";
import { hrefOf } from "../route.ts";

const TITLES: Record<Observation["kind"], string> = {
  coupling: "Tight coupling",
  "single-point": "Single point of failure",
  "many-writers": "Many writers",
  extraction: "Could be extracted",
};

/** `atlas` is the address of the atlas, from another page. */
export function observationList(kinds: string[] = Object.keys(TITLES), atlas = ""): Child {
  const entries = summary()
    .observations.filter(({ kind }) => kinds.includes(kind))
    .map(({ kind, text, subject }) => {
      const href = atlas + hrefOf({ view: kind === "many-writers" ? "data" : "code", subject });
      return html("li", html("a", { href }, TITLES[kind]), html("span", text));
    });
  return entries.length > 0 && html("ul.observations", entries);
}
