import { check } from "./check.ts";
import { complete } from "./complete.ts";
import { exportGraph } from "./export.ts";
import { impact } from "./impact.ts";
import { index } from "./index-repository.ts";
import { init } from "./init.ts";
import { map } from "./map.ts";
import { next } from "./next.ts";
import type { Operation, Surface } from "./operation.ts";
import { outline } from "./outline.ts";
import { phase } from "./phase.ts";
import { run } from "./run.ts";
import { search } from "./search.ts";
import { skill } from "./skill.ts";
import { status } from "./status.ts";
import { symbol } from "./symbol.ts";
import { trace } from "./trace.ts";
import { usage } from "./usage.ts";
import { validate } from "./validate.ts";

/** In the order of `--help`. */
const OPERATIONS: Operation[] = [
  run,
  map,
  check,
  init,
  status,
  next,
  phase,
  validate,
  complete,
  skill,
  usage,
  index,
  exportGraph,
  outline,
  symbol,
  trace,
  impact,
  search,
];

export function operationsOn(surface: Surface): Operation[] {
  return OPERATIONS.filter((operation) => operation.surfaces.includes(surface));
}
