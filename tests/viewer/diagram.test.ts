import fc from "fast-check";
import { expect, test } from "vitest";
import { layOut } from "../../viewer/diagram/layout.ts";
import { thinned } from "../../viewer/diagram/picture.ts";

const NAMES = ["__proto__", "constructor", ..."abcdefghijkl"];
const pairs = fc.uniqueArray(
  fc.record({
    from: fc.constantFrom(...NAMES),
    to: fc.constantFrom(...NAMES),
    count: fc.integer({ min: 1, max: 500 }),
  }),
  { minLength: 2, maxLength: 90, size: "max", selector: ({ from, to }) => `${from} ${to}` },
);
const pictures = pairs
  .map((all) => all.filter(({ from, to }) => from !== to).map((pair) => ({ ...pair, kind: "uses" })))
  .filter(({ length }) => length > 0)
  .map((arrows) => {
    const ids = [...new Set(arrows.flatMap(({ from, to }) => [from, to]))];
    return {
      all: arrows,
      ...thinned(
        "",
        ids.map((id) => ({ id })),
        arrows,
        [],
      ),
    };
  });
test("a tree is drawn in the order in which it was given", () => {
  const arrows = ["ra", "rb", "rc", "ad", "ae", "cf"].map(([from, to]) => ({ from, to, kind: "uses", count: 1 }));
  const { frames } = layOut(new Map([..."radebcf"].map((id) => [id, { width: 80, height: 40 }])), arrows, 1000);
  expect([..."cba"].sort((a, b) => frames.get(a).y - frames.get(b).y)).toEqual([..."abc"]);
});

const total = (arrows) => arrows.reduce((sum, { count }) => sum + count, 0);

test("thinning leaves every box linked, loses no link, and says when it hides one", () => {
  fc.assert(
    fc.property(pictures, ({ all, boxes, arrows, weak, omissions }) => {
      expect(new Set(arrows.flatMap(({ from, to }) => [from, to])).size).toBe(boxes.length);
      expect(arrows.length).toBeLessThanOrEqual(2 * boxes.length + 6);
      expect(total(arrows) + total(weak)).toBe(total(all));
      expect(omissions.length > 0).toBe(weak.length > 0);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("no box covers another, no arrow runs through one, and nothing leaves the sheet", () => {
  const isInside = (point, { x, y, width, height }) =>
    Math.abs(point.x - x) < width / 2 - 0.01 && Math.abs(point.y - y) < height / 2 - 0.01;
  fc.assert(
    fc.property(pictures, fc.constantFrom(400, 1200, 3000), ({ boxes, arrows }, room) => {
      const sizes = new Map(boxes.map(({ id }, index) => [id, { width: 80 + 13 * index, height: 40 }]));
      const { frames, routes, width, height } = layOut(sizes, arrows, room);
      const corners = [...frames.values()].flatMap((frame) =>
        [-0.5, 0.5].flatMap((a) =>
          [-0.5, 0.5].map((b) => ({ x: frame.x + a * frame.width, y: frame.y + b * frame.height })),
        ),
      );
      const middles = [...routes.values()].flatMap((route) =>
        route.slice(1).map((point, at) => ({ x: (point.x + route[at].x) / 2, y: (point.y + route[at].y) / 2 })),
      );
      const points = [...corners, ...middles, ...[...routes.values()].flat()];
      expect(points.filter((point) => [...frames.values()].some((frame) => isInside(point, frame)))).toEqual([]);
      expect(points.filter(({ x, y }) => !(x >= 0 && y >= 0 && x <= width && y <= height))).toEqual([]);
    }),
    { seed: 1, numRuns: 15 },
  );
});
