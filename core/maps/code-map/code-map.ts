// The code map: ten pages from overview to single function, and for large code a page a module.
import { groupBy, sumOf } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { domainName } from "../diagrams/drawing.ts";
import type { MapFacts, MapFile, MapWriter } from "../facts.ts";
import { bulletList, code, escaped, table } from "../markdown.ts";
import { entryPoints, routes } from "../sections/entry-points.ts";
import { titled } from "../sections/section.ts";
import { callGraphPage } from "./calls.ts";
import { catalogueOf, type Module, modulePage, type PageFacts } from "./catalogue.ts";
import { effectsOf } from "./effects.ts";
import { checkPages } from "./gates.ts";
import { interfacesPage } from "./interfaces.ts";
import { classTable, dependencyMap, hasOwnPage, moduleMap, neighboursOf } from "./modules.ts";
import { glossaryPage, overviewPage } from "./overview.ts";
import { anchor, CODE_MAP, PAGES, pageText } from "./page.ts";
import { recordOf } from "./record.ts";
import { returnMap } from "./returns.ts";
import { risksPage } from "./risks.ts";

type Body = (facts: PageFacts) => string[];

export const codeMap: MapWriter = async (facts) => {
  const catalogue = catalogueOf(facts);
  const effects = effectsOf(facts);
  const neighbours = neighboursOf(facts);
  const deadEnds = new Map(facts.topology.deadEnds.map((end) => [end.id, end]));
  const generated = new Date().toISOString().replace(/\.\d+/, "");
  const head = { generated, scope: escaped(facts.scope || facts.survey.name), confidence: confidenceOf(facts) };
  const page = (path: string, title: string, body: Body): MapFile => ({
    path: `${CODE_MAP}/${path}`,
    text: pageText(title, head, body({ ...facts, catalogue, link: catalogue.linksFrom(path) })),
  });
  const records = (on: PageFacts, { routines }: Module): string[] =>
    routines.map((routine) => recordOf(on, routine, effects(routine.node.id), deadEnds.get(routine.node.id)));
  const pages = [
    page(PAGES.modules, "Module map", moduleMap),
    page(PAGES.dependencies, "Dependency map", dependencyMap),
    page(PAGES.calls, "Call graph", callGraphPage),
    page(PAGES.functions, "Function index", (on) => functionIndex(on, records)),
    page(PAGES.returns, "Data flow and return map", returnMap),
    page(PAGES.entries, "Entry points and routes", entriesPage),
    page(PAGES.interfaces, "External interfaces", (on) => interfacesPage(on, effects)),
    page(PAGES.risks, "Hotspots and risks", risksPage),
    page(PAGES.glossary, "Glossary and ids", glossaryPage),
  ];
  for (const module of catalogue.modules.filter((module) => hasOwnPage({ catalogue }, module))) {
    await facts.pause();
    const body: Body = (on) => [...moduleHead(on, module, neighbours(module.unit.id)), ...records(on, module)];
    pages.push(page(modulePage(module.id), `${module.id} ${code(module.unit.id)}`, body));
  }
  // The overview shows the gates, so it is checked as it stands without them.
  const draft = page(PAGES.overview, "Code map", (on) => overviewPage(on, []));
  const gates = checkPages([draft, ...pages], [...catalogue.ids.values()]);
  return [
    { ...page(PAGES.overview, `Code map: ${escaped(facts.survey.name)}`, (on) => overviewPage(on, gates)), gates },
    ...pages,
  ];
};

function entriesPage(facts: PageFacts): string[] {
  return [
    ...titled("Entry points", entryPoints(facts, facts.link.name)),
    ...titled("Routes", routes(facts, facts.link.name)),
  ];
}

function functionIndex(facts: PageFacts, records: (facts: PageFacts, module: Module) => string[]): string[] {
  const { catalogue, topology, link } = facts;
  if (topology.routines.length === 0) return ["No function was found."];
  if (!catalogue.isLarge) return catalogue.modules.flatMap((module) => records(facts, module));
  const lists = catalogue.modules.flatMap(({ unit, routines }) => {
    const rows = routines.map(({ node, name, fanIn, fanOut, complexity }) => [
      link.id(node.id),
      code(name),
      fanIn,
      fanOut,
      complexity,
    ]);
    return titled(escaped(unit.id), [table(["Function ID", "Name", "Fan-in", "Fan-out", "Complexity"], rows)]);
  });
  return [
    `${plural(topology.routines.length, "function")}. Each id leads to its record on its module's page.`,
    ...lists,
  ];
}

function moduleHead(facts: PageFacts, module: Module, { uses, usedBy }: Record<"uses" | "usedBy", string[]>): string[] {
  const { topology, link } = facts;
  const { id, unit } = module;
  const about = [
    `Domain: ${escaped(domainName(topology, unit.domain) ?? "")} ([all modules](../${PAGES.modules}))`,
    `Size: ${plural(unit.lines, "line")} of ${unit.language}, ${plural(module.routines.length, "function")}`,
    `Uses: ${uses.map(link.short).join(", ") || "none"}`,
    `Used by: ${usedBy.map(link.short).join(", ") || "none found"}`,
  ];
  return [anchor(id), bulletList(about), classTable(facts, [module])];
}

function confidenceOf({ graph, topology: { units } }: MapFacts): string {
  const byStatus = groupBy(units, ({ id }) => graph.file(id)?.status);
  const parsed = sumOf(byStatus.get("parsed") ?? [], ({ lines }) => lines) / sumOf(units, ({ lines }) => lines) || 0;
  const known = sumOf(units, ({ id }) => graph.edges({ file: id, kinds: ["call"] }).length);
  const resolved =
    known / (known + sumOf(units, ({ id }) => graph.unresolved({ file: id }).length)) || Number(known === 0);
  const level = parsed >= 0.95 && resolved >= 0.9 ? "high" : parsed >= 0.7 && resolved >= 0.6 ? "medium" : "low";
  return `${level} (${Math.floor(100 * parsed)}% of lines wholly parsed, ${Math.floor(100 * resolved)}% of calls with a known target)`;
}
