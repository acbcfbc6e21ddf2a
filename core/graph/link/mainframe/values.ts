// What a name can hold at a statement, through VALUE clauses, MOVEs and tables.
import type { Assignment, Operand, Step } from "../../../languages/mainframe/cobol/model.ts";
import { groupBy } from "../../../support/collections.ts";
import type { Flow } from "./flow.ts";
import { Reaching } from "./reaching.ts";
import { covers, initialText, overlaps, type Slice, type Storage } from "./storage.ts";

export interface Possible {
  texts: Set<string>;
  /** Where it may get a value that cannot be known: a statement, or `undefined` for outside the program. */
  unknown: Set<Step | undefined>;
}

interface Write extends Assignment {
  step: Step;
  slices: Slice[];
  isExact: boolean;
}

/** Nothing longer is a name or a statement. */
const MAX_SIZE = 32_768;
const MAX_QUESTIONS = 20_000;
const MAX_PIECES = 8;

export class Values {
  private writes: Map<unknown, Write[]> | undefined;

  constructor(
    private readonly flow: Flow,
    private readonly storage: Storage,
  ) {}

  /** Trimmed, and without blanks, which name nothing. */
  of(operand: Operand, step: Step): Possible {
    const found: Possible = { texts: new Set(), unknown: new Set() };
    if (operand.literal !== undefined) found.texts.add(operand.literal);
    else {
      const { slices, isExact } = this.storage.slices(operand);
      if (isExact)
        this.search(
          slices.map((slice) => ({ slice, step })),
          found,
          true,
        );
      else found.unknown.add(step);
    }
    return {
      ...found,
      texts: new Set(
        [...found.texts]
          .map((text) => text.trim())
          .filter(Boolean)
          .sort(),
      ),
    };
  }

  private writesTo(slice: Slice): Write[] {
    this.writes ??= groupBy(
      this.flow.program.paragraphs
        .flatMap(({ steps }) => steps)
        .flatMap((step) => (step.assignments ?? []).map((it) => ({ ...it, step, ...this.storage.slices(it.target) }))),
      ({ slices }) => slices[0]?.area,
    );
    return (this.writes.get(slice.area) ?? []).filter(({ slices }) => slices.some((other) => overlaps(other, slice)));
  }

  /** Each MOVE from another item raises the same question about that item. */
  private search(questions: Question[], found: Possible, mayCut: boolean): void {
    const asked = new Map<Step, Slice[]>();
    for (const [count, question] of questions.entries()) {
      const { slice, step } = question;
      const earlier = asked.get(step) ?? [];
      if (earlier.some((it) => it.area === slice.area && it.offset === slice.offset && it.size === slice.size))
        continue;
      asked.set(step, [...earlier, slice]);
      if (count > MAX_QUESTIONS || slice.size > MAX_SIZE) found.unknown.add(step);
      else this.answer(question, found, mayCut, questions);
    }
  }

  private answer(question: Question, found: Possible, mayCut: boolean, further: Question[]): void {
    const { slice, step } = question;
    const writes = groupBy(this.writesTo(slice), (write) => write.step);
    const isCertain = (write: Write): boolean =>
      !write.isPossible && write.isExact && write.slices.length === 1 && write.slices.every((it) => covers(it, slice));
    const assigning = new Map([...writes].map(([at, all]) => [at, all.some(isCertain)]));
    const { steps, isOpen } = new Reaching(this.flow, assigning).at(step);
    const reaching = [...steps].flatMap((at) => writes.get(at) ?? []);
    const pieces = piecesOf(slice, reaching);
    if (pieces.length > 1) {
      if (mayCut && pieces.length <= MAX_PIECES) this.assemble(pieces, step, found);
      else found.unknown.add(step);
      return;
    }
    if (isOpen) found.texts.add(initialText(slice) ?? "");
    if (isOpen && slice.area.isShared) found.unknown.add(undefined);
    for (const write of reaching) {
      for (const target of write.slices.filter((it) => covers(it, slice))) {
        this.follow(write, slice.offset - target.offset, question, found, further);
      }
    }
  }

  /** `skipped` is how far into the assigned item the bytes in question start. */
  private follow(write: Write, skipped: number, { slice }: Question, found: Possible, further: Question[]): void {
    const { source, target, step } = write;
    const literal = source === true ? this.storage.item(target).condition : source?.literal;
    const from = source !== true && source?.name !== undefined ? this.storage.slices(source) : undefined;
    if (write.isExact && literal !== undefined) {
      const isNumber = /^\d+$/.test(literal) && this.storage.item(target).isNumeric && !target.part;
      found.texts.add(
        (isNumber ? literal.padStart(slice.size + skipped, "0") : literal).slice(skipped, skipped + slice.size),
      );
    } else if (write.isExact && from?.isExact) {
      for (const { area, offset, size } of from.slices) {
        further.push({
          step,
          slice: { area, offset: offset + skipped, size: Math.max(0, Math.min(slice.size, size - skipped)) },
        });
      }
    } else found.unknown.add(step);
  }

  /** A name filled piece by piece is known when at most one piece varies; otherwise any pairing would be a guess. */
  private assemble(pieces: Slice[], step: Step, found: Possible): void {
    let texts = [""];
    for (const slice of pieces) {
      const piece: Possible = { texts: new Set(), unknown: found.unknown };
      this.search([{ slice, step }], piece, false);
      const filled = [...piece.texts].filter((text) => text.trim());
      const isMissing = filled.length === 0 && found.unknown.size > 0;
      if (isMissing || (texts.length > 1 && filled.length > 1)) {
        found.unknown.add(step);
        return;
      }
      texts = texts.flatMap((start) =>
        (filled.length > 0 ? filled : [""]).map((text) => start + text.padEnd(slice.size)),
      );
    }
    for (const text of texts) found.texts.add(text);
  }
}

interface Question {
  slice: Slice;
  step: Step;
}

/** The slice, cut wherever one of the writes begins or ends inside it. */
function piecesOf(slice: Slice, writes: Write[]): Slice[] {
  const end = slice.offset + slice.size;
  const edges = writes.flatMap(({ slices }) => slices).flatMap(({ offset, size }) => [offset, offset + size]);
  const cuts = [...new Set([slice.offset, ...edges.filter((at) => slice.offset < at && at < end)])].sort(
    (a, b) => a - b,
  );
  return cuts.map((offset, index) => ({ area: slice.area, offset, size: (cuts[index + 1] ?? end) - offset }));
}
