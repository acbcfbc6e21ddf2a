// Computes the model that all maps are drawn from.
import type { FileDetails } from "../../graph/bodies.ts";
import { byInterest } from "../../graph/query/files.ts";
import { labelsOf } from "../../source/labels.ts";
import { groupBy } from "../../support/collections.ts";
import { filesWith, type SurveyFacts } from "../survey.ts";
import { cyclesAmong } from "./cycles.ts";
import { findDeadEnds } from "./dead/dead-ends.ts";
import { dependsOn, domainEdges, domainsOf } from "./domains.ts";
import { flowFinder } from "./flow.ts";
import { hotspotsOf, readChurn } from "./hotspots.ts";
import type { Topology } from "./model.ts";
import { observationsOf } from "./observations.ts";
import { resourcesOf } from "./resources.ts";
import { routinesOf } from "./routines.ts";
import { describeUnit, entryOf, isResource, unitEdges } from "./units.ts";

/** `details` are awaited last, so that other processes read them meanwhile. */
export async function topologyOf(facts: SurveyFacts, details: Promise<Map<string, FileDetails>>): Promise<Topology> {
  const { project, graph, survey, read, pause } = facts;
  const churn = readChurn(project.repo);
  const described = byInterest(graph, filesWith(survey.files, "source"), ({ path }) => path).map((file) =>
    describeUnit(graph, file),
  );
  const ids = new Set(described.map(({ id }) => id));
  const edges = unitEdges(graph, ids).filter(({ to, kind }) => {
    const target = graph.node(to);
    return ids.has(to) || kind === "shows" || (target && isResource(target));
  });
  await pause();
  const domains = await domainsOf(graph, survey, described, edges);
  const domainOf = new Map(domains.flatMap(({ id, files }) => files.map((file) => [file, id] as const)));
  const units = described.map((unit) => ({ ...unit, domain: domainOf.get(unit.id) ?? "" }));
  const resources = resourcesOf(graph, domainOf);
  const dependencies = edges.filter((edge) => ids.has(edge.to) && dependsOn(graph, edge));
  const used = groupBy(dependencies, ({ from }) => from);
  await pause();
  // Tests that are mapped as source are still found by their runner.
  const deadEnds = (await findDeadEnds(facts)).filter(({ unit }) => ids.has(unit) && !labelsOf(unit).includes("test"));
  const routines = byInterest(graph, routinesOf(graph, read, await details), ({ unit }) => unit);
  const cycles = {
    units: cyclesAmong([...ids], (id) => used.get(id)?.map(({ to }) => to) ?? []),
    routines: cyclesAmong(
      routines.map(({ node }) => node.id),
      (from) => graph.edges({ from, kinds: ["call"] }).map(({ to }) => to),
    ),
  };
  return {
    domains,
    domainEdges: domainEdges(dependencies, domainOf),
    units,
    edges,
    entryPoints: survey.entryPoints.map((entry) => entryOf(graph, entry)),
    ...resources,
    routines,
    cycles,
    hotspots: hotspotsOf(routines, await churn),
    deadEnds,
    observations: observationsOf({ domains, units, stores: resources.stores, cycles, dependencies }),
    flowFrom: flowFinder(graph),
  };
}
