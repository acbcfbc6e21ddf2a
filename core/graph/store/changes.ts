import type { Database } from "../../support/sqlite.ts";
import { selectJson } from "./rows.ts";

/** What other files can see of one. `outward` is null when it has no facts. */
export interface Outside {
  outward: string | null;
  provides: string[] | null;
}

/** A file whose source differs from the one that the graph was linked against. */
export interface Change {
  path: string;
  before: Outside | null;
  after: Outside | null;
}

const outside = (table: string): string =>
  `iif(${table}.path IS NULL, NULL, json_object('outward', ${table}.outward, 'provides', json(${table}.provides)))`;

export function pendingChanges(database: Database): Change[] {
  return selectJson(
    database,
    "json_object('path', path, 'before', json(before), 'after', json(after))",
    `SELECT s.path, ${outside("f")} AS before, ${outside("s")} AS after
     FROM sources s LEFT JOIN files f USING (path) WHERE f.hash IS NOT s.hash
     UNION ALL
     SELECT f.path, ${outside("f")}, NULL FROM files f WHERE f.path NOT IN (SELECT path FROM sources)`,
  );
}
