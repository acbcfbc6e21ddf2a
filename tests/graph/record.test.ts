import { expect, test } from "vitest";
import { withGraph } from "../../core/graph/open.ts";
import { describeFunction } from "../../core/graph/record.ts";
import { makeProject } from "../helpers/repository.ts";

function recordsOf(files) {
  const project = makeProject(files);
  return withGraph(project, (graph) =>
    graph.nodes({ kinds: ["function", "method"] }).map((node) => describeFunction(project, graph, node)),
  );
}

/** Every function's verdict, effects and gaps, one a line. */
async function effectsOf(files) {
  const lines = (await recordsOf(files)).flatMap(({ name, effects }) => [
    `${name}: ${effects.verdict}`,
    ...effects.found.map(({ kind, shownBy, file, line, through, possible }) => {
      const way = through.map((hop) => ` > ${hop.name}@${hop.line}`).join("");
      return `  ${possible ? "possibly " : ""}${kind} ${shownBy} ${file}:${line}${way}`;
    }),
    ...effects.gaps.map(({ reason, name, line }) => `  ${reason}: ${name}@${line}`),
  ]);
  return lines.join("\n");
}

test("effects are direct or reached, and none is claimed only when all is known", async () => {
  const files = {
    "store.ts": `import { writeFileSync as put } from "node:fs";
      let saves = 0;
      export function save(text: string) { [text].forEach(() => { saves++; }); put("a", text); }`,
    "app.ts": `import { join } from "node:path"; import { magic } from "obscure"; import { save } from "./store";
      function pure(a: string) { return again(join(a, "b")); }
      function again(a: string) { return pure(a); }
      function blind(fs) { fs.writeFileSync("a"); }
      function foreign() { magic(); }
      function step() { save(pure("a")); }
      async function main() { step(); blind(1); await fetch("/x"); }`,
  };
  expect(await effectsOf(files)).toMatchInlineSnapshot(`
    "pure: none
    again: none
    blind: unknown
      unresolved call: writeFileSync@4
    foreign: unknown
      uncatalogued library call: obscure.magic@5
    step: some
      global write saves store.ts:3 > save@6
      file node:fs.writeFileSync store.ts:3 > save@6
    main: some
      network fetch app.ts:7
      global write saves store.ts:3 > step@7 > save@6
      file node:fs.writeFileSync store.ts:3 > step@7 > save@6
      unresolved call: writeFileSync@4
    save: some
      global write saves store.ts:3
      file node:fs.writeFileSync store.ts:3"
  `);
});

test("an effect behind an override is only possible", async () => {
  const files = {
    "Sink.java": `import java.nio.file.Files;
      interface Sink { void put(); }
      class Disk implements Sink { public void put() { Files.delete(null); } }
      class App { void run(Sink sink) { sink.put(); System.out.println(1); } }`,
    "job.py": `import subprocess, os.path\ndef job(p):\n  open(os.path.join(p, "a"))\n  subprocess.run(p)`,
  };
  expect(await effectsOf(files)).toMatchInlineSnapshot(`
    "put: unknown
      unread body: put@2
    put: some
      file java.nio.file.Files.delete Sink.java:3
    run: some
      console java.io.PrintStream.println Sink.java:4
      possibly file java.nio.file.Files.delete Sink.java:3 > put@4
      unread body: put@2
    job: some
      file open job.py:3
      process subprocess.run job.py:4"
  `);
});

test("a search that is cut short says so", async () => {
  const chain = Array.from({ length: 9 }, (_, index) => `function f${index}() { f${index + 1}(); }`).join("\n");
  const [first] = await recordsOf({ "a.js": `${chain}\nfunction f9() { console.log(1); }` });
  expect(first.effects).toEqual({
    verdict: "unknown",
    found: [],
    omitted: 0,
    gaps: [{ reason: "beyond the search limit", name: "f7", file: "a.js", line: 7 }],
    gapCount: 1,
  });
});

test("each node gets its own body, however it is declared", async () => {
  const records = await recordsOf({
    "a.ts": `const one = () => 1, two = () => 2;
      export const three: F =
        (a) => { function four() { return 4; } return 3; };
      abstract class A {
        @logged(() => 0)
        five() { return 5; }
        abstract six(): void;
      }`,
  });
  const values = records.map(({ name, detail, detailUnknown }) => [name, detail?.returns[0].value ?? detailUnknown]);
  expect(Object.fromEntries(values)).toEqual({
    one: "1",
    two: "2",
    three: "3",
    four: "4",
    five: "5",
    six: "no body was found for it",
  });
});
