import type { Call, Code, Declaration, Framework, Handler, Report, Repository } from "../framework.ts";
import { type Mount, pathsIn, type Routing } from "../routes.ts";
import { argument, textsIn } from "./names.ts";
import { pathsUnder } from "./routers.ts";

const APPS = "flask.{Flask,app.Flask,Blueprint,blueprints.Blueprint}";
const APIS = "flask_restful.Api";
const METHOD_VIEWS = "flask.views.MethodView flask_restful.Resource";
const VERBS = ["get", "post", "put", "patch", "delete", "head", "options"];

const ownPrefix = (blueprint: Call | undefined): string[] => pathsIn(blueprint?.option("url_prefix"));

/** A prefix given at registration replaces the blueprint's own. */
function mountsOf(call: Call): Mount[] {
  const given = call.option("url_prefix");
  return (argument(call, 0, "blueprint")?.rows ?? []).map((child) => ({
    child,
    parent: call.receiver,
    paths: given ? pathsIn(given) : ownPrefix(child.origins[0]),
  }));
}

function routingIn(repo: Repository): Routing {
  const registrations = (): Call[] =>
    repo.calls("register_blueprint").filter((it) => it.is(`${APPS}.register_blueprint`));
  const mounts = repo.remember("flask:blueprints", () => registrations().flatMap(mountsOf)) ?? [];
  const isRegistered = ({ key }: Call): boolean => mounts.some(({ child }) => child.origins[0]?.key === key);
  return {
    name: "flask",
    mounts: () => mounts,
    prefixOf: (origin) => (isRegistered(origin) ? [""] : ownPrefix(origin)),
  };
}

function listedMethods(methods: Code | undefined): string[] | undefined {
  const listed = textsIn(methods).map((it) => it.toUpperCase());
  return methods && (listed.length ? listed : ["ANY"]);
}

/** A `MethodView` answers each verb that it has a method for; a plain `View` has one method for all. */
function classHandlers(view: Code, listed: string[] | undefined): [string, Handler][] {
  const methods = listed ?? listedMethods(view.get("methods"));
  if (!view.is(METHOD_VIEWS)) return (methods ?? ["GET"]).map((verb) => [verb, view.get("dispatch_request")]);
  return VERBS.flatMap((verb): [string, Handler][] =>
    view.get(verb) && (!methods || methods.includes(verb.toUpperCase())) ? [[verb.toUpperCase(), view.get(verb)]] : [],
  );
}

/** The class in `Users.as_view("users")`, also inside a decorator's call or behind a variable. */
function viewClass(view: Code | undefined): Code | undefined {
  const made = view?.origins[0]?.receiver;
  return made ?? (view?.call ? viewClass(view.call.args[0]) : undefined);
}

function report(call: Call, handlers: [string, Handler][], out: Report): void {
  for (const path of pathsUnder(call.receiver, argument(call, 0, "rule"), routingIn(out.repo), out.repo))
    for (const [verb, handler] of handlers) out.route(verb, path, [handler]);
}

function decorated(view: Declaration, call: Call, out: Report): void {
  const verbs = call.name === "route" ? (listedMethods(call.option("methods")) ?? ["GET"]) : [call.name.toUpperCase()];
  report(
    call,
    verbs.map((verb) => [verb, view]),
    out,
  );
}

function addRule(call: Call, out: Report): void {
  const view = argument(call, 2, "view_func");
  const listed = listedMethods(call.option("methods"));
  const type = viewClass(view);
  report(call, type ? classHandlers(type, listed) : (listed ?? ["GET"]).map((verb) => [verb, view]), out);
}

function addResource({ receiver, args: [resource, ...rules] }: Call, out: Report): void {
  const [api] = receiver?.origins ?? [];
  for (const prefix of pathsUnder(api?.args[0], api?.option("prefix"), routingIn(out.repo), out.repo))
    for (const rule of rules.flatMap(pathsIn))
      for (const [verb, handler] of resource ? classHandlers(resource, undefined) : [])
        out.route(verb, prefix.replace(/\/$/, "") + rule, [handler]);
}

export const flask: Framework = {
  name: "flask",
  family: "python",
  packages: ["flask", "flask_restful"],
  shares: ["register_blueprint"],
  library: `
flask.Flask flask.app.Flask flask.Blueprint flask.blueprints.Blueprint
  cli: flask.cli.AppGroup
flask.views.View flask.views.MethodView
  as_view(): flask.typing.RouteCallable
flask.typing.RouteCallable ${APIS}`,
  decorators: { [`${APPS}.{route,get,post,put,patch,delete}`]: decorated },
  calls: {
    [`${APPS}.add_url_rule`]: addRule,
    [`${APIS}.add_resource`]: addResource,
    "flask.{,templating.}{render,stream}_template": (call, out) => {
      for (const name of textsIn(argument(call, 0, "template_name_or_list"))) out.shows(name);
    },
  },
};
