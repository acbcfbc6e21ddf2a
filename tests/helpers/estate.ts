// Small mainframe estates, and their graphs as sorted lines of text.
import { graphOf, type Sources } from "./corpus.ts";
import { check } from "./markers.ts";

/** Moves every line of a fixture to one column: 8 for COBOL, 1 for JCL. */
const atColumn = (column: number) => (text: string) => `${text.trim().replace(/^ */gm, " ".repeat(column - 1))}\n`;
export const cobol = atColumn(8);
export const cards = (text: string) => atColumn(1)(text).replace(/^>/gm, " ");

export function program(name: string, procedure: string, { data = "", select = "", files = "" } = {}) {
  const environment = select && `ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.\n${select}`;
  return cobol(`IDENTIFICATION DIVISION. PROGRAM-ID. ${name}. ${environment && `\n${environment}`}
    DATA DIVISION. ${files && `FILE SECTION.\n${files}\n`}WORKING-STORAGE SECTION.${data && `\n${data.trim()}`}
    PROCEDURE DIVISION.
    ${procedure.trim()}`);
}

/** Also holds that the order of linking changes nothing, and that dependencies are complete. */
export async function estate(files: Sources) {
  await check(files);
  const graph = await graphOf(files);
  const names = new Map(graph.nodes.map(({ id, name }) => [id, name]));
  const spell = (edge) => `${names.get(edge.from)} ${edge.kind} ${names.get(edge.to)}`;
  const lines = (all: string[]) => [...new Set(all)].sort();
  return {
    ...graph,
    /** The edges whose `how` matches, and every unresolved site as `FROM ? NAME`. */
    facts: (how = /./) =>
      lines([
        ...graph.edges.filter((edge) => how.test(edge.how)).map(spell),
        ...graph.unresolved.map(({ from, name }) => `${names.get(from)} ? ${name}`),
      ]),
    places: (how: RegExp) =>
      lines(graph.edges.filter((edge) => how.test(edge.how)).map((edge) => `${edge.file}:${edge.line} ${spell(edge)}`)),
  };
}
