import type { Call, Code, Framework, Report } from "../framework.ts";
import { fullPaths, pathsIn, type Routing } from "../routes.ts";
import { handlersOf } from "./handlers.ts";

const GIN = "github.com/gin-gonic/gin";
const VERBS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS", "Any"];
const ROUTERS = ["Engine", "RouterGroup", "IRouter", "IRoutes"];
const ANY_ROUTER = `${GIN}.{${ROUTERS}}`;

/** A group is made from its parent and handed to functions; nothing is mounted. */
const routing: Routing = {
  name: "gin",
  prefixOf: (origin) => (origin.name === "Group" ? pathsIn(origin.args[0]) : undefined),
  mounts: () => [],
};

/** A string, or a constant such as `http.MethodGet`. */
const methodOf = ({ text, name }: Code): string => text ?? /^Method(\w+)/.exec(name ?? "")?.[1] ?? "ANY";

function report({ receiver }: Call, method: string, [path, ...handlers]: Code[], out: Report): void {
  for (const full of fullPaths(receiver, pathsIn(path), routing, out.repo))
    out.route(method.toUpperCase(), full, handlers.flatMap(handlersOf));
}

export const gin: Framework = {
  name: "gin",
  family: "go",
  packages: [GIN],
  shares: ["Group"],
  library: `
${GIN}.New ${GIN}.Default(): ${GIN}.Engine
${ROUTERS.map((name) => `${GIN}.${name}`).join(" ")}
  ${VERBS.join(" ")} Handle Use(): this
  Group(): ${GIN}.RouterGroup`,
  calls: {
    [`${ANY_ROUTER}.{${VERBS}}`]: (call, out) => report(call, call.name, call.args, out),
    [`${ANY_ROUTER}.Handle`]: (call, out) =>
      call.args[0] && report(call, methodOf(call.args[0]), call.args.slice(1), out),
    [`${GIN}.Context.HTML`]: ({ args }, out) => out.shows(args[1]?.text),
  },
};
