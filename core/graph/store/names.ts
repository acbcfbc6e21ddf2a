import type { StatementSync } from "node:sqlite";
import type { Database } from "../../support/sqlite.ts";
import { Inserter } from "./rows.ts";

/** Gives each id, path and dependency a small number that stays the same for the life of the index. */
export class Names {
  readonly #known = new Map<string, number>();
  readonly #inserter: Inserter;
  /** Absent when the table began empty, so that every name is in `#known`. */
  readonly #lookUp: StatementSync | undefined;
  #lastKey: number;

  constructor(database: Database) {
    this.#lastKey = Number(database.prepare("SELECT max(key) AS key FROM names").get()?.key ?? 0);
    this.#lookUp = this.#lastKey > 0 ? database.prepare("SELECT key FROM names WHERE text = ?") : undefined;
    this.#inserter = new Inserter(database, "names", ["key", "text"]);
  }

  find(text: string): number | undefined {
    const known = this.#known.get(text);
    if (known !== undefined) return known;
    const stored = this.#lookUp?.get(text)?.key as number | undefined;
    if (stored !== undefined) this.#known.set(text, stored);
    return stored;
  }

  keyOf(text: string): number {
    return this.find(text) ?? this.#add(text);
  }

  flush(): void {
    this.#inserter.flush();
  }

  #add(text: string): number {
    const key = ++this.#lastKey;
    this.#known.set(text, key);
    this.#inserter.add(key);
    this.#inserter.add(text);
    return key;
  }
}
