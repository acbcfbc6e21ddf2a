// What Python's frameworks share: arguments that may be given by keyword, and things named by dotted strings.
import type { Call, Code, Declaration, Repository } from "../framework.ts";
import { expand } from "../names.ts";

/** A list such as `a.{b,c}` written out, as the library notation needs it. */
export const spelled = (patterns: string): string => [...expand(patterns)].join(" ");

export const argument = (call: Call, position: number, keyword: string): Code | undefined =>
  call.args[position] ?? call.option(keyword);

export const textsIn = (code: Code | undefined): string[] => code?.items.flatMap(({ text }) => text ?? []) ?? [];

/** A field that the class sets itself, rather than inherits. */
export const ownField = (owner: Declaration | undefined, name: string): Code | undefined =>
  owner?.fields.find((field) => field.name === name)?.value;

/** What `"shop.views.index"` or `"shop.jobs:sweep"` names. Anything but a string stands for itself. */
export function imported(code: Code | undefined, from: string, repo: Repository): Code | undefined {
  const [, module, name] = /^([\w.]+)[.:](\w+)$/.exec(code?.text ?? "") ?? [];
  if (!module || !name) return code;
  const file = repo.resolve(module, from);
  return file === undefined ? undefined : repo.module(file).get(name);
}

/** `shop.tasks` for `src/shop/tasks.py`: the folders that are packages, and then the file. */
export function moduleName(file: string, repo: Repository): string {
  const parts = file.replace(/(?:\/__init__)?\.py$/, "").split("/");
  let start = parts.length - 1;
  while (start > 0 && repo.has(`${parts.slice(0, start).join("/")}/__init__.py`)) start--;
  return parts.slice(start).join(".");
}
