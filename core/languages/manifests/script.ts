// Manifests that are programs are read as syntax, never run.
import type { SgNode } from "@ast-grep/napi";
import { groupBy } from "../../support/collections.ts";
import { parseSource } from "../parse.ts";
import type { Data } from "./data.ts";

export const COMPUTED = "Some dependencies are computed when the file runs, and are not listed.";

/** A call as data: its key is the callee's last name, its children are the arguments, keyed by their labels. */
export interface Call extends Data {
  /** The calls whose blocks or arguments hold this one, nearest first. */
  within: Call[];
}

interface ScriptSyntax {
  call: string;
  /** Such as `+=`. */
  update: string;
  string: RegExp;
  /** Labelled arguments and dictionary entries. */
  pair: RegExp;
  list: RegExp;
}

const SYNTAX = {
  py: {
    update: "augmented_assignment",
    call: "call",
    string: /^string$/,
    pair: /^(keyword_argument|pair)$/,
    list: /^(list|tuple|expression_list|dictionary)$/,
  },
  rb: {
    update: "operator_assignment",
    call: "call",
    string: /^(string|bare_string|simple_symbol)$/,
    pair: /^pair$/,
    list: /array$|^hash$/,
  },
  swift: {
    update: "assignment",
    call: "call_expression",
    string: /^line_string_literal$/,
    pair: /^value_argument$/,
    list: /^array_literal$/,
  },
} satisfies Record<string, ScriptSyntax>;

export interface Script {
  calls: Call[];
  /** Each assignment, keyed by the last name on its left. */
  assignments: Data[];
  problem?: string;
}

export function readScript(extension: keyof typeof SYNTAX, text: string): Script {
  const syntax: ScriptSyntax = SYNTAX[extension];
  const root = parseSource(`manifest.${extension}`, text);
  const assigned = root.findAll({ rule: { kind: "assignment" } });
  // A variable that is set more than once has no one value.
  const settings = groupBy([...assigned, ...root.findAll({ rule: { kind: syntax.update } })], (node) =>
    node.field("left")?.text(),
  );
  const variables = new Map(
    [...settings].map(([name, [first, second]]) => [name, second ? null : (first?.field("right") ?? null)]),
  );
  const convert = (node: SgNode, depth = 0): Data => toData(node, syntax, variables, depth);

  const byId = new Map<number, Call>();
  for (const node of root.findAll({ rule: { kind: syntax.call } })) {
    const list = node.field("arguments") ?? node.namedChildren().at(-1)?.child(0);
    const callee = node.field("method") ?? node.child(0);
    const within = node.ancestors().flatMap((ancestor) => byId.get(ancestor.id()) ?? []);
    const children = list ? parts(list).map((argument) => convert(argument)) : [];
    byId.set(node.id(), { key: lastName(callee), line: lineOf(node), children, within });
  }
  const assignments = assigned.flatMap((node) => {
    const value = node.field("right");
    return value ? [{ ...convert(value), key: lastName(node.field("left")) }] : [];
  });
  const error = root.find({ rule: { kind: "ERROR" } });
  return {
    calls: [...byId.values()],
    assignments,
    problem: error ? `Syntax error at line ${lineOf(error)}.` : undefined,
  };
}

/** Bounds variables that are defined by one another. */
const MAX_DEPTH = 6;

/** A value that is computed has neither text nor children; a literal list has empty text. */
function toData(node: SgNode, syntax: ScriptSyntax, variables: Map<unknown, SgNode | null>, depth: number): Data {
  const inner = (child: SgNode): Data => toData(child, syntax, variables, depth + 1);
  const kind = String(node.kind());
  const data: Data = { key: "", line: lineOf(node), children: [] };
  if (depth > MAX_DEPTH) return data;
  if (syntax.string.test(kind)) return /[#\\][{(]|^f["']/.test(node.text()) ? data : { ...data, text: unquote(node) };
  if (syntax.list.test(kind)) return { ...data, text: "", children: parts(node).map(inner) };
  const [first, second] = parts(node);
  if (syntax.pair.test(kind) && first) return second ? { ...inner(second), key: unquote(first) } : inner(first);
  if (kind === "binary_operator" && first && second) {
    return {
      ...data,
      children: [first, second].map(inner).flatMap((side) => (isComputed(side) ? side : side.children)),
    };
  }
  if (first && node.field("method")?.text() === "freeze") return inner(first);
  const value = variables.get(node.text());
  return value ? inner(value) : { ...data, source: node.text() };
}

export function isComputed({ text, children }: Data): boolean {
  return text === undefined && children.length === 0;
}

const parts = (node: SgNode): SgNode[] => node.namedChildren().filter((child) => !child.is("comment"));
const lineOf = (node: SgNode): number => node.range().start.line + 1;
const lastName = (node: SgNode | null): string => /\w*$/.exec(node?.text() ?? "")?.[0] ?? "";
const unquote = (node: SgNode): string =>
  node.text().replace(/^(?:[ru]?["']+|:|%q.)([\s\S]*?)(?:["']+|(?<=^%q.*).)?$/, "$1");
