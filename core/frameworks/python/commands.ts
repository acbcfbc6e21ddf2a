// Command-line libraries. A subcommand is named by the words that are typed after the program's name.
import type { Call, Code, Declaration, Framework, Report, Repository } from "../framework.ts";
import { fullPaths, type Routing, UNKNOWN_PATH } from "../routes.ts";
import { argument, spelled } from "./names.ts";

const DEEPEST_GROUP = 8;
const GROUPS = "click.Group flask.cli.AppGroup";
const CLICK_DECORATORS = "{click,click.Group,flask.cli.AppGroup}.{command,group}";

function commandName(handler: Declaration, decorator: Call | undefined): string {
  return (decorator && argument(decorator, 0, "name")?.text) ?? handler.name.toLowerCase().replaceAll("_", "-");
}

/** The words that lead to a group: a decorated function, or an object such as Flask's `AppGroup("user")`. */
function groupWords(group: Code | undefined, repo: Repository, depth: number): string[] {
  const [handler] = group?.declarations ?? [];
  if (handler) return clickWords(handler, repo, depth + 1) ?? [];
  const [made] = group?.origins ?? [];
  const name = made?.is("flask.cli.AppGroup") ? argument(made, 0, "name")?.text : undefined;
  return name ? [name] : [];
}

/** Undefined for a command that belongs to no group, and so is the program itself. */
function clickWords(handler: Declaration, repo: Repository, depth = 0): string[] | undefined {
  if (depth > DEEPEST_GROUP) return undefined;
  const decorator = handler.decorator(CLICK_DECORATORS);
  const name = commandName(handler, decorator);
  if (!decorator?.is("click.{command,group}")) return [...groupWords(decorator?.receiver, repo, depth), name];
  const added = repo
    .calls("add_command")
    .find(
      (it) => it.args[0]?.declarations[0]?.key === handler.key && it.is("{click.Group,flask.cli.AppGroup}.add_command"),
    );
  return added && [...groupWords(added.receiver, repo, depth), argument(added, 1, "name")?.text ?? name];
}

export const click: Framework = {
  name: "click",
  family: "python",
  shares: ["add_command"],
  library: `
click.group(): click.Group
${spelled(GROUPS)}
  @call(): this
  group(): click.Group
  command add_command()`,
  decorators: {
    [CLICK_DECORATORS]: (handler, decorator, out) =>
      out.entry("command", clickWords(handler, out.repo)?.join(" ") ?? commandName(handler, decorator), [handler]),
  },
};

const typerGroups: Routing = {
  name: "typer",
  mounts: (repo) =>
    repo.calls("add_typer").flatMap((call) => {
      const [child] = call.args;
      const name = (call.option("name") ?? child?.origins[0]?.option("name"))?.text ?? "";
      return child && call.is("typer.Typer.add_typer") ? [{ child, parent: call.receiver, paths: [name] }] : [];
    }),
};

/** A callback runs for its whole group. */
function typerCommand(handler: Declaration, decorator: Call, out: Report): void {
  const name = commandName(handler, decorator);
  for (const path of fullPaths(decorator.receiver, [decorator.name === "callback" ? "" : name], typerGroups, out.repo))
    out.entry("command", path.slice(1).replaceAll("/", " ") || name, [handler]);
}

export const typer: Framework = {
  name: "typer",
  family: "python",
  shares: ["add_typer"],
  library: "typer.Typer",
  decorators: { "typer.Typer.{command,callback}": typerCommand },
  calls: { "typer.run": ({ args }, out) => out.entry("command", args[0]?.declarations[0]?.name ?? UNKNOWN_PATH, args) },
};

/** The names of the subparser that a call made, and of those above it. */
function parserWords(made: Call | undefined): string[] {
  const words: string[] = [];
  for (let call = made, step = 0; call && step < 2 * DEEPEST_GROUP; call = call.receiver?.origins[0], step++)
    if (call.name === "add_parser") words.unshift(argument(call, 0, "name")?.text ?? UNKNOWN_PATH);
  return words;
}

function setHandler(call: Call, out: Report): void {
  const words = parserWords(call.receiver?.origins[0]);
  const handlers = call.keywords.map((name) => call.option(name)).filter((it) => it?.declarations.length);
  if (words.length && handlers.length) out.entry("command", words.join(" "), handlers);
}

export const argparse: Framework = {
  name: "argparse",
  family: "python",
  library: `
argparse.ArgumentParser
  add_subparsers(): argparse._SubParsersAction
argparse._SubParsersAction
  add_parser(): argparse.ArgumentParser`,
  calls: {
    "argparse._SubParsersAction.add_parser": (call, out) => out.entry("command", parserWords(call).join(" "), []),
    "argparse.ArgumentParser.set_defaults": setHandler,
  },
};
