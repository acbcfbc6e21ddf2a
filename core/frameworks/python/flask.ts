import type { Call, Code, Declaration, Framework, Handler, Report, Repository } from "../framework.ts";
import { type Mount, pathsIn, type Routing } from "../routes.ts";
import { argument, asViewIn, textsIn } from "./names.ts";
import { pathsUnder } from "./routers.ts";

const APPS = "flask.{Flask,app.Flask,Blueprint,blueprints.Blueprint}";
const METHOD_VIEWS = "flask.views.MethodView flask_{restful,restx,restplus}.Resource";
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

export function routingIn(repo: Repository): Routing {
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
export function classHandlers(view: Code, listed: string[] | undefined): [string, Handler][] {
  const methods = listed ?? listedMethods(view.get("methods"));
  if (!view.is(METHOD_VIEWS)) return (methods ?? ["GET"]).map((verb) => [verb, view.get("dispatch_request")]);
  return VERBS.flatMap((verb): [string, Handler][] =>
    view.get(verb) && (!methods || methods.includes(verb.toUpperCase())) ? [[verb.toUpperCase(), view.get(verb)]] : [],
  );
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
  const type = asViewIn(view)?.receiver;
  report(call, type ? classHandlers(type, listed) : (listed ?? ["GET"]).map((verb) => [verb, view]), out);
}

/** The function that the extension calls to make its `current_user`. */
const loader =
  (name: string, decorator: string) =>
  (repo: Repository): Declaration | undefined =>
    repo.decorated(name).find((it) => it.decorator(`${decorator}.${name}`));

export const flask: Framework = {
  name: "flask",
  family: "python",
  packages: ["flask"],
  shares: ["register_blueprint", "user_loader", "user_lookup_loader"],
  library: `
flask.Flask flask.app.Flask flask.Blueprint flask.blueprints.Blueprint
  cli: flask.cli.AppGroup
  config: flask.Config
  logger: logging.Logger
flask.views.View flask.views.MethodView
  as_view(): flask.typing.RouteCallable
flask.typing.RouteCallable flask.Config
werkzeug.local.LocalProxy<T>(() => T): T`,
  proxies: {
    "flask_login.{,utils.}current_user": loader("user_loader", "flask_login.LoginManager"),
    "flask_jwt_extended.current_user": loader("user_lookup_loader", "flask_jwt_extended.JWTManager"),
    "flask.{,globals.}current_app": () => "flask.Flask",
    "flask.{,globals.}g flask_{security,user}.current_user flask_jwt.current_identity": () => undefined,
  },
  decorators: { [`${APPS}.{route,get,post,put,patch,delete}`]: decorated },
  calls: {
    [`${APPS}.add_url_rule`]: addRule,
    "flask.{,templating.}{render,stream}_template": (call, out) => {
      for (const name of textsIn(argument(call, 0, "template_name_or_list"))) out.shows(name);
    },
  },
};
