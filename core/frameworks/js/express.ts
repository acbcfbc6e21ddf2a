import type { Call, Code, Framework, Report } from "../framework.ts";
import { fullPaths, type Mount, pathsIn, type Routing } from "../routes.ts";

const VERBS = "get post put patch delete options head all";
const ANY_VERB = `{${VERBS.replaceAll(" ", ",")}}`;
const HANDLER = "(express.Request, express.Response) => ?";
const HANDLERS = Array(4).fill(HANDLER).join(", ");
const ROUTERS = "express.{Application,Express,Router,IRouter}";

const isPath = (arg: Code | undefined): boolean =>
  arg?.items[0]?.template !== undefined || arg?.is("String RegExp") === true;

/** `app.use("/a", router)`, also in a loop over a table of `{ path, router }`. */
function mountsOf({ args, receiver: parent }: Call): Mount[] {
  const [first, ...others] = args;
  const table = first?.holder;
  if (first?.name && table && table.rows.length > 1)
    return table.rows.flatMap((row) =>
      others
        .flatMap(({ name = "" }) => row.get(name) ?? [])
        .map((child) => ({ child, parent, paths: pathsIn(row.get(first.name ?? "")) })),
    );
  const hasPath =
    isPath(first) || (others.length > 0 && !first?.origins.length && !first?.declarations.length && !first?.call);
  return (hasPath ? others : args)
    .flatMap(({ items }) => items)
    .map((child) => ({ child, parent, paths: pathsIn(hasPath ? first : undefined) }));
}

const routing: Routing = {
  name: "express",
  prefixOf: (origin) => (origin.name === "route" ? pathsIn(origin.args[0]) : undefined),
  mounts: (repo) =>
    repo
      .calls("use")
      .filter((call) => call.is(`${ROUTERS}.use`))
      .flatMap(mountsOf),
};

function report({ name, receiver }: Call, paths: string[], handlers: Code[], out: Report): void {
  for (const path of fullPaths(receiver, paths, routing, out.repo))
    out.route(
      name === "all" ? "ANY" : name.toUpperCase(),
      path,
      handlers.flatMap(({ items }) => items),
    );
}

export const express: Framework = {
  name: "express",
  family: "js",
  packages: ["express"],
  shares: ["use"],
  library: `
express.@call(): express.Application
express.Application express.Express express.Router express.IRouter
  ${VERBS} use(${HANDLERS}): this
  route(): express.Route
express.Route
  ${VERBS}(${HANDLERS}): this
express.Request
express.Response
  status set type cookie(): this
express.RequestHandler express.Handler
  @call(express.Request, express.Response)`,
  // A handler in a file of its own shows what it is only by the conventional names of its parameters.
  parameter: ({ parameters }, position) =>
    /^req(?:uest)? res(?:ponse)?$/.test(`${parameters[position - 1]?.name} ${parameters[position]?.name}`)
      ? "express.Response"
      : undefined,
  calls: {
    // With one argument, `app.get` reads a setting.
    [`${ROUTERS}.${ANY_VERB}`]: (call, out) =>
      call.args.length > 1 && report(call, pathsIn(call.args[0]), call.args.slice(1), out),
    [`express.Route.${ANY_VERB}`]: (call, out) => report(call, [""], call.args, out),
    "express.Response.render": ({ args }, out) => out.shows(args[0]?.text),
  },
};
