// `config/routes.rb`. A route's path and controller follow from the blocks around it.

import { camelCase, pluralOf, singularOf } from "../../support/inflect.ts";
import type { Call, Code, Framework, Report } from "../framework.ts";
import { joinPath, pathsIn, UNKNOWN_PATH } from "../routes.ts";

const MAPPER = "ActionDispatch.Routing.Mapper";

interface Paths {
  collection: string;
  member: string;
  /** Where the routes in its block go unless they say otherwise. */
  nested: string;
}

interface Scope {
  path: string;
  /** The path without the resources around, for `shallow`. */
  outerPath: string;
  module: string;
  controller?: string;
  resource?: Paths;
  isShallow?: boolean;
}

const ACTIONS: [action: string, method: string, on: keyof Paths, suffix?: string][] = [
  ["index", "GET", "collection"],
  ["create", "POST", "collection"],
  ["new", "GET", "collection", "new"],
  ["edit", "GET", "member", "edit"],
  ["show", "GET", "member"],
  ["update", "PATCH", "member"],
  ["update", "PUT", "member"],
  ["destroy", "DELETE", "member"],
];

const optionOf = (call: Call, name: string): string | undefined => call.option(name)?.text;
const textsOf = (code: Code | undefined): string[] | undefined => code?.items.flatMap(({ text }) => text ?? []);
const withoutBlock = ({ args }: Call): Code[] => args.filter(({ declarations }) => !declarations.length);
const pathOf = (code: Code | undefined): string | undefined => code && pathsIn(code)[0];

function inResource(call: Call, name: string, outer: Scope): Scope & { resource: Paths } {
  const isPlural = call.name === "resources";
  const isShallow = outer.isShallow || optionOf(call, "shallow") === "true";
  const [segment, id] = [optionOf(call, "path") ?? name, optionOf(call, "param") ?? "id"];
  const collection = joinPath(outer.path, segment);
  const base = isShallow && isPlural ? joinPath(outer.outerPath, segment) : collection;
  const member = isPlural ? joinPath(base, `:${id}`) : base;
  const nested = isPlural ? joinPath(base, `:${singularOf(name)}_${id}`) : base;
  return {
    path: nested,
    outerPath: outer.outerPath,
    module: joinPath(outer.module, optionOf(call, "module") ?? ""),
    controller: optionOf(call, "controller") ?? (isPlural ? name : pluralOf(name)),
    resource: { collection, member, nested },
    isShallow,
  };
}

function pathOn(place: string | undefined, { resource, path }: Scope): string {
  if (place === "new") return joinPath(resource?.collection ?? path, "new");
  return (place === "member" || place === "collection" ? resource?.[place] : undefined) ?? path;
}

/** What holds inside the call's block. Undefined in a `concern`, whose routes stand wherever it is used. */
function scopeIn(call: Call | undefined): Scope | undefined {
  if (!call) return { path: "", outerPath: "", module: "" };
  const outer = scopeIn(call.enclosing);
  if (!outer || !call.is(`${MAPPER}.${call.name}`)) return outer;
  const { name } = call;
  const first = pathOf(withoutBlock(call)[0]);
  if (name === "concern") return undefined;
  if (name === "resources" || name === "resource") return inResource(call, first ?? UNKNOWN_PATH, outer);
  if (name === "controller") return { ...outer, controller: first };
  if (name === "shallow") return { ...outer, isShallow: true };
  if (name !== "namespace" && name !== "scope") return { ...outer, path: pathOn(name, outer) };
  const segment = pathOf(call.option("path")) ?? first ?? "";
  return {
    ...outer,
    path: joinPath(outer.path, segment),
    outerPath: outer.resource ? outer.outerPath : joinPath(outer.outerPath, segment),
    module: joinPath(outer.module, optionOf(call, "module") ?? (name === "namespace" ? (first ?? "") : "")),
    controller: optionOf(call, "controller") ?? outer.controller,
    isShallow: outer.isShallow || optionOf(call, "shallow") === "true",
  };
}

function actionOf({ module, controller }: Scope, action: string, out: Report): Code | undefined {
  if (!controller) return undefined;
  const path = controller.startsWith("/") ? controller : joinPath(module, controller);
  const name = `${path.split("/").filter(Boolean).map(camelCase).join(".")}Controller`;
  return out.repo.global(name).declarations[0]?.instance.get(action);
}

function addResources(call: Call, out: Report): void {
  const outer = scopeIn(call.enclosing);
  const [only, except] = [textsOf(call.option("only")), textsOf(call.option("except"))];
  for (const name of withoutBlock(call).flatMap(pathsIn)) {
    const scope = outer && inResource(call, name, outer);
    for (const [action, method, on, suffix = ""] of ACTIONS) {
      const isWanted = (only?.includes(action) ?? true) && !except?.includes(action);
      if (scope && isWanted && (action !== "index" || call.name === "resources"))
        out.route(method, joinPath(scope.resource[on], suffix), [actionOf(scope, action, out)]);
    }
  }
}

/** From `"photos#show"`, from `controller:` and `action:`, or else from the path itself. */
function handlerOf(call: Call, path: string, target: Code | undefined, scope: Scope, out: Report): Code | undefined {
  if (target && target.text === undefined) return target.declarations[0]?.isClass === false ? target : undefined;
  const words = path.replaceAll("-", "_").split("/").filter(Boolean);
  const parts = target?.text?.split("#") ?? [];
  const action = parts.pop() ?? optionOf(call, "action") ?? words.pop() ?? "";
  const controller = parts[0] ?? optionOf(call, "controller") ?? scope.controller ?? words.join("/");
  return actionOf({ ...scope, controller }, action, out);
}

function methodsOf(call: Call): string[] {
  if (call.name !== "match") return [call.name.toUpperCase()];
  return (textsOf(call.option("via")) ?? ["all"]).map((verb) => (verb === "all" ? "ANY" : verb.toUpperCase()));
}

/** `get "a", to: "b#c"`, or `get "a" => "b#c"`. */
function addRoute(call: Call, out: Report): void {
  const scope = scopeIn(call.enclosing);
  const [first] = withoutBlock(call);
  const key = first ? undefined : call.keywords[0];
  const written = pathOf(first) ?? key ?? UNKNOWN_PATH;
  if (!scope) return;
  const handler = handlerOf(call, written, call.option(key ?? "to"), scope, out);
  const path = joinPath(pathOn(optionOf(call, "on"), scope), optionOf(call, "path") ?? written);
  for (const method of methodsOf(call)) out.route(method, path, [handler]);
}

function addRoot(call: Call, out: Report): void {
  const scope = scopeIn(call.enclosing);
  if (scope)
    out.route("GET", joinPath(scope.path), [handlerOf(call, "", call.option("to") ?? call.args[0], scope, out)]);
}

export const railsRoutes: Framework = {
  name: "rails",
  family: "ruby",
  library: `
${MAPPER}
ActionDispatch.Routing.RouteSet
  draw append prepend(Evaluator<${MAPPER}>): ?
Rails.Application Rails.Engine
  routes(): ActionDispatch.Routing.RouteSet
Rails.application(): Rails.Application`,
  calls: {
    [`${MAPPER}.{get,post,put,patch,delete,options,match}`]: addRoute,
    [`${MAPPER}.{resources,resource}`]: addResources,
    [`${MAPPER}.root`]: addRoot,
  },
};
