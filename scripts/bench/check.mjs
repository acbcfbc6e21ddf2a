// Times `codecarto check` on reports of growing size: node scripts/bench/check.mjs <repository>
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import glob from "fast-glob";
import { median } from "./measure.mjs";
import { CLI } from "./tools.mjs";

const SIZES = [1, 1000, 3000, 6000, 12000];
const RUNS = 3;
/** A prime stride spreads the citations over the whole repository. */
const STRIDE = 7919;

/** Other work on the machine disturbs CPU time less than the clock. */
const TELL_CPU_TIME = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error(JSON.stringify(process.cpuUsage())));`;

/** In ten citations: six right, one that names a function and so needs the index, and one of each fault. */
const FORMS = [
  ...Array(6).fill(({ file, line, code }) => `\`${file}:${line}\` \`${code}\``),
  ({ file, code }) => `\`${file}:${/([a-z]\w+)\(/.exec(code)[1]}\``,
  ({ file, line, code }) => `\`${file}:${line + 5}\` \`${code}\``,
  ({ file, line, code }) => `\`${file}:${line}\` \`${code} + 17\``,
  ({ file, line, code }) => `\`gone/${line}-${file.split("/").at(-1)}:${line}\` \`${code}\``,
];

function linesWithCalls(repo) {
  const files = glob.sync("**/*.{py,ts,js,java,go,rs}", { cwd: repo, ignore: ["**/node_modules/**"] }).sort();
  return files.flatMap((file) =>
    readFileSync(join(repo, file), "utf8")
      .split("\n")
      .map((text, index) => ({ file, line: index + 1, code: text.trim() }))
      .filter(({ code }) => code.length < 100 && /\b[a-z]\w{3,}\(/.test(code) && !code.includes("`")),
  );
}

function reportOf(lines, size) {
  const cite = (index) => FORMS[index % FORMS.length](lines[(index * STRIDE) % lines.length]);
  return Array.from({ length: size }, (_, index) => `- Finding ${index} holds: ${cite(index)}\n`).join("");
}

function timeCheck(repo, workspace, report) {
  const startedAt = performance.now();
  const args = ["--import", TELL_CPU_TIME, CLI, "-C", repo, "--workspace", workspace, "check", report, "--json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 29 });
  const seconds = (performance.now() - startedAt) / 1000;
  if (status !== 0 && status !== 1) throw new Error(stderr);
  const { user, system } = JSON.parse(stderr.trim().split("\n").at(-1));
  return { seconds, cpu: (user + system) / 1e6, citations: JSON.parse(stdout).citations };
}

if (!process.argv[2]) {
  console.error("Name a repository: node scripts/bench/check.mjs <repository>");
  process.exit(2);
}
const repo = resolve(process.argv[2]);
const scratch = mkdtempSync(join(tmpdir(), "codecarto-bench-"));
try {
  const [workspace, report] = [join(scratch, "workspace"), join(scratch, "report.md")];
  const lines = linesWithCalls(repo);
  spawnSync(process.execPath, [CLI, "-C", repo, "--workspace", workspace, "index"]);
  const rows = SIZES.map((size) => {
    writeFileSync(report, reportOf(lines, size));
    const runs = Array.from({ length: RUNS }, () => timeCheck(repo, workspace, report));
    const [{ citations }] = runs;
    const [seconds, cpu] = ["seconds", "cpu"].map((measure) => median(runs.map((run) => run[measure])));
    return {
      citations: citations.length,
      files: new Set(citations.map(({ file }) => file)).size,
      seconds: Number(seconds.toFixed(2)),
      "CPU seconds": Number(cpu.toFixed(2)),
      "CPU ms each": Number(((1000 * cpu) / size).toFixed(2)),
    };
  });
  console.table(rows);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
