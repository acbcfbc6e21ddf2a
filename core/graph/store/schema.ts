// The index has two halves. `sources` and `facts` follow the disk, and are saved as the work goes.
// The other tables are the graph: they follow `sources`, in one transaction, and are all that a query sees.
import { Database } from "../../support/sqlite.ts";

const TABLES = `
  CREATE TABLE IF NOT EXISTS disk.sources (path TEXT PRIMARY KEY, stamp, hash, outward, provides, summary) WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS disk.facts (path TEXT PRIMARY KEY, json);

  -- Ids, paths and dependencies are stored once. An id that several files declare points at the row that counts.
  CREATE TABLE IF NOT EXISTS disk.names (key INTEGER PRIMARY KEY, text TEXT NOT NULL, node INTEGER);
  CREATE TABLE IF NOT EXISTS disk.files (path TEXT PRIMARY KEY, hash, outward, provides, summary, dependencies);
  CREATE TABLE IF NOT EXISTS disk.totals (nodes, edges, unresolved);

  -- The owner of a row is the file whose linking made it; its place may be another, such as a copybook.
  CREATE TABLE IF NOT EXISTS disk.nodes (
    owner INTEGER, id INTEGER, kind TEXT, name TEXT, parent INTEGER, file INTEGER, line INTEGER, json);
  CREATE TABLE IF NOT EXISTS disk.edges (
    owner INTEGER, kind TEXT, source INTEGER, target INTEGER, file INTEGER, line INTEGER, how, receiver INTEGER);
  CREATE TABLE IF NOT EXISTS disk.unresolved (owner INTEGER, source INTEGER, name TEXT, file INTEGER, line INTEGER);
  CREATE TABLE IF NOT EXISTS disk.overrides (owner INTEGER, method INTEGER, base INTEGER);

  -- A call of callee on a receiver of that class may run target.
  CREATE TABLE IF NOT EXISTS disk.dispatch (
    callee INTEGER, receiver INTEGER, target INTEGER, PRIMARY KEY (callee, receiver, target)) WITHOUT ROWID;

  CREATE VIEW IF NOT EXISTS disk.all_edges AS
    SELECT owner, rowid AS position, kind, source, target, file, line, how FROM edges
    UNION ALL
    SELECT e.owner, e.rowid, 'dispatch', e.source, d.target, e.file, e.line, 'override'
    FROM edges e JOIN dispatch d ON d.callee = e.target AND d.receiver = e.receiver;
`;

const INDEXED_COLUMNS = {
  names: ["text"],
  nodes: ["owner", "id", "name", "parent", "file"],
  edges: ["owner", "source", "target", "file"],
  unresolved: ["owner", "source", "name", "file"],
  overrides: ["owner"],
  dispatch: ["target"],
};

const SETTINGS = `
  PRAGMA disk.page_size = 16384; PRAGMA disk.journal_mode = WAL; PRAGMA disk.synchronous = NORMAL;
  PRAGMA disk.cache_size = -8000;`;

export function openForWriting(file: string): Database {
  return new Database(file, `${SETTINGS} BEGIN; ${TABLES} COMMIT;`);
}

/** Called after rows are written: the first time, sorting them once is several times faster than keeping them sorted. */
export function ensureIndexes(database: Database): void {
  for (const [table, columns] of Object.entries(INDEXED_COLUMNS)) {
    for (const column of columns)
      database.exec(`CREATE INDEX IF NOT EXISTS disk.${table}_${column} ON ${table} (${column})`);
  }
  database.exec(`
    CREATE INDEX IF NOT EXISTS disk.edges_virtual ON edges (target, receiver) WHERE receiver IS NOT NULL;
    CREATE INDEX IF NOT EXISTS disk.edges_extends ON edges (target, source) WHERE kind = 'extends';`);
}
