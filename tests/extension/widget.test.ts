import { visibleWidth } from "@mariozechner/pi-tui";
import { expect, test } from "vitest";
import { widgetLines } from "../../extensions/codecarto/widget.ts";

const plain = (_colour, text) => text;
const agent = (label, activity) => ({
  label,
  activity,
  status: "completed",
  spending: {
    turn_count: 12,
    tool_uses: 35,
    duration_ms: 92_000,
    tokens: { input: 120_000, output: 3400, cache_read: 0, cache_write: 0 },
  },
});

test("a wide terminal has an agent's figures beside its name, and a narrow one below", () => {
  const agents = [agent("architecture", "PASS")];
  expect(widgetLines(agents, 120, plain).slice(1)).toEqual([
    "└─ ✓ architecture  12 turns · 35 tool uses · 123.4k tokens · 1m32s",
    "     ⎿ PASS",
  ]);
  expect(widgetLines(agents, 40, plain).slice(1)).toEqual([
    "└─ ✓ architecture",
    "     12 turns 35 tools 123.4k tok 1m32s",
    "     ⎿ PASS",
  ]);
});

test("no line is wider than the terminal or carries the repository's escapes", () => {
  const agents = [
    agent("defect-scan-mechanical (second reader, M12)", "read 在庫/管理\t\x1b[2J\n".repeat(20)),
    agent("contracts", ""),
  ];
  for (let width = 1; width <= 130; width++) {
    for (const line of widgetLines(agents, width, (_colour, text) => `\x1b[2m${text}\x1b[0m`)) {
      expect(visibleWidth(line)).toBeLessThanOrEqual(width);
      expect(line).not.toMatch(/[\n\t]/);
      expect(line).not.toContain("\x1b[2J");
    }
  }
});
