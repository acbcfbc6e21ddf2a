// What one function's own text shows. Queries print these shapes, so fields may be added but never changed.

export interface ReturnPath {
  /** `implicit` is a last expression that gives the value; `end` is falling off the end. */
  kind: "return" | "implicit" | "yield" | "end";
  line: number;
  /** As written. Empty when there is none. */
  value: string;
  /** The tests that lead here, joined by "and", or `always`. */
  condition: string;
}

export interface Throw {
  /** `propagate` hands on a callee's error; `exit` ends the process. */
  kind: "throw" | "rethrow" | "propagate" | "panic" | "exit";
  line: number;
  /** `unknown` when the statement does not name it. Empty for a panic or an exit. */
  type: string;
  value: string;
  condition: string;
  /** Within this function. `maybe` when that depends on a class hierarchy or a filter. */
  caught: "yes" | "no" | "maybe";
}

/** A change to a global, static or module variable. */
export interface StateWrite {
  target: string;
  line: number;
}

export interface Complexity {
  cyclomatic: number;
  cognitive: number;
  nesting: number;
}

export interface FunctionDetail {
  /** Its own, or that of the variable it is assigned to. */
  name?: string;
  /** Where the declaration starts, which may be above the name. */
  line: number;
  endLine: number;
  /** How many functions enclose it. */
  depth: number;
  parameters: number;
  returns: ReturnPath[];
  throws: Throw[];
  declaredThrows: string[];
  writes: StateWrite[];
  complexity: Complexity;
  /** The first line inside it that did not parse. The lists may then be short. */
  syntaxErrorLine?: number;
}
