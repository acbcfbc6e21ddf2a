// What a group of RSpec examples inherits: RSpec's own methods, and the modules that `config.include` names.
import type { Lowering, Open } from "../lowering.ts";
import { type Message, optionOf, symbolIn } from "./context.ts";
import { mixIn } from "./members.ts";

const GROUPS = new Set(["describe", "context", "feature", "shared_examples", "shared_context"]);
const EVERY_GROUP = "RSpec.Core.ExampleGroup";

const groupsOfType = (type: string): string => `RSpec.Rails.${type}`;

export const startsGroup = ({ name }: Message): boolean => GROUPS.has(name);

/** An outermost group's type is its `type:`, or else follows from its folder. */
export function inheritFromRSpec(group: Open, message: Message, out: Lowering): void {
  if (!out.path.endsWith("_spec.rb")) return;
  const type = symbolIn(optionOf(message, "type")) ?? /(?:^|\/)spec\/(\w+?)s?\//.exec(out.path)?.[1];
  group.definition.bases?.push(out.libraryType(EVERY_GROUP));
  if (type) mixIn(group, [out.add(["library", groupsOfType(type)])], "behind", out);
}

/** The groups that `config.include` adds to. A filter other than `type:` is not followed. */
export function configuredGroups(message: Message, out: Lowering): Open | undefined {
  if (message.receiver?.text !== "config" || !/(?:^|\/)spec\//.test(out.path)) return undefined;
  const type = symbolIn(optionOf(message, "type"));
  if (!type && message.args.length > 1) return undefined;
  const name = type ? groupsOfType(type) : EVERY_GROUP;
  return out.extend(message.node, out.add(["library", name]), name.replace(/.*\./, ""));
}
