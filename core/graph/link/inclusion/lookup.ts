// A namespace's member where headers decide what a file sees, and linkage what it can reach.
import { type Binding, providerKey } from "../../../languages/facts.ts";
import { nearestTo } from "../../../languages/folders.ts";
import { boundValues } from "../bindings.ts";
import type { Declared, Lookup, Unit, Values } from "../unit.ts";
import { declared, gather, isFunction, NOTHING, union } from "../values.ts";
import type { World } from "../world.ts";
import { inSameProgram, isPlain, isPrototype, mostUsual, sameSignature } from "./signatures.ts";
import { spellings, type View, viewOf } from "./view.ts";

/** What one file binds under the name. */
interface Offer {
  unit: Unit;
  bindings: Binding[];
}

function offersOf(world: World, view: View, namespace: string, { name, from }: Lookup): Offer[] {
  return spellings(view, namespace, name).flatMap(([holder, full]) =>
    world.providingUnits(providerKey.member(from.rules.family, full)).map((unit) => ({
      unit,
      bindings: unit.namespaceScopes(holder).flatMap((scope) => unit.bindings(scope, name) ?? []),
    })),
  );
}

const external = ({ unit, bindings }: Offer): Offer => ({ unit, bindings: bindings.filter((it) => !it.static) });

function valuesOf(world: World, offers: Offer[], { space }: Lookup): Values | undefined {
  const found = offers.map(({ unit, bindings }) => boundValues(world, unit, bindings, space));
  return found.some(Boolean) ? gather(found, (values) => values) : undefined;
}

const isMacro = ({ entity }: Declared): boolean => entity.definition.role === "macro";

/** The functions, with the definition of each prototype. A function hides a class, and a macro that stands in for it.
 * Of types in the arms of an `#if`, the usual one counts. */
function withDefinitions(world: World, found: Values, hidden: Offer[], lookup: Lookup): Values {
  const functions = found.filter(isFunction);
  const real = functions.filter((it) => !isMacro(it));
  if (!functions.length) return mostUsual(found, (it) => it);
  if (!real.length) {
    // A file that defines a macro for itself has undefined the header's, or never saw it.
    const own = functions.filter(({ entity }) => entity.unit.path === lookup.from.path);
    return own.length ? own : found;
  }
  const prototypes = real.filter(isPrototype);
  const elsewhere = prototypes.length ? (valuesOf(world, hidden.map(external), lookup) ?? NOTHING) : NOTHING;
  const definitions = [...real, ...elsewhere.filter(isFunction)].filter((it) => !isPrototype(it));
  const joined = gather(prototypes, (prototype) => {
    const matching = definitions.filter((it) => sameSignature(world, prototype, it));
    return inSameProgram(world, matching, prototypes, lookup.from);
  });
  const all = union(real, joined);
  return definitions.length || real.length === functions.length ? all : functions.filter(isMacro);
}

/** The library's functions of the same name are overloads too. */
function withLibrary(world: World, found: Values, view: View, namespace: string, { name, from }: Lookup): Values {
  if (isPlain(from) || !found.every((it) => isFunction(it) && !isMacro(it))) return found;
  const known = spellings(view, namespace, name).flatMap(([, full]) => world.inLibrary(from.rules, full));
  return [...found, ...known.map(declared).filter(isFunction)];
}

/** No included file declares it: a header leans on its includer, C declares implicitly, or an include was not found. */
function fromElsewhere(
  world: World,
  view: View,
  hidden: Offer[],
  lookup: Lookup,
  isAnnounced: boolean,
): Values | undefined {
  const { from } = lookup;
  const isHeader = ({ path }: Unit): boolean => from.rules.inclusion?.isHeader(path) ?? false;
  const isFragment = isHeader(from) || world.providers(providerKey.included(from.rules.family, from.path)).length > 0;
  const seesHeaders = isFragment || view.hasGaps;
  const offers = hidden
    .map((offer) => (seesHeaders && isHeader(offer.unit) ? offer : external(offer)))
    .filter((offer) => valuesOf(world, [offer], lookup)?.length);
  if (!offers.length) return undefined;
  if (view.hasUnlistedLibrary && !isAnnounced && !isFragment) return NOTHING;
  const functions = (valuesOf(world, offers, lookup) ?? NOTHING).filter(isFunction);
  const definitions = functions.filter((it) => !isPrototype(it));
  if (!functions.length) {
    const inHeaders = offers.filter(({ unit }) => isHeader(unit));
    return valuesOf(
      world,
      nearestTo(from.path, inHeaders.length ? inHeaders : offers, ({ unit }) => unit.path),
      lookup,
    );
  }
  const alike = (one: Declared): Declared[] => definitions.filter((it) => sameSignature(world, one, it));
  return union(
    functions.filter(isPrototype),
    gather(definitions, (it) => inSameProgram(world, alike(it), [], from)),
  );
}

function innerNamespace(world: World, view: View, namespace: string, lookup: Lookup): Values | undefined {
  for (const [holder, name] of spellings(view, namespace, lookup.name)) {
    const paths = world.providers(providerKey.namespace(lookup.from.rules.family, name));
    if (paths.some((path) => !lookup.isDeclaredOnly || view.paths.has(path)))
      return [{ kind: "qualified", name, origin: "namespace" }];
    const known = holder === namespace ? [] : world.inLibrary(lookup.from.rules, name);
    if (known.length) return known.map(declared);
  }
  return undefined;
}

export function inIncluded(world: World, namespace: string, lookup: Lookup): Values | undefined {
  const view = viewOf(world, lookup.from);
  const offers = offersOf(world, view, namespace, lookup);
  const hidden = offers.filter(({ unit }) => !view.paths.has(unit.path));
  const visible = offers.filter(({ unit }) => view.paths.has(unit.path));
  const found = valuesOf(world, visible, lookup);
  if (found?.length) return withLibrary(world, withDefinitions(world, found, hidden, lookup), view, namespace, lookup);
  // What is bound to no type has only been announced, as by `class Widget;`.
  if (found) return (lookup.space === "type" && fromElsewhere(world, view, hidden, lookup, true)) || found;
  return (
    innerNamespace(world, view, namespace, lookup) ??
    (lookup.isDeclaredOnly ? undefined : fromElsewhere(world, view, hidden, lookup, false))
  );
}
