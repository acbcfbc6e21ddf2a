// Real Chromium with the network off. A request, or an error in the console, fails the test that caused it.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { temporaryFolder, writeFiles } from "./repository.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));

export const CHROMIUM = process.env.CODECARTO_CHROMIUM || onPath.find((file) => existsSync(file));
export const NO_BROWSER = "No Chromium is on PATH. Install it, or set CODECARTO_CHROMIUM to a browser's path.";

export function launch() {
  if (!CHROMIUM) throw new Error(NO_BROWSER);
  return chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
}

/** Opens `address`, such as `atlas.html#/data`, in a folder that holds `files` and nothing else. */
export async function openPage(browser, files, address, options = {}) {
  const folder = temporaryFolder();
  writeFiles(folder, files);
  const base = `${pathToFileURL(folder)}/`;
  const page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 800 }, ...options });
  const faults = [];
  page.on("request", (request) => {
    const isOurPage = request.isNavigationRequest() && request.url().slice(base.length).split("#")[0] in files;
    if (!isOurPage) faults.push(`requested ${request.url()}`);
  });
  page.on("console", (message) => faults.push(`logged ${message.text()}`));
  page.on("pageerror", (error) => faults.push(`threw ${error.message}`));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(base + address);

  const texts = (selector) => page.locator(selector).allTextContents();
  /** Waits until the view with this title has drawn its diagrams. */
  const arrivedAt = (title) =>
    page.waitForFunction(
      (wanted) => document.querySelector("h1")?.textContent === wanted && !document.querySelector("[aria-busy]"),
      title,
    );
  return {
    page,
    faults,
    texts,
    arrivedAt,
    boxes: async () => (await texts(".box .label")).sort(),
    listed: (title) => texts(`section:has(> h2:has-text("${title}")) .name`),
    async open(label, title = label) {
      await page
        .locator("a.box", { has: page.getByText(label, { exact: true }) })
        .first()
        .click();
      await arrivedAt(title);
    },
  };
}
