import { check } from "./check.ts";
import { exportGraph } from "./export.ts";
import { index } from "./index-repository.ts";
import { map } from "./map.ts";
import type { Operation, Surface } from "./operation.ts";
import { outline } from "./outline.ts";
import { search } from "./search.ts";
import { trace } from "./trace.ts";

/** In the order of `--help`. */
const OPERATIONS: Operation[] = [map, check, index, exportGraph, outline, trace, search];

export function operationsOn(surface: Surface): Operation[] {
  return OPERATIONS.filter((operation) => operation.surfaces.includes(surface));
}
