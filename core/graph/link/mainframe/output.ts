// Collects one member's nodes and edges, each once.
import type { Place } from "../../../languages/mainframe/deck.ts";
import type { FileLinks } from "../../link-contract.ts";
import type { EdgeKind, GraphNode, NodeKind } from "../../model.ts";
import { externalNode } from "../nodes.ts";
import { EXTERNAL } from "../targets.ts";
import type { Dataset } from "./datasets.ts";

/** Where an edge starts. */
export interface Site extends Place {
  from: string;
}

export class Output {
  private readonly seen = new Set<string>();

  constructor(private readonly links: FileLinks) {}

  node(node: GraphNode): string {
    if (this.isNew(node.id, node.file)) this.links.nodes.push(node);
    return node.id;
  }

  /** A node that any file may mention. Given a place, this is its definition. */
  shared(kind: NodeKind, name: string, definition?: Place & Pick<GraphNode, "endLine">): string {
    const place = definition && { parent: definition.file, endLine: definition.line, ...definition };
    return this.node({ id: `${kind}:${name}`, kind, name, ...place });
  }

  /** `&&TEMP` in one job has nothing to do with `&&TEMP` in another. */
  dataset({ name, job }: Dataset): string {
    if (!job || !/^&(&|\w+$)/.test(name)) return this.shared("dataset", name);
    return this.node({ id: `dataset:${job}#${name}`, kind: "dataset", name });
  }

  external(name: string): string {
    return this.node(externalNode(EXTERNAL + name));
  }

  edge(kind: EdgeKind, { from, file, line }: Site, to: string, how: string): void {
    if (this.isNew(kind, from, to, file, line)) this.links.edges.push({ kind, from, to, file, line, how });
  }

  unresolved({ from, file, line }: Site, name: string): void {
    if (this.isNew(from, name, file, line)) this.links.unresolved.push({ from, name, file, line });
  }

  private isNew(...parts: unknown[]): boolean {
    const { size } = this.seen;
    return this.seen.add(parts.join("\n")).size > size;
  }
}
