import type { Call, Code, Declaration, Framework, Report } from "../framework.ts";
import { combine, joinPath, pathsIn } from "../routes.ts";

const WEB = "org.springframework.web.bind.annotation";
const MAPPINGS = `${WEB}.{Request,Get,Post,Put,Patch,Delete}Mapping`;
const VIEW = "org.springframework.web.servlet.ModelAndView";

const pathsOf = (mapping: Call | undefined): string[] =>
  pathsIn(mapping?.args[0] ?? mapping?.option("value") ?? mapping?.option("path"));

function methodsOf(mapping: Call): string[] {
  if (mapping.name !== "RequestMapping") return [mapping.name.replace("Mapping", "").toUpperCase()];
  return mapping.option("method")?.items.map(({ name }) => name ?? "ANY") ?? ["ANY"];
}

const throughHelper = (result: Code): Code[] => result.call?.callee.declarations[0]?.results ?? [result];

function showView({ text }: Code, out: Report): void {
  if (text && !/^(?:redirect|forward):/.test(text)) out.shows(text);
}

function route(method: Declaration, mapping: Call, out: Report): void {
  const controller = method.parent;
  // A Feign client's mappings describe the requests that it sends.
  if (method.isClass || !controller || controller.decorator("org.springframework.cloud.openfeign.FeignClient")) return;
  const shared = [controller, ...controller.ancestors].map((it) => it.decorator(`${WEB}.RequestMapping`)).find(Boolean);
  for (const path of combine(pathsOf(shared), pathsOf(mapping)))
    for (const verb of methodsOf(mapping)) out.route(verb, joinPath(path), [method]);
  const sendsBody = [method, controller].some((it) => it.decorator(`${WEB}.ResponseBody`));
  if (controller.decorator("org.springframework.stereotype.Controller") && !sendsBody)
    for (const result of method.results.flatMap(throughHelper)) showView(result, out);
}

export const springWeb: Framework = {
  name: "spring",
  family: "jvm",
  library: VIEW,
  decorators: { [MAPPINGS]: route },
  calls: { [`${VIEW} ${VIEW}.setViewName`]: ({ args: [view] }, out) => view && showView(view, out) },
};
