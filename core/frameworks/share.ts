// Marks what a file says to frameworks in other files. It goes by name, and the linker later proves what each is.
import { constructionsIn } from "../languages/constructions.ts";
import { type Expression, type FileFacts, type Ref, UNKNOWN } from "../languages/facts.ts";
import { extractFacts, rulesOf } from "../languages/registry.ts";
import { frameworksOf } from "./registry.ts";

/** The name under which calls that pass a framework's object on are shared. */
export const PASSES = "@passes";
/** An untyped parameter may hold a framework's object when it is named like one. */
const LIKELY_PARAMETER = /^(?:app|application|server|router|api)$/i;
const LONGEST_CHAIN = 12;

export const sharedKey = (family: string, name: string): string => `${family}!${name}`;

/** The name that a callee or a decorator is written with. */
export function writtenName(facts: FileFacts, ref: Ref): string | undefined {
  const it = facts.expressions[ref];
  if (it?.[0] === "call" || it?.[0] === "new")
    return facts.expressions[it[1]]?.[0] === "call" ? undefined : writtenName(facts, it[1]);
  return it?.[0] === "name" || it?.[0] === "member" || it?.[0] === "select" || it?.[0] === "known" ? it[2] : undefined;
}

class Provenance {
  private readonly topLevel = new Map<string, Ref>();

  constructor(
    private readonly facts: FileFacts,
    private readonly packages: string[],
    private readonly extended: string[],
  ) {
    const importsOne = facts.expressions.some(
      (it) => (it[0] === "module" && packages.includes(it[1])) || this.isExtended(it),
    );
    for (const { bindings, parent } of importsOne ? facts.scopes : [])
      for (const { name, type, value } of bindings)
        if (parent === undefined || type) this.topLevel.set(name, this.topLevel.get(name) || type || value || UNKNOWN);
  }

  /** Whether it may be an object from one of the packages. */
  mayBeTheirs(ref: Ref): boolean {
    let it = this.facts.expressions[ref];
    if (it?.[0] === "parameter")
      return LIKELY_PARAMETER.test(this.facts.definitions[it[1]]?.parameters?.[it[2]]?.name ?? "");
    for (let step = 0; it && this.topLevel.size && step < LONGEST_CHAIN; step++) {
      if (this.isExtended(it)) return true;
      if (it[0] === "module") return step > 0 && this.packages.includes(it[1]);
      it = this.facts.expressions[this.sourceOf(it) ?? -1];
    }
    return false;
  }

  private isExtended(it: Expression): boolean {
    return (
      (it[0] === "select" && this.extended.includes(it[2])) || (it[0] === "library" && this.extended.includes(it[1]))
    );
  }

  private sourceOf(it: Expression): Ref | undefined {
    if (it[0] === "name") return this.topLevel.get(it[2]);
    if (it[0] === "select") return it[3];
    if (it[0] === "first" || it[0] === "either") return it[1].at(-1);
    return ["call", "new", "member", "type", "narrow", "await", "qualifier"].includes(it[0])
      ? Number(it[1])
      : undefined;
  }
}

/** A declared result hides which object is returned, so what the body yields is put back, narrowed to that type. */
function exposeResults(facts: FileFacts, classNames: Set<string | undefined>): void {
  for (const definition of classNames.size ? facts.definitions : []) {
    const { results, returns = UNKNOWN } = definition;
    const type = facts.expressions[returns];
    if (!results || type?.[0] !== "type" || !classNames.has(writtenName(facts, type[1]))) continue;
    const yielded = facts.expressions.push(["either", results]) - 1;
    definition.returns = facts.expressions.push(["narrow", yielded, returns]) - 1;
  }
}

function share(facts: FileFacts, family: string): void {
  const frameworks = frameworksOf(family);
  const names = new Set(frameworks.flatMap(({ shares }) => shares ?? []));
  const packages = frameworks.flatMap((framework) => framework.packages ?? []);
  const extended = frameworks.flatMap((framework) => framework.extended ?? []);
  const provenance = packages.length + extended.length ? new Provenance(facts, packages, extended) : undefined;
  const isTheirs = (arg: Ref): boolean =>
    provenance !== undefined &&
    (provenance.mayBeTheirs(arg) ||
      (facts.expressions[arg]?.[0] === "call" && names.has(writtenName(facts, arg) ?? "")));
  exposeResults(facts, new Set(frameworks.flatMap(({ returned }) => returned ?? [])));
  const shared = rulesOf(facts.language)?.untyped ? constructionsIn(facts) : [];
  for (const [kind, ref, , , name] of names.size || provenance ? facts.sites : []) {
    const call = facts.expressions[ref];
    if (kind !== "call" || (call?.[0] !== "call" && call?.[0] !== "new")) continue;
    const callee = facts.expressions[call[1]];
    if (names.has(name)) shared.push([name, ref]);
    else if (call[2].some(isTheirs) || (callee?.[0] === "select" && isTheirs(callee[3]))) shared.push([PASSES, ref]);
  }
  facts.definitions.forEach(({ decorators }, index) => {
    for (const name of decorators?.map((ref) => writtenName(facts, ref)) ?? [])
      if (name && names.has(name)) shared.push([name, facts.expressions.push(["definition", index]) - 1]);
  });
  if (!shared.length) return;
  facts.shared = shared;
  facts.provides.push(...new Set(shared.map(([name]) => sharedKey(family, name))));
}

/** A file's facts as the linker needs them: its language's, and what frameworks look for across files. */
export async function linkableFacts(path: string, text: string): Promise<FileFacts> {
  const facts = await extractFacts(path, text);
  const family = rulesOf(facts.language)?.family;
  if (family) share(facts, family);
  return facts;
}
