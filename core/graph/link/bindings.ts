import type { Binding } from "../../languages/facts.ts";
import type { Space, Unit, Values } from "./unit.ts";
import { gather, NOTHING } from "./values.ts";
import type { World } from "./world.ts";

const MANY_BINDINGS = 8;

function answers({ role }: Binding, space: Space, { rules }: Unit): boolean {
  if (role === "import" || rules.spaces === "shared") return true;
  if (space === "type") return role === "class" || role === "type";
  if (role === "type") return false;
  return rules.spaces === "types" || (role === "function") === (space === "call");
}

/** A declared type overrules assignments, and a definition overrules what is later assigned to its name. */
function decisive(bindings: Binding[]): Binding[] {
  if (bindings.length === 1) return bindings;
  const defined = bindings.filter(({ role }) => role);
  if (defined.some(({ role }) => role !== "import")) return defined;
  const typed = bindings.find(({ type }) => type);
  return typed ? [typed] : bindings;
}

/** What the bindings of one name in one scope make it. Undefined when none of them counts in this space. */
export function boundValues(
  world: World,
  unit: Unit,
  bindings: Binding[] | undefined,
  space: Space,
): Values | undefined {
  const fitting = bindings?.filter((binding) => answers(binding, space, unit));
  if (!fitting?.length) return undefined;
  if (space === "getter" && fitting.some(({ role }) => role !== "import"))
    return gather(fitting, ({ role, type, value }) =>
      role === "function" || type ? world.evaluate(unit, value) : undefined,
    );
  return gather(decisive(fitting), ({ role, type, value }) => {
    const values = world.evaluate(unit, type ?? value, role === "import" ? space : "value");
    if (role !== "function") return values;
    return gather(values, (it) =>
      it.kind === "declared" && it.entity.definition.role === "getter"
        ? world.evaluate(unit, it.entity.definition.returns)
        : [it],
    );
  });
}

/** A name that is assigned often is usually read often too, so its answer is kept. */
export function boundInScope(world: World, unit: Unit, scope: number, name: string, space: Space): Values | undefined {
  const bindings = unit.bindings(scope, name);
  if (!bindings || bindings.length < MANY_BINDINGS) return boundValues(world, unit, bindings, space);
  return world.memo.remember(unit.names, `bound ${scope} ${space} ${name}`, NOTHING, () =>
    boundValues(world, unit, bindings, space),
  );
}
