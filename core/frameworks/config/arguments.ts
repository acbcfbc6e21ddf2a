// What a program is given, and how its command line is read.
import type { Argv } from "../../languages/config/model.ts";
import type { Repository } from "../framework.ts";
import { expand } from "../names.ts";
import type { Target } from "./targets.ts";

/** A shell in some folder. Paths are as the command spells them. */
export interface Session {
  readonly repo: Repository;
  /** The file that declares the command. */
  readonly from: string;
  locate(path: string): string[];
  variable(name: string): string | undefined;
  in(folder: string | undefined): Session;
  run(argv: Argv): Target[];
  /** `args` is what `"$@"` stands for. */
  runShell(script: string, args: Argv): Target[];
  /** The file, and if it is a shell script, what that runs. */
  runFile(path: string | undefined, args?: Argv): Target[];
}

export type Program = (args: Argv, session: Session) => Target[];

/** From the first argument that is no option. `valued` lists the options that take the next word. */
export function operands(args: Argv, valued = ""): Argv {
  const options = expand(valued);
  const first = args.findIndex((arg, index) => !arg.startsWith("-") && !options.has(args[index - 1] ?? ""));
  return first < 0 ? [] : args.slice(first);
}

export function option(args: Argv, names: string): string | undefined {
  const index = args.findIndex((arg) => expand(names).has(arg.split("=")[0] ?? ""));
  return index < 0 ? undefined : (/=(.*)/.exec(args[index] ?? "")?.[1] ?? args[index + 1]);
}

export const afterVerb =
  (verbs: string, program: Program): Program =>
  ([verb = "", ...rest], session) =>
    expand(verbs).has(verb) ? program(rest, session) : [];
