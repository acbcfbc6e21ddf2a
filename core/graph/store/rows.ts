import type { SQLInputValue, StatementSync } from "node:sqlite";
import type { Database } from "../../support/sqlite.ts";

/**
 * The rows of `query`, each as the value of the JSON expression `row`.
 * One string crosses from SQLite instead of one value a cell, which is several times faster.
 */
export function selectJson<Row>(database: Database, row: string, query: string, ...values: SQLInputValue[]): Row[] {
  const result = database.prepare(`SELECT group_concat(${row}) AS json FROM (${query})`).get(...values);
  return JSON.parse(`[${result?.json ?? ""}]`);
}

const ROWS_A_STATEMENT = 64;

/** Collects rows for one table, cell by cell, and inserts many with each statement. */
export class Inserter {
  readonly #database: Database;
  readonly #table: string;
  readonly #columns: string[];
  readonly #full: StatementSync;
  #cells: SQLInputValue[] = [];

  constructor(database: Database, table: string, columns: string[]) {
    this.#database = database;
    this.#table = table;
    this.#columns = columns;
    this.#full = this.#statementFor(ROWS_A_STATEMENT);
  }

  add(cell: SQLInputValue): void {
    if (this.#cells.push(cell) === ROWS_A_STATEMENT * this.#columns.length) this.#insert(this.#full);
  }

  flush(): void {
    if (this.#cells.length > 0) this.#insert(this.#statementFor(this.#cells.length / this.#columns.length));
  }

  #insert(statement: StatementSync): void {
    statement.run(...this.#cells);
    this.#cells = [];
  }

  /** With `OR FAIL` SQLite keeps no journal to undo a half-done statement: the transaction is undone anyway. */
  #statementFor(rows: number): StatementSync {
    const row = `(${this.#columns.map(() => "?")})`;
    return this.#database.prepare(
      `INSERT OR FAIL INTO ${this.#table} (${this.#columns}) VALUES ${Array(rows).fill(row)}`,
    );
  }
}
