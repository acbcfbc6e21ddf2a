import { createRequire } from "node:module";
import type { DatabaseSync, StatementSync } from "node:sqlite";

type Sqlite = typeof import("node:sqlite");

let sqlite: Sqlite | undefined;

/**
 * The file is attached, as the schema `disk`, to an empty database in memory. Closing a connection is not enough:
 * the addon keeps its file and locks until every statement is garbage-collected, whereas detaching frees them at once.
 */
export class Database {
  readonly #connection: DatabaseSync;
  readonly #statements = new Map<string, StatementSync>();

  /** `setUp` is run first; if that fails, nothing stays open. */
  constructor(file: string, setUp: string, { readOnly = false, waitMs = 5000 } = {}) {
    sqlite ??= loadSqlite();
    this.#connection = new sqlite.DatabaseSync(":memory:", { readOnly });
    try {
      this.exec(`PRAGMA busy_timeout = ${waitMs}; PRAGMA temp_store = MEMORY`);
      this.#connection.prepare("ATTACH ? AS disk").run(file);
      this.exec(setUp);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  exec(sql: string): void {
    this.#connection.exec(sql);
  }

  /** Each text is compiled once. */
  prepare(sql: string): StatementSync {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.#connection.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  /** Rolls back an open transaction. */
  close(): void {
    for (const step of ["ROLLBACK", "DETACH disk"]) {
      try {
        this.exec(step);
      } catch {
        // No transaction was open, or the file could not be attached.
      }
    }
    this.#connection.close();
  }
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
