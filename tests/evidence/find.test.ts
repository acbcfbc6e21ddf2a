import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spellPlace } from "../../core/evidence/citation.ts";
import { checkText, fileWith } from "../helpers/evidence.ts";
import { makeProject } from "../helpers/repository.ts";

const PATHS = [
  "src/a.ts",
  "src/b.ts",
  "src/__init__.py",
  "src/café.py",
  "My App/Main View.swift",
  "app/(shop)/[id]/page.tsx",
  "app/api/[[...all]]/route.ts",
  "cbl/PAY01.cbl",
  "Makefile",
  "src/my app/old.ts copy.ts",
  "R&D/C#/it's,a=b.ts",
  "[old] code [v2]/50%20.ts",
  "bin/deploy",
  "bin/node",
  ".github/ci.yml",
];
const project = () =>
  makeProject({
    ...Object.fromEntries(PATHS.map((path) => [path, fileWith(200)])),
    ".git/config": '[remote "origin"]\n\turl = git@github.com:acme/shop.git\n',
    ".gitignore": "secrets.ts\n",
  });
const places = async (text: string) => (await checkText(project(), text)).citations.map(spellPlace).join(" ");

describe("spellings", () => {
  test.each([
    ["`src/a.ts:12`", "src/a.ts:12"],
    ["See a.ts:12-20.", "src/a.ts:12-20"],
    ["(a.ts:12–20)", "src/a.ts:12-20"],
    ["`a.ts:12, 30-40`, then `:106`", "src/a.ts:12 src/a.ts:30-40 src/a.ts:106"],
    ["`a.ts` (`:106`)", "src/a.ts src/a.ts:106"],
    ["a.ts:92,130", "src/a.ts:92 src/a.ts:130"],
    ["a.ts:12, 30 times", "src/a.ts:12"],
    ["a.ts:12 - 30 retries", "src/a.ts:12"],
    ["a.ts:12/b.ts:14", "src/a.ts:12 src/b.ts:14"],
    ["a.ts:12:5 and b.ts:12:5-9 and a.ts:3:1-4:2", "src/a.ts:12 src/b.ts:12 src/a.ts:3-4"],
    ["src/a.ts#L12 src/b.ts#L12C3-L14C8", "src/a.ts:12 src/b.ts:12-14"],
    ["`src\\a.ts:12`", "src/a.ts:12"],
    ["**src/a.ts**:12, `b.ts`:14, _a.ts:3_", "src/a.ts:12 src/b.ts:14 src/a.ts:3"],
    ["src/\\_\\_init\\_\\_.py:4 and __init__.py:5", "src/__init__.py:4 src/__init__.py:5"],
    ["`a.ts (lines 83, 117)`", "src/a.ts:83 src/a.ts:117"],
    ["`a.ts` (lines 70-76 properties, 156-160 setup)", "src/a.ts:70-76 src/a.ts:156-160"],
    ["PAY01.cbl, lines 118-122", "cbl/PAY01.cbl:118-122"],
    ["`café.py` at line 99", "src/café.py:99"],
    ["lines 5-9 of `a.ts`", "src/a.ts:5-9"],
    ["lines 5 to 9 in src/a.ts", "src/a.ts:5-9"],
    ["参见src/a.ts:12。", "src/a.ts:12"],
    ["in My App/Main View.swift:3 and `Main View.swift:4`", "My App/Main View.swift:3 My App/Main View.swift:4"],
    ["(app/(shop)/[id]/page.tsx:7)", "app/(shop)/[id]/page.tsx:7"],
    ["`/api/[[...all]]/route.ts:4`", "app/api/[[...all]]/route.ts:4"],
    ["`app/.../page.tsx:7`", "app/(shop)/[id]/page.tsx:7"],
    ["Makefile:3, bin/deploy:4, **.github/ci.yml:5**", "Makefile:3 bin/deploy:4 .github/ci.yml:5"],
    [
      "`api/route.ts:4` [app/page.tsx:7](../app/(shop)/[id]/page.tsx#L7)",
      "app/api/[[...all]]/route.ts:4 app/(shop)/[id]/page.tsx:7",
    ],
    ["see R&D/C#/it's,a=b.ts:1", "R&D/C#/it's,a=b.ts:1"],
    ["`[old] code [v2]/50%20.ts:2`", "[old] code [v2]/50%20.ts:2"],
    ["(My App/Main View.swift:3)", "My App/Main View.swift:3"],
    [
      "`src/my app/old.ts copy.ts:1` src/my app/old.ts copy.ts:2",
      "src/my app/old.ts copy.ts:1 src/my app/old.ts copy.ts:2",
    ],
    ["`../src/a.ts:12`", "src/a.ts:12"],
    ["[a.ts:27-45](../src/a.ts#L27-L45)", "src/a.ts:27-45"],
    ["[src/a.ts:27-45](../../../src/a.ts)", "src/a.ts:27-45"],
    ["[a.ts:1-90]()", "src/a.ts:1-90"],
    ["[a.ts](file://src/a.ts#L117-L200)", "src/a.ts:117-200"],
    ["[shop.page.tsx:7](file://app/(shop)/[id]/page.tsx#L7)", "app/(shop)/[id]/page.tsx:7"],
    ["[the view](../My%20App/Main%20View.swift#L3)", "My App/Main View.swift:3"],
    ["[a.ts:3](../src/b.ts#L4)", "src/a.ts:3 src/b.ts:4"],
    ["[a.ts:0-0]()", "src/a.ts"],
    ["[rule]: ../src/a.ts#L8", "src/a.ts:8"],
    ["https://github.com/acme/shop/blob/feature/x/src/a.ts#L3-L4", "src/a.ts:3-4"],
    ["| `a || b` | a.ts:12 | b.ts:3 |", "src/a.ts:12 src/b.ts:3"],
    ["| File | Line |\n|---|---|\n| `a.ts` | 12 |", "src/a.ts:12"],
    ["```\nmain (a.ts:3)\n  └─ save  src/b.ts:9\n```", "src/a.ts:3 src/b.ts:9"],
    ["```ts\n// src/a.ts:3\nconst trace = 'b.ts:9';\n```", "src/a.ts:3"],
    ["`GET /api/articles/:slug` is in a.ts:3", "src/a.ts:3"],
    ["`\\App\\Http\\Mail::send()` is in a.ts:3", "src/a.ts:3"],
    ["The work is done in `src/gone.ts`.", "src/gone.ts"],
    ["A comment that never ends <!-- hides nothing: a.ts:3", "src/a.ts:3"],
  ])("%s", async (text, expected) => {
    expect(await places(text)).toBe(expected);
  });

  test("gives the text as written and the document's line, with any line ends", async () => {
    const text = "# T\r\n\r\n> one\r\n> `a.ts:3` and `b.ts` (lines 4, 5)\r\n```\r\nx\r\na.ts:6\r\n```\r\n";
    const { citations } = await checkText(project(), text);
    expect(citations.map(({ documentLine, text }) => [documentLine, text])).toEqual([
      [4, "a.ts:3"],
      [4, "`b.ts` (lines 4, 5)"],
      [4, "`b.ts` (lines 4, 5)"],
      [7, "a.ts:6"],
    ]);
  });
});

describe("what is no citation", () => {
  test.each([
    "At 12:30 the ratio is 3:1, as in v1.2.3:4.",
    "localhost:3000, 127.0.0.1:8080, db.internal:5432, api.example.com:443, `redis:6379`",
    "FROM node:20 with Node.js:18 and `python:3.11-slim`",
    "https://example.com/src/a.ts:12 and https://github.com/other/lib/blob/main/src/a.ts#L3",
    "`@scope/pkg/index.js`, lodash.merge, `github.com/x/y/z.go:12`, `node_modules/x/y.js:3`",
    "`src/*.ts`, `**/a.ts`, `src/<name>/a.ts`, `src/{x,y}.ts`, `*.test.ts`",
    "It writes `/var/log/app.txt` and reads `~/.config/app.json`.",
    "Create `src/new.ts` for the parser.",
    "## Proposed layout\n\n- `src/parser.ts` holds the parser",
    "Files to add:\n\n- `src/parser.ts`",
    "`src/parser.ts`:\n\n```ts\nexport {};\n```",
    "## Parts\n\n`src/core/parser.ts` parses.\n\n## Recommended structure",
    "Scripts are in `src/[name].ts`.",
    "A card is kept as `src/cards/task.md`.",
    "See `bevy_ecs-0.18.0/src/world.rs:12`.",
    "Keys live in `src/secrets.ts`.",
    "`src/driver.buildDate` and `user.id:5`",
    "Cite as `path/to/file.ts:42` or `file.ts:line`.",
    "<!-- `src/a.ts:12`\n\n```\nb.ts:3\n-->",
    "```\nError\n    at run (/srv/app/main.js:12:3)\n```",
    "Run `node src/gone.ts`.",
  ])("%s", async (text) => {
    expect(await places(text)).toBe("");
  });

  test.each([
    ["`a.ts` (~600 lines), `b.ts:201 lines`", "src/a.ts"],
    ["| File | Lines |\n|---|---|\n| `a.ts` | 600 |", "src/a.ts"],
    ["`a.ts:3` listens on `:80`, or else `:8080`", "src/a.ts:3"],
  ])("a length or a port is no line: %s", async (text, expected) => {
    expect(await places(text)).toBe(expected);
  });
});

describe("any text", () => {
  const PIECES = ["`", "``", "```", "\n", "\r", " ", "|", "\\", "[", "]", "(", ")", "](", "<!--", "-->", ":", "-", ","];
  const WORDS = ["src/a.ts", "a.ts:12", "#L3", "../", "/", "…", "%", "%00", "\0", "> ", "# ", "lines ", "0", "file://"];

  test("is read without a crash, and each citation is on the line that it names", async () => {
    const repository = project();
    const piece = fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...WORDS), fc.string({ unit: "binary" }));
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 60, size: "max" }), async (pieces) => {
      const lines = pieces.join("").split(/\r\n|\r|\n/);
      for (const { documentLine, text } of (await checkText(repository, pieces.join(""))).citations) {
        expect(lines[documentLine - 1]).toContain(text.split(/\s/)[0]);
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 250 });
  });

  // Work that grew with the square of these would outlast the test's time limit.
  test("is read to its end, however repetitive", async () => {
    const units = [
      ...PIECES,
      ...WORDS.filter((word) => word !== "a.ts:12"),
      "a ",
      "a.",
      "`a` ",
      "[a](",
      "aB",
      "1,",
      "*",
    ];
    const text = units.map((unit) => `x a.ts:1 ${unit.repeat(40_000 / unit.length)}\n\n`).join("");
    const { citations } = await checkText(project(), `${text}-->\n\nsrc/b.ts:77`);
    expect(citations.at(-1)).toMatchObject({ file: "src/b.ts", start: 77 });
  });
});
