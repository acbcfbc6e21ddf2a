import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { describe, expect, test } from "vitest";
import { hashOf } from "../../core/support/hash.ts";
import { TEMPLATE_FILES } from "../../core/workflow/workspace/template.ts";
import { CITATION, FACT, readIn, SHOP } from "../helpers/analyst.ts";
import { codecarto } from "../helpers/cli.ts";
import { PACKAGE } from "../helpers/pi.ts";
import { makeProject, temporaryFolder, writeFiles } from "../helpers/repository.ts";
import { makeWorkspace, operate } from "../helpers/workspace.ts";

const REPORT = "findings/architecture/architecture-map.md";
const states = async ({ ask }) => (await ask("status")).result.phases.map(({ id, status }) => `${id} ${status}`);

describe("init", () => {
  test("copies the listed template and nothing else that lies in the package's workspace", async () => {
    const { workspace } = await makeWorkspace();
    const made = glob.sync("**", { cwd: workspace, dot: true, ignore: ["cache"] });
    expect(made.sort()).toEqual(
      [...TEMPLATE_FILES, ".gitignore", "workflow/status.yaml", "workflow/template.json"].sort(),
    );
    expect(
      TEMPLATE_FILES.filter((path) => path.startsWith("findings/") && !/SKILL\.md$|\/passes\//.test(path)),
    ).toEqual([]);
    for (const path of TEMPLATE_FILES) expect(readIn(workspace, path)).toBe(readIn(PACKAGE, `.codecarto/${path}`));
  });

  test("a second one refuses, and a forced one keeps a backup", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture");
    const report = space.read(REPORT);
    expect(codecarto(space.repo, "init")).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
    await expect(space.ask("init", { pipeline: "lihgt", force: true })).rejects.toThrow("There is no pipeline");
    expect(space.read(REPORT)).toBe(report);

    const { backup } = codecarto(space.repo, "init", "--force", "--json").json();
    expect(readIn(backup, REPORT)).toBe(report);
    expect(existsSync(join(space.workspace, REPORT))).toBe(false);
  });

  test("keeps maps and settings that were there before it", async () => {
    const project = makeProject({ ...SHOP, ".codecarto/workflow/config.yaml": "index: { exclude: [docs] }\n" });
    await operate(project, "map");
    await operate(project, "init");
    expect(readIn(project.workspace, "workflow/config.yaml")).toContain("docs");
    expect(readdirSync(join(project.workspace, "maps"))).toContain("01-structure-map.md");
  });

  test("a repository named 2048 keeps its name", async () => {
    const repo = join(temporaryFolder(), "2048");
    mkdirSync(repo);
    codecarto(repo, "init");
    expect(codecarto(repo, "status", "--json").json().project).toBe("2048");
  });

  test("the template also works when copied by hand", async () => {
    const project = makeProject(SHOP);
    for (const path of [...TEMPLATE_FILES, "workflow/status.yaml"])
      cpSync(join(PACKAGE, ".codecarto", path), join(project.workspace, path));
    expect((await operate(project, "next")).result.phase).toBe("architecture");
  });
});

describe("changing pipeline keeps finished phases", () => {
  test("with --switch, there and back", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture");
    await space.finish("contracts");
    await space.ask("init", { pipeline: "defect-scan", switch: true });
    expect(await states(space)).toEqual(["architecture complete", "defect-scan pending"]);
    await space.ask("init", { pipeline: "lite", switch: true });
    expect(await states(space)).toEqual(["architecture complete", "contracts complete", "protocols pending"]);
  });

  test("by editing status.yaml", async () => {
    const space = await makeWorkspace("architecture-only");
    await space.finish("architecture");
    space.write("workflow/status.yaml", space.read("workflow/status.yaml").replace("architecture-only", "lite"));
    expect((await space.ask("next")).result.phase).toBe("contracts");
  });
});

describe("a pipeline that could not finish, or would write where it must not, does not load", () => {
  test.each([
    ["depends_on: []", "depends_on: [protocols]", /can never start.*architecture, contracts, protocols/],
    ["depends_on: [architecture]", "depends_on: [architecure]", /Did you mean "architecture"/],
    ["  - protocols\n", "  - protocols\n  - porting\n", /"porting", which is not defined/],
    [REPORT, "../src/rate.md", /pipeline-lite.yaml:\d+: .*relative path/],
    [REPORT, "/etc/report.md", /relative path/],
    [REPORT, "workflow/status.yaml", /must be a .md file under findings/],
    [REPORT, "findings/porting/SKILL.md", /would replace a prompt/],
    [REPORT, "findings/contracts/behavioral-contracts.md", /another phase's report/],
    ["findings/architecture/SKILL.md", "../../secret.md", /relative path/],
    ["depends_on", "depend_on", /pipeline-lite.yaml:\d+: "depend_on" is not known. Did you mean "depends_on"/],
  ])("%j as %j", async (from, to, message) => {
    const { ask, read, write } = await makeWorkspace();
    write("workflow/pipeline-lite.yaml", read("workflow/pipeline-lite.yaml").replace(from, to));
    await expect(ask("status")).rejects.toThrow(message);
  });

  test("nor does a workspace whose links lead out of it", async () => {
    const space = await makeWorkspace();
    const outside = temporaryFolder();
    renameSync(join(space.workspace, "findings"), join(outside, "findings"));
    symlinkSync(join(outside, "findings"), join(space.workspace, "findings"));
    await expect(space.ask("next")).rejects.toThrow("is a symbolic link");
  });
});

describe("prompts", () => {
  const SKILL = "findings/architecture/SKILL.md";

  test("carry the facts, and begin alike in every phase", async () => {
    const space = await makeWorkspace();
    const [first, second] = [await space.prompt("architecture"), await space.prompt("contracts")];
    const shared = first.slice(
      0,
      [...first].findIndex((letter, at) => letter !== second[at]),
    );
    expect(shared).toMatch(/Rules of evidence.*src\/rate\.ts/s);
    expect(second).toContain(`\`.codecarto/${REPORT}\` is not there`);
  });

  test("an unedited copy follows an upgrade, and an edited one stands", async () => {
    const space = await makeWorkspace();
    const recorded = JSON.parse(space.read("workflow/template.json"));
    space.write(
      "workflow/template.json",
      JSON.stringify({ ...recorded, files: { ...recorded.files, [SKILL]: hashOf("Last year's method.") } }),
    );
    space.write(SKILL, "Last year's method.\r\n");
    expect(await space.prompt("architecture")).not.toContain("Last year's method.");
    space.write(SKILL, "Our own method.\n");
    expect(await space.prompt("architecture")).toContain("Our own method.");
  });

  test.each(["js", "javascript", "JS", "coffee"])("%s front matter is never run", async (language) => {
    const space = await makeWorkspace();
    space.write(SKILL, `---${language}\n(globalThis.frontMatterRan = true, {})\n---\nText`);
    await expect(space.prompt("architecture")).rejects.toThrow("front matter");
    expect(globalThis.frontMatterRan).toBeUndefined();
  });
});

describe("complete", () => {
  test("an earlier PASS does not complete a report that changed since", async () => {
    const space = await makeWorkspace();
    expect((await space.verdict("architecture")).overall).toBe("PASS");
    space.write(REPORT, space.read(REPORT).replace("src/rate.ts:4", "src/gone.ts:4").replace("rate += 0.02", "gone()"));
    expect(codecarto(space.repo, "complete").status).toBe(1);
    expect(space.status().phases.architecture.status).toBe("pending");
  });

  test("status tells when an accepted report changed", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture");
    space.write(REPORT, `${space.read(REPORT)}\nAn afterthought.\n`);
    expect((await space.ask("status")).text).toContain("its report changed after it passed");
  });

  test("phases completed at the same time are all recorded, once each", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture");
    await Promise.all(["architecture", "contracts", "protocols"].map((phase) => space.finish(phase)));
    expect(space.status().current_phase).toBe("complete");
    expect(space.read("THREAD_LOG.md").match(/^- .*/gm)).toHaveLength(3);
  });
});

describe("drift", () => {
  const drift = async ({ ask }) => (await ask("status")).result.phases[0].drift;

  test("code that moved is repaired without a model", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture");
    writeFiles(space.repo, { "src/rate.ts": `// Rates\n\n${SHOP["src/rate.ts"]}` });
    expect(await drift(space)).toEqual({ moved: 1, stale: 0 });
    expect((await space.ask("next", { refresh: true })).text).toBe(
      "Moved citations were corrected in: architecture.\n\nNo finding is stale.",
    );
    expect(space.read(REPORT)).toContain(CITATION.replace(":4", ":6"));
    expect((await space.ask("status")).result.phases[0]).toMatchObject({ reportState: "present", drift: { moved: 0 } });
  });

  test("code that changed stays stale until someone says that they revised it", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture");
    writeFiles(space.repo, { "src/rate.ts": SHOP["src/rate.ts"].replace("0.02;", "0.02 * tier;") });
    expect((await space.ask("status")).text).toContain("The code changed under architecture.");
    expect((await space.ask("check")).text).toContain("Phases affected: architecture.");
    expect(await space.ask("complete", { phase: "architecture" })).toMatchObject({
      failed: true,
      result: { gaps: [] },
      text: expect.stringContaining("complete architecture with --refresh"),
    });

    const { prompt } = (await space.ask("next", { refresh: true })).result;
    for (const part of [`> ${FACT}`, "+    rate += 0.02 * tier;", "complete architecture --refresh"])
      expect(prompt).toContain(part);
    expect((await space.ask("complete", { phase: "architecture", refresh: true })).failed).toBe(false);
    expect(await drift(space)).toEqual({ moved: 0, stale: 0 });
  });

  test("a deleted file makes its findings stale", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture");
    rmSync(join(space.repo, "src/rate.ts"));
    expect(await drift(space)).toEqual({ moved: 0, stale: 1 });
  });
});
