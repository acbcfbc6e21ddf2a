// The words in which a language's table says where a construct's parts are.
import type { SgNode } from "@ast-grep/napi";

export type Selector = (node: SgNode) => SgNode[];

export const kindOf = (node: SgNode): string => String(node.kind());

export const itself: Selector = (node) => [node];

/** The children that are neither punctuation, keywords nor comments. */
export const named: Selector = (node) => node.namedChildren().filter(isCode);

export const parent: Selector = (node) => [node.parent() ?? node];

export const field =
  (name: string): Selector =>
  (node) =>
    node.fieldChildren(name);

export const child =
  (...kinds: string[]): Selector =>
  (node) =>
    node.namedChildren().filter((each) => kinds.includes(kindOf(each)));

export const except =
  (...kinds: string[]): Selector =>
  (node) =>
    named(node).filter((each) => !kinds.includes(kindOf(each)));

/** Negative positions count from the end. */
export const nth =
  (position: number): Selector =>
  (node) =>
    named(node).slice(position, position + 1 || undefined);

/** The children between the first of the kinds `from` and the next of the kinds `to`. An empty list is an open end. */
export const between =
  (from: string[], to: string[]): Selector =>
  (node) => {
    const children = node.children().filter(isCode);
    const start = from.length > 0 ? children.findIndex((each) => from.includes(kindOf(each))) : -1;
    if (start < 0 && from.length > 0) return [];
    const end = children.findIndex((each, index) => index > start && to.includes(kindOf(each)));
    return children.slice(start + 1, end < 0 ? undefined : end);
  };

export const after = (...kinds: string[]): Selector => between(kinds, []);
export const before = (...kinds: string[]): Selector => between([], kinds);

/** Each selector applied to what the one before it found. */
export const path =
  (...steps: Selector[]): Selector =>
  (node) =>
    steps.reduce((found: SgNode[], step) => found.flatMap(step), [node]);

/** What the first selector to find anything finds. */
export const either =
  (...choices: Selector[]): Selector =>
  (node) =>
    choices.reduce((found: SgNode[], choice) => (found.length > 0 ? found : choice(node)), []);

export const all =
  (...parts: Selector[]): Selector =>
  (node) =>
    parts.flatMap((part) => part(node));

/** A table in which several kinds share one entry. */
export function each<T>(kinds: string, entry: T): Record<string, T> {
  return Object.fromEntries(kinds.split(/\s+/).map((kind) => [kind, entry]));
}

function isCode(node: SgNode): boolean {
  return !/comment$|^heredoc_body$/.test(kindOf(node));
}
