import type { Complexity } from "./model.ts";
import type { Branch, Step } from "./steps.ts";

/** McCabe's count of decisions, and Campbell's cognitive complexity without its point for recursion. */
export function measureComplexity(steps: Step[]): Complexity {
  const total: Complexity = { cyclomatic: 1, cognitive: 0, nesting: 0 };
  visit(steps, 0, total);
  return total;
}

function visit(steps: Step[], depth: number, total: Complexity): void {
  const nest = (decisions: number, bodies: Step[][]): void => {
    total.cyclomatic += decisions;
    total.cognitive += 1 + depth;
    visitNested(bodies.flat(), depth, total);
  };
  for (const step of steps) {
    if ("test" in step) visit(step.test, depth, total);
    switch (step.step) {
      case "branch":
        visitBranch(step, depth, total);
        break;
      case "switch":
        nest(
          step.cases.filter(({ label }) => label !== undefined).length,
          step.cases.flatMap(({ test, body }) => [test, body]),
        );
        break;
      case "loop":
        if (step.form === "block") visitNested(step.body, depth, total);
        else nest(1, [step.body, step.otherwise]);
        break;
      case "try":
        visit([...step.body, ...step.otherwise, ...step.finalizer], depth, total);
        for (const { body } of step.handlers) nest(1, [body]);
        break;
      case "label":
        visit(step.body, depth, total);
        break;
      case "clause":
        total.cyclomatic++;
        total.cognitive++;
        break;
      case "exit":
        if (step.label) total.cognitive++;
    }
  }
}

function visitNested(steps: Step[], depth: number, total: Complexity): void {
  total.nesting = Math.max(total.nesting, depth + 1);
  visit(steps, depth + 1, total);
}

function visitBranch({ form, test, body, otherwise }: Branch, depth: number, total: Complexity): void {
  if (form !== "directive") total.cyclomatic++;
  if (form !== "if" && form !== "else-if" && form !== "ternary") {
    // A run of one operator counts once.
    const continuesRun = [...test, ...body].some((operand) => operand.step === "branch" && operand.form === form);
    if ((form === "and" || form === "or") && !continuesRun) total.cognitive++;
    visit([...body, ...(otherwise ?? [])], depth, total);
    return;
  }
  total.cognitive += form === "else-if" ? 1 : 1 + depth;
  visitNested(body, depth, total);
  if (!otherwise) return;
  const [first] = otherwise;
  if (first?.step === "branch" && first.form === "else-if") visit(otherwise, depth, total);
  else {
    if (form !== "ternary") total.cognitive++;
    visitNested(otherwise, depth, total);
  }
}
