// ASP.NET controllers, of Core, MVC 5 and Web API 2, and Razor Pages.
import { nearestTo } from "../../languages/folders.ts";
import type { Call, Declaration, Framework, Report, Repository } from "../framework.ts";
import { joinPath, pathsIn } from "../routes.ts";
import { injectConstructors } from "./services.ts";

const CORE = "Microsoft.AspNetCore.Mvc";
const ANY_MVC = `{${CORE},System.Web.Mvc,System.Web.Http}`;
const WEB_API = "System.Web.Http.ApiController";
const CONTROLLERS = `${CORE}.ControllerBase System.Web.Mvc.Controller ${WEB_API}`;
const PAGE = `${CORE}.RazorPages.PageModel`;
const VERBS = "Get Post Put Patch Delete Head Options".split(" ");

const attribute = (name: string): string => `${ANY_MVC}.${name}Attribute`;
const VERB = attribute(`Http{${VERBS}}`);
const ROUTE = attribute("Route");
const ROUTING = `${VERB} ${ROUTE}`;
const CONVENTIONS = ["MapControllerRoute", "MapAreaControllerRoute", "MapRoute", "MapHttpRoute"];

const templateOf = (call: Call): string | undefined => {
  const written = call.args[0] ?? call.option("template");
  return written && pathsIn(written)[0];
};
const verbOf = ({ name }: Call): string => name.replace(/^Http|Attribute$/g, "").toUpperCase();
const lineOf = (controller: Declaration): Declaration[] => [controller, ...controller.ancestors];
const shortName = ({ name }: Declaration): string => name.replace(/Controller$/, "");

const actionName = (method: Declaration): string =>
  method.decorator(attribute("ActionName"))?.args[0]?.text ?? method.name.replace(/Async$/, "");

const areaOf = (controller: Declaration): string | undefined =>
  lineOf(controller).flatMap((it) => it.decorator(attribute("Area"))?.args[0]?.text ?? [])[0];

/** The nearest class that has any decides. */
function prefixesOf(controller: Declaration): string[] {
  const stated = lineOf(controller).map((it) => it.decorators(`${ROUTE} ${attribute("RoutePrefix")}`));
  return stated.find(({ length }) => length)?.map((route) => templateOf(route) ?? "") ?? [];
}

/** The pattern that the nearest start-up code maps for controllers without routes of their own. */
function conventionFor(controller: Declaration, repo: Repository): string {
  const [isApi, area] = [controller.instance.is(WEB_API), areaOf(controller)];
  const patterns = CONVENTIONS.filter((name) => isApi === (name === "MapHttpRoute"))
    .flatMap((name) => repo.calls(name))
    .filter(({ callee }) => !callee.declarations.length)
    .flatMap((call) => {
      const given = [...call.args, ...["pattern", "template", "url", "routeTemplate"].map((name) => call.option(name))];
      return given.map((it) => ({ file: call.file, text: it?.text ?? "" }));
    })
    .filter(({ text }) => text.includes("{controller") && text.includes("{area") === (area !== undefined));
  const usual = isApi ? "api/{controller}/{id}" : `${area ? "{area}/" : ""}{controller}/{action}/{id?}`;
  return nearestTo(controller.file, patterns, ({ file }) => file)[0]?.text ?? usual;
}

/** The verbs of an action that states none. Web API 2 takes them from its name. */
function usualVerb(controller: Declaration, { name }: Declaration): string {
  if (!controller.instance.is(WEB_API)) return "ANY";
  return VERBS.find((verb) => name.startsWith(verb))?.toUpperCase() ?? "POST";
}

/** A verb with a template is a route. The verbs without one apply to each `[Route]`, or else to the controller's. */
function mappingsOf(controller: Declaration, method: Declaration): { verb: string; template?: string }[] {
  const stated = method.decorators(VERB).map((it) => ({ verb: verbOf(it), template: templateOf(it) }));
  const routes = method.decorators(ROUTE).map((it) => templateOf(it) ?? "");
  if (stated.length && !routes.length) return stated;
  const bare = stated.filter(({ template }) => template === undefined).map(({ verb }) => verb);
  const verbs = bare.length ? bare : [usualVerb(controller, method)];
  const shared = (routes.length ? routes : [undefined]).flatMap((template) =>
    verbs.map((verb) => ({ verb, template })),
  );
  return [...stated.filter(({ template }) => template !== undefined), ...shared];
}

function pathsOf(controller: Declaration, template: string | undefined, repo: Repository): string[] {
  if (template && /^~?\//.test(template)) return [template.replace(/^~/, "")];
  const prefixes = prefixesOf(controller);
  if (prefixes.length) return prefixes.map((prefix) => joinPath(prefix.replace(/^~/, ""), template ?? ""));
  return [template ?? conventionFor(controller, repo)];
}

function reportAction(controller: Declaration, method: Declaration, out: Report): void {
  if (method.decorator(attribute("NonAction"))) return;
  const tokens = { controller: shortName(controller), action: actionName(method), area: areaOf(controller) ?? "" };
  for (const { verb, template } of mappingsOf(controller, method))
    for (const path of pathsOf(controller, template, out.repo)) {
      const filled = Object.entries(tokens).reduce(
        (text, [token, value]) =>
          text.replace(new RegExp(`\\[${token}\\]|\\{${token}(?:[=:][^}]*)?\\}`, "gi"), () => value),
        path,
      );
      out.route(verb, joinPath(filled), [method]);
    }
}

/** Its public methods that carry no route of their own, and all that it inherits. */
function reportUnmarked(controller: Declaration, out: Report): void {
  if (controller.isAbstract || !controller.name.endsWith("Controller")) return;
  injectConstructors(controller, out);
  const own = new Set(controller.methods.map(({ name }) => name));
  const isAction = ({ isPublic, name }: Declaration): boolean => isPublic && !/^(?:On[A-Z]|Dispose$)/.test(name);
  for (const method of controller.methods.filter(isAction))
    if (!method.decorator(ROUTING)) reportAction(controller, method, out.at(method));
  for (const method of controller.ancestors.flatMap(({ methods }) => methods).filter(isAction))
    if (!own.has(method.name)) reportAction(controller, method, out);
}

/** `View()` shows the view that is named after its action. */
function showView({ args: [first] }: Call, out: Report): void {
  const [action, name] = [out.owner, first?.text];
  if (name?.includes("/")) out.shows(name.replace(/^~?\/(?:Views\/)?|\.cshtml$/g, ""));
  else if (action?.parent && (name || !first?.is("System.String")))
    out.shows(`${shortName(action.parent)}/${name ?? actionName(action)}`);
}

/** A page is served at its path under `Pages`, unless its `@page` line says otherwise. */
function reportPage(model: Declaration, out: Report): void {
  const [, area = "", page] = /(?:Areas\/(\w+)\/)?\bPages\/(.*)\.cshtml\.cs$/.exec(out.file) ?? [];
  if (page === undefined) return;
  injectConstructors(model, out);
  const stated = /^\W?@page[ \t]+"([^"]*)"/m.exec(out.repo.text(out.file.slice(0, -3)) ?? "")?.[1] ?? "";
  const path = /^~?\//.test(stated)
    ? stated.replace(/^~/, "")
    : joinPath(area, page.replace(/(?:^|\/)Index$/, ""), stated);
  for (const method of model.methods.filter(({ isPublic }) => isPublic)) {
    const [, verb, handler] = /^On(Get|Post|Put|Delete)(\w*?)(?:Async)?$/.exec(method.name) ?? [];
    if (!verb) continue;
    out.at(method).route(verb.toUpperCase(), handler ? `${path}?handler=${handler}` : path, [method]);
    if (verb === "Get") out.at(method).shows(joinPath(area, page).slice(1));
  }
}

export const aspNetControllers: Framework = {
  name: "asp.net",
  family: "dotnet",
  shares: CONVENTIONS,
  library: `
${CORE}.ControllerBase System.Web.Mvc.Controller ${WEB_API} ${PAGE}
${CORE}.Controller : ${CORE}.ControllerBase`,
  decorators: {
    [ROUTING]: (method, decorator, out) => {
      const controller = method.isClass ? undefined : method.parent;
      const isFirst = method.decorator(ROUTING)?.key === decorator.key;
      if (controller && isFirst && !controller.isAbstract) reportAction(controller, method, out);
    },
  },
  subclasses: { [CONTROLLERS]: reportUnmarked, [PAGE]: reportPage },
  calls: { [`{${CORE},System.Web.Mvc}.Controller.{View,PartialView}`]: showView },
};
