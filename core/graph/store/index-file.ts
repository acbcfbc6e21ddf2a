// Where the index lives, and whether what is there can be believed. Used under the index lock.
import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cachePath, clearCached } from "../../support/cache.ts";
import { hashOf } from "../../support/hash.ts";
import type { Project } from "../../support/project.ts";

const PREFIX = "index-";

export class IndexFile {
  readonly path: string;
  /** Holds how the file looked when we last closed it. SQLite has no checksums, so this is how we notice other writers. */
  readonly #receipt: string;

  constructor({ repo, workspace }: Project, version: string) {
    const base = cachePath(workspace, PREFIX + hashOf(`${version}:${repo}`));
    this.path = `${base}.sqlite`;
    this.#receipt = `${base}.receipt`;
  }

  /** `interrupted`: the last refresh was cut short, and another can finish it. */
  state(): "complete" | "interrupted" | "unusable" {
    if (!statSync(this.path, { throwIfNoEntry: false })) return "unusable";
    if (!statSync(this.#receipt, { throwIfNoEntry: false })?.size) return "interrupted";
    return readFileSync(this.#receipt, "utf8") === this.#describe() ? "complete" : "unusable";
  }

  discard(): void {
    clearCached(this.path, PREFIX);
  }

  async whileWriting(write: () => Promise<void>): Promise<void> {
    rmSync(this.#receipt, { force: true });
    await write();
    writeFileSync(this.#receipt, this.#describe());
  }

  #describe(): string {
    const parts = [this.path, `${this.path}-wal`].map((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return stats?.size ? `${stats.size}:${stats.mtimeMs}` : "empty";
    });
    return parts.join(" ");
  }
}
