// SQL in the strings of any language, found in the source text so that no extractor needs to know of it.
import { HOLE, type TableSite } from "../facts.ts";
import type { SourceText, Syntax } from "../syntax.ts";
import { tablesIn } from "./tables.ts";

const OPENING = `(?:select|insert|update|delete|with|merge|replace|create|alter|drop|truncate)\\s`;
export const STARTS_SQL = new RegExp(`^[\\s(]*${OPENING}`, "i");
const STARTS_QUOTED_SQL = new RegExp(`^[\\w@$]{0,3}["'\`#]*(?:[\\s(]|\\\\n){0,80}${OPENING}`, "i");

/** What may stand between two strings of one statement: `+`, `+ name +`, `.append(`, `sql += `. */
const JOINT =
  /^(?:[\s\\]*|\s*[+.]\s*|\s*([+.])\s*[\w$.>()[\] -]{1,80}\s*\1\s*|\)[\s;]*(?:\w+)?\.[aA]ppend(?:Line)?\(\s*|[\s;]*\$?\w+\s*[+.]=\s*)$/;
const QUOTES = /^[\w@$]{0,3}#*("""|'''|["'`])([\s\S]*)\1#*$/;
/** These hold JPQL or belong to another node, so their frameworks read them. */
const CLAIMED = /(?:@\w+\s*\((?:[^()]*=)?|createQuery\s*\()\s*$/;
const LONGEST_JOINT = 120;

const STRING_KINDS = new Set(
  `string template_string string_literal raw_string_literal interpreted_string_literal verbatim_string_literal
  interpolated_string_expression encapsed_string heredoc_body line_string_literal multi_line_string_literal`.split(
    /\s+/,
  ),
);

export const isStringKind = (kind: string): boolean => STRING_KINDS.has(kind);

export class SqlStrings {
  private readonly statements: { pieces: [start: number, end: number][]; owner: number; lambda?: number }[] = [];
  private source: SourceText | undefined;

  /** Takes each string of a file, in order. */
  note({ source, start, end }: Syntax, owner: number, lambda: number | undefined): void {
    const last = this.source === source ? this.statements.at(-1)?.pieces : undefined;
    const lastEnd = last?.at(-1)?.[1] ?? Number.NEGATIVE_INFINITY;
    if (start < lastEnd) return;
    if (start - lastEnd < LONGEST_JOINT && JOINT.test(source.text.slice(lastEnd, start))) last?.push([start, end]);
    else if (STARTS_QUOTED_SQL.test(source.text.slice(start, start + 100)) && (this.source ?? source) === source) {
      this.source = source;
      if (!CLAIMED.test(source.text.slice(Math.max(0, start - 60), start)))
        this.statements.push({ pieces: [[start, end]], owner, lambda });
    }
  }

  tables(): TableSite[] {
    const { source } = this;
    if (!source) return [];
    return this.statements.flatMap(({ pieces, owner, lambda }) => {
      const start = pieces[0]?.[0] ?? 0;
      const text = pieces.map((piece, index) => sqlOf(source.text, piece, pieces[index - 1]?.[1] ?? start)).join("");
      return tablesIn(text).map(({ name, access, offset }) => ({
        name,
        access,
        owner,
        lambda,
        line: lineOf(source, start, text, offset),
      }));
    });
  }
}

/** The piece without its quotes and escapes, after a hole for what stood before it. Line ends are kept. */
function sqlOf(text: string, [start, end]: [number, number], previousEnd: number): string {
  const joint = text.slice(previousEnd, start);
  const hole = /^\s*([+.])\s*[\w$][\s\S]*\1\s*$/.test(joint) && !/ppend/.test(joint) ? HOLE : "";
  const written = text.slice(start, end);
  const bare = (QUOTES.exec(written)?.[2] ?? written).replace(/\\[nrt]/g, " ").replace(/\\(["'`])/g, "$1");
  return hole + joint.replace(/[^\n]/g, "") + bare;
}

const lineOf = (source: SourceText, start: number, text: string, offset: number): number =>
  source.lineAt(start) + text.slice(0, offset).split("\n").length - 1;
