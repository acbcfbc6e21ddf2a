// Finds the names of definitions in all text of the repository: strings, templates, config and unparsed code too.
import { posix } from "node:path";
import type { Graph } from "../../../graph/graph.ts";
import type { GraphNode } from "../../../graph/model.ts";
import { allFiles, type Role, roleOf } from "../../../graph/query/files.ts";
import type { Place } from "../../../graph/query/symbols.ts";
import { isProgrammingLanguage } from "../../../source/file-types.ts";
import { splitLines } from "../../../source/lines.ts";
import { readSource } from "../../../source/read.ts";
import { groupBy } from "../../../support/collections.ts";
import type { SurveyFacts } from "../../survey.ts";

const WORD = /\w+/g;
const NAMES_NO_CODE =
  /\.(pot?|map|lock|svg|css|scss|less|csv|tsv|snap|patch|diff)$|(^|\/)(change(log|s)|history|news)(\.(md|rst|txt))?$|-lock\.\w+$/i;
const ANY_CASE = ["cobol", "php"];

const SLASH_COMMENT = /^\s*(\/\/(?!go:)|\/\*(?!.*\*\/\s*\S)|\* )[^@]*$/;
const HASH_COMMENT = /^\s*#(?!\{| type:)/;
const COMMENTS: Record<string, RegExp> = {
  ...Object.fromEntries(
    "javascript typescript java kotlin csharp go rust c cpp php swift".split(" ").map((name) => [name, SLASH_COMMENT]),
  ),
  python: HASH_COMMENT,
  ruby: HASH_COMMENT,
  cobol: /^(.{6}[*/]|\s*\*>)/,
  jcl: /^\/\/\*/,
};

/** With so few names left, asking a whole text for each is quicker than reading its words. */
const FEW_NAMES = 100;

/** Whether the place settles the matter, so that the node's name need not be looked for any further. */
type Report = (node: GraphNode, place: Place) => boolean;

/** Reports the lines of the files with these roles, comments aside, that hold each node's name. */
export async function findMentions(
  facts: SurveyFacts,
  roles: Role[],
  nodes: GraphNode[],
  report: Report,
): Promise<void> {
  const { graph, read, project, pause } = facts;
  const sought = nodes.flatMap((node) => namesOf(node).map((name) => ({ node, name })));
  const wanted = groupBy(sought, ({ name }) => keyOf(name));
  const files = allFiles(graph).filter((file) => roles.includes(roleOf(file)) && file.lines > 0);
  for (const file of files) {
    if (wanted.size === 0) return;
    await pause();
    const { path, language } = file;
    const isSource = roleOf(file) === "source";
    if (!isSource && NAMES_NO_CODE.test(path) && !isProgrammingLanguage(language)) continue;
    const whole = isSource ? read(path).join("\n") : (readSource(project.repo, path).text ?? "");
    const lower = whole.toLowerCase();
    if (wanted.size < FEW_NAMES && ![...wanted.keys()].some((key) => lower.includes(key))) continue;
    for (const [index, text] of splitLines(whole).entries()) {
      for (const word of text.toLowerCase().match(WORD) ?? []) {
        const candidates = wanted.get(word);
        if (!candidates || COMMENTS[language]?.test(text)) continue;
        const place = { file: path, line: index + 1 };
        const left = candidates.filter(({ node, name }) => !(holds(graph, text, node, name) && report(node, place)));
        if (left.length > 0) wanted.set(word, left);
        else wanted.delete(word);
      }
    }
  }
}

/** A file goes by its name without the extension, an index by its folder, and a program by its member too. */
function namesOf({ kind, name, file = "" }: GraphNode): string[] {
  const stem = posix.basename(file).replace(/(?!^)\..*/, "");
  if (kind === "module") return [stem === "index" ? posix.basename(posix.dirname(file)) : stem];
  // A setter is used without its `=`, and an attribute without its suffix.
  return kind === "program"
    ? [...new Set([name, stem])]
    : [name.replace(/(?<=\w)(=|Attribute)$/, "")].flatMap((short) => [...new Set([name, short])]);
}

/** The longest word of a name, which any line that holds the name holds too. */
function keyOf(name: string): string {
  return (name.toLowerCase().match(WORD) ?? [""]).reduce((a, b) => (b.length > a.length ? b : a));
}

function holds(graph: Graph, text: string, { file = "" }: GraphNode, name: string): boolean {
  if (text.includes(name)) return true;
  return ANY_CASE.includes(graph.file(file)?.language ?? "") && text.toLowerCase().includes(name.toLowerCase());
}

export function canBeSought(node: GraphNode): boolean {
  return namesOf(node).every((name) => keyOf(name) !== "");
}
