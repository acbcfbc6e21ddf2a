// A COBOL program once its copybooks are in: storage, files, and the procedure as steps that lead to one another.
import type { Deck, Place } from "../deck.ts";

/** The bytes that a record and all its redefinitions share. */
export interface Area {
  /** Someone else fills it: a caller, a file, another program. */
  isShared: boolean;
  /** The items that have a VALUE. */
  valued: Item[];
}

export interface Item {
  name: string;
  parent?: Item;
  area: Area;
  /** Of the first occurrence, from the start of the area. */
  offset: number;
  /** Of one occurrence. */
  size: number;
  occurs?: number;
  /** A number is aligned to the right in it, and filled with zeros. */
  isNumeric?: boolean;
  value?: string;
  /** For a condition name: what `SET … TO TRUE` puts in its parent. */
  condition?: string;
  /** The file whose record this is. */
  file?: string;
}

/** A number that only the running program knows is `undefined`. */
export interface Reference {
  name: string;
  qualifiers: string[];
  subscripts: (number | undefined)[];
  /** From `(start:length)`; an omitted length is infinite. */
  part?: { start: number | undefined; length: number | undefined };
  literal?: undefined;
  at: Place;
}

export type Operand = Reference | { literal: string; name?: undefined; at: Place };

export interface Piece {
  value?: Operand;
  /** The value is taken up to this. */
  delimiter?: string;
}

export interface Assignment {
  target: Reference;
  /** Absent when the value comes from outside or is computed. `true` sets a condition name. */
  source?: Operand | true;
  /** What a STRING puts together, in place of a source. */
  pieces?: Piece[];
  /** Set when this is no assignment but a condition: the item stays as it is, and is none of these. */
  except?: Operand[];
  /** The old value may stay. */
  isPossible?: boolean;
}

/** A paragraph or section, as a statement names it. */
export interface Label {
  name: string;
  section?: string;
  at: Place;
}

export interface CicsCommand {
  kind: "cics";
  verb: string;
  options: Map<string, Operand | undefined>;
}

export type Action =
  | { kind: "perform"; first: Label; last?: Label }
  /** A `handler` is where control goes when something fails later. */
  | { kind: "go-to" | "handler"; targets: Label[] }
  | { kind: "alter"; paragraph: Label; target: Label }
  | { kind: "entry"; name: string; at: Place }
  | { kind: "call" | "address"; target: Operand; args: Operand[] }
  /** `name` is a file or one of its records. */
  | { kind: "read" | "write"; name: string; at: Place }
  | CicsCommand
  | { kind: "sql"; statement: Deck; source?: Operand };

/** What one statement does. */
export interface Effect {
  action?: Action;
  assignments?: Assignment[];
  /** Control does not go on to the next statement. */
  ends?: boolean;
}

export interface Step extends Effect {
  paragraph: Paragraph;
  /** Within the paragraph. Jumps are in `action`. */
  next: Step[];
}

export interface Paragraph {
  /** Empty for the statements before the first header. */
  name: string;
  at: Place;
  endLine: number;
  /** A section holds the statements before its first paragraph. */
  isSection: boolean;
  section?: Paragraph;
  isDeclarative: boolean;
  /** The first and the last stand for its start and its end. */
  steps: Step[];
}

export interface Program {
  name: string;
  at: Place;
  endLine: number;
  parent?: Program;
  /** It takes arguments, so other programs call it, and its storage lasts from one call to the next. */
  isSubprogram?: boolean;
  /** What each file is assigned to. */
  files: Map<string, Operand>;
  items: Map<string, Item[]>;
  /** EXEC SQL outside the procedure: declarations of cursors. */
  declarations: Deck[];
  paragraphs: Paragraph[];
}
