import { join } from "node:path";
import { expect, test } from "vitest";
import { withGraph } from "../../../core/graph/open.ts";
import { resolveName } from "../../../core/graph/query/resolve.ts";
import { SHOP } from "../../helpers/queries.ts";
import { makeProject } from "../../helpers/repository.ts";

const FILES = {
  ...SHOP,
  "pkg/__init__.py": "from .text import echo\n",
  "pkg/text.py": "def echo():\n    pass\n",
  "java/Money.java": "class Money {\n  Money() {}\n  void add(int n) {}\n  void add(Money m) {}\n}\n",
  "legacy/PAY.cbl": "       IDENTIFICATION DIVISION.\n       PROGRAM-ID. PAYROLL.\n",
  "legacy/pay.lua": "pay()\n",
};

const MEANINGS = {
  checkout: ["src/orders/checkout.ts:4"],
  "checkout()": ["src/orders/checkout.ts:4"],
  save: ["src/store/audited.ts:4", "src/store/repo.ts:4"],
  "Repo.save": ["src/store/repo.ts:4"],
  "Repo::save": ["src/store/repo.ts:4"],
  "Repo#save": ["src/store/repo.ts:4"],
  "AuditedRepo.load": ["src/store/repo.ts:7"],
  "src/store/repo.ts:save": ["src/store/repo.ts:4"],
  "repo.ts:Repo.save": ["src/store/repo.ts:4"],
  "src/store/repo.ts#Repo.save": ["src/store/repo.ts:4"],
  "src/store/repo.ts:5": ["src/store/repo.ts:4"],
  "src/store/repo.ts:3-8": ["src/store/repo.ts:3"],
  "src/store/repo.ts:2": ["src/store/repo.ts:1"],
  "./src/cli.ts": ["src/cli.ts:1"],
  shop: ["src/cli.ts:1"],
  "pkg.echo": ["pkg/text.py:1"],
  "pkg.text.echo": ["pkg/text.py:1"],
  payroll: ["legacy/PAY.cbl:2"],
  Money: ["java/Money.java:1"],
  "Money.Money": ["java/Money.java:2"],
  "Money.add": ["java/Money.java:3", "java/Money.java:4"],
};

const FAULTS = {
  chekout: "Did you mean checkout (src/orders/checkout.ts:4)?",
  "Money.save": "Repo.save (src/store/repo.ts:4)",
  zzzzzzzz: "use search for other names",
  "src/cli.ts:99": "src/cli.ts has no line 99. Give one from 1 to 4.",
  "legacy/pay.lua:1": "legacy/pay.lua is not parsed",
};

test("each way of naming a symbol finds it, and each miss says what to try", async () => {
  const project = makeProject(FILES);
  await withGraph(project, async (graph) => {
    const placesOf = async (name, origin = project) =>
      (await resolveName(graph, origin, name)).map(({ file, line }) => `${file}:${line}`).sort();
    for (const [name, places] of Object.entries(MEANINGS)) expect(await placesOf(name), name).toEqual(places);
    for (const [name, message] of Object.entries(FAULTS)) await expect(placesOf(name), name).rejects.toThrow(message);
    const inFolder = { ...project, cwd: join(project.repo, "src/orders") };
    expect(await placesOf("../cli.ts:4", inFolder)).toEqual(["src/cli.ts:1"]);
  });
});
