export const DEFAULT_PIPELINE = "full-with-deep-audit";

export const PIPELINE_FILES: Record<string, string> = {
  [DEFAULT_PIPELINE]: "workflow/pipeline-full-with-deep-audit.yaml",
  "full-with-audit": "workflow/pipeline-full-with-audit.yaml",
  full: "workflow/pipeline.yaml",
  "defect-scan": "workflow/pipeline-defect-scan.yaml",
  lite: "workflow/pipeline-lite.yaml",
  "architecture-only": "workflow/pipeline-architecture-only.yaml",
};

/** The file for a name such as `lite`. A user's own `workflow/pipeline-x.yaml` is named `x`; a path stands for itself. */
export function pipelineFile(nameOrPath: string): string {
  const given = nameOrPath.trim().replaceAll("\\", "/");
  if (/\.ya?ml$/.test(given)) return `workflow/${given.replace(/^(\.\/|\.codecarto\/)?(workflow\/)?/, "")}`;
  return Object.hasOwn(PIPELINE_FILES, given) ? String(PIPELINE_FILES[given]) : `workflow/pipeline-${given}.yaml`;
}

export function pipelineName(file: string): string {
  return file === PIPELINE_FILES.full ? "full" : file.replace(/^workflow\/(pipeline-)?|\.ya?ml$/g, "");
}
