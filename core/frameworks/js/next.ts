// Next.js, whose routes are its files.
import { inFolder } from "../../languages/folders.ts";
import type { Code, Framework, Report } from "../framework.ts";
import { joinPath } from "../routes.ts";

const APP_ROUTER = /^(?:(.*?)\/)??(?:src\/)?app\/(?:(.*)\/)?(page|route)\.[jt]sx?$/;
const PAGES_ROUTER = /^(?:(.*?)\/)??(?:src\/)?pages\/(.*?)(?:\/?index)?(?<!\.d|\.test|\.spec)\.[jt]sx?$/;
const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];

const dependsOnNext = (project: string, out: Report): boolean =>
  /"next"\s*:/.test(out.repo.text(inFolder(project, "package.json")) ?? "");

function report(method: string, path: string, handlers: (Code | undefined)[], out: Report): void {
  const [first] = handlers[0]?.declarations ?? [];
  (first ? out.at(first) : out).route(method, joinPath(path), handlers);
}

function appRouter(out: Report): void {
  const [, project = "", folders = "", kind] = APP_ROUTER.exec(out.file) ?? [];
  if (!kind || /(?:^|\/)_/.test(folders) || !dependsOnNext(project, out)) return;
  // Groups and slots organise the files and are no part of the address.
  const path = folders
    .split("/")
    .filter((name) => !/^\(.*\)$|^@/.test(name))
    .join("/");
  const module = out.repo.module(out.file);
  if (kind === "page") report("GET", path, [module.get("default")], out);
  else
    for (const method of METHODS.filter((name) => module.keys.includes(name)))
      report(method, path, [module.get(method)], out);
}

function pagesRouter(out: Report): void {
  const [, project = "", path] = PAGES_ROUTER.exec(out.file) ?? [];
  if (path === undefined || path.startsWith("_") || !dependsOnNext(project, out)) return;
  const module = out.repo.module(out.file);
  const handlers = ["default", "getServerSideProps", "getStaticProps"].map((name) => module.get(name));
  if (module.keys.includes("default")) report(/^api(?:\/|$)/.test(path) ? "ANY" : "GET", path, handlers, out);
}

export const next: Framework = {
  name: "next",
  family: "js",
  file(out) {
    appRouter(out);
    pagesRouter(out);
  },
};
