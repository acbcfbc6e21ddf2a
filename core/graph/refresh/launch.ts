// Chooses the thread for a refresh.
import type { Activity } from "../../support/project.ts";
import { runOnThread } from "../../support/thread.ts";
import { REFRESH_WORKER } from "../workers.ts";
import { type RefreshJob, refreshIndex } from "./refresh.ts";

export function launchRefresh(job: RefreshJob, activity: Activity): Promise<void> {
  return activity.mayBlock ? refreshIndex(job, activity) : runOnThread(REFRESH_WORKER, job, activity);
}
