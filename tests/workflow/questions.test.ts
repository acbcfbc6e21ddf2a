import { expect, test } from "vitest";
import { CITATION, FACT } from "../helpers/analyst.ts";
import { makeWorkspace } from "../helpers/workspace.ts";

const HANDOFF = `
owner_notes:
  - Stack: TypeScript
open_questions:
  - { id: arch-Q1, kind: needs-runtime-test, description: Are sales ever negative? }
carry_forward:
  - { id: arch-CF1, description: Check the rounding., target_phase: protocols }
  - { id: arch-CF2, description: Rank the tiers., target_phase: porting }
closeout_summary: Two functions.
`;

async function afterArchitecture(pipeline = "full") {
  const space = await makeWorkspace(pipeline);
  await space.finish("architecture", { handoff: HANDOFF });
  return space;
}

const openIds = async ({ ask }) => (await ask("status")).result.openQuestions.map(({ id }) => id);
const idsIn = (prompt) => [...prompt.matchAll(/^- (arch-\w+)/gm)].map((match) => match[1]);

test("questions reach every later phase, and a carry-forward only its own", async () => {
  const space = await afterArchitecture();
  expect(idsIn(await space.prompt("contracts"))).toEqual(["arch-Q1"]);
  expect(idsIn(await space.prompt("protocols"))).toEqual(["arch-CF1", "arch-Q1"]);
  expect(await space.prompt("contracts")).toContain("- Stack: TypeScript");
});

test("a carry-forward that no phase will take becomes a question", async () => {
  const space = await afterArchitecture("lite");
  expect(await openIds(space)).toEqual(["arch-Q1", "arch-CF2"]);
  expect((await space.finish("protocols")).gaps).toMatchObject([{ message: expect.stringContaining("arch-CF1") }]);
  expect(await openIds(space)).toEqual(["arch-Q1", "arch-CF1", "arch-CF2"]);
});

test.each([
  ["open_question_closures: [arch-Q1]", /arch-Q1 stays open/],
  ["open_question_closures: [{ id: arch-Q1, evidence: As the architecture says. }]", /arch-Q1 stays open/],
  ['open_question_closures: [{ id: arch-Q1, evidence: "`src/rate.ts:4` `if (sales < 0)`" }]', /arch-Q1 stays open/],
  ["carry_forward_closures: [arch-Q1]", /arch-Q1 stays open/],
  ["carry_forward_closures: [arch-CF9]", /no open item arch-CF9/],
  ["carry_forward: [{ description: Look., target_phase: protocol }]", /Did you mean "protocols"/],
  ["open_questions: [{ id: arch-Q1, description: Something else. }]", /belongs to architecture/],
  ["open_questions:\n  - id: Q2\n    descripton: Why?", /contracts\.yaml:3: .*Did you mean "description"/],
  ["phase_id: architecture", /phase_id must be contracts/],
  ["owner_notes: [unclosed", /contracts\.yaml:1: /],
])("the handoff %j fails the phase", async (handoff, message) => {
  const { faults } = await (await afterArchitecture()).verdict("contracts", { handoff });
  expect(faults).toEqual([{ rule: "handoff", message: expect.stringMatching(message) }]);
});

test("evidence closes a question for good, and the closeout keeps it", async () => {
  const space = await afterArchitecture();
  const handoff = `open_question_closures: [{ id: arch-Q1, evidence: "${CITATION}" }]\ncarry_forward_closures: [arch-CF1]`;
  const { closeout, overall } = await space.finish("protocols", { handoff });
  expect(overall).toBe("PASS");
  expect(space.read(closeout.replace(".codecarto/", ""))).toContain(`- arch-Q1: Are sales ever negative? ${CITATION}`);

  await space.finish("architecture");
  await space.finish("protocols");
  expect(await openIds(space)).toEqual([]);
});

test("leaving a question out of a later handoff does not close it", async () => {
  const space = await afterArchitecture();
  await space.finish("architecture", { handoff: "open_questions: []" });
  expect(await openIds(space)).toEqual(["arch-Q1"]);
});

test("without a handoff, the report's own questions are carried", async () => {
  const space = await makeWorkspace();
  await space.finish("architecture", { body: `${FACT}\n- arch-Q7 [open question] Who calls it?` });
  expect(await openIds(space)).toEqual(["arch-Q7"]);
});

test("a lead for one scan reaches the scan that replaces it", async () => {
  const space = await makeWorkspace("full-with-deep-audit");
  const handoff = "carry_forward: [{ id: arch-CF1, description: Check the lock., target_phase: defect-scan-semantic }]";
  await space.finish("architecture", { handoff });
  await space.ask("init", { pipeline: "defect-scan", switch: true });
  expect(await space.prompt("defect-scan")).toMatch(/Carried forward to you.*arch-CF1/s);
  expect((await space.finish("defect-scan", { handoff: "carry_forward_closures: [arch-CF1]" })).overall).toBe("PASS");
});

test("a prompt's example has the phase's own ids, and offers a carry-forward only if a phase could take it", async () => {
  const space = await makeWorkspace("defect-scan");
  expect(await space.prompt("architecture")).toMatch(/id: arch-Q1.*^carry_forward: .*arch-CF1/ms);
  await space.ask("init", { pipeline: "architecture-only", switch: true });
  expect(await space.prompt("architecture")).not.toMatch(/^carry_forward:/m);
});
