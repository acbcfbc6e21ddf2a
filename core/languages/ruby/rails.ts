// The methods that Rails and RSpec generate, and the symbols by which they name methods to call.
import { camelCase, singularOf } from "../../support/inflect.ts";
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import { conventionalConstant } from "./constants.ts";
import { contextOf, frameOf, type Macro, type Macros, type Message, optionOf, symbolIn, symbolsOf } from "./context.ts";
import { generateDelegator } from "./macros.ts";
import { generateMethod, receiverOf } from "./members.ts";
import { defineFromBlock } from "./methods.ts";

const TAKES_CALLBACKS = /^(?:(?:prepend_|append_)?(?:before|after|around)_\w+|validate|helper_method)$/;

function associatedModel(message: Message, name: string, out: Lowering): Ref {
  const written = optionOf(message, "class_name");
  if (optionOf(message, "polymorphic")) return UNKNOWN;
  const className = written ? symbolIn(written) : camelCase(symbolIn(optionOf(message, "source")) ?? name);
  return className ? out.instance(conventionalConstant(className, out)) : UNKNOWN;
}

const toOne: Macro = (message, out) => {
  for (const [name, at] of symbolsOf(message).slice(0, 1)) {
    generateMethod(name, at, message.name, out, () => associatedModel(message, name, out));
    generateMethod(`${name}=`, at, message.name, out);
  }
  return undefined;
};

const toMany: Macro = (message, out) => {
  for (const [name, at] of symbolsOf(message).slice(0, 1)) {
    const model = associatedModel(message, singularOf(name), out);
    generateMethod(name, at, message.name, out, () => out.libraryType("ActiveRecord.Relation", model));
  }
  return undefined;
};

const lazyValue: Macro = ({ args: [at], at: macro, block }, out) => {
  const name = at ? symbolIn(at) : macro.text;
  return name && block ? defineFromBlock(name, at ?? macro, block, out).ref : undefined;
};

export const FRAMEWORK_MACROS: Macros = {
  belongs_to: toOne,
  has_one: toOne,
  has_many: toMany,
  has_and_belongs_to_many: toMany,
  let: lazyValue,
  "let!": lazyValue,
  subject: lazyValue,

  scope({ args: [at, body] }, out) {
    const name = symbolIn(at);
    if (!name || !at || body?.kind !== "lambda") return undefined;
    const { definition } = defineFromBlock(name, at, body, out, true);
    definition.returns = out.libraryType("ActiveRecord.Relation", receiverOf(false, out));
    return UNKNOWN;
  },

  delegate(message, out) {
    const holder = symbolIn(optionOf(message, "to"));
    if (!holder) return undefined;
    const option = optionOf(message, "prefix");
    const prefix = option && option.kind !== "false" ? `${symbolIn(option) ?? holder}_` : "";
    for (const [name, at] of symbolsOf(message))
      generateDelegator(prefix + name, at, message.name, [holder, name], out);
    return UNKNOWN;
  },

  class_methods({ block }, out) {
    return block && contextOf(out).within({ isSingleton: true }, () => out.block(() => out.visit(block.field("body"))));
  },
};

/** `before_action :authenticate, if: :guarded?` hands on both methods. */
export function noteCallbacks(message: Message, out: Lowering): void {
  const instance = frameOf(out).owner?.self ?? UNKNOWN;
  const options = ["if", "unless", "with"].map((key) => optionOf(message, key));
  for (const symbol of [...(TAKES_CALLBACKS.test(message.name) ? message.args : []), ...options])
    if (symbol?.kind === "simple_symbol") out.handOn("callback", symbol, out.known(instance, symbol.text.slice(1)));
}
