import { plural } from "../../support/text.ts";
import type { MapFacts } from "../facts.ts";
import { bulletList, escaped, table } from "../markdown.ts";
import { gapsOf, some } from "../survey.ts";

export function limits({ graph, survey }: MapFacts): string[] {
  const unresolved = plural(graph.counts().unresolved, "call");
  const gaps = gapsOf(survey).map(({ name, files }) => [
    escaped(name),
    files.length,
    some(
      files.map(({ path }) => escaped(path)),
      3,
    ),
  ]);
  const notes = bulletList([
    "Nothing was built or run. What reflection, configuration or generated code connects at run time is not shown.",
    `A call is counted only when its target is proven. Across the repository, ${unresolved} had no proven target.`,
    "Tests and generated, vendored and minified code are told from source by their paths and contents. Ignored files are left out.",
  ]);
  if (gaps.length === 0) return [notes];
  return [
    notes,
    "These files add no components, or only some. `codecarto export` lists each.",
    table(["Reason", "Files", "For example"], gaps),
  ];
}
