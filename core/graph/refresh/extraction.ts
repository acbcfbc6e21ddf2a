// What the refresh and the processes that parse for it say to each other.
import type { StoredFacts } from "../store/sources.ts";

export interface FileText {
  path: string;
  text: string;
}

export type Extraction =
  { facts: StoredFacts; language: string; partial?: string; failure?: undefined } | { failure: string };

export interface Extractor {
  /** How many batches are worth having under way at once. */
  readonly capacity: number;
  /** One result for each file, in order. A fault in one file is that file's result, not an error. */
  extract(batch: FileText[]): Promise<Extraction[]>;
  close(): Promise<void>;
}
