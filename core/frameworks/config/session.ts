// Follows a command line through wrappers, scripts and package managers to the code that it runs. Nothing is run.
import { posix } from "node:path";
import type { Argv } from "../../languages/config/model.ts";
import { commandsIn } from "../../languages/config/shell.ts";
import { guessLanguage } from "../../source/file-types.ts";
import type { Repository } from "../framework.ts";
import type { Session } from "./arguments.ts";
import { goProgram } from "./compiled.ts";
import { programNamed } from "./programs.ts";
import { locate, type Site } from "./sites.ts";
import { fileAmong, installedTarget, type Target } from "./targets.ts";

/** Scripts may run one another without end. */
const MOST_COMMANDS = 500;
const DEEPEST_SCRIPT = 6;
const PATH = ["/usr/local/bin", "/usr/bin", "/bin"];
const OWN_FOLDER = /\$\(dirname "?\$\{?(?:0|BASH_SOURCE(?:\[0\])?)\}?"?\)/g;

class Shell implements Session {
  constructor(
    readonly repo: Repository,
    readonly from: string,
    private readonly site: Site,
    private readonly budget = { commands: MOST_COMMANDS },
    private readonly depth = 0,
  ) {}

  locate(path: string): string[] {
    return path.includes("$") ? [] : locate(this.site, path);
  }

  variable(name: string): string | undefined {
    return this.site.variables?.[name];
  }

  in(folder = "."): Shell {
    const cwd = /[$~]|^-$/.test(folder) ? "/$unknown" : posix.resolve(this.site.cwd, folder);
    return new Shell(this.repo, this.from, { ...this.site, cwd }, this.budget, this.depth);
  }

  run(argv: Argv): Target[] {
    const [program, ...args] = argv.slice(
      Math.max(
        0,
        argv.findIndex((word) => !/^\w+=/.test(word)),
      ),
    );
    if (!program || this.budget.commands-- <= 0) return [];
    const known = programNamed(program);
    const paths = known ? [] : program.includes("/") ? [program] : PATH.map((folder) => `${folder}/${program}`);
    for (const path of paths) {
      const own = this.runProgramAt(path, args);
      if (own.length > 0) return own;
    }
    if (known) return known(args, this);
    const built = this.locate(program).flatMap(
      (path) => /(?:^|\/)target\/(?:[\w-]+\/)?release\/([\w-]+)$/.exec(path)?.[1] ?? [],
    );
    return installedTarget(built[0] ?? program.replace(/^\/.*\/bin\//, ""), this.repo);
  }

  runShell(script: string, args: Argv): Target[] {
    if (this.depth >= DEEPEST_SCRIPT) return [];
    let shell = new Shell(this.repo, this.from, this.site, this.budget, this.depth + 1);
    return commandsIn(script).flatMap((words) => {
      if (words[0] !== "cd") return shell.run(words.flatMap((word) => (/^\$\{?[@*]\}?$/.test(word) ? args : word)));
      shell = shell.in(words[1] ?? "~");
      return [];
    });
  }

  runFile(path: string | undefined, args: Argv = []): Target[] {
    const [started] = path ? fileAmong(this.locate(path), this.repo) : [];
    if (!path || !started) return [];
    const text = this.repo.text(started.file);
    if (text === undefined) return [];
    if (guessLanguage(started.file, text) !== "shell") return [started];
    const folder = posix.dirname(posix.resolve(this.site.cwd, path));
    return [
      started,
      ...this.runShell(
        text.replace(OWN_FOLDER, () => folder),
        args,
      ),
    ];
  }

  private runProgramAt(path: string, args: Argv): Target[] {
    const packages = this.site.compiledFrom?.(posix.resolve(this.site.cwd, path)) ?? [];
    if (packages.length > 0) return goProgram(packages, this.repo);
    return this.locate(path).some((it) => this.repo.has(it)) ? this.runFile(path, args) : [];
  }
}

/** In the order in which they run. `from` is the file that declares the command. */
export function targetsOf(argv: Argv, site: Site, from: string, repo: Repository): Target[] {
  return new Shell(repo, from, site).run(argv);
}
