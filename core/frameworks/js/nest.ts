import type { Call, Declaration, Framework, Report } from "../framework.ts";
import { combine, joinPath, pathsIn } from "../routes.ts";

const COMMON = "@nestjs/common";
const APPLICATION = `${COMMON}.INestApplication`;

function route(method: Declaration, decorator: Call, out: Report): void {
  const controller = method.parent?.decorator(`${COMMON}.Controller`);
  if (!controller) return;
  const global = out.repo.calls("setGlobalPrefix").find((call) => call.is(`${APPLICATION}.setGlobalPrefix`));
  const [given] = controller.args;
  const hasOptions = given?.keys.some((key) => !/^\d+$/.test(key));
  const prefixes = combine(pathsIn(global?.args[0]), pathsIn(hasOptions ? given?.get("path") : given));
  for (const path of combine(prefixes, pathsIn(decorator.args[0])))
    out.route(
      decorator.name === "All" ? "ANY" : decorator.name === "Sse" ? "GET" : decorator.name.toUpperCase(),
      joinPath(path),
      [method],
    );
}

function inject({ constructors }: Declaration, _: Call, out: Report): void {
  for (const { type } of constructors.flatMap(({ parameters }) => parameters)) out.dispatch(type, "injection");
}

function provide(_: Declaration, module: Call, out: Report): void {
  for (const provider of module.option("providers")?.items ?? [])
    out.dispatch(provider.get("useClass") ?? provider.get("useFactory") ?? provider, "injection");
}

function consume(worker: Declaration, { args: [queue] }: Call, out: Report): void {
  const name = queue?.text ?? queue?.get("name")?.text ?? worker.name;
  for (const method of worker.methods.filter((it) => it.name === "process" || it.decorator("@nestjs/bull.Process"))) {
    out.entry("subscription", name, [method]);
    out.at(method).store("queue", name, "read");
  }
}

export const nest: Framework = {
  name: "nest",
  family: "js",
  shares: ["setGlobalPrefix"],
  library: `
@nestjs/core.NestFactory
  create(): Promise<${APPLICATION}>
${APPLICATION}`,
  decorators: {
    [`${COMMON}.{Get,Post,Put,Patch,Delete,Options,Head,All,Sse}`]: route,
    [`${COMMON}.{Controller,Injectable}`]: inject,
    [`${COMMON}.Module`]: provide,
    [`${COMMON}.Render`]: (_, { args }, out) => out.shows(args[0]?.text),
    "@nestjs/{bull,bullmq}.Processor": consume,
    "@nestjs/schedule.{Cron,Interval,Timeout}": (method, _, out) =>
      out.entry("job", `${method.parent?.name}.${method.name}`, [method]),
    "@nestjs/microservices.{Event,Message}Pattern @nestjs/event-emitter.OnEvent": (method, { args: [pattern] }, out) =>
      out.entry("subscription", pattern?.text ?? pattern?.get("cmd")?.text ?? method.name, [method]),
  },
};
