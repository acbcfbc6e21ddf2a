// Functions without a type: K&R's `main(argc, argv) { … }`, and those that a macro heads, as `TEST(Suite, Name) { … }`.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { bindFunction } from "./functions.ts";
import { isCpp } from "./names.ts";
import { isIdentifier, looksLikeMacro, tokenize } from "./prepare/tokens.ts";

/** The body of such a test is a method of a class derived from its first argument. */
const FIXTURE_TEST = /^(?:TYPED_TEST\w*|TEST_[FP]|\w*FIXTURE\w*|TEST_CASE_METHOD)$/;

function lowerTypeless(at: Syntax, body: Syntax, out: Lowering): void {
  const list = tokenize(at.textUntil(body)).map(({ text }) => text);
  const words = list.slice(1, list.indexOf(")")).filter((text) => isIdentifier(text) || text.startsWith('"'));
  const isMacro = looksLikeMacro(at.text) || (isCpp(out) && words.length > 0);
  const names = isMacro ? words.slice(0, 2).map((word) => word.replaceAll('"', "")) : [];
  const open = out.define("function", body, { name: names.pop() || at.text, qualifier: names[0], at });
  out.sign(open, at, body.start);
  const lineBefore = at.source.text.slice(Math.max(0, at.start - 20), at.start);
  if (!isMacro) bindFunction(open, /\bstatic\s+$/.test(lineBefore), out);
  if (words[0] && FIXTURE_TEST.test(at.text)) open.self = out.type(out.lookup(words[0]));
  out.inside(open, () => {
    if (open.self) out.open(open.self);
    if (!isMacro) for (const name of words) out.bind(out.scope, { name });
    out.visit(body);
  });
}

/** The declarations of a file or namespace. `prepare` has turned each such function into `name; { … }`. */
export function lowerDeclarations(list: Syntax | undefined, out: Lowering): Ref {
  list?.children.forEach((node, index, all) => {
    const before = node.kind === "compound_statement" ? all[index - 1] : undefined;
    const name = before?.kind === "expression_statement" ? before.child("identifier") : undefined;
    if (name) lowerTypeless(name, node, out);
    else out.visit(node);
  });
  return UNKNOWN;
}
