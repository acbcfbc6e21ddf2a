import type { Call, Code, Declaration, Repository } from "../../../../frameworks/framework.ts";
import type { Config } from "../../../../languages/config/model.ts";
import { UNKNOWN } from "../../../../languages/facts.ts";
import { lastName } from "../../hierarchy.ts";
import { inNamespace } from "../../members.ts";
import type { Unit, Values } from "../../unit.ts";
import { NOTHING } from "../../values.ts";
import type { World } from "../../world.ts";
import { sharedIn } from "../shared.ts";
import type { LinkedCode, Views } from "./linked.ts";

export class RepositoryView implements Repository {
  constructor(
    private readonly views: Views,
    private readonly unit: Unit,
  ) {}

  private get world(): World {
    return this.views.world;
  }

  has = (path: string): boolean => this.world.has(path);
  text = (path: string): string | undefined => this.world.text(path);
  providers = (key: string): readonly string[] => this.world.providers(key);
  config = (path: string): Config | undefined => this.world.unit(path)?.facts.config;
  named = (baseName: string): readonly string[] => this.world.named(baseName);

  module(path: string): Code {
    const unit = this.world.unit(path);
    const values: Values = unit ? [{ kind: "module", path }, ...this.world.evaluate(unit, unit.facts.value)] : NOTHING;
    return this.views.code(unit ?? this.unit, UNKNOWN, values);
  }

  classes(path: string): Declaration[] {
    const unit = this.world.unit(path);
    const bindings = unit?.facts.scopes[unit.facts.exports]?.bindings.filter(({ role }) => role === "class") ?? [];
    return bindings.flatMap(({ value = UNKNOWN }) => (unit ? this.views.code(unit, value).declarations : []));
  }

  global(name: string, from?: string): Code {
    const { world } = this;
    const unit = (from && world.unit(from)) || this.unit;
    const lookup = { name: lastName(name), space: "value", from: unit } as const;
    const namespace = name.slice(0, Math.max(0, name.lastIndexOf(".")));
    return this.views.code(unit, UNKNOWN, inNamespace(world, namespace, lookup) ?? NOTHING);
  }

  resolve(specifier: string, from: string): string | undefined {
    const resolved = this.unit.rules.resolveModule?.(specifier, from, this.world);
    return resolved && "path" in resolved ? resolved.path : undefined;
  }

  calls(name: string): Call[] {
    return this.shared(name).flatMap(({ call }) => call ?? []);
  }

  decorated(name: string): Declaration[] {
    return this.shared(name).flatMap((code) => (code.call ? [] : code.declarations));
  }

  remember<Answer>(key: string, compute: () => Answer): Answer | undefined {
    return this.world.remember(`framework:${key}`, compute);
  }

  private shared(name: string): LinkedCode[] {
    return sharedIn(this.world, this.unit.rules.family, name).map(({ unit, ref }) => this.views.code(unit, ref));
  }
}
