import fc from "fast-check";
import { expect, test } from "vitest";
import { findBrokenDiagrams } from "../../../core/evidence/mermaid.ts";
import { topologyDiagrams } from "../../../core/maps/diagrams/diagrams.ts";
import { chart } from "../../../core/maps/diagrams/mermaid.ts";
import { BANK, mapsOf, withFacts } from "../../helpers/maps.ts";
import { makeProject } from "../../helpers/repository.ts";

const faultsIn = (text) => findBrokenDiagrams([{ language: "mermaid", text: `${text}\n`, line: 1 }]);

test("Mermaid parses a chart whatever its names hold", () => {
  const words = [
    "end",
    "subgraph",
    "direction TB",
    "direction\tLR",
    "%%{init: {",
    "-->",
    "style a",
    "click",
    "$&",
    "1. ",
    "\n",
    "é😀",
  ];
  const name = fc.string({ unit: fc.constantFrom(...words, ..."\"`'<>[](){}|;#&%:\\ _*@"), maxLength: 12 });
  const shape = fc.constantFrom("code", "entry", "store", "screen", "group");
  const boxes = fc.sample(fc.record({ label: fc.tuple(name), cluster: name, shape }), { seed: 5, numRuns: 150 });
  const text = chart(
    "graph TD",
    boxes.map((box, index) => ({ ...box, id: String(index) })),
    [{ from: "0", to: "1" }],
  );
  expect(faultsIn(text)).toEqual([]);
  expect(text.replaceAll("<br/>", "")).not.toMatch(/<|%%|`/);
});

test("the diagrams of an estate", async () => {
  const maps = await mapsOf(makeProject(BANK), { flow: "hirej" });
  const diagrams = ["call-graph.mmd", "data-lineage.mmd", "critical-path.mmd"].map((file) => maps[file]);
  expect(diagrams.flatMap(faultsIn)).toEqual([]);
  await expect(diagrams.join("\n")).toMatchFileSnapshot("bank-diagrams.snap");
});

test("a large program is drawn in at most 40 boxes", () => {
  const indexes = [...Array(60).keys()];
  const files = indexes.map((index) => [
    `d${index % 5}/f${index}.py`,
    `from d0.f0 import f0\ndef f${index}(db):\n    f0(db)\n    db.execute("UPDATE t${index} SET a = 1")\n`,
  ]);
  const main = `${indexes.map((index) => `from d${index % 5}.f${index} import f${index}\nf${index}(1)\n`).join("")}if __name__ == "__main__":\n    pass\n`;
  return withFacts({ ...Object.fromEntries(files), "main.py": main }, (facts) => {
    for (const { mermaid } of topologyDiagrams(facts)) {
      const boxes = mermaid.match(/^\s+n\d+[[(]/gm).length;
      expect(boxes).toBeGreaterThan(10);
      expect(boxes).toBeLessThanOrEqual(40);
      expect(mermaid).toContain("subgraph");
    }
  });
});
