// Statements and branches. All of them are expressions, and conditions make smart casts.
import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lastValue } from "./arguments.ts";
import { operatorCall } from "./calls.ts";
import { labelled } from "./functions.ts";
import { declareVariable, readName, startScope, typeTest, withNarrowedThis } from "./names.ts";
import { lowerLocal } from "./properties.ts";
import { declaredType, nameOf } from "./types.ts";

const isBody = ({ kind }: Syntax): boolean => kind === "control_structure_body";

const loop: Handler = (node, out) => {
  out.maybe(() => out.block(() => out.visitChildren(node)));
  return UNKNOWN;
};

function lowerSubject(node: Syntax | undefined, out: Lowering): Ref {
  const variable = node?.child("variable_declaration");
  const value = out.visit(node?.children.at(-1));
  const name = variable?.child("simple_identifier");
  if (!variable || !name) return value;
  startScope(out);
  declareVariable(variable, value, out);
  return readName(name, out);
}

function lowerCondition({ children: [test] }: Syntax, subject: Ref, out: Lowering): Ref {
  if (test?.kind !== "type_test") return out.visit(test);
  const holds = typeTest(subject, declaredType(test, out), out);
  return test.text.startsWith("!") ? out.not(holds) : holds;
}

const when: Handler = (node, out) =>
  out.block(() => {
    const subject = lowerSubject(node.child("when_subject"), out);
    const values: Ref[] = [];
    const arms = node.childrenOf("when_entry").map((entry) => (): void => {
      const [only, other] = entry.childrenOf("when_condition").map((it) => lowerCondition(it, subject, out));
      if (only && other === undefined) out.assume(only);
      values.push(withNarrowedThis(() => out.visit(entry.children.find(isBody)), out));
    });
    out.branch(...arms, () => {});
    return out.either(values);
  });

function elementOf(iterable: Ref, line: number, out: Lowering): Ref {
  const iterator = operatorCall("iterator", iterable, [], line, out);
  return out.first([out.known(iterable, EACH), iterator && out.result(out.select("next", iterator))]);
}

function lowerFor(node: Syntax, body: Syntax | undefined, out: Lowering): Ref {
  const [variable, source] = node.children.filter(({ kind }) => kind !== "annotation");
  const element = elementOf(out.visit(source), node.line, out);
  const run = (): void => {
    if (variable) declareVariable(variable, element, out);
    out.visit(body);
  };
  out.maybe(() => out.block(run));
  return UNKNOWN;
}

/** Yields the last. The grammar may end a `for` before a body that has no braces. */
const statements: Handler = ({ children }, out) => {
  let value = UNKNOWN;
  for (let at = 0; at < children.length; at++) {
    const statement = children[at];
    const isCutShort = statement?.kind === "for_statement" && !statement.children.some(isBody);
    value = isCutShort ? lowerFor(statement, children[++at], out) : out.visit(statement);
  }
  return value;
};

export const CONTROL: Handlers = {
  property_declaration: lowerLocal,
  when_expression: when,
  while_statement: loop,
  do_while_statement: loop,
  control_structure_body: lastValue,
  statements,
  for_statement: (node, out) => lowerFor(node, node.children.find(isBody), out),

  if_expression(node, out) {
    const [condition, ...bodies] = node.children;
    const arm = (body: Syntax | undefined) => (): Ref => withNarrowedThis(() => out.visit(body), out);
    return out.choose(out.visit(condition), arm(bodies[0]), arm(bodies[1]));
  },

  try_expression(node, out) {
    const values: Ref[] = [];
    const attempt = (part: Syntax) => (): void => {
      const caught = part.child("simple_identifier");
      out.block(() => {
        if (caught) out.bind(out.home, { name: nameOf(caught), type: declaredType(part, out) });
        values.push(out.visit(part.child("statements")));
      });
    };
    out.branch(...[node, ...node.childrenOf("catch_block")].map(attempt));
    out.block(() => out.visit(node.child("finally_block")));
    return out.either(values);
  },

  jump_expression(node, out) {
    const label = node.child("label")?.text;
    const value = out.visit(node.children.find(({ kind }) => kind !== "label"));
    if (node.text.startsWith("return")) {
      let target = label ? labelled(label, out) : out.enclosing;
      while (!label && target && !target.definition.name) target = target.outer;
      target?.results.push(value);
      out.expect(value, () => target?.definition.returns ?? UNKNOWN);
    }
    out.exit();
    return UNKNOWN;
  },
};
