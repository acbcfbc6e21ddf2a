import { linesOf } from "../../graph/query/files.ts";
import type { Manifest } from "../../languages/manifests/manifest.ts";
import { plural } from "../../support/text.ts";
import type { MapFacts } from "../facts.ts";
import { cite, escaped, folded, table } from "../markdown.ts";
import { languagesOf } from "../survey.ts";

const MOST_UNFOLDED = 3;

export function stack(facts: MapFacts): string[] {
  const languages = languagesOf(facts.survey).map(({ name, files }) => {
    const parsed = files.filter(({ status }) => status !== "skipped").length;
    const coverage = parsed === files.length ? "yes" : parsed === 0 ? "no" : `${parsed} of ${files.length} files`;
    return [name, files.length, linesOf(files), coverage];
  });
  const manifests = facts.survey.manifests.filter(({ dependencies, problem }) => problem || dependencies.length > 0);
  const shown = manifests.filter(
    ({ file }, index) => index === 0 || !file.includes("/") || manifests.length <= MOST_UNFOLDED,
  );
  const others = manifests.filter((manifest) => !shown.includes(manifest));
  const blocksOf = (list: Manifest[]): string[] => list.flatMap((manifest) => dependenciesOf(facts, manifest));
  return [
    ...(languages.length > 0 ? [table(["Language", "Files", "Lines", "Parsed"], languages)] : []),
    ...(shown.length > 0 ? blocksOf(shown) : ["No manifest declares a dependency."]),
    ...(others.length > 0 ? folded(plural(others.length, "more manifest"), blocksOf(others)) : []),
  ];
}

function dependenciesOf({ read }: MapFacts, { file, ecosystem, name, dependencies, problem }: Manifest): string[] {
  const tableOf = (list: typeof dependencies): string =>
    table(
      ["Dependency", "Version", "Scope", "Declared at"],
      list.map(({ name, version, scope, line }) => [
        escaped(name),
        escaped(version),
        scope,
        cite(read, { file, line }),
      ]),
    );
  const runtime = dependencies.filter(({ scope }) => ["runtime", "peer", "optional"].includes(scope));
  const other = dependencies.filter((dependency) => !runtime.includes(dependency));
  return [
    `### ${escaped(file)} (${ecosystem}${name ? `: ${escaped(name)}` : ""})`,
    ...(problem ? [escaped(problem)] : []),
    ...(runtime.length > 0 ? [tableOf(runtime)] : problem ? [] : ["It declares no runtime dependency."]),
    ...(other.length > 0
      ? folded(plural(other.length, "other dependency", "other dependencies"), [tableOf(other)])
      : []),
  ];
}
