// The resources of Flask-RESTful and Flask-RESTX.
import type { Call, Code, Framework, Report, Repository } from "../framework.ts";
import { pathsIn } from "../routes.ts";
import { classHandlers, routingIn } from "./flask.ts";
import { argument, spelled } from "./names.ts";
import { pathsUnder } from "./routers.ts";

const APIS = "flask_{restful,restx,restplus}.Api";
const NAMESPACES = "flask_{restx,restplus}.Namespace";

const withoutEndSlash = (path: string): string => path.replace(/\/$/, "");

function apiPrefixes(api: Code | undefined, repo: Repository): string[] {
  const [made] = api?.origins ?? [];
  return pathsUnder(made && argument(made, 0, "app"), made?.option("prefix"), routingIn(repo), repo).map(
    withoutEndSlash,
  );
}

/** A namespace lies at the path that it is added with, or else at its own path or name. */
function namespacePrefixes(made: Call, repo: Repository): string[] {
  const own = made.option("path") ?? argument(made, 0, "name");
  const added = repo.calls("add_namespace").filter(({ args }) => args[0]?.origins[0]?.key === made.key);
  const places = added.map((it) => [it.receiver, argument(it, 1, "path") ?? own]);
  return (places.length ? places : [[made.receiver, own]]).flatMap(([api, path]) =>
    apiPrefixes(api, repo).flatMap((prefix) =>
      pathsIn(path).map((it) => withoutEndSlash(prefix + it.replace(/^\/?/, "/"))),
    ),
  );
}

function addResource({ receiver }: Call, resource: Code | undefined, rules: Code[], out: Report): void {
  const namespace = receiver?.is(NAMESPACES) ? receiver.origins[0] : undefined;
  for (const prefix of namespace ? namespacePrefixes(namespace, out.repo) : apiPrefixes(receiver, out.repo))
    for (const rule of rules.flatMap(pathsIn))
      for (const [verb, handler] of resource ? classHandlers(resource, undefined) : [])
        out.route(verb, prefix + rule || "/", [handler]);
}

export const flaskRest: Framework = {
  name: "flask",
  family: "python",
  packages: ["flask_restful", "flask_restx", "flask_restplus"],
  shares: ["add_namespace"],
  library: `
${spelled(APIS)}
  namespace(): flask_restx.Namespace
${spelled(NAMESPACES)}`,
  calls: {
    [`${APIS}.add_resource ${NAMESPACES}.add_resource`]: (call, out) =>
      addResource(call, call.args[0], call.args.slice(1), out),
  },
  decorators: {
    [`${APIS}.{route,resource} ${NAMESPACES}.route`]: ({ instance }, call, out) =>
      addResource(call, instance, call.args, out),
  },
};
