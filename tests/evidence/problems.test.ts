import { expect, test } from "vitest";
import { checkText } from "../helpers/evidence.ts";
import { makeProject } from "../helpers/repository.ts";

async function problemsIn(text: string) {
  const project = makeProject({ "docs/guide one.md": "", "docs/img/a.png": "", "src/a.ts": "x\n", LICENSE: "" });
  return (await checkText(project, text)).problems.map(({ documentLine, kind }) => `${documentLine} ${kind}`);
}

test.each([
  "[a](guide%20one.md#top) [b](<guide one.md>) [c](guide%20one) [d](img/) [e](../LICENSE 'Terms')",
  '[![badge](img/a.png "A")](../src/a.ts) [top](#top) [mail](mailto:a@example.com) [site](/about)',
  "[issues](../../issues/3), `[x](gone.md)`, handlers[name](event), <!-- [x](gone.md) -->",
  "```\n[x](gone.md)\n```",
])("these links are sound: %s", async (text) => {
  expect(await problemsIn(text)).toEqual([]);
});

test("a link, an image or a definition that leads nowhere is a problem, and a citation is not one as well", async () => {
  const text =
    "[a](gone.md)\n![b](img/b.png)\n[the code](../src/gone.ts)\n[gone.ts:3](../src/gone.ts#L3)\n\n[c]: ../../gone.md";
  expect(await problemsIn(text)).toEqual(["1 link", "2 link", "3 link", "6 link"]);
});

const fenced = (diagram: string) => `# Title\n\`\`\`mermaid\n${diagram}\n\`\`\`\n`;

test.each([
  'flowchart TD\n  a["save(user)<br/>twice"] -->|yes| b[(orders)]',
  "---\ntitle: Pay\n---\n%% note\nsequenceDiagram\n  A->>B: pay\n  loop retry\n  B-->>A: no\n  end",
  "stateDiagram-v2\n  [*] --> Open\n  Open --> Paid: pay",
  "erDiagram\n  ORDER ||--o{ LINE : has",
  "classDiagram\n  Store <|-- FileStore\n  Store : +save(item)",
  'C4Context\n  Person(user, "User")',
  'pie\n  "a": 1',
  "gantt\n  dateFormat YYYY-MM-DD\n  section A\n  Task :a1, 2024-01-01, 3d",
  "mindmap\n  root\n    leaf",
])("this diagram is sound: %j", async (diagram) => {
  expect(await problemsIn(fenced(diagram))).toEqual([]);
  expect(await problemsIn(fenced(diagram).replaceAll("\n", "\r\n"))).toEqual([]);
});

test.each([
  ["flowchart TD\n  a --> b\n  b[save(user)] --> c", 5],
  ["---\ntitle: Pay\n---\n%% note\nflowchart TD\n  %% more\n  b[save(user)] --> c\n  c --> d", 9],
  ["sequenceDiagram\n  loop retry\n  A->>B: pay", 5],
  ["flowchat TD\n  a --> b", 3],
  ['pie\n  "a": many', 4],
  ["", 3],
])("this diagram is broken: %j", async (diagram, line) => {
  expect(await problemsIn(fenced(diagram))).toEqual([`${line} mermaid`]);
});
