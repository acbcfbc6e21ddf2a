import fc from "fast-check";
import { expect, test } from "vitest";
import { fitPages, listing, pageLines, sectionLines } from "../../../core/graph/query/paging.ts";

const list = (items) => listing(items, String, String);
const numbered = (count) => Array.from({ length: count }, (_, index) => `item number ${index}`);

test("following nextOffset gives every item once, each page within the budget", () => {
  const lines = fc.array(fc.string({ maxLength: 200 }), { maxLength: 80, size: "max" });
  const property = fc.property(lines, fc.integer({ min: 100, max: 600 }), (items, budget) => {
    const seen = [];
    for (let offset = 0; offset !== undefined; ) {
      const { only } = fitPages({ only: list(items) }, { budget, offset }, "title");
      expect(["title", ...sectionLines("List", only, String, "only")].join("\n").length).toBeLessThanOrEqual(
        budget * 4,
      );
      seen.push(...only.items);
      offset = only.nextOffset;
    }
    expect(seen).toEqual(items);
  });
  fc.assert(property, { seed: 7 });
});

test("a long list does not crowd out a short one after it", () => {
  const pages = fitPages({ long: list(numbered(500)), short: list(numbered(3)) }, { budget: 200 }, "");
  expect(pages.short.items).toHaveLength(3);
  const shown = pages.long.items.length;
  expect(pageLines(pages.long, String, "long").at(-1)).toBe(`… ${500 - shown} more: --section long --offset ${shown}`);
});

test("an item larger than the budget is still given, so that paging advances", () => {
  const { only } = fitPages({ only: list(["x".repeat(900), "y"]) }, { budget: 100 }, "");
  expect(only).toMatchObject({ items: ["x".repeat(900)], nextOffset: 1 });
});

test("items that cannot be shown are never made", () => {
  let made = 0;
  const { only } = fitPages({ only: listing(numbered(10_000), (item) => ++made && item, String) }, { budget: 100 }, "");
  expect(made).toBe(only.items.length + 1);
});

test("a wrong section or offset is explained", () => {
  expect(() => fitPages({ callers: list([]) }, { budget: 100, section: "caller" }, "")).toThrow(
    'Did you mean "callers"?',
  );
  const { only } = fitPages({ only: list(["a"]) }, { budget: 100, offset: 5 }, "");
  expect(pageLines(only, String)).toEqual(["(--offset 5 is past the last of 1)"]);
});
