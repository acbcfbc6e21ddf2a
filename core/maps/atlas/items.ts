// The tree that the atlas drills through: the system, its domains, their folders and files, and each file's definitions.
import type { GraphFile, GraphNode, UnresolvedCall } from "../../graph/model.ts";
import { byChildFolder, folderOf, linesOf } from "../../graph/query/files.ts";
import { nodeOf, qualifiedName, signatureText } from "../../graph/query/symbols.ts";
import { groupBy, sumOf } from "../../support/collections.ts";
import { docSummary } from "../doc-summary.ts";
import type { MapFacts } from "../facts.ts";
import type { Domain, Unit } from "../topology/model.ts";
import { isMainframe, isResource, unitOf } from "../topology/units.ts";
import { type ItemDetails, type ItemRow, usualId } from "./data.ts";
import { listResources } from "./summary.ts";

/** A group of more files than this is divided by subfolder. */
const MOST_FILES_TOGETHER = 16;

interface Placed {
  index: number;
  id: string;
  file?: string;
}

interface Draft extends ItemDetails {
  id: string;
  kind: string;
  name: string;
  line?: number;
  lines?: number;
}

export class Items {
  readonly rows: ItemRow[] = [];
  readonly #placed = new Map<string, Placed>();
  readonly #units: Map<string, Unit>;
  readonly #complexity: Map<string, number>;
  readonly #unresolved: Map<string, UnresolvedCall[]>;
  readonly #facts: MapFacts;

  static async of(facts: MapFacts): Promise<Items> {
    const items = new Items(facts);
    const { domains } = facts.topology;
    const lines = sumOf(domains, (domain) => domain.lines);
    const system = items.#add(undefined, { id: "system:", kind: "system", name: facts.survey.name, lines });
    for (const domain of domains) {
      await facts.pause();
      items.#addDomain(system, domain);
    }
    for (const { id, name, kind, defined } of listResources(facts.topology)) {
      if (!items.find(id)) items.#add(undefined, { id, name, kind, ...defined });
    }
    for (const { id } of facts.topology.entryPoints) if (id !== undefined) items.include(id);
    return items;
  }

  private constructor(facts: MapFacts) {
    this.#facts = facts;
    this.#units = new Map(facts.topology.units.map((unit) => [unit.id, unit]));
    const unresolved = facts.graph.unresolved().filter(({ file }) => this.#units.has(file));
    this.#unresolved = groupBy(unresolved, ({ name }) => name);
    this.#complexity = new Map(facts.topology.routines.map(({ node, complexity }) => [node.id, complexity]));
  }

  find(id: string): Placed | undefined {
    return this.#placed.get(id);
  }

  /** An entry point may be declared in a config file, and a flow may leave the scope. These stand beside the tree. */
  include(id: string): Placed {
    const { graph } = this.#facts;
    const node = nodeOf(graph, id);
    const { kind, file, line } = node;
    return this.find(id) ?? this.#add(undefined, { id, kind, name: qualifiedName(graph, node), file, line });
  }

  #addDomain(system: Placed, { id, name, lines, files: paths }: Domain): void {
    const files = paths.flatMap((path) => this.#facts.graph.file(path) ?? []);
    const domain = this.#add(system, { id, kind: "domain", name, lines });
    this.#addFiles(domain, id, files);
  }

  /** An estate's folders only tell programs from jobs, so its members stay together. */
  #addFiles(parent: Placed, domain: string, files: GraphFile[]): void {
    const folder = folderOf(files);
    const below = (path: string): string => path.slice(folder ? folder.length + 1 : 0);
    const isDivided = files.length > MOST_FILES_TOGETHER && !files.some(isMainframe);
    const groups = isDivided ? byChildFolder(folder, files).filter(({ length }) => length > 1) : [];
    for (const group of groups) {
      const path = folderOf(group);
      const draft = { id: `${domain}:${below(path)}`, kind: "folder", name: `${below(path)}/`, lines: linesOf(group) };
      this.#addFiles(this.#add(parent, draft), `${draft.id}/`, group);
    }
    const grouped = new Set(groups.flat());
    for (const file of files.filter((one) => !grouped.has(one))) {
      const { path, lines } = file;
      const unit = this.#units.get(path);
      const name = unit && isMainframe(file) ? unit.name : below(path);
      const kind = unit?.kind === "part" ? "part" : "file";
      const gaps = { unresolved: this.#unresolvedIn(path), unparsed: file.status === "skipped" };
      const item = this.#add(parent, { id: path, kind, name, file: path, lines, ...gaps });
      this.#addDefinitions(item, path);
    }
  }

  #addDefinitions(file: Placed, path: string): void {
    const { graph } = this.#facts;
    // A paragraph from a copybook is added below each program that copies it.
    const own = graph.nodes({ file: path }).filter(({ id }) => id !== path && unitOf(graph, id) === path);
    const ids = new Set(own.map(({ id }) => id));
    for (const node of own) if (!ids.has(node.parent ?? "")) this.#addNode(file, node);
  }

  #addNode(parent: Placed, node: GraphNode): void {
    const { graph, read } = this.#facts;
    const { id, kind, name, file, line = 1, endLine = line, signature } = node;
    if (isResource(node) || this.find(id)) return;
    const item = this.#add(parent, {
      id,
      kind,
      name,
      file,
      line,
      lines: endLine - line + 1,
      signature: signature && signatureText(name, signature),
      about: docSummary(read, node),
      complexity: this.#complexity.get(id),
      unresolved: this.#unresolvedIn(id),
      namesakes: this.#unresolved.get(name)?.length,
    });
    for (const member of graph.nodes({ parent: id })) this.#addNode(item, member);
  }

  #unresolvedIn(from: string): number {
    return this.#facts.graph.unresolved({ from }).length;
  }

  #add(parent: Placed | undefined, { id, kind, name, line = 0, lines = 0, file, ...rest }: Draft): Placed {
    const unusual = { id: id !== usualId(parent, name) && id, file: file !== parent?.file && file };
    const details = Object.entries({ ...unusual, ...rest }).filter(([, value]) => value);
    const row: ItemRow = [parent?.index ?? -1, kind, name, line, lines];
    if (details.length > 0) row.push(Object.fromEntries(details));
    const placed = { index: this.rows.push(row) - 1, id, file };
    this.#placed.set(id, placed);
    return placed;
  }
}
