import type { SQLInputValue } from "node:sqlite";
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
  readonly #insert: (count: number) => ReturnType<Database["prepare"]>;
  readonly #full: ReturnType<Database["prepare"]>;
  #values: SQLInputValue[] = [];
  #count = 0;

  constructor(database: Database, table: string, columns: number) {
    const row = `(${Array(columns).fill("?")})`;
    this.#insert = (count) => database.prepare(`INSERT INTO ${table} VALUES ${Array(count).fill(row)}`);
    this.#full = this.#insert(ROWS_A_STATEMENT);
  }

  add(...row: SQLInputValue[]): void {
    this.#values.push(...row);
    if (++this.#count === ROWS_A_STATEMENT) this.flush();
  }

  flush(): void {
    if (this.#count === 0) return;
    (this.#count === ROWS_A_STATEMENT ? this.#full : this.#insert(this.#count)).run(...this.#values);
    this.#values = [];
    this.#count = 0;
  }
}
