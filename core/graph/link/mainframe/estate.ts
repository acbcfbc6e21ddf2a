// What members mean once they are put together: programs with their copybooks, jobs with their procedures.
import { expandCopies } from "../../../languages/mainframe/cobol/copy.ts";
import { readPrograms } from "../../../languages/mainframe/cobol/programs.ts";
import { placeWords, type Word } from "../../../languages/mainframe/cobol/words.ts";
import { type Resource, readResources } from "../../../languages/mainframe/csd.ts";
import { cardsOf, memberName } from "../../../languages/mainframe/deck.ts";
import {
  type Expansion,
  expandJob,
  type JobStep,
  type PlacedStatement,
} from "../../../languages/mainframe/jcl/expand.ts";
import { memberIn } from "../../../languages/mainframe/jcl/operands.ts";
import { CONTROL_DDS, resourcesDefinedBy } from "../../../languages/mainframe/jcl/utilities.ts";
import { ANY_NAME } from "../../../languages/mainframe/member.ts";
import { Analysis, programId } from "./analysis.ts";
import { type Library, nearest } from "./library.ts";

interface Callee {
  id: string;
  path: string;
}

interface Job {
  path: string;
  steps: JobStep[];
  uses: Expansion["uses"];
}

export class Estate {
  /** None for a procedure that other JCL calls: its steps belong to the callers. */
  readonly jobs: (path: string) => Job[];
  readonly resources: (path: string) => Resource[];
  readonly expansions: (path: string) => Job[];
  private readonly copybookWords: (path: string) => Word[];

  constructor(readonly library: Library) {
    this.copybookWords = library.remembered((path) => this.words(path));
    this.expansions = library.remembered((path) => this.expand(path));
    this.jobs = library.remembered((path) => (this.isCalled(path) ? [] : this.expansions(path)));
    this.resources = library.remembered((path) => {
      const member = library.member(path);
      if (member?.kind === "csd") return readResources(cardsOf(member.cards, path));
      // A CSD member speaks for itself, whichever jobs load it.
      const defined = this.jobs(path).flatMap(({ steps }) => steps.flatMap(resourcesDefinedBy));
      return defined.filter(({ at }) => library.member(at.file)?.kind !== "csd");
    });
  }

  /** Not remembered: an analysis takes many times the memory of its source. */
  programs(path: string): Analysis[] {
    if (this.library.member(path)?.kind !== "program") return [];
    const expanded = expandCopies(this.words(path), (name, from) => {
      const book = this.copybook(name, from);
      return book === undefined ? undefined : this.copybookWords(book);
    });
    return readPrograms(expanded).map((program) => new Analysis(path, program));
  }

  /** The names of a member's outermost programs and their ENTRYs. */
  programNames(path: string): string[] {
    const member = this.library.member(path);
    return member?.kind === "program" ? member.names : [];
  }

  copybook(name: string, from: string): string | undefined {
    return this.library.find(["copybook", "program"], name, from);
  }

  /** A load module is named after its member, so that name counts before a PROGRAM-ID. Several are a tie. */
  callees(name: string, from: string): Callee[] {
    const members = this.library.files("program", name);
    const declaring = this.library.files("program-id", name);
    const isInSameMember = declaring.includes(from) && this.programNames(from).lastIndexOf(name) > 0;
    const paths = isInSameMember ? [from] : nearest(members.length > 0 ? members : declaring, from);
    return paths.flatMap((path) => {
      const declared = declaring.includes(path) ? name : this.programNames(path)[0];
      return declared === undefined ? [] : [{ path, id: programId(path, { name: declared }) }];
    });
  }

  /** The jobs that may refer to one of these names, themselves or through what they take in. */
  jobsMentioning(names: string[]): Job[] {
    return this.library.holders("mentions", [...names, ANY_NAME]).flatMap(this.jobs);
  }

  private words(path: string): Word[] {
    const member = this.library.member(path);
    return member && "words" in member ? placeWords(member.words, path) : [];
  }

  private expand(path: string): Job[] {
    const statementsOf = (file: string | undefined): PlacedStatement[] | undefined => {
      const member = file === undefined ? undefined : this.library.member(file);
      return file && member && "statements" in member ? member.statements.map((it) => ({ ...it, file })) : undefined;
    };
    const statements = statementsOf(path);
    if (!statements) return [];
    const { steps, uses } = expandJob(statements, (name, from) =>
      statementsOf(this.library.find(["procedure"], name, from)),
    );
    for (const step of steps) this.fillCards(step);
    return [{ path, uses, steps }];
  }

  /** Gives the DDs that hold a utility's commands the cards of the members they name. */
  private fillCards(step: JobStep): void {
    for (const allocation of CONTROL_DDS.flatMap((name) => step.dds.get(name) ?? [])) {
      const name = memberIn(allocation.dataset);
      if (name) allocation.cards ??= this.library.cards(name, allocation.at.file);
    }
  }

  private isCalled(path: string): boolean {
    if (this.library.member(path)?.kind !== "procedure") return false;
    const others = this.library.holders("mentions", [memberName(path), ANY_NAME]).filter((other) => other !== path);
    return others.some((other) => this.expansions(other)[0]?.uses.some(({ found }) => found === path));
  }
}
