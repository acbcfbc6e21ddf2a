import { type Pages, type Paging, sectionLines } from "../graph/query/paging.ts";
import { rangesShown } from "../graph/query/source-lines.ts";
import { headText, LAYOUT, type SymbolHead, type SymbolLists } from "../graph/query/symbol/answer.ts";
import type { Operation } from "./operation.ts";
import {
  type Ambiguity,
  chooseNode,
  isAmbiguity,
  PAGING_INPUT,
  QUERY_SURFACES,
  query,
  renderAmbiguity,
  SECTION_INPUT,
} from "./query.ts";

export const symbol: Operation<Paging & { name: string }, (SymbolHead & Pages<SymbolLists>) | Ambiguity> = {
  name: "symbol",
  description: "Show a function or class: source, returns, effects, callers, callees, overrides, mentions.",
  surfaces: QUERY_SURFACES,
  input: {
    name: { type: "string", description: "save, Repo.save, src/a.ts:save or src/a.ts:12" },
    section: SECTION_INPUT,
    ...PAGING_INPUT,
    budget: { ...PAGING_INPUT.budget, default: 3000 },
  },
  required: ["name"],
  positional: ["name"],
  run: (input, context) =>
    query(context, input, async (graph, paging) => {
      const node = await chooseNode(graph, context, input.name, paging);
      if (isAmbiguity(node)) return node;
      const { describeSymbol } = await import("../graph/query/symbol/describe.ts");
      return describeSymbol(context, graph, node, paging);
    }),
  render(answer) {
    if (isAmbiguity(answer)) return renderAmbiguity(answer);
    const sections = (Object.keys(LAYOUT) as (keyof SymbolLists)[]).flatMap((name) => sectionOf(answer, name));
    return [headText(answer), ...sections].join("\n");
  },
  shown(answer) {
    if (isAmbiguity(answer)) return [];
    const { source, callers, possibleCallers, unresolvedCallers, references } = answer;
    const pages = [source, callers, possibleCallers, unresolvedCallers, references];
    return rangesShown(pages.flatMap((page) => page?.items ?? []));
  },
};

function sectionOf<Name extends keyof SymbolLists>(pages: Pages<SymbolLists>, name: Name): string[] {
  return sectionLines<SymbolLists[Name]>(LAYOUT[name].title, pages[name], LAYOUT[name].text, name);
}
