// The repository as the linker sees it. Every look at the corpus passes through here and becomes a dependency.
import { frameworksOf } from "../../frameworks/registry.ts";
import { configRules } from "../../languages/config/formats.ts";
import { type FileFacts, type Ref, withoutArity } from "../../languages/facts.ts";
import type { Files, LinkRules } from "../../languages/language.ts";
import { libraryFacts } from "../../languages/library.ts";
import { rulesOf } from "../../languages/registry.ts";
import { groupBy } from "../../support/collections.ts";
import type { Corpus } from "../link-contract.ts";
import { Memo, type Table } from "./memo.ts";
import { Entity, type Space, Unit, type Values } from "./unit.ts";
import { NOTHING } from "./values.ts";

export type Evaluator = (world: World, unit: Unit, ref: Ref, space: Space) => Values;

const SPACES: Record<Space, number> = { value: 0, type: 1, call: 2, getter: 3 };
/** Only these expressions mean something else in another space. */
const NAMING = new Set(["name", "member", "known", "select", "either", "first"]);

export class World implements Files {
  readonly memo = new Memo();
  private readonly units = new Map<string, Unit | undefined>();
  private readonly libraries = new Map<string, Unit>();
  private readonly libraryClasses = new Map<string, Entity>();
  private readonly answers: Table<string, unknown> = new Map();
  private pathsByName: Map<string, string[]> | undefined;
  private linking: Unit | undefined;

  constructor(
    private readonly corpus: Corpus,
    private readonly evaluator: Evaluator,
  ) {}

  has(path: string): boolean {
    this.memo.depend(`has:${path}`);
    return this.corpus.has(path);
  }

  text(path: string): string | undefined {
    this.memo.depend(`text:${path}`);
    return this.corpus.text(path);
  }

  providers(key: string): readonly string[] {
    this.memo.depend(`providers:${key}`);
    return this.corpus.providers(key);
  }

  named(baseName: string): readonly string[] {
    this.memo.depend("paths");
    this.pathsByName ??= groupBy(this.corpus.paths(), (path) => path.slice(path.lastIndexOf("/") + 1));
    return this.pathsByName.get(baseName) ?? [];
  }

  remember<Answer>(key: string, compute: () => Answer): Answer | undefined {
    return this.memo.remember(this.answers, key, undefined, compute) as Answer | undefined;
  }

  unit(path: string): Unit | undefined {
    this.memo.depend(`facts:${path}`);
    if (!this.units.has(path))
      this.units.set(path, this.linking?.path === path ? this.linking : this.unitOf(path, this.corpus.facts(path)));
    return this.units.get(path);
  }

  buildOf({ facts, rules, path }: Unit): string | undefined {
    return facts.build ?? rules.buildOf?.(path, this);
  }

  providingUnits(key: string): Unit[] {
    return this.providers(key).flatMap((path) => this.unit(path) ?? []);
  }

  isLinking(unit: Unit): boolean {
    return unit === this.linking;
  }

  /** For the file that is about to be linked, which depends on itself anyway. */
  factsOf(path: string): FileFacts | undefined {
    return this.units.get(path)?.facts ?? this.corpus.facts(path);
  }

  /** Lends the unit of a file to be linked. Few of its answers interest other files, so they are not kept. */
  borrow(path: string, facts: FileFacts | undefined, work: (unit: Unit) => void): void {
    const unit = this.units.get(path) ?? this.unitOf(path, facts);
    if (!unit) return;
    this.linking = unit;
    work(unit);
    this.linking = undefined;
    unit.values.clear();
  }

  evaluate(unit: Unit, ref: Ref | undefined, wanted: Space = "value"): Values {
    if (!ref) return NOTHING;
    const space = wanted !== "value" && NAMING.has(unit.expression(ref)[0]) ? spaceIn(unit.rules, wanted) : "value";
    return this.memo.remember(unit.values, ref * 4 + SPACES[space], NOTHING, () =>
      this.evaluator(this, unit, ref, space),
    );
  }

  library(rules: LinkRules): Unit {
    const known = this.libraries.get(rules.family);
    if (known) return known;
    const frameworks = frameworksOf(rules.family).map(({ library }) => library ?? "");
    const unit = new Unit("", libraryFacts(rules.family, rules.library, frameworks.join("\n")), rules, true);
    this.libraries.set(rules.family, unit);
    return unit;
  }

  /** What the library notation declares under a full name. */
  inLibrary(rules: LinkRules, name: string): Entity[] {
    const library = this.library(rules);
    return (library.bindings(0, name) ?? library.bindings(0, withoutArity(name)) ?? []).flatMap(({ value = 0 }) => {
      const expression = library.expression(value);
      return (expression[0] === "definition" && library.entity(expression[1])) || [];
    });
  }

  /** A library class. Of one that the notation leaves out, only the name is known: it has no `members`. */
  libraryClass(rules: LinkRules, name: string): Entity {
    const key = `${rules.family}:${name}`;
    const entity =
      this.libraryClasses.get(key) ??
      this.inLibrary(rules, name)[0] ??
      new Entity(this.library(rules), { kind: "class", name, line: 0, endLine: 0 });
    this.libraryClasses.set(key, entity);
    return entity;
  }

  private unitOf(path: string, facts: FileFacts | undefined): Unit | undefined {
    const rules = facts && (rulesOf(facts.language) ?? (facts.config && configRules));
    return facts && rules && new Unit(path, facts, rules, false, (name) => this.memo.depend(`lacks:${name}`));
  }
}

export function spaceIn({ spaces }: LinkRules, wanted: Space): Space {
  return spaces === "shared" || (spaces === "types" && wanted === "call") ? "value" : wanted;
}
