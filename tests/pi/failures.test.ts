import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { analyst, call, taskIn, usageIn } from "../helpers/analyst.ts";
import { eventually, LINES, setUpPi } from "../helpers/pi.ts";
import { writeFiles } from "../helpers/repository.ts";
import { makeWorkspace } from "../helpers/workspace.ts";

const DRAFT = "# Half a report\n";
const REPORT = "findings/architecture/architecture-map.md";
const OVERFLOW = {
  status: 400,
  text: "This model's maximum context length is 128000 tokens. Your input exceeds the context window.",
};

/** Writes a draft, and then meets `trouble`. */
const draftThen = (trouble) => (request) =>
  request.turn === 0 && request.toolNames.length > 0 && taskIn(request.firstUser).reportPath
    ? { tools: [call("write", { path: `.codecarto/${REPORT}`, content: DRAFT })] }
    : trouble;

async function expectToResume(space, model, next) {
  expect(space.read(REPORT)).toBe(DRAFT);
  expect(usageIn(space.workspace)[0].tokens.input).toBeGreaterThanOrEqual(100);
  model.script = analyst;
  expect(await next()).toContain("The architecture phase is complete.");
  expect(model.requests.at(-1).firstUser).toContain("That report exists from an earlier attempt");
}

async function startHanging(line, ...args) {
  const space = await makeWorkspace();
  const setup = await setUpPi(line, space.repo, draftThen({ hang: true }));
  const pi = setup.session(...args);
  await pi.type("/codecarto-next");
  await eventually(() => expect(setup.model.requests).toHaveLength(2));
  return { space, pi, ...setup };
}

describe.each(LINES)("on the %s line of Pi", (line) => {
  test.each([
    [
      "a provider's error",
      { status: 500, text: "the server is on fire" },
      /The provider answered: .*the server is on fire/,
    ],
    ["a rejected key", { status: 401, text: "bad key" }, /The provider answered: .*bad key/],
    ["an overflow that compaction cannot cure", OVERFLOW, /context overflowed/],
  ])("%s ends the phase with its work kept", async (_name, trouble, message) => {
    const space = await makeWorkspace();
    const { model, print } = await setUpPi(line, space.repo, draftThen(trouble));
    const { status, stdout } = await print("/codecarto-next");

    expect(stdout).toMatch(message);
    expect(stdout).toContain(`The work so far is kept in .codecarto/${REPORT}`);
    expect(status).not.toBe(0);
    expect(space.status().phases.architecture.status).toBe("partial");
    expect(usageIn(space.workspace)[0].status).toBe("error");
    await expectToResume(space, model, async () => (await print("/codecarto-next")).stdout);
  });

  test("an overflow that compaction cures goes on, and the summary is paid for in the log", async () => {
    const space = await makeWorkspace();
    const { reportPath, report } = taskIn(await space.prompt("architecture"));
    const steps = [
      { tools: [call("read", { path: "src/rate.ts" })] },
      { tools: [call("read", { path: "src/pay.ts" })] },
      OVERFLOW,
      { tools: [call("write", { path: reportPath, content: report() })] },
    ];
    const script = ({ toolNames }) =>
      toolNames.length === 0 ? { text: "So far…", usage: { output: 7000 } } : (steps.shift() ?? { text: "Done." });
    const { model, print } = await setUpPi(line, space.repo, script, {
      settings: { compaction: { keepRecentTokens: 30 } },
    });

    expect((await print("/codecarto-next")).stdout).toContain("The architecture phase is complete.");
    const summaries = model.requests.filter(({ toolNames }) => toolNames.length === 0).length;
    expect(summaries).toBeGreaterThan(0);
    expect(usageIn(space.workspace)[0].tokens.output).toBe(4 * 20 + summaries * 7000);
  });

  test("without a model, the message says how to get one", async () => {
    const space = await makeWorkspace();
    const { session } = await setUpPi(line, space.repo, analyst, { hasModel: false });
    expect(await session().ask("/codecarto-next")).toContain("Use /login");
    expect(space.status().phases.architecture.status).toBe("pending");
  });

  test("Pi stays usable during a phase, and /codecarto-stop ends it", async () => {
    const { space, pi, model } = await startHanging(line);
    expect(await pi.ask("/codecarto-status")).toMatch(/architecture +running/);
    expect(await pi.ask("/codecarto-next")).toContain("Another agent is working on architecture");
    await expect(space.ask("init", { force: true })).rejects.toThrow("An agent is working on architecture");
    expect(await pi.ask("/codecarto-stop")).toContain("The architecture phase was stopped.");
    expect(usageIn(space.workspace)[0].status).toBe("aborted");
    expect(await pi.ask("/codecarto-stop")).toBe("No sub-agent is running.");
    await expectToResume(space, model, () => pi.ask("/codecarto-next"));
  });

  test.each(["/new", "/reload"])("%s stops the agent, and the next session is told", async (command) => {
    // RPC mode has no /reload of its own.
    const { repo: folder } = await makeWorkspace();
    writeFiles(folder, {
      "reload.ts": 'export default (pi) => pi.registerCommand("again", { handler: (_, ctx) => ctx.reload() });',
    });
    const { space, pi, model } = await startHanging(line, "-e", join(folder, "reload.ts"));
    await (command === "/new" ? pi.send({ type: "new_session" }) : pi.type("/again"));

    await pi.message(/The architecture phase was stopped/);
    expect(space.status().phases.architecture.status).toBe("partial");
    expect(model.requests).toHaveLength(2);
    await expectToResume(space, model, () => pi.ask("/codecarto-next"));
    expect(pi.events.filter(({ type }) => type === "extension_error")).toEqual([]);
  });

  test("after kill -9 the phase shows as interrupted, and runs again at once", async () => {
    const { space, pi, model, print } = await startHanging(line);
    await eventually(() => expect(usageIn(space.workspace)).toHaveLength(1));
    await pi.kill("SIGKILL");

    expect((await space.ask("status")).text).toMatch(/architecture +in-progress +interrupted/);
    await expectToResume(space, model, async () => (await print("/codecarto-next")).stdout);
    expect(usageIn(space.workspace).map(({ status }) => status)).toEqual(["unfinished", "completed"]);
  });

  test("a second run that spoils an accepted report leaves a copy, and the phase open", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture");
    const accepted = space.read(REPORT);
    const { print } = await setUpPi(line, space.repo, draftThen({ text: "Done." }));

    expect((await print("/codecarto-phase architecture")).stdout).toContain("accepted-architecture.md");
    expect(space.read("workflow/.local/accepted-architecture.md")).toBe(accepted);
    expect(space.status().phases.architecture.status).toBe("partial");
  });

  test("the draft that a killed second run left does not replace that copy", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture");
    const accepted = space.read(REPORT);
    const { model, session, print } = await setUpPi(line, space.repo, draftThen({ hang: true }));
    const pi = session();
    await pi.type("/codecarto-phase architecture");
    await eventually(() => expect(model.requests).toHaveLength(2));
    await pi.kill("SIGKILL");

    model.script = () => ({ status: 401, text: "No." });
    await print("/codecarto-phase architecture");
    expect(space.read("workflow/.local/accepted-architecture.md")).toBe(accepted);
  });
});
