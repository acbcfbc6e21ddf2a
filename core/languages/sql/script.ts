// A file of SQL: a schema, a migration, seed data.
import { uniqueBy } from "../../support/collections.ts";
import type { TableSite } from "../facts.ts";
import type { LinkRules } from "../language.ts";
import { SourceText } from "../syntax.ts";
import { tablesIn } from "./tables.ts";

export const SQL = "sql";

export const sqlRules: LinkRules = { family: SQL, library: "", prelude: [], spaces: "shared" };

export const isSqlScript = (path: string): boolean => /\.(?:sql|ddl)$/i.test(path);

/** The bulk of a dump: the rows after PostgreSQL's `COPY`, which are not SQL, and an INSERT's many rows on one line. */
const COPIED_ROWS = /(?<=FROM stdin;\n)[\s\S]*?(?:^\\\.$|$(?![\s\S]))/gim;
const INSERTED_ROWS = /^(INSERT [^\n']{1,2000}? VALUES ?)(\(.{200,}\));$/gim;

function withoutRows(text: string): string {
  const blank = (rows: string): string => rows.replace(/.+/g, (line) => " ".repeat(line.length));
  return text
    .replace(COPIED_ROWS, blank)
    .replace(INSERTED_ROWS, (whole, head, rows) =>
      /\(\s*select\b|\);/i.test(rows) ? whole : `${head}${blank(rows)};`,
    );
}

/** Seed data repeats itself, so only the first use of each kind is kept. */
export function tablesOfScript(text: string): TableSite[] {
  const source = new SourceText(text);
  const uses = uniqueBy(tablesIn(withoutRows(text)), ({ name, access }) => `${access} ${name}`);
  return uses.map(({ name, access, offset }) => ({ name, access, owner: -1, line: source.lineAt(offset) }));
}
