// Chooses the thread on which the atlas is brought up to date.
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../support/package.ts";
import type { Activity, Project } from "../../support/project.ts";
import { runOnThread } from "../../support/thread.ts";
import type { Analysis } from "./reports.ts";

export interface AtlasJob extends Project {
  analysis: Analysis;
}

export async function refreshAtlas({ repo, workspace, analysis }: AtlasJob, activity: Activity): Promise<string> {
  const worker = join(PACKAGE_ROOT, "dist", "atlas-worker.js");
  if (!activity.mayBlock) return runOnThread(worker, { repo, workspace, analysis }, activity);
  const { rewriteAtlas } = await import("./pages.ts");
  return rewriteAtlas({ ...activity, repo, workspace }, analysis);
}
