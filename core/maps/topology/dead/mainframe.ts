// Why a COBOL program or paragraph that nothing is proven to reach may run all the same.
import type { GraphNode } from "../../../graph/model.ts";
import type { Doubt } from "../model.ts";
import { unitOf } from "../units.ts";
import type { Scene } from "./setting.ts";

export function programDoubt({ graph, read, entryPoints }: Scene, { file = "" }: GraphNode): Doubt | undefined {
  const text = read(file).join("\n");
  const isOnline = /EXEC\s+CICS|DFHCOMMAREA/i.test(text);
  const isBatch = !isOnline && /FILE-CONTROL/i.test(text);
  const starter = isOnline ? "transaction" : "job";
  if (!entryPoints.some(({ kind }) => kind === starter))
    return { kind: "unknown-start", reason: `the repository defines no ${starter} that could start it` };
  // A name with a space is that of an unknown store. CICS cannot run a program that opens files of its own.
  const call = graph.unresolved().find(({ name, file, line }) => {
    const language = graph.file(file)?.language;
    const isCall = /\bCALL\b/i.test(
      read(file)
        .slice(Math.max(0, line - 2), line)
        .join(" "),
    );
    return language === "cobol" && !name.includes(" ") && (isCall || !isBatch);
  });
  if (call)
    return {
      kind: "unresolved",
      reason: `a call through ${call.name} has no known target`,
      at: { file: call.file, line: call.line },
    };
  return isOnline ? { kind: "public", reason: "another region or a web service may link to it" } : undefined;
}

export function paragraphDoubt({ graph, read }: Scene, { id }: GraphNode): Doubt | undefined {
  const file = unitOf(graph, id) ?? "";
  const procedure = read(file).findIndex((text) => /PROCEDURE\s+DIVISION/i.test(text));
  const missing = graph
    .edges({ file, kinds: ["import"] })
    .find(({ to, line }) => line > procedure && graph.node(to)?.kind === "external");
  return missing && { kind: "unparsed", reason: "a missing copybook may perform it", at: { file, line: missing.line } };
}

/** A shared copybook's paragraph may serve another program, and a bare EXIT is a label. */
export function isWorthListing(
  { graph, read }: Scene,
  { id, file = "", line = 1, endLine = line }: GraphNode,
): boolean {
  const statements = read(file)
    .slice(line, endLine)
    .map((text) => (/^.{6}[*/]|^\s*\*>/.test(text) ? "" : text.replace(/^\w{6}/, "").slice(0, 66)));
  return unitOf(graph, id) === file && !/^([\s.\d]|EXIT|CONTINUE|GOBACK)*$/i.test(statements.join(" "));
}
