// The nodes of a program, and the edges between its paragraphs.
import type { Label, Step } from "../../../languages/mainframe/cobol/model.ts";
import type { EdgeKind } from "../../model.ts";
import { type Analysis, programId } from "./analysis.ts";
import type { Output } from "./output.ts";

export function declareProgram(analysis: Analysis, out: Output): void {
  const { path, program, steps } = analysis;
  const { name, at, endLine, parent } = program;
  const id = analysis.idOf();
  out.node({ id, kind: "program", name, parent: parent ? programId(path, parent) : path, ...at, endLine });
  for (const paragraph of program.paragraphs.filter((it) => it.name)) {
    const { name, at, endLine, section } = paragraph;
    out.node({ id: analysis.idOf(paragraph), kind: "paragraph", name, parent: analysis.idOf(section), ...at, endLine });
  }
  for (const { action, paragraph } of steps) {
    if (action?.kind !== "entry") continue;
    const { name, at } = action;
    const from = out.node({
      id: programId(path, { name }),
      kind: "program",
      name,
      parent: id,
      ...at,
      endLine: at.line,
    });
    out.edge("call", { from, ...at }, analysis.idOf(paragraph), "entry");
  }
}

export function linkParagraphs(analysis: Analysis, out: Output): void {
  const { flow } = analysis;
  for (const paragraph of analysis.program.paragraphs) {
    const [from, next] = [analysis.idOf(paragraph), flow.following(paragraph)];
    if (paragraph.isDeclarative && paragraph.isSection)
      out.edge("dispatch", { from: analysis.idOf(), ...paragraph.at }, from, "use");
    if (next?.name && flow.fallsThrough.has(paragraph))
      out.edge("call", { from, ...next.at }, analysis.idOf(next), "fall-through");
    for (const step of paragraph.steps) linkJumps(analysis, step, out);
  }
}

function linkJumps(analysis: Analysis, { action, paragraph, ends }: Step, out: Output): void {
  const jump = (kind: EdgeKind, label: Label, how: string, origin = paragraph): void => {
    const site = { from: analysis.idOf(origin), ...label.at };
    const target = analysis.flow.find(label, paragraph);
    if (target) out.edge(kind, site, analysis.idOf(target), how);
    else out.unresolved(site, `paragraph ${label.name}`);
  };
  if (action?.kind === "perform") {
    jump("call", action.first, "perform");
    if (action.last) jump("call", action.last, "perform-thru");
  } else if (action?.kind === "go-to" || action?.kind === "handler") {
    for (const label of action.targets) jump(ends ? "call" : "dispatch", label, action.kind);
  } else if (action?.kind === "alter") {
    jump("dispatch", action.target, "alter", analysis.flow.find(action.paragraph, paragraph));
  }
}
