// What the code touches outside itself.
import { groupBy } from "../../support/collections.ts";
import { code, table } from "../markdown.ts";
import { environment, hosts, screens, stores } from "../sections/resources.ts";
import { titled } from "../sections/section.ts";
import { some } from "../survey.ts";
import type { PageFacts } from "./catalogue.ts";
import type { Effects } from "./effects.ts";

const MOST_LIBRARY_CALLS = 60;
const MOST_CALLERS = 4;

export function interfacesPage(facts: PageFacts, effectsOf: (id: string) => Effects | undefined): string[] {
  const { topology, link } = facts;
  const calls = topology.routines.flatMap(
    ({ node: { id } }) => effectsOf(id)?.libraryCalls.map((call) => ({ ...call, id })) ?? [],
  );
  const functions = [...groupBy(calls, ({ name }) => name)]
    .map(([name, uses]) => ({
      name,
      effect: uses[0]?.effect ?? "unknown",
      callers: [...new Set(uses.map(({ id }) => id))],
    }))
    .sort((a, b) => b.callers.length - a.callers.length);
  const cellsOf = ({ name, callers }: (typeof functions)[number]): (string | number)[] => [
    code(name),
    callers.length,
    some(callers.map(link.name), MOST_CALLERS),
  ];
  const byEffect = groupBy(functions, ({ effect }) => effect);
  const acting = [...byEffect]
    .filter(([effect]) => effect !== "none" && effect !== "unknown")
    .flatMap(([effect, members]) => members.map((member) => [effect, ...cellsOf(member)]));
  const unknown = byEffect.get("unknown") ?? [];
  const blocks = [
    ...titled("Stores", stores(facts, link.name)),
    ...titled("Screens and templates", screens(facts, link.name)),
    ...titled("Outbound HTTP", hosts(facts, link.name)),
    ...titled("Environment variables", environment(facts, link.name)),
    ...titled("Library calls with a side effect", [table(["Effect", "Call", "Callers", "From"], acting)]),
    ...titled("Library calls of unknown effect", [
      unknown.length > MOST_LIBRARY_CALLS
        ? `The ${MOST_LIBRARY_CALLS} most used of ${unknown.length}. Each record lists its own.`
        : "",
      table(["Call", "Callers", "From"], unknown.slice(0, MOST_LIBRARY_CALLS).map(cellsOf)),
    ]),
  ];
  return blocks.length > 0
    ? blocks
    : ["No store, screen, host, environment variable or library call with an effect was found."];
}
