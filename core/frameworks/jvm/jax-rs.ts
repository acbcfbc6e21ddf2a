import { configKey } from "../../languages/config/model.ts";
import { nearestTo } from "../../languages/folders.ts";
import { labelsOf } from "../../source/labels.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Call, Declaration, Framework, Report, Repository } from "../framework.ts";
import { combine, joinPath, pathsIn } from "../routes.ts";

const RS = "{javax,jakarta}.ws.rs";
const PATH = `${RS}.Path`;
const VERBS = `${RS}.{GET,POST,PUT,DELETE,PATCH,HEAD,OPTIONS}`;
const CLIENT = "org.eclipse.microprofile.rest.client.inject.RegisterRestClient";
const CONTAINER =
  /\.(?:ServletContainer|SpringServlet|HttpServlet(?:30)?Dispatcher|CXFNonSpringJaxrsServlet)$|\.ws\.rs\.core\.Application$/;
const DEEPEST_LOCATOR = 6;

const pathsOf = (path: Call | undefined): string[] => pathsIn(path?.args[0] ?? path?.option("value"));
const lineage = (type: Declaration): Declaration[] => [type, ...type.ancestors];
const isProduct = (path: string): boolean => !labelsOf(path).includes("test");
const signatureOf = ({ name, parameters }: Declaration): string => `${name} ${parameters.length}`;

/** The nearest application's. A mapping in web.xml overrules its annotation. */
function applicationPaths(file: string, repo: Repository): string[] {
  const mapped = repo.providers(configKey.web).flatMap((file) =>
    (repo.config(file)?.web ?? [])
      .filter(({ name, className }) => CONTAINER.test(className ?? name))
      .map(({ patterns }) => ({
        file,
        isMapped: true,
        paths: patterns.map(({ path }) => path.replace(/\/?\*$/, "")),
      })),
  );
  const annotated = repo.decorated("ApplicationPath").flatMap((it) => {
    const annotation = it.decorator(`${RS}.ApplicationPath`);
    return annotation ? { file: it.file, isMapped: false, paths: pathsOf(annotation) } : [];
  });
  // Another module's application does not serve this one's resources, unless it is the only one.
  const all = [...mapped, ...annotated].filter((it) => it.paths.length > 0 && isProduct(it.file));
  const module = `${/^(.*?)(?:^|\/)src\//.exec(file)?.[1] ?? ""}/`.replace(/^\/$/, "");
  const own = all.filter((it) => it.file.startsWith(module));
  const candidates = own.length > 0 || all.length > 1 ? own : all;
  const chosen = candidates.some(({ isMapped }) => isMapped)
    ? candidates.filter(({ isMapped }) => isMapped)
    : candidates;
  const paths = nearestTo(file, chosen, (it) => it.file).flatMap((it) => it.paths.map((it) => it.replace(/\/\*$/, "")));
  return paths.length > 0 ? paths : [""];
}

/** The methods with a path and no verb, which return the object that serves the rest of the path. */
function locatorsOf(type: Declaration, repo: Repository): Declaration[] {
  const all = repo.remember("jax-rs locators", () =>
    repo.decorated("Path").filter((it) => !it.isClass && it.decorator(PATH) && !it.decorator(VERBS)),
  );
  return (all ?? []).filter(({ results }) =>
    results.some((it) => (it.type ?? it.typeArguments("java.lang.Class")[0]?.type)?.key === type.key),
  );
}

/** `inner` holds the resources that this one leads to, which may lead back to it. */
function prefixesOf(type: Declaration | undefined, repo: Repository, inner: string[] = []): string[] {
  if (!type || inner.includes(type.key) || inner.length > DEEPEST_LOCATOR) return [];
  const root = lineage(type).find((it) => it.decorator(PATH));
  const located = locatorsOf(type, repo).flatMap((locator) =>
    combine(prefixesOf(locator.parent, repo, [...inner, type.key]), pathsOf(locator.decorator(PATH))),
  );
  return [...(root ? combine(applicationPaths(type.file, repo), pathsOf(root.decorator(PATH))) : []), ...located];
}

/** A method without annotations has those of the method that it overrides. */
function publish(type: Declaration, prefixes: string[], out: Report): void {
  const methods = lineage(type).flatMap((it) => it.methods);
  for (const annotated of uniqueBy(
    methods.filter((it) => it.decorator(VERBS)),
    (it) => (it.parent?.key === type.key ? it.key : signatureOf(it)),
  )) {
    const isOwn = annotated.parent?.key === type.key;
    const method = isOwn ? annotated : (methods.find((it) => signatureOf(it) === signatureOf(annotated)) ?? annotated);
    if (!isOwn && method.key !== annotated.key && method.decorator(VERBS)) continue;
    const verb = annotated.decorator(VERBS)?.name ?? "ANY";
    for (const path of combine(prefixes, pathsOf(annotated.decorator(PATH))))
      out.at(method).route(verb, joinPath(path), [method]);
  }
}

function resource(type: Declaration, out: Report): void {
  if (!type.isClass || type.decorator(CLIENT)) return;
  publish(type, prefixesOf(type, out.repo), out);
}

/** A class without a path is a sub-resource, or a base whose subclasses publish its methods. */
function subResource(method: Declaration, _: Call, out: Report): void {
  const type = method.parent;
  const isFirst = type?.methods.find((it) => it.decorator(VERBS))?.key === method.key;
  if (type && isFirst && !type.decorator(PATH)) resource(type, out);
}

/** The routes of an annotated interface start its methods, and so those that implement them. */
function implement(type: Declaration, out: Report): void {
  if (type.decorator(PATH)) return;
  for (const base of type.ancestors.flatMap(({ methods }) => methods).filter((it) => it.decorator(VERBS)))
    for (const method of type.methods.filter((it) => signatureOf(it) === signatureOf(base)))
      out.at(method).from(base).dispatch(method, "implementation");
}

export const jaxRs: Framework = {
  name: "jax-rs",
  family: "jvm",
  shares: ["Path", "ApplicationPath"],
  decorators: { [PATH]: (type, _, out) => resource(type, out), [VERBS]: subResource },
  subclasses: { "java.lang.Object": implement },
};
