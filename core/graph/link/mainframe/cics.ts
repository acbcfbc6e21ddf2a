// Edges from EXEC CICS commands, and the nodes that CICS definitions declare.
import type { CicsCommand, Operand } from "../../../languages/mainframe/cobol/model.ts";
import { linkCall, programsNamed } from "./calls.ts";
import { type Context, namesAt, type StepContext } from "./context.ts";
import { type Access, linkDatasets } from "./files.ts";
import { nearest } from "./library.ts";

const READS = /^(READ|READNEXT|READPREV|STARTBR|READQ)$/;
const WRITES = /^(WRITE|REWRITE|DELETE|WRITEQ|DELETEQ)$/;

export const screenId = (path: string, map: string): string => `${path}#${map}`;

export function linkCommand(context: StepContext, { verb, options }: CicsCommand): void {
  const access = READS.test(verb) ? "read" : WRITES.test(verb) && "write";
  const [program, transaction, map] = [options.get("PROGRAM"), options.get("TRANSID"), options.get("MAP")];
  const file = options.get("FILE") ?? options.get("DATASET");
  const queue = options.get("QUEUE") ?? options.get("QNAME");
  if (program && /^(LINK|XCTL|HANDLE)$/.test(verb)) linkCall(context, program, verb.toLowerCase(), verb === "HANDLE");
  if (transaction && /^(START|RETURN|RUN)$/.test(verb))
    linkTransaction(context, transaction, `${verb.toLowerCase()}-transid`);
  if (map && verb === "SEND") linkScreen(context, map, options.get("MAPSET"));
  if (access && file) linkCicsFile(context, access, file);
  if (access && queue) {
    const { names, site } = namesAt(context, queue, "queue");
    for (const name of names)
      context.out.edge(access, site, context.out.shared("queue", name), options.has("TD") ? "td-queue" : "ts-queue");
  }
}

function linkTransaction(context: StepContext, operand: Operand, how: string): void {
  const { names, site, isCertain } = namesAt(context, operand, "transaction");
  for (const name of names)
    context.out.edge(isCertain ? "call" : "dispatch", site, context.out.shared("transaction", name.toUpperCase()), how);
}

function linkCicsFile(context: StepContext, access: Access, operand: Operand): void {
  const { names, site } = namesAt(context, operand, "file");
  for (const name of names) {
    const datasets = context.datasets.definedAs(name.toUpperCase(), context.path);
    if (datasets.length === 0) context.out.unresolved(site, `file ${name.toUpperCase()}`);
    linkDatasets(context, access, site, datasets, "csd");
  }
}

function linkScreen(context: StepContext, map: Operand, mapset: Operand | undefined): void {
  const { estate, analysis, step, out, path } = context;
  const { names, site } = namesAt(context, map, "map");
  const mapsets = mapset ? analysis.names(mapset, step).names : names;
  const inMapset = mapsets.flatMap((name) => estate.library.files("mapset", name.toUpperCase()));
  for (const name of names.map((it) => it.toUpperCase())) {
    const files = estate.library.files("map", name);
    const [file] = [
      ...nearest(
        files.filter((it) => inMapset.includes(it)),
        path,
      ),
      ...nearest(files, path),
    ];
    out.edge("shows", site, file ? screenId(file, name) : out.shared("screen", name), "send-map");
  }
}

export function declareResources(context: Context): void {
  const { estate, path, out } = context;
  for (const { type, name, at, endLine, program } of estate.resources(path)) {
    if (type === "TDQUEUE") out.shared("queue", name, { ...at, endLine });
    if (type !== "TRANSACTION") continue;
    // A definition without a program only routes to another region.
    const from = out.shared("transaction", name, program ? { ...at, endLine } : undefined);
    for (const id of program ? programsNamed(context, program) : []) out.edge("starts", { from, ...at }, id, "csd");
  }
}
