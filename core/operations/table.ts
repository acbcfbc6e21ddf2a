import type { Operation, Surface } from "./operation.ts";

/** In the order of `--help`. */
const OPERATIONS: Operation[] = [];

export function operationsOn(surface: Surface): Operation[] {
  return OPERATIONS.filter((operation) => operation.surfaces.includes(surface));
}
