import type { FileFacts } from "../../languages/facts.ts";
import { readSource } from "../../source/read.ts";
import type { Corpus } from "../link-contract.ts";
import type { Sources } from "../store/sources.ts";

/** The stored sources as the linker sees them. Nothing is loaded before it is asked for. */
export class StoredCorpus implements Corpus {
  /** The length of the JSON behind the facts that are in memory. */
  loadedSize = 0;
  /** An error of the index itself, which must not be blamed on the file being linked. */
  fault: unknown;
  readonly #repo: string;
  readonly #sources: Sources;
  readonly #paths: string[];
  readonly #listed: Set<string>;
  readonly #facts = new Map<string, FileFacts | undefined>();
  #providers: Map<string, string[]> | undefined;

  constructor(repo: string, sources: Sources) {
    this.#repo = repo;
    this.#sources = sources;
    this.#paths = sources.paths();
    this.#listed = new Set(this.#paths);
  }

  paths(): readonly string[] {
    return this.#paths;
  }

  has(path: string): boolean {
    return this.#listed.has(path);
  }

  facts(path: string): FileFacts | undefined {
    if (!this.#facts.has(path) && this.has(path)) {
      const stored = this.#read(() => this.#sources.facts(path));
      this.#facts.set(path, stored?.facts);
      this.loadedSize += stored?.size ?? 0;
    }
    return this.#facts.get(path);
  }

  providers(key: string): readonly string[] {
    this.#providers ??= this.#read(() => this.#sources.providers());
    return this.#providers.get(key) ?? [];
  }

  text(path: string): string | undefined {
    // A link's target can change without the link, and nothing would be linked again.
    return this.#read(() => this.#sources.hasText(path)) ? readSource(this.#repo, path).text : undefined;
  }

  unloadFacts(): void {
    this.#facts.clear();
    this.loadedSize = 0;
  }

  #read<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      this.fault = error;
      throw error;
    }
  }
}
