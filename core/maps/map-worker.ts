// The thread that `writeMaps` starts when its caller has an interface to keep alive.
import { serveJob } from "../support/thread.ts";
import type { MapContext, MapOptions } from "./facts.ts";
import { writeMaps } from "./write.ts";

await serveJob(({ context, options }: { context: MapContext; options: MapOptions }, activity) =>
  writeMaps({ ...context, ...activity }, options),
);
