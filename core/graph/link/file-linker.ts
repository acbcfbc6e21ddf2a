// Turns one file's sites and classes into edges.
import { type Definition, isReference, providerKey, type Ref, type Site } from "../../languages/facts.ts";
import type { FileLinks, LinkedEdge } from "../link-contract.ts";
import type { EdgeKind, GraphNode } from "../model.ts";
import type { Call } from "./arguments.ts";
import { findFrameworks } from "./frameworks/pass.ts";
import type { Findings } from "./frameworks/report.ts";
import { classOfMethod, targetsOf, wholeOf } from "./hierarchy.ts";
import { settle } from "./inclusion/outcome.ts";
import { describedByPrototype } from "./inclusion/prototypes.ts";
import { findMember } from "./members.ts";
import { externalNode, nodesOf } from "./nodes.ts";
import { overriddenBy } from "./overrides.ts";
import { PassedFunctions } from "./passed.ts";
import { satisfiedBy } from "./structural.ts";
import { bindCall, EXTERNAL, nodeOf, type Target, targetOf, wrappersOf } from "./targets.ts";
import type { Entity, Unit, Value, Values } from "./unit.ts";
import { isFunction, NOTHING } from "./values.ts";
import type { World } from "./world.ts";

export class FileLinker {
  private readonly externals = new Set<string>();
  private readonly imports = new Set<string>();
  private readonly passed: PassedFunctions;
  private readonly findings: Findings;
  private nodesById: Map<string, GraphNode> | undefined;

  constructor(
    private readonly world: World,
    private readonly unit: Unit,
    private readonly links: FileLinks,
  ) {
    this.passed = new PassedFunctions(world, unit);
    this.findings = findFrameworks(world, unit);
  }

  link(): void {
    const { world, unit, links } = this;
    links.nodes = nodesOf(unit.path, unit.facts);
    unit.facts.definitions.forEach((definition, index) => {
      const entity =
        definition.id !== undefined || (definition.target && (definition.bases || definition.mixins))
          ? unit.entity(index)
          : undefined;
      if (entity) world.memo.attempt(() => this.linkDefinition(entity));
    });
    for (const site of unit.facts.sites) {
      const isLinked = world.memo.attempt(() => this.linkSite(site));
      if (!isLinked && site[0] === "call")
        links.unresolved.push({ from: this.owner(site), name: site[4], file: unit.path, line: site[3] });
    }
    for (const [site, id] of this.passed.reachedCalls()) this.edge("dispatch", site, id, "argument");
    for (const id of this.externals) links.nodes.push(externalNode(id));
    this.addFindings();
  }

  private addFindings(): void {
    const { findings, links, unit } = this;
    const seen = new Set<string>();
    for (const node of findings.nodes.values()) links.nodes.push(node);
    for (const { kind, from: place, to, line, how } of findings.edges) {
      const from = typeof place === "string" ? place : findings.ownerOf(place.owner, place.lambda);
      const key = [kind, from, to, line].join("\n");
      if (!seen.has(key)) links.edges.push({ kind, from, to, file: unit.path, line, how });
      seen.add(key);
    }
  }

  private linkDefinition(entity: Entity): void {
    const { id = "", definition } = entity;
    if (definition.kind === "method") {
      for (const base of overriddenBy(this.world, entity)) this.links.overrides.push({ method: id, base });
      this.adopt(entity);
      this.linkImplemented(entity);
    }
    const from =
      definition.kind === "extension" ? targetsOf(this.world, entity)[0]?.id : wholeOf(this.world, entity).id;
    if (from && (definition.bases || definition.mixins)) this.linkBases(from, definition);
    if (definition.kind === "class" && this.unit.rules.structural) this.linkInterfaces(id, entity);
  }

  private linkInterfaces(from: string, type: Entity): void {
    const { interfaces, overrides } = satisfiedBy(this.world, type);
    const { line } = type.definition;
    for (const to of interfaces) this.add({ kind: "extends", from, to, file: this.unit.path, line, how: "structure" });
    this.links.overrides.push(...overrides);
  }

  /** An object literal has no class to extend an interface with, so its methods hang from the interface's directly. */
  private linkImplemented({ id: to = "", definition }: Entity): void {
    const declared = this.world.evaluate(this.unit, definition.context).filter(isFunction);
    const signatures = declared.filter(({ entity }) => entity.definition.role === "overload").flatMap(targetOf);
    for (const from of new Set(signatures.map(({ id }) => id)))
      this.add({ kind: "dispatch", from, to, file: this.unit.path, line: definition.line, how: "implementation" });
  }

  /** A method declared away from its class is still that class's child. */
  private adopt(method: Entity): void {
    if (this.unit.entity(method.definition.parent)?.definition.kind !== "extension") return;
    const parent = classOfMethod(this.world, method)?.id;
    this.nodesById ??= new Map(this.links.nodes.map((node) => [node.id, node]));
    const node = this.nodesById.get(method.id ?? "");
    if (node && parent && parent !== node.id) node.parent = parent;
    if (node && this.unit.rules.inclusion) Object.assign(node, describedByPrototype(this.world, method));
  }

  private linkBases(from: string, { bases = [], mixins = [], line }: Definition): void {
    const refs = [...mixins.map(({ type }) => type), ...bases];
    for (const base of refs.flatMap((ref) => this.world.evaluate(this.unit, ref))) {
      const to = base.kind === "instance" ? nodeOf(base.entity) : undefined;
      if (to && to !== from) this.add({ kind: "extends", from, to, file: this.unit.path, line, how: "declaration" });
    }
  }

  /** False when the site is a call without a proven target. */
  private linkSite(site: Site): boolean {
    const [kind, ref] = site;
    const expression = this.unit.expression(ref);
    if (kind === "import") this.linkImport(site);
    else if (kind === "read") this.linkGetter(site);
    else if (kind !== "call" && kind !== "implicit") this.linkReference(site, ref, kind);
    else if (expression[0] === "call" || expression[0] === "new")
      return this.linkCall(site, { unit: this.unit, expression });
    return true;
  }

  private linkCall(site: Site, call: Call): boolean {
    const direct = bindCall(this.world, call);
    const { bound, possible, runsNothing, isStored } = this.unit.rules.inclusion
      ? settle(this.world, direct, call, site)
      : direct;
    const isSilent = site[0] === "implicit" && bound?.id.startsWith(EXTERNAL);
    if (bound && !isSilent) this.callEdge(site, bound, site[0] === "implicit" ? "implicit" : this.how(call, bound));
    if (bound?.value)
      for (const { id } of wrappersOf(this.world, bound.value)) this.edge("dispatch", site, id, "decorator");
    for (const { id, value } of possible)
      this.edge(
        "dispatch",
        site,
        id,
        bound && value?.entity.definition.role === "constructor" ? "constructor" : isStored ? "table" : "candidate",
      );
    for (const arg of call.expression[2]) this.linkReference(site, arg, "callback");
    this.passed.note(site, call, bound && [bound, ...possible].at(bound.value?.entity.isFunction ? 0 : -1));
    return bound !== undefined || runsNothing === true;
  }

  private how({ expression }: Call, { id, value }: Target): string {
    const callee = this.unit.expression(expression[1]);
    const receiver = value?.closure?.get("self")?.[0];
    if (value?.receiver) return "extension";
    if (
      receiver?.kind === "instance" &&
      value?.entity.definition.role !== "constructor" &&
      value?.entity.definition.role !== "static"
    )
      return receiver.isSuper ? "super" : "receiver-type";
    const object = callee[0] === "member" ? callee[1] : callee[0] === "select" ? callee[3] : undefined;
    if (!value && this.world.evaluate(this.unit, object)[0]?.kind === "instance") return "receiver-type";
    return id.startsWith(`${this.unit.path}#`) ? "scope" : id.startsWith(EXTERNAL) ? "library" : "import";
  }

  private linkGetter(site: Site): void {
    const { world, unit } = this;
    const [getter] = gettersAt(world, unit, site[1]);
    if (getter?.kind !== "declared" || getter.entity.definition.role !== "getter") return;
    for (const target of targetOf(getter)) this.callEdge(site, target, "getter");
  }

  private callEdge(site: Site, target: Target, how: string): void {
    const edge = this.edge("call", site, target.id, how);
    const receiver = receiverOf(target);
    if (receiver) edge.receiver = receiver;
  }

  private linkReference(site: Site, ref: Ref, how: string): void {
    if (!isReference(this.unit.expression(ref))) return;
    const functions = this.world.evaluate(this.unit, ref, "value").filter(isFunction);
    if (!functions.length) return;
    const ids = new Set(functions.flatMap(targetOf).map(({ id }) => id));
    for (const id of ids) if (!id.startsWith(EXTERNAL)) this.edge("dispatch", site, id, how);
  }

  /** An imported name leads to the module that the statement names, unless the name is a module itself. */
  private linkImport(site: Site): void {
    const { world, unit } = this;
    const expression = unit.expression(site[1]);
    const holders = expression[0] === "member" ? world.evaluate(unit, expression[1]) : [];
    const isFromModule = holders.some(
      (it) => it.kind === "module" || (it.kind === "qualified" && it.origin === "library"),
    );
    const named = world.evaluate(unit, site[1], "type");
    const [value] = isFromModule ? [...named.filter(({ kind }) => kind === "module"), ...holders] : named;
    const to = value && this.moduleOf(value);
    if (!to || to === unit.path || this.imports.has(to)) return;
    this.imports.add(to);
    this.add({ kind: "import", from: unit.path, to, file: unit.path, line: site[3], how: "import" });
  }

  private moduleOf(value: Value): string | undefined {
    if (value.kind === "module") return this.world.unit(value.path)?.path;
    if (value.kind === "variable") return undefined;
    if (value.kind !== "qualified") return value.entity.unit.isLibrary ? nodeOf(value.entity) : value.entity.unit.path;
    const isOurs =
      value.origin === "namespace" &&
      this.world.providers(providerKey.namespace(this.unit.rules.family, value.name)).length > 0;
    return isOurs ? undefined : EXTERNAL + value.name;
  }

  private owner(site: Site): string {
    return this.findings.ownerOf(site[2], site[5]);
  }

  private edge(kind: EdgeKind, site: Site, to: string, how: string): LinkedEdge {
    return this.add({ kind, from: this.owner(site), to, file: this.unit.path, line: site[3], how });
  }

  private add(edge: LinkedEdge): LinkedEdge {
    if (edge.to.startsWith(EXTERNAL)) this.externals.add(edge.to);
    this.links.edges.push(edge);
    return edge;
  }
}

function gettersAt(world: World, unit: Unit, ref: Ref): Values {
  const member = unit.expression(ref);
  if (member[0] !== "member") return world.evaluate(unit, ref, "getter");
  const [object, other] = world.evaluate(unit, member[1]);
  if (object?.kind !== "instance" || other || object.entity.unit.isLibrary) return NOTHING;
  return findMember(world, object, { name: member[2], space: "getter", from: unit }) ?? NOTHING;
}

/** The class that a virtual call's receiver is known to have. */
function receiverOf({ value }: Target): string | undefined {
  const receiver = value?.closure?.get("self")?.[0];
  if (!value || value.entity.unit.isLibrary || value.entity.definition.role === "constructor") return undefined;
  const isVirtual =
    receiver?.kind === "instance" ? !receiver.isSuper : receiver?.kind === "declared" && receiver.isSelf;
  return isVirtual && (receiver?.kind === "instance" || receiver?.kind === "declared") ? receiver.entity.id : undefined;
}
