// Macros are not expanded. Their arguments, which the grammar leaves as tokens, are parsed again as the code they usually are.
import { type Ref, UNKNOWN } from "../facts.ts";
import { type Handler, type Handlers, type Lowering, perFile } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerItems } from "./modules.ts";
import { pathValue, segmentsOf } from "./paths.ts";

/** The scope of a file's macros, which `#[macro_use]` and `#[macro_export]` show to other files without a path. */
export const MACROS = 1;

const STANDARD = new Set(
  `assert assert_eq assert_ne cfg column compile_error concat dbg debug_assert debug_assert_eq debug_assert_ne env
  eprint eprintln file format format_args include include_bytes include_str line matches module_path option_env panic
  print println stringify thread_local todo try unimplemented unreachable vec write writeln`.split(/\s+/),
);
/** Their arguments are code that is not run here. */
const QUOTING = /^(?:cfg|stringify|(?:parse_)?quote(?:_spanned)?)$/;
const STARTS_ITEM =
  /^\s*(?:\/[/*]|#|(?:pub|fn|async|impl|mod|use|struct|enum|trait|type|const|static|unsafe|extern|macro_rules)\b)/;
/** Each level parses all that is inside it again. */
const DEEPEST_MACRO = 8;

const macrosOf = perFile(() => ({ open: 0 }));

/** The first node of `before + code + after`, when that is valid. `code` starts on `line`. */
function parseAs(before: string, code: string, after: string, line: number, out: Lowering): Syntax | undefined {
  const root = out.parse(`${before}${code}\n${after}`, line);
  return root.errorLine() === undefined ? root : undefined;
}

function parseExpression(before: string, code: string, after: string, line: number, out: Lowering): Syntax | undefined {
  return parseAs(`const _:_=${before}`, code, `${after};`, line, out)?.children[0]?.field("value");
}

const contentOf = (tree: Syntax): string => tree.text.slice(1, -1);

function lowerAsItems(tree: Syntax, out: Lowering): boolean {
  // `lazy_static!` says `static ref`.
  const code = contentOf(tree).replace(/\bstatic\s+ref\b/g, "static");
  const root = STARTS_ITEM.test(code) ? parseAs("", code, "", tree.line, out) : undefined;
  lowerItems(root, out);
  return root !== undefined;
}

/** A stretch of tokens that may be a path with calls, fields and indexes after it. */
function chainsIn(tree: Syntax): Syntax[][] {
  const chains: Syntax[][] = [];
  let previous: Syntax | undefined;
  for (const token of tree.tokens.slice(1, -1)) {
    const isLink = /^(?:\.|::|\?|!)+$/.test(token.kind) || (token.kind === "token_tree" && !token.text.startsWith("{"));
    const isOperand = (it: Syntax): boolean =>
      /^(?:identifier|self|super|crate|token_tree|await|default|\?|!)$|_literal$/.test(it.kind);
    const continues = previous && (/(?:\.|::)$/.test(previous.kind) || (isLink && isOperand(previous)));
    if (continues) chains.at(-1)?.push(token);
    else chains.push([token]);
    previous = token;
  }
  return chains;
}

/** In a macro with a syntax of its own, as `json!` and `cfg_if!` have, whatever looks like code is taken for it. */
function lowerPieces(tree: Syntax, out: Lowering): Ref {
  for (const chain of chainsIn(tree)) {
    const [first, last] = [chain[0], chain.at(-1)];
    const groups = chain.filter(({ kind }) => kind === "token_tree");
    if (!first || !last || !groups.length || first.text.startsWith("[cfg")) continue;
    const code = tree.source.text.slice(first.start, last.end);
    const expression = chain.length > 1 ? parseExpression("", code, "", first.line, out) : undefined;
    if (expression) out.visit(expression);
    else for (const group of groups) out.nested(group, () => lowerArguments("", group, out));
  }
  return UNKNOWN;
}

function parseArguments(name: string, tree: Syntax, out: Lowering): Syntax | undefined {
  const comma = name === "matches" ? tree.tokens.find(({ kind }) => kind === ",") : undefined;
  const code = contentOf(tree);
  if (comma) {
    const [value, pattern] = [tree.textBefore(comma).slice(1), code.slice(comma.end - tree.start - 1)];
    return parseExpression("match(", `${value}){${pattern.replace(/,\s*$/, "")}`, "=>()}", tree.line, out);
  }
  const asBlock = (): Syntax | undefined => parseExpression("{", code, "}", tree.line, out);
  const asList = (): Syntax | undefined => parseExpression("[", code, "]", tree.line, out);
  return tree.text.startsWith("{") ? (asBlock() ?? asList()) : (asList() ?? asBlock());
}

/** Statements in SQL are sought in the file's own strings, not in those that are parsed again. */
function lowerStrings(tree: Syntax, out: Lowering, depth = 0): Ref[] {
  return tree.children.flatMap((token) => {
    if (token.kind === "token_tree" && depth < DEEPEST_MACRO) lowerStrings(token, out, depth + 1);
    return token.kind.endsWith("string_literal") ? out.visit(token) : [];
  });
}

/** Yields the arguments as a slice, if they are a list. */
function lowerArguments(name: string, tree: Syntax, out: Lowering): Ref {
  const macros = macrosOf(out);
  const mayMatter = name === "vec" || /[({[;]/.test(contentOf(tree));
  if (!mayMatter || QUOTING.test(name) || macros.open >= DEEPEST_MACRO) return UNKNOWN;
  macros.open++;
  const isDone = lowerAsItems(tree, out);
  const parsed = isDone ? undefined : parseArguments(name, tree, out);
  const value = parsed ? out.visit(parsed) : isDone ? UNKNOWN : lowerPieces(tree, out);
  macros.open--;
  return value;
}

/** Macros have names of their own: `use log::info` may bring in a function, a macro, or both. */
function macroNamed(segments: string[], out: Lowering): Ref {
  const name = segments.at(-1) ?? "";
  const key = `${name}!`;
  if (segments.length > 1) {
    const byPath = pathValue([...segments.slice(0, -1), key], out);
    return out.first([byPath, out.lookup(key, MACROS)]);
  }
  const latest = out.scopeAt(MACROS).bindings.findLast((binding) => binding.name === key);
  if (latest?.value) return latest.value;
  const imported = out.scopeOf(key) === undefined ? UNKNOWN : out.lookup(key);
  if (STANDARD.has(name)) return out.first([imported, out.member(pathValue(["", "std"], out), key)]);
  return out.first([imported, out.lookup(key, MACROS), out.lookup(key)]);
}

const lowerInvocation: Handler = (node, out) => {
  const [path, tree] = [node.field("macro"), node.child("token_tree")];
  if (!path || !tree) return UNKNOWN;
  const segments = segmentsOf(path.text);
  const name = segments.at(-1) ?? "";
  const [format = UNKNOWN] = lowerStrings(tree, out);
  const items = lowerArguments(name, tree, out);
  out.call(macroNamed(segments, out), [], { name: `${name}!`, line: path.endLine });
  // Only the format is kept: a placeholder may name its value, so positions prove nothing.
  if (name === "format") return out.formatted("std.string.String", [format], /\{[^{}]*\}/);
  if (name === "write" || name === "writeln") return out.libraryType("std.result.Result");
  if (name === "try" || name === "dbg")
    return name === "try" ? out.member(out.item(items, 0), "@try") : out.item(items, 0);
  const list = out.expression(items);
  return name === "vec" ? out.collection("std.vec.Vec", list[0] === "collection" ? list[2] : []) : UNKNOWN;
};

export const MACRO_HANDLERS: Handlers = {
  macro_invocation: lowerInvocation,

  macro_definition(node, out) {
    const at = node.field("name");
    if (!at) return UNKNOWN;
    const open = out.define("function", node, { name: at.text, at, overload: "!" });
    out.sign(open, node, at.end);
    out.bind(MACROS, { name: `${at.text}!`, role: "function", value: open.ref });
    return UNKNOWN;
  },
};
