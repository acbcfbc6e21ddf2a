import type { Call, Code, Framework, Handler, Report } from "../framework.ts";
import { type Mount, pathsIn, type Routing } from "../routes.ts";
import { argument, textsIn } from "./names.ts";
import { pathsUnder } from "./routers.ts";

const ROUTERS = "fastapi.{FastAPI,applications.FastAPI,APIRouter,routing.APIRouter}";
const DEPENDS = "fastapi.{,params.,param_functions.}{Depends,Security}";

function mountOf(call: Call): Mount[] {
  const [child, prefix] =
    call.name === "mount"
      ? [argument(call, 1, "app"), argument(call, 0, "path")]
      : [argument(call, 0, "router"), call.option("prefix")];
  return child && call.is(`${ROUTERS}.${call.name}`) ? [{ child, parent: call.receiver, paths: pathsIn(prefix) }] : [];
}

const routing: Routing = {
  name: "fastapi",
  prefixOf: (origin) => pathsIn(origin.option("prefix")),
  mounts: (repo) => [...repo.calls("include_router"), ...repo.calls("mount")].flatMap(mountOf),
};

function methodsOf(call: Call): string[] {
  if (call.name.includes("websocket")) return ["GET"];
  if (!call.name.endsWith("route")) return [call.name.toUpperCase()];
  const listed = call.option("methods");
  return !listed ? ["GET"] : textsIn(listed).length ? textsIn(listed).map((it) => it.toUpperCase()) : ["ANY"];
}

/** What `dependencies=[Depends(f)]` runs before the handler. */
function guardsOf(call: Call): (Code | undefined)[] {
  const marks = call.option("dependencies")?.items.flatMap((it) => it.call ?? []) ?? [];
  return marks.filter((mark) => mark.is(DEPENDS)).map((mark) => argument(mark, 0, "dependency"));
}

function route(call: Call, handler: Handler, out: Report): void {
  const guards = [...(call.receiver?.origins ?? []), call].flatMap(guardsOf);
  for (const path of pathsUnder(call.receiver, argument(call, 0, "path"), routing, out.repo))
    for (const method of methodsOf(call)) out.route(method, path, [...guards, handler]);
}

/** Without an argument, `Depends()` makes the parameter's own class. */
function inject(mark: Call, parameter: Code, out: Report): void {
  const dependency = argument(mark, 0, "dependency");
  out.dispatch(
    dependency ? (dependency.type && dependency.get("__call__")) || dependency : parameter.type,
    "injection",
  );
}

export const fastapi: Framework = {
  name: "fastapi",
  family: "python",
  packages: ["fastapi"],
  shares: ["include_router", "mount"],
  library: "fastapi.FastAPI fastapi.applications.FastAPI fastapi.APIRouter fastapi.routing.APIRouter",
  decorators: {
    [`${ROUTERS}.{get,post,put,patch,delete,head,options,trace,route,api_route,websocket}`]: (handler, call, out) =>
      route(call, handler, out),
  },
  marks: { [DEPENDS]: inject },
  calls: {
    [`${ROUTERS}.{add_route,add_api_route,add_api_websocket_route}`]: (call, out) =>
      route(call, argument(call, 1, "endpoint"), out),
    // The request comes first in newer versions, and the name in older ones.
    "{fastapi,starlette}.templating.Jinja2Templates.TemplateResponse": (call, out) =>
      out.shows(call.args[0]?.text ?? argument(call, 1, "name")?.text),
  },
};
