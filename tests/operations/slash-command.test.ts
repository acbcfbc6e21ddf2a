import { expect, test } from "vitest";
import { completeSlashCommand, parseSlashCommand } from "../../core/operations/slash-command.ts";
import { operationsOn } from "../../core/operations/table.ts";
import { makeWorkspace } from "../helpers/workspace.ts";

const operation = (name) => operationsOn("pi").find((candidate) => candidate.name === name);

test("quotes keep words together, and apostrophes and Windows paths stay as typed", () => {
  expect(parseSlashCommand(operation("skill"), String.raw`tidy "the \"old\" rates" don't -C C:\work\shop`)).toEqual({
    input: { name: "tidy", args: ['the "old" rates', "don't"] },
    flags: { C: "C:\\work\\shop" },
  });
});

test("--help answers with the command as Pi spells it", () => {
  expect(parseSlashCommand(operation("init"), "--help").help).toContain("Usage: /codecarto-init");
});

test.each([
  ["init", "full-", ["full-with-deep-audit", "full-with-audit"]],
  ["init", "lite --s", ["lite --switch"]],
  ["init", "full", []],
  ["phase", "", ["architecture", "contracts", "protocols"]],
  ["phase", "contracts ", []],
  ["skill", "d", ["defect-fix-tracker"]],
  ["next", "--l", ["--llm-steer"]],
])("/codecarto-%s %j completes to %j", async (name, text, values) => {
  const { repo } = await makeWorkspace();
  expect((await completeSlashCommand(operation(name), text, repo)).map(({ value }) => value)).toEqual(values);
});
