// The procedure division: paragraphs, and the order in which their statements can run.
import { type Place, placeOf } from "../deck.ts";
import { ruledOut } from "./conditions.ts";
import { readExec } from "./exec.ts";
import type { Paragraph, Step } from "./model.ts";
import { readOperand } from "./operands.ts";
import { Scopes } from "./scopes.ts";
import { counters, readRange, VERBS } from "./verbs.ts";
import { Cursor, isLiteral, type Word } from "./words.ts";

const STRUCTURE = /^(\.|IF|ELSE|EVALUATE|SEARCH|WHEN|PERFORM|EXIT|EXEC)$/;
const LOOP = /^(UNTIL|VARYING|WITH|TEST|TIMES|FOREVER)$/;

/** The conditions that can follow a statement, and the verbs that take each. */
const PHRASES: [phrase: RegExp, verbs: RegExp][] = [
  [/(?:^| )(NOT )?(AT )?END$/, /^(READ|RETURN|SEARCH)$/],
  [/(?:^| )(NOT )?(AT )?(END-OF-PAGE|EOP)$/, /^WRITE$/],
  [/(?:^| )(NOT )?INVALID( KEY)?$/, /^(READ|WRITE|REWRITE|DELETE|START)$/],
  [/(?:^| )(NOT )?(ON )?SIZE ERROR$/, /^(ADD|SUBTRACT|MULTIPLY|DIVIDE|COMPUTE)$/],
  [/(?:^| )(NOT )?(ON )?(EXCEPTION|OVERFLOW)$/, /^(CALL|STRING|UNSTRING|ACCEPT|DISPLAY|XML|JSON|INVOKE)$/],
];

const isVerb = (key: string): boolean => VERBS.has(key) || STRUCTURE.test(key);
const beginsStatement = (key: string): boolean => isVerb(key) || (key.startsWith("END-") && isVerb(key.slice(4)));

/** `words` follow the header, which ends at `start`. */
export function readProcedure(words: Word[], start: Place): Paragraph[] {
  return new ProcedureReader(new Cursor(words), start).read();
}

class ProcedureReader {
  private readonly paragraphs: Paragraph[] = [];
  private scopes: Scopes;
  private section: Paragraph | undefined;
  private isDeclarative = false;
  /** The statement just read, while an END-verb or a condition could still belong to it. */
  private lastVerb = "";
  private readonly toSentenceEnd: Step[] = [];
  private readonly toParagraphEnd: Step[] = [];
  private readonly toSectionEnd: Step[] = [];

  constructor(
    private readonly cursor: Cursor,
    start: Place,
  ) {
    this.scopes = this.begin("", start, false);
  }

  read(): Paragraph[] {
    const { cursor } = this;
    while (!cursor.isDone) {
      if (!this.header()) this.sentence();
      const last = cursor.words[Math.min(cursor.at, cursor.words.length) - 1];
      for (const open of [this.scopes.paragraph, this.section]) {
        if (open && open.at.file === last?.file) open.endLine = Math.max(open.endLine, last.line);
      }
    }
    this.endParagraph(true);
    return this.paragraphs;
  }

  private begin(name: string, at: Place, isSection: boolean): Scopes {
    const { isDeclarative } = this;
    const section = isSection ? undefined : this.section;
    const paragraph = { name, at: placeOf(at), endLine: at.line, isSection, section, isDeclarative, steps: [] };
    if (isSection) this.section = paragraph;
    this.paragraphs.push(paragraph);
    const scopes = new Scopes(paragraph);
    scopes.add();
    return scopes;
  }

  private endParagraph(endsSection: boolean): void {
    this.scopes.arrive(this.toParagraphEnd);
    if (endsSection) this.scopes.arrive(this.toSectionEnd);
    this.scopes.add();
  }

  private header(): boolean {
    const { cursor } = this;
    const word = cursor.words[cursor.at] as Word;
    const isSection = cursor.key(1) === "SECTION";
    const endsDeclaratives = word.key === "END" && cursor.key(1) === "DECLARATIVES";
    if (beginsStatement(word.key) || isLiteral(word.text)) return false;
    if (!isSection && !endsDeclaratives && cursor.key(1) !== ".") return false;
    cursor.until(".");
    cursor.next();
    if (word.key === "DECLARATIVES") {
      this.isDeclarative = this.scopes.paragraph.isDeclarative = true;
      return true;
    }
    this.endParagraph(isSection || endsDeclaratives);
    if (endsDeclaratives) [this.isDeclarative, this.section] = [false, undefined];
    this.scopes = this.begin(endsDeclaratives ? "" : word.text, word, isSection);
    return true;
  }

  private sentence(): void {
    while (!this.cursor.isDone && !this.cursor.take(".")) this.statement(this.cursor.next() as Word);
    this.scopes.endAll();
    this.scopes.arrive(this.toSentenceEnd);
  }

  private statement(verb: Word): void {
    const { cursor, scopes } = this;
    if (verb.key === "EXEC") {
      scopes.add(readExec(cursor.until("END-EXEC")));
      cursor.next();
    } else if (verb.key === "EXIT" && cursor.key() === "PERFORM") this.exit(cursor.next()?.key ?? "");
    const words = this.operands();
    const tail = words
      .slice(-4)
      .map(({ key }) => key)
      .join(" ");
    const [phrase, verbs] = PHRASES.find(([pattern]) => pattern.test(tail)) ?? [];
    const [text, not] = phrase?.exec(tail) ?? [];
    this.act(verb, new Cursor(text ? words.slice(0, -text.trim().split(" ").length) : words));
    this.lastVerb = VERBS.has(verb.key) ? verb.key : "";
    if (verbs) this.condition(verbs, not !== undefined);
  }

  private operands(): Word[] {
    const { cursor } = this;
    const words: Word[] = [];
    while (
      !cursor.isDone &&
      !beginsStatement(cursor.key()) &&
      !(cursor.key() === "NEXT" && cursor.key(1) === "SENTENCE")
    ) {
      const word = cursor.next() as Word;
      if (word.key !== "," && word.key !== ";") words.push(word);
    }
    return words;
  }

  private act(verb: Word, operands: Cursor): void {
    const { scopes } = this;
    const { key } = verb;
    if (key === "IF") {
      scopes.begin(key).otherwise = ruledOut(operands.words, "else");
      scopes.add({ assignments: ruledOut(operands.words, "then") });
    } else if (key === "EVALUATE" || key === "SEARCH") scopes.begin(key);
    else if (key === "ELSE")
      scopes.branch(
        scopes.innermost((it) => it.verb === "IF" && !it.isExhaustive),
        true,
      );
    else if (key === "WHEN")
      scopes.branch(
        scopes.innermost((it) => /^(EVALUATE|SEARCH)$/.test(it.verb) && !it.isExhaustive),
        operands.take("OTHER"),
      );
    else if (key === "PERFORM") this.perform(operands);
    else if (key === "EXIT") this.exit(operands.key());
    else if (key === "NEXT") scopes.leave(this.toSentenceEnd);
    else if (key.startsWith("END-")) {
      if (key.slice(4) !== this.lastVerb) scopes.end(scopes.innermost((it) => it.verb === key.slice(4)));
    } else {
      const effects = VERBS.get(key)?.(operands, verb) ?? [];
      for (const effect of effects.length > 0 ? effects : [{}]) scopes.add(effect);
    }
  }

  private condition(verbs: RegExp, isNegated: boolean): void {
    if (verbs.test(this.lastVerb)) this.scopes.begin(this.lastVerb);
    else if (isNegated)
      this.scopes.branch(
        this.scopes.innermost(({ verb }) => verbs.test(verb)),
        false,
      );
    this.lastVerb = "";
  }

  private perform(operands: Cursor): void {
    const loops = operands.words.some(({ key }) => LOOP.test(key));
    const count = new Cursor(operands.words);
    readOperand(count);
    const isInline = operands.isDone || LOOP.test(operands.key()) || count.key() === "TIMES";
    const scope = this.scopes.begin("PERFORM", loops);
    scope.head.assignments = counters(operands.words);
    if (isInline) return;
    this.scopes.add({ action: readRange(operands) });
    this.scopes.end(scope);
  }

  private exit(what: string): void {
    const { scopes } = this;
    scopes.add({ ends: /^(PROGRAM|FUNCTION|METHOD)$/.test(what) });
    if (what === "PARAGRAPH") scopes.leave(this.toParagraphEnd);
    else if (what === "SECTION") scopes.leave(this.toSectionEnd);
    else if (what === "PERFORM") {
      const loop = scopes.innermost(({ verb }) => verb === "PERFORM");
      if (loop?.loops && this.cursor.take("CYCLE")) scopes.add({ ends: true }).next.push(loop.head);
      else if (loop) scopes.leave(loop.exits);
    }
  }
}
