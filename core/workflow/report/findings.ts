// Finds the statements of a report that carry an evidence level.
import { type Block, blocksUnder, sectionNamed } from "./blocks.ts";
import type { Defect } from "./defects.ts";
import { LEVELS, type Level, levelNamed } from "./levels.ts";

export interface Finding {
  level: Level;
  text: string;
  /** The lines in which its evidence may stand. */
  line: number;
  endLine: number;
}

/** A level set off as a tag: `[observed fact]`, `(observed fact)`, `**Observed fact:**`, `Evidence: observed fact`. */
const TAG = new RegExp(String.raw`(?:[[(*_\x60]|level: |evidence: |^)(${LEVELS.join("|")})(?=[\])*_\x60:,;.]|$)`, "gi");

export function readFindings(blocks: Block[], defects: Defect[]): Finding[] {
  const selfAssessment = new Set(sectionNamed(blocks, "Validation"));
  const inDefect = ({ line }: Block): boolean =>
    defects.some((defect) => defect.line <= line && line <= defect.endLine);
  const tagged = blocks
    .filter((block) => block.kind !== "code" && !selfAssessment.has(block) && !inDefect(block))
    .flatMap((block) => {
      const level = levelOf(block);
      return level ? [{ level, text: block.text, line: block.line, endLine: reachOf(block, blocks) }] : [];
    });
  const ofDefects = defects.flatMap(({ level, text, line, endLine }) =>
    level ? [{ level, text, line, endLine }] : [],
  );
  return [...tagged, ...ofDefects].sort((a, b) => a.line - b.line);
}

/** Of two tags the stronger counts. Three or more are a legend, not a claim. */
function levelOf({ kind, text, cells }: Block): Level | undefined {
  const column = cells?.get("evidence level");
  const inColumn = column === undefined ? undefined : levelNamed(column);
  const tags = [...(cells?.values() ?? [text])].flatMap((part) => [...part.matchAll(TAG)]);
  const isTitle = kind === "heading" && tags[0]?.index === 0 && !text.startsWith("[");
  const named = LEVELS.filter((level) => level === inColumn || tags.some((tag) => tag[1]?.toLowerCase() === level));
  return named.length < 3 && !isTitle ? named[0] : undefined;
}

/** A heading speaks for its section, and a paragraph that ends in a colon for the list that follows. */
function reachOf(block: Block, blocks: Block[]): number {
  if (block.kind === "heading") return blocksUnder(blocks, block).at(-1)?.endLine ?? block.endLine;
  if (block.kind !== "paragraph" || !/:\W*$/.test(block.text)) return block.endLine;
  const rest = blocks.slice(blocks.indexOf(block) + 1);
  const end = rest.findIndex(({ kind }) => kind === "paragraph" || kind === "heading");
  return Math.max(block.endLine, ...(end === -1 ? rest : rest.slice(0, end)).map(({ endLine }) => endLine));
}
