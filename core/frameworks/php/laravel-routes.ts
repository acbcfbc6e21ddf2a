// Laravel's routes. Prefixes come from the chain before a route, the groups around it, and the group that loads its file.

import { singularOf } from "../../support/inflect.ts";
import type { Call, Code, Declaration, Framework, Handler, Report } from "../framework.ts";
import { joinPath, pathsIn } from "../routes.ts";

const ROUTERS = [
  "Illuminate.Support.Facades.Route",
  "Route",
  "Illuminate.Routing.Router",
  "Laravel.Lumen.Routing.Router",
];
const REGISTRAR = "Illuminate.Routing.RouteRegistrar";
const ANY_ROUTER = `{${[...ROUTERS, REGISTRAR].join(",")}}`;
const CONTROLLERS = "App\\Http\\Controllers";

const ACTIONS: [action: string, method: string, isOfOne: boolean, suffix?: string][] = [
  ["index", "GET", false],
  ["create", "GET", false, "create"],
  ["store", "POST", false],
  ["show", "GET", true],
  ["edit", "GET", true, "edit"],
  ["update", "PUT", true],
  ["update", "PATCH", true],
  ["destroy", "DELETE", true],
];

/** The calls of a chain up to this one, in the order written. */
const chainTo = (call: Call | undefined): Call[] => (call ? [...chainTo(call.receiver?.call), call] : []);

function loadsFile({ args }: Call, file: string): boolean {
  const last = args.at(-1);
  const path = /[\w-]+\/[\w./-]*\.php$/.exec((last?.call?.args[0] ?? last)?.template ?? "")?.[0];
  return path !== undefined && `/${file}`.endsWith(`/${path}`);
}

/** Every call that sets something for this one, the outermost first. */
function settersOf(call: Call, out: Report): { setters: Call[]; isLoaded: boolean } {
  const setters = chainTo(call.receiver?.call);
  for (let group = call.enclosing; group; group = group.enclosing)
    if (group.is(`${ANY_ROUTER}.group`)) setters.unshift(...chainTo(group));
  const loader = out.repo.calls("group").find((it) => loadsFile(it, out.file) && it.is(`${ANY_ROUTER}.group`));
  return { setters: [...chainTo(loader), ...setters], isLoaded: loader !== undefined };
}

interface Scope {
  path: string;
  namespace: string;
  controller?: Code;
}

function scopeOf(call: Call, out: Report): Scope {
  const { setters, isLoaded } = settersOf(call, out);
  const setting = (name: string): Code[] =>
    setters.flatMap((it) => (it.name === "group" ? it.option(name) : it.name === name ? it.args[0] : undefined) ?? []);
  const byConvention = !isLoaded && /(?:^|\/)routes\/api\.php$/.test(out.file) ? "api" : "";
  const namespaces = setting("namespace").flatMap(({ text }) => text ?? []);
  return {
    path: joinPath(byConvention, ...setting("prefix").flatMap(pathsIn)),
    namespace: namespaces.join("\\"),
    controller: setting("controller").at(-1),
  };
}

function classNamed(name: string, { namespace }: Scope, out: Report): Declaration | undefined {
  const places = name.startsWith("\\") ? [""] : [namespace, `${CONTROLLERS}\\${namespace}`];
  const dotted = places.map((place) => `${place}\\${name}`.split("\\").filter(Boolean).join("."));
  return dotted.flatMap((full) => out.repo.global(full).declarations)[0];
}

const controllerOf = (code: Code | undefined, scope: Scope, out: Report): Declaration | undefined =>
  code?.text === undefined ? code?.declarations.find(({ isClass }) => isClass) : classNamed(code.text, scope, out);

/** A closure, `[A::class, 'b']`, an invokable class, `'A@b'`, a method of the group's controller, or `['uses' => …]`. */
function handlerOf(written: Code | undefined, scope: Scope, out: Report): Handler {
  const action = written?.get("uses") ?? written;
  const [name = "", method] = action?.text?.split("@") ?? [];
  if (method) return classNamed(name, scope, out)?.instance.get(method);
  if (name && scope.controller) return controllerOf(scope.controller, scope, out)?.instance.get(name);
  const invokable = controllerOf(action, scope, out);
  return invokable ? invokable.instance.get("__invoke") : action;
}

const pathOf = (scope: Scope, ...parts: string[]): string => joinPath(scope.path, ...parts, "/");

function addRoute(call: Call, out: Report): void {
  const { name } = call;
  const [path, action] = call.args.slice(name === "match" ? 1 : 0);
  const listed = name === "match" ? (call.args[0]?.items.flatMap(({ text }) => text ?? []) ?? []) : [name];
  const scope = scopeOf(call, out);
  const handlers = /^(?:view|redirect|permanentRedirect)$/.test(name) ? [] : [handlerOf(action, scope, out)];
  for (const verb of listed) {
    const method = verb === "view" ? "GET" : /^any$|redirect$/i.test(verb) ? "ANY" : verb.toUpperCase();
    out.route(method, pathOf(scope, ...pathsIn(path)), handlers);
  }
  if (name === "view") out.shows(action?.text);
}

/** The actions named by `->only(…)` or `->except(…)` after the call, or by that key among its options. */
function actionsNamed(call: Call, filter: string): string[] | undefined {
  let later = call.next;
  while (later && later.name !== filter) later = later.next;
  const lists = later?.args ?? [call.option(filter) ?? []].flat();
  return lists.length ? lists.flatMap(({ items }) => items.flatMap(({ text }) => text ?? [])) : undefined;
}

/** `photos.comments` lies at `photos/{photo}/comments`. */
function addResource(call: Call, out: Report): void {
  const scope = scopeOf(call, out);
  const controller = controllerOf(call.args[1], scope, out);
  const segments = (pathsIn(call.args[0])[0] ?? "")
    .split(".")
    .flatMap((name) => [name, `{${singularOf(name.replace(/.*\//, "")).replaceAll("-", "_")}}`]);
  const [only, except] = [actionsNamed(call, "only"), actionsNamed(call, "except")];
  for (const [action, method, isOfOne, suffix = ""] of ACTIONS) {
    if (only?.includes(action) === false || except?.includes(action) || (suffix && call.name === "apiResource"))
      continue;
    const path = pathOf(scope, ...(isOfOne ? segments : segments.slice(0, -1)), suffix);
    out.route(method, path, [controller?.instance.get(action)]);
  }
}

export const laravelRoutes: Framework = {
  name: "laravel",
  family: "php",
  shares: ["group"],
  library: `
${REGISTRAR} ${ROUTERS.join(" ")}
  prefix middleware withoutMiddleware namespace controller name as domain where scopeBindings(): ${REGISTRAR}
  group((Illuminate.Routing.Router) => ?, (Illuminate.Routing.Router) => ?): ?`,
  calls: {
    [`${ANY_ROUTER}.{get,post,put,patch,delete,options,any,match,view,redirect,permanentRedirect}`]: addRoute,
    [`${ANY_ROUTER}.{resource,apiResource}`]: addResource,
  },
};
