// One unclosed bracket can cost a parser the class around it, and where it reports the error says little about where
// that is. So the blocks that indentation shows are parsed apart, by halves, and the smallest that fails is mended.
import type { FileFacts } from "../facts.ts";
import { applyMending, type Mending, mendingsOf } from "./mendings.ts";
import { type Block, flattened, inOrder, type Line, linesIn, linesOf, outlineOf } from "./outline.ts";

type Parses = (text: string) => boolean;

/** The search may parse the file's length this many times over, or for a small file this many characters. */
const [MOST_READINGS, LEAST_BUDGET] = [16, 200_000];
/** What starting a parse costs, in characters. */
const PARSE_OVERHEAD = 100;
const MOST_TRIED_ALONE = 4;
const CONFLICT_MARKER = /^(?:[<>|]{7}(?: .*)?|={7})$/gm;

const endsOf = (blocks: Block[]): Block[] => blocks.filter((_, at) => at === 0 || at === blocks.length - 1);

/** Ways to part a block into a shell and what it holds. A header such as `x =` does not parse without some of that. */
function* divisionsOf(block: Block): Generator<Block> {
  yield block;
  yield { own: block.own.concat(linesIn(endsOf(block.children))), children: block.children.slice(1, -1) };
  const flatter = flattened(block);
  yield flatter;
  yield flattened(flatter);
}

class Search {
  private budget: number;

  constructor(
    private readonly isSound: Parses,
    length: number,
  ) {
    this.budget = Math.max(LEAST_BUDGET, MOST_READINGS * length);
  }

  parses(lines: Line[], mending?: Mending): boolean {
    const text = inOrder(lines)
      .map((line) => `${mending?.get(line)?.(line.text) ?? line.text}\n`)
      .join("");
    this.budget -= text.length + PARSE_OVERHEAD;
    return this.isSound(text);
  }

  /** The mendings for blocks that are known not to parse within the lines `around` them. */
  *mend(blocks: Block[], around: Line[]): Generator<Mending> {
    const [block, second] = blocks;
    if (block && !second) return yield* this.mendBlock(block, around);
    const middle = blocks.length >> 1;
    for (const half of [blocks.slice(0, middle), blocks.slice(middle)])
      if (half.length && this.budget > 0 && !this.parses(around.concat(linesIn(half)))) yield* this.mend(half, around);
  }

  private *mendBlock(block: Block, around: Line[]): Generator<Mending> {
    for (const { own, children } of divisionsOf(block)) {
      const shell = around.concat(own);
      if (children.length && this.parses(shell)) return yield* this.mend(children, shell);
    }
    const shortened = { own: block.own, children: endsOf(block.children) };
    const whole = around.concat(linesIn([shortened]));
    for (const mending of mendingsOf(shortened)) {
      if (this.budget <= 0) return;
      if (this.parses(whole, mending)) return yield mending;
    }
  }
}

/** A text with the same line numbers that may parse better. Both sides of a merge conflict stay. */
export function salvage(written: string, parses: Parses): string {
  const text = written.replace(CONFLICT_MARKER, "");
  if (text !== written && parses(text)) return text;
  const lines = linesOf(text);
  // Without its opening tag, any PHP is valid text.
  const around = lines.splice(0, lines[0]?.text.startsWith("<?") ? 1 : 0);
  const mendings: Mending[] = [];
  for (const mending of new Search(parses, text.length).mend(outlineOf(lines), around)) {
    // A sound block can fail for being parsed apart, so a mending that is enough alone overrules the others.
    const alone = applyMending(text, mending);
    if (mendings.length < MOST_TRIED_ALONE && parses(alone)) return alone;
    mendings.push(mending);
  }
  return applyMending(text, new Map(mendings.flatMap((mending) => [...mending])));
}

/** Each definition and call: where it is, and whose it is. */
function findingsOf({ definitions, sites }: FileFacts): { place: string; owner?: string }[] {
  return [
    ...definitions.flatMap(({ id, name, line }) => (id ? { place: `${line} ${name}`, owner: id } : [])),
    ...sites.flatMap(([kind, , owner, line, name]) =>
      kind === "call" ? { place: `${line} ${name}()`, owner: definitions[owner]?.id } : [],
    ),
  ];
}

/** Whether mending found, or gave back to its owner, at least as much as it left out. */
export function isBetter(mended: FileFacts, written: FileFacts): boolean {
  const [after, before] = [findingsOf(mended), findingsOf(written)];
  const known = new Set(before.map(({ place, owner }) => `${place} ${owner}`));
  const kept = new Set(after.map(({ place }) => place));
  const gained = after.filter(({ place, owner }) => !known.has(`${place} ${owner}`)).length;
  return gained >= before.filter(({ place }) => !kept.has(place)).length;
}
