// One program with all that is worked out about it, and the ids of its parts.
import type { Operand, Paragraph, Program, Step } from "../../../languages/mainframe/cobol/model.ts";
import { Flow } from "./flow.ts";
import { Storage } from "./storage.ts";
import { Values } from "./values.ts";

/** The names that an operand can hold, and whether it can hold others. */
export interface Names {
  names: string[];
  isOpen: boolean;
}

export class Analysis {
  readonly flow: Flow;
  readonly storage: Storage;
  readonly values: Values;
  readonly steps: Step[];
  private readonly ids = new Map<Paragraph, string>();

  constructor(
    readonly path: string,
    readonly program: Program,
  ) {
    this.flow = new Flow(program);
    this.storage = new Storage(program);
    this.values = new Values(this.flow, this.storage);
    this.steps = program.paragraphs.flatMap(({ steps }) => steps);
    const counts = new Map<string, number>();
    for (const paragraph of program.paragraphs.filter(({ name }) => name)) {
      const id = `${this.idOf(paragraph.section)}.${paragraph.name.toUpperCase()}`;
      const count = (counts.get(id) ?? 0) + 1;
      counts.set(id, count);
      this.ids.set(paragraph, count > 1 ? `${id}~${count}` : id);
    }
  }

  /** Statements that stand in no named paragraph are the program's own. */
  idOf(paragraph?: Paragraph): string {
    return (paragraph && this.ids.get(paragraph)) ?? programId(this.path, this.program);
  }

  names(operand: Operand, step: Step): Names {
    const { texts, unknown } = this.values.of(operand, step);
    const names = [...texts].filter((text) => !/[\s%]/.test(text));
    return { names, isOpen: unknown.size > 0 || names.length === 0 };
  }
}

/** The id of an outermost program or an ENTRY follows from its name, so a caller need not read its member. */
export function programId(path: string, { name, parent }: Pick<Program, "name" | "parent">): string {
  return `${parent ? `${programId(path, parent)}/` : `${path}#`}${name.toUpperCase()}`;
}
