import { posix, win32 } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writable } from "../../core/workflow/agents/guard.ts";

const REPORT = "findings/architecture/map.md";
const phase = { id: "architecture", primary_output: REPORT, secondary_outputs: [] };
const onWindows = (typed) =>
  writable({ project: { repo: "C:\\Work\\shop" }, root: "C:\\Work\\shop\\.codecarto" }, phase, typed, win32);

test.each([
  ".codecarto\\findings\\architecture\\map.md",
  ".codecarto/findings/architecture/map.md",
  "c:\\work\\SHOP\\.CodeCarto\\Findings\\architecture\\map.md",
  "C:/Work/shop/src/../.codecarto/findings/architecture/map.md",
])("on Windows, %s is the phase's report", (typed) => {
  expect(onWindows(typed)).toBe(REPORT);
});

test.each([
  "D:\\Work\\shop\\.codecarto\\scratch\\a.md",
  "\\\\server\\share\\.codecarto\\scratch\\a.md",
  ".codecarto\\scratch\\..\\workflow\\status.yaml",
  ".codecarto\\scratch\\Handoffs.\\contracts.yaml",
  ".codecarto\\scratch\\HANDOF~1\\contracts.yaml",
  ".codecarto\\scratch\\a.md:stream",
])("on Windows, %s is refused", (typed) => {
  expect(() => onWindows(typed)).toThrow("You cannot write");
});

test("whatever is typed, the path allowed is the phase's own and is the one that was meant", () => {
  const parts = fc.constantFrom(
    "",
    ".",
    "..",
    ".codecarto",
    "scratch",
    "handoffs",
    "architecture.yaml",
    "src",
    "shop",
    REPORT,
  );
  const typedPaths = fc.tuple(
    fc.constantFrom("", "/shop/.codecarto/", ".codecarto/scratch/"),
    fc.array(parts, { maxLength: 5 }),
  );
  let allowed = 0;
  const property = fc.property(typedPaths, ([start, rest]) => {
    const typed = start + rest.join("/");
    let path: string;
    try {
      path = writable({ project: { repo: "/shop" }, root: "/shop/.codecarto" }, phase, typed, posix);
    } catch (error) {
      expect(error.message).toContain("You cannot write");
      return;
    }
    allowed++;
    expect(`/shop/.codecarto/${path}`).toBe(posix.resolve("/shop", typed));
    expect(path).toMatch(
      /^(findings\/architecture\/map\.md$|scratch\/handoffs\/architecture\.yaml$|scratch\/(?!handoffs))/,
    );
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
  expect(allowed).toBeGreaterThan(100);
});
