// Every bound on what is read and parsed. docs/indexing.md states them in one table.

export const MEGABYTE = 1 << 20;

/** A larger file is listed, but neither read nor searched. */
export const MAX_READ_BYTES = 16 * MEGABYTE;
/** A longer text is searched, but not parsed: its tree would take about a hundred times its size. */
export const MAX_PARSE_CHARACTERS = 4 * MEGABYTE;
export const MAX_BRACKET_DEPTH = 1000;
export const MAX_FOLDER_DEPTH = 100;
/** In one ignore rule. Each multiplies the time that a failing match takes, so a rule with more ignores nothing. */
export const MAX_DOUBLE_STARS = 3;
/** A file gets this long to be linked. To be parsed it gets this long, and as much again for each megabyte. */
export const MS_PER_MEGABYTE = 15_000;
