import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hotspotsOf, readChurn } from "../../../core/maps/topology/hotspots.ts";
import { commitAll } from "../../helpers/git.ts";
import { BANK, mapsOf, WEB_APP, withFacts } from "../../helpers/maps.ts";
import { makeProject } from "../../helpers/repository.ts";

const spell = ({ steps }) => steps.map(({ depth, edge, name }) => `${depth} ${edge} ${name}`);

test("an estate is clustered by its data, and its busiest flow runs in the order of execution", () =>
  withFacts(BANK, ({ topology, flow }) => {
    const programs = ({ name, files }) => [name, files.filter((file) => file.startsWith("cbl/")).join(" ")];
    expect(topology.domains.map(programs)).toEqual([
      ["LEDGER", "cbl/CLOSING.cbl cbl/FEE.cbl cbl/OPENING.cbl cbl/POST.cbl"],
      ["STAFF", "cbl/HIRE.cbl cbl/ROSTER.cbl"],
      ["Other members", "cbl/FORGOT.cbl"],
    ]);
    expect(flow.entry.name).toBe("POSTJ");
    expect(spell(flow)).toEqual(["1 starts POST", "2 read BANK.LEDGER.KSDS", "2 call FEE", "2 write BANK.LEDGER.KSDS"]);
    expect(topology.observations.map(({ kind, subjects }) => `${kind} ${subjects}`)).toEqual([
      "many-writers dataset:BANK.LEDGER.KSDS,cbl/CLOSING.cbl,cbl/OPENING.cbl,cbl/POST.cbl",
      "extraction domain:STAFF",
    ]);
  }));

test("a flow that must be cut keeps the way to the store", () =>
  withFacts(WEB_APP, ({ topology }) => {
    const entry = topology.entryPoints.find(({ name }) => name === "POST /notes");
    const flow = topology.flowFrom(entry, 4);
    expect(spell(flow)).toEqual(["1 starts addNote", "2 call save", "3 write notes", "2 call hooks.example.com"]);
    expect(flow.omitted).toBe(1);
  }));

test("files in a circle, and a file that all use, are pointed out", () => {
  const file = (next) => `import "./${next}";\nimport "./base";\n`;
  const files = {
    "a.ts": file("b"),
    "b.ts": file("c"),
    "c.ts": file("a"),
    "d.ts": file("a"),
    "base.ts": "export {};\n",
  };
  return withFacts(files, ({ topology }) => {
    expect(topology.observations.map(({ kind, subjects }) => `${kind} ${subjects}`)).toEqual([
      "coupling a.ts,b.ts,c.ts",
      "single-point base.ts",
    ]);
  });
});

test("churn lifts a simpler file above a still one, and is left out without history", async () => {
  const { repo } = makeProject({ "app/still.ts": "", "app/é busy.ts": "" });
  const routines = Object.entries({ "still.ts": 4, "é busy.ts": 2 }).map(([unit, complexity]) => ({
    unit,
    complexity,
    node: { id: unit },
  }));
  const ranked = async () =>
    hotspotsOf(routines, await readChurn(join(repo, "app"))).map(({ unit, commits }) => [unit, commits]);
  expect(await ranked()).toEqual([
    ["still.ts", undefined],
    ["é busy.ts", undefined],
  ]);
  for (let count = 0; count < 5; count++) {
    appendFileSync(join(repo, "app/é busy.ts"), "\n");
    commitAll(repo);
  }
  expect(await ranked()).toEqual([
    ["é busy.ts", 5],
    ["still.ts", 1],
  ]);
});

test("topology.json joins leaves of its own tree, and calls no copybook", async () => {
  const { root, edges, entryPoints, deadEnds, flows } = JSON.parse((await mapsOf(makeProject(BANK)))["topology.json"]);
  const leaves = new Map(root.children.flatMap(({ children }) => children.map(({ id, kind }) => [id, kind])));
  const named = [
    ...edges.flatMap(({ source, target }) => [source, target]),
    ...flows.flatMap(({ steps }) => steps.flatMap(({ nodes }) => nodes)),
  ];
  expect(named.filter((id) => !leaves.has(id))).toEqual([]);
  expect(
    edges.filter(({ source }) => /POST/.test(source)).map(({ source, kind, target }) => `${source} ${kind} ${target}`),
  ).toEqual([
    "cbl/POST.cbl read dataset:BANK.LEDGER.KSDS",
    "cbl/POST.cbl call cbl/FEE.cbl",
    "cbl/POST.cbl write dataset:BANK.LEDGER.KSDS",
    "jcl/POSTJ.jcl call cbl/POST.cbl",
  ]);
  expect(entryPoints.map((id) => leaves.get(id))).toEqual(Array(5).fill("job"));
  expect(deadEnds).toEqual(["cbl/FORGOT.cbl", "cpy/SPARE.cpy"]);
});
