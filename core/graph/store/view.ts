// The graph as queries see it: one read transaction, untouched by later refreshes.
import type { SQLInputValue } from "node:sqlite";
import { hashOf } from "../../support/hash.ts";
import { Database } from "../../support/sqlite.ts";
import type { Graph } from "../graph.ts";
import type { GraphEdge, GraphFile, GraphNode, UnresolvedCall } from "../model.ts";

type Filter<Method extends "nodes" | "edges" | "unresolved"> = NonNullable<Parameters<Graph[Method]>[0]>;
type Conditions = Record<string, string | string[] | undefined>;

const KEY = "(SELECT key FROM names WHERE text = ?)";
const ONE_OF = "IN (SELECT value FROM json_each(?))";
/** An edge into a file that could not be linked has nothing to lead to. */
const EDGES = "all_edges e JOIN names t ON t.key = e.target AND t.node IS NOT NULL";
const NAMES_OF_SITE = `
  CROSS JOIN names s ON s.key = e.source CROSS JOIN names f ON f.key = e.file CROSS JOIN names o ON o.key = e.owner`;

export class GraphView implements Graph {
  /** Set once a read has failed, even if the caller caught the error. */
  isDamaged = false;
  readonly #database: Database;
  #isOpen = true;

  constructor(file: string) {
    // The first read fixes what the transaction sees.
    this.#database = new Database(file, "BEGIN; SELECT * FROM totals", { readOnly: true });
  }

  close(): void {
    this.#isOpen = false;
    this.#database.close();
  }

  files(): GraphFile[] {
    const asOneArray = "concat('[', group_concat(summary ORDER BY path), ']')";
    return this.#select<GraphFile[]>(asOneArray, "files", {})[0] ?? [];
  }

  file(path: string): GraphFile | undefined {
    return this.#select<GraphFile>("summary", "files", { "path = ?": path })[0];
  }

  node(id: string): GraphNode | undefined {
    return this.#select<GraphNode>("n.json", "names i JOIN nodes n ON n.rowid = i.node", { "i.text = ?": id })[0];
  }

  nodes({ name, file, parent, kinds }: Filter<"nodes"> = {}): GraphNode[] {
    return this.#select(
      "n.json",
      "nodes n CROSS JOIN names i ON i.key = n.id AND i.node = n.rowid LEFT JOIN names f ON f.key = n.file",
      { "n.name = ?": name, [`n.file = ${KEY}`]: file, [`n.parent = ${KEY}`]: parent, [`n.kind ${ONE_OF}`]: kinds },
      "ORDER BY f.text IS NULL, f.text, n.line, n.kind != 'module', i.text",
    );
  }

  nodesWithoutFile(): GraphNode[] {
    const from = "nodes n CROSS JOIN names i ON i.key = n.id AND i.node = n.rowid AND n.file IS NULL";
    return this.#select("n.json", from, {}, "ORDER BY n.line, n.kind != 'module', i.text");
  }

  edges({ from, to, file, kinds }: Filter<"edges"> = {}): GraphEdge[] {
    return this.#select(
      "json_object('kind', e.kind, 'from', s.text, 'to', t.text, 'file', f.text, 'line', e.line, 'how', e.how)",
      `${EDGES} ${NAMES_OF_SITE}`,
      {
        [`e.source = ${KEY}`]: from,
        [`e.target = ${KEY}`]: to,
        [`e.file = ${KEY}`]: file,
        [`e.kind ${ONE_OF}`]: kinds,
      },
      "ORDER BY f.text, e.line, o.text, e.position, e.kind, t.text",
    );
  }

  unresolved({ from, name, file }: Filter<"unresolved"> = {}): UnresolvedCall[] {
    return this.#select(
      "json_object('from', s.text, 'name', e.name, 'file', f.text, 'line', e.line)",
      `unresolved e ${NAMES_OF_SITE}`,
      { [`e.source = ${KEY}`]: from, "e.name = ?": name, [`e.file = ${KEY}`]: file },
      "ORDER BY f.text, e.line, o.text, e.rowid",
    );
  }

  fileLinks(): ReturnType<Graph["fileLinks"]> {
    const counted = `
      SELECT e.file AS source, n.file AS target, e.kind, count(*) AS count
      FROM ${EDGES} CROSS JOIN nodes n ON n.rowid = t.node WHERE n.file != e.file GROUP BY 1, 2, 3`;
    return this.#select(
      "json_object('from', s.text, 'to', t.text, 'kind', kind, 'count', count)",
      `(${counted}) JOIN names s ON s.key = source JOIN names t ON t.key = target`,
      {},
      "ORDER BY s.text, t.text, kind",
    );
  }

  fanIn(): Map<string, number> {
    const counted = "(SELECT target, count(*) AS count FROM all_edges GROUP BY target)";
    const from = `${counted} JOIN names t ON t.key = target AND t.node IS NOT NULL`;
    return new Map(this.#select("json_array(t.text, count)", from, {}, "ORDER BY t.text"));
  }

  counts(): ReturnType<Graph["counts"]> {
    const row = `json_object('files', (SELECT count(*) FROM files), 'nodes', nodes, 'edges', edges, 'unresolved', unresolved)`;
    const [counts] = this.#select<ReturnType<Graph["counts"]>>(row, "totals", {});
    return counts ?? { files: 0, nodes: 0, edges: 0, unresolved: 0 };
  }

  fingerprint(): string {
    return hashOf(this.#select("json_quote(group_concat(concat(hash, summary) ORDER BY path))", "files", {}).join());
  }

  /** `row` is a JSON expression. A condition without a value does not apply. */
  #select<Row>(row: string, from: string, conditions: Conditions, order = ""): Row[] {
    if (!this.#isOpen) throw new Error("The graph was used after withGraph had returned.");
    const given = Object.entries(conditions).filter(([, value]) => value !== undefined);
    const where = given.map(([condition]) => condition).join(" AND ") || "true";
    const values = given.map(
      ([, value]): SQLInputValue => (Array.isArray(value) ? JSON.stringify(value) : String(value)),
    );
    try {
      const rows = this.#database.prepare(`SELECT ${row} AS json FROM ${from} WHERE ${where} ${order}`).all(...values);
      return rows.map(({ json }) => JSON.parse(String(json)));
    } catch (error) {
      this.isDamaged = true;
      throw error;
    }
  }
}
