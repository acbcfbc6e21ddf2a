import { expect, test } from "vitest";
import { LINK_KINDS, usualId } from "../../../core/maps/atlas/data.ts";
import { SHOP } from "../../helpers/analyst.ts";
import { atlasBlock, WEB_SHOP } from "../../helpers/atlas.ts";
import { codecarto } from "../../helpers/cli.ts";
import { makeProject } from "../../helpers/repository.ts";

function codeOf(files) {
  const { repo, workspace } = makeProject(files);
  codecarto(repo, "map");
  const code = atlasBlock(workspace, "code");
  const items = [];
  for (const [at, kind, name, , , details] of code.items) {
    const parent = items[at];
    items.push({ id: usualId(parent, name), file: parent?.file, kind, name, parent, ...details });
  }
  const links = code.links.map(([from, to, kind]) => `${items[from].id} ${LINK_KINDS[kind]} ${items[to].id}`);
  const trail = (item) => (item.parent ? [...trail(item.parent), item.name] : []);
  return { items, links, trailTo: (id) => trail(items.find((item) => item.id === id)) };
}

const program = (name, ...statements) =>
  ["IDENTIFICATION DIVISION.", `PROGRAM-ID. ${name}.`, "PROCEDURE DIVISION.", ...statements]
    .map((line) => `       ${line}\n`)
    .join("");

test("a seed script sets a table up, and a file with no parser is marked", () => {
  const { items, links } = codeOf({
    ...SHOP,
    ...WEB_SHOP,
    "db/seed.sql": "INSERT INTO payments VALUES (1);\n",
    "app/main.dart": "void main() {}\n",
  });
  expect(links.filter((link) => link.endsWith("table:payments")).sort()).toEqual([
    "db/payments.ts#listPayments read table:payments",
    "db/payments.ts#savePayment write table:payments",
    "db/seed.sql define table:payments",
  ]);
  expect(items.filter(({ unparsed }) => unparsed).map(({ id }) => id)).toEqual(["app/main.dart"]);
});

test("a large domain is divided by folder, and every item has an id of its own", () => {
  const small = Array.from({ length: 18 }, (_, at) => [`lib/${at % 2 ? "odd" : "even"}/f${at}.py`, "def f(): pass\n"]);
  const { items, trailTo } = codeOf({ ...Object.fromEntries(small), "big/all.py": "x = 1\n".repeat(400) });
  expect(trailTo("lib/odd/f3.py#f")).toEqual(["lib", "odd/", "f3.py", "f"]);
  expect(new Set(items.map(({ id }) => id)).size).toBe(items.length);
});

test("a program that starts a transaction is linked to the program behind it, and owns the paragraphs that it copies", () => {
  const { items, links } = codeOf({
    "cbl/MENU.cbl": program("MENU", "    EXEC CICS START TRANSID('PAY1') END-EXEC.", "    COPY FINISH."),
    "cbl/PAY.cbl": program("PAY", "    GOBACK."),
    "cpy/FINISH.cpy": "       WRAP-UP.\n           GOBACK.\n",
    "csd/APP.csd": " DEFINE TRANSACTION(PAY1) GROUP(APP) PROGRAM(PAY)\n",
  });
  expect(links.filter((link) => link.endsWith("#PAY"))).toEqual([
    "cbl/MENU.cbl#MENU call cbl/PAY.cbl#PAY",
    "transaction:PAY1 starts cbl/PAY.cbl#PAY",
  ]);
  const paragraphs = items.filter(({ kind }) => kind === "paragraph");
  expect(paragraphs).toMatchObject([{ name: "WRAP-UP", file: "cpy/FINISH.cpy", parent: { name: "MENU" } }]);
});
