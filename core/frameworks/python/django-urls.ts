// URL patterns, and the prefixes that `include` gives them.
import { groupBy } from "../../support/collections.ts";
import type { Call, Code, Report, Repository } from "../framework.ts";
import { pathsIn } from "../routes.ts";
import { ACTIONS, type Answer, actionOf, allows, answersOf } from "./django-views.ts";
import { argument, asViewIn, imported, textsIn } from "./names.ts";

export const PATTERN_NAMES = ["path", "re_path", "url"];
export const PATTERNS = "django.urls.{,conf.}{path,re_path} django.conf.urls.{url,re_path}";
const INCLUDE = "django.urls.{,conf.}include django.conf.urls.include";
const TRANSLATIONS = "django.utils.translation.{,u}gettext{,_lazy}";
const MOST_PREFIXES = 16;
const MOST_INCLUDES = 100;

/** A named group, with one level of groups inside it. */
const NAMED_GROUP = /\(\?P(<\w+>)(?:\\.|[^()\\]|\((?:\\.|[^()\\])*\))*\)/g;

/** `^users/(?P<pk>\d+)/?$` as `users/<pk>`. */
const readable = (expression: string): string =>
  expression
    .replace(NAMED_GROUP, "$1")
    .replace(/^\^|(?:\/\?)?(?:\$|\\Z)$/g, "")
    .replace(/\\([./-])/g, "$1");

/** A translated route is written `_("about/")`. */
function routeOf(pattern: Call): string {
  const written = argument(pattern, 0, "route");
  const [route = ""] = pathsIn(written?.call?.is(TRANSLATIONS) ? written.call.args[0] : written);
  return pattern.name === "path" ? route : readable(route);
}

/** What a pattern includes: a module, its dotted name, a list of patterns or a router's. */
function includedBy(pattern: Call): Code | undefined {
  const view = argument(pattern, 1, "view");
  const [include] = view?.origins ?? [];
  if (!include?.is(INCLUDE)) return view?.is("list tuple rest_framework.routers.BaseRouter") ? view : undefined;
  return include.args[0];
}

/** The files, patterns and routers that an included thing stands for. */
function keysOf(included: Code | undefined, from: string, repo: Repository): string[] {
  // A tuple may hold the patterns and then the name of their namespace.
  const [first] = included?.is("tuple") ? included.items : [];
  if (first && !first.is("django.urls.URLPattern")) return keysOf(first, from, repo);
  const file = included?.text ? repo.resolve(included.text, from) : included?.module;
  const patterns = file === undefined ? included : repo.module(file).get("urlpatterns");
  const listed = [patterns, ...(patterns?.typeArguments("typing.Iterable") ?? [])];
  return [...(file === undefined ? [] : [file]), ...listed.flatMap((it) => it?.origins.map(({ key }) => key) ?? [])];
}

function includesIn(repo: Repository): Map<string, { pattern: Call }[]> | undefined {
  return repo.remember("django:includes", () => {
    const patterns = PATTERN_NAMES.flatMap((name) => repo.calls(name)).filter((it) => it.is(PATTERNS));
    const includes = patterns.flatMap((pattern) =>
      keysOf(includedBy(pattern), pattern.file, repo).map((key) => ({ key, pattern })),
    );
    return groupBy(includes, ({ key }) => key);
  });
}

/** A pattern or router that no list is known to hold lies where its file is included. */
function prefixesOf({ key, file }: Call, repo: Repository, known = new Map<string, string[]>()): string[] {
  if (!known.has(key) && known.size < MOST_INCLUDES) {
    known.set(key, []);
    const includes = includesIn(repo);
    const above = (includes?.get(key) ?? includes?.get(file) ?? []).flatMap(({ pattern }) =>
      prefixesOf(pattern, repo, known).map((prefix) => prefix + routeOf(pattern)),
    );
    known.set(key, above.length ? [...new Set(above)].slice(0, MOST_PREFIXES) : ["/"]);
  }
  return known.get(key) ?? [];
}

export function addPattern(pattern: Call, out: Report): void {
  if (includedBy(pattern)) return;
  const view = imported(argument(pattern, 1, "view"), out.file, out.repo);
  for (const prefix of prefixesOf(pattern, out.repo))
    for (const [method, handler] of answersOf(view)) out.route(method, prefix + routeOf(pattern), [handler]);
  out.shows(asViewIn(view)?.option("template_name")?.text);
}

/** The routes of a viewset, each with the parts of its path that follow the prefix. */
function viewsetRoutes(viewset: Code): [parts: string[], ...Answer][] {
  const lookup = `<${(viewset.get("lookup_url_kwarg") ?? viewset.get("lookup_field"))?.text ?? "pk"}>`;
  const standard = ACTIONS.filter(({ name, from }) => viewset.get(name)?.declarations.length || viewset.is(from)).map(
    ({ name, verb, isDetail }): [string[], ...Answer] => [isDetail ? [lookup] : [], verb, actionOf(viewset, name)],
  );
  const methods = viewset.declarations.flatMap((it) => [it, ...it.ancestors]).flatMap((it) => it.methods);
  const extra = methods.flatMap((method) => {
    const action = method.decorator("rest_framework.decorators.{action,detail_route,list_route}");
    if (!action) return [];
    const isDetail = action.name === "detail_route" || argument(action, 1, "detail")?.text === "True";
    const parts = [...(isDetail ? [lookup] : []), readable(action.option("url_path")?.text ?? method.name)];
    const verbs = textsIn(argument(action, 0, "methods"));
    return (verbs.length ? verbs : ["get"]).map((verb): [string[], ...Answer] => [parts, verb.toLowerCase(), method]);
  });
  return [...standard, ...extra].filter(([, verb]) => allows(viewset, verb));
}

export function register(call: Call, out: Report): void {
  const viewset = argument(call, 1, "viewset");
  const [router] = call.receiver?.origins ?? [];
  const base = readable(pathsIn(argument(call, 0, "prefix"))[0] ?? "");
  const end = router?.option("trailing_slash")?.text === "False" ? "" : "/";
  for (const prefix of prefixesOf(router ?? call, out.repo))
    for (const [parts, verb, handler] of viewset ? viewsetRoutes(viewset) : []) {
      const path = [base, ...parts].filter(Boolean).join("/");
      out.route(verb.toUpperCase(), prefix + path + (path && end), [handler]);
    }
}
