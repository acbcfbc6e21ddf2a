// TOPOLOGY.html: the call graph, the data lineage and one critical path on a single page, each with its observations.
import { plural } from "../core/support/text.ts";
import { diagram } from "./diagram/diagram.ts";
import type { Picture } from "./diagram/picture.ts";
import { type Child, html } from "./dom.ts";
import { isStore, linksOf, summary } from "./model.ts";
import { languageShares, placeOf } from "./naming.ts";
import { heading, remark, section } from "./parts.ts";
import { flowPicture } from "./pictures/flow.ts";
import { systemPicture } from "./pictures/level.ts";
import { systemLineage } from "./pictures/lineage.ts";
import { NO_STORES } from "./views/data.ts";
import { observationList } from "./views/observations.ts";

const ATLAS = "atlas.html";

/** A box leads to its place in the atlas, which lies beside this page. */
function figure(describe: () => Picture): HTMLElement {
  return diagram(() => {
    const picture = describe();
    return { ...picture, boxes: picture.boxes.map((box) => ({ ...box, href: box.href && ATLAS + box.href })) };
  });
}

function title(): HTMLElement {
  const { name, files, lines } = summary();
  const facts = [plural(files, "source file"), plural(lines, "line"), ...languageShares(summary())];
  return heading(`Topology of ${name}`, ...facts, html("a", { href: ATLAS }, "Open the atlas"));
}

function callGraph(): Child {
  return [figure(systemPicture), observationList(["coupling", "single-point", "extraction"], ATLAS)];
}

function dataLineage(): Child {
  if (!summary().resources.some(isStore)) return remark(NO_STORES);
  return [figure(systemLineage), observationList(["many-writers"], ATLAS)];
}

function criticalPath(): Child {
  const { entry, flow } = summary().criticalPath ?? {};
  if (!entry || !flow) return remark("No entry point or function makes a proven call.");
  const steps = linksOf(flow.steps);
  const touched = (kind: string, label: string): Child => {
    const names = new Set(steps.filter((step) => step.kind === kind).map(({ to }) => to.name));
    return names.size > 0 && html("li", html("strong", label), html("span", [...names].join(", ")));
  };
  const advice = [html("code", "codecarto map --flow"), " picks another."];
  return [
    remark(`From the ${entry.kind} ${entry.name}, at `, html("code", placeOf(entry)), ". ", advice),
    figure(() => flowPicture(entry, flow)),
    html("ul.observations", touched("read", "Reads"), touched("write", "Writes"), touched("shows", "Shows")),
  ];
}

const sections = [
  section("Call graph", undefined, callGraph()),
  section("Data lineage", undefined, dataLineage()),
  section("Critical path", undefined, criticalPath()),
];
document.title = `${summary().name} · topology`;
document.body.append(
  html("main", title(), sections),
  html("footer.colophon", "Made by codecarto from the source alone. No model was involved."),
);
