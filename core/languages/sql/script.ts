// A file of SQL: a schema, a migration, seed data.
import { uniqueBy } from "../../support/collections.ts";
import type { TableSite } from "../facts.ts";
import type { LinkRules } from "../language.ts";
import { SourceText } from "../syntax.ts";
import { tablesIn } from "./tables.ts";

export const SQL = "sql";

export const sqlRules: LinkRules = { family: SQL, library: "", prelude: [], spaces: "shared" };

export const isSqlScript = (path: string): boolean => /\.(?:sql|ddl)$/i.test(path);

/** Seed data repeats itself, so only the first use of each kind is kept. */
export function tablesOfScript(text: string): TableSite[] {
  const source = new SourceText(text);
  const uses = uniqueBy(tablesIn(text), ({ name, access }) => `${access} ${name}`);
  return uses.map(({ name, access, offset }) => ({ name, access, owner: -1, line: source.lineAt(offset) }));
}
