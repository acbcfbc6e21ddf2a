// A path without lines may name a file to come, or one that is gone. Only the words around it can tell.
import type { Block } from "./markdown.ts";
import type { Mention } from "./mention.ts";

const words = (list: string): RegExp => new RegExp(String.raw`\b(?:${list.trim().split(/\s+/).join("|")})\b`, "i");

const NOT_PRESENT = words(String.raw`
  creat\w+ add(?:s|ed|ing)? new propos\w+ plan(?:s|ned)? suggest\w+ recommend\w+ consider should would could will
  extract\w* split mov(?:e|ed|ing) renam\w+ replac\w+ introduc\w+ put place target future todo optional\w* if unless
  e\.g example like such no not cannot never without missing absent lacks? nonexistent remov\w+ delet\w+ former\w* previous\w*
  old was were generat\w+ writ(?:e|es|ten) emit\w* outputs? produc\w+ built saved? \w*ignored? copy`);
const PLANNING = words(String.raw`
  propos\w+ plan(?:s|ned|ning)? roadmap recommend\w+ suggest\w+ next future todo tasks? new creat\w+ add(?:ing)? target
  spec(?:ification)? reimplementation rewrite porting migration changes changelog removed deleted examples? steps? phase`);
const PROPOSED_DESIGN =
  /\b(?:proposed|recommended|suggested|target|new) (?:\w+ )?(?:structure|layout|architecture|design)/i;
const REACH = 160;

/** In a document that proposes a design, a folder that does not exist is likely part of it. */
export function proposesDesign(blocks: Block[]): boolean {
  return blocks.some(({ headings }) => PROPOSED_DESIGN.test(headings.at(-1) ?? ""));
}

export function isAboutPresentFile({ passage, from, to }: Mention): boolean {
  const before = passage.prose
    .slice(Math.max(0, from - REACH), from)
    .split(/[.!?]\s/)
    .at(-1);
  const after = passage.prose.slice(to, to + REACH).split(/[.!?]\s/)[0];
  if (NOT_PRESENT.test(`${before} ${after}`)) return false;
  return ![...passage.headings, passage.header ?? "", passage.leadIn ?? ""].some((title) => PLANNING.test(title));
}
