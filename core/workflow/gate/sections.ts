// Every `##` section of the phase's template stands in the report and says something of its own.
import { type Block, normalize, readBlocks, sectionNamed } from "../report/blocks.ts";
import { fault, type Remark, type Submission } from "./verdict.ts";

const PLACEHOLDER =
  /^(?:(?:todo|tbd|placeholder|coming soon|to be (?:written|done|completed|determined|filled|added))(?: \w+){0,4}|)$/;

export function* judgeSections({ workflow, phase, report }: Submission): Generator<Remark> {
  const template = readBlocks((phase.output_template && workflow.instructions(phase.output_template)) ?? "");
  const boilerplate = new Set(template.map(({ text }) => normalize(text)));
  const saysSomething = ({ kind, text }: Block): boolean =>
    kind !== "heading" &&
    !PLACEHOLDER.test(normalize(text.replace(/<\/?[a-z]+ ?\/?>/g, ""))) &&
    !boilerplate.has(normalize(text));

  const titles = template.filter(({ depth }) => depth === 2).map(({ text }) => text);
  for (const title of titles.filter((name) => normalize(name) !== "validation")) {
    const section = sectionNamed(report.blocks, title);
    if (!section) yield fault("section", `The section "## ${title}" is missing.`);
    else if (!section.some(saysSomething)) {
      yield fault("section", `The section "## ${title}" is empty. Fill it, or say that nothing was found and why.`);
    }
  }
  if (titles.length === 0 && !report.blocks.some(saysSomething)) yield fault("section", "The report is empty.");
}
