import type { FileFacts } from "../../languages/facts.ts";
import { readSource } from "../../source/read.ts";
import { Database } from "../../support/sqlite.ts";
import type { Corpus } from "../link-contract.ts";
import { Sources } from "../store/sources.ts";

/** The stored sources as the linker sees them. Facts are loaded when asked for, and the linker keeps those it needs. */
export class StoredCorpus implements Corpus {
  /** The length of the JSON behind the facts handed out. */
  loadedSize = 0;
  /** Set when a read has failed, which must not be blamed on the file being linked. */
  isDamaged = false;
  readonly #database: Database;
  readonly #repo: string;
  readonly #sources: Sources;
  readonly #paths: string[];
  readonly #listed: Set<string>;
  #providers: Map<string, string[]> | undefined;

  constructor(repo: string, indexFile: string) {
    this.#repo = repo;
    this.#database = new Database(indexFile, "BEGIN", { readOnly: true });
    this.#sources = new Sources(this.#database);
    this.#paths = this.#sources.paths();
    this.#listed = new Set(this.#paths);
  }

  paths(): readonly string[] {
    return this.#paths;
  }

  has(path: string): boolean {
    return this.#listed.has(path);
  }

  facts(path: string): FileFacts | undefined {
    const stored = this.#read(() => this.#sources.facts(path));
    this.loadedSize += stored?.size ?? 0;
    return stored?.facts;
  }

  providers(key: string): readonly string[] {
    this.#providers ??= this.#read(() => this.#sources.providers());
    return this.#providers.get(key) ?? [];
  }

  text(path: string): string | undefined {
    // A link's target can change without the link, and nothing would be linked again.
    return this.#read(() => this.#sources.hasText(path)) ? readSource(this.#repo, path).text : undefined;
  }

  close(): void {
    this.#database.close();
  }

  #read<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      this.isDamaged = true;
      throw error;
    }
  }
}
