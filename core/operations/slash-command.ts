// Reads the text after a slash command with the same parser as the command line.
import { Command, CommanderError } from "commander";
import { UserError } from "../support/errors.ts";
import { locateProject } from "../support/project.ts";
import { type CommonFlags, commandFor, flagName, inputOf, withCommonFlags } from "./arguments.ts";
import type { Operation } from "./operation.ts";

export type SlashCommand = { input: object; flags: CommonFlags; help?: undefined } | { help: string };

export function parseSlashCommand(operation: Operation, text: string): SlashCommand {
  let said = "";
  const collect = (message: string): void => {
    said += message;
  };
  const program = withCommonFlags(new Command("codecarto")).configureOutput({ writeOut: collect, writeErr: collect });
  const command = commandFor(operation).copyInheritedSettings(program);
  try {
    program.addCommand(command).parse([operation.name, ...splitWords(text)], { from: "user" });
    return { input: inputOf(operation, command), flags: program.opts() };
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return { help: said.replace("codecarto ", "/codecarto-").trim() };
    throw new UserError(`${error.message.replace(/^error: |\.$/g, "")}.`, `See: /codecarto-${operation.name} --help`);
  }
}

/** Quotes keep words together. A backslash escapes only inside double quotes, so Windows paths can be typed. */
function splitWords(text: string): string[] {
  const words = text.matchAll(/"((?:\\.|[^"\\])*)"(?!\S)|'([^']*)'(?!\S)|\S+/g);
  return [...words].map(([word, double, single]) => double?.replace(/\\(["\\])/g, "$1") ?? single ?? word);
}

/** Each completion is the whole text with its last word finished. */
export async function completeSlashCommand(
  operation: Operation,
  text: string,
  cwd: string,
): Promise<{ value: string; label: string }[]> {
  const word = /\S*$/.exec(text)?.[0] ?? "";
  const before = text.slice(0, text.length - word.length);
  const flags = Object.keys(operation.input).filter((name) => !operation.positional?.includes(name));
  const hasArgument = splitWords(before).some((earlier) => !earlier.startsWith("-"));
  const choices = hasArgument ? [] : await operation.choices?.(locateProject(cwd)).catch(() => []);
  // An offer that is not wanted would take the Enter that is meant to run the command.
  const offered = word.startsWith("-") ? flags.map((name) => `--${flagName(name)}`) : (choices ?? []);
  if (offered.includes(word)) return [];
  return offered.filter((choice) => choice.startsWith(word)).map((label) => ({ value: before + label, label }));
}
