// Fixtures that state their expected links in comments:
//
//   @def:x          this line holds the name of a definition, called x below
//   @call:x         a call edge to x starts here; a call edge to x from an unmarked line fails the test
//   @not:x          no call edge to x starts here
//   @dispatch:x     a dispatch edge; @extends:x likewise
//   @overrides:x    the method on this line overrides x
//   @external:id    a call edge to `external:id`
//   @import:id      an import edge to that file, or to `external:id`
//   @unresolved:f   a call of `f` is listed as unresolved
import { expect } from "vitest";
import { createLinker } from "../../core/graph/link/linker.ts";
import type { Corpus } from "../../core/graph/link-contract.ts";
import { corpusOf, graphOf, linkAll, type Sources } from "./corpus.ts";

const MARKER = /@(def|call|not|dispatch|extends|overrides|external|import|unresolved):(\S+)/g;

const place = ({ file, line }: { file?: string; line?: number }) => `${file}:${line}`;

function markersIn(files: Sources) {
  return Object.entries(files).flatMap(([file, text]) =>
    text
      .split("\n")
      .flatMap((source, index) =>
        [...source.matchAll(MARKER)].map(([, kind, name]) => ({ kind, name, at: place({ file, line: index + 1 }) })),
      ),
  );
}

/** Everything that the graph says, spelled as `place kind:name` in the markers' terms. */
function statements(graph: Awaited<ReturnType<typeof graphOf>>, labels: Map<string, string>) {
  const places = new Map(graph.nodes.filter(({ kind }) => kind !== "module").map((node) => [node.id, place(node)]));
  const label = (id: string) => labels.get(places.get(id) ?? "");
  return [
    ...graph.edges.flatMap((edge) => {
      const bare = edge.to.replace(/^external:/, "");
      if (edge.kind === "import") return `${place(edge)} import:${bare}`;
      if (edge.kind === "call" && bare !== edge.to) return `${place(edge)} external:${bare}`;
      return label(edge.to) ? `${place(edge)} ${edge.kind}:${label(edge.to)}` : [];
    }),
    ...graph.overrides.map(({ method, base }) => `${places.get(method)} overrides:${label(base)}`),
    ...graph.unresolved.map((call) => `${place(call)} unresolved:${call.name}`),
  ];
}

/** The questions that linking a file asks when nothing is remembered. */
function questionsAsked(corpus: Corpus, path: string) {
  const asked = new Set<string>();
  const spy = (kind: keyof Corpus) => (argument?: string) => {
    asked.add(argument === undefined ? kind : `${kind}:${argument}`);
    return corpus[kind](argument as string);
  };
  const kinds = ["paths", "has", "facts", "providers", "text"] as const;
  createLinker(Object.fromEntries(kinds.map((kind) => [kind, spy(kind)])) as unknown as Corpus).link(path);
  asked.delete(`facts:${path}`);
  return [...asked];
}

/** Also holds that the order of linking changes nothing, and that every question asked is a dependency. */
export async function check(files: Sources, { isBroken = false } = {}) {
  const markers = markersIn(files);
  const labels = new Map(markers.filter(({ kind }) => kind === "def").map(({ at, name }) => [at, name]));
  const graph = await graphOf(files);
  const said = statements(graph, labels);
  const wanted = markers
    .filter(({ kind }) => kind !== "def" && kind !== "not")
    .map((it) => `${it.at} ${it.kind}:${it.name}`);
  const defined = new Set(graph.nodes.filter(({ kind }) => kind !== "module").map(place));
  const missing = wanted.filter((it) => !said.includes(it));
  const sayingAt = (statement: string) => said.filter((it) => it.startsWith(statement.replace(/ \S+$/, " ")));
  expect({
    undefined: [...labels.keys()].filter((at) => !defined.has(at)),
    unknownLabels: markers.filter(({ kind, name }) => kind === "not" && ![...labels.values()].includes(name)),
    missing: missing.map((it) => `${it} (found: ${sayingAt(it).join(", ")})`),
    unexpected: said.filter((it) => / call:/.test(it) && !wanted.includes(it)),
  }).toEqual({ undefined: [], unknownLabels: [], missing: [], unexpected: [] });

  const corpus = await corpusOf(files);
  const links = linkAll(corpus);
  expect(linkAll(corpus, corpus.paths().toReversed())).toEqual(links);
  for (const [path, { dependencies }] of Object.entries(links)) {
    expect(corpus.facts(path)?.partial).toEqual(isBroken ? expect.stringMatching(/^syntax error/) : undefined);
    expect(dependencies).toEqual(expect.arrayContaining(questionsAsked(corpus, path)));
  }
}
