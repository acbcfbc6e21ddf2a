import { join } from "node:path";
import { expect, test } from "vitest";
import { reportsOf } from "../../../core/maps/atlas/reports.ts";
import { makeProject } from "../../helpers/repository.ts";

async function reportOf(files, text) {
  const project = makeProject(files);
  const phases = [{ id: "a", report: { path: join(project.workspace, "findings/a.md"), text } }];
  return (await reportsOf(project, { phases, questions: [] })).phases[0];
}

test("what a report quotes from a secret file is masked everywhere, and the names stay", async () => {
  const long = `hush${"0123456789".repeat(20)}`;
  const report = await reportOf(
    { ".env": `API_KEY=hush1\nTOKEN=${long}\nPIN=hush3\nSALT=hush4\n` },
    [
      "It is named in `.env:1` `API_KEY`.",
      "See `.env:1` `API_KEY=hush1`. Later: API_KEY=hush1.",
      `See \`.env:2\` \`TOKEN=${long}\`.`,
      "The line `PIN=hush3` is read by `loadConfig` from the third line, `.env:3` in the root.",
      "From `.env:3-4`:",
      "```\nPIN=hush3\nSALT=hush4\n```",
    ].join("\n\n"),
  );
  const page = JSON.stringify(report);
  expect(page).not.toContain("hush");
  expect(report.body[0]).toContainEqual(["code", "API_KEY"]);
  expect(page).toContain("loadConfig");
});

test("a citation's mark follows its link or code span, and long evidence is cut", async () => {
  const lines = Array.from({ length: 200 }, (_, at) => `line ${at + 1}`);
  const { body, citations } = await reportOf(
    { "notes/a.txt": lines.join("\n") },
    "> See [the notes](notes/a.txt#L10-L150) and `notes/a.txt:2, 199`.\n",
  );
  expect(body).toEqual([
    [
      "blockquote",
      [
        "p",
        "See ",
        "the notes",
        { citation: 0 },
        " and ",
        { citation: 1, label: "notes/a.txt:2, 199" },
        { citation: 2 },
        ".",
      ],
    ],
  ]);
  expect(citations.map(({ excerpt }) => excerpt.lines)).toEqual([
    lines.slice(5, 65),
    lines.slice(0, 6),
    lines.slice(194),
  ]);
});
