// Turns a function's syntax into steps, guided by its language's table.
import type { SgNode } from "@ast-grep/napi";
import { type Condition, negate, tested } from "./conditions.ts";
import { foldDirectives } from "./directives.ts";
import { bodyOf, callOf, endsInValue, isInline } from "./functions.ts";
import { type Found, type ParsedFile, quote, type Span, spanOf, textOf, withoutParentheses } from "./parsed.ts";
import { readExit } from "./read-exit.ts";
import { after, before, kindOf, named, type Selector } from "./select.ts";
import type { Branch, Case, Exit, Handler, Loop, Step, Switch, Try } from "./steps.ts";
import type { BranchParts, LoopParts, SwitchParts, Syntax, TryParts } from "./syntax.ts";

const CASE_SEPARATORS = [":", "->", "=>"];
const DEFAULT_LABEL = /^(|_|else|(@unknown |null, )?default)$/;
const LABEL_REACH = 80;
const ENDLESS = /^('\w+: ?)?(loop|for|while ?\(? ?(true|True|TRUE|1) ?\)?|for\b[^;]*; ?;.*)$/;
const OPERATORS = new Map<string, Branch["form"]>([
  ["&&", "and"],
  ["and", "and"],
  ["||", "or"],
  ["or", "or"],
  ["??", "default"],
  ["?:", "default"],
]);

/** The construct being lowered. `gives` is set when its value is the function's, and says how that is returned. */
interface Place {
  file: ParsedFile;
  found: Found;
  gives?: "return" | "implicit";
}

/** The kinds of node that lowering needs to have been found. */
export function constructKinds(syntax: Syntax): string[] {
  const { functions, branches, switches, loops, tries = {}, labels = [], clauses = [], operators, exits } = syntax;
  const tables = [functions, branches, switches, loops, tries].flatMap(Object.keys);
  return [
    ...tables,
    ...labels,
    ...clauses,
    ...(syntax.directives ?? []),
    ...operators,
    ...exits.map(({ kind }) => kind),
  ];
}

export function lowerFunction(file: ParsedFile, found: Found): Step[] {
  return lowerBody({ file, found, gives: endsInValue(file, found) ? "implicit" : undefined }, bodyOf(file, found));
}

function lowerSpan({ file, found }: Place, { start, end }: Span): Step[] {
  const inside = found.children.filter((child) => child.start >= start && child.end <= end);
  return foldDirectives(
    inside.flatMap((child): (Step | string)[] =>
      file.syntax.directives?.includes(child.kind)
        ? [file.code.slice(child.start, child.end)]
        : lower({ file, found: child }),
    ),
  );
}

const lowerNodes = (place: Place, nodes: SgNode[]): Step[] => lowerSpan(place, spanOf(nodes));

/** Like `lowerNodes`, but the last expression is returned if the place gives the function's value. */
function lowerBody(place: Place, nodes: SgNode[]): Step[] {
  const last = place.gives && nodes.findLast((node) => node.isNamed() || /^\w/.test(node.text()));
  if (!last) return lowerNodes(place, nodes);
  return [...lowerSpan(place, { start: spanOf(nodes).start, end: spanOf([last]).start }), ...lowerValue(place, last)];
}

function lowerValue(place: Place, node: SgNode): Step[] {
  const { file, gives = "implicit" } = place;
  const { wrappers, statements, branches, switches, tries, loops } = file.syntax;
  const [kind, span] = [kindOf(node), spanOf([node])];
  const code = file.code.slice(span.start, span.end);
  const found = place.found.children.find(
    (each) => each.start === span.start && each.end === span.end && each.kind === kind,
  );
  // Java ends the arms of a switch expression with a semicolon, and they still have a value.
  if (statements?.includes(kind) || (gives === "implicit" && code.endsWith(";"))) return lowerSpan(place, span);
  if (found && (branches[kind] || switches[kind] || tries?.[kind] || loops[kind])) return lower({ file, found, gives });
  if (wrappers.includes(kind)) return lowerBody(place, valueParts(node));
  return [
    ...lowerSpan(place, span),
    { step: "exit", kind: gives, line: node.range().start.line + 1, value: quote(code), isExpression: true },
  ];
}

/** Some grammars leave literals such as `nil` unnamed. */
function valueParts(node: SgNode): SgNode[] {
  const parts = named(node);
  const literal = node.children().findLast((each) => /^(nil|null)$/.test(kindOf(each)));
  return literal && spanOf([literal]).start >= spanOf(parts).end ? [...parts, literal] : parts;
}

function lower(place: Place): Step[] {
  const { file, found } = place;
  const { functions, branches, switches, loops, tries, labels, clauses, operators } = file.syntax;
  const { kind, node } = found;
  if (functions[kind]) return isInline(file, found) ? lowerBlock(place) : [];
  if (branches[kind]) return [lowerBranch(place, node, branches[kind])];
  if (switches[kind]) return [lowerSwitch(place, switches[kind])];
  if (loops[kind]) return [lowerLoop(place, loops[kind])];
  if (tries?.[kind]) return [lowerTry(place, tries[kind])];
  if (operators.includes(kind)) return lowerOperator(place);
  if (labels?.includes(kind))
    return [{ step: "label", label: node.child(0)?.text() ?? "", body: lowerSpan(place, found) }];
  if (clauses?.includes(kind)) return [{ step: "clause" }, ...lowerSpan(place, found)];
  const exit = readExit(file, found);
  return exit ? lowerExit(place, exit) : lowerSpan(place, found);
}

/** `return a ? b : c` is two paths. */
function lowerExit(place: Place, exit: Exit): Step[] {
  const { branches, switches, tries } = place.file.syntax;
  const [only, ...others] = place.found.children;
  const chooses = only && others.length === 0 && (branches[only.kind] || switches[only.kind] || tries?.[only.kind]);
  if (exit.kind === "return" && chooses) {
    const operand = place.file.code.slice(place.found.start, place.found.end).replace(/^\w+|;\s*$/g, "");
    const isWhole = withoutParentheses(operand) === place.file.code.slice(only.start, only.end).trim();
    if (isWhole) return lower({ file: place.file, found: only, gives: "return" });
  }
  return [...lowerSpan(place, place.found), exit];
}

/** `siblings` are the clauses that follow an `elif` in grammars that do not nest them. */
function lowerBranch(outer: Place, node: SgNode, parts: BranchParts, siblings: SgNode[] = []): Branch {
  const otherwise = siblings.length > 0 ? siblings : (parts.otherwise?.(node) ?? []);
  const place = otherwise.length > 0 || parts.alwaysValued ? outer : { ...outer, gives: undefined };
  const test = parts.condition(node);
  const written = textOf(place.file, test);
  const condition = tested(parts.form === "directive" ? `#${node.child(0)?.text().slice(1)} ${written}` : written);
  return {
    step: "branch",
    form: parts.form ?? "if",
    test: parts.form === "directive" ? [] : lowerNodes(place, test),
    condition: parts.negated ? negate(condition) : condition,
    body: lowerBody(place, parts.body(node)),
    otherwise: lowerElse(place, otherwise),
  };
}

function lowerElse(place: Place, nodes: SgNode[]): Step[] | undefined {
  const [first, ...later] = nodes;
  if (!first) return undefined;
  const clause = place.file.syntax.elseIfs?.[kindOf(first)];
  const steps = clause ? [lowerBranch(place, first, clause, later)] : lowerBody(place, nodes);
  const [only] = steps;
  const isChained =
    only?.step === "branch" && only.form === "if" && (clause || /^(else +)?if\b/.test(textOf(place.file, nodes)));
  return isChained ? steps.with(0, { ...only, form: "else-if" }) : steps;
}

function lowerOperator(place: Place): Step[] {
  const { file, found } = place;
  const operator = found.node.children().find((each) => OPERATORS.has(kindOf(each)));
  const form = operator && OPERATORS.get(kindOf(operator));
  if (!form) return lowerSpan(place, found);
  const { start, end } = spanOf([operator]);
  const left = file.code.slice(found.start, start);
  const absent: Condition = { holds: `${quote(left)} is null`, fails: `${quote(left)} is not null` };
  const condition = form === "default" ? absent : form === "and" ? tested(left) : negate(tested(left));
  const test = lowerSpan(place, { start: found.start, end: start });
  return [{ step: "branch", form, test, condition, body: lowerSpan(place, { start: end, end: found.end }) }];
}

function lowerSwitch(place: Place, parts: SwitchParts): Switch {
  const subject = parts.subject(place.found.node);
  return {
    step: "switch",
    subject: quote(withoutParentheses(textOf(place.file, subject))),
    test: lowerNodes(place, subject),
    cases: parts.cases(place.found.node).map((node) => lowerCase(place, node, parts)),
    label: labelOf(place),
    gives: place.gives,
    breakable: parts.breakable ?? false,
    exhaustive: parts.exhaustive ?? place.gives === "return",
  };
}

function lowerCase(place: Place, node: SgNode, parts: SwitchParts): Case {
  const head = (parts.label ?? before(...CASE_SEPARATORS))(node);
  const body = (parts.body ?? after(...CASE_SEPARATORS))(node);
  const label = quote(textOf(place.file, head).replace(/^(case|when|in)\b/, ""));
  const runsOn = Boolean(parts.fallsThrough) && head.at(-1)?.next()?.text() === ":";
  return {
    label: DEFAULT_LABEL.test(label) || parts.catchAll?.test(label) ? undefined : label,
    test: lowerNodes(place, head),
    body: runsOn ? lowerNodes(place, body) : lowerBody(place, body),
    fallsThrough: runsOn || /\bfallthrough\s*$/.test(textOf(place.file, body)),
  };
}

function lowerLoop(place: Place, parts: LoopParts): Loop {
  const { file, found } = place;
  const nodes = parts.body(found.node);
  const body = nodes.length > 0 ? spanOf(nodes) : { start: found.end, end: found.end };
  const isBodyFirst = /^(do|repeat)\b/.test(file.code.slice(found.start, body.start));
  const head =
    isBodyFirst || body.start === found.start
      ? { start: body.end, end: found.end }
      : { start: found.start, end: body.start };
  const header = quote(file.code.slice(head.start, head.end).replace(/^[\s}]+|[:;{}][\s{}]*$/g, ""));
  return {
    step: "loop",
    line: found.line,
    header,
    form: isBodyFirst ? "body-first" : "tested",
    endless: ENDLESS.test(header),
    test: lowerSpan(place, head),
    body: lowerSpan(place, body),
    otherwise: lowerNodes(place, parts.otherwise?.(found.node) ?? []),
    label: labelOf(place),
    gives: place.gives,
  };
}

function lowerBlock(place: Place): Step[] {
  const { file, found } = place;
  const call = callOf(file, found);
  const body = lowerNodes(place, bodyOf(file, found));
  if (file.syntax.functions[found.kind]?.block?.once?.test(call)) return [{ step: "label", label: "", body }];
  const endless = call === "loop";
  const form = endless ? "tested" : "block";
  return [
    {
      step: "loop",
      line: found.line,
      header: quote(call),
      form,
      endless,
      test: [],
      body,
      otherwise: [],
    },
  ];
}

/** Rust's label is inside its loop; those of other languages stand before it. */
function labelOf({ file: { code }, found: { start, end } }: Place): string | undefined {
  const lead = code.slice(Math.max(0, start - LABEL_REACH), start);
  return (/^'(\w+)/.exec(code.slice(start, end)) ?? /(\w+) ?[:@]\s*$/.exec(lead))?.[1];
}

function lowerTry(place: Place, parts: TryParts): Try {
  const part = (selector?: Selector): SgNode[] => selector?.(place.found.node) ?? [];
  const otherwise = part(parts.otherwise);
  return {
    step: "try",
    body: (otherwise.length > 0 ? lowerNodes : lowerBody)(place, part(parts.body)),
    handlers: part(parts.handlers).map((node) => lowerHandler(place, node, parts.handler)),
    otherwise: lowerBody(place, otherwise),
    finalizer: lowerNodes(place, part(parts.finalizer)),
  };
}

function lowerHandler(place: Place, node: SgNode, parts: TryParts["handler"]): Handler {
  const { file } = place;
  const body = parts.body(node);
  const whole = spanOf([node]);
  const filter = textOf(file, parts.filter?.(node) ?? []);
  // What is left without `as e`, `let e as` and `is`.
  const types = textOf(file, parts.types?.(node) ?? []).replace(/\b(let|var) \w+( as)?|^is\b|\bas \w+$/g, "");
  return {
    types: types.match(/[\w\\][\w.:\\]*/g) ?? [],
    filter: filter ? tested(filter) : undefined,
    names: file.code.slice(whole.start, spanOf(body).start || whole.end).match(/[\w$]+/g) ?? [],
    body: lowerBody(place, body),
  };
}
