// Writes the graph, one file's links at a time, inside the caller's transaction.
import type { StatementSync } from "node:sqlite";
import type { Database } from "../../support/sqlite.ts";
import { deriveDispatch } from "./dispatch.ts";
import { Names } from "./names.ts";
import { type Cell, COLUMNS, NAME_COLUMNS, type OwnedTable, type PackedLinks } from "./pack.ts";
import { Inserter, selectJson } from "./rows.ts";
import { ensureIndexes } from "./schema.ts";

const OWNED_TABLES = Object.keys(COLUMNS) as OwnedTable[];
const IN_LIST = "IN (SELECT value FROM json_each(?))";

export class GraphWriter {
  readonly #database: Database;
  readonly #names: Names;
  readonly #rows: Map<OwnedTable, Inserter>;
  readonly #addFile: StatementSync;
  /** The ids that gained a declaration, or lost the one that counted. */
  readonly #touched = new Set<number>();
  #lastOldNode = 0;

  constructor(database: Database) {
    this.#database = database;
    this.#names = new Names(database);
    this.#rows = new Map(
      OWNED_TABLES.map((table) => [table, new Inserter(database, table, ["owner", ...COLUMNS[table]])]),
    );
    this.#addFile = database.prepare(`
      INSERT INTO files SELECT path, hash, outward, provides, json_patch(summary, ?), ? FROM sources WHERE path = ?`);
  }

  /** The linked files that depend on any of these. */
  dependants(dependencies: string[]): string[] {
    const keys = dependencies.flatMap((dependency) => this.#names.find(dependency) ?? []);
    if (keys.length === 0) return [];
    const query = `SELECT path FROM files WHERE EXISTS (SELECT 1 FROM json_each(dependencies) WHERE value ${IN_LIST})`;
    return selectJson(this.#database, "json_quote(path)", query, JSON.stringify(keys));
  }

  /** Call once, before anything is added. */
  forget(paths: string[]): void {
    const owners = JSON.stringify(paths.flatMap((path) => this.#names.find(path) ?? []));
    const orphan = `UPDATE names SET node = NULL WHERE (key, node) IN (SELECT id, rowid FROM nodes WHERE owner ${IN_LIST})`;
    for (const { key } of this.#database.prepare(`${orphan} RETURNING key`).all(owners)) this.#touched.add(Number(key));
    for (const table of OWNED_TABLES) this.#database.prepare(`DELETE FROM ${table} WHERE owner ${IN_LIST}`).run(owners);
    this.#database.prepare(`DELETE FROM files WHERE path ${IN_LIST}`).run(JSON.stringify(paths));
    this.#lastOldNode = Number(this.#database.prepare("SELECT max(rowid) AS last FROM nodes").get()?.last ?? 0);
  }

  /** Lists a file as its source describes it, or as skipped when there is a `failure`. */
  addFile(path: string, dependencies: string[] = [], failure?: string): void {
    const keys = dependencies.length > 0 ? JSON.stringify(dependencies.map((one) => this.#names.keyOf(one))) : null;
    this.#addFile.run(failure ? JSON.stringify({ status: "skipped", reason: failure }) : "{}", keys, path);
  }

  addLinks(path: string, links: PackedLinks): void {
    const keys = links.names.map((name) => this.#names.keyOf(name));
    const keyAt = (cell: Cell = null): Cell => (cell === null ? null : (keys[Number(cell)] ?? null));
    for (const [table, inserter] of this.#rows) {
      const cells = links[table];
      const isName = COLUMNS[table].map((column) => NAME_COLUMNS.has(column));
      for (let at = 0; at < cells.length; ) {
        if (table === "nodes") this.#touched.add(Number(keyAt(cells[at])));
        inserter.add(keyAt(0));
        for (const named of isName) inserter.add(named ? keyAt(cells[at++]) : (cells[at++] ?? null));
      }
    }
    this.addFile(path, links.dependencies);
  }

  /** Works out all that depends on more than one file's links. */
  finish(): void {
    this.#names.flush();
    for (const inserter of this.#rows.values()) inserter.flush();
    ensureIndexes(this.#database);
    this.#chooseDeclarations();
    deriveDispatch(this.#database);
    this.#database.exec(`
      DELETE FROM totals;
      INSERT INTO totals VALUES (
        (SELECT count(node) FROM names),
        (SELECT count(*) FROM edges)
          + (SELECT count(*) FROM dispatch d CROSS JOIN edges e ON e.target = d.callee AND e.receiver = d.receiver)
          - (SELECT count(*) FROM names CROSS JOIN edges ON target = key WHERE node IS NULL),
        (SELECT count(*) FROM unresolved))`);
  }

  /**
   * Of the rows for one id, one with a place wins, then the first by path: never the order of linking.
   * A thousand files may name one library function, so a winner that is still there meets only the new rows.
   */
  #chooseDeclarations(): void {
    const choose = this.#database.prepare(`
      UPDATE names SET node = (
        SELECT n.rowid FROM nodes n CROSS JOIN names o ON o.key = n.owner
        WHERE n.rowid = names.node OR (n.id = names.key AND n.rowid > iif(names.node IS NULL, 0, ?))
        ORDER BY n.file IS NULL, o.text, n.rowid LIMIT 1)
      WHERE key ${IN_LIST}`);
    choose.run(this.#lastOldNode, JSON.stringify([...this.#touched]));
  }
}
