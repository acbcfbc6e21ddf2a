import type { Call, Code, Framework, Report } from "../framework.ts";
import { fullPaths, type Mount, pathsIn, type Routing } from "../routes.ts";

const VERBS = ["get", "post", "put", "patch", "delete", "head", "options", "trace", "any"];
const ADDS_HANDLER = `axum.routing.{,MethodRouter.}{${VERBS}}`;

function mountOf({ name, args, receiver: parent }: Call): Mount[] {
  const child = args.at(-1);
  return child ? [{ child, parent, paths: name === "nest" ? pathsIn(args[0]) : [""] }] : [];
}

const routing: Routing = {
  name: "axum",
  mounts: (repo) =>
    [...repo.calls("nest"), ...repo.calls("merge")]
      .filter((call) => call.is("axum.Router.{nest,merge}"))
      .flatMap(mountOf),
};

/** The links of `get(list).post(add).layer(…)` that name a handler. */
function verbsIn(methods: Code | undefined): Call[] {
  const verbs: Call[] = [];
  for (let call = methods?.call; call; call = call.receiver?.call) if (call.is(ADDS_HANDLER)) verbs.unshift(call);
  return verbs;
}

function report({ args: [path, methods], receiver }: Call, out: Report): void {
  const verbs = verbsIn(methods);
  for (const full of fullPaths(receiver, pathsIn(path), routing, out.repo)) {
    for (const { name, args } of verbs) out.route(name.toUpperCase(), full, args);
    if (!verbs.length) out.route("ANY", full, methods?.call?.callee.declarations ?? []);
  }
}

export const axum: Framework = {
  name: "axum",
  family: "rust",
  shares: ["nest", "merge"],
  returned: ["Router"],
  library: `
axum.Router.new(): axum.Router
axum.Router
  route route_service nest nest_service merge layer route_layer with_state fallback fallback_service(): this
${VERBS.map((verb) => `axum.routing.${verb}`).join(" ")}(): axum.routing.MethodRouter
axum.routing.MethodRouter
  ${VERBS.join(" ")} layer route_layer with_state fallback(): this`,
  calls: { "axum.Router.route": report },
};
