// The files that are not code and yet start or wire it. A reader is loaded when a file needs it.
import { guessLanguage } from "../../source/file-types.ts";
import type { LinkRules } from "../language.ts";
import type { Config } from "./model.ts";

export const configRules: LinkRules = { family: "config", library: "", prelude: [], spaces: "shared" };

/** Throws when the text is malformed. */
type Reader = (text: string, path: string) => Config;

interface Format {
  /** Tested against the path with a `/` before it. */
  files: RegExp;
  /** What the text must hold. */
  mark: RegExp;
  /** Where the file's name does not tell it. */
  language?: string;
  load(): Promise<Reader>;
}

const FORMATS: Format[] = [
  {
    files: /\/(?:Docker|Container)file(?:[.-](?!md$|dockerignore$)[\w.-]+)?$|\.dockerfile$/i,
    mark: /^[ \t]*FROM[ \t]+\S+(?:[ \t]+(?!import\b)|\r?$)/im,
    language: "dockerfile",
    load: async () => (await import("./dockerfile.ts")).readDockerfile,
  },
  {
    files: /compose[^/]*\.ya?ml$/,
    mark: /^services:/m,
    load: async () => (await import("./compose.ts")).readCompose,
  },
  {
    files: /\.ya?ml$/,
    mark: /^kind: *["']?CronJob\b/m,
    load: async () => (await import("./kubernetes.ts")).readCronJobs,
  },
  {
    files: /\/Procfile(?:\.\w+)?$/,
    mark: /^[\w-]+:/m,
    language: "procfile",
    load: async () => (await import("./process-lists.ts")).readProcfile,
  },
  {
    files: /[/.-]cron(?:tab|jobs?)?(?:\.txt)?$|\/(?:cron\.d|crontabs)\/[^/.]+$/,
    mark: /^[ \t]*(?:@[a-z]+|[\d*][\d*,/-]*[ \t]+[\d*][\d*,/-]*)[ \t]/m,
    language: "crontab",
    load: async () => (await import("./process-lists.ts")).readCrontab,
  },
  {
    files: /\/web(?:-fragment)?\.xml$/,
    mark: /<web-(?:app|fragment)[\s>]/,
    load: async () => (await import("./web-xml.ts")).readWebXml,
  },
  {
    files: /\.xml$/,
    mark: /<(?:mapper|sqlMap)\s+namespace\s*=|<sqlMap\s*>/,
    load: async () => (await import("./mapper.ts")).readMapper,
  },
  {
    files: /\.xml$/,
    mark: /springframework\.org\/(?:schema\/beans|dtd\/spring-beans)/,
    load: async () => (await import("./beans.ts")).readBeans,
  },
  {
    files: /\/package\.json$/,
    mark: /"(?:bin|scripts)"\s*:/,
    load: async () => (await import("./packages.ts")).readPackageJson,
  },
  {
    files:
      /\/(?:pyproject\.toml|setup\.(?:py|cfg)|pom\.xml|build\.gradle(?:\.kts)?|Cargo\.toml|composer\.json|Package\.swift|CMakeLists\.txt)$|\.(?:gemspec|(?:cs|fs|vb)proj)$/,
    mark: /scripts|main-?class|start-class|executable|OutputType|\[package\]|"bin"/i,
    load: async () => (await import("./packages.ts")).readCommands,
  },
];

export function formatOf(path: string, text: string): Format | undefined {
  return FORMATS.find(({ files, mark }) => files.test(`/${path}`) && mark.test(text));
}

export function configLanguageOf(path: string, text: string | undefined): string | undefined {
  const format = text === undefined ? undefined : formatOf(path, text);
  return format && (format.language ?? guessLanguage(path, text));
}
