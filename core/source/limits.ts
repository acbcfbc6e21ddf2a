// Every bound on what is read and parsed. docs/indexing.md states them in one table.

export const MEGABYTE = 1 << 20;

/** A larger file is listed, but neither read nor searched. */
export const MAX_READ_BYTES = 16 * MEGABYTE;
/** A longer text is searched, but not parsed: its tree would take about a hundred times its size. */
export const MAX_PARSE_CHARACTERS = 4 * MEGABYTE;
export const MAX_BRACKET_DEPTH = 1000;
export const MAX_FOLDER_DEPTH = 100;
/** For parsing one file, and again for linking it. */
export const FILE_TIME_LIMIT_MS = 30_000;
