import { type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { annotation, marksIn, typeVariablesIn } from "./annotations.ts";
import { lowerLambda } from "./definitions.ts";
import { assignTo, declareOuter, implicitCall, iterate } from "./targets.ts";

/** `List[int]`, `t.Union[A, B]`, `Request | None`: a capital and then small letters, or a built-in container. */
const LOOKS_LIKE_TYPE = /^(?:\w+\.)*(?:[A-Z][a-z]\w*|list|dict|set|tuple|type)\s*(?:\[(?!["'\d])|\|)/;
const CONSTANT = /^(?:[A-Z][A-Z\d_]*|__\w+__)$/;
const TEXT = /^(?:str|(?:Final|ClassVar)(?:\[str\])?)$/;
const LONGEST_NAME = 80;

function defineAlias(name: Syntax, meaning: Syntax, out: Lowering, marks?: Ref[]): void {
  const { definition, ref } = out.define("alias", name, { name: name.text });
  if (marks) definition.decorators = marks;
  definition.typeParameters = typeVariablesIn(meaning.text, out);
  definition.returns = annotation(meaning, out);
  out.declare(name.text, { value: ref });
}

/** A constant's text, or the call in `app: Flask = Flask()`, is of the declared type and tells more. */
function saysMoreThanType(target: Syntax, type: Syntax, source: Syntax): boolean {
  if (source.kind === "call") return source.children[0]?.text === type.text && !type.text.includes("[");
  return source.kind === "string" && (CONSTANT.test(target.text) || source.text[1] === "/") && TEXT.test(type.text);
}

/** The call after a field's type describes the field, as a decorator would. A map of maps may be configuration. */
function noteForFrameworks(target: Syntax, value: Ref, type: Ref, out: Lowering): void {
  const it = out.expression(value);
  if (it[0] === "call" && type && out.enclosing?.definition.kind === "class") {
    const field = out.declaration(out.home, target.text);
    if (field) field.decorators = [value];
  } else if (it[0] === "collection" && it[3] && out.expression(it[2][0] ?? UNKNOWN)[0] === "collection")
    out.site("setting", value, target.line, /\w+(?=\W*$)/.exec(target.text.slice(-LONGEST_NAME))?.[0]);
}

const assignment: Handler = (node, out) => {
  const [target, second, third] = node.children;
  const [typeNode, source] = second?.kind === "type" ? [second, third] : [undefined, second];
  if (source && target?.kind === "identifier" && !out.enclosing) {
    const isApplied = source.kind === "subscript" || source.kind === "binary_operator";
    if (typeNode ? typeNode.text.endsWith("TypeAlias") : isApplied && LOOKS_LIKE_TYPE.test(source.text)) {
      const marks = marksIn(source, out);
      if (!marks) out.visit(source);
      defineAlias(target, source, out, marks);
      return UNKNOWN;
    }
  }
  const isNamedLambda = source?.kind === "lambda" && target?.kind === "identifier";
  const type = annotation(typeNode, out);
  const value =
    !source || source.kind === "none"
      ? undefined
      : isNamedLambda
        ? lowerLambda(source, out, target)
        : out.visit(source);
  if (type && value) out.expect(value, () => type);
  const isExact = target && typeNode && source && value && saysMoreThanType(target, typeNode, source);
  assignTo(target, value, out, isExact ? value : type);
  if (target && value) noteForFrameworks(target, value, type, out);
  return value;
};

function conditional(node: Syntax, alternatives: Syntax[], out: Lowering): Ref {
  const [condition, body] = node.children;
  const [next, ...later] = alternatives;
  const otherwise = (): Ref =>
    next?.kind === "elif_clause" ? out.nested(next, () => conditional(next, later, out)) : out.visitChildren(next);
  return out.choose(out.visit(condition), () => out.visit(body), otherwise);
}

function handler(clause: Syntax, out: Lowering): void {
  const [caught, second] = clause.children.slice(0, -1);
  const [classes, target] = caught?.kind === "as_pattern" ? caught.children : [caught, second];
  const options = classes?.kind === "tuple" ? classes.children : [classes];
  assignTo(target, out.either(options.map((option) => out.type(out.visit(option)))), out);
  out.visit(clause.children.at(-1));
}

/** The names that a `case` pattern captures hide outer ones, and a class pattern narrows the subject. */
function capture(pattern: Syntax, subject: Ref, out: Lowering): void {
  const code = pattern.text.replace(/"[^"\n]*"|'[^'\n]*'/g, "");
  for (const [name] of code.matchAll(/(?<![\w.])(?!(?:as|None|True|False)\b)[A-Za-z_]\w*(?![\w.(=])/g))
    out.declare(name, { value: UNKNOWN });
  const [, dotted, alias] = /^([\w.]+)\([^|]*\)(?:\s+as\s+(\w+))?$/.exec(code) ?? [];
  if (!dotted) return;
  const [head = "", ...rest] = dotted.split(".");
  const type = out.type(out.members(out.lookup(head), rest));
  out.assume(out.typeTest(subject, type));
  if (alias) out.declare(alias, { value: type });
}

const outer: Handler = (node, out) => {
  declareOuter(
    node.children.map((name) => name.text),
    out,
  );
  return UNKNOWN;
};

export const STATEMENTS: Handlers = {
  assignment,
  global_statement: outer,
  nonlocal_statement: outer,
  pass_statement: () => UNKNOWN,
  if_statement: (node, out) => conditional(node, node.children.slice(2), out),

  expression_statement(node, out) {
    const isDocstring = /^"""(?:(?!""")[\s\S])*"""$/.test(node.text.slice(0, 2000));
    return isDocstring ? UNKNOWN : out.visitChildren(node);
  },

  type_alias_statement(node, out) {
    const [name, meaning] = node.children;
    const bare = name?.children[0];
    if (bare && meaning) defineAlias(bare.children[0] ?? bare, meaning, out, marksIn(meaning, out));
    return UNKNOWN;
  },

  for_statement(node, out) {
    const [target, source, ...blocks] = node.children;
    out.maybe(() => {
      iterate(target, source, out);
      out.visit(blocks[0]);
    });
    return out.visit(blocks[1]);
  },

  while_statement(node, out) {
    const [condition, body, otherwise] = node.children;
    out.choose(out.visit(condition), () => out.visit(body));
    return out.visit(otherwise);
  },

  try_statement(node, out) {
    const [body, ...clauses] = node.children;
    const handlers = clauses
      .filter(({ kind }) => kind.startsWith("except"))
      .map((clause) => () => handler(clause, out));
    const succeed = (): void => {
      out.visit(body);
      out.visit(node.child("else_clause"));
    };
    out.branch(succeed, ...handlers);
    return out.visit(node.child("finally_clause"));
  },

  with_statement(node, out) {
    const [clause, body] = node.children;
    const isAsync = node.text.startsWith("async");
    for (const item of clause?.children ?? []) {
      const [only] = item.children;
      const [source, target] = only?.kind === "as_pattern" ? only.children : [only];
      const manager = out.visit(source);
      const entered = implicitCall(manager, isAsync ? "__aenter__" : "__enter__", item, out);
      implicitCall(manager, isAsync ? "__aexit__" : "__exit__", item, out);
      assignTo(target, isAsync ? out.awaited(entered) : entered, out);
    }
    return out.visit(body);
  },

  match_statement(node, out) {
    const [subject = UNKNOWN] = node.children.slice(0, -1).map((part) => out.visit(part));
    for (const clause of node.children.at(-1)?.children ?? []) {
      out.maybe(() => {
        for (const part of clause.children) {
          if (part.kind === "case_pattern") capture(part, subject, out);
          else out.visit(part);
        }
      });
    }
    return UNKNOWN;
  },

  assert_statement(node, out) {
    const [condition, message] = node.children;
    const holds = out.visit(condition);
    out.visit(message);
    out.assume(holds);
    return UNKNOWN;
  },

  return_statement(node, out) {
    out.leave(node, out.visit(node.children[0]));
    return UNKNOWN;
  },

  raise_statement(node, out) {
    const [raised] = node.children.map((part) => out.visit(part));
    // Raising a class makes an instance of it.
    if (raised && node.children[0]?.kind !== "call")
      out.site("implicit", out.result(raised, [], undefined, "new"), node.line);
    out.exit();
    return UNKNOWN;
  },

  continue_statement(_, out) {
    out.exit();
    return UNKNOWN;
  },
};
