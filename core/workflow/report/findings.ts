// Finds the statements of a report that carry an evidence level.
import { type Block, blocksUnder, cellUnder, normalize, sectionNamed } from "./blocks.ts";
import type { Defect } from "./defects.ts";
import { LEVELS, type Level, levelNamed } from "./levels.ts";

export interface Finding {
  level: Level;
  text: string;
  /** The lines in which its evidence may stand. */
  line: number;
  endLine: number;
}

const NAME = LEVELS.join("|").replaceAll(" ", String.raw`[\s_-]{1,8}`);
const OPENING = String.raw`(?:[[(*_\x60]|(?:level|evidence)[*_]*:[*_]* |\s[-–—] |^)[^\p{L}\p{N}]{0,4}?`;
const CLOSING = String.raw`(?=[\\\])*\x60:,;.]|_(?!\p{L})| [-–—(]|\s*(?:\n|$))`;
/** A level set off as a tag: `[observed fact]`, `(observed fact)`, `**Observed fact:**`, `Evidence: observed fact`. */
const TAG = new RegExp(String.raw`${OPENING}(${NAME})${CLOSING}|\[(observed)\\?\](?![([])`, "giu");
const TAGGED_LINE = new RegExp(String.raw`\n(?=\W{0,4}(?:${NAME})\W{0,3}[\]:])`, "i");
const LEVEL_ALONE = new RegExp(`^evidence (?:level )?(?:${LEVELS.join("|")})$`);
const LEGEND_WORD = /\b(?:levels?|legend|evidence|(?:tag|label|mark)(?:s|[gl]?ed)?)\b/i;

export function readFindings(blocks: Block[], defects: Defect[]): Finding[] {
  const selfAssessment = new Set(sectionNamed(blocks, "Validation"));
  const inDefect = ({ line }: Block): boolean =>
    defects.some((defect) => defect.line <= line && line <= defect.endLine);
  const tagged = blocks
    .filter((block) => block.kind !== "code" && !selfAssessment.has(block) && !inDefect(block))
    .flatMap((block) => {
      const reach = reachOf(block, blocks);
      return statementsIn(block).flatMap((statement, index, all) => {
        const level = levelOf(statement);
        const line = index === 0 ? reach.line : statement.line;
        const endLine = index === all.length - 1 ? reach.endLine : statement.endLine;
        return level ? [{ level, text: statement.text, line, endLine }] : [];
      });
    });
  const ofDefects = defects.flatMap(({ level, text, line, endLine }) =>
    level ? [{ level, text, line, endLine }] : [],
  );
  return [...tagged, ...ofDefects].sort((a, b) => a.line - b.line);
}

/** Lines that each open with a tag are one paragraph to Markdown, and separate findings to their author. */
function statementsIn(block: Block): Block[] {
  const [first = "", ...others] = block.text.split(TAGGED_LINE);
  // After a line without a tag, the tag may be that line's own, wrapped.
  if (block.kind !== "paragraph" || first.search(TAG) !== 0) return [block];
  let endLine = block.line - 1;
  return [first, ...others].map((text) => {
    const line = endLine + 1;
    endLine += text.split("\n").length;
    return { ...block, text, line, endLine };
  });
}

/** Of two tags the stronger counts. */
function levelOf(block: Block): Level | undefined {
  const { kind, text, cells } = block;
  const tags = [...(cells?.values() ?? [text])].flatMap((part) => [...part.matchAll(TAG)]);
  const spelled = [cellUnder(block, /^(evidence )?level$/) ?? "", ...tags.map((tag) => tag[1] ?? tag[2] ?? "")];
  const named = LEVELS.filter((level) => spelled.some((name) => levelNamed(name) === level));
  const isTitle = kind === "heading" && tags[0]?.index === 0 && !/^\W*\[/.test(text);
  return isTitle || isLegend(block, named) ? undefined : named[0];
}

/** It explains or counts the levels, and claims nothing. */
function isLegend(block: Block, named: Level[]): boolean {
  if (block.cells?.size === 2 && cellUnder(block, /^(count|meaning|definition)$/) !== undefined) return true;
  const rest = normalize(block.text.replace(TAG, " ").replace(/\b(and|or)\b/g, ""));
  return named.length >= 3 && (rest === "" || LEGEND_WORD.test(block.text));
}

/** A heading speaks for its section, and a paragraph that ends in a colon for the list that follows. */
function reachOf(block: Block, blocks: Block[]): Pick<Block, "line" | "endLine"> {
  const { kind, text, line, endLine } = block;
  if (kind === "heading") return { line, endLine: blocksUnder(blocks, block).at(-1)?.endLine ?? endLine };
  if (isLevelAlone(block)) return entryAround(block, blocks);
  return { line, endLine: kind === "paragraph" && /:\W*$/.test(text) ? endOfList(block, blocks) : endLine };
}

function isLevelAlone({ text }: Block): boolean {
  return LEVEL_ALONE.test(normalize(text));
}

/** `**Evidence level:** observed fact` by itself speaks for the item that holds it, or else for the entry that it is part of. */
function entryAround(block: Block, blocks: Block[]): Pick<Block, "line" | "endLine"> {
  const before = blocks.slice(0, blocks.indexOf(block));
  const holder = before.findLast(({ endLine }) => endLine >= block.endLine);
  const start = before.findLast((other) => other.kind === "heading" || isLevelAlone(other));
  const line = start && start.kind !== "heading" ? start.endLine + 1 : (start?.line ?? 1);
  return holder ?? { line, endLine: endOfList(block, blocks) };
}

function endOfList(block: Block, blocks: Block[]): number {
  const rest = blocks.slice(blocks.indexOf(block) + 1);
  const end = rest.findIndex(({ kind }) => kind === "paragraph" || kind === "heading");
  return Math.max(block.endLine, ...(end === -1 ? rest : rest.slice(0, end)).map(({ endLine }) => endLine));
}
