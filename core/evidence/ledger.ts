import type { LineRange } from "../source/lines.ts";

/** Which lines of which files an agent was shown. */
export class Ledger {
  /** Per file: sorted, and never touching. */
  readonly #shown = new Map<string, LineRange[]>();

  constructor(ranges: LineRange[] = []) {
    this.add(ranges);
  }

  add(ranges: LineRange[]): void {
    for (const { file, start, end } of ranges) {
      const known = this.#shown.get(file) ?? [];
      const before = known.filter((range) => range.end < start - 1);
      const after = known.filter((range) => range.start > end + 1);
      const touching = known.slice(before.length, known.length - after.length);
      const merged = {
        file,
        start: Math.min(start, touching[0]?.start ?? start),
        end: Math.max(end, touching.at(-1)?.end ?? end),
      };
      this.#shown.set(file, [...before, merged, ...after]);
    }
  }

  covers({ file, start, end }: LineRange): boolean {
    return this.#shown.get(file)?.some((range) => range.start <= start && end <= range.end) ?? false;
  }

  ranges(): LineRange[] {
    return [...this.#shown.values()].flat();
  }
}
