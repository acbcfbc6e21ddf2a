// Command-line libraries.
import type { Call, Framework } from "../framework.ts";

const LONGEST_PATH = 8;

/** `deploy` from `deploy <target> [flags]`. */
const firstWord = (usage: string | undefined): string | undefined => usage?.split(" ")[0];

/** A subcommand's name, after those of the commands above it. */
function commandPath(made: Call | undefined): string[] {
  const names: string[] = [];
  for (let origin = made; origin && names.length < LONGEST_PATH; origin = origin.receiver?.origins[0])
    names.unshift((/^(?:command|Command)$/.test(origin.name) && firstWord(origin.args[0]?.text)) || "");
  return names.filter(Boolean);
}

export const commander: Framework = {
  name: "commander",
  family: "js",
  packages: ["commander"],
  library: `
commander.Command
  command(): commander.Command
  name description summary version usage alias argument arguments option requiredOption addOption addArgument(): this
  action hook addCommand addHelpText allowUnknownOption allowExcessArguments showHelpAfterError(): this
commander.program : commander.Command
commander.command commander.createCommand(): commander.Command`,
  calls: {
    "commander.Command.action": ({ receiver, args }, out) =>
      out.entry("command", commandPath(receiver?.origins[0]).join(" ") || out.file.replace(/.*\/|\.\w+$/g, ""), args),
  },
};

export const yargs: Framework = {
  name: "yargs",
  family: "js",
  library: `
yargs.@call yargs/yargs.@call yargs.command yargs.usage yargs.scriptName yargs.option(): yargs.Argv
yargs.Argv
  command(?, ?, (yargs.Argv) => ?): this
  usage scriptName option options positional alias demandCommand strict help version middleware(): this`,
  calls: {
    "yargs.command yargs.Argv.command": ({ args: [first, , , handler] }, out) => {
      const name = firstWord((first?.get("command") ?? first)?.items[0]?.text);
      if (name) out.entry("command", name, [handler ?? first?.get("handler")]);
    },
  },
};
