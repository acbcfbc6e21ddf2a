// Library names, such as Flask's `current_user`, that stand for an object of the application's own.
import type { Framework } from "../../../frameworks/framework.ts";
import { expand } from "../../../frameworks/names.ts";
import { frameworksOf } from "../../../frameworks/registry.ts";
import { remembered } from "../../../support/collections.ts";
import type { Unit, Values } from "../unit.ts";
import { instanceOf, NOTHING } from "../values.ts";
import type { World } from "../world.ts";
import { DeclarationView } from "./views/declaration.ts";
import { viewsOf } from "./views/views.ts";

type Hook = NonNullable<Framework["proxies"]>[string];

const hooksOf = remembered((family) => {
  const listed = frameworksOf(family).flatMap(({ proxies = {} }) => Object.entries(proxies));
  return new Map(
    listed.flatMap(([patterns, hook]) => [...expand(patterns)].map((name): [string, Hook] => [name, hook])),
  );
});

/** The values themselves, unless they are a proxy. */
export function behindProxy(world: World, unit: Unit, values: Values): Values {
  const value = values[0];
  const hook = value?.kind === "qualified" ? hooksOf(unit.rules.family).get(value.name) : undefined;
  if (!hook) return values;
  const meant = hook(viewsOf(world).repository(unit));
  if (typeof meant === "string") return [instanceOf(world.libraryClass(unit.rules, meant))];
  if (!(meant instanceof DeclarationView)) return NOTHING;
  return world.evaluate(meant.entity.unit, meant.entity.definition.returns).filter(({ kind }) => kind === "instance");
}
