// Clicks through both pages as a reader would.
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { FACT } from "../helpers/analyst.ts";
import { WEB_SHOP } from "../helpers/atlas.ts";
import { CHROMIUM, launch, NO_BROWSER, openPage } from "../helpers/browser.ts";
import { makeWorkspace } from "../helpers/workspace.ts";

const isSkipped = !CHROMIUM && !process.env.CI;
if (isSkipped) process.stderr.write(`The browser tests are skipped. ${NO_BROWSER}\n`);

const MARKUP = "</script><img src=pixel.png onerror=document.title=1>";
const UNRULY = {
  "web/odd.ts": `import express from "express";\nexpress().get("/${MARKUP}", odd);\nfunction odd() {}\n// ${MARKUP}\n`,
  ".env": "API_KEY=s3cr3t-value\n",
  // One file that uses more than can be drawn.
  "tools/many.ts": Array.from(
    { length: 40 },
    (_, n) => `export function step${n}() { step${(n + 1) % 40}(); step${(n * 7) % 40}(); }\n`,
  ).join(""),
};
const DRAFT = `# Contracts

The key is \`.env:1\` \`API_KEY=s3cr3t-value\`, and the rest is in \`src/gone.ts:3\`. See \`web/odd.ts:4\`.

<script>document.title = 1</script>

${MARKUP} [press](javascript:document.title=1) ![logo](pixel.png) <a href="javascript:document.title=1">press</a>
`;
const USAGE = "runs:\n  - { phase: architecture, cost: 1.25, duration_ms: 61000, tokens: { input: 12000 } }\n";

async function buildPages() {
  const space = await makeWorkspace("lite", { ...WEB_SHOP, ...UNRULY });
  await space.finish("architecture", { body: FACT });
  space.write("findings/contracts/behavioral-contracts.md", DRAFT);
  space.write("workflow/.usage.local.yaml", USAGE);
  await space.ask("map");
  return { "atlas.html": space.read("maps/atlas.html"), "TOPOLOGY.html": space.read("maps/TOPOLOGY.html") };
}

describe.skipIf(isSkipped)("in Chromium, offline", () => {
  let browser: Browser;
  let pages: ReturnType<typeof buildPages>;
  beforeAll(async () => {
    browser = await launch();
  }, 120_000);
  afterAll(() => browser?.close(), 120_000);

  async function visit(address, options) {
    pages ??= buildPages();
    return openPage(browser, await pages, address, options);
  }

  test("the overview leads down from domain to file to function, and the back button leads up", async () => {
    const { page, arrivedAt, boxes, listed, open, texts } = await visit("atlas.html");
    await page.waitForSelector(".box");
    expect(await boxes()).toEqual(["db", "src", "tools", "web"]);
    expect(await listed("Entry points")).toContain("POST /payments");
    expect(await listed("Stores")).toEqual(["payments"]);
    expect(await listed("Hotspots")).toContain("src/rate.ts");

    await open("src");
    expect(await boxes()).toEqual(["pay.ts", "rate.ts", "web"]);
    await open("pay.ts");
    await open("pay");
    expect(await boxes()).toEqual(["commission", "pay", "payOut"]);
    expect([await listed("Used by"), await listed("Uses")]).toEqual([["payOut"], ["commission"]]);
    expect(await texts(".trail a")).toEqual([expect.any(String), "src", "pay.ts"]);

    await page.reload();
    await arrivedAt("pay");
    await page.goBack();
    await arrivedAt("pay.ts");
  });

  test("a crowded level is capped, says so, and lists everything", async () => {
    const { page, arrivedAt, boxes, listed, texts } = await visit("atlas.html#/code/tools/many.ts");
    await arrivedAt("many.ts");
    expect(await boxes()).toHaveLength(18);
    expect(await texts("figcaption p")).toEqual([expect.stringContaining("the 18 most linked of 40 parts")]);
    await page.getByRole("button", { name: "Show 32 more" }).click();
    expect(await listed("Contains")).toHaveLength(40);
  });

  test("search, stores and flows work by keyboard alone", async () => {
    const { page, arrivedAt, boxes, listed, texts } = await visit("atlas.html");
    const find = async (words, title) => {
      await page.keyboard.press("/");
      await page.keyboard.type(words);
      await page.keyboard.press("Enter");
      await arrivedAt(title);
    };
    await find("payments", "payments");
    expect([await listed("Written by"), await listed("Read by")]).toEqual([["savePayment"], ["listPayments"]]);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await arrivedAt("savePayment");
    expect(await texts("main .remark")).toEqual(["Records one payment."]);

    await find("post pay", "POST /payments");
    expect(await boxes()).toEqual(["POST /payments", "commission", "pay", "payOut", "payments", "savePayment"]);
    expect(await texts(".step:has(.write) > *")).toEqual(["writes", "payments", "db/payments.ts:5"]);
    await find("gains above", "architecture");
    expect(await page.textContent(":focus")).toMatch(/^.observed fact. The rate gains/);
  });

  test("reports show progress and cost, and a citation opens its lines", async () => {
    const { page, arrivedAt, texts } = await visit("atlas.html#/reports");
    expect(await texts(".facts > span")).toEqual(["lite", "1 of 3 phases complete", "$1.25", "12.0k tokens", "1m01s"]);
    await page.getByRole("link", { name: "architecture" }).click();
    await page.getByRole("link", { name: "src/rate.ts:4: verified" }).click();
    await page.waitForSelector("dialog[open]");
    await page.reload();
    expect(await texts("dialog[open] mark")).toEqual(["4    rate += 0.02;\n"]);
    expect(await page.textContent("dialog")).toContain("the evidence exists, not that the reasoning is right");
    await page.keyboard.press("Escape");
    await page.waitForURL(/architecture$/);
    expect(await page.getAttribute(":focus", "title")).toBe("src/rate.ts:4: verified");

    await page.getByRole("link", { name: "contracts" }).click();
    await arrivedAt("contracts");
    expect(await texts(".citation:has(.failing)")).toContain("src/gone.ts:3✕missing");
    await page.getByRole("link", { name: "1 missing" }).click();
    expect(await page.textContent("dialog[open] h2")).toBe("src/gone.ts:3");
  });

  test("markup in names, source and findings stays text, and secrets stay masked", async () => {
    const { page, arrivedAt, texts } = await visit("atlas.html#/reports/contracts");
    const active = () => page.locator("body :is(img, iframe, [onerror], [href]:not([href^='#/']))").count();
    expect(await texts("article > p")).toEqual(
      expect.arrayContaining([
        expect.stringContaining("<script>document.title = 1</script>"),
        expect.stringContaining(MARKUP),
      ]),
    );
    await page.getByRole("link", { name: "web/odd.ts:4" }).click();
    expect(await page.textContent("dialog[open] mark")).toContain(MARKUP);
    expect(await active()).toBe(0);
    await page.keyboard.press("Escape");

    await page.getByRole("link", { name: "Flows" }).click();
    await page.getByTitle(MARKUP).first().click();
    await arrivedAt(`GET /${MARKUP}`);
    expect(await active()).toBe(0);
    expect(await page.locator("script").count()).toBe(5);
    expect(Object.values(await pages).join()).not.toContain("s3cr3t");
  });

  test("the policy refuses what the viewer itself never does", async () => {
    const { page, faults } = await visit("atlas.html#/code/gone%");
    expect(await page.textContent("h1")).toBe("Not in this atlas");
    const refused = await page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
          document.body.append(Object.assign(new Image(), { src: "pixel.png" }));
        }),
    );
    expect(refused).toBe("img-src");
    await expect(page.evaluate(() => document.body.insertAdjacentHTML("beforeend", "<b>"))).rejects.toThrow(
      "TrustedHTML",
    );
    page.removeAllListeners();
    faults.length = 0;
  });

  test("it follows the system's theme until told otherwise, and fits a narrow window", async () => {
    const { page } = await visit("atlas.html", { colorScheme: "dark", viewport: { width: 380, height: 700 } });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe("rgb(22, 24, 27)");
    await page.getByRole("button", { name: "light and dark" }).click();
    expect(await background()).toBe("rgb(251, 250, 248)");
    for (const name of ["Dependencies", "Data", "Flows", "Reports", "Overview"]) {
      await page.getByRole("link", { name, exact: true }).click();
      await page.waitForSelector(`body:not(:has([aria-busy])) .tabs [aria-current]:text-is("${name}")`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(380);
    }
  });

  test("the topology page has its three diagrams in the dark style, and leads into the atlas", async () => {
    const { page, open, texts } = await visit("TOPOLOGY.html");
    await page.waitForSelector("main:not(:has([aria-busy]))");
    expect(await texts("h2")).toEqual(["Call graph", "Data lineage", "Critical path"]);
    const colours = await page.evaluate(() => {
      const [body, title] = ["body", "h2"].map((tag) => getComputedStyle(document.querySelector(tag)));
      return [body.backgroundColor, body.color, title.color];
    });
    expect(colours).toEqual(["rgb(30, 30, 30)", "rgb(212, 212, 212)", "rgb(204, 120, 92)"]);
    expect(await texts("section:nth-of-type(2) .label")).toEqual(["payments.ts", "payments", "payments.ts"]);
    expect(await texts("section:last-child .observations > li")).toEqual(["Writespayments"]);
    await open("savePayment");
    expect(page.url()).toMatch(/atlas.html#\/code\/db\/payments.ts%23savePayment$/);
  });
});
