import { folderOf, inFolder } from "../../languages/folders.ts";
import type { Call, Code, Declaration, Framework, Report, Repository } from "../framework.ts";
import { combine, fullPaths, pathsIn, type Routing } from "../routes.ts";

const INSTANCE = "fastify.FastifyInstance";
const VERBS = "get post put patch delete options head all";
const HANDLER = "(fastify.FastifyRequest, fastify.FastifyReply) => ?";

const registrations = (repo: Repository): Call[] => repo.calls("register");

/** Where `@fastify/autoload` puts a file's exported plugin: under the folders between its `dir` and the file. */
function autoloaded(plugin: Declaration, repo: Repository): string[] {
  return registrations(repo).flatMap((call) => {
    const names = call.args[0]?.is("@fastify/autoload fastify-autoload")
      ? call.option("dir")?.call?.args.slice(1)
      : undefined;
    const folder = names && inFolder(folderOf(call.file), names.map(({ text }) => text).join("/"));
    if (folder === undefined || !plugin.file.startsWith(`${folder}/`)) return [];
    const module = repo.module(plugin.file);
    if (![module, module.get("default")].some((it) => it?.declarations.some(({ key }) => key === plugin.key)))
      return [];
    const below = folderOf(plugin.file).slice(folder.length);
    return combine(pathsIn(call.option("options")?.get("prefix")), [
      call.option("routeParams") ? below.replaceAll("/_", "/:") : below,
    ]);
  });
}

const routing: Routing = {
  name: "fastify",
  loaded: autoloaded,
  mounts: (repo) =>
    registrations(repo)
      .filter((call) => call.is(`${INSTANCE}.register`))
      .flatMap((call) =>
        call.args.slice(0, 1).map((child) => ({ child, parent: call.receiver, paths: pathsIn(call.option("prefix")) })),
      ),
};

function isPlugin(plugin: Declaration, repo: Repository): boolean {
  const registers = (call: Call): boolean => call.args[0]?.declarations.some(({ key }) => key === plugin.key) === true;
  return (
    registrations(repo).some((call) => registers(call) && call.is(`${INSTANCE}.register`)) ||
    autoloaded(plugin, repo).length > 0
  );
}

function report(call: Call, methods: string[], url: Code | undefined, out: Report): void {
  const hooks = ["onRequest", "preHandler", "handler"].flatMap((name) => call.option(name)?.items ?? []);
  for (const path of fullPaths(call.receiver, pathsIn(url), routing, out.repo))
    for (const method of methods)
      out.route(method === "all" ? "ANY" : method.toUpperCase(), path, [...hooks, ...call.args.slice(1)]);
}

export const fastify: Framework = {
  name: "fastify",
  family: "js",
  packages: ["fastify"],
  shares: ["register"],
  library: `
fastify.@call fastify.fastify(): ${INSTANCE}
fastify-plugin.@call<T>(T): T
${INSTANCE}
  ${VERBS}(?, ${HANDLER}, ${HANDLER}): this
  register((${INSTANCE}) => ?): this
  route withTypeProvider addHook decorate(): this
fastify.FastifyRequest
fastify.FastifyReply
  code status header type(): this
fastify.FastifyPluginAsync fastify.FastifyPluginCallback @fastify/type-provider-typebox.FastifyPluginAsyncTypebox fastify-type-provider-zod.FastifyPluginAsyncZod
  @call(${INSTANCE})`,
  parameter: (plugin, position, repo) => (position === 0 && isPlugin(plugin, repo) ? INSTANCE : undefined),
  calls: {
    [`${INSTANCE}.{${VERBS.replaceAll(" ", ",")}}`]: (call, out) => report(call, [call.name], call.args[0], out),
    [`${INSTANCE}.route`]: (call, out) =>
      report(
        call,
        call.option("method")?.items.map(({ text }) => text ?? "all") ?? ["all"],
        call.option("url") ?? call.option("path"),
        out,
      ),
    "fastify.FastifyReply.view": ({ args }, out) => out.shows(args[0]?.text),
  },
};
