// Which overriding methods a call may reach. This depends on subclasses that the calling file knows nothing of.
import type { Database } from "../../support/sqlite.ts";
import { Inserter, selectJson } from "./rows.ts";

/** From a key to the keys next to it. */
type Relation = Map<number, number[]>;

const BASES = "SELECT source AS a, target AS b FROM edges WHERE kind = 'extends'";
const OVERRIDERS = "SELECT base AS a, method AS b FROM overrides";
const CLASS_OF_METHOD = `
  SELECT i.key AS a, n.parent AS b FROM names i JOIN nodes n ON n.rowid = i.node
  WHERE i.key IN (SELECT method FROM overrides) AND n.parent IS NOT NULL`;
const RECEIVERS = `
  SELECT DISTINCT target AS a, receiver AS b FROM edges
  WHERE receiver IS NOT NULL AND target IN (SELECT base FROM overrides)`;

export function deriveDispatch(database: Database): void {
  const bases = readRelation(database, BASES);
  const overriders = readRelation(database, OVERRIDERS);
  const classOf = readRelation(database, CLASS_OF_METHOD);
  database.exec("DELETE FROM dispatch");
  const rows = new Inserter(database, "dispatch", ["callee", "receiver", "target"]);
  for (const [callee, receiverList] of readRelation(database, RECEIVERS)) {
    const receivers = new Set(receiverList);
    for (const method of reachable(overriders, [callee])) {
      if (method === callee) continue;
      for (const ancestor of reachable(bases, classOf.get(method) ?? [])) {
        if (receivers.has(ancestor)) for (const key of [callee, ancestor, method]) rows.add(key);
      }
    }
  }
  rows.flush();
}

function readRelation(database: Database, query: string): Relation {
  const relation: Relation = new Map();
  for (const [a, b] of selectJson<[number, number]>(database, "json_array(a, b)", query)) {
    relation.get(a)?.push(b) ?? relation.set(a, [b]);
  }
  return relation;
}

/** Includes the start. Code that does not build may inherit in a circle. */
function reachable(relation: Relation, start: number[]): Set<number> {
  const seen = new Set(start);
  for (const key of seen) for (const next of relation.get(key) ?? []) seen.add(next);
  return seen;
}
