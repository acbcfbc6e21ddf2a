// Dockerfiles, and what compose, Kubernetes, cron and a Procfile launch.
import { posix } from "node:path";
import { configKey, type Launch } from "../../languages/config/model.ts";
import { folderOf, inFolder } from "../../languages/folders.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Framework, Report, Repository } from "../framework.ts";
import { targetsOf } from "./session.ts";
import { containerSite, folderSite, type Image, UNKNOWN_MACHINE } from "./sites.ts";
import { only, type Target } from "./targets.ts";

function imageAt(dockerfile: string, repo: Repository, target?: string, context?: string): Image | undefined {
  const stages = repo.config(dockerfile)?.stages;
  const stage = stages?.findLastIndex(({ name }) => !target || name === target.toLowerCase()) ?? -1;
  return stages && stage >= 0 ? { dockerfile, stages, stage, context } : undefined;
}

/** `api/Dockerfile` and `Dockerfile.api` are both `api`. */
function imageName(dockerfile: string): string {
  const variant = posix.basename(dockerfile).replace(/[.-]?(?:docker|container)file[.-]?/i, "");
  return [posix.basename(folderOf(dockerfile)), variant].filter(Boolean).join(" ");
}

function runIn(image: Image | undefined, launch: Partial<Launch>, { file, repo }: Report): Target[] {
  const stage = image?.stages[image.stage];
  const mounts = (launch.mounts ?? []).map((it) => ({ ...it, source: inFolder(folderOf(file), it.source) }));
  const site = containerSite(image, mounts, posix.resolve("/", stage?.workdir ?? "", launch.workdir ?? ""), repo);
  // Cron starts a shell of its own, and whoever gives an entry point discards the image's command.
  const entrypoint = launch.entrypoint ?? (launch.place === "elsewhere" ? [] : (stage?.entrypoint ?? []));
  const command = launch.command ?? (launch.entrypoint ? [] : (stage?.command ?? []));
  return targetsOf([...entrypoint, ...command], site, image?.dockerfile ?? file, repo);
}

/** Nothing says which Dockerfile makes the image: it is the one of its name, or the command means the same in all. */
function runInSomeImage(launch: Launch, out: Report): Target[] {
  const images = out.repo.providers(configKey.image).flatMap((path) => imageAt(path, out.repo) ?? []);
  const name = posix.basename(launch.image ?? "").replace(/[:@].*/, "");
  const [named] = only(images.filter(({ dockerfile }) => name !== "" && imageName(dockerfile) === name));
  if (named) return runIn(named, launch, out);
  const mounted = runIn(undefined, launch, out);
  if (mounted.length > 0 || !(launch.entrypoint ?? launch.command)) return mounted;
  const explicit = { ...launch, entrypoint: launch.entrypoint ?? [] };
  const outcomes = images.map((image) => runIn(image, explicit, out)).filter(({ length }) => length > 0);
  return only(uniqueBy(outcomes, (targets) => targets.map(({ file }) => file).join("\n"))).flat();
}

/** `compose.prod.yml` says only what differs from the `compose.yml` beside it. */
function withBase(launch: Launch, { file, repo }: Report): Launch {
  const [, stem, extension] = /^(.*compose)[.-][\w.-]+(\.ya?ml)$/.exec(file) ?? [];
  const base = stem ? repo.config(stem + extension)?.launches?.find(({ name }) => name === launch.name) : undefined;
  if (!base || (launch.image && launch.image !== base.image && !launch.build)) return launch;
  return { ...base, ...launch, mounts: [...(launch.mounts ?? []), ...(base.mounts ?? [])] };
}

function targetsOfLaunch(launch: Launch, out: Report): Target[] {
  const { file, repo } = out;
  const { place, build, command = [] } = launch;
  if (place === "folder") return targetsOf(command, folderSite(folderOf(file)), file, repo);
  if (build) {
    const context = inFolder(folderOf(file), build.context);
    return runIn(imageAt(inFolder(context, build.dockerfile), repo, build.target, context), launch, out);
  }
  const found = runInSomeImage(launch, out);
  return found.length > 0 || place === "container" ? found : targetsOf(command, UNKNOWN_MACHINE, file, repo);
}

export const docker: Framework = {
  name: "docker",
  family: "config",
  config({ stages = [] }, out) {
    stages.forEach(({ name, line, hasOwnCommand, entrypoint, command }, stage) => {
      const isLast = stage === stages.length - 1;
      if (!hasOwnCommand && !(isLast && (entrypoint ?? command))) return;
      const words = ["docker", imageName(out.file), isLast ? "" : `(${name ?? stage})`];
      const targets = runIn({ dockerfile: out.file, stages, stage }, {}, out);
      out.onLine(line).entry("command", words.filter(Boolean).join(" "), targets);
    });
  },
};

export const launchers: Framework = {
  name: "launch",
  family: "config",
  config({ launches = [] }, out) {
    for (const launch of launches.map((it) => withBase(it, out))) {
      const { kind, place, build, line } = launch;
      const targets = targetsOfLaunch(launch, out);
      // A service that only runs another party's image is no way into this code.
      if (kind === "command" && place === "container" && !build && targets.length === 0) continue;
      // A crontab's jobs have no names, and may share a schedule.
      const started = place === "elsewhere" ? posix.basename(targets.at(-1)?.file ?? "") : "";
      out.onLine(line).entry(kind, `${launch.name} ${started}`.trim(), targets);
    }
  },
};
