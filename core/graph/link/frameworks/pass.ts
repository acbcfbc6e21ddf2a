// Runs the frameworks' hooks over one file. A file that uses no framework costs one table lookup for each library call.
import type { Framework } from "../../../frameworks/framework.ts";
import { expand } from "../../../frameworks/names.ts";
import { CONFIGURED, frameworksOf } from "../../../frameworks/registry.ts";
import { type CallExpression, type Definition, isReference, type Site } from "../../../languages/facts.ts";
import { STARTS_SQL } from "../../../languages/sql/strings.ts";
import { calleesOf } from "../calls.ts";
import { lastName } from "../hierarchy.ts";
import type { Entity, Unit } from "../unit.ts";
import { declared } from "../values.ts";
import type { World } from "../world.ts";
import { marksOf } from "./marks.ts";
import { ancestorNames, libraryName } from "./names.ts";
import { Findings, type Place, PlacedReport } from "./report.ts";
import { viewsOf } from "./views/views.ts";

type Kind = "calls" | "methodsOf" | "reads" | "decorators" | "marks" | "settings" | "subclasses";

interface Hook<Run> {
  run: Run;
  how: string;
}

/** The hooks of one kind, by library name. */
class Hooks<Run> {
  private readonly byName = new Map<string, Hook<Run>[]>();
  private hasStars = false;
  /** The last parts of those names. */
  readonly lastNames = new Set<string>();

  constructor(frameworks: Framework[], tableOf: (framework: Framework) => Record<string, Run> | undefined) {
    for (const framework of frameworks)
      for (const [patterns, run] of Object.entries(tableOf(framework) ?? {})) {
        const hook = { run, how: framework.name };
        for (const name of expand(patterns)) {
          this.byName.set(name, [...(this.byName.get(name) ?? []), hook]);
          this.hasStars ||= name.endsWith("*");
          if (framework.packages || framework.parameter) this.lastNames.add(lastName(name));
        }
      }
  }

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  has(name: string | undefined): boolean {
    return name !== undefined && this.under(name) !== undefined;
  }

  of(names: string[]): Set<Hook<Run>> {
    return new Set(names.flatMap((name) => this.under(name) ?? []));
  }

  private under(name: string): Hook<Run>[] | undefined {
    return (
      this.byName.get(name) ??
      (this.hasStars ? this.byName.get(`${name.slice(0, name.lastIndexOf(".") + 1)}*`) : undefined)
    );
  }
}

type HookTables = { [K in Kind]: Hooks<NonNullable<Framework[K]>[string]> };

const tables = new Map<string, HookTables>();

function hooksOf(family: string): HookTables {
  const all = frameworksOf(family);
  const hooks = tables.get(family) ?? {
    calls: new Hooks(all, (it) => it.calls),
    methodsOf: new Hooks(all, (it) => it.methodsOf),
    reads: new Hooks(all, (it) => it.reads),
    decorators: new Hooks(all, (it) => it.decorators),
    marks: new Hooks(all, (it) => it.marks),
    settings: new Hooks(all, (it) => it.settings),
    subclasses: new Hooks(all, (it) => it.subclasses),
  };
  tables.set(family, hooks);
  return hooks;
}

const placeOf = (site: Site): Place => ({ owner: site[2], line: site[3], lambda: site[5] });

class FrameworkPass {
  readonly findings: Findings;
  private readonly hooks: HookTables;

  constructor(
    private readonly world: World,
    private readonly unit: Unit,
  ) {
    this.findings = new Findings(world, unit, viewsOf(world).repository(unit));
    this.hooks = hooksOf(unit.rules.family);
  }

  run(): void {
    const { world, unit } = this;
    for (const { name, file } of frameworksOf(unit.rules.family))
      if (file) world.memo.attempt(() => file(this.report({ owner: -1, line: 1 }, name)));
    const { config } = unit.facts;
    if (config)
      for (const it of CONFIGURED)
        world.memo.attempt(() => it.config?.(config, this.report({ owner: -1, line: 1 }, it.name)));
    unit.facts.definitions.forEach(({ id, decorators, bases, mixins }, index) => {
      const entity = id !== undefined && (decorators || bases?.length || mixins) ? unit.entity(index) : undefined;
      if (entity) world.memo.attempt(() => this.definition(entity));
    });
    if (!this.hooks.marks.isEmpty) unit.facts.definitions.forEach(this.parameters, this);
    for (const site of unit.facts.sites) {
      const it = unit.expression(site[1]);
      if (site[0] === "read") world.memo.attempt(() => this.read(site));
      else if (site[0] === "setting") world.memo.attempt(() => this.setting(site));
      else if (site[0] === "call" && (it[0] === "call" || it[0] === "new"))
        world.memo.attempt(() => this.call(site, it));
    }
    for (const { name, access, ...place } of unit.facts.tables ?? []) {
      const out = this.report(place, "sql");
      if (access === "create") out.table(name);
      if (access !== "create" || place.owner >= 0) out.store("table", name, access === "read" ? access : "write");
    }
  }

  private report(place: Place, how: string): PlacedReport {
    return new PlacedReport(this.findings, place, how);
  }

  private definition(entity: Entity): void {
    const { world, unit, hooks } = this;
    const { decorators = [], kind, line } = entity.definition;
    const declaration = viewsOf(world).declaration(entity);
    const place = { owner: entity.index, line };
    for (const decorator of hooks.decorators.isEmpty
      ? []
      : decorators.map((ref) => viewsOf(world).call(unit, ref, true)))
      for (const { run, how } of hooks.decorators.of(decorator.libraryNames))
        run(declaration, decorator, this.report(place, how));
    if (kind !== "class" || hooks.subclasses.isEmpty) return;
    for (const { run, how } of hooks.subclasses.of(ancestorNames(world, declared(entity))))
      run(declaration, this.report(place, how));
  }

  private parameters({ id, line, parameters = [] }: Definition, owner: number): void {
    const { world, unit } = this;
    for (const parameter of id === undefined ? [] : parameters)
      world.memo.attempt(() => {
        for (const mark of marksOf(world, unit, parameter))
          for (const { run, how } of this.hooks.marks.of(mark.libraryNames))
            run(mark, viewsOf(world).code(unit, parameter.type), this.report({ owner, line }, how));
      });
  }

  private setting(site: Site): void {
    for (const { run, how } of this.hooks.settings.of([site[4]]))
      run(viewsOf(this.world).code(this.unit, site[1]), this.report(placeOf(site), how));
  }

  private call(site: Site, expression: CallExpression): void {
    const { world, unit, hooks } = this;
    const callees = calleesOf(world, { unit, expression });
    const isHooked = callees.length
      ? callees.some((it) => hooks.calls.has(libraryName(it)))
      : hooks.calls.lastNames.has(site[4]);
    if (!isHooked) for (const arg of expression[2]) this.sqlConstant(site, arg);
    if (!isHooked && hooks.methodsOf.isEmpty) return;
    const call = viewsOf(world).call(unit, site[1]);
    if (isHooked)
      for (const { run, how } of hooks.calls.of(call.libraryNames)) run(call, this.report(placeOf(site), how));
    const receiver = hooks.methodsOf.isEmpty || expression[0] === "new" ? undefined : call.receiver?.values[0];
    const bases = receiver ? ancestorNames(world, receiver) : [];
    if (bases.some((name) => hooks.methodsOf.has(name)))
      for (const { run, how } of hooks.methodsOf.of(bases)) run(call, this.report(placeOf(site), how));
  }

  /** A statement kept in a constant belongs to each function that uses it. */
  private sqlConstant(site: Site, arg: number): void {
    if (!isReference(this.unit.expression(arg))) return;
    const [value] = this.world.evaluate(this.unit, arg);
    const text = value?.kind === "instance" ? (value.literal ?? value.template) : undefined;
    if (text && STARTS_SQL.test(text)) this.report(placeOf(site), "sql").sql(text);
  }

  private read(site: Site): void {
    const { world, unit } = this;
    const it = unit.expression(site[1]);
    if (it[0] !== "member" && it[0] !== "index") return;
    const [holder] = world.evaluate(unit, it[1]);
    const holderName = holder && libraryName(holder);
    if (holderName === undefined || !this.hooks.reads.has(holderName)) return;
    const name = it[0] === "member" ? it[2] : viewsOf(world).code(unit, it[2]).text;
    if (name) for (const { run, how } of this.hooks.reads.of([holderName])) run(name, this.report(placeOf(site), how));
  }
}

export function findFrameworks(world: World, unit: Unit): Findings {
  const pass = new FrameworkPass(world, unit);
  pass.run();
  return pass.findings;
}
