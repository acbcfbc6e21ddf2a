import { expect, test } from "vitest";
import { agentTools } from "../../core/operations/agent-tools.ts";
import { estimateTokens } from "../../core/support/text.ts";
import { ask } from "../helpers/queries.ts";
import { makeProject } from "../helpers/repository.ts";

test("the definitions of all operations cost a model under 1,300 tokens", () => {
  expect(estimateTokens(JSON.stringify(agentTools(makeProject())))).toBeLessThan(1300);
});

test("a model cannot raise its budget without limit, and a person can", async () => {
  const project = makeProject({ "notes.txt": "a line to find\n".repeat(3000) });
  const input = { text: "find", budget: 1_000_000 };
  expect(estimateTokens((await ask(project, "search", input)).text)).toBeLessThanOrEqual(10_000);
  expect((await ask(project, "search", input, "cli")).result.matches.items).toHaveLength(3000);
});
