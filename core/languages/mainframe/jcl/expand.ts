// A job as the system would run it: procedures and INCLUDEs put in, symbols replaced, overrides applied.
import { type Card, cardsOf, type Place, placeOf } from "../deck.ts";
import { datasetName, memberIn, type Operands, readOperands, type Symbols, substitute } from "./operands.ts";
import { isProcedure, type Statement } from "./statements.ts";

/** One DD statement. With neither dataset nor cards it is a dummy or printed output. */
interface Allocation {
  at: Place;
  dataset?: string;
  cards?: Card[];
  /** Another DD that it stands for: its name, after those of its step. */
  refersTo?: string[];
}

export interface JobStep {
  /** The names of the steps that called its procedure, then its own. */
  names: string[];
  program: string;
  parm: string;
  at: Place;
  /** Each DD with the ones concatenated to it. */
  dds: Map<string, Allocation[]>;
}

export interface Expansion {
  steps: JobStep[];
  /** The procedures and INCLUDE groups asked for, with the file that was found. */
  uses: { name: string; at: Place; found?: string }[];
}

export type PlacedStatement = Statement & Place;

/** The statements of the member that a file means by this name. */
type ProcedureLibrary = (name: string, from: string) => PlacedStatement[] | undefined;

/** The system's own limits. */
const [MAX_DEPTH, MAX_STEPS] = [15, 255];
const MAX_STATEMENTS = 100_000;
/** Procedures that come with IMS, and so are in no application's repository. */
const IMS_PROCEDURES = /^(DLIBATCH|DBBBATCH|IMSBATCH)$/;

/** What one job, or one call of a procedure, has read so far. */
interface Frame {
  symbols: Symbols;
  /** Symbols that the caller gave, which a default must not replace. */
  given: Symbols;
  /** The members and procedures being read. */
  open: string[];
  steps: JobStep[];
  /** The steps of the last EXEC, and the one of them that DD statements now go to. */
  called: JobStep[];
  step?: JobStep;
  dd?: { name: string; position: number };
}

export function expandJob(statements: PlacedStatement[], library: ProcedureLibrary): Expansion {
  const expander = new Expander(library);
  const frame: Frame = { symbols: new Map(), given: new Map(), open: [], steps: [], called: [] };
  expander.read(statements, frame);
  resolveReferences(frame.steps);
  return { steps: frame.steps, uses: expander.uses };
}

class Expander {
  readonly uses: Expansion["uses"] = [];
  private readonly inStream = new Map<string, PlacedStatement[]>();
  private budget = MAX_STATEMENTS;

  constructor(private readonly library: ProcedureLibrary) {}

  read(statements: PlacedStatement[], frame: Frame): void {
    let definition: PlacedStatement[] | undefined;
    for (const statement of statements) {
      if (this.budget-- < 0) return;
      const { operation, name } = statement;
      if (operation === "PROC" && (statement !== statements[0] || !isProcedure(statements))) {
        definition = [];
        this.inStream.set(name, definition);
      }
      if (operation === "PEND") definition = undefined;
      else if (definition) definition.push(statement);
      else this.apply(statement, readOperands(substitute(statement.operands, frame.symbols)), frame);
    }
  }

  private apply(statement: PlacedStatement, operands: Operands, frame: Frame): void {
    const { operation } = statement;
    if (operation === "EXEC") this.execute(statement, operands, frame);
    else if (operation === "DD") allocate(statement, operands, frame);
    else if (operation === "INCLUDE") {
      const name = operands.named.get("MEMBER")?.toUpperCase() ?? "";
      const body = this.find(name, statement, frame);
      frame.open.push(name);
      this.read(body ?? [], frame);
      frame.open.pop();
    } else if (operation === "SET" || operation === "PROC") {
      for (const [name, value] of operands.named) {
        if (!frame.given.has(name))
          frame.symbols.set(name, operation === "SET" ? value : substitute(value, frame.symbols));
      }
    }
  }

  private find(name: string, at: Place, { open }: Frame): PlacedStatement[] | undefined {
    const body = this.inStream.get(name) ?? this.library(name, at.file);
    this.uses.push({ name, at: placeOf(at), found: body?.[0]?.file });
    return open.includes(name) || open.length >= MAX_DEPTH ? undefined : body;
  }

  private execute(statement: PlacedStatement, { named, positional }: Operands, frame: Frame): void {
    const stepOf = (program: string): JobStep[] => [
      { names: [statement.name], program: program.toUpperCase(), parm: "", at: placeOf(statement), dds: new Map() },
    ];
    const name = named.get("PROC")?.toUpperCase() ?? positional[0];
    const body = name === undefined ? undefined : this.find(name, statement, frame);
    if (name && body) {
      const symbols = new Map([...frame.symbols, ...named]);
      const inner: Frame = { symbols, given: named, open: [...frame.open, name], steps: [], called: [] };
      this.read(body, inner);
      for (const step of inner.steps) step.names.unshift(statement.name);
      frame.called = inner.steps;
    } else {
      const program = named.get(IMS_PROCEDURES.test(name ?? "") ? "MBR" : "PGM");
      frame.called = program ? stepOf(program) : [];
    }
    for (const [index, step] of frame.called.entries()) {
      const forAll = named.has("PARM") && index > 0 ? "" : named.get("PARM");
      step.parm = named.get(`PARM.${step.names.at(-1)}`) ?? forAll ?? step.parm;
      frame.steps.push(step);
    }
    [frame.step, frame.dd] = [frame.called[0], undefined];
  }
}

/** Adds a DD to the current step, or overrides the one that a procedure gave it. */
function allocate(statement: PlacedStatement, operands: Operands, frame: Frame): void {
  const [name, stepName] = statement.name.split(".").reverse();
  if (stepName) {
    const standIn = frame.called.find(({ names }) => names.length === 1);
    frame.step = frame.called.find(({ names }) => names.includes(stepName, 1)) ?? standIn;
  }
  if (name) frame.dd = { name, position: 0 };
  else if (frame.dd) frame.dd.position++;
  if (!frame.step || !frame.dd) return;
  const allocations = frame.step.dds.get(frame.dd.name) ?? [];
  const { position } = frame.dd;
  const allocation = allocationOf(statement, operands, frame.symbols);
  allocations[position] = allocation ?? allocations[position] ?? { at: placeOf(statement) };
  frame.step.dds.set(frame.dd.name, allocations);
}

/** Undefined when the statement does not say where the data is. */
function allocationOf(
  statement: PlacedStatement,
  { named, positional }: Operands,
  symbols: Symbols,
): Allocation | undefined {
  const { data, file } = statement;
  const at = placeOf(statement);
  if (data) {
    const texts = named.has("SYMBOLS") ? data.cards.map((text) => substitute(text, symbols)) : data.cards;
    return { at, cards: cardsOf(texts, file, data.line) };
  }
  const dataset = datasetName(named.get("DSN") ?? named.get("DSNAME") ?? "") || named.get("PATH");
  if (positional.includes("DUMMY") || dataset === "NULLFILE" || named.has("SYSOUT")) return { at };
  if (dataset) return dataset.startsWith("*.") ? { at, refersTo: dataset.split(".").slice(1) } : { at, dataset };
  const other = named.get("DDNAME");
  return other ? { at, refersTo: [other.toUpperCase()] } : undefined;
}

function resolveReferences(steps: JobStep[]): void {
  for (const [index, step] of steps.entries()) {
    const meant = (names: string[]): Allocation | undefined => {
      const wanted = `.${names.slice(0, -1).join(".")}`;
      const earlier = steps.slice(Math.max(0, index - MAX_STEPS), index + 1);
      const isMeant = (other: JobStep): boolean => `.${other.names.join(".")}`.endsWith(wanted);
      return (names.length === 1 ? step : earlier.findLast(isMeant))?.dds.get(names.at(-1) ?? "")?.[0];
    };
    for (const allocation of [...step.dds.values()].flat()) {
      const other = allocation.refersTo && meant(allocation.refersTo);
      if (other) [allocation.dataset, allocation.cards] = [other.dataset, other.cards];
    }
    if (step.program.startsWith("*."))
      step.program = memberIn(meant(step.program.split(".").slice(1))?.dataset) ?? step.program;
  }
}
