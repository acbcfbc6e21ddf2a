// The reference format: which columns of each line hold code.

export interface CodeLine {
  code: string;
  line: number;
  /** It carries on the last word or literal of the line before. */
  continues: boolean;
}

/** `wide` is fixed format with no right margin. */
type Format = "fixed" | "wide" | "free";

const [INDICATOR, MARGIN, CARD] = [6, 72, 80];
const FORMAT_DIRECTIVE =
  /^(?:[\w ]{6})?\s*(?:>>\s*SOURCE|>>\s*SET\s+SOURCE|\$\s*SET\b.*SOURCE).*\b(FREE|FIXED|VARIABLE)\b/i;
const OPTIONS = /^(?:\d{6})?\s*(CBL|PROCESS)\s/i;
const DIRECTIVE = /^\s*(>>|\$\s*(SET|IF|ELSE|END)\b|(EJECT|SKIP[123]|TITLE\s+['"].*)\s*\.?\s*$)/i;
const COMMENT_ENTRY = /^\s*(AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS)\s*\./i;
const DIVISION = /^\s*(ID|IDENTIFICATION|ENVIRONMENT|DATA|PROCEDURE)\s+DIVISION|^\s*(PROGRAM-ID)\b/i;
/** Panvalet's and Librarian's way to say COPY. */
const LIBRARY_INCLUDE = /^(?:-INC|.{6}\s+\+\+INCLUDE)\s+([\w@#$-]+)/i;

/** The lines that hold code, without sequence numbers, comment lines and directives. */
export function codeLines(lines: string[]): CodeLine[] {
  const expanded = lines.map(expandTabs);
  const isDebugging = expanded.some((text) => /^[^*]*\bDEBUGGING\s+MODE\b/i.test(text));
  const found: CodeLine[] = [];
  let format = detectFormat(expanded);
  let [inIdentification, inCommentEntry] = [false, false];
  for (const [index, text] of expanded.entries()) {
    const directed = FORMAT_DIRECTIVE.exec(text)?.[1]?.toLowerCase();
    if (directed) format = directed === "variable" ? "wide" : (directed as Format);
    if (directed || (found.length === 0 && OPTIONS.test(text))) continue;
    // Nobody knows how wide the author's tabs were, so the margin cannot be placed.
    const hasMargin = format === "fixed" && !(lines[index]?.includes("\t") && !/\d{6}\s*$/.test(text));
    const code = format === "free" ? text : fixedCode(text, hasMargin, isDebugging);
    if (!/\S/.test(code) || /^\s*\*>/.test(code) || DIRECTIVE.test(code)) continue;
    const division = DIVISION.exec(code);
    if (division) inIdentification = /^(ID|PROGRAM)/i.test(division[1] ?? division[2] ?? "");
    const isInAreaB = format !== "free" && code.startsWith("    ") && !division;
    inCommentEntry = inIdentification && (COMMENT_ENTRY.test(code) || (inCommentEntry && isInAreaB));
    if (!inCommentEntry) found.push({ code, line: index + 1, continues: format !== "free" && text[INDICATOR] === "-" });
  }
  return found;
}

function fixedCode(text: string, hasMargin: boolean, isDebugging: boolean): string {
  const included = LIBRARY_INCLUDE.exec(text)?.[1];
  if (included) return `COPY ${included}.`;
  const indicator = text.charAt(INDICATOR);
  if (/[*/$>]/.test(indicator) || (/d/i.test(indicator) && !isDebugging)) return "";
  // A continued literal takes in every column up to the margin, blank or not.
  return text.padEnd(MARGIN).slice(INDICATOR + 1, hasMargin ? MARGIN : undefined);
}

function expandTabs(line: string): string {
  if (!line.includes("\t")) return line;
  return line.split("\t").reduce((done, next) => done + " ".repeat(8 - (done.length % 8)) + next);
}

const isSurelyFixed = (line: string): boolean => /^(\d{6}|[\w ]{6}[*/](?!>))/.test(line);

/** Column 7 holds no indicator, or a sentence or comment starts before it. */
function isSurelyFree(line: string): boolean {
  if (/^(\d{6}|-INC|[\w ]{6}[*/]|.{6} )/.test(line) || OPTIONS.test(line)) return false;
  return /^.{6}[^*/$>Dd-]/.test(line) || /^ {0,5}(\*>|(\d\d? |[A-Za-z]{2}).*\.$)/.test(line.trimEnd());
}

function detectFormat(lines: string[]): Format {
  if (lines.filter(isSurelyFree).length > lines.filter(isSurelyFixed).length) return "free";
  const overruns = lines.some((line) => /^.{6} .{64}\S\S/.test(line) && line.trimEnd().length > CARD);
  const isNumbered = lines.some((line) => /^.{72}\w{2}\d{6}/.test(line));
  return overruns && !isNumbered ? "wide" : "fixed";
}
