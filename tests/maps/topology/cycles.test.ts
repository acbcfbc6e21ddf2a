import fc from "fast-check";
import { expect, test } from "vitest";
import { cyclesAmong } from "../../../core/maps/topology/cycles.ts";

const NODES = [..."abcdefg"];

test("two nodes share a cycle exactly when each leads to the other", () => {
  const node = fc.constantFrom(...NODES);
  const holds = (edges) => {
    const next = (id) => edges.filter(([from]) => from === id).map(([, to]) => to);
    const leads = (from, to) => {
      const reached = new Set(next(from));
      for (const id of reached) for (const other of next(id)) reached.add(other);
      return reached.has(to);
    };
    const cycles = cyclesAmong(NODES, next);
    for (const a of NODES) {
      const together = NODES.filter((b) => leads(a, b) && leads(b, a));
      expect(cycles.find((cycle) => cycle.includes(a)) ?? []).toEqual(together);
    }
  };
  fc.assert(fc.property(fc.array(fc.tuple(node, node), { maxLength: 14 }), holds), { seed: 5 });
});

test("a chain longer than the runtime's stack", () => {
  const ids = Array.from({ length: 50_000 }, (_, index) => String(index));
  expect(cyclesAmong(ids, (id) => [String((Number(id) + 1) % ids.length)]).map(({ length }) => length)).toEqual([
    50_000,
  ]);
});
