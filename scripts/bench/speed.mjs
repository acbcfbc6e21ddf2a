// Speed, memory and scaling. Every tool works on its own copy, and the tools take turns, so drift hits all alike.
import { appendFileSync, cpSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { median, peakMegabytesOf, secondsOf } from "./measure.mjs";

const COPIES = 10;
/** Files written in the last two seconds are read again on every refresh, which a real checkout soon outgrows. */
const SETTLE_MS = 2100;
/** Short runs are noisier, and cheap to repeat. */
const WARM_RUNS_A_COLD_ONE = 3;

/** What is appended as the edit: a new definition, so that other files may have to be linked again. */
const EDITS = {
  ".py": (name) => `\ndef ${name}():\n    return 1\n`,
  ".ts": (name) => `\nexport function ${name}() { return 1; }\n`,
  ".js": (name) => `\nfunction ${name}() { return 1; }\n`,
  ".java": (name) => `\nclass ${name} {}\n`,
};

/** One row a measure: its name, then one value for each tool. */
export async function measureSpeed({ tools, source, scratch, runs, editedFile }) {
  const subjects = tools.map((tool, index) => ({ tool, repo: copyOf(source, join(scratch, `tool-${index}`)) }));
  await sleep(SETTLE_MS);
  const warmRuns = runs * WARM_RUNS_A_COLD_ONE;
  const edit = ({ repo }, run) => appendFileSync(join(repo, editedFile), EDITS[extname(editedFile)](`added${run}`));
  return {
    "Cold index (s)": await inTurns(subjects, runs, forget, secondsOf),
    "Unchanged (s)": await inTurns(subjects, warmRuns, () => {}, secondsOf),
    "One file edited (s)": await inTurns(subjects, warmRuns, edit, secondsOf),
    "Peak memory, cold (MB)": await inTurns(subjects, 1, forget, peakMegabytesOf),
  };
}

/** Rows of two values: for ten copies side by side, and for one. */
export async function measureScaling({ tool, source, scratch }) {
  const [many, one] = [join(scratch, "many"), copyOf(source, join(scratch, "one"))];
  for (let copy = 0; copy < COPIES; copy++) copyOf(source, join(many, `copy-${copy}`));
  await sleep(SETTLE_MS);
  const subjects = [many, one].map((repo) => ({ tool, repo }));
  return {
    "Cold index (s)": await inTurns(subjects, 1, forget, secondsOf),
    "Peak memory (MB)": await inTurns(subjects, 1, forget, peakMegabytesOf),
  };
}

/** Rows of two values: for `map` on a warm index, and for the cold index before it. */
export async function measureMaps({ tool, source, scratch, runs }) {
  const subject = { tool, repo: copyOf(source, join(scratch, "maps")) };
  await sleep(SETTLE_MS);
  const [cold, first, again] = [[], [], []];
  for (let run = 0; run < runs; run++) {
    forget(subject);
    cold.push(await secondsOf(tool.index(subject.repo)));
    first.push(await secondsOf(tool.map(subject.repo)));
    again.push(await secondsOf(tool.map(subject.repo)));
  }
  return { "First run (s)": [first, cold].map(median), "Unchanged (s)": [again, cold].map(median) };
}

/** The largest file that `EDITS` can extend, outside tests and bundles. */
export function chooseFileToEdit(source) {
  const paths = readdirSync(source, { recursive: true }).filter(
    (path) => extname(path) in EDITS && !/test|vendor|node_modules|\.min\./i.test(path),
  );
  const sized = paths.map((path) => ({ path, size: statSync(join(source, path)).size }));
  return sized.sort((a, b) => b.size - a.size)[0]?.path;
}

export const canEdit = (path) => extname(path ?? "") in EDITS;

async function inTurns(subjects, runs, prepare, measure) {
  const values = subjects.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, subject] of subjects.entries()) {
      prepare(subject, run);
      values[index].push(await measure(subject.tool.index(subject.repo)));
    }
  }
  return values.map(median);
}

function forget({ tool, repo }) {
  rmSync(join(repo, tool.stateFolder), { recursive: true, force: true });
}

function copyOf(source, target) {
  const filter = (path) => ![".git", ".codecarto", ".codegraph"].includes(basename(path));
  cpSync(source, target, { recursive: true, verbatimSymlinks: true, filter });
  return target;
}
