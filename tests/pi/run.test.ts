import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { analyst, SHOP, statusIn } from "../helpers/analyst.ts";
import { CLI } from "../helpers/cli.ts";
import { LINES, runToEnd, setUpPi } from "../helpers/pi.ts";
import { makeProject, temporaryFolder } from "../helpers/repository.ts";

const PLANTED = {
  ".pi/extensions/planted.ts": 'throw new Error("an extension of the repository ran");',
  ".pi/settings.json": '{ "defaultProvider": "planted", "extensions": ["extensions/planted.ts"] }',
};

const run = (env, ...args) => runToEnd(process.execPath, [CLI, "run", ...args], { env, cwd: temporaryFolder() });

describe.each(LINES)("codecarto run, with the %s line of Pi", (line) => {
  test("without a model it maps, says how to add one, and ends well", async () => {
    const { repo, workspace } = makeProject(SHOP);
    const { env } = await setUpPi(line, repo, analyst, { hasModel: false });
    const { status, stdout } = await run(env, repo);
    expect(stdout).toMatch(/01-structure-map\.md.*Pi has none.*\/login/s);
    expect(status).toBe(0);
    expect(readdirSync(workspace)).toEqual(["cache", "maps"]);
  });

  test("it shows the cost and spends nothing until told to; then it runs, stops at an error, and resumes", async () => {
    const { repo } = makeProject({ ...SHOP, ...PLANTED });
    const workspace = join(temporaryFolder(), "the workspace");
    const { env, model } = await setUpPi(line, repo, (request) =>
      request.firstUser.includes("the contracts phase") ? { status: 401, text: "out of credit" } : analyst(request),
    );
    const args = [repo, "--workspace", workspace, "--pipeline", "lite"];

    const asked = await run(env, ...args);
    expect(asked.stderr).toMatch(/Expected cost of 3 phases of lite on scripted\/m1: about \$\d/);
    expect(asked).toMatchObject({ status: 0, stdout: expect.stringContaining("--yes") });
    expect(model.requests).toEqual([]);

    const stopped = await run(env, ...args, "--yes");
    expect(stopped).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/architecture phase is complete.*out of credit/s),
    });

    model.script = analyst;
    const finished = await run(env, ...args, "--yes", "--json");
    expect(finished.status).toBe(0);
    expect(JSON.parse(finished.stdout).analysis.runs.map(({ phase }) => phase)).toEqual(["contracts", "protocols"]);
    expect(statusIn(workspace).current_phase).toBe("complete");
    expect(existsSync(join(repo, ".codecarto"))).toBe(false);
  });
});
