import { posix } from "node:path";
import type { Argv, Config, Copy, Stage } from "./model.ts";
import { commandsIn, inShell } from "./shell.ts";

interface Instruction {
  name: string;
  flags: string;
  rest: string;
  line: number;
}

function instructionsIn(text: string): Instruction[] {
  const joined: { text: string; line: number }[] = [];
  let continued: { text: string } | undefined;
  let hereEnd: string | undefined;
  for (const [index, content] of text.split("\n").entries()) {
    if (hereEnd) hereEnd = content.trim() === hereEnd ? undefined : hereEnd;
    else if (!/^\s*(?:#|$)/.test(content)) {
      const current = continued ?? joined[joined.push({ text: "", line: index + 1 }) - 1] ?? { text: "" };
      current.text += content.replace(/\\\s*$/, "");
      continued = /\\\s*$/.test(content) ? current : undefined;
      hereEnd = continued ? undefined : /<<-?["']?([A-Za-z]\w*)/.exec(current.text)?.[1];
    }
  }
  return joined.map(({ text, line }) => {
    const [, name = "", flags = "", rest = ""] = /^\s*(\w+)\s+((?:--\S+\s+)*)(.*)/.exec(text) ?? [];
    return { name: name.toUpperCase(), flags, rest: rest.trim(), line };
  });
}

function jsonList(text: string): Argv | undefined {
  try {
    const list: unknown = JSON.parse(text);
    return Array.isArray(list) ? list.map(String) : undefined;
  } catch {
    return undefined;
  }
}

class Dockerfile {
  readonly stages: Stage[] = [];
  private readonly variables = new Map<string, string>();
  private hasOwnCmd = false;

  read({ name, flags, rest, line }: Instruction): void {
    const stage = this.stages.at(-1);
    if (name === "ARG" || name === "ENV") this.define(this.words(rest), stage);
    else if (name === "FROM") this.begin(this.words(rest), line);
    else if (!stage) return;
    else if (name === "WORKDIR") stage.workdir = absolute(stage, this.words(rest)[0]);
    else if (name === "COPY" || name === "ADD") this.copy(stage, jsonList(this.fill(rest)) ?? this.words(rest), flags);
    else if (name === "RUN") stage.copies.push(...commandsIn(this.fill(rest)).flatMap((it) => compiled(stage, it)));
    else if (name === "CMD" || name === "ENTRYPOINT") {
      const argv = jsonList(rest) ?? inShell(this.fill(rest));
      this.hasOwnCmd ||= name === "CMD";
      // An entry point discards the CMD that the stage has inherited.
      const set =
        name === "CMD" ? { command: argv } : { entrypoint: argv, command: this.hasOwnCmd ? stage.command : [] };
      Object.assign(stage, set, { line, hasOwnCommand: true });
    }
  }

  private fill(text: string): string {
    return text.replace(/\$\{(\w+)\}|\$(\w+)/g, (whole, braced, bare) => this.variables.get(braced ?? bare) ?? whole);
  }

  private words(text: string): string[] {
    return commandsIn(this.fill(text))[0] ?? [];
  }

  private define(words: string[], stage: Stage | undefined): void {
    const pairs = words[0]?.includes("=") ? words : [words.join("=")];
    for (const [, key = "", value] of pairs.map((pair) => /^(\w+)=(.{0,500})$/.exec(pair) ?? []))
      if (value !== undefined) this.variables.set(key, value);
    const app = this.variables.get("FLASK_APP");
    if (stage && app) stage.variables = { FLASK_APP: app };
  }

  private indexOf(stage: string): number {
    return /^\d+$/.test(stage) ? Number(stage) : this.stages.findIndex(({ name }) => name === stage.toLowerCase());
  }

  private begin([image = "", , name]: string[], line: number): void {
    const base = this.stages[this.indexOf(image)];
    this.hasOwnCmd = false;
    this.stages.push({
      ...base,
      name: name?.toLowerCase(),
      copies: [...(base?.copies ?? [])],
      line,
      hasOwnCommand: false,
    });
  }

  private copy(stage: Stage, words: string[], flags: string): void {
    const from = /--from=(\S+)/.exec(this.fill(flags))?.[1];
    const index = from === undefined ? undefined : this.indexOf(from);
    if (index !== undefined && (index < 0 || index >= this.stages.length - 1)) return;
    const destination = absolute(stage, words.at(-1));
    for (const source of words.slice(0, -1))
      stage.copies.push({ source: posix.join(from ? "/" : ".", source), destination, stage: index });
  }
}

const absolute = ({ workdir = "/" }: Stage, path = "."): string => posix.resolve(workdir, path);

function compiled(stage: Stage, words: string[]): Copy[] {
  const args = words.slice(words.findIndex((word) => !word.includes("=")));
  const output = args.includes("-o") ? args[args.indexOf("-o") + 1] : undefined;
  if (args[0] !== "go" || args[1] !== "build" || !output) return [];
  const named = args.find((arg, index) => args[index - 1] !== "-o" && /^\.|\.go$|^[\w-]+\//.test(arg));
  return [{ source: absolute(stage, named), destination: absolute(stage, output), isCompiled: true }];
}

export function readDockerfile(text: string): Config {
  const dockerfile = new Dockerfile();
  for (const instruction of instructionsIn(text)) dockerfile.read(instruction);
  return { stages: dockerfile.stages };
}
