// The calls by which Ruby itself declares things in a class body.
import { type Definition, type Mixin, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { extensionOf, inBody } from "./classes.ts";
import { constantNamed, isConstant } from "./constants.ts";
import { contextOf, frameOf, type Macro, type Macros, type Message, symbolIn, symbolsOf } from "./context.ts";
import {
  bindMember,
  declaredMethods,
  generateMethod,
  generateReader,
  mixIn,
  receiverOf,
  variableKey,
} from "./members.ts";
import { defineFromBlock } from "./methods.ts";
import { configuredGroups } from "./rspec.ts";

const PLACES = new Map<string, Mixin["place"]>([
  ["include", "behind"],
  ["prepend", "front"],
  ["extend", "static"],
]);

function modulesIn({ args }: Message, out: Lowering): Ref[] {
  const modules = args.filter(({ kind }) => kind !== "pair");
  return modules.map((arg) =>
    isConstant(arg) ? constantNamed(arg.text, out, { skipsAncestors: true }) : out.visit(arg),
  );
}

const mixin: Macro = (message, out) => {
  const { owner, isSingleton, place, nesting } = frameOf(out);
  const extendsMain = place === "top" && message.name === "extend";
  const where = isSingleton ? "static" : extendsMain ? "behind" : (PLACES.get(message.name) ?? "behind");
  const isConcern = message.args[0]?.text.endsWith("ActiveSupport::Concern") && nesting[0];
  // A concern hands its `ClassMethods` to whatever includes it, and static members are inherited just so.
  const classMethods = isConcern ? contextOf(out).globals.find(isConcern, "ClassMethods") : UNKNOWN;
  mixIn(owner, [classMethods, ...modulesIn(message, out)], where, out);
  return UNKNOWN;
};

const attribute =
  (reads: boolean, writes: boolean): Macro =>
  (message, out) => {
    const symbols = symbolsOf(message);
    for (const [name, at] of symbols) {
      if (reads) generateReader(name, at, message.name, out);
      if (writes) generateMethod(`${name}=`, at, message.name, out);
    }
    return symbols.length ? UNKNOWN : undefined;
  };

/** The methods that the arguments name or define, as in `private :a` and `private def a`. */
function methodsIn({ args }: Message, isStatic: boolean | undefined, out: Lowering): Ref[] {
  return args.flatMap((arg) => {
    const name = symbolIn(arg);
    if (name !== undefined) return declaredMethods(name, isStatic, out).map(({ value }) => value ?? UNKNOWN);
    const { definitions } = out.facts;
    const before = definitions.length;
    const value = out.visit(arg);
    return value ? [value] : definitions.slice(before).map((_, offset) => out.add(["definition", before + offset]));
  });
}

const visibility =
  (level: Definition["visibility"], isStatic?: boolean): Macro =>
  (message, out) => {
    const frame = frameOf(out);
    if (!message.args.length && !isStatic) frame.mode = level;
    for (const method of methodsIn(message, isStatic ?? frame.isSingleton, out)) {
      const definition = out.definitionAt(method);
      if (definition) definition.visibility = level;
    }
    return UNKNOWN;
  };

export function defineAlias(name: string, original: string, out: Lowering): void {
  const { globals, frame } = contextOf(out);
  const declared = declaredMethods(original, frame.isSingleton, out).at(-1)?.value;
  if (frame.place === "top") globals.bind("", { name, role: "function", value: globals.find("", original) });
  else {
    const value = declared ?? out.known(receiverOf(frame.isSingleton, out), original);
    bindMember({ name, role: "function", value }, frame.isSingleton, out);
  }
}

/** A method that passes its call on to what `holder`, a method or an instance variable, gives. */
export function generateDelegator(
  name: string,
  at: Syntax,
  macro: string,
  [holder, method]: string[],
  out: Lowering,
): void {
  if (!holder || !method) return;
  const self = receiverOf(frameOf(out).isSingleton, out);
  const target = holder.startsWith("@") ? out.known(self, variableKey(holder)) : out.result(out.known(self, holder));
  generateMethod(name, at, macro, out, () => out.call(out.member(target, method), [], { name: method, line: at.line }));
}

const methodFromBlock =
  (isStatic?: boolean): Macro =>
  ({ args: [at], block }, out) => {
    const name = symbolIn(at);
    return name && at && block ? defineFromBlock(name, at, block, out, isStatic).ref : undefined;
  };

export const BODY_MACROS: Macros = {
  include: mixin,
  prepend: mixin,
  extend: mixin,
  attr: attribute(true, false),
  attr_reader: attribute(true, false),
  attr_writer: attribute(false, true),
  attr_accessor: attribute(true, true),
  public: visibility("public"),
  protected: visibility("protected"),
  private: visibility("private"),
  private_class_method: visibility("private", true),
  private_constant: () => UNKNOWN,
  define_method: methodFromBlock(),
  define_singleton_method: methodFromBlock(true),

  module_function(message, out) {
    if (!message.args.length) frameOf(out).mode = "module_function";
    for (const value of methodsIn(message, false, out))
      bindMember({ name: out.definitionAt(value)?.name ?? "", role: "function", value }, true, out);
    return UNKNOWN;
  },

  alias_method({ args }, out) {
    const [name, original] = args.map(symbolIn);
    if (!name || !original) return undefined;
    defineAlias(name, original, out);
    return UNKNOWN;
  },

  def_delegators(message, out) {
    const [[holder = ""] = [], ...methods] = symbolsOf(message);
    for (const [name, at] of methods) generateDelegator(name, at, message.name, [holder, name], out);
    return UNKNOWN;
  },

  def_delegator(message, out) {
    const symbols = symbolsOf(message);
    const [name, at] = symbols.at(-1) ?? [];
    if (name && at)
      generateDelegator(
        name,
        at,
        message.name,
        symbols.map(([text]) => text),
        out,
      );
    return UNKNOWN;
  },
};

/** The class that a mixin goes to, when the receiver is a hook's parameter, RSpec's configuration or a constant. */
function mixinTarget(message: Message, out: Lowering): Open | undefined {
  const { receiver, node } = message;
  const { owner, method } = frameOf(out);
  const { name = "", parameters = [] } = method?.definition ?? {};
  if (/^(?:included|prepended)$/.test(name) && receiver?.text === parameters[0]?.name) return owner;
  const [first] = message.args;
  return isConstant(receiver) && isConstant(first) ? extensionOf(receiver, node, out) : configuredGroups(message, out);
}

/** `Other.include(Module)`, `base.extend(ClassMethods)` and `Other.class_eval`. */
export const changeOtherClass: Macro = (message, out) => {
  const { receiver, name, node, block } = message;
  const place = PLACES.get(name);
  const target = place && mixinTarget(message, out);
  if (place && target) mixIn(target, modulesIn(message, out), place, out);
  else if (/^(?:class|module)_(?:eval|exec)$/.test(name) && isConstant(receiver) && block && !block.field("parameters"))
    inBody(extensionOf(receiver, node, out), {}, out, () => out.visit(block.field("body")));
  else return undefined;
  return UNKNOWN;
};
