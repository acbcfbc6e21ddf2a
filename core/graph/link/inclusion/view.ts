// What one file sees where an include pastes text: itself, and all that it includes at any depth.
import { qualify } from "../../../languages/facts.ts";
import type { Unit } from "../unit.ts";
import type { World } from "../world.ts";

export interface View {
  paths: Set<string>;
  /** It includes a library whose names are not known. */
  hasUnlistedLibrary: boolean;
  /** An include was not found, so the repository may declare more for it. */
  hasGaps: boolean;
  /** For each namespace, those whose members `using` or `inline` has made visible in it. */
  opened: Map<string, Set<string>>;
}

/** The view of one file's own text. */
function shallowView(world: World, unit: Unit): View | undefined {
  return world.remember(`includes ${unit.path}`, () => {
    const { resolveModule, inclusion } = unit.rules;
    const found = (unit.facts.includes ?? []).map((specifier) => resolveModule?.(specifier, unit.path, world));
    const view: View = {
      paths: new Set(found.flatMap((it) => (it && "path" in it ? it.path : []))),
      hasUnlistedLibrary: found.some((it) => it && "library" in it && !inclusion?.isListed(it.library)),
      hasGaps: found.includes(undefined),
      opened: new Map(),
    };
    for (const { namespace, opens = [] } of unit.facts.scopes)
      for (const [kind, name] of opens.map((ref) => unit.expression(ref)))
        if (namespace !== undefined && kind === "namespace") open(view, namespace, [name]);
    return view;
  });
}

function open({ opened }: View, namespace: string, others: Iterable<string>): void {
  opened.set(namespace, new Set([...(opened.get(namespace) ?? []), ...others]));
}

export function viewOf(world: World, { path }: Unit): View {
  const view: View = { paths: new Set([path]), hasUnlistedLibrary: false, hasGaps: false, opened: new Map() };
  const complete = (): View => {
    for (const reached of view.paths) {
      const unit = world.unit(reached);
      const own = unit && shallowView(world, unit);
      if (!own) continue;
      for (const included of own.paths) view.paths.add(included);
      for (const [namespace, others] of own.opened) open(view, namespace, others);
      view.hasUnlistedLibrary ||= own.hasUnlistedLibrary;
      view.hasGaps ||= own.hasGaps;
    }
    return view;
  };
  return world.remember(`view ${path}`, complete) ?? view;
}

/** The full names that `namespace::name` may stand for, its own first. */
export function spellings({ opened }: View, namespace: string, name: string): [namespace: string, full: string][] {
  const reached = new Set([namespace]);
  for (const from of reached) for (const other of opened.get(from) ?? []) reached.add(other);
  return [...reached].map((holder) => [holder, qualify(holder, name)]);
}
