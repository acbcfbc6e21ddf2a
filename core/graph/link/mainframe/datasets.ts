// From a program's file to datasets: through the DD statements of the steps that run it, or through the CSD.

import { memberName } from "../../../languages/mainframe/deck.ts";
import type { JobStep } from "../../../languages/mainframe/jcl/expand.ts";
import { launchesOf, type StoreUse, storesUsedBy } from "../../../languages/mainframe/jcl/utilities.ts";
import type { Estate } from "./estate.ts";
import { nearest } from "./library.ts";

export interface Dataset {
  name: string;
  /** The job that a temporary dataset lives in. */
  job?: string;
}

export class Datasets {
  private readonly callers: (path: string) => string[];
  private readonly called: (path: string) => string[];
  private readonly ownSteps: (path: string) => { job: string; step: JobStep }[];
  private readonly alternates: (key: string) => StoreUse[];

  constructor(private readonly estate: Estate) {
    const { library } = estate;
    this.called = library.remembered((path) => this.findCalled(path));
    this.callers = library.remembered((path) =>
      library.holders("quotes", this.namesOf(path)).filter((other) => this.called(other).includes(path)),
    );
    this.ownSteps = library.remembered((path) =>
      estate.jobsMentioning(this.namesOf(path)).flatMap(({ path: job, steps }) => {
        const runsIt = (step: JobStep): boolean =>
          launchesOf(step).some(({ program }) => estate.callees(program, job).some((callee) => callee.path === path));
        return steps.filter(runsIt).map((step) => ({ job, step }));
      }),
    );
    this.alternates = library.remembered(() =>
      estate
        .jobsMentioning(["PATHENTRY", "PENT", "RELATE", "REL"])
        .flatMap(({ steps }) => steps.flatMap((step) => storesUsedBy(step.program, step)))
        .filter(({ over }) => over),
    );
  }

  /** Undefined when no step has the DD. A subprogram sees the DDs of every step that runs one of its callers. */
  allocatedTo(dd: string, path: string): Dataset[] | undefined {
    const programs = new Set([path]);
    for (const program of programs) for (const caller of this.callers(program)) programs.add(caller);
    const steps = [...programs].flatMap(this.ownSteps).filter(({ step }) => step.dds.has(dd));
    if (steps.length === 0) return undefined;
    return steps.flatMap(({ job, step }) =>
      (step.dds.get(dd) ?? []).flatMap(({ dataset }) => (dataset ? { name: dataset, job } : [])),
    );
  }

  definedAs(file: string, from: string): Dataset[] {
    const defining = (path: string): string[] =>
      this.estate
        .resources(path)
        .flatMap(({ type, name, dataset }) => (type === "FILE" && name === file && dataset) || []);
    const paths = this.estate.library.holders("mentions", [file]).filter((path) => defining(path).length > 0);
    return nearest(paths, from).flatMap((path) => defining(path).map((name) => ({ name })));
  }

  /** The cluster whose records are reached through this path. */
  behind(path: string): string | undefined {
    const over = (dataset: string | undefined): string | undefined =>
      this.alternates("").find(({ name }) => name === dataset)?.over;
    return over(over(path)) ?? over(path);
  }

  private namesOf(path: string): string[] {
    return [memberName(path), ...this.estate.programNames(path)];
  }

  private findCalled(path: string): string[] {
    const names = this.estate
      .programs(path)
      .flatMap((analysis) =>
        analysis.steps.flatMap((step) =>
          step.action?.kind === "call" ? analysis.names(step.action.target, step).names : [],
        ),
      );
    return [...new Set(names)].flatMap((name) =>
      this.estate.callees(name.toUpperCase(), path).map((callee) => callee.path),
    );
  }
}
