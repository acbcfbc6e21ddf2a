// The shared form as frameworks see it.
import type { World } from "../../world.ts";
import { CallView } from "./call.ts";
import { CodeView } from "./code.ts";
import { DeclarationView } from "./declaration.ts";
import type { Views } from "./linked.ts";
import { RepositoryView } from "./repository.ts";

const made = new WeakMap<World, Views>();

export function viewsOf(world: World): Views {
  const views: Views = made.get(world) ?? {
    world,
    code: (unit, ref, known) => new CodeView(views, unit, ref, known),
    call: (unit, ref, isDecorator) => new CallView(views, unit, ref, isDecorator),
    declaration: (entity) => new DeclarationView(views, entity),
    declarationOf: (entity) => (entity.unit.isLibrary ? [] : [views.declaration(entity)]),
    repository: (unit) => new RepositoryView(views, unit),
  };
  made.set(world, views);
  return views;
}
