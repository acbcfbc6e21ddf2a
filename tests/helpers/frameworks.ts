import { expect } from "vitest";
import { graphOf, type Sources } from "./corpus.ts";
import { check } from "./markers.ts";

const FRAMEWORK_EDGES = new Set(["starts", "read", "write", "shows"]);
const ENTRY_KINDS = new Set(["route", "command", "subscription", "job"]);

/**
 * Compares all that frameworks found, so that an extra finding fails too. Each line is an edge, `from kind to` with
 * ids shortened to what follows `#`; an entry that starts nothing; or `defines table:name`. Mains, which
 * any fixture may have, are left out.
 */
export async function checkFindings(files: Sources, expected: string) {
  const { nodes, edges } = await graphOf(files);
  const short = (id: string) => id.slice(id.indexOf("#") + 1);
  const found = [
    ...edges
      .filter(({ how }) => how !== "main")
      .filter(({ kind, to, how }) => FRAMEWORK_EDGES.has(kind) || to.startsWith("http:") || how === "injection")
      .map(({ from, kind, to, how }) => `${short(from)} ${how === "injection" ? "injects" : kind} ${short(to)}`),
    ...nodes
      .filter(({ id, kind }) => ENTRY_KINDS.has(kind) && !edges.some(({ from }) => from === id))
      .map(({ id }) => short(id)),
    ...nodes.filter(({ kind, file }) => kind === "table" && file).map(({ id }) => `defines ${id}`),
  ];
  const lines = expected.split("\n").map((line) => line.trim());
  expect([...new Set(found)].sort()).toEqual(lines.filter(Boolean).sort());
  await check(files);
}
