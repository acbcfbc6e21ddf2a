import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readTruth, score } from "./score.mjs";
import { CLI } from "./tools.mjs";

const TRUTH_ENDING = ".json.gz";

/** Scores each `NAME.json.gz` against the checkout `NAME` in the corpus. `note` says why a score is absent or doubtful. */
export function measureAccuracy({ node, corpus, truthFolder, scratch }) {
  const files = readdirSync(truthFolder).filter((file) => file.endsWith(TRUTH_ENDING));
  return files.sort().map((file) => {
    const name = file.slice(0, -TRUTH_ENDING.length);
    const repo = join(corpus, name);
    if (!existsSync(repo)) return { name, note: "not in the corpus" };
    const truth = readTruth(join(truthFolder, file));
    const args = [CLI, "-C", repo, "--workspace", join(scratch, "accuracy", name), "export"];
    const graph = JSON.parse(execFileSync(node, args, { maxBuffer: 2 ** 29, stdio: "pipe" }));
    return { name, ...score(graph, truth), note: commitNote(repo, truth.commit) };
  });
}

function commitNote(repo, commit) {
  if (!commit || !existsSync(join(repo, ".git"))) return "";
  const head = execFileSync("git", ["-C", repo, "rev-parse", "HEAD"], { encoding: "utf8" });
  return head.startsWith(commit) ? "" : `the truth is for commit ${commit}`;
}
