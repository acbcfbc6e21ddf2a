import { perform } from "../../core/operations/operation.ts";
import { operationsOn } from "../../core/operations/table.ts";

/** Runs an operation in this process, as a sub-agent's tool call would. */
export function ask(project, name: string, input: object = {}, surface = "agent") {
  const operation = operationsOn(surface).find((candidate) => candidate.name === name);
  return perform(operation, input, { ...project, cwd: project.repo, surface, tell: () => {} });
}

/** A small program with a command, an override, a cycle, a call that cannot be resolved, and a test. */
export const SHOP = {
  "package.json": `{
  "name": "shop",
  "bin": { "shop": "dist/cli.js" },
  "dependencies": { "chart.js": "^4.0.0" }
}
`,
  "README.md": "Call checkout to pay.\n",
  "src/cli.ts": `import { checkout } from "./orders/checkout";
import { Repo } from "./store/repo";

checkout(new Repo(), 3);
`,
  "src/orders/checkout.ts": `import type { Repo } from "../store/repo";
import { total } from "./price";

export function checkout(repo: Repo, count: number) {
  if (count < 1) throw new RangeError("empty");
  repo.save(total(count));
  return count;
}

export function replay(anything) {
  anything.save(0);
}
`,
  "src/orders/price.ts": `const RATE = 2;

export function total(count: number): number {
  return count > 9 ? discount(count) : count * RATE;
}

function discount(count: number): number {
  return total(count - 1);
}

export function unused() {
  return 0;
}
`,
  "src/store/repo.ts": `import { writeFileSync } from "node:fs";

export class Repo {
  save(amount: number) {
    writeFileSync("orders", String(amount));
  }
  load() {}
}
`,
  "src/store/audited.ts": `import { Repo } from "./repo";

export class AuditedRepo extends Repo {
  save(amount: number) {
    audit(amount);
  }
}

function audit(amount: number) {
  return amount;
}
`,
  "tests/price.test.ts": `import { total } from "../src/orders/price";

function checksTotal() {
  total(1);
}
`,
};
