// C and C++ share one extractor and one family, since they share headers and call each other.
import { UNKNOWN } from "../facts.ts";
import type { Language, LinkRules } from "../language.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { CALLS } from "./calls.ts";
import { DECLARATIONS } from "./declarations.ts";
import { lowerDirectives, markArms } from "./directives.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { isForWindows, isHeader, isStandardHeader, resolveInclude } from "./includes.ts";
import { lowerInvocations } from "./invocations.ts";
import { CONVERSIONS, LIBRARY, NUMBERS, POINTER, PROMOTIONS } from "./library.ts";
import { readConditionals } from "./prepare/conditionals.ts";
import { prepare } from "./prepare/prepare.ts";
import { tokenize } from "./prepare/tokens.ts";
import { dropIdleStores, functionNamed } from "./stores.ts";
import { lowerRangeLoop } from "./variables.ts";

const scoped: Handler = (node, out) => out.block(() => out.visitChildren(node));

const STATEMENTS: Handlers = {
  compound_statement: scoped,
  for_statement: scoped,
  if_statement: scoped,
  while_statement: scoped,
  switch_statement: scoped,
  for_range_loop: (node, out) => out.block(() => lowerRangeLoop(node, out)),
  catch_clause: scoped,

  return_statement(node, out) {
    const [value] = node.children;
    out.nearest("function", "method")?.results.push(out.visit(value));
    if (value) out.handOn("returned", value, functionNamed(value, out));
    return UNKNOWN;
  },
};

const HANDLERS = { ...DECLARATIONS, ...STATEMENTS, ...EXPRESSIONS, ...CALLS };

const rules: LinkRules = {
  family: "native",
  library: LIBRARY,
  prelude: [""],
  spaces: "types",
  openTypes: true,
  resolveModule: resolveInclude,
  inclusion: { isHeader, isForWindows, isListed: isStandardHeader, entry: "main" },
  constructs: (name) =>
    /^std\.\w*(?:stream|_error|_argument|_range|_guard|_lock|thread|allocator|hash|regex)$/.test(name),
  overloads: {
    conversions: CONVERSIONS,
    primitives: NUMBERS,
    final: [],
    ranked: { pointer: POINTER, anything: "void", truth: "bool", promotions: PROMOTIONS, plainLanguage: "c" },
  },
};

function extract(root: Syntax, out: Lowering): void {
  out.share(0, "");
  const { tokens, arms } = readConditionals(tokenize(root.source.text));
  lowerDirectives(root, tokens, out);
  out.walk(root, HANDLERS);
  lowerInvocations(root, tokens, out);
  markArms(root, arms, out);
  dropIdleStores(out);
}

export const c: Language = { name: "c", grammars: ["c"], rules, prepare, extract };
export const cpp: Language = { name: "cpp", grammars: ["cpp"], rules, prepare, extract };
