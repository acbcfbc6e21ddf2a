// An unqualified name: through the scopes, then the global namespace and the library.
import type { Scope } from "../../languages/facts.ts";
import { inNamespace, inScope, type Lookup, libraryMember } from "./members.ts";
import type { Values } from "./unit.ts";
import { declared, gather, NOTHING } from "./values.ts";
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

export function lookUp(world: World, start: number, lookup: Lookup): Values {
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
  const global = inPrelude(world, lookup) ?? inNamespace(world, "", lookup);
  if (global) return global;
  const refs = scopes.flatMap((index) => unit.facts.scopes[index]?.opens ?? []);
  return fromOpenedLibrary(
    world,
    refs.flatMap((ref) => world.evaluate(unit, ref)),
    lookup,
  );
}
