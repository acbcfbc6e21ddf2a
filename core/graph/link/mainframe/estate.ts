// What members mean once they are put together: programs with their copybooks, jobs with their procedures.
import { expandCopies } from "../../../languages/mainframe/cobol/copy.ts";
import { readPrograms } from "../../../languages/mainframe/cobol/programs.ts";
import { placeWords } from "../../../languages/mainframe/cobol/words.ts";
import { type Resource, readResources } from "../../../languages/mainframe/csd.ts";
import { type Card, memberName } from "../../../languages/mainframe/deck.ts";
import { type Expansion, expandJob, type JobStep } from "../../../languages/mainframe/jcl/expand.ts";
import { memberIn } from "../../../languages/mainframe/jcl/operands.ts";
import { resourcesDefinedBy, type StepInput } from "../../../languages/mainframe/jcl/utilities.ts";
import { ANY_NAME } from "../../../languages/mainframe/member.ts";
import { Analysis, programId } from "./analysis.ts";
import { type Library, nearest } from "./library.ts";

export interface Callee {
  id: string;
  path: string;
}

export interface Job {
  path: string;
  steps: StepInput[];
  uses: Expansion["uses"];
}

export class Estate {
  readonly programs: (path: string) => Analysis[];
  /** None for a procedure that other JCL calls: its steps belong to the callers. */
  readonly jobs: (path: string) => Job[];
  readonly resources: (path: string) => Resource[];
  readonly expansions: (path: string) => Job[];

  constructor(readonly library: Library) {
    const words = library.remembered((path) => {
      const member = library.member(path);
      return member && "words" in member ? placeWords(member.words, path) : [];
    });
    this.programs = library.remembered((path) => {
      if (library.member(path)?.kind !== "program") return [];
      const expanded = expandCopies(words(path), (name, from) => {
        const book = this.copybook(name, from);
        return book === undefined ? undefined : words(book);
      });
      return readPrograms(expanded).map((program) => new Analysis(path, program));
    });
    this.expansions = library.remembered((path) => this.expand(path));
    this.jobs = library.remembered((path) => (this.isCalled(path) ? [] : this.expansions(path)));
    this.resources = library.remembered((path) =>
      library.member(path)?.kind === "csd"
        ? readResources(this.cards(path))
        : this.jobs(path).flatMap(({ steps }) => steps.flatMap(resourcesDefinedBy)),
    );
  }

  copybook(name: string, from: string): string | undefined {
    return this.library.find(["copybook", "program"], name, from);
  }

  /** A load module is named after its member, so that name counts before a PROGRAM-ID. Several are a tie. */
  callees(name: string, from: string): Callee[] {
    const members = this.library.files("program", name);
    const declaring = this.library.files("program-id", name);
    const paths = declaring.includes(from) ? [from] : nearest(members.length > 0 ? members : declaring, from);
    return paths.flatMap((path) => {
      const program = declaring.includes(path) ? { name } : this.programs(path)[0]?.program;
      return program ? [{ path, id: programId(path, program) }] : [];
    });
  }

  /** The jobs that may refer to one of these names, themselves or through what they take in. */
  jobsMentioning(names: string[]): Job[] {
    return this.library.holders("mentions", [...names, ANY_NAME]).flatMap(this.jobs);
  }

  /** The member of control cards that a DD's dataset names. */
  cardsFile(dataset: string | undefined, from: string): string | undefined {
    const name = memberIn(dataset);
    return name === undefined ? undefined : this.library.find(["cards", "csd"], name, from);
  }

  private cards(path: string | undefined): Card[] {
    const member = path === undefined ? undefined : this.library.member(path);
    return path && member && "cards" in member
      ? member.cards.map((text, at) => ({ text, file: path, line: at + 1 }))
      : [];
  }

  private expand(path: string): Job[] {
    const statementsOf = (file: string | undefined): Parameters<typeof expandJob>[0] | undefined => {
      const member = file === undefined ? undefined : this.library.member(file);
      return file && member && "statements" in member ? member.statements.map((it) => ({ ...it, file })) : undefined;
    };
    const statements = statementsOf(path);
    if (!statements) return [];
    const { steps, uses } = expandJob(statements, (name, from) =>
      statementsOf(this.library.find(["procedure"], name, from)),
    );
    return [{ path, uses, steps: steps.map((step) => this.withCards(step)) }];
  }

  /** Reads the members now, so that the expansion depends on them. */
  private withCards(step: JobStep): StepInput {
    const cards = new Map(
      [...step.dds].map(([name, allocations]) => [
        name,
        allocations.flatMap(({ cards, dataset, at }) => cards ?? this.cards(this.cardsFile(dataset, at.file))),
      ]),
    );
    return { ...step, cardsOf: (name) => cards.get(name) ?? [] };
  }

  private isCalled(path: string): boolean {
    if (this.library.member(path)?.kind !== "procedure") return false;
    const others = this.library.holders("mentions", [memberName(path), ANY_NAME]).filter((other) => other !== path);
    return others.some((other) => this.expansions(other)[0]?.uses.some(({ found }) => found === path));
  }
}
