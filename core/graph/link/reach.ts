// What a file sees of a namespace that all files share, in a language whose modules are named outside the source.
import type { Entity, Unit, Value, Values } from "./unit.ts";
import type { World } from "./world.ts";

const DEEPEST_FOLDER = 1000;

export function sharedFolders(a: string, b: string): number {
  const [ours, theirs] = [a.split("/"), b.split("/")];
  const differing = ours.findIndex((folder, depth) => folder !== theirs[depth]);
  return differing < 0 ? ours.length : differing;
}

/** Of two files that declare one name, the closer is meant: by module first, then by folder. */
export function closeness(world: World, from: Unit, { path }: Unit): number {
  return (
    (from.rules.reach?.(from, { path, isPublic: true }, world) ?? 0) * DEEPEST_FOLDER + sharedFolders(path, from.path)
  );
}

const isPublic = ({ definition }: Entity): boolean => (definition.visibility ?? "public") === "public";

/** Those of a file's values that another may see. Undefined when it sees none. */
export function inReach(world: World, from: Unit, holder: Unit, values: Values | undefined): Values | undefined {
  const { reach } = from.rules;
  if (!reach || !values) return values;
  const sees = (value?: Value): boolean => {
    const isOwn = value?.kind === "declared" && value.entity.unit === holder;
    return reach(from, { path: holder.path, isPublic: !isOwn || isPublic(value.entity) }, world) > 0;
  };
  const seen = values.filter(sees);
  return seen.length || (!values.length && sees()) ? seen : undefined;
}
