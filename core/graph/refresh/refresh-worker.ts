// The thread that `launchRefresh` starts.
import { serveJob } from "../../support/thread.ts";
import { refreshIndex } from "./refresh.ts";

await serveJob(refreshIndex);
