// Statements. In Ruby each is an expression too, whose value is that of the last thing that it evaluates.
import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { assignLocal, assignTo } from "./assignments.ts";
import { looksLikeClass } from "./constants.ts";
import { frameOf } from "./context.ts";

const SEQUENCES = ["body_statement", "begin", "block_body", "parenthesized_statements", "then", "else"];
const CLAUSES = new Set(["rescue", "else", "ensure"]);
const PATTERNS = /_pattern$|splat_parameter$/;

function lastOf(statements: Syntax[], out: Lowering): Ref {
  let last = UNKNOWN;
  for (const statement of statements) {
    const value = out.visit(statement);
    if (statement.kind !== "heredoc_body") last = value;
  }
  return last;
}

/** Exactly one of them runs. */
function oneOf(alternatives: (() => Ref)[], out: Lowering): Ref {
  const values: Ref[] = [];
  out.branch(...alternatives.map((run) => () => values.push(run())));
  return out.either(values);
}

function lowerRescue(clause: Syntax, out: Lowering): Ref {
  const classes = clause.field("exceptions")?.children.map((it) => out.instance(out.visit(it)));
  const caught = classes ? out.either(classes) : UNKNOWN;
  assignTo(clause.field("variable")?.children[0], caught, out);
  return out.visit(clause.field("body"));
}

const sequence: Handler = (node, out) => {
  const statements = node.children.filter(({ kind }) => !CLAUSES.has(kind));
  if (statements.length === node.children.length) return lastOf(statements, out);
  const succeed = (): Ref => lastOf([...statements, ...node.childrenOf("else")], out);
  const value = oneOf([succeed, ...node.childrenOf("rescue").map((clause) => () => lowerRescue(clause, out))], out);
  out.visit(node.child("ensure"));
  return value;
};

const conditional =
  (holds: boolean, body: string): Handler =>
  (node, out) => {
    const test = out.visit(node.field("condition"));
    return out.choose(
      holds ? test : out.not(test),
      () => out.visit(node.field(body)),
      () => out.visit(node.field("alternative")),
    );
  };

/** What a pattern matches, if it looks like a class. */
function classMatchedBy(pattern: Syntax | undefined, out: Lowering): Ref {
  const value = out.visit(pattern);
  return looksLikeClass(pattern) ? out.instance(value) : UNKNOWN;
}

/** The names in a pattern are variables. Returns the type of what it matches. */
function capture(pattern: Syntax | undefined, out: Lowering): Ref {
  if (!pattern) return UNKNOWN;
  return out.nested(pattern, () => {
    const [first, second] = pattern.children;
    if (pattern.kind === "identifier") assignLocal(pattern.text, UNKNOWN, out);
    else if (pattern.kind === "as_pattern" && second) assignLocal(second.text, capture(first, out), out);
    else if (pattern.kind === "keyword_pattern" && first && !second) assignLocal(first.text, UNKNOWN, out);
    else if (!PATTERNS.test(pattern.kind) || pattern.kind === "variable_reference_pattern")
      return classMatchedBy(pattern, out);
    else for (const part of pattern.children) capture(part, out);
    return UNKNOWN;
  });
}

function lowerArm(arm: Syntax, subject: Ref, hasSubject: boolean, out: Lowering): Ref {
  if (arm.kind === "else") return out.visit(arm);
  const patterns = arm.fields("pattern").map((it) => (arm.kind === "when" ? it.children[0] : it));
  if (!hasSubject) out.assume(out.either(patterns.map((test) => out.visit(test))));
  else {
    const types = patterns.map((it) => (arm.kind === "when" ? classMatchedBy(it, out) : capture(it, out)));
    out.assume(out.typeTest(subject, out.either(types)));
  }
  out.visit(arm.field("guard"));
  return out.visit(arm.field("body"));
}

const caseOf: Handler = (node, out) => {
  const written = node.field("value");
  const subject = out.visit(written);
  const arms = node.children.filter(({ kind }) => kind === "when" || kind === "in_clause" || kind === "else");
  const alternatives = arms.map((arm) => () => lowerArm(arm, subject, written !== undefined, out));
  return oneOf(node.child("else") ? alternatives : [...alternatives, () => UNKNOWN], out);
};

const match: Handler = (node, out) => {
  const subject = out.visit(node.field("value"));
  return out.typeTest(subject, capture(node.field("pattern"), out));
};

/** `return a, b` returns an array. */
function givenTo(jump: Syntax, out: Lowering): Ref {
  const values = jump.children[0]?.children.map((it) => out.visit(it)) ?? [];
  return values.length > 1 ? out.collection("Array", values) : (values[0] ?? UNKNOWN);
}

const loop =
  (holds: boolean): Handler =>
  (node, out) => {
    conditional(holds, "body")(node, out);
    return UNKNOWN;
  };

export const CONTROL: Handlers = {
  ...Object.fromEntries(SEQUENCES.map((kind) => [kind, sequence])),
  if: conditional(true, "consequence"),
  elsif: conditional(true, "consequence"),
  conditional: conditional(true, "consequence"),
  unless: conditional(false, "consequence"),
  if_modifier: conditional(true, "body"),
  unless_modifier: conditional(false, "body"),
  while: loop(true),
  while_modifier: loop(true),
  until: loop(false),
  until_modifier: loop(false),
  case: caseOf,
  case_match: caseOf,
  match_pattern: match,
  test_pattern: match,
  rescue_modifier: (node, out) =>
    oneOf(
      node.children.map((part) => () => out.visit(part)),
      out,
    ),

  for(node, out) {
    const item = out.member(out.visit(node.field("value")?.children[0]), EACH);
    out.maybe(() => {
      assignTo(node.field("pattern"), item, out);
      out.visit(node.field("body"));
    });
    return UNKNOWN;
  },

  /** From a block too, it leaves the method. */
  return(node, out) {
    const value = givenTo(node, out);
    (frameOf(out).method ?? out.enclosing)?.results.push(value);
    out.handOn("returned", node, value);
    out.exit();
    return UNKNOWN;
  },

  next(node, out) {
    givenTo(node, out);
    out.exit();
    return UNKNOWN;
  },
};
