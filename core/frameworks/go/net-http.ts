import type { Call, Code, Framework, Report } from "../framework.ts";
import { fullPaths, type Mount, pathsIn, type Routing } from "../routes.ts";
import { handlersOf } from "./handlers.ts";

const HANDLE = "net/http.{,ServeMux.}Handle";
const DEEPEST_WRAPPER = 6;

/** A mux sees the whole path, so only `StripPrefix` puts a prefix before its routes. Middleware may stand between. */
function mountsIn(handler: Code | undefined, parent: Code | undefined, paths: string[], depth = 0): Mount[] {
  if (!handler || depth > DEEPEST_WRAPPER) return [];
  if (handler.is("net/http.ServeMux")) return [{ child: handler, parent, paths }];
  const { call } = handler;
  const below = call?.is("net/http.StripPrefix") ? pathsIn(call.args[0]) : paths;
  return call?.args.flatMap((arg) => mountsIn(arg, parent, below, depth + 1)) ?? [];
}

const mountsOf = ({ args, receiver }: Call): Mount[] => mountsIn(args[1], receiver, [""]);

const routing: Routing = {
  name: "net/http",
  mounts: (repo) =>
    repo
      .calls("Handle")
      .filter((call) => call.is(HANDLE))
      .flatMap(mountsOf),
};

/** A pattern is `[METHOD ][host]/path`. */
function report(call: Call, out: Report): void {
  const [pattern, handler] = call.args;
  if (!handler || mountsOf(call).length) return;
  const [, method = "ANY", path = ""] =
    /^(?:([A-Z]+)\s+)?(?:[\w.-]+(?=\/))?(.*)/s.exec(pathsIn(pattern)[0] ?? "") ?? [];
  for (const full of fullPaths(call.receiver, [path], routing, out.repo)) out.route(method, full, handlersOf(handler));
}

export const netHttp: Framework = {
  name: "net/http",
  family: "go",
  packages: ["net/http"],
  shares: ["Handle"],
  returned: ["ServeMux", "Handler"],
  library: `
net/http.NewServeMux(): net/http.ServeMux
net/http.ServeMux : net/http.Handler
  Handle HandleFunc()`,
  calls: {
    [`${HANDLE} ${HANDLE}Func`]: report,
    "{html,text}/template.Template.ExecuteTemplate": ({ args }, out) => out.shows(args[1]?.text),
  },
};
