// Every way to open a class: `class`, `module`, `class << self`, `Struct.new`, `class_eval`.
import { qualify, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { constantNamed, defineConstant, homeOf, isConstant } from "./constants.ts";
import { classOf, contextOf, type Frame, frameOf, type Message, messageOf, symbolsOf } from "./context.ts";
import { CORE_CLASSES } from "./library.ts";
import { generateMethod, generateReader } from "./members.ts";
import { lowerMethod } from "./methods.ts";

const FACTORY = /^(?:::)?(?:(?:Struct|Class|Module)\.new|Data\.define)$/;

/** Runs `body` as the body of a class. Its local variables are no members. */
export function inBody(owner: Open, changes: Partial<Frame>, out: Lowering, body: () => unknown): void {
  const self = classOf(owner.self, out);
  const fresh = { isSingleton: false, mode: undefined, method: undefined, evaluator: UNKNOWN, superclass: UNKNOWN };
  const frame: Partial<Frame> = { ...fresh, owner, place: "body", self, ...changes };
  contextOf(out).within(frame, () => out.inside(owner, () => out.block(body)));
}

/** Adds to a class that is declared elsewhere. */
export function extensionOf(constant: Syntax, node: Syntax, out: Lowering): Open {
  return out.extend(node, constantNamed(constant.text, out), constant.text.replace(/.*:/, ""));
}

function declareClass(at: Syntax, node: Syntax, out: Lowering): Open {
  const { namespace, name } = homeOf(at.text, out);
  const qualifier = at.text.split("::").filter(Boolean).slice(0, -1).join(".");
  const open = out.define("class", node, { name, at, qualifier });
  open.definition.visibility = "public";
  open.definition.exported = true;
  if (!namespace && CORE_CLASSES.has(name)) return open;
  out.joinParts(open.definition, qualify(namespace, name));
  defineConstant(at.text, { role: "class", value: open.ref }, out);
  return open;
}

/** `Struct.new(…)`, `Data.define(…)`, `Class.new(…)` or `Module.new`. */
export function factoryIn(node: Syntax | undefined): Message | undefined {
  const message = node?.kind === "call" ? messageOf(node) : undefined;
  return message && FACTORY.test(`${message.receiver?.text}.${message.name}`) ? message : undefined;
}

function superclassFrom({ receiver, args }: Message, out: Lowering): Ref {
  const kind = receiver?.text.replace("::", "") ?? "";
  return kind === "Class" || kind === "Module" ? out.visit(args[0]) : out.add(["library", kind]);
}

function fillFromFactory(factory: Message, out: Lowering): void {
  const macro = `${factory.receiver?.text}.${factory.name}`;
  for (const [name, at] of symbolsOf(factory)) {
    generateReader(name, at, macro, out);
    if (factory.name === "new") generateMethod(`${name}=`, at, macro, out);
  }
  for (const { text } of factory.block?.field("parameters")?.children ?? [])
    out.declare(text, { value: frameOf(out).self });
  out.visit(factory.block?.field("body"));
}

/** The class that a factory makes, named by the constant that it is assigned to. */
export function lowerFactory(factory: Message, out: Lowering, at?: Syntax): Ref {
  const superclass = superclassFrom(factory, out);
  const open = at ? declareClass(at, factory.node, out) : out.define("class", factory.node);
  if (at) out.sign(open, at, factory.block?.start ?? factory.node.end);
  if (superclass || factory.args.length) open.definition.bases = [out.instance(superclass)];
  inBody(open, { superclass }, out, () => fillFromFactory(factory, out));
  return open.ref;
}

const classOrModule: Handler = (node, out) => {
  const at = node.field("name");
  if (!at) return out.visitChildren(node);
  const written = node.field("superclass")?.children[0];
  const factory = factoryIn(written);
  const open = declareClass(at, node, out);
  const { definition } = open;
  const { part: except, name } = definition;
  const named = isConstant(written) ? constantNamed(written.text, out, { except }) : undefined;
  const superclass = named ?? (factory ? superclassFrom(factory, out) : out.visit(written));
  if (written) definition.bases = [out.instance(superclass)];
  out.sign(open, node, (written ?? at).end);
  const frame = { nesting: [except ?? name, ...frameOf(out).nesting], lexicalClass: open.ref, superclass };
  const fill = (owner: Open): void =>
    inBody(owner, frame, out, () => {
      if (factory) fillFromFactory(factory, out);
      out.visit(node.field("body"));
    });
  const core = name === "Kernel" ? "Object" : name;
  const reopenCore = (): void => out.inside(open, () => fill(out.extend(node, out.add(["library", core]), core)));
  out.block(() => (except ? fill(open) : reopenCore()), out.newScope());
  return UNKNOWN;
};

/** Runs `body` where `def` gives methods to one object: a class, or whatever a local variable holds. */
function inSingletonOf(object: Syntax | undefined, node: Syntax, out: Lowering, body: () => unknown): void {
  const context = contextOf(out);
  const { owner } = context.frame;
  if (object?.kind === "self" || (object && object.text === owner?.definition.name)) {
    context.within({ place: "body", isSingleton: true, mode: undefined }, () => out.block(body));
  } else if (isConstant(object)) inBody(extensionOf(object, node, out), { isSingleton: true }, out, body);
  else {
    const singleton = out.define("class", node);
    singleton.definition.bases = [out.visit(object)];
    inBody(singleton, {}, out, body);
    if (object && out.scopeOf(object.text) !== undefined) out.assign(object.text, out.instance(singleton.ref));
  }
}

export const CLASSES: Handlers = {
  class: classOrModule,
  module: classOrModule,

  singleton_class(node, out) {
    inSingletonOf(node.field("value"), node, out, () => out.visit(node.field("body")));
    return UNKNOWN;
  },

  singleton_method(node, out) {
    let method = UNKNOWN;
    inSingletonOf(node.field("object"), node, out, () => {
      method = lowerMethod(node, out);
    });
    return method;
  },
};
