// manifest.json: what a run wrote, and the targets that a deeper analysis starts from.
import { ancestorsOf, qualifiedName } from "../graph/query/symbols.ts";
import { readSource } from "../source/read.ts";
import { groupBy } from "../support/collections.ts";
import { UserError } from "../support/errors.ts";
import type { MapFacts, MapFile } from "./facts.ts";
import { STRUCTURE_MAP } from "./structure-map.ts";
import { languagesOf } from "./survey.ts";

const FILE_NAME = "manifest.json";
const VERSION = 1;
const GENERATOR = "codecarto";

/** Many projects have a file of this name, and `--out` may point at one. */
export function refuseForeignManifest(folder: string): void {
  const { text, skipped } = readSource(folder, FILE_NAME);
  if (skipped?.includes("ENOENT") || text?.includes(`"generator": "${GENERATOR}"`)) return;
  throw new UserError(
    `${folder} holds a ${FILE_NAME} that codecarto did not write.`,
    "Move it away, or choose another folder with --out.",
  );
}

export function manifestOf(facts: MapFacts, files: MapFile[]): MapFile {
  const { graph, survey, scope, topology } = facts;
  const targets = targetsOf(facts);
  const classes = topology.units.flatMap(({ id }) => graph.nodes({ file: id, kinds: ["class", "program"] }));
  const manifest = {
    version: VERSION,
    generator: GENERATOR,
    name: survey.name,
    language: languagesOf(survey)[0]?.name ?? null,
    scope: scope || ".",
    files: files.map(({ path }) => path),
    gates: files.flatMap(({ gates = [] }) => gates),
    targets: {
      entry_points: topology.entryPoints.map(({ name }) => name),
      classes: [...new Set(classes.map((node) => qualifiedName(graph, node)))],
      specified_by: scope ? "user" : "default",
    },
    phase1: { status: "completed", output: STRUCTURE_MAP, verification: null, targets_for_phase2: targets },
    phase2: {
      status: "pending",
      completed: [],
      remaining: [...new Set(targets.map((target) => target.class))],
      targets_for_phase3: [],
    },
    phase3: { status: "pending", completed: [], remaining: [] },
    phase4: { status: "pending", output: null, verification: null },
  };
  return { path: FILE_NAME, text: `${JSON.stringify(manifest, null, 2)}\n` };
}

/** Each class, program or file with the functions in it that have a body. */
function targetsOf({ graph, topology }: MapFacts): { class: string; file: string; methods: string[] }[] {
  const analysable = topology.routines.filter(({ node, bodies }) => bodies.length > 0 || node.kind === "paragraph");
  const owned = groupBy(analysable, ({ node }) =>
    ancestorsOf(graph, node).find(({ kind }) => ["class", "program", "module"].includes(kind)),
  );
  return [...owned].flatMap(([owner, routines]) =>
    owner?.file
      ? [
          {
            class: qualifiedName(graph, owner),
            file: owner.file,
            methods: [...new Set(routines.map(({ node }) => node.name))],
          },
        ]
      : [],
  );
}
