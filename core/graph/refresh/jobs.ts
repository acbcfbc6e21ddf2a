// What the refresh and the processes that parse and link for it say to each other.
import type { Activity } from "../../support/project.ts";
import type { Database } from "../../support/sqlite.ts";
import type { FileDetails } from "../bodies.ts";
import type { PackedLinks } from "../store/pack.ts";
import type { StoredFacts } from "../store/sources.ts";

export interface ParseJob {
  step: "parsing";
  path: string;
  text: string;
}

/** The index must already hold the facts of every file. */
export interface LinkJob {
  step: "linking";
  path: string;
  repo: string;
  indexFile: string;
}

/** Reads the bodies of a file's functions, for the maps. */
export interface DescribeJob {
  step: "describing";
  path: string;
  text: string;
}

export type Job = ParseJob | LinkJob | DescribeJob;

/** Why the file is left out of the graph. */
interface Failure {
  failure: string;
}

export type Extraction = { facts: StoredFacts; language: string; partial?: string } | Failure;
/** `damage` is a fault of the index, not of the file. */
export type Linking = { links: PackedLinks } | { damage: string } | Failure;
export type Outcome<Given extends Job = Job> = {
  parsing: Extraction;
  linking: Linking;
  describing: FileDetails;
}[Given["step"]];

/** A worker says this once, then one outcome for each job, in order. */
export const READY = "ready";

export interface Workers {
  run<Given extends Job>(job: Given): Promise<Outcome<Given>>;
  /** Resolves when more jobs are welcome, so that only a few are in memory. */
  whenHungry(): Promise<void>;
  /** Rejects the jobs that are left, and resolves when nobody holds the index any more. Later jobs start afresh. */
  close(): Promise<void>;
}

/** What both halves of a refresh work with. */
export interface Refresh extends Activity {
  repo: string;
  indexFile: string;
  database: Database;
  workers: Workers;
}
