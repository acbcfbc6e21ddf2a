// YAML of any shape, read without trust in that shape.
import { type Document, isMap, isScalar, LineCounter, parseAllDocuments } from "yaml";

export interface YamlDocument {
  value: unknown;
  /** The line of the key at the end of this path. */
  lineOf(...path: string[]): number;
}

export function readDocuments(text: string): YamlDocument[] {
  const lineCounter = new LineCounter();
  const options = { lineCounter, merge: true, uniqueKeys: false, logLevel: "silent" } as const;
  return parseAllDocuments(text, options).map((document) => {
    if (document.errors[0]) throw document.errors[0];
    return { value: document.toJS(), lineOf: (...path) => lineCounter.linePos(offsetOf(document, path)).line };
  });
}

function offsetOf(document: Document, path: string[]): number {
  const map = document.getIn(path.slice(0, -1), true);
  const key = isMap(map) ? map.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key : undefined;
  return (isScalar(key) && key.range?.[0]) || 0;
}

export const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === "object" && value !== null ? Object.entries(value) : [];

export const valueAt = (value: unknown, path: string): unknown =>
  path.split(".").reduce((inner, key) => entriesOf(inner).find(([name]) => name === key)?.[1], value);

export function stringAt(value: unknown, path: string): string | undefined {
  const found = valueAt(value, path);
  return typeof found === "string" ? found : undefined;
}

export function listAt(value: unknown, path: string): unknown[] | undefined {
  const found = valueAt(value, path);
  return Array.isArray(found) ? found : undefined;
}
