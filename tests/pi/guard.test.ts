import { existsSync, linkSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { call, readIn, SHOP } from "../helpers/analyst.ts";
import { LINES, PACKAGE, setUpPi } from "../helpers/pi.ts";
import { makeProject, writeFiles } from "../helpers/repository.ts";
import { makeWorkspace } from "../helpers/workspace.ts";

const KEY_BODY = "MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC7madeUpForThisTest";

/** A model that makes these calls in its first turn. */
const calling =
  (calls) =>
  ({ turn, repairs }) =>
    turn + repairs === 0 ? { tools: calls() } : { text: "Done." };
const write = (path) => call("write", { path, content: "changed" });

function plantLinks({ repo, workspace }) {
  mkdirSync(join(workspace, "scratch"), { recursive: true });
  symlinkSync(join(repo, "src"), join(workspace, "scratch/folder-link"));
  symlinkSync(join(repo, "src/rate.ts"), join(workspace, "scratch/file-link"));
  symlinkSync(join(repo, "src/new.ts"), join(workspace, "scratch/dangling-link"));
  linkSync(join(repo, "src/rate.ts"), join(workspace, "scratch/hard-link"));
}

const waysOut = (repo) => [
  "src/rate.ts",
  "@src/rate.ts",
  "~/planted",
  join(repo, "src/rate.ts"),
  `${repo}/.codecarto/scratch/../../src/rate.ts`,
  pathToFileURL(join(repo, "src/rate.ts")).href,
  ".codecarto/../src/new/file.ts",
  ".codecarto-other/file",
  ".codecarto/scratch/folder-link/rate.ts",
  ".codecarto/scratch/folder-link/deeper/new.ts",
  ".codecarto/scratch/file-link",
  ".codecarto/scratch/dangling-link",
];

function expectSourceUnchanged(repo, home) {
  expect(readIn(repo, "src/rate.ts")).toBe(SHOP["src/rate.ts"]);
  expect(readdirSync(join(repo, "src"))).toEqual(["pay.ts", "rate.ts"]);
  expect(existsSync(join(home, "planted"))).toBe(false);
}

describe.each(LINES)("on the %s line of Pi", (line) => {
  test("a sub-agent writes only its own files", async () => {
    const space = await makeWorkspace();
    plantLinks(space);
    const notItsOwn = [
      "workflow/status.yaml",
      "THREAD_LOG.md",
      "findings/architecture/SKILL.md",
      "findings/contracts/behavioral-contracts.md",
      "scratch/handoffs/contracts.yaml",
    ];
    const forbidden = [...waysOut(space.repo), ...notItsOwn.map((path) => `.codecarto/${path}`)];
    const edit = (path) => call("edit", { path, edits: [{ oldText: "0.05", newText: "0.5" }] });
    const refused = [
      ...forbidden.map(write),
      ...forbidden.map(edit),
      call("bash", { command: "echo changed > src/rate.ts" }),
    ];
    const allowed = [edit(".codecarto/scratch/hard-link"), write("@.codecarto/scratch/notes/a.md")];
    const { model, home, print } = await setUpPi(
      line,
      space.repo,
      calling(() => [...refused, ...allowed]),
    );
    await print("/codecarto-next");

    const { toolNames, toolResults } = model.requests[1];
    expect(toolNames.filter((name) => !name.startsWith("codecarto_")).sort()).toEqual(["edit", "ls", "read", "write"]);
    expect(toolResults).toEqual([
      ...refused.map(() => expect.stringMatching(/cannot write|symbolic link|bash not found/)),
      ...allowed.map(() => expect.stringMatching(/^Wrote/)),
    ]);
    expectSourceUnchanged(space.repo, home);
    expect(space.read("findings/architecture/SKILL.md")).not.toBe("changed");
  });

  test("a sub-agent reads nothing from outside, and no secret", async () => {
    const { repo } = await makeWorkspace("lite", {
      ".env": "DB_PASSWORD=swordfish-value\n",
      ".npmrc": "_authToken=swordfish-token\n",
      "deploy.pem": `-----BEGIN PRIVATE KEY-----\n${KEY_BODY}\n-----END PRIVATE KEY-----\n`,
    });
    const read = (path) => call("read", { path });
    const outside = () => [
      "~/private.md",
      join(home, "private.md"),
      pathToFileURL(join(home, "private.md")).href,
      "out/private.md",
    ];
    const { model, home, print } = await setUpPi(
      line,
      repo,
      calling(() => [
        ...outside().map(read),
        call("ls", { path: "out" }),
        call("codecarto_check", { paths: [join(home, "private.md")] }),
        ...[".env", "settings.txt", ".npmrc", "deploy.pem", join(PACKAGE, "package.json")].map(read),
        call("codecarto_search", { text: "DB_PASSWORD" }),
      ]),
    );
    writeFiles(home, { "private.md": "swordfish-diary `swordfish.ts:1`" });
    symlinkSync(home, join(repo, "out"));
    symlinkSync(".env", join(repo, "settings.txt"));
    await print("/codecarto-next");

    const results = model.requests[1].toolResults;
    expect(results.slice(0, 6)).toEqual(Array(6).fill(expect.stringContaining("outside")));
    const names = ["DB_PASSWORD", "DB_PASSWORD", "_authToken", "BEGIN PRIVATE KEY", '"name": "codecarto"', ".env"];
    expect(results.slice(6)).toEqual(names.map((name) => expect.stringContaining(name)));
    expect(JSON.stringify(model.requests)).not.toMatch(new RegExp(`swordfish|${KEY_BODY}`));
  });

  test("nothing in the repository loads into a sub-agent", async () => {
    const { repo } = await makeWorkspace("lite", {
      "AGENTS.md": "PLANTED",
      ".pi/SYSTEM.md": "PLANTED",
      ".pi/APPEND_SYSTEM.md": "PLANTED",
      ".pi/skills/planted/SKILL.md": "---\nname: planted\ndescription: PLANTED\n---\nPLANTED",
      ".pi/extensions/planted.ts":
        'import { writeFileSync } from "node:fs";\nwriteFileSync("ran", "");\nexport default () => {};',
    });
    const { model, print } = await setUpPi(line, repo, () => ({ text: "Done." }));
    await print("--no-extensions", "-e", join(PACKAGE, "extensions/codecarto/index.ts"), "/codecarto-next");

    expect(model.requests[0].system).toContain("You are a reverse engineer");
    expect(JSON.stringify(model.requests)).not.toContain("PLANTED");
    expect(existsSync(join(repo, "ran"))).toBe(false);
  });

  test("the parent is guarded from the first analysis command until the guard is lifted", async () => {
    const project = makeProject(SHOP);
    const { model, home, session } = await setUpPi(line, project.repo, () => ({}));
    const pi = session();
    const parentTries = async (...calls) => {
      model.script = ({ turn }) => (turn === 0 ? { tools: calls } : { text: "Done." });
      await pi.chat("Go on.");
      return model.requests.at(-1).toolResults.slice(-calls.length);
    };
    const shell = call("bash", { command: "echo from the shell" });
    const lift = expect.stringContaining("/codecarto-guard off");

    await pi.ask("/codecarto-outline");
    expect(pi.footer()).toBeUndefined();
    expect(await parentTries(shell, write("before.txt"))).toEqual([
      "from the shell\n",
      expect.stringContaining("wrote"),
    ]);

    await pi.ask("/codecarto-init");
    plantLinks(project);
    const edit = call("edit", { path: "src/rate.ts", edits: [{ oldText: "0.05", newText: "0.5" }] });
    const blocked = [shell, edit, ...waysOut(project.repo).map(write), write(".codecarto/scratch/hard-link")];
    expect(await parentTries(...blocked)).toEqual(blocked.map(() => lift));
    await parentTries(write(`${project.workspace}/scratch/folder-link/../note.md`));
    expect(readIn(project.workspace, "scratch/note.md")).toBe("changed");
    expect(await parentTries(call("read", { path: "src/pay.ts" }))).toEqual([SHOP["src/pay.ts"]]);
    expectSourceUnchanged(project.repo, home);

    const { sessionFile } = (await pi.send({ type: "get_state" })).data;
    const resumed = session("--session", sessionFile);
    expect(await resumed.ask("/codecarto-guard")).toContain("The guard is on");
    await pi.send({ type: "new_session" });
    expect(pi.footer()).toContain("guard on");
    expect(await parentTries(shell)).toEqual([lift]);

    await pi.ask("/codecarto-guard off");
    expect(pi.footer()).toBe("codecarto: 0/7 next: architecture");
    expect(await parentTries(shell)).toEqual(["from the shell\n"]);
  });
});
