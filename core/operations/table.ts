import { exportGraph } from "./export.ts";
import { index } from "./index-repository.ts";
import type { Operation, Surface } from "./operation.ts";

/** In the order of `--help`. */
const OPERATIONS: Operation[] = [index, exportGraph];

export function operationsOn(surface: Surface): Operation[] {
  return OPERATIONS.filter((operation) => operation.surfaces.includes(surface));
}
