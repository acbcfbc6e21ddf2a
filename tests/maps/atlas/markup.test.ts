import { expect, test } from "vitest";
import { markupOf } from "../../../core/maps/atlas/markup.ts";

/** `^` stands where a citation ends. */
function markup(marked: string) {
  const ends = [...marked.matchAll(/\^/g)].map(({ index }, before) => index - before);
  return markupOf(marked.replaceAll("^", ""), ends, String);
}

test("a citation keeps its place in a list, a table and a fence, and takes a code span as its label", () => {
  expect(markup("- **see `a.ts:1`^** or b.ts:2^.\n\n| At |\n|---|\n| `c.ts:3`^ |\n\n```\n// d.ts:4^\n```\n")).toEqual([
    ["ul", ["li", ["strong", "see ", { citation: 0, label: "a.ts:1" }], " or b.ts:2", { citation: 1 }, "."]],
    ["table", ["tr", ["th", "At"]], ["tr", ["td", { citation: 2, label: "c.ts:3" }]]],
    ["pre", "// d.ts:4", { citation: 3 }],
  ]);
});

test("HTML, links and images become text, and comments go", () => {
  const text = "<!-- hint -->\n\nA <b onclick=x>b</b> [c](javascript:x) [d](https://d.example) ![e](f.png) &lt;<br>";
  expect(markup(text)).toEqual([
    [
      "p",
      "A ",
      "<b onclick=x>",
      "b",
      "</b>",
      " ",
      "c",
      " ",
      "d",
      " (https://d.example)",
      " ",
      "[image: e]",
      " <",
      ["br"],
    ],
  ]);
});

test("a report cannot forge a citation's mark", () => {
  expect(markup("`a.ts:1`\uE0000\uE001")).toEqual([["p", ["code", "a.ts:1"], "\uFFFD0\uFFFD"]]);
});

test("nesting that the parser cannot follow is shown as written", () => {
  const deep = `${">".repeat(8000)} a.ts:1`;
  expect(markup(`${deep}^`)).toEqual([["pre", deep, { citation: 0 }]]);
});
