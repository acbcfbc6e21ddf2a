import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { analyst, CITATION, call, defect, FACT, readIn, SHOP, statusIn, taskIn, usageIn } from "../helpers/analyst.ts";
import { atlasBlock } from "../helpers/atlas.ts";
import { USAGE_PER_CALL } from "../helpers/model-server.ts";
import { eventually, LINES, PRICES, setUpPi } from "../helpers/pi.ts";
import { makeProject, writeFiles } from "../helpers/repository.ts";
import { makeWorkspace } from "../helpers/workspace.ts";

const PHASES = [
  "architecture",
  "defect-scan-mechanical",
  "contracts",
  "protocols",
  "defect-scan-semantic",
  "porting",
  "reimplementation-spec",
];
const COST_PER_CALL = Object.entries(USAGE_PER_CALL).reduce(
  (sum, [kind, tokens]) => sum + (tokens * PRICES[kind]) / 1e6,
  0,
);

describe.each(LINES)("on the %s line of Pi", (line) => {
  test("all seven phases run as sub-agents, and then a skill", async () => {
    const { repo, workspace } = makeProject(SHOP);
    const { model, session } = await setUpPi(line, repo, (request) =>
      analyst(request, taskIn(request.firstUser).phase === "defect-scan-mechanical" ? defect() : FACT),
    );
    const pi = session();
    expect(await pi.ask("/codecarto-init")).toContain("Next: /codecarto-next");
    expect(await pi.ask("/codecarto-skill defect-fix-tracker")).toContain("runs after the pipeline");
    for (const [index, phase] of PHASES.entries()) {
      expect(pi.footer()).toBe(`codecarto: guard on · ${index}/7 next: ${phase}`);
      expect(await pi.ask("/codecarto-next")).toContain(`The ${phase} phase is complete.\n\n${phase}: PASS (`);
      expect(atlasBlock(workspace, "reports").phases[index]).toMatchObject({
        status: "complete",
        spent: { cost: expect.any(String) },
      });
    }
    expect(await pi.ask("/codecarto-next")).toBe("Every phase is complete.");
    expect(await pi.ask("/codecarto-skill defect-fix-tracker")).toContain("The defect-fix-tracker phase is complete.");
    expect(existsSync(join(workspace, "runs/defect-fix-tracker/default/defect-fix-tracker.md"))).toBe(true);
    expect(statusIn(workspace).current_phase).toBe("complete");
    expect(readdirSync(join(workspace, "closeouts"))).toHaveLength(7);
    expect(readIn(workspace, "findings/defect-scan-mechanical/mechanical-defects.md")).toContain(
      `- **Action:** fix before porting\n- **Second reader:** confirmed. Nothing limits it: ${CITATION}\n`,
    );

    // Seven authors, a second reader and the skill, three calls each: none by the parent, none missing from the log.
    expect(model.requests).toHaveLength(27);
    expect(new Set(model.requests.map(({ authorization }) => authorization))).toEqual(new Set(["Bearer test-key"]));
    const { total } = JSON.parse(await pi.ask("/codecarto-usage --json"));
    expect(total.tokens).toEqual({ input: 2700, output: 540, cache_read: 1350, cache_write: 0 });
    expect(total.cost).toBeCloseTo(27 * COST_PER_CALL, 6);

    const parentFile = (await pi.send({ type: "get_state" })).data.sessionFile;
    const [header, ...entries] = readFileSync(usageIn(workspace)[0].session_file, "utf8")
      .trim()
      .split("\n")
      .map((row) => JSON.parse(row));
    expect(header.parentSession).toBe(parentFile);
    expect(entries.find(({ type }) => type === "session_info").name).toBe("codecarto phase: architecture");

    expect(pi.widgets()).toContainEqual(
      expect.stringMatching(/architecture {2}1 turn · 1 tool use · 170 tokens · \d+s\n.*⎿ read src\/rate.ts/),
    );
    expect(pi.widgets().at(-1)).toContain("✓ defect-fix-tracker");
    await eventually(() => expect(pi.widgets().at(-1)).toBeUndefined());
  });

  test("faults go back to the same agent, which must read what it cites", async () => {
    const { repo, workspace } = await makeWorkspace();
    const { model, print } = await setUpPi(line, repo, (request) => {
      const { reportPath, report } = taskIn(request.firstUser);
      const write = (body) => call("write", { path: reportPath, content: report(body) });
      const steps = [
        write(FACT.replace("rate += 0.02", "bonus = lookUp(tier)")),
        write(FACT),
        call("read", { path: "src/rate.ts" }),
      ];
      return request.turn === 0 ? { tools: [steps[request.repairs]] } : { text: "Done." };
    });
    const { status, stdout } = await print("/codecarto-next");

    expect(model.requests[2].lastUser).toContain("(mismatch)");
    expect(model.requests[4].lastUser).toContain("src/rate.ts:4 backs an observed fact, but you never read it");
    expect(stdout).toContain("The architecture phase is complete.");
    expect(stdout).not.toContain("Not checked");
    expect(status).toBe(0);
    expect(usageIn(workspace)).toMatchObject([
      { status: "completed", turn_count: 6, tool_uses: 3, model: "scripted/m1" },
    ]);
  });

  test("an agent that asks a question instead of writing is sent back twice, and the run fails", async () => {
    const { repo, workspace } = await makeWorkspace();
    const { model, print } = await setUpPi(line, repo, () => ({ text: "Which folder should I start with?" }));
    const { status, stdout } = await print("/codecarto-next --auto");

    expect(model.requests.map(({ repairs }) => repairs)).toEqual([0, 1, 2]);
    expect(model.requests[1].lastUser).toMatch(/Nobody can answer questions.*The report was not written/s);
    expect(stdout).toBe("Still to do: architecture, contracts, protocols.\n");
    expect(status).toBe(1);
    expect(statusIn(workspace).phases.architecture.status).toBe("pending");
    expect(usageIn(workspace)).toMatchObject([{ status: "failed", turn_count: 3 }]);
  });

  test("steering adds to the prompt when the flag or the config asks, and is logged", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture", { handoff: "closeout_summary: Pay depends on the rate." });
    const { model, session } = await setUpPi(line, space.repo, (request) =>
      request.toolNames.length === 0 ? { text: "- Start at the rate." } : analyst(request),
    );
    const pi = session();
    const isSteered = async (command) => {
      await pi.ask(command);
      return model.requests.at(-1).firstUser.endsWith("- Start at the rate.");
    };
    expect(await isSteered("/codecarto-phase contracts")).toBe(false);
    expect(await isSteered("/codecarto-phase contracts --llm-steer")).toBe(true);
    space.write("workflow/config.yaml", "orchestrator:\n  llm_steer_next_phase: true\n");
    expect(await isSteered("/codecarto-phase contracts --no-llm-steer")).toBe(false);
    expect(await isSteered("/codecarto-next")).toBe(true);

    expect(model.requests.find(({ toolNames }) => toolNames.length === 0).firstUser).toContain(
      "Pay depends on the rate.",
    );
    expect(usageIn(space.workspace).filter(({ role }) => role === "steering")).toMatchObject([
      { phase: "contracts" },
      { phase: "protocols" },
    ]);
  });

  test("the second reader is fresh and read-only, and its dispute or silence is recorded", async () => {
    const space = await makeWorkspace("defect-scan");
    await space.finish("architecture");
    const body = [
      defect({ "Second reader": "confirmed. Trust me." }, "D1"),
      defect({ Severity: "critical" }, "D2"),
      defect({ Severity: "low" }, "D3"),
    ].join("\n\n");
    const SCAN = "findings/defect-scan/defect-report.md";
    const dispute = (reason) => ({ tools: [call("verdict", { verdict: "disputed", reason })] });
    const { model, session } = await setUpPi(line, space.repo, (request) => {
      if (!request.toolNames.includes("verdict")) return analyst(request, body);
      if (request.firstUser.includes("D2")) {
        space.write(SCAN, space.read(SCAN).replace("# Report", "# Edited meanwhile").replace(/\r?\n/g, "\r\n"));
        return { text: "Hard to say." };
      }
      const reason = "The contract sets a floor: `src/pay.ts:3` `1000 + commission(sales)`";
      return (
        [dispute("I doubt it."), dispute(reason), { tools: [call("read", { path: "src/pay.ts" })] }, dispute(reason)][
          request.turn
        ] ?? { text: "Done." }
      );
    });
    const pi = session();
    expect(await pi.ask("/codecarto-next")).toContain("Second reader on 2 serious defects: D1 disputed, D2 undecided.");

    const reader = model.requests.findLast(({ firstUser }) => firstUser.startsWith("### D1"));
    expect(reader.firstUser).toBe(defect({}, "D1"));
    expect(reader.toolNames.filter((name) => ["write", "edit", "bash"].includes(name))).toEqual([]);
    expect(reader.toolResults.slice(0, 2)).toEqual([
      expect.stringContaining("must cite"),
      expect.stringContaining("Read the lines"),
    ]);
    const notes = space.read(SCAN).match(/\*\*Second reader:\*\* \w+/g);
    expect(notes).toEqual(["**Second reader:** disputed", "**Second reader:** undecided"]);
    expect(space.read(SCAN)).toMatch(/^# Edited meanwhile\r\n(?:.*\r\n)+$/);
    expect(usageIn(space.workspace).map(({ role }) => role)).toEqual(["author", "second-reader", "second-reader"]);

    space.write("workflow/config.yaml", "evidence:\n  second_reader: false\n");
    expect(await pi.ask("/codecarto-phase defect-scan")).toContain(
      "Not checked: whether a second reader would confirm D2",
    );
    expect(usageIn(space.workspace)).toHaveLength(4);
  });

  test("a refresh gives the agent only what went stale", async () => {
    const space = await makeWorkspace("architecture-only");
    await space.finish("architecture", {
      body: `${FACT}\n- [observed fact] Pay has a base: \`src/pay.ts:3\` \`1000 + commission\``,
    });
    writeFiles(space.repo, { "src/rate.ts": SHOP["src/rate.ts"].replace("0.02", "0.03") });
    const edit = { oldText: FACT, newText: FACT.replace("2%", "3%").replace("0.02", "0.03") };
    const steps = [
      call("read", { path: "src/rate.ts" }),
      // The older shape of an edit, which models still send.
      call("edit", { path: ".codecarto/findings/architecture/architecture-map.md", ...edit }),
    ];
    const { model, print } = await setUpPi(line, space.repo, ({ turn }) =>
      steps[turn] ? { tools: [steps[turn]] } : { text: "Done." },
    );

    expect((await print("/codecarto-next --refresh")).stdout).toContain("The architecture phase is complete.");
    expect(model.requests[0].firstUser).toContain("+    rate += 0.03;");
    expect(model.requests[0].firstUser).not.toContain("Pay has a base");
    expect((await space.ask("status")).result.phases[0].drift).toEqual({ moved: 0, stale: 0 });
  });

  test("the commands of the command line work, and a second init asks first", async () => {
    const space = await makeWorkspace();
    await space.draft("architecture");
    const pi = (await setUpPi(line, space.repo, analyst)).session();
    expect(await pi.ask("/codecarto-validate")).toBe((await space.ask("validate")).text);
    expect(await pi.ask("/codecarto-complete")).toContain("architecture is complete");
    expect(await pi.ask("/codecarto-status")).toContain("Next is contracts: /codecarto-next");
    expect(await pi.ask("/codecarto-phase contarcts")).toContain('Did you mean "contracts"?');
    expect(await pi.ask("/codecarto-next --fast")).toContain("unknown option '--fast'");
    expect(await pi.ask("/codecarto-init")).toContain("was left as it is");
    expect(space.status().phases.architecture.status).toBe("complete");
    pi.confirms = true;
    expect(await pi.ask("/codecarto-init")).toContain("The earlier workspace is now");
    expect(space.status().phases.architecture.status).toBe("pending");
  });
});
