// Checks the pages as they are written, not the data that they were written from.
import { posix } from "node:path";
import { groupBy } from "../../support/collections.ts";
import type { Gate, MapFile } from "../facts.ts";

const CODE_SPAN = /(?<![`\\])(`+)(?!`).*?(?<!`)\1(?!`)/g;
const LINK = /(?<!\\)\]\(([^)#\s]*)(?:#([^)\s]*))?\)/g;
const ANCHOR = /^<a id="([^"]+)">|\| <a id="([^"]+)">/gm;
const RECORD = /^## (F-\S+) /gm;
const MOST_FAULTS = 10;

/** `ids` are all that were given out, one for each module, class and function. */
export function checkPages(pages: MapFile[], ids: string[]): Gate[] {
  const prose = pages.map(({ path, text }) => ({ path, text: text.replace(CODE_SPAN, "") }));
  const anchors = prose.flatMap(({ path, text }) =>
    [...text.matchAll(ANCHOR)].map(([, own, inCell]) => ({ path, id: own ?? inCell })),
  );
  const homes = groupBy(anchors, ({ id }) => id);
  const records = groupBy(
    prose.flatMap(({ text }) => [...text.matchAll(RECORD)]),
    ([, id]) => id,
  );
  const paths = new Set(pages.map(({ path }) => path));
  const links = prose.flatMap(({ path: from, text }) =>
    [...text.matchAll(LINK)].map(([, file, id]) => ({ path: file ? posix.join(posix.dirname(from), file) : from, id })),
  );
  const isBroken = ({ path, id }: (typeof links)[number]): boolean =>
    id === undefined ? !paths.has(path) : !homes.get(id)?.some((home) => home.path === path);
  const functions = ids.filter((id) => id.startsWith("F-"));
  return [
    gate(
      "Every function has one record",
      functions.length,
      functions.filter((id) => records.get(id)?.length !== 1),
    ),
    gate(
      "Every id is defined once",
      ids.length,
      ids.filter((id) => homes.get(id.toLowerCase())?.length !== 1),
    ),
    gate(
      "Every link resolves",
      links.length,
      links.filter(isBroken).map(({ path, id = "" }) => `${path}#${id}`),
    ),
    gate(
      "Every page gives its date and confidence",
      pages.length,
      pages
        .filter(({ text }) => !/^- Generated: \d.*\n.*\n- Confidence: (high|medium|low)/m.test(text))
        .map(({ path }) => path),
    ),
  ];
}

function gate(name: string, checked: number, faults: string[]): Gate {
  return { name, checked, failed: faults.length, examples: faults.slice(0, MOST_FAULTS) };
}
