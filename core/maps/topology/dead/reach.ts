// The set of definitions that may run, grown from what is known or suspected to.
import type { Graph } from "../../../graph/graph.ts";
import type { GraphNode } from "../../../graph/model.ts";
import { roleAt } from "../../../graph/query/files.ts";
import { isConstructor } from "../../../graph/query/hierarchy.ts";

/** Names that a language or its runtime calls without a call in the source. */
const CALLED_BY_RUNTIME =
  /^(__\w+|_[a-z]\w*[^_]_|_|init|deinit|main|Main|finalize|Finalize|toString|ToString|toJSON|valueOf|equals|Equals|hashCode|GetHashCode|clone|Deconstruct|GetEnumerator|GetAwaiter|Dispose|(read|write)(Object|ObjectNoData|Resolve|Replace)|initialize_\w+|method_missing|respond_to_missing\?|const_missing|included|extended|inherited|prepended|method_added|to_(s|str|a|ary|h|hash|proc)|inspect|hash|eql\?|callAsFunction|subscript|operator\W.*|\W+|~.*|\[.*)$/;

export class Reach {
  readonly ids = new Set<string>();
  readonly #graph: Graph;
  readonly #waiting = new Map<string, (() => void)[]>();
  readonly #queue: string[] = [];

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  /** Takes in a node and all that it leads to. */
  add(start: string): void {
    // An action that adds more lands here while the loop below is running.
    if (this.#queue.push(start) > 1) return;
    for (const id of this.#queue) {
      const node = this.#graph.node(id);
      if (!node || this.ids.has(id) || roleAt(this.#graph, node.file) === "test") continue;
      this.ids.add(id);
      for (const next of successorsOf(this.#graph, node)) if (!this.ids.has(next)) this.#queue.push(next);
      for (const action of this.#waiting.get(id) ?? []) action();
    }
    this.#queue.length = 0;
  }

  /** Acts as soon as all of `needs` are reached, which may be never. */
  when(needs: string[], action: () => void): void {
    const missing = needs.find((id) => !this.ids.has(id));
    if (missing === undefined) action();
    else {
      const waiting = this.#waiting.get(missing) ?? [];
      waiting.push(() => this.when(needs, action));
      this.#waiting.set(missing, waiting);
    }
  }
}

function successorsOf(graph: Graph, node: GraphNode): string[] {
  const members = graph.nodes({ parent: node.id }).filter((member) => runsWithParent(member, node));
  const targets = graph.edges({ from: node.id }).map(({ to }) => to);
  return [...targets, ...members.map(({ id }) => id), ...(node.parent ? [node.parent] : [])];
}

/** Whether a definition is used whenever the one around it is: a closure, a constructor, an operator. */
export function runsWithParent(node: GraphNode, parent: GraphNode | undefined): boolean {
  const { kind, name, signature = "" } = node;
  if (!parent || kind === "paragraph" || kind === "program") return false;
  if (parent.kind === "function" || parent.kind === "method") return true;
  if (kind === "class") return parent.kind === "class" && /\.py$|\.kts?$/.test(parent.file ?? "");
  const isMangled = /^__(?!.*__$)/.test(name) && parent.file?.endsWith(".py");
  return (
    isConstructor(node) ||
    (parent.kind === "class" && name === parent.name) ||
    (CALLED_BY_RUNTIME.test(name) && !isMangled) ||
    /^[^(]*\boperator\b/.test(signature)
  );
}
