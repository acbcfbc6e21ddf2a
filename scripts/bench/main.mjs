// `npm run bench`: prints Markdown tables of speed, memory, scaling and accuracy. It fetches nothing.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command, Option } from "commander";
import { measureAccuracy } from "./accuracy.mjs";
import { canEdit, chooseFileToEdit, measureMaps, measureScaling, measureSpeed } from "./speed.mjs";
import { codecarto, peer } from "./tools.mjs";

// npm changes to the package's folder, and says here where the user was.
const pathOf = (typed) => resolve(process.env.INIT_CWD ?? ".", typed);

const command = new Command("npm run bench --")
  .requiredOption("--corpus <folder>", "holds one folder for each repository", pathOf)
  .option("--truth <folder>", "holds NAME.json.gz for repositories of the corpus", pathOf)
  .option("--peer <folder>", "where @optave/codegraph is installed", pathOf)
  .option("--node <program>", "the Node that runs both tools; the peer needs 22", process.execPath)
  .option("--repo <name>", "the repository to time", "Django-3.2.25")
  .option("--edit <path>", "its file to edit (default: the largest source file)")
  .option("--runs <n>", "cold runs of each tool; the median counts", Number, 3)
  .addOption(
    new Option("--only <parts...>", "leave the other parts out").choices(["speed", "maps", "scaling", "accuracy"]),
  )
  .option("--misses", "list the wrong and the missed edges")
  .parse();
const options = command.opts();
const wants = (part) => options.only?.includes(part) ?? true;
const source = join(options.corpus, options.repo);

function printTable(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}

/** With two columns, a third gives the first over the second. */
function printMeasures(title, columns, measures) {
  const figure = (value) => value.toFixed(value < 100 ? 2 : 0);
  const rows = Object.entries(measures).map(([name, values]) => {
    const ratio = values.length === 2 ? [values[0] / values[1]] : [];
    return [name, ...[...values, ...ratio].map(figure)];
  });
  printTable(title, ["Measure", ...columns, ...(columns.length === 2 ? ["Ratio"] : [])], rows);
}

async function printSpeed(scratch) {
  const editedFile = options.edit ?? chooseFileToEdit(source);
  if (!canEdit(editedFile)) command.error("Name a Python, TypeScript, JavaScript or Java file with --edit.");
  const tools = [codecarto(options.node), ...(options.peer ? [peer(options.node, options.peer, scratch)] : [])];
  const measures = await measureSpeed({ tools, source, scratch, runs: options.runs, editedFile });
  printMeasures(
    `Speed on ${options.repo}, editing ${editedFile}`,
    tools.map(({ name }) => name),
    measures,
  );
}

async function printMaps(scratch) {
  const measures = await measureMaps({ tool: codecarto(options.node), source, scratch, runs: options.runs });
  printMeasures(`Maps of ${options.repo}`, ["map", "Cold index"], measures);
}

async function printScaling(scratch) {
  const measures = await measureScaling({ tool: codecarto(options.node), source, scratch });
  printMeasures(`Scaling on ${options.repo}`, ["Ten copies", "One"], measures);
}

function printAccuracy(scratch) {
  const results = measureAccuracy({ node: options.node, corpus: options.corpus, truthFolder: options.truth, scratch });
  const rows = results.map(({ name, precision, recall, definitions, note }) => [
    name,
    ...[precision, recall, definitions].map((value) => value?.toFixed(1) ?? ""),
    note,
  ]);
  printTable("Accuracy", ["Repository", "Precision (%)", "Recall (%)", "Definitions (%)", "Note"], rows);
  for (const { name, wrong = [], missed = [] } of options.misses ? results : []) {
    for (const row of wrong) console.log(`${name} wrong ${row}`);
    for (const row of missed) console.log(`${name} missed ${row}`);
  }
}

if (["speed", "maps", "scaling"].some(wants) && !existsSync(source)) {
  command.error(`${source} does not exist. Name the repository to time with --repo.`);
}
const nodeVersion = execFileSync(options.node, ["--version"], { encoding: "utf8" }).trim();
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, ${process.platform}, Node ${nodeVersion}`);

const scratch = mkdtempSync(join(tmpdir(), "codecarto-bench-"));
try {
  if (wants("speed")) await printSpeed(scratch);
  if (wants("maps")) await printMaps(scratch);
  if (wants("scaling")) await printScaling(scratch);
  if (wants("accuracy") && options.truth) printAccuracy(scratch);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
