// JSON, TOML, XML and INI as one kind of tree that knows its lines.
import { parse as parseJson, type ValueNode } from "@humanwhocodes/momoa";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import type { NearbyFile } from "./manifest.ts";
import { lineFinder } from "./scan.ts";

/** A list's items have an empty key. An XML element's attributes are among its children. */
export interface Data {
  key: string;
  line: number;
  text?: string;
  /** In a script, the code of a value that is not a literal. */
  source?: string;
  children: Data[];
}

/** Everything at a path of keys joined by `/`, where `*` stands for any key or item. */
export function select(data: Data, path: string): Data[] {
  const step = (found: Data[], key: string): Data[] =>
    found.flatMap(({ children }) => children.filter((child) => key === "*" || child.key === key));
  return path.split("/").reduce(step, [data]);
}

export function textAt(data: Data, path: string): string | undefined {
  return select(data, path)[0]?.text;
}

export function textsByKey(items: Data[]): [string, string][] {
  return items.flatMap(({ key, text }) => (text === undefined ? [] : [[key, text]]));
}

/** For files that a manifest leans on. A malformed one reports itself, and must not fail its neighbours. */
export function wellFormed(files: NearbyFile[], read: (text: string) => Data): Data[] {
  return files.flatMap(({ text }) => {
    try {
      return [read(text)];
    } catch {
      return [];
    }
  });
}

export function readJson(text: string): Data {
  const convert = (node: ValueNode, key: string, line = node.loc.start.line): Data => {
    if (node.type === "Array") return { key, line, children: node.elements.map(({ value }) => convert(value, "")) };
    if (node.type !== "Object") return { key, line, children: [], text: "value" in node ? `${node.value}` : undefined };
    const children = node.members.map(({ name, value, loc }) =>
      convert(value, "value" in name ? name.value : name.name, loc.start.line),
    );
    return { key, line, children };
  };
  return convert(parseJson(text).body, "");
}

export function readToml(text: string): Data {
  const root: Data = { key: "", line: 1, children: [] };
  for (const node of parseTomlWithLine(text).body[0].body) {
    if (node.type === "TOMLKeyValue") addPair(root, node);
    else {
      const table = reach(root, node.resolvedKey, node.loc.start.line);
      for (const pair of node.body) addPair(table, pair);
    }
  }
  return root;
}

function parseTomlWithLine(text: string): AST.TOMLProgram {
  try {
    return parseTOML(text, { tomlVersion: "1.1" });
  } catch (error) {
    throw error instanceof ParseError ? new Error(`${error.message} (${error.lineNumber}:${error.column + 1})`) : error;
  }
}

/** The node below `from` at these keys, made where it is missing. */
function reach(from: Data, keys: (string | number)[], line: number): Data {
  return keys.reduce((parent: Data, key) => {
    const known = typeof key === "number" ? parent.children[key] : parent.children.find((child) => child.key === key);
    const child = known ?? { key: typeof key === "number" ? "" : key, line, children: [] };
    if (!known) parent.children.push(child);
    return child;
  }, from);
}

function addPair(table: Data, { key, value, loc }: AST.TOMLKeyValue): void {
  const keys = key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
  fill(reach(table, keys, loc.start.line), value);
}

function fill(data: Data, node: AST.TOMLContentNode): void {
  if (node.type === "TOMLValue") data.text = String(node.value);
  else if (node.type === "TOMLInlineTable") for (const pair of node.body) addPair(data, pair);
  else for (const [index, item] of node.elements.entries()) fill(reach(data, [index], item.loc.start.line), item);
}

/** The root element. */
export function readXml(text: string): Data {
  const lineAt = lineFinder(text);
  const convert = (element: XmlElement): Data => {
    const line = lineAt(element.start);
    const attributes = Object.entries(element.attributes).map(([key, text]) => ({ key, line, text, children: [] }));
    const elements = element.children.filter((child) => child instanceof XmlElement).map(convert);
    const own = elements.length > 0 ? undefined : element.text.trim();
    return { key: element.name, line, text: own, children: [...attributes, ...elements] };
  };
  const { root } = parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true });
  if (!root) throw new Error("There is no root element.");
  return convert(root);
}

/** Python's dialect. An option's children are the lines of its value. */
export function readIni(text: string): Data {
  const root: Data = { key: "", line: 1, children: [] };
  for (const [index, content] of text.split("\n").entries()) {
    if (/^\s*([#;]|$)/.test(content)) continue;
    const line = index + 1;
    const section = /^\[(.+)\]/.exec(content)?.[1];
    const [, key, value = content] = /^([^\s=:][^=:]*)[=:](.*)/.exec(content) ?? [];
    const options = root.children.at(-1)?.children;
    if (section) root.children.push({ key: section, line, children: [] });
    else if (!options || (!key && /^\S/.test(content))) throw new Error(`Expected a section or an option (${line}:1)`);
    else {
      if (key) options.push({ key: key.trim(), line, text: value.trim(), children: [] });
      if (value.trim()) options.at(-1)?.children.push({ key: "", line, text: value.trim(), children: [] });
    }
  }
  return root;
}
