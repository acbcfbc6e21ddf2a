// An unqualified name: through the scopes, then the global namespace and the library.
import type { Scope } from "../../languages/facts.ts";
import { lineageOf } from "./hierarchy.ts";
import { isPrototype, rarityOf } from "./inclusion/signatures.ts";
import { viewOf } from "./inclusion/view.ts";
import { inNamespace, inScope, libraryMember } from "./members.ts";
import type { Lookup, Value, Values } from "./unit.ts";
import { declared, gather, isFunction, NOTHING } from "./values.ts";
import type { World } from "./world.ts";

function inPrelude(world: World, { name, from }: Lookup): Values | undefined {
  for (const prefix of from.rules.prelude) {
    const entities = world.inLibrary(from.rules, prefix + name);
    if (entities.length) return entities.map(declared);
  }
  return undefined;
}

/** A name that nothing in the repository declares comes from a library base or a wildcard import, if only one can supply it. */
function fromOpenedLibrary(world: World, opened: Values, lookup: Lookup): Values {
  const isType = lookup.space === "type" || /^[A-Z][a-z]/.test(lookup.name);
  const candidates = gather(opened, (value) => {
    const isPossible =
      value.kind === "qualified"
        ? lookup.space !== "call" || value.origin !== "namespace" || isClassName(value.name)
        : !isType;
    return isPossible ? libraryMember(world, value, lookup) : NOTHING;
  });
  return candidates.length === 1 ? candidates : NOTHING;
}

const isClassName = (dotted: string): boolean => /(?:^|\.)[A-Z][^.]*$/.test(dotted);

/** Old code writes its own prototypes for the library's functions, and portable code its own stand-ins under `#ifdef`. */
const yieldsToLibrary = (value: Value): boolean =>
  isFunction(value) &&
  value.entity.definition.kind === "function" &&
  (isPrototype(value) || value.entity.unit.isLibrary || rarityOf(value) > 0);

/** What the includes declare comes first, then the standard library, and only then the rest of the repository. */
function lookUpIncluded(world: World, start: number, lookup: Lookup): Values {
  const { from, name, space } = lookup;
  const chain: number[] = [];
  for (let index: number | undefined = start; index !== undefined; index = from.facts.scopes[index]?.parent)
    chain.push(index);
  const search = (how: Lookup): Values | undefined =>
    chain.reduce<Values | undefined>((found, index) => found ?? inScope(world, from, index, how), undefined);
  const visible = search({ ...lookup, isDeclaredOnly: true });
  const mayBeLibrarys = visible?.length && visible.every(yieldsToLibrary);
  const found = (visible && !mayBeLibrarys ? visible : inPrelude(world, lookup)) ?? visible ?? search(lookup);
  if (found) return found;
  const opened = chain.flatMap((index) => world.evaluate(from, from.facts.scopes[index]?.opens?.[0]));
  const mayBeInherited = opened.some((it) => it.kind === "instance" && !lineageOf(world, it.entity).isComplete);
  const isLibrarys = space === "type" ? !name.includes("<") : viewOf(world, from).hasUnlistedLibrary;
  return isLibrarys && !mayBeInherited ? [{ kind: "qualified", name, origin: "library" }] : NOTHING;
}

export function lookUp(world: World, start: number, lookup: Lookup): Values {
  if (lookup.from.rules.inclusion && !lookup.from.isLibrary) return lookUpIncluded(world, start, lookup);
  const unit = lookup.from;
  const opens: number[] = [];
  for (let index: number | undefined = start; index !== undefined; ) {
    const scope: Scope | undefined = unit.facts.scopes[index];
    if (!scope) break;
    if (scope.bindings.length || scope.opens || scope.namespace !== undefined) {
      const found = inScope(world, unit, index, lookup);
      if (found) return found;
      if (scope.opens) opens.push(index);
    }
    index = scope.parent;
  }
  if (unit.isLibrary) return NOTHING;
  return beyondScopes(world, opens, lookup);
}

/** A name that none of these scopes declares. */
export function beyondScopes(world: World, scopes: number[], lookup: Lookup): Values {
  const unit = lookup.from;
  const { name, space } = lookup;
  const global = inPrelude(world, lookup) ?? inNamespace(world, "", lookup);
  if (global) return global;
  if (unit.rules.reach && (space === "type" || isClassName(name)))
    return [declared(world.libraryClass(unit.rules, name))];
  const refs = scopes.flatMap((index) => unit.facts.scopes[index]?.opens ?? []);
  const inherited = fromOpenedLibrary(
    world,
    refs.flatMap((ref) => world.evaluate(unit, ref)),
    lookup,
  );
  // Only a C function has an underscore in its name.
  const isBare = unit.rules.reach && space === "call" && (!inherited.length || /\w_/.test(name));
  return isBare ? [{ kind: "qualified", name, origin: "library" }] : inherited;
}
