// TOPOLOGY.html: the call graph, the data lineage and one critical path on a single page, each with its observations.
import { plural } from "../core/support/text.ts";
import { diagram } from "./diagram/diagram.ts";
import type { Picture } from "./diagram/picture.ts";
import { type Child, html } from "./dom.ts";
import { flows, isStore, linksOf, summary } from "./model.ts";
import { placeOf } from "./naming.ts";
import { heading, remark, section } from "./parts.ts";
import { flowPicture } from "./pictures/flow.ts";
import { systemPicture } from "./pictures/level.ts";
import { systemLineage } from "./pictures/lineage.ts";
import { NO_STORES } from "./views/data.ts";
import { NO_ENTRIES } from "./views/flows.ts";
import { observationList } from "./views/observations.ts";
import { languageShares } from "./views/overview.ts";

const ATLAS = "atlas.html";

/** A box leads to its place in the atlas, which lies beside this page. */
function figure(describe: () => Picture): HTMLElement {
  return diagram(() => {
    const picture = describe();
    return { ...picture, boxes: picture.boxes.map((box) => ({ ...box, href: box.href && ATLAS + box.href })) };
  });
}

function criticalPath(): Child {
  const { entryPoints, mainFlow } = summary();
  const [entry, flow] = [entryPoints[mainFlow], flows()[mainFlow]];
  if (!entry || !flow) return remark(NO_ENTRIES);
  const steps = linksOf(flow.steps);
  const touched = (kind: string, title: string): Child => {
    const names = new Set(steps.filter((step) => step.kind === kind).map(({ to }) => to.name));
    return names.size > 0 && html("li", html("strong", title), html("span", [...names].join(", ")));
  };
  return [
    remark(
      `From the ${entry.kind} ${entry.name}, at `,
      html("code", placeOf(entry)),
      ". Choose another with ",
      html("code", "codecarto map --flow"),
      ".",
    ),
    figure(() => flowPicture(entry, flow)),
    html("ul.observations", touched("read", "Reads"), touched("write", "Writes"), touched("shows", "Shows")),
  ];
}

const { name, files, lines, resources } = summary();
document.title = `${name} · topology`;
document.body.append(
  html(
    "main",
    heading(
      `Topology of ${name}`,
      plural(files, "source file"),
      plural(lines, "line"),
      ...languageShares(summary()),
      html("a", { href: ATLAS }, "Open the atlas"),
    ),
    section(
      "Call graph",
      undefined,
      figure(systemPicture),
      observationList(["coupling", "single-point", "extraction"], ATLAS),
    ),
    section(
      "Data lineage",
      undefined,
      resources.some(isStore) ? figure(systemLineage) : remark(NO_STORES),
      observationList(["many-writers"], ATLAS),
    ),
    section("Critical path", undefined, criticalPath()),
  ),
  html("footer.colophon", "Made by codecarto from the source alone. No model was involved."),
);
