// Times one command, and watches the memory of all its processes.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

const SAMPLE_MS = 50;

/** Watching takes time from the command, so a run gives either its seconds or its peak megabytes. */
export async function secondsOf(command) {
  const startedAt = performance.now();
  await start(command).ended;
  return (performance.now() - startedAt) / 1000;
}

export async function peakMegabytesOf(command) {
  const { child, ended } = start(command);
  let peak = 0;
  const watch = async () => {
    while (child.exitCode === null && child.signalCode === null) {
      peak = Math.max(peak, await residentKilobytes(child.pid));
      await sleep(SAMPLE_MS);
    }
  };
  await Promise.all([ended, watch()]);
  return peak / 1024;
}

function start({ file, args, env }) {
  const child = spawn(file, args, { env: { ...process.env, ...env }, stdio: ["ignore", "ignore", "pipe"] });
  let said = "";
  child.stderr.on("data", (text) => {
    said += text;
  });
  const ended = once(child, "close").then(([code, signal]) => {
    if (code !== 0) throw new Error(`${args.join(" ")} ended with ${code ?? signal}:\n${said}`);
  });
  return { child, ended };
}

/** Summed over the process and its children. */
async function residentKilobytes(root) {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  const processes = stdout.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const family = processes.filter(([pid, parent]) => pid === root || parent === root);
  return family.reduce((sum, [pid, , size]) => sum + (proportionalKilobytes(pid) ?? size), 0);
}

/** Linux can divide shared pages, such as Node's own code, among the processes that share them. */
function proportionalKilobytes(pid) {
  try {
    return Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))[1]);
  } catch {
    return undefined;
  }
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
