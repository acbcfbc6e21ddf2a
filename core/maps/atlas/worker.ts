// The thread that `refreshAtlas` starts.
import { serveJob } from "../../support/thread.ts";
import { rewriteAtlas } from "./pages.ts";
import type { AtlasJob } from "./refresh.ts";

await serveJob(({ analysis, ...project }: AtlasJob, activity) => rewriteAtlas({ ...project, ...activity }, analysis));
