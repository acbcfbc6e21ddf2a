import { type Ref, UNKNOWN } from "../facts.ts";
import type { Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { send } from "./arguments.ts";
import { factoryIn, lowerFactory } from "./classes.ts";
import { isConstant } from "./constants.ts";
import { classOf, contextOf, frameOf, implicitReceiver, type Message, messageOf, symbolIn } from "./context.ts";
import { KERNEL_FUNCTIONS } from "./library.ts";
import { BODY_MACROS, changeOtherClass, defineAlias } from "./macros.ts";
import { FRAMEWORK_MACROS, noteCallbacks } from "./rails.ts";
import { REQUIRES } from "./requires.ts";

const ANYWHERE = new Map(Object.entries(REQUIRES));
const IN_BODY = new Map(Object.entries({ ...BODY_MACROS, ...FRAMEWORK_MACROS }));
const TYPE_TESTS = new Set(["is_a?", "kind_of?", "instance_of?"]);
const KEYWORDS = /^__(?:FILE|LINE|ENCODING)__$|^_[1-9]$/;

/** A method of `self`, a top-level one, Kernel's, or else one of a library that the class inherits from. */
function methodOfSelf(self: Ref, name: string, out: Lowering): Ref {
  const { globals, frame } = contextOf(out);
  const instance = frame.place === "block" ? out.known(frame.owner?.self ?? UNKNOWN, name) : UNKNOWN;
  const library = KERNEL_FUNCTIONS.has(name) ? out.add(["namespace", "Kernel"]) : self;
  // A method that is named like a constant must not be taken for the class of that name.
  if (/^[A-Z]/.test(name) && library !== self) return out.member(library, name);
  return out.first([out.known(self, name), instance, globals.find("", name), out.member(library, name)]);
}

function superMethod(out: Lowering): Ref {
  const { owner, method, superclass } = frameOf(out);
  if (!owner || !method || owner.definition.kind !== "class") return UNKNOWN;
  const { name, role } = method.definition;
  if (role !== "static") return out.member(out.add(["super", owner.index]), name);
  const extended = owner.definition.mixins?.filter(({ place }) => place === "static") ?? [];
  return out.first([...extended.map(({ type }) => out.known(type, name)), out.member(superclass, name)]);
}

function calleeOf({ name, receiver, at }: Message, object: Ref, out: Lowering): Ref {
  if (at.kind === "super") return superMethod(out);
  if (name === "new") return out.first([out.known(object, name), object]);
  return receiver ? out.member(object, name) : methodOfSelf(object, name, out);
}

/** What the methods that speak about classes and methods yield. */
function specialResult({ name, args, receiver }: Message, object: Ref, first: Ref, out: Lowering): Ref {
  if (name === "class") return classOf(object, out);
  if (TYPE_TESTS.has(name)) return out.typeTest(object, out.instance(first));
  const named = name === "method" ? symbolIn(args[0]) : undefined;
  if (named) return out.either([out.known(object, named), receiver ? UNKNOWN : contextOf(out).globals.find("", named)]);
  return UNKNOWN;
}

function lowerMacro(message: Message, out: Lowering): Ref | undefined {
  const { place } = frameOf(out);
  if (message.receiver) return changeOtherClass(message, out);
  if (place === "body") noteCallbacks(message, out);
  // In a group's blocks, `include` is a matcher and `subject` a value.
  const declares = place !== "code" && (place !== "block" || frameOf(out).self !== frameOf(out).owner?.self);
  return (ANYWHERE.get(message.name) ?? (declares ? IN_BODY.get(message.name) : undefined))?.(message, out);
}

function lowerCall(message: Message, out: Lowering): Ref {
  const declared = lowerMacro(message, out);
  if (declared !== undefined) return declared;
  const { name, receiver, at } = message;
  const object = receiver ? out.visit(receiver) : implicitReceiver(out);
  const callee = calleeOf(message, object, out);
  const { args, result } = send(message, object, callee, out);
  const [first = UNKNOWN] = args;
  if (!receiver && (name === "raise" || name === "fail")) {
    // Raising a class makes an instance of it.
    if (isConstant(message.args[0])) out.site("implicit", out.result(first, args.slice(1)), at.line);
    out.exit();
    return UNKNOWN;
  }
  if (name === "new") return out.first([result, out.instance(object)]);
  return specialResult(message, object, first, out) || result;
}

/** A bare word is a variable if one has been assigned above, and otherwise a call. */
export function lowerWord(node: Syntax, out: Lowering): Ref {
  const { text } = node;
  if (out.scopeOf(text) !== undefined) return out.read(text);
  return KEYWORDS.test(text) ? UNKNOWN : lowerCall(messageOf(node), out);
}

export const CALLS: Handlers = {
  identifier: lowerWord,
  super: (node, out) => lowerCall(messageOf(node), out),
  undef: () => UNKNOWN,

  call(node, out) {
    const message = messageOf(node);
    const factory = message.receiver && /^(?:new|define)$/.test(message.name) ? factoryIn(node) : undefined;
    return factory ? lowerFactory(factory, out) : lowerCall(message, out);
  },

  alias(node, out) {
    const [name, original] = node.children.map((it) => symbolIn(it) ?? it.text);
    if (name && original) defineAlias(name, original, out);
    return UNKNOWN;
  },
};
