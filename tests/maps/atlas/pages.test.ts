import { mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readIn, SHOP } from "../../helpers/analyst.ts";
import { atlasBlock, WEB_SHOP } from "../../helpers/atlas.ts";
import { codecarto } from "../../helpers/cli.ts";
import { makeProject, temporaryFolder, writeFiles } from "../../helpers/repository.ts";
import { makeWorkspace } from "../../helpers/workspace.ts";

const states = (workspace) => atlasBlock(workspace, "reports").phases.map(({ status }) => status);
const cacheIn = (workspace) =>
  `cache/${readdirSync(join(workspace, "cache")).find((name) => name.startsWith("atlas-"))}`;

test("the same source gives the same bytes, with no path of this machine and nothing of the tests", () => {
  const { repo } = makeProject({ ...SHOP, ...WEB_SHOP, "src/pay.test.ts": "export function onlyInTests() {}\n" });
  const [first, second] = [temporaryFolder(), temporaryFolder()].map((workspace) => {
    codecarto(repo, "map", "--workspace", workspace);
    return readIn(workspace, "maps/atlas.html") + readIn(workspace, "maps/TOPOLOGY.html");
  });
  expect(first === second).toBe(true);
  expect([repo, "onlyInTests", "savePayment"].map((text) => first.includes(text))).toEqual([false, false, true]);
});

test("a completed phase refreshes the reports, and the graph's part only when the source has changed", async () => {
  const { repo, workspace, finish, write, read, ask } = await makeWorkspace();
  write("maps/atlas.html", '<script type="application/json" id="summary">{"planted":true}</script>');
  await finish("architecture");
  expect(states(workspace)).toEqual(["complete", "pending", "pending"]);
  expect(atlasBlock(workspace, "summary").files).toBe(2);

  const written = () => statSync(join(workspace, cacheIn(workspace))).mtimeMs;
  const before = written();
  await finish("contracts");
  expect([states(workspace), written()]).toEqual([["complete", "complete", "pending"], before]);

  const whole = read("maps/atlas.html");
  write(cacheIn(workspace), read(cacheIn(workspace)).slice(0, -9));
  await ask("complete", { phase: "contracts" });
  expect(read("maps/atlas.html") === whole).toBe(true);

  writeFiles(repo, { "src/rate.ts": `// Moved down.\n${SHOP["src/rate.ts"]}` });
  await finish("protocols");
  expect(atlasBlock(workspace, "code").items).toContainEqual([
    expect.any(Number),
    "function",
    "commission",
    2,
    7,
    expect.anything(),
  ]);
  expect(atlasBlock(workspace, "reports").phases[0].citations).toMatchObject([
    { place: "src/rate.ts:4", status: "moved", excerpt: { movedTo: "src/rate.ts:5", start: 5 } },
  ]);
  await ask("next", { refresh: true });
  expect(atlasBlock(workspace, "reports").phases[0].citations).toMatchObject([
    { place: "src/rate.ts:5", status: "verified" },
  ]);
});

test("an atlas that cannot be written is a warning, and the phase is complete", async () => {
  const { repo, workspace, draft, status } = await makeWorkspace();
  mkdirSync(join(workspace, "maps/atlas.html"), { recursive: true });
  await draft("architecture");
  const { status: exit, stdout } = codecarto(repo, "complete");
  expect(stdout).toMatch(/architecture is complete.*The atlas was not refreshed: /s);
  expect([exit, status().phases.architecture.status]).toEqual([0, "complete"]);
});

test("a status file that cannot be read does not stop the maps, and the atlas says why it has no reports", () => {
  const { repo, workspace } = makeProject({ ".codecarto/workflow/status.yaml": "pipeline: [" });
  expect(codecarto(repo, "map").status).toBe(0);
  expect(atlasBlock(workspace, "reports").problem).toMatch(/^workflow.status.yaml:1: /);
});

test("nor does a damaged record of the evidence", async () => {
  const { repo, workspace, finish, write } = await makeWorkspace();
  await finish("architecture");
  const [record] = readdirSync(join(workspace, "workflow/evidence"), { recursive: true }).filter((name) =>
    name.endsWith(".json"),
  );
  write(`workflow/evidence/${record}`, "{");
  expect(codecarto(repo, "map").status).toBe(0);
  expect(atlasBlock(workspace, "reports").problem).toMatch(/^workflow.evidence.* is not JSON/);
});
