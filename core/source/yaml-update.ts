import { isDeepStrictEqual } from "node:util";
import { Document, isMap, isSeq } from "yaml";
import type { YamlFile } from "./yaml.ts";

/** The text of `file` changed to hold `value`. What did not change keeps its comments, order and quoting. */
export function updatedYaml<T>(file: YamlFile<T> | undefined, value: T): string {
  const document = file?.document.clone() ?? new Document();
  update(document, [], file?.value, value);
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

function update(document: Document, path: string[], before: unknown, after: unknown): void {
  if (isDeepStrictEqual(before, after)) return;
  const node = document.getIn(path, true);
  if (after === undefined) {
    document.deleteIn(path);
  } else if (isMap(node) && isRecord(before) && isRecord(after)) {
    for (const key of Object.keys({ ...before, ...after })) update(document, [...path, key], before[key], after[key]);
  } else if (isSeq(node) && Array.isArray(before) && Array.isArray(after) && before.length === node.items.length) {
    const keptNode = (item: unknown): unknown => node.items[before.findIndex((old) => isDeepStrictEqual(old, item))];
    node.items = after.map((item) => keptNode(item) ?? document.createNode(item));
    node.flow = after.length === 0;
  } else {
    document.setIn(path, typeof after === "object" ? document.createNode(after) : after);
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
