// Files with one command a line.
import { scan } from "../manifests/scan.ts";
import type { Config, Launch } from "./model.ts";
import { inShell } from "./shell.ts";

const PROCESS = /^(?<name>[\w-]+):[ \t]*(?<command>\S.*)/gm;
const JOB = /^[ \t]*(?<schedule>@[a-z]+|[\d*][\d*,/-]*(?:[ \t]+[\w*,/-]+){4})[ \t]+(?<command>\S.*)/gm;
const USUAL_USER = /^(?:root|www-data|nobody|app|deploy|ubuntu)[ \t]+/;

export function readProcfile(text: string): Config {
  const launches = scan(text, PROCESS).map(
    ({ groups: { name, command = "" }, line }): Launch => ({
      kind: "command",
      name: `Procfile ${name}`,
      line,
      place: "folder",
      command: inShell(command),
    }),
  );
  return { launches };
}

/** The system's tables name a user before the command. Away from their place, only the user's name tells. */
export function readCrontab(text: string, path: string): Config {
  const user = /(?:^|\/)(?:cron\.d\/|etc\/crontab$)/.test(path) ? /^\S+[ \t]+/ : USUAL_USER;
  const launches = scan(text, JOB).map(
    ({ groups: { schedule = "", command = "" }, line }): Launch => ({
      kind: "job",
      name: `cron ${schedule.replace(/\s+/g, " ")}`,
      line,
      place: "elsewhere",
      command: inShell(command.replace(user, "").replace(/(?<!\\)%.*/, "")),
    }),
  );
  return { launches };
}
