import { countByStatus, fails, LIMIT_OF_PROOF } from "../evidence/citation.ts";
import { type CheckReport, renderSarif, renderText } from "../evidence/report.ts";
import type { Operation } from "./operation.ts";
import { typed } from "./wording.ts";

interface CheckInput {
  paths?: string[];
  fix?: boolean;
  afresh?: boolean;
  format: "text" | "sarif";
  sarif?: boolean;
  limit: number;
}

export const check: Operation<CheckInput, CheckReport> = {
  name: "check",
  description: "Check the citations, links and diagrams of Markdown documents against the source.",
  surfaces: ["cli", "pi", "agent"],
  input: {
    paths: {
      type: "array",
      items: { type: "string" },
      description: "Markdown files or folders (default: the workspace's reports)",
    },
    fix: { type: "boolean", description: "rewrite each citation that has exactly one repair" },
    afresh: { type: "boolean", description: "ignore what the cited lines held when the report was accepted" },
    format: { type: "string", enum: ["text", "sarif"], default: "text", description: "how to print the result" },
    sarif: { type: "boolean", description: "short for --format sarif" },
    limit: { type: "integer", minimum: 1, default: 100, description: "the most failures to list as text" },
  },
  positional: ["paths"],
  userOnly: ["fix", "format", "sarif"],
  async run({ paths = [], fix, afresh }, context) {
    const [{ checkDocuments }, { readDocument, selectDocuments }, { documentName }, { repairDocuments }] =
      await Promise.all([
        import("../evidence/check.ts"),
        import("../evidence/documents.ts"),
        import("../evidence/examine.ts"),
        import("../evidence/repair.ts"),
      ]);
    const selected = await selectDocuments({ ...context, confined: context.surface === "agent" }, paths);
    const repaired = fix ? await repairDocuments(context, selected, { afresh }) : undefined;
    const { citations, problems } = await checkDocuments(context, selected.map(readDocument), { afresh });
    const documents = selected.map((path) => documentName(context, path));
    return { citations, counts: countByStatus(citations), problems, documents, repaired, note: LIMIT_OF_PROOF };
  },
  render(report, { format, sarif, limit }, surface) {
    if (sarif || format === "sarif") return renderSarif(report);
    return renderText(report, limit, surface === "agent" ? undefined : `${typed(surface, "check")} --fix`);
  },
  failed: ({ citations, problems }) => citations.some(fails) || problems.length > 0,
};
