import { expect, test } from "vitest";
import { ask, SHOP } from "../helpers/queries.ts";
import { makeProject } from "../helpers/repository.ts";

test("a method comes with its source, record, callers, overrides and unresolved namesakes", async () => {
  const { text, shown } = await ask(makeProject(SHOP), "symbol", { name: "Repo.save" });
  expect(text).toMatchInlineSnapshot(`
    "method Repo.save src/store/repo.ts:4-6 (public)
    Used by 1 proven call, 0 possible through dispatch; 1 unresolved call of this name.
    Complexity: cyclomatic 1, cognitive 0, nesting 0. Side effects: some.

    Source (3):
    4   save(amount: number) {
    5     writeFileSync("orders", String(amount));
    6   }

    Returns (1):
    6 nothing

    Side effects (1):
    src/store/repo.ts:5 file: node:fs.writeFileSync

    Callers (1):
    src/orders/checkout.ts:6 (in checkout)  repo.save(total(count));

    Unresolved calls of this name (1):
    src/orders/checkout.ts:11 (in replay)  anything.save(0);

    Library calls (2):
    String at 5
    node:fs.writeFileSync at 5

    Extended or overridden by (1):
    AuditedRepo.save src/store/audited.ts:4"
  `);
  expect(shown).toEqual([
    { file: "src/orders/checkout.ts", start: 6, end: 6 },
    { file: "src/orders/checkout.ts", start: 11, end: 11 },
    { file: "src/store/repo.ts", start: 4, end: 6 },
  ]);
});

test("a function comes with its exits, callees, dispatch and mentions", async () => {
  expect((await ask(makeProject(SHOP), "symbol", { name: "checkout" })).text).toMatchInlineSnapshot(`
    "function checkout src/orders/checkout.ts:4-8 (exported)
    Used by 1 proven call, 0 possible through dispatch; 0 unresolved calls of this name.
    Complexity: cyclomatic 2, cognitive 1, nesting 1. Side effects: some.

    Source (5):
    4 export function checkout(repo: Repo, count: number) {
    5   if (count < 1) throw new RangeError("empty");
    6   repo.save(total(count));
    7   return count;
    8 }

    Returns (1):
    7 count when not (count < 1)

    Throws (1):
    5 throw RangeError when count < 1

    Side effects (1):
    src/store/repo.ts:5 file: node:fs.writeFileSync via save

    Callers (1):
    src/cli.ts:4  checkout(new Repo(), 3);

    Calls (2):
    total src/orders/price.ts:3 at 6
    Repo.save src/store/repo.ts:4 at 6

    May call, through dispatch (1):
    AuditedRepo.save src/store/audited.ts:4 at 6

    Library calls (1):
    RangeError at 5

    Other mentions, by text alone (2):
    src/cli.ts:1  import { checkout } from "./orders/checkout";
    README.md:1  Call checkout to pay."
  `);
});

test("no callers is not called dead, and an ambiguous name gives a list", async () => {
  const project = makeProject(SHOP);
  expect((await ask(project, "symbol", { name: "unused" })).text).toContain(
    "0 unresolved calls of this name. It may still be used",
  );
  const { result, shown } = await ask(project, "symbol", { name: "save" });
  expect(result.candidates.items.map(({ name }) => name).sort()).toEqual(["AuditedRepo.save", "Repo.save"]);
  expect(shown).toEqual([]);
});

test("a long function is cut to the budget, only the lines shown count, and the hint gives the rest", async () => {
  const body = Array.from({ length: 60 }, (_, index) => `    value_${index} = ${index}\n`).join("");
  const project = makeProject({ "long.py": `@cache(\n    size=1,\n)\ndef long():\n${body}` });
  const first = await ask(project, "symbol", { name: "long", budget: 200 });
  expect(first.text.length).toBeLessThanOrEqual(800);
  const [, section, offset] = /more: --section (\w+) --offset (\d+)/.exec(first.text);
  expect(first.shown).toEqual([{ file: "long.py", start: 1, end: Number(offset) }]);
  const rest = await ask(project, "symbol", { name: "long", section, offset });
  expect(rest.shown).toEqual([{ file: "long.py", start: Number(offset) + 1, end: 64 }]);
});
