// A lock that the system holds for us: a live holder is never evicted, and a killed one frees it at once.
import { truncateSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { cachedNames, cachePath } from "./cache.ts";
import type { Activity } from "./project.ts";
import { Database, sqliteFault } from "./sqlite.ts";

const POLL_MS = 20;

/** Runs `action` while nobody else, in this process or another, holds the workspace's lock of that name. */
export async function withLock<T>(
  { workspace, signal, progress }: { workspace: string } & Activity,
  name: string,
  action: () => T | Promise<T>,
): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    signal?.throwIfAborted();
    const lock = tryLock(cachePath(workspace, `lock-${name}`));
    if (lock) {
      try {
        return await action();
      } finally {
        lock.close();
      }
    }
    if (attempt % 25 === 24) progress?.(`Waiting for another codecarto to finish with the ${name}`);
    // Two that collide must not collide again.
    await sleep(POLL_MS * (0.5 + Math.random()));
  }
}

/** The names, starting with `prefix`, of the locks that somebody holds now. */
export function heldLocks({ workspace }: { workspace: string }, prefix: string): string[] {
  const isHeld = (name: string): boolean => {
    const lock = tryLock(cachePath(workspace, name));
    lock?.close();
    return !lock;
  };
  const held = cachedNames(workspace, `lock-${prefix}`).filter(isHeld);
  return held.map((name) => name.slice("lock-".length));
}

/** Node has no file locks of its own, so an empty database lends us SQLite's. */
function tryLock(file: string): Database | undefined {
  try {
    return new Database(file, "PRAGMA disk.journal_mode = MEMORY; BEGIN EXCLUSIVE", { waitMs: 0 });
  } catch (error) {
    const fault = sqliteFault(error);
    if (fault === "damaged") truncateSync(file);
    else if (fault !== "busy") throw error;
    return undefined;
  }
}
