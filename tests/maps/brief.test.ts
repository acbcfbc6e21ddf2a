import { expect, test } from "vitest";
import { factsBrief } from "../../core/maps/brief.ts";
import { estimateTokens } from "../../core/support/text.ts";
import { SHOP } from "../helpers/queries.ts";
import { makeProject } from "../helpers/repository.ts";

test("a small repository gets a small brief", async () => {
  const project = makeProject({ ...SHOP, "legacy/pay.lua": "pay()\n" });
  expect(await factsBrief(project)).toMatchInlineSnapshot(`
    "### Size
    - Source: typescript (5 files, 48 lines), lua (1 file, 1 line)
    - Tests: tests/ (1 file)
    - Documents, data and assets: ./ (2 files)
    - Documents at the root: README.md

    ### Manifests and dependencies
    - package.json (shop): runtime: chart.js ^4.0.0

    ### Modules, most central first (→ the modules it uses, with the number of imports and calls)
    - src/store (2 files, 19 lines)
    - src/orders (2 files, 25 lines) → src/store 2
    - src (1 file, 4 lines) → src/orders 2, src/store 2
    - legacy (1 file, 1 line)

    ### Entry points
    - command shop: src/cli.ts:1

    ### Most used symbols (by how many other source files)
    - Repo src/store/repo.ts:3 (2)
    - total src/orders/price.ts:3 (1)
    - checkout src/orders/checkout.ts:4 (1)
    - Repo.save src/store/repo.ts:4 (1)

    ### Not in the call graph (search still reads text files)
    - no parser for lua: legacy/pay.lua"
  `);
});

test("a sprawling repository stays within 4,000 tokens and keeps every section", async () => {
  const dependencies = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`a-long-name-${index}`, "1.0.0"]));
  const files = Array.from({ length: 60 }, (_, index) => `packages/${"wordy-".repeat(30)}${index}`).flatMap(
    (folder) => [
      [`${folder}/package.json`, JSON.stringify({ dependencies })],
      [`${folder}/run.sh`, "#!/bin/sh\nls\n"],
    ],
  );
  const brief = await factsBrief(makeProject(Object.fromEntries(files)));
  expect(estimateTokens(brief)).toBeLessThanOrEqual(4000);
  expect(brief.match(/^### \w+/gm)).toEqual(["### Size", "### Manifests", "### Modules", "### Entry", "### Not"]);
});
