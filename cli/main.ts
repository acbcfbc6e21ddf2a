#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { type CommonFlags, commandFor, inputOf, projectFor, withCommonFlags } from "../core/operations/arguments.ts";
import { checkInput, type Operation, type OperationContext, perform } from "../core/operations/operation.ts";
import { operationsOn } from "../core/operations/table.ts";
import { describeError, errorCode } from "../core/support/errors.ts";
import { packageVersion } from "../core/support/package.ts";
import { withoutControls } from "../core/support/text.ts";
import { confirm, print, showProgress, tell } from "./terminal.ts";

const EXIT_CHECK_FAILED = 1;
const EXIT_COULD_NOT_RUN = 2;

async function execute(operation: Operation, input: object, flags: CommonFlags): Promise<void> {
  // `npm start` changes to the package's folder, and says here where the user was.
  const cwd = (process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD) || process.cwd();
  const context: OperationContext = {
    ...projectFor(cwd, flags, input),
    cwd,
    surface: "cli",
    progress: showProgress,
    mayBlock: true,
    tell,
    confirm: process.stdin.isTTY && process.stderr.isTTY ? confirm : undefined,
  };
  if (operation.stream) return operation.stream(checkInput(operation, input, "cli"), context, print);
  const { result, text, failed } = await perform(operation, input, context);
  await print(`${flags.json ? JSON.stringify(result, null, 2) : withoutControls(text)}\n`);
  if (failed) process.exitCode = EXIT_CHECK_FAILED;
}

function buildProgram(): Command {
  const program = withCommonFlags(new Command("codecarto"))
    .description("Reverse-engineer a codebase into documents whose evidence is checked against the source.")
    .version(packageVersion());
  for (const operation of operationsOn("cli")) {
    const command = commandFor(operation).copyInheritedSettings(program);
    program.addCommand(command.action(() => execute(operation, inputOf(operation, command), program.opts())));
  }
  return program;
}

// A reader such as `head` may stop listening; that is no fault of ours.
process.stdout.on("error", (error) => process.exit(errorCode(error) === "EPIPE" ? 0 : EXIT_COULD_NOT_RUN));

try {
  await buildProgram().parseAsync();
} catch (error) {
  const alreadyTold = error instanceof CommanderError;
  if (!alreadyTold) tell(`codecarto: ${describeError(error)}`);
  if (process.env.CODECARTO_DEBUG) console.error(error);
  process.exitCode = alreadyTold && error.exitCode === 0 ? 0 : EXIT_COULD_NOT_RUN;
}
