import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { WorkerPool } from "../../../core/graph/refresh/worker-pool.ts";
import { makeProject } from "../../helpers/repository.ts";

/** No real input is known to crash a grammar, so this parser does it on request. */
const TREACHEROUS = `process.send("ready");
process.on("message", ({ text }) => {
  if (text === "crash") process.kill(process.pid, "SIGKILL");
  if (text === "hang") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  process.send({ language: text });
});`;

function poolOf(script: string, signal?: AbortSignal, limitMs?: number) {
  const pool = new WorkerPool(join(makeProject({ "parser.mjs": script }).repo, "parser.mjs"), signal, limitMs);
  onTestFinished(() => pool.close());
  return (...texts: string[]) => Promise.all(texts.map((text) => pool.run({ step: "parsing", path: "a.ts", text })));
}

test("a crash loses only the file that caused it", async () => {
  const crashed = { failure: "parsing crashed" };
  const results = await poolOf(TREACHEROUS)("a", "crash", "b", "crash");
  expect(results).toEqual([{ language: "a" }, crashed, { language: "b" }, crashed]);
});

test("so does a hang", async () => {
  const extract = poolOf(TREACHEROUS, undefined, 1500);
  expect(await extract("hang", "a")).toEqual([{ failure: "parsing took too long" }, { language: "a" }]);
});

test("an abort ends a parse that would never end", async () => {
  await expect(poolOf(TREACHEROUS, AbortSignal.timeout(300))("hang")).rejects.toThrow("aborted");
});

test("a parser that cannot start is not blamed on the files", async () => {
  await expect(poolOf('throw new Error("no addon");')("a")).rejects.toThrow("does not start (Error: no addon)");
});
