import { createRequire } from "node:module";
import type { DatabaseSync, DatabaseSyncOptions } from "node:sqlite";

export type Database = DatabaseSync;
type Sqlite = typeof import("node:sqlite");

let sqlite: Sqlite | undefined;

export function openDatabase(file: string, options: DatabaseSyncOptions = {}): Database {
  sqlite ??= loadSqlite();
  return new sqlite.DatabaseSync(file, options);
}

/** Node's own where it has one, else an addon with the same interface and file format. */
function loadSqlite(): Sqlite {
  const load = createRequire(import.meta.url);
  const { emitWarning } = process;
  try {
    // Node 22 warns that the module is experimental, and only while loading it.
    process.emitWarning = () => {};
    const builtIn: Sqlite = load("node:sqlite");
    if ("iterate" in builtIn.StatementSync.prototype) return builtIn;
  } catch {
    // Node 20 has none.
  } finally {
    process.emitWarning = emitWarning;
  }
  return load("@photostructure/sqlite");
}

export type SqliteFault = "busy" | "damaged" | "full" | "no-access";

/** By SQLite's own wording, because the addon does not give every error a code. */
const FAULTS: [SqliteFault, RegExp][] = [
  ["busy", /database (table )?is locked|locking protocol/],
  ["damaged", /disk image is malformed|file is not a database|malformed database schema|unsupported file format/],
  ["full", /database or disk is full|disk I\/O error/],
  ["no-access", /unable to open database file|attempt to write a readonly database/],
];

export function sqliteFault(error: unknown): SqliteFault | undefined {
  return error instanceof Error ? FAULTS.find(([, wording]) => wording.test(error.message))?.[0] : undefined;
}
