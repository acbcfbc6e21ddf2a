// Walking a tree node by node is slow, since each step crosses into native code. So one search finds the
// nodes of interest, and their offsets say which holds which.
import type { SgNode } from "@ast-grep/napi";
import { oneLine, shorten } from "../../support/text.ts";
import { kindOf } from "./select.ts";
import type { Rule, Syntax } from "./syntax.ts";

const MAX_QUOTE = 120;

export interface Span {
  start: number;
  end: number;
}

export interface Found extends Span {
  node: SgNode;
  kind: string;
  line: number;
  endLine: number;
  parent?: Found;
  children: Found[];
}

export interface ParsedFile {
  root: SgNode;
  syntax: Syntax;
  /** The text with its comments blanked. */
  code: string;
}

/** The nodes of these kinds, each before those that it holds. */
export function findKinds(root: SgNode, kinds: string[], only: Record<string, Rule> = {}): Found[] {
  const any = [...new Set(kinds)].map((kind) => ({ kind, ...only[kind] }));
  let parent: Found | undefined;
  return root.findAll({ rule: { any } }).map((node) => {
    const { start, end } = node.range();
    while (parent && (end.index > parent.end || start.index >= parent.end)) parent = parent.parent;
    const lines = { line: start.line + 1, endLine: end.line + (end.column > 0 ? 1 : 0) };
    const found: Found = {
      node,
      kind: kindOf(node),
      start: start.index,
      end: end.index,
      ...lines,
      parent,
      children: [],
    };
    parent?.children.push(found);
    parent = found;
    return found;
  });
}

export function blank(text: string, spans: Span[]): string {
  let reached = 0;
  const pieces = spans.map(({ start, end }) => {
    if (start < reached) return "";
    const kept = text.slice(reached, start);
    reached = end;
    return kept.padEnd(kept.length + end - start);
  });
  return pieces.join("") + text.slice(reached);
}

/** From the first node to the last. */
export function spanOf(nodes: SgNode[]): Span {
  const first = nodes[0]?.range();
  const last = nodes.length > 1 ? nodes.at(-1)?.range() : first;
  return { start: first?.start.index ?? 0, end: last?.end.index ?? 0 };
}

export function textOf({ code }: ParsedFile, nodes: SgNode[]): string {
  const { start, end } = spanOf(nodes);
  return code.slice(start, end);
}

/** Code as a record shows it: on one line, and not too long. */
export function quote(code: string): string {
  const start = code.trim().slice(0, MAX_QUOTE * 10);
  return shorten(oneLine(start.replace(/(?<=[([])\s*\n\s*|\n\s*(?=[).\]]|->\w)/g, "")), MAX_QUOTE);
}

/** The text with everything inside brackets and quotes turned to `_`, for finding what stands at its top level. */
export function topLevel(text: string): string {
  let depth = 0;
  return text.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[()[\]{}]|[^"'()[\]{}]+/g, (token) => {
    if (/^[([{]/.test(token)) return depth++ > 0 ? "_" : token;
    if (/^[)\]}]/.test(token)) return --depth > 0 ? "_" : token;
    return depth > 0 || /^["']/.test(token) ? "_".repeat(token.length) : token;
  });
}

export function withoutParentheses(text: string): string {
  const bare = text.trim();
  return bare.startsWith("(") && /^\(_*\)$/.test(topLevel(bare)) ? withoutParentheses(bare.slice(1, -1)) : bare;
}
