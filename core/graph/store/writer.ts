// Writes the graph, one file's links at a time, inside the caller's transaction.
import type { StatementSync } from "node:sqlite";
import type { Database } from "../../support/sqlite.ts";
import type { FileLinks } from "../link-contract.ts";
import { deriveDispatch } from "./dispatch.ts";
import { Names } from "./names.ts";
import { Inserter, selectJson } from "./rows.ts";
import { ensureIndexes } from "./schema.ts";

const OWNED_TABLES = ["nodes", "edges", "unresolved", "overrides"] as const;
const IN_LIST = "IN (SELECT value FROM json_each(?))";

export class GraphWriter {
  readonly #database: Database;
  readonly #names: Names;
  readonly #rows: Record<(typeof OWNED_TABLES)[number], Inserter>;
  readonly #addFile: StatementSync;
  /** The ids that gained or lost a declaration. */
  readonly #touched = new Set<number>();

  constructor(database: Database) {
    this.#database = database;
    this.#names = new Names(database);
    this.#rows = {
      nodes: new Inserter(database, "nodes", 8),
      edges: new Inserter(database, "edges", 8),
      unresolved: new Inserter(database, "unresolved", 5),
      overrides: new Inserter(database, "overrides", 3),
    };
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

  forget(paths: string[]): void {
    const owners = JSON.stringify(paths.flatMap((path) => this.#names.find(path) ?? []));
    for (const id of selectJson<number>(this.#database, "id", `SELECT id FROM nodes WHERE owner ${IN_LIST}`, owners)) {
      this.#touched.add(id);
    }
    for (const table of OWNED_TABLES) this.#database.prepare(`DELETE FROM ${table} WHERE owner ${IN_LIST}`).run(owners);
    this.#database.prepare(`DELETE FROM files WHERE path ${IN_LIST}`).run(JSON.stringify(paths));
  }

  /** Lists a file as its source describes it, or as skipped when there is a `failure`. */
  addFile(path: string, dependencies: string[] = [], failure?: string): void {
    const keys = dependencies.length > 0 ? JSON.stringify(dependencies.map((one) => this.#names.keyOf(one))) : null;
    this.#addFile.run(failure ? JSON.stringify({ status: "skipped", reason: failure }) : "{}", keys, path);
  }

  addLinks(path: string, links: FileLinks): void {
    const names = this.#names;
    const owner = names.keyOf(path);
    const fileKey = (file: string | undefined): number | null => (file === path ? owner : names.keyOrNull(file));
    for (const node of links.nodes) {
      const { id, kind, name, parent, file, line = null } = node;
      const key = names.keyOf(id);
      this.#touched.add(key);
      this.#rows.nodes.add(owner, key, kind, name, names.keyOrNull(parent), fileKey(file), line, JSON.stringify(node));
    }
    for (const { kind, from, to, file, line, how, receiver } of links.edges) {
      const receiverKey = kind === "call" ? names.keyOrNull(receiver) : null;
      this.#rows.edges.add(owner, kind, names.keyOf(from), names.keyOf(to), fileKey(file), line, how, receiverKey);
    }
    for (const { from, name, file, line } of links.unresolved) {
      this.#rows.unresolved.add(owner, names.keyOf(from), name, fileKey(file), line);
    }
    for (const { method, base } of links.overrides)
      this.#rows.overrides.add(owner, names.keyOf(method), names.keyOf(base));
    this.addFile(path, links.dependencies);
  }

  /** Works out all that depends on more than one file's links. */
  finish(): void {
    this.#names.flush();
    for (const table of OWNED_TABLES) this.#rows[table].flush();
    ensureIndexes(this.#database);
    this.#chooseDeclarations();
    deriveDispatch(this.#database);
    this.#database.exec(`
      DELETE FROM totals;
      INSERT INTO totals VALUES (
        (SELECT count(node) FROM names),
        (SELECT count(*) FROM all_edges WHERE target IN (SELECT key FROM names WHERE node IS NOT NULL)),
        (SELECT count(*) FROM unresolved))`);
  }

  /** Of the rows for one id, one with a place wins, then the first by path: never the order of linking. */
  #chooseDeclarations(): void {
    const choose = this.#database.prepare(`
      UPDATE names SET node = (
        SELECT n.rowid FROM nodes n JOIN names o ON o.key = n.owner WHERE n.id = names.key
        ORDER BY n.file IS NULL, o.text, n.rowid LIMIT 1)
      WHERE key ${IN_LIST}`);
    choose.run(JSON.stringify([...this.#touched]));
  }
}
