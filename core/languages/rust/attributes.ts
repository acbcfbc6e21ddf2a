// Attributes stand before their item as its siblings.
import type { Ref } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { pathValue, segmentsOf } from "./paths.ts";

const attributesByItem = new WeakMap<Syntax, Syntax[]>();

/** The nodes of a list without its attributes, each of which is remembered for the node that it belongs to. */
export function withoutAttributes(nodes: Syntax[]): Syntax[] {
  let waiting: Syntax[] = [];
  return nodes.filter((node) => {
    if (node.kind === "attribute_item") waiting.push(...node.children);
    else if (waiting.length) {
      attributesByItem.set(node, waiting);
      waiting = [];
    }
    return !node.kind.endsWith("attribute_item");
  });
}

/** The first group of the pattern, in the first attribute that it matches. */
export function attributeMatching(item: Syntax, pattern: RegExp): string | undefined {
  return attributesByItem
    .get(item)
    ?.map(({ text }) => pattern.exec(text)?.[1])
    .find(Boolean);
}

const OTHER_BUILD =
  /^cfg\s*\(\s*(?:all\s*\(\s*)?(windows|test|not\s*\(\s*(?:unix|feature|any\s*\(\s*unix|target_os\s*=\s*"linux")|target_(?:os|family|arch)\s*=\s*"(?!linux|unix|x86_64))/;

/** Whether a `cfg` plainly leaves the item out of the usual build: Linux, with all features, not under test. */
export const isForAnotherBuild = (item: Syntax): boolean => attributeMatching(item, OTHER_BUILD) !== undefined;

const ARGUMENT = /(?:(\w+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|([\w:.]+))/g;

/** Each as a call that is never made. Its arguments are the strings and names in it, as text. */
export function decoratorsOf(item: Syntax, out: Lowering): Ref[] | undefined {
  return attributesByItem.get(item)?.map((attribute) => {
    const [path, rest] = attribute.children;
    const target = pathValue(segmentsOf(path?.text ?? ""), out);
    if (!rest) return target;
    const found = [...rest.text.matchAll(ARGUMENT)];
    const args = found.map(([, , text, word]) => out.literal(text === undefined ? "" : "str", text ?? word));
    return out.result(target, args, { names: found.map(([, key = ""]) => key) });
  });
}
