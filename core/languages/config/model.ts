// What a file says about how code is run and wired. Plain JSON. Other files may read all of it but its lines.
import type { DeclaredEntry } from "../manifests/manifest.ts";

/** A program and its arguments. A line for a shell is `sh -c line`. */
export type Argv = string[];

/** A place where a source file starts to run. */
export interface Main {
  name: string;
  line: number;
  /** The id of the function that runs, after `#`. Without one, the file runs from its top. */
  member?: string;
  how: "main" | "script";
}

/** Files that appear at a path in a container. */
export interface Copy {
  /** From the build context, or absolute in `stage`. */
  source: string;
  destination: string;
  /** The earlier stage that they come from. */
  stage?: number;
  /** The destination is the program that the Go package at `source` was compiled to. */
  isCompiled?: true;
}

/** What a container runs. Each may override the image's. */
export interface Process {
  workdir?: string;
  entrypoint?: Argv;
  command?: Argv;
}

/** A stage of a Dockerfile, with what it inherits from an earlier one. */
export interface Stage extends Process {
  name?: string;
  copies: Copy[];
  /** Only those that choose the code to run: others may hold secrets. */
  variables?: Record<string, string>;
  /** Of its own last CMD or ENTRYPOINT, or else of FROM. */
  line: number;
  hasOwnCommand: boolean;
}

export interface Build {
  /** From the compose file's folder. */
  context: string;
  /** From the context. */
  dockerfile: string;
  target?: string;
}

/** A compose service, a Procfile's process, or a scheduled job. */
export interface Launch extends Process {
  kind: "command" | "job";
  name: string;
  line: number;
  /** In the file's own folder, in a container, or on a machine that the repository does not describe. */
  place: "folder" | "container" | "elsewhere";
  build?: Build;
  image?: string;
  /** Their sources are from the file's folder. */
  mounts?: Copy[];
}

/** A servlet, filter or listener of a `web.xml`. */
export interface WebPart {
  kind: "servlet" | "filter" | "listener";
  name: string;
  className?: string;
  page?: string;
  patterns: { path: string; line: number }[];
  line: number;
}

/** A statement or fragment of a MyBatis mapper. */
export interface Statement {
  id: string;
  line: number;
  parts: (string | { include: string; properties: Record<string, string> })[];
}

export interface Mapper {
  namespace: string;
  statements: Statement[];
  fragments: Statement[];
}

export interface Bean {
  names: string[];
  className?: string;
  /** The beans that it is given: by name, or by class when they are written inside it. */
  needs: { name?: string; className?: string; line: number }[];
  /** The methods that the container calls. */
  callbacks: string[];
  line: number;
}

export interface Config {
  mains?: Main[];
  /** Those that a package installs. */
  commands?: DeclaredEntry[];
  npm?: { main?: string; scripts: { name: string; text: string; line: number }[] };
  stages?: Stage[];
  launches?: Launch[];
  web?: WebPart[];
  mapper?: Mapper;
  beans?: Bean[];
  tasks?: { bean: string; method: string; line: number }[];
}

/** The keys under which such files are found. */
export const configKey = {
  main: "config:main",
  image: "config:image",
  web: "config:web",
  command: (name: string): string => `config:command ${name}`,
  mapper: (namespace: string): string => `config:mapper ${namespace}`,
  bean: (name: string): string => `config:bean ${name}`,
};

export function keysOf({ mains, stages, web, commands = [], mapper, beans = [] }: Config): string[] {
  const keys = [
    mains && configKey.main,
    stages && configKey.image,
    web && configKey.web,
    mapper && configKey.mapper(mapper.namespace),
    ...commands.map(({ name }) => configKey.command(name)),
    ...beans.flatMap(({ names }) => names.map(configKey.bean)),
  ];
  return [...new Set(keys.filter((key) => key !== undefined))];
}
