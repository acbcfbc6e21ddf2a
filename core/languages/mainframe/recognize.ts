// Members have no extension on the mainframe, so most are known by what they hold.
import { guessLanguage } from "../../source/file-types.ts";
import { codeLines } from "./cobol/format.ts";

/** `sysin` is a member of control cards for a utility. */
export type MainframeLanguage = "cobol" | "jcl" | "bms" | "csd" | "sysin";

const BY_EXTENSION = /\.(?:(cbl|cob|cobol|cpy)|(jcl)|(bms))$/i;
/** What is guessed of names that do not settle it: `.prc` may be PL/SQL, and `.mac` a mapset. */
const DOUBTFUL = /^(unknown|jcl|csd|assembly)$/;
const HEAD_CHARACTERS = 32_000;

const JCL = /^\/\/([\w@#$.]{1,17} +(JOB|EXEC|PROC|DD)(\s|$)|[\w@#$]* +(EXEC|PROC|DD|SET|INCLUDE|JCLLIB) +\w+=)/im;
const FIRST_CARDS: [MainframeLanguage, RegExp][] = [
  [
    "csd",
    /^\s*(DEF(INE)?|ADD|DELETE|REMOVE|ALTER)\s+(GROUP|TRANS\w*|PROG\w*|FILE|MAPSET|TDQUEUE|LIBRARY|DB2\w+|TSMODEL|URIMAP|CONNECTION)\s*\(/i,
  ],
  [
    "sysin",
    /^\s*(DSN\s+S\w*\s*\(|RUN\s+PROG\w*\s*\(|REPRO[\s-]+\w+\s*\(|(SORT|MERGE)\s+FIELDS=|OPTION\s+COPY|JOINKEYS\s|OUTFIL\s|DEF(INE)?\s+(CLUSTER|CL|PATH|AIX|ALTERNATEINDEX|GDG)[\s-]*\(|DELETE\s+\(?\w+\.\w+\.\S+\s+(CLUSTER|PURGE|-))/i,
  ],
];
const NAME = "[A-Z\\d:(][\\w:()#@$-]*";
const PROGRAM =
  /^((ID|IDENTIFICATION)\s+DIVISION\s*\.|PROGRAM-ID\s*\.|(COPY|REPLACE)\s[\s\S]{0,2000}?\sPROGRAM-ID\s*\.)/i;
const DATA = new RegExp(
  `^(\\d\\d?|FD|SD)\\s+${NAME}[\\s\\S]{0,2000}?(\\sPIC(TURE)?\\s+(IS\\s+)?[-+SXAZ9$]|\\s88\\s+${NAME}\\s+VALUE|\\sCOPY\\s+\\S+\\.)|^88\\s+${NAME}\\s+VALUE`,
  "i",
);
const CLAUSES = new RegExp(
  `^(EXEC\\s+(SQL|CICS)\\s[\\s\\S]*END-EXEC|SELECT\\s+(OPTIONAL\\s+)?${NAME}\\s+ASSIGN\\s|COPY\\s+\\S+(\\.\\s*$|\\s+REPLACING\\s))`,
  "im",
);
const PROCEDURE = new RegExp(
  `^(${NAME}(\\s+SECTION)?\\s*\\.\\s|(MOVE|IF|PERFORM|CALL|EVALUATE|SET|INITIALIZE|DISPLAY|READ|WRITE|OPEN|ADD|COMPUTE)\\s)`,
  "i",
);
const STATEMENT =
  /^\s*(MOVE\s+\S+\s+TO\s+\w+-|PERFORM\s+\w+-|END-(IF|EVALUATE|PERFORM|EXEC|READ)\b|CALL\s+['"]\w+['"]|CALL\s+\S+\s+USING\s)/im;

export function mainframeLanguageOf(path: string, text?: string): MainframeLanguage | undefined {
  const [named, cobol, jcl] = BY_EXTENSION.exec(path) ?? [];
  if (named) return cobol ? "cobol" : jcl ? "jcl" : "bms";
  if (text === undefined || !DOUBTFUL.test(guessLanguage(path))) return undefined;
  const lines = text.slice(0, HEAD_CHARACTERS).split("\n");
  const cards = lines.filter((line) => !/^(\.?\*|\s*\/\*|\s*$)/.test(line));
  if (cards[0]?.startsWith("//")) return JCL.test(cards.join("\n")) ? "jcl" : undefined;
  if (cards.slice(0, 10).some((card) => /^\S*\s+DFHM(SD|DI)\s+\w+=/i.test(card))) return "bms";
  const start = cards.slice(0, 3).join("\n");
  return FIRST_CARDS.find(([, pattern]) => pattern.test(start))?.[0] ?? (isCobol(lines) ? "cobol" : undefined);
}

/** It must begin as COBOL: a document that quotes some is not. */
function isCobol(lines: string[]): boolean {
  const code = codeLines(lines)
    .map((line) => line.code.trim())
    .join("\n");
  return (
    PROGRAM.test(code) ||
    DATA.test(code) ||
    CLAUSES.exec(code)?.index === 0 ||
    (PROCEDURE.test(code) && STATEMENT.test(code))
  );
}
