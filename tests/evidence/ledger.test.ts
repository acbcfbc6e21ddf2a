import fc from "fast-check";
import { expect, test } from "vitest";
import { Ledger } from "../../core/evidence/ledger.ts";

const range = fc
  .tuple(fc.constantFrom("a", "b"), fc.integer({ min: 1, max: 30 }), fc.nat(6))
  .map(([file, start, more]) => ({ file, start, end: start + more }));
const linesOf = ({ file, start, end }) =>
  Array.from({ length: end - start + 1 }, (_, index) => `${file}:${start + index}`);

test("a range is covered exactly when each of its lines was shown, also after saving", () => {
  const property = fc.property(fc.array(range), range, (shown, asked) => {
    const seen = new Set(shown.flatMap(linesOf));
    expect(new Ledger(new Ledger(shown).ranges()).covers(asked)).toBe(linesOf(asked).every((line) => seen.has(line)));
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
