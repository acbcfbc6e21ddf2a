// Plants citations in real source, this project's own, and knows the right verdict on each by plain string search.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import glob from "fast-glob";
import { expect, test } from "vitest";
import { repairDocument } from "../../core/evidence/repair.ts";
import { readSource } from "../../core/source/read.ts";
import { PACKAGE_ROOT } from "../../core/support/package.ts";
import { verdicts } from "../helpers/evidence.ts";
import { makeProject } from "../helpers/repository.ts";

const squeeze = (text: string) => text.replace(/[\s,]/g, "");

/** Lines of several words that stand once in their file. */
function quotableLines(repo: string) {
  return glob
    .sync("core/**/*.ts", { cwd: repo })
    .sort()
    .flatMap((file) => {
      const text = readSource(repo, file).text ?? "";
      const lines = text.trimEnd().split("\n");
      const squeezed = squeeze(text);
      return lines
        .map((code, index) => ({ file, line: index + 1, code: code.trim(), length: lines.length }))
        .filter(
          ({ code }) => /^[a-z]+ \w{3}.{12}/.test(code) && !/``|\.\.\.|…|\\[|`]|[“”‘’]/.test(code) && lines.length > 30,
        )
        .filter(({ code }) => squeezed.indexOf(squeeze(code)) === squeezed.lastIndexOf(squeeze(code)));
    });
}

const cite = (file, line, code) => `- A claim: \`${file}:${line}\` \`\` ${code} \`\``;
const PLANTS = {
  right: ({ file, line, code }) => [cite(file, line, code), `verified ${file}:${line}`],
  shifted({ file, line, code, length }, shift) {
    const wrong = line + shift <= length ? line + shift : line - shift;
    return [cite(file, wrong, code), `moved ${file}:${wrong} -> ${file}:${line}`];
  },
  misquoted: ({ file, line, code }) => [cite(file, line, code.replace(/ \w/, "$&qz")), `mismatch ${file}:${line}`],
  inventedQuote: ({ file, line }) => [cite(file, line, "ledger.post(entry, 17)"), `mismatch ${file}:${line}`],
  inventedFile({ file, line, code }) {
    const invented = file.replace(/\.ts$/, "-manager.ts");
    return [cite(invented, line, code), `missing ${invented}:${line}`];
  },
};

test("every planted citation is judged correctly, and --fix mends exactly the shifted ones", async () => {
  const project = makeProject();
  cpSync(join(PACKAGE_ROOT, "core"), join(project.repo, "core"), { recursive: true });
  const lines = quotableLines(project.repo);
  const choice = fc.tuple(
    fc.nat(lines.length - 1),
    fc.constantFrom(...Object.keys(PLANTS)),
    fc.integer({ min: 1, max: 15 }),
  );
  const chosen = fc.sample(choice, { seed: 21, numRuns: 600, unbiased: true });
  const planted = chosen.map(([index, kind, shift]) => PLANTS[kind](lines[index], shift));
  const report = planted.map(([text]) => text).join("\n");
  expect(await verdicts(project, report)).toEqual(planted.map(([, verdict]) => verdict));

  const path = join(project.repo, "report.md");
  writeFileSync(path, report);
  expect(await repairDocument(project, path)).toBe(chosen.filter(([, kind]) => kind === "shifted").length);
  const mended = chosen.map(([index, kind]) => PLANTS[kind === "shifted" ? "right" : kind](lines[index])[0]);
  expect(readFileSync(path, "utf8")).toBe(mended.join("\n"));
});
