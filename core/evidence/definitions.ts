// Where a name is defined in one file.
import type { GraphNode } from "../graph/model.ts";
import { type Name, wordPattern } from "./code-words.ts";
import type { Lines } from "./quotes.ts";
import type { SourceFile } from "./sources.ts";

const KEYWORD_BEFORE =
  /\b(?:function\*?|def|defp|fn|fun|func(?: \([^()]*\))?|sub|class|struct|enum|trait|interface|protocol|type|module|record|object|const|let|var|val|procedure|define) +(?:self\.)?$/i;
const SIGNATURE_BEFORE = /^(?!\s*(?:return|await|new|throw|else|yield|if|while)\b)[\w\s<>[\],.?*&:@]*(?<!\.)$/;

/** From the graph where it lists the name; from the text for variables, keys and languages that are not parsed. */
export async function definitionsOf(file: SourceFile, { last, owner }: Name): Promise<Lines[]> {
  if (linesWith(file, last).length === 0) return [];
  const nodes = await file.nodes();
  const named = nodes.filter(({ name }) => name === last);
  const all = named.length > 0 ? named.map(linesOf) : definedInText(file, last);
  if (!owner) return all;
  const members = named.length > 0 ? membersInGraph(nodes, named, owner) : membersInText(file, all, owner);
  const ownerIsFile = /^(?:this|self)$/.test(owner) || wordPattern(owner.toLowerCase()).test(file.path.toLowerCase());
  return members.length === 0 && ownerIsFile ? all : members;
}

/** Case is ignored, as an instance is often named after its class. */
function membersInGraph(nodes: GraphNode[], named: GraphNode[], owner: string): Lines[] {
  const owners = new Set(nodes.filter(({ name }) => name.toLowerCase() === owner.toLowerCase()).map(({ id }) => id));
  return named.filter(({ parent = "" }) => owners.has(parent)).map(linesOf);
}

function membersInText(file: SourceFile, defined: Lines[], owner: string): Lines[] {
  const owners = definedInText(file, owner);
  return defined.filter(({ start }) => owners.some((block) => block.start <= start && start <= block.end));
}

function linesOf({ line = 1, endLine = line }: GraphNode): Lines {
  return { start: line, end: endLine };
}

/** The lines, counted from 1, that hold `name` as a word. */
export function linesWith({ lines }: SourceFile, name: string, within?: Lines): number[] {
  const pattern = wordPattern(name);
  const found: number[] = [];
  for (let line = Math.max(1, within?.start ?? 1); line <= Math.min(lines.length, within?.end ?? Infinity); line++) {
    const text = lines[line - 1] ?? "";
    if (text.includes(name) && pattern.test(text)) found.push(line);
  }
  return found;
}

/** For what no parser lists: a line that looks like a definition, and the indented lines below it. */
function definedInText(file: SourceFile, name: string): Lines[] {
  return linesWith(file, name).flatMap((start) => {
    const text = file.lines[start - 1]?.slice(0, 300) ?? "";
    const [before = "", after] = text.split(wordPattern(name));
    if (after === undefined) return [];
    const isKey = /^(?:\s*["']|\s*)$/.test(before) && /^["']?\s*(?::(?!:)|=(?!=)|\.\s*$)/.test(after);
    const isSignature = SIGNATURE_BEFORE.test(before) && /^\s*\([^;]*\{\s*$/.test(after) && !/=>|function/.test(after);
    return isKey || isSignature || KEYWORD_BEFORE.test(before) ? [{ start, end: endOfBlock(file.lines, start) }] : [];
  });
}

function endOfBlock(lines: string[], start: number): number {
  const depth = lines[start - 1]?.search(/\S/) ?? 0;
  let end = start;
  for (let line = start + 1; line <= lines.length; line++) {
    const text = lines[line - 1] ?? "";
    const indent = text.search(/\S/);
    if (indent < 0) continue;
    if (indent < depth || (indent === depth && !/^\s*(?:[{}\])]|end\b|where\b)/.test(text))) break;
    end = line;
  }
  return end;
}
