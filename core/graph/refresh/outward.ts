// What other files can see of one, and which of their questions a change to it concerns.
import { type FileFacts, isTopLevel } from "../../languages/facts.ts";
import { outwardHash } from "../../languages/outward.ts";
import type { Dependency } from "../link-contract.ts";
import type { Change } from "../store/changes.ts";

type Outward = [hash: string, ...topLevelNames: string[]];

/** As it is stored. */
export function outwardOf(facts: FileFacts): string {
  const names = facts.scopes.flatMap(({ bindings }, index) =>
    isTopLevel(facts, index) ? bindings.map(({ name }) => name) : [],
  );
  return JSON.stringify([outwardHash(facts), ...new Set(names)] satisfies Outward);
}

export function changedAnswers(
  { path, before, after }: Change,
  factsOf: (path: string) => FileFacts | undefined,
): Dependency[] {
  const changed: Dependency[] = [`text:${path}`];
  if (!before || !after) changed.push("paths", `has:${path}`);
  if ((before?.outward ?? null) !== (after?.outward ?? null)) {
    const gained =
      before?.outward && after?.outward ? namesGained(before.outward, after.outward, () => factsOf(path)) : undefined;
    changed.push(...(gained?.map((name): Dependency => `lacks:${name}`) ?? [`facts:${path}` as const]));
  }
  const [was, is] = [new Set(before?.provides), new Set(after?.provides)];
  for (const key of [...was, ...is]) if (was.has(key) !== is.has(key)) changed.push(`providers:${key}`);
  return changed;
}

/** The new top-level functions and variables, when nothing else has changed that another file could see. */
function namesGained(before: string, after: string, readFacts: () => FileFacts | undefined): string[] | undefined {
  const [[oldHash, ...oldNames], [, ...names]]: [Outward, Outward] = [JSON.parse(before), JSON.parse(after)];
  const known = new Set(oldNames);
  const gained = names.filter((name) => !known.has(name));
  const facts = gained.length > 0 ? readFacts() : undefined;
  return facts && outwardHash(facts, gained) === oldHash ? gained : undefined;
}
