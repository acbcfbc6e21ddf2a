// .NET's container and host: the classes that they make, and the methods that they call by convention.
import type { Call, Declaration, Framework, Report } from "../framework.ts";

const SERVICES = "Microsoft.Extensions.DependencyInjection.IServiceCollection";
const HOSTING = "Microsoft.Extensions.Hosting";
const STARTED = /^(?:Invoke|InvokeAsync|Configure|ConfigureServices)$/;

export function injectConstructors({ constructors }: Declaration, out: Report): void {
  for (const { type } of constructors.flatMap(({ parameters }) => parameters)) out.dispatch(type, "injection");
}

/** `AddScoped<IStore, Store>()` and `AddScoped(typeof(IStore), typeof(Store))` both make a `Store`. */
function classMade({ types, args }: Call): Declaration | undefined {
  const named = args.filter((arg) => arg.is("System.Type")).flatMap((arg) => arg.typeArguments("System.Type"));
  const hasFactory = args.some(({ declarations }) => declarations.length);
  return hasFactory ? undefined : [...types, ...named].at(-1)?.type;
}

function register(call: Call, out: Report): void {
  const made = classMade(call);
  for (const target of made ? [made, ...made.constructors] : []) out.dispatch(target, "injection");
}

function start(call: Call, out: Report): void {
  register(call, out);
  for (const method of classMade(call)?.methods ?? []) if (STARTED.test(method.name)) out.dispatch(method, "injection");
}

export const dotnetServices: Framework = {
  name: "dotnet",
  family: "dotnet",
  library: `
${HOSTING}.IHostedService
${HOSTING}.BackgroundService : ${HOSTING}.IHostedService
Microsoft.AspNetCore.Hosting.IWebHostBuilder
  UseStartup UseKestrel UseUrls UseContentRoot UseIISIntegration(): this
Microsoft.AspNetCore.WebHost
  CreateDefaultBuilder(): Microsoft.AspNetCore.Hosting.IWebHostBuilder
${HOSTING}.IHostBuilder
  ConfigureServices((?, IServiceCollection) => ?): this
  ConfigureWebHostDefaults((Microsoft.AspNetCore.Hosting.IWebHostBuilder) => ?): this
  Build(): IHost
${HOSTING}.Host
  CreateDefaultBuilder(): ${HOSTING}.IHostBuilder
  CreateApplicationBuilder(): IHostApplicationBuilder`,
  subclasses: {
    [`${HOSTING}.IHostedService`]: (service, out) => {
      const methods = service.methods.filter(({ name }) => name === "ExecuteAsync" || name === "StartAsync");
      if (methods.length) out.entry("job", service.name, methods);
      injectConstructors(service, out);
    },
  },
  calls: {
    [`${SERVICES}.{Add,TryAdd,AddKeyed}{Scoped,Singleton,Transient} ${SERVICES}.Add{HostedService,HttpClient,DbContext}`]:
      register,
    "Microsoft.AspNetCore.{Builder.IApplicationBuilder.UseMiddleware,Hosting.IWebHostBuilder.UseStartup}": start,
  },
};
