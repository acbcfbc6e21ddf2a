// A small repository, reports about it, and a scripted model that writes them from the prompt alone.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { ModelRequest, Reply } from "./model-server.ts";

export const SHOP = {
  "package.json": '{ "name": "shop", "main": "src/rate.ts" }\n',
  "src/rate.ts": [
    "export function commission(sales: number) {",
    "  let rate = 0.05;",
    "  if (sales > 10000) {",
    "    rate += 0.02;",
    "  }",
    "  return sales * rate;",
    "}",
    "",
  ].join("\n"),
  "src/pay.ts":
    'import { commission } from "./rate";\n\nexport const pay = (sales: number) => 1000 + commission(sales);\n',
};

export const CITATION = "`src/rate.ts:4` `rate += 0.02`";
export const FACT = `- [observed fact] The rate gains 2% above 10,000: ${CITATION}`;

export function defect(fields = {}, id = "M1") {
  const all = {
    Location: CITATION,
    Defect: "The bonus applies to all sales, not to the excess.",
    Trigger: "Sales of 10,001 pay 200 more than sales of 10,000.",
    Severity: "high",
    "Evidence level": "observed fact",
    Action: "fix before porting",
    ...fields,
  };
  const items = Object.entries(all).flatMap(([label, value]) => (value ? [`- **${label}:** ${value}`] : []));
  return [`### ${id}. The bonus is a cliff`, ...items].join("\n");
}

/** A report that fills every section of `template`, with `body` in the first. */
export function fillTemplate(template: string, criteria: string[], body = FACT) {
  const titles = [...template.replace(/<!--.*?-->/gs, "").matchAll(/^## (.+)/gm)].map((match) => match[1]);
  const sections = titles
    .filter((title) => title !== "Validation")
    .map((title, index) => `## ${title}\n\n${index === 0 ? body : "None found: the code is two functions."}`);
  const rows = criteria.map((criterion, index) => `| ${index + 1} | ${criterion} | PASS | See above. |`);
  const table = ["| # | Criterion | Result | Evidence |", "|---|---|---|---|", ...rows].join("\n");
  return `${["# Report", ...sections, "## Validation", table, "**Overall:** PASS"].join("\n\n")}\n`;
}

/** What a prompt asks for. */
export function taskIn(prompt: string) {
  const template = /````markdown\n(.*?)````/s.exec(prompt)?.[1] ?? "## Result";
  const asked = prompt.slice(prompt.indexOf("# Your task"));
  const criteria = [...asked.matchAll(/^\d+\. (.+)/gm)].map((match) => match[1]);
  return {
    phase: /# Your task: the (\S+) phase/.exec(prompt)?.[1],
    reportPath: /Write the report to `([^`]+)`/.exec(prompt)?.[1],
    handoffPath: /Then write `([^`]+)`/.exec(prompt)?.[1],
    report: (body?: string) => fillTemplate(template, criteria, body),
  };
}

export const call = (name: string, args: object) => ({ name, args });

/** Reads the code, writes a report with `body` and a handoff, and stops. As a second reader, it confirms. */
export function analyst(request: ModelRequest, body?: string): Reply {
  const { phase, reportPath, handoffPath, report } = taskIn(request.firstUser);
  if (request.turn === 0) return { tools: [call("read", { path: "src/rate.ts" })] };
  if (request.turn > 1) return { text: "Done." };
  if (request.toolNames.includes("verdict")) {
    return { tools: [call("verdict", { verdict: "confirmed", reason: `Nothing limits it: ${CITATION}` })] };
  }
  const handoff = `phase_id: ${phase}\ncloseout_summary: What ${phase} learned.\n`;
  return {
    tools: [
      call("write", { path: reportPath, content: report(body) }),
      call("write", { path: handoffPath, content: handoff }),
    ],
  };
}

export const readIn = (folder: string, path: string) => readFileSync(join(folder, path), "utf8");
export const statusIn = (workspace: string) => parse(readIn(workspace, "workflow/status.yaml"), { uniqueKeys: false });
export const usageIn = (workspace: string) => parse(readIn(workspace, "workflow/.usage.local.yaml")).runs;
