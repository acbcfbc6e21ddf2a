import { splitLines } from "../../source/lines.ts";
import { readSource } from "../../source/read.ts";
import { remembered } from "../../support/collections.ts";

export type LineReader = (file: string) => string[];

/** Reads each file once, masked. */
export function lineReader(repo: string): LineReader {
  return remembered((file) => splitLines(readSource(repo, file).text ?? ""));
}
