// What Python's frameworks share: arguments that may be given by keyword, and things named by dotted strings.
import type { Call, Code, Declaration, Repository } from "../framework.ts";
import { expand } from "../names.ts";

/** A list such as `a.{b,c}` written out, as the library notation needs it. */
export const spelled = (patterns: string): string => [...expand(patterns)].join(" ");

export const argument = (call: Call, position: number, keyword: string): Code | undefined =>
  call.args[position] ?? call.option(keyword);

export const textsIn = (code: Code | undefined): string[] => code?.items.flatMap(({ text }) => text ?? []) ?? [];

const MOST_WRAPPERS = 6;

/** A view, and what each decorator's call around it was given: `a(b(view))`, `b(view)` and `view`. */
function layersOf(view: Code | undefined): Code[] {
  const layers: Code[] = [];
  for (let layer = view; layer && layers.length <= MOST_WRAPPERS; layer = layer.call?.args[0]) layers.push(layer);
  return layers;
}

/** The call of `as_view` that made a view, also inside a decorator's call or behind a variable. */
export const asViewIn = (view: Code | undefined): Call | undefined =>
  layersOf(view)
    .map((it) => it.call ?? it.origins[0])
    .find((call) => call?.name === "as_view");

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
