// What a name can hold at a statement, through VALUE clauses, MOVEs, STRINGs and tables.
import type { Area, Assignment, Operand, Piece, Step } from "../../../languages/mainframe/cobol/model.ts";
import { groupBy } from "../../../support/collections.ts";
import type { Flow } from "./flow.ts";
import { Reaching } from "./reaching.ts";
import { covers, initialText, overlaps, piecesOf, type Slice, type Storage } from "./storage.ts";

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

/** What do these bytes hold before this step? `except` are answers that a condition further on rules out. */
interface Question {
  slice: Slice;
  step: Step;
  except: string[];
}

/** The writes to one slice, and which of them reach where. */
interface Trace {
  writes: Map<Step, Write[]>;
  history: Reaching;
}

interface Search extends Possible {
  questions: Question[];
  /** It is about one piece of a value, and is not cut up again. */
  isInner: boolean;
}

/** Stands for a piece that is unknown. SQL reads it as a placeholder, and no name holds it. */
const HOLE = "%s ";
/** Nothing longer is a name or a statement. */
const MAX_SIZE = 32_768;
/** In steps walked, for a whole program. Beyond it, what a variable holds is unknown. */
const MAX_WORK = 5_000_000;
const QUESTION_COST = 10;
const MAX_PIECES = 100;

export class Values {
  private writes: Map<Area | undefined, Write[]> | undefined;
  private readonly budget = { left: MAX_WORK };
  private readonly traces = new Map<Area, Map<string, Trace>>();

  constructor(
    private readonly flow: Flow,
    private readonly storage: Storage,
  ) {}

  /** Trimmed, and without blanks, which name nothing. */
  of(operand: Operand, step: Step): Possible {
    const { texts, unknown } = this.ofOperand(operand, step, false);
    return {
      texts: new Set(
        [...texts]
          .map((text) => text.trim())
          .filter(Boolean)
          .sort(),
      ),
      unknown,
    };
  }

  private ofOperand(operand: Operand | undefined, step: Step, isInner: boolean): Possible {
    if (operand?.literal !== undefined) return { texts: new Set([operand.literal]), unknown: new Set() };
    const place = operand && this.storage.slices(operand);
    return place?.isExact ? this.search(place.slices, step, isInner) : { texts: new Set(), unknown: new Set([step]) };
  }

  /** Each MOVE from another item raises the same question about that item. */
  private search(slices: Slice[], start: Step, isInner: boolean): Possible {
    const questions = slices.map((slice) => ({ slice, step: start, except: [] }));
    const search: Search = { texts: new Set(), unknown: new Set(), questions, isInner };
    const asked = new Map<Step, Question[]>();
    for (const question of search.questions) {
      const { slice, step } = question;
      if (this.budget.left < 0) return { ...search, unknown: search.unknown.add(step) };
      const earlier = asked.get(step) ?? [];
      if (earlier.some((it) => isSame(it.slice, slice) && it.except.every((text) => question.except.includes(text))))
        continue;
      asked.set(step, [...earlier, question]);
      this.budget.left -= earlier.length + QUESTION_COST;
      if (slice.size > MAX_SIZE) search.unknown.add(step);
      else
        for (const text of this.answer(question, search)) {
          if (!question.except.includes(text.trimEnd())) search.texts.add(text.padEnd(slice.size));
        }
    }
    return search;
  }

  private answer(question: Question, search: Search): string[] {
    const { slice, step } = question;
    const { writes, history } = this.traceOf(slice);
    const { steps, isOpen } = history.at(step);
    const reaching = [...steps].flatMap((at) => writes.get(at) ?? []);
    this.budget.left -= reaching.length;
    const pieces = piecesOf(
      slice,
      reaching.flatMap(({ slices }) => slices),
    );
    if (pieces.length > 1) return join(pieces, (piece) => this.search([piece], step, true), step, search);
    if (isOpen && slice.area.isShared) search.unknown.add(undefined);
    const assigned = reaching.flatMap((write) =>
      write.slices
        .filter((it) => covers(it, slice))
        .flatMap((it) => this.follow(write, slice.offset - it.offset, question, search)),
    );
    return isOpen ? [initialText(slice), ...assigned] : assigned;
  }

  private traceOf(slice: Slice): Trace {
    const traces = this.traces.get(slice.area) ?? new Map<string, Trace>();
    const key = `${slice.offset} ${slice.size}`;
    const known = traces.get(key);
    if (known) return known;
    const writes = groupBy(this.writesTo(slice), (write) => write.step);
    const isCertain = ({ isPossible, isExact, slices }: Write): boolean =>
      !isPossible && isExact && slices.length === 1 && slices.every((it) => covers(it, slice));
    const history = new Reaching(
      this.flow,
      new Map([...writes].map(([at, all]) => [at, all.some(isCertain)])),
      this.budget,
    );
    this.traces.set(slice.area, traces.set(key, { writes, history }));
    return { writes, history };
  }

  private writesTo(slice: Slice): Write[] {
    this.writes ??= groupBy(
      this.flow.program.paragraphs
        .flatMap(({ steps }) => steps)
        .flatMap((step) => (step.assignments ?? []).map((it) => ({ ...it, step, ...this.storage.slices(it.target) }))),
      ({ slices }) => slices[0]?.area,
    );
    // A condition says nothing of a part of what it tests, nor of the record around it.
    return (this.writes.get(slice.area) ?? []).filter(({ slices, except, isExact }) =>
      except ? isExact && slices.every((it) => isSame(it, slice)) : slices.some((it) => overlaps(it, slice)),
    );
  }

  /** `skipped` is how far into the assigned item the bytes in question start. */
  private follow(write: Write, skipped: number, { slice, except }: Question, search: Search): string[] {
    const { source, target, step } = write;
    const cut = (text: string): string => text.slice(skipped, skipped + slice.size);
    const item = this.storage.item(target);
    const literal = source === true ? item.condition : source?.literal;
    const from = source !== true && source?.name !== undefined ? this.storage.slices(source) : undefined;
    if (write.isExact && write.pieces)
      return join(write.pieces, (piece) => this.delimited(piece, step), step, search).map(cut);
    if (write.isExact && literal !== undefined) {
      return [cut(item.isNumeric && !target.part ? literal.padStart(Math.min(item.size, MAX_SIZE), "0") : literal)];
    }
    if (!write.isExact || !from?.isExact) search.unknown.add(step);
    else {
      const ruledOut = [...new Set([...except, ...(write.except ?? []).flatMap((it) => this.constant(it) ?? [])])];
      for (const { area, offset, size } of from.slices) {
        const part = { area, offset: offset + skipped, size: Math.max(0, Math.min(slice.size, size - skipped)) };
        search.questions.push({ step, slice: part, except: ruledOut });
      }
    }
    return [];
  }

  private delimited({ value, delimiter }: Piece, step: Step): Possible {
    const { texts, unknown } = this.ofOperand(value, step, true);
    return { unknown, texts: new Set([...texts].map((text) => (delimiter ? (text.split(delimiter)[0] ?? "") : text))) };
  }

  /** A literal, or an item that nothing changes. */
  private constant(operand: Operand): string | undefined {
    if (operand.literal !== undefined) return operand.literal.trimEnd();
    const {
      slices: [slice, other],
      isExact,
    } = this.storage.slices(operand);
    if (!slice || other || !isExact || slice.area.isShared || slice.size > MAX_SIZE) return undefined;
    return this.writesTo(slice).some(({ except }) => !except) ? undefined : initialText(slice).trimEnd();
  }
}

const isSame = (a: Slice, b: Slice): boolean => a.area === b.area && a.offset === b.offset && a.size === b.size;

/** A value made of pieces is known while at most one of them varies; beyond that, any pairing would be a guess. */
function join<Part>(parts: Part[], read: (part: Part) => Possible, step: Step, search: Search): string[] {
  let texts = search.isInner || parts.length > MAX_PIECES ? [] : [""];
  for (const part of texts.length > 0 ? parts : []) {
    const piece = read(part);
    const filled = [...piece.texts].filter((text) => text.trim());
    const isHole = (filled.length === 0 && piece.unknown.size > 0) || (filled.length > 1 && texts.length > 1);
    if (isHole || piece.unknown.size > 0) search.unknown.add(step);
    const options = isHole ? [HOLE] : filled.length > 0 ? filled : [[...piece.texts][0] ?? ""];
    texts = texts.flatMap((start) => options.map((text) => start + text));
  }
  if (texts.length === 0) search.unknown.add(step);
  return texts;
}
