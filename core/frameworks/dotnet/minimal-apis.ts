// Routes that ASP.NET Core's start-up code maps one by one.
import type { Call, Code, Framework, Report } from "../framework.ts";
import { fullPaths, pathsIn, type Routing } from "../routes.ts";

const BUILDER = "Microsoft.AspNetCore.Builder";
const ENDPOINTS = "Microsoft.AspNetCore.Routing.IEndpointRouteBuilder";
const GROUP = "Microsoft.AspNetCore.Routing.RouteGroupBuilder";
const VERBS = "MapGet MapPost MapPut MapPatch MapDelete";

const routing: Routing = {
  name: "asp.net",
  prefixOf: (origin) => (origin.name === "MapGroup" ? pathsIn(origin.args[0]) : undefined),
  mounts: () => [],
};

function report(call: Call, verbs: string[], handler: Code | undefined, out: Report): void {
  for (const path of fullPaths(call.receiver, pathsIn(call.args[0] ?? call.option("pattern")), routing, out.repo))
    for (const verb of verbs) out.route(verb.toUpperCase(), path, [handler ?? call.option("handler")]);
}

export const minimalApis: Framework = {
  name: "asp.net",
  family: "dotnet",
  extended: ["MapGroup", "RouteGroupBuilder", "IEndpointRouteBuilder"],
  library: `
${ENDPOINTS}
  MapGroup NewVersionedApi(): ${GROUP}
  ${VERBS} MapMethods MapHealthChecks()
${GROUP} : ${ENDPOINTS}
  WithTags WithName WithGroupName WithMetadata WithOpenApi WithSummary WithDescription ExcludeFromDescription(): this
  RequireAuthorization RequireCors RequireHost RequireRateLimiting AllowAnonymous AddEndpointFilter CacheOutput(): this
  DisableAntiforgery HasApiVersion HasDeprecatedApiVersion WithApiVersionSet MapToApiVersion(): this
${BUILDER}.IApplicationBuilder
  ApplicationServices: IServiceProvider
  UseEndpoints((${ENDPOINTS}) => ?): this
  UseMiddleware UseRouting UseAuthentication UseAuthorization UseStaticFiles UseCors UseHttpsRedirection(): this
${BUILDER}.WebApplicationBuilder : IHostApplicationBuilder
  Build(): ${BUILDER}.WebApplication
${BUILDER}.WebApplication : IHost, ${BUILDER}.IApplicationBuilder, ${ENDPOINTS}
  Create(): ${BUILDER}.WebApplication
  CreateBuilder CreateSlimBuilder(): ${BUILDER}.WebApplicationBuilder
  Configuration: IConfiguration
  Logger: ILogger`,
  calls: {
    [`${ENDPOINTS}.{${VERBS.split(" ")}}`]: (call, out) => report(call, [call.name.slice(3)], call.args[1], out),
    [`${ENDPOINTS}.MapHealthChecks`]: (call, out) => report(call, ["ANY"], undefined, out),
    [`${ENDPOINTS}.MapMethods`]: (call, out) =>
      report(call, call.args[1]?.items.map(({ text, name }) => text ?? name ?? "ANY") ?? [], call.args[2], out),
  },
};
