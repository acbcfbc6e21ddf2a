// Relative links that are not citations: to other pages, folders and images.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { groupBy } from "../support/collections.ts";
import type { Problem } from "./citation.ts";
import type { Examination } from "./examine.ts";
import { spanAt } from "./find/inline.ts";
import { lineAt } from "./find/markdown.ts";
import { normalizePath } from "./find/paths.ts";
import { IN_WORKSPACE, type Sources } from "./sources.ts";

/** An address, a route of the published site, or a template's blank. */
const NOT_RELATIVE = /^(?:(?!file:)[a-z][a-z\d+.-]*:|\/|www\.)|[{}<>$*]|^(?:url|link|path|\.\.\.|…)$/i;
/** GitHub and GitLab resolve these against the page that shows the document. */
const FORGE_PAGE =
  /^(?:\.\.\/)+(?:issues|pulls?|wiki|releases|actions|discussions|blob|tree|commits?|security|-)(?:\/|$)/;
/** Site generators and wikis leave the extension out, or change it. */
const PAGE_ENDINGS = ["", ".md", ".mdx"];

export function findBrokenLinks(
  sources: Sources,
  path: string,
  { passages, examined }: Examination,
): Omit<Problem, "document">[] {
  const cited = groupBy(examined, ({ mention }) => mention.passage);
  return passages.flatMap((passage) => {
    const judged = new Set(cited.get(passage)?.map(({ mention }) => spanAt(passage.links, mention.from)));
    return passage.links.flatMap((link) => {
      const written = passage.text.slice(link.target.from, link.target.to).trim();
      const target = normalizePath(written.replace(/[?#].*| '.*/, ""), false);
      if (
        judged.has(link) ||
        target === "" ||
        NOT_RELATIVE.test(written) ||
        FORGE_PAGE.test(target) ||
        leadsSomewhere(sources, path, target)
      )
        return [];
      const message = `The link to ${target} leads nowhere. Correct its target or remove it.`;
      return [{ documentLine: lineAt(passage, link.from), kind: "link" as const, message }];
    });
  });
}

function leadsSomewhere(sources: Sources, documentPath: string, target: string): boolean {
  const { repo, workspace } = sources.project;
  const name = sources.nameOf(documentPath);
  const folders = [dirname(documentPath), ...(name ? [dirname(join(repo, name))] : []), repo];
  const readings = folders.map((folder) => join(folder, target));
  const inWorkspace = readings.flatMap((reading) => {
    const known = sources.nameOf(reading);
    return known?.startsWith(IN_WORKSPACE) ? join(workspace, known.slice(IN_WORKSPACE.length)) : [];
  });
  return [...readings, ...inWorkspace].some((file) =>
    PAGE_ENDINGS.some((ending) => existsSync(ending ? file.replace(/\.html$|[\\/]$/, "") + ending : file)),
  );
}
