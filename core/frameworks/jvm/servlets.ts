// Servlets, filters and listeners, whether web.xml or an annotation declares them.
import type { WebPart } from "../../languages/config/model.ts";
import type { Call, Declaration, Framework, Report } from "../framework.ts";
import { pathsIn } from "../routes.ts";
import { classNamed, methodsNamed } from "./classes.ts";

const ANNOTATIONS = "{javax,jakarta}.servlet.annotation";
const VERBS = ["Get", "Post", "Put", "Delete", "Patch", "Head", "Options", "Trace"];
const EVENTS = ["context", "session", "request"].flatMap((scope) =>
  ["Initialized", "Created", "Destroyed"].map((event) => scope + event),
);

function serve(servlet: Declaration | undefined, path: string, out: Report): void {
  const service = methodsNamed(servlet, "service");
  const verbs = VERBS.filter((verb) => methodsNamed(servlet, `do${verb}`).length > 0);
  for (const verb of verbs) out.route(verb.toUpperCase(), path, methodsNamed(servlet, `do${verb}`));
  if (service.length > 0 || verbs.length === 0) out.route("ANY", path, service.length > 0 ? service : [servlet]);
}

function filter(type: Declaration | undefined, path: string, out: Report): void {
  const methods = ["doFilter", "doFilterInternal"].flatMap((name) => methodsNamed(type, name));
  if (type) out.route("ANY", path, methods.length > 0 ? methods : [type]);
}

function listen(type: Declaration | undefined, out: Report): void {
  const methods = EVENTS.flatMap((name) => methodsNamed(type, name));
  if (type) out.entry("subscription", type.name, methods.length > 0 ? methods : [type]);
}

function declare({ kind, className, page, patterns, line }: WebPart, out: Report): void {
  const type = classNamed(className, out.file, out.repo);
  if (kind === "listener") listen(type, out.onLine(line));
  for (const { path, line } of patterns) {
    (kind === "servlet" ? serve : filter)(type, path || "/", out.onLine(line));
    out.onLine(line).shows(page);
  }
}

function patternsOf(annotation: Call): string[] {
  const given = annotation.args[0] ?? annotation.option("value") ?? annotation.option("urlPatterns");
  return given ? pathsIn(given).map((path) => path || "/") : [];
}

export const servlets: Framework = {
  name: "servlet",
  family: "jvm",
  decorators: {
    [`${ANNOTATIONS}.Web{Servlet,Filter}`]: (type, annotation, out) => {
      for (const path of patternsOf(annotation)) (annotation.name === "WebFilter" ? filter : serve)(type, path, out);
    },
    [`${ANNOTATIONS}.WebListener`]: (type, _, out) => listen(type, out),
  },
  config({ web = [] }, out) {
    for (const part of web) declare(part, out);
  },
};
