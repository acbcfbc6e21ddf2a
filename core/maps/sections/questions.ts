// What the facts leave open, for a person or a model to settle by reading.
import { type FileDependency, fileLinks } from "../../graph/query/centrality.ts";
import { allFiles, isAside, roleAt, roleOf } from "../../graph/query/files.ts";
import { plural } from "../../support/text.ts";
import { domainName } from "../diagrams/drawing.ts";
import type { MapFacts } from "../facts.ts";
import { cite, escaped, moduleName } from "../markdown.ts";
import { some } from "../survey.ts";
import { dependsOn } from "../topology/domains.ts";

const MOST_OF_A_KIND = 3;

export function questions(facts: MapFacts): string[] {
  const found = [unknownStart, untracedEntries, mutualDependencies, untestedModules, deadCode, unloadedFiles].flatMap(
    (ask) => ask(facts),
  );
  return [found.map((question, index) => `${index + 1}. ${question}`).join("\n") || "The structure raises none."];
}

function unknownStart({ survey }: MapFacts): string[] {
  if (survey.entryPoints.length > 0 || survey.modules.length === 0) return [];
  return [
    "**How is this code started?** No manifest, main function or script says. A framework or a host may load it.",
  ];
}

function untracedEntries({ survey, read }: MapFacts): string[] {
  return survey.entryPoints
    .filter(({ file, declared, name }) => declared?.file === file && !name.includes("*") && !isAside(file))
    .slice(0, MOST_OF_A_KIND)
    .map(
      (entry) =>
        `**What is ${escaped(entry.name)} built from?** No source file evidently matches ${cite(read, entry)}.`,
    );
}

function mutualDependencies(facts: MapFacts): string[] {
  const { topology } = facts;
  const dependencies = topology.domainEdges;
  const weaker = dependencies.flatMap((link, index) => {
    const stronger = dependencies.slice(0, index).find(({ from, to }) => from === link.to && to === link.from);
    return stronger ? [{ ...link, against: stronger.count }] : [];
  });
  // A folder and its own subfolder often use each other by design.
  const nested = ({ from, to }: FileDependency): number =>
    Number(from.startsWith(`${to}/`) || to.startsWith(`${from}/`));
  return weaker
    .sort((a, b) => nested(a) - nested(b))
    .slice(0, MOST_OF_A_KIND)
    .map(({ from, to, count, against }) => {
      const [user, used] = [to, from].map((path) => escaped(domainName(topology, path) ?? ""));
      const cycle = `The first uses the second in ${plural(against, "place")} and is used back in ${count}`;
      return `**Can ${user} and ${used} be separated?** ${cycle}${exampleOf(facts, from, to)}.`;
    });
}

function exampleOf({ graph, topology, read }: MapFacts, user: string, used: string): string {
  const [from, to] = [user, used].map((id) => new Set(topology.domains.find((domain) => domain.id === id)?.files));
  const edge = topology.edges.find((edge) => from?.has(edge.from) && to?.has(edge.to) && dependsOn(graph, edge));
  return edge ? `, such as ${cite(read, edge)}` : "";
}

function untestedModules({ graph, survey }: MapFacts): string[] {
  if (survey.modules.length > 0 && !allFiles(graph).some((file) => roleOf(file) === "test")) {
    return ["**What checks this code's behaviour?** No test was found."];
  }
  const links = fileLinks(graph).filter(({ from }) => roleAt(graph, from) === "test");
  const tested = new Set(links.map(({ to }) => to));
  const untested = survey.modules
    .filter(({ files }) => files.some((file) => !isAside(file) && graph.file(file)?.status === "parsed"))
    .filter(({ files }) => !files.some((file) => tested.has(file)))
    .map(({ path }) => escaped(moduleName(path)));
  if (untested.length === 0) return [];
  return [`**What checks the behaviour of ${some(untested, 5)}?** No test imports or calls that code directly.`];
}

function deadCode({ topology }: MapFacts): string[] {
  const dead = topology.deadEnds.filter(({ doubt }) => !doubt).sort((a, b) => b.lines - a.lines);
  if (dead.length === 0) return [];
  const names = some(
    dead.map(({ name }) => escaped(name)),
    MOST_OF_A_KIND,
  );
  return [
    `**Does anything outside the repository use ${names}?** Nothing in it does. The code map lists the [dead code](code-map/08-hotspots-and-risks.md#dead-code).`,
  ];
}

function unloadedFiles({ topology }: MapFacts): string[] {
  const files = topology.deadEnds
    .filter(
      ({ kind, file, doubt }) =>
        kind === "module" && ["public", "script", "tests"].includes(doubt?.kind ?? "") && !isAside(file),
    )
    .sort((a, b) => b.lines - a.lines)
    .map(({ file }) => escaped(file));
  if (files.length === 0) return [];
  const caveat = "That does not make it dead code: it may be public, or loaded by name or by a framework.";
  return [`**What loads ${some(files, MOST_OF_A_KIND)}?** No import or call from other source was found. ${caveat}`];
}
