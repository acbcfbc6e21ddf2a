// Turns what frameworks report into nodes and edges.
import type { Declaration, Handler, Report, Repository, Started } from "../../../frameworks/framework.ts";
import { HOLE } from "../../../languages/facts.ts";
import { tablesIn } from "../../../languages/sql/tables.ts";
import { countLines } from "../../../source/lines.ts";
import type { EdgeKind, GraphNode, NodeKind } from "../../model.ts";
import { moduleNode } from "../nodes.ts";
import { nodeOf } from "../targets.ts";
import type { Entity, Unit } from "../unit.ts";
import type { World } from "../world.ts";
import { CodeView } from "./views/code.ts";
import { DeclarationView } from "./views/declaration.ts";
import { viewsOf } from "./views/views.ts";

/** A definition by its index, or -1 for the module; within it, the innermost lambda. */
export interface Place {
  owner: number;
  lambda?: number;
  line: number;
  /** The node that edges leave, when it is not the owner. */
  from?: string;
}

/** What the frameworks have found in one file. Edges wait for `lambdas`, which decides the node they start from. */
export class Findings {
  readonly nodes = new Map<string, GraphNode>();
  readonly edges: { kind: EdgeKind; from: Place | string; to: string; line: number; how: string }[] = [];
  /** The lambdas that have become nodes, by their index. */
  readonly lambdas = new Map<number, string>();

  constructor(
    readonly world: World,
    readonly unit: Unit,
    readonly repo: Repository,
  ) {}

  /** The node that a place's calls belong to. */
  ownerOf(owner: number, lambda: number | undefined): string {
    const { unit, lambdas } = this;
    for (
      let index = lambdas.size ? lambda : undefined;
      index !== undefined && index > owner;
      index = unit.facts.definitions[index]?.parent
    ) {
      const id = lambdas.get(index);
      if (id) return id;
    }
    return unit.entity(owner)?.id ?? unit.path;
  }
}

/** A handler is often wrapped, as in `asyncHandler(list)`. What the wrapper was given says more than its own lambda. */
function entitiesOf(handler: Handler, depth = 0): Entity[] {
  if (handler instanceof DeclarationView) return [handler.entity];
  if (!(handler instanceof CodeView)) return [];
  const own = handler.declarations.map(({ entity }) => entity);
  const { call } = handler;
  const wrapped =
    depth < 3 && !own.some(({ id }) => id) ? (call?.args.flatMap((arg) => entitiesOf(arg, depth + 1)) ?? []) : [];
  const functions = wrapped.filter(({ isFunction }) => isFunction);
  return functions.length ? functions : own;
}

const isStarted = (handler: Handler): handler is Started =>
  handler !== undefined && !(handler instanceof CodeView || handler instanceof DeclarationView);

export class PlacedReport implements Report {
  constructor(
    private readonly findings: Findings,
    private readonly place: Place,
    private readonly how: string,
  ) {}

  get file(): string {
    return this.findings.unit.path;
  }

  get repo(): Repository {
    return this.findings.repo;
  }

  get owner(): Declaration | undefined {
    const entity = this.findings.unit.entity(this.place.owner);
    return entity && viewsOf(this.findings.world).declaration(entity);
  }

  route(method: string, path: string, handlers: Handler[]): void {
    this.start("route", `${method} ${path}`, handlers);
  }

  entry(kind: "command" | "subscription" | "job", name: string, handlers: Handler[]): void {
    this.start(kind, name, handlers);
  }

  store(kind: "table" | "queue", name: string | undefined, access: "read" | "write"): void {
    if (name && !name.includes(HOLE)) this.use(access, kind, kind, kind === "table" ? tableName(name) : name);
  }

  table(written: string): void {
    const name = tableName(written);
    const id = `table:${name}`;
    if (!this.findings.nodes.get(id)?.file)
      this.findings.nodes.set(id, { id, kind: "table", name, file: this.file, line: this.place.line });
  }

  sql(statement: string | undefined): void {
    for (const { name, access } of tablesIn(statement ?? ""))
      this.store("table", name, access === "read" ? access : "write");
  }

  shows(template: string | undefined): void {
    if (template) this.use("shows", "screen", "screen", template);
  }

  env(name: string | undefined): void {
    if (name) this.use("read", "external", "env", name);
  }

  http(url: string | undefined): void {
    const host = /^\w+:\/\/(?:[^/@]*@)?([\w.-]+)(?:[:/?#]|$)/.exec(
      url?.replace(`${HOLE}`, "\0").replace(/(?<=\.[a-z]{2,})\0/, "/") ?? "",
    )?.[1];
    if (host) this.use("call", "external", "http", host.toLowerCase());
  }

  dispatch(target: Handler, how: string): void {
    for (const to of entitiesOf(target).flatMap((entity) => nodeOf(entity) ?? []))
      this.findings.edges.push({
        kind: "dispatch",
        from: this.place.from ?? this.place,
        to,
        line: this.place.line,
        how,
      });
  }

  at(declaration: Declaration): Report {
    const entity = declaration instanceof DeclarationView ? declaration.entity : undefined;
    if (entity?.unit !== this.findings.unit) return this;
    return new PlacedReport(
      this.findings,
      { owner: entity.id ? entity.index : -1, line: entity.definition.line },
      this.how,
    );
  }

  onLine(line: number): Report {
    return new PlacedReport(this.findings, { ...this.place, line }, this.how);
  }

  from(declaration: Declaration): Report {
    const from = entitiesOf(declaration)[0]?.id;
    return new PlacedReport(this.findings, { ...this.place, from }, this.how);
  }

  private use(edge: EdgeKind, kind: NodeKind, prefix: string, name: string): void {
    const { findings, place, how } = this;
    const id = `${prefix}:${name}`;
    if (!findings.nodes.has(id)) findings.nodes.set(id, { id, kind, name });
    findings.edges.push({ kind: edge, from: place.from ?? place, to: id, line: place.line, how });
  }

  private start(kind: NodeKind, name: string, handlers: Handler[]): void {
    const { findings, file, how } = this;
    const { line } = this.place;
    const id = `${file}#${kind === "route" ? "" : `${kind} `}${name}`;
    if (!findings.nodes.has(id)) findings.nodes.set(id, { id, kind, name, parent: file, file, line, endLine: line });
    for (const handler of handlers) {
      const targets = isStarted(handler)
        ? [this.declare(handler)]
        : entitiesOf(handler).map((entity) => nodeOf(entity) ?? this.promote(entity, id, name));
      for (const to of targets) if (to) findings.edges.push({ kind: "starts", from: id, to, line, how });
    }
  }

  /** A file that is not parsed, such as a shell script, has a node only when something starts it. */
  private declare({ file, member }: Started): string {
    const { world, nodes } = this.findings;
    if (file !== this.file && !world.unit(file))
      nodes.set(file, moduleNode(file, Math.max(1, countLines(world.text(file) ?? ""))));
    return member === undefined ? file : `${file}#${member}`;
  }

  /** A lambda of this file becomes a node. One of another file is stood for by the node around it. */
  private promote(lambda: Entity, entry: string, name: string): string | undefined {
    const { findings, file } = this;
    const { unit, definition, index } = lambda;
    if (unit !== findings.unit) return unit.entity(definition.parent)?.id;
    let id = findings.lambdas.get(index);
    if (id) return id;
    id = `${entry} handler`;
    for (let count = 2; findings.nodes.has(id); count++) id = `${entry} handler~${count}`;
    const { line, endLine, async } = definition;
    findings.lambdas.set(index, id);
    findings.nodes.set(id, {
      id,
      kind: "function",
      name: `${name} handler`,
      parent: file,
      file,
      line,
      endLine,
      ...(async && { async }),
    });
    return id;
  }
}

/** As SQL's own tables are named: in lower case, without a schema. */
const tableName = (name: string): string => name.slice(name.lastIndexOf(".") + 1).toLowerCase();
