import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeMaps } from "../../core/maps/write.ts";
import { codecarto } from "../helpers/cli.ts";
import { SHOP } from "../helpers/queries.ts";
import { makeProject, temporaryFolder } from "../helpers/repository.ts";

async function mapOf(project, options) {
  const { files } = await writeMaps(project, options);
  return readFileSync(files[0], "utf8").replace(/^Generated: .*\n\n/m, "");
}

test("the map of a small program", async () => {
  const map = await mapOf(makeProject(SHOP));
  await expect(map.replace(/codecarto-\w+/, "shop")).toMatchFileSnapshot("shop-structure-map.snap");
});

test("every citation and diagram passes the check, whatever the names and lines hold", () => {
  const { repo } = makeProject({
    ...SHOP,
    "src/end/[id]/(x)/a.ts": `import { total } from "../orders/price";
export const pick = (a: string | null = \`<b>\`) => (a ? total(1) : 0);
export function ${"long".repeat(30)}() {}
${"const filler = 1; ".repeat(30)}export function late() {}
`,
    "src/#1; %% <b>/a&b.ts": 'import { total } from "../orders/price";\nexport const odd = () => total(3);\n',
    "web/package.json": JSON.stringify({ dependencies: { ["n".repeat(45)]: "10.20.30.40" } }),
    "src/my app/a b.ts":
      'export function spaced(a) {\n  if (a || `[x](y.md)`) return "gone.py:12";\n  throw "see line 900 of b.ts";\n}\n',
    "src/__größe__/$ü.ts": 'import { total } from "../orders/price";\nexport function _a_() {\n  total(2);\n}\n',
  });
  expect(codecarto(repo, "map").stdout).toContain("Mapped 9 source files");
  const file = join(repo, ".codecarto/maps/01-structure-map.md");
  const checked = codecarto(repo, "check", ".codecarto/maps", "--json");
  expect(checked.json().citations.filter(({ quote, status }) => status !== (quote ? "verified" : "located"))).toEqual(
    [],
  );
  expect(checked.json().counts.verified).toBeGreaterThan(15);
  expect(checked.status).toBe(0);
  expect(readFileSync(file, "utf8")).toContain('["src/#35;1#59; #37;#37; #60;b#62;<br/>');
});

test("scope narrows the map, and out moves it", async () => {
  const project = makeProject(SHOP);
  const map = await mapOf(project, { scope: "src/store", out: join(temporaryFolder(), "new") });
  expect(map).toContain("| AuditedRepo | class |");
  expect(map).not.toContain("| checkout |");
  expect(existsSync(join(project.workspace, "maps"))).toBe(false);
});

test("an empty folder gets a map that says so", async () => {
  expect(await mapOf(makeProject())).toMatch(/^# Structure map: .*\n\nThis folder holds no files to map.\n$/);
});
