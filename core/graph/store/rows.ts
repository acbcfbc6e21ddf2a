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

/** Collects rows for one table, and inserts many with each statement. */
export class Inserter {
  readonly #database: Database;
  readonly #sql: (rows: number) => string;
  readonly #full: StatementSync;
  #values: SQLInputValue[] = [];
  #count = 0;

  constructor(database: Database, table: string, columns: number) {
    const row = `(${Array(columns).fill("?")})`;
    this.#database = database;
    this.#sql = (rows) => `INSERT INTO ${table} VALUES ${Array(rows).fill(row)}`;
    this.#full = database.prepare(this.#sql(ROWS_A_STATEMENT));
  }

  add(...row: SQLInputValue[]): void {
    this.#values.push(...row);
    if (++this.#count === ROWS_A_STATEMENT) this.flush();
  }

  flush(): void {
    if (this.#count === 0) return;
    const statement = this.#count === ROWS_A_STATEMENT ? this.#full : this.#database.prepare(this.#sql(this.#count));
    statement.run(...this.#values);
    this.#values = [];
    this.#count = 0;
  }
}
