// Turns an operation's schema into command-line syntax, for the CLI and for Pi's slash commands.
import { resolve } from "node:path";
import { Command } from "commander";
import { locateProject, type Project } from "../support/project.ts";
import type { Operation } from "./operation.ts";

export function flagName(property: string): string {
  return property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function commandFor(operation: Operation): Command {
  const command = new Command(operation.name).description(operation.description);
  const positional = operation.positional ?? [];
  for (const name of positional) {
    const schema = operation.input[name];
    const label = schema?.type === "array" ? `${name}...` : name;
    command.argument(operation.required?.includes(name) ? `<${label}>` : `[${label}]`, schema?.description);
  }
  for (const [name, schema] of Object.entries(operation.input)) {
    if (positional.includes(name)) continue;
    const flag = flagName(name);
    const help = `${schema.description}${schema.default ? ` (default: ${schema.default})` : ""}`;
    if (schema.type === "boolean") {
      command.option(`--${flag}`, help).addOption(command.createOption(`--no-${flag}`).hideHelp());
    } else if (schema.type === "array") {
      command.option(`--${flag} <value>`, help, (value: string, earlier: string[] = []) => [...earlier, value]);
    } else {
      command.option(`--${flag} <${schema.enum?.join("|") ?? (schema.type === "string" ? "value" : "n")}>`, help);
    }
  }
  return command;
}

/** The input that a parsed command holds. */
export function inputOf(operation: Operation, command: Command): object {
  const positional = (operation.positional ?? []).map((name, index) => [name, command.processedArgs[index]]);
  const given = [...positional, ...Object.entries(command.opts())];
  return Object.fromEntries(given.filter(([, value]) => value !== undefined));
}

/** The flags that every command takes. */
export interface CommonFlags {
  C?: string;
  workspace?: string;
  json?: boolean;
}

export function withCommonFlags(command: Command): Command {
  return command
    .option("-C <repo>", "the repository (default: the current folder)")
    .option("--workspace <dir>", "where codecarto keeps its files (default: <repo>/.codecarto)")
    .option("--json", "print the result as JSON")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Add --help to see what the command takes.")
    .exitOverride();
}

/** A `repo` argument, where a command has one, starts from `-C`. */
export function projectFor(cwd: string, flags: CommonFlags, input: { repo?: string }): Project {
  return locateProject(
    resolve(cwd, flags.C ?? ".", input.repo ?? "."),
    flags.workspace && resolve(cwd, flags.workspace),
  );
}
