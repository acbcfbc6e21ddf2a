// What the refresh and the processes that parse for it say to each other.
import type { StoredFacts } from "../store/sources.ts";

export interface FileText {
  path: string;
  text: string;
}

export type Extraction =
  | { facts: StoredFacts; language: string; partial?: string; failure?: undefined }
  | { facts?: undefined; failure: string };

/** A parser process says this once, then one extraction for each file, in order. */
export const READY = "ready";

export interface Extractor {
  /** A fault in the file is its result, not an error. */
  extract(file: FileText): Promise<Extraction>;
  /** Resolves when more files are welcome, so that only a few are in memory. */
  whenHungry(): Promise<void>;
  close(): void;
}
