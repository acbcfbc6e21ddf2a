import type { Call, Code, Framework, Report } from "../framework.ts";
import { fullPaths, pathsIn, type Routing } from "../routes.ts";

const VERBS = "get post put patch delete options all";
const HANDLERS = Array(4).fill("(hono.Context) => ?").join(", ");

const routing: Routing = {
  name: "hono",
  prefixOf: (origin) => (origin.name === "basePath" ? pathsIn(origin.args[0]) : undefined),
  mounts: (repo) =>
    repo
      .calls("route")
      .filter((call) => call.is("hono.Hono.route"))
      .flatMap(({ args: [path, child], receiver: parent }) => (child ? [{ child, parent, paths: pathsIn(path) }] : [])),
};

/** In a chain, a method without a path repeats the one before it. */
function pathOf(call: Call | undefined): Code | undefined {
  for (let link = call; link?.is("hono.Hono.{get,post,put,patch,delete,options,all}"); link = link.receiver?.call)
    if (link.args[0]?.is("String")) return link.args[0];
  return call && call.args.length > 1 && !call.args[0]?.declarations.length && !call.args[0]?.call
    ? call.args[0]
    : undefined;
}

function report(call: Call, method: string, paths: Code | undefined, out: Report): void {
  for (const path of fullPaths(call.receiver, pathsIn(paths), routing, out.repo))
    out.route(/^all$/i.test(method) ? "ANY" : method.toUpperCase(), path, call.args);
}

export const hono: Framework = {
  name: "hono",
  family: "js",
  packages: ["hono"],
  shares: ["route"],
  library: `
hono.Hono
  ${VERBS} on use(${HANDLERS}): this
  route onError notFound(): this
  basePath(): hono.Hono
hono/quick.Hono hono/tiny.Hono @hono/zod-openapi.OpenAPIHono : hono.Hono
hono.Context
  req: hono.HonoRequest
hono.HonoRequest`,
  calls: {
    [`hono.Hono.{${VERBS.replaceAll(" ", ",")}}`]: (call, out) => report(call, call.name, pathOf(call), out),
    "hono.Hono.on": (call, out) => {
      for (const { text } of call.args[0]?.items ?? []) report(call, text ?? "all", call.args[1], out);
    },
  },
};
