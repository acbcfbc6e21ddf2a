// What depends on where Ruby code stands: `self`, the class that `def` adds to, and the lexical nesting.
import { type Definition, type Ref, UNKNOWN } from "../facts.ts";
import { Globals } from "../globals.ts";
import { type Lowering, type Open, perFile } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";

export interface Frame {
  /** The full dotted names of the classes and modules written around the code, the innermost first. */
  nesting: string[];
  /** The innermost of those, whose ancestors are searched for constants too. */
  lexicalClass: Ref;
  /** What `def` adds to. At the top of a file it stands for the main object. */
  owner?: Open;
  superclass: Ref;
  /** A `block` stands in a class body, and may be run for the class or for an instance. */
  place: "top" | "body" | "block" | "code";
  self: Ref;
  /** In a block: the object that the method it is given to runs it for, if that is not `self`. */
  evaluator?: Ref;
  /** Inside `class << self`. */
  isSingleton?: boolean;
  /** What a bare `private` or `module_function` has set for the methods after it. */
  mode?: Definition["visibility"] | "module_function";
  method?: Open;
  /** The name of the method's `&` parameter, and the types that its uses show the block to have. */
  block?: { name?: string; types: Ref[] };
}

class Context {
  readonly globals: Globals;
  frame: Frame = { nesting: [], lexicalClass: UNKNOWN, superclass: UNKNOWN, place: "top", self: UNKNOWN };

  constructor(out: Lowering) {
    this.globals = new Globals(out);
  }

  within<Result>(changes: Partial<Frame>, body: () => Result): Result {
    const outer = this.frame;
    this.frame = { ...outer, ...changes };
    const result = body();
    this.frame = outer;
    return result;
  }
}

export const contextOf = perFile((out) => new Context(out));

export const frameOf = (out: Lowering): Frame => contextOf(out).frame;

/** What a call without a receiver goes to. */
export function implicitReceiver(out: Lowering): Ref {
  const { evaluator = UNKNOWN, self } = frameOf(out);
  return out.first([evaluator, self]);
}

export const classOf = (instance: Ref, out: Lowering): Ref => instance && out.add(["classOf", instance]);

export function startFile(root: Syntax, out: Lowering): void {
  const main = out.define("class", root);
  Object.assign(frameOf(out), { owner: main, self: main.self });
}

/** The text of a symbol or string without interpolation. */
export function symbolIn(node: Syntax | undefined): string | undefined {
  if (node?.kind === "simple_symbol") return node.text.slice(1);
  if (node?.kind === "hash_key_symbol") return node.text;
  const [content, more] = node?.kind === "string" || node?.kind === "delimited_symbol" ? node.children : [];
  return content?.kind === "string_content" && !more ? content.text : undefined;
}

/** A call as written. */
export interface Message {
  node: Syntax;
  name: string;
  /** Where the name stands. */
  at: Syntax;
  receiver?: Syntax;
  args: Syntax[];
  block?: Syntax;
}

/** A call that declares something. It returns its value, or undefined to be read as an ordinary call as well. */
export type Macro = (message: Message, out: Lowering) => Ref | undefined;
export type Macros = Record<string, Macro>;

const SENDS = new Set(["send", "public_send", "__send__", "try"]);

/** `a.send(:b, 1)` is read as `a.b(1)`. */
export function messageOf(node: Syntax): Message {
  if (node.kind !== "call") return { node, name: node.text, at: node, args: [] };
  const method = node.field("method");
  const args = node.field("arguments")?.children.filter(({ kind }) => kind !== "heredoc_body") ?? [];
  const [receiver, block] = [node.field("receiver"), node.field("block")];
  const written = { node, name: method?.text ?? "call", at: method ?? node, receiver, args, block };
  const [first, ...rest] = args;
  const sent = SENDS.has(written.name) && first?.kind === "simple_symbol" ? symbolIn(first) : undefined;
  return sent ? { ...written, name: sent, args: rest } : written;
}

/** The value of a keyword argument. */
export function optionOf({ args }: Message, key: string): Syntax | undefined {
  return args.find((arg) => arg.kind === "pair" && symbolIn(arg.field("key")) === key)?.field("value");
}

/** The names among the arguments, each with its node. */
export function symbolsOf({ args }: Message): [name: string, at: Syntax][] {
  return args.flatMap((arg) => {
    const name = symbolIn(arg);
    return name === undefined ? [] : [[name, arg] as const];
  });
}
