import type { Argv, Build, Config, Copy, Launch } from "./model.ts";
import { commandsIn } from "./shell.ts";
import { entriesOf, listAt, readDocuments, stringAt, valueAt } from "./yaml.ts";

/** Compose splits a string into words, and starts no shell. */
function argvAt(service: unknown, key: string): Argv | undefined {
  const text = stringAt(service, key);
  return text === undefined ? listAt(service, key)?.map(String) : (commandsIn(text.replaceAll("\n", " "))[0] ?? []);
}

function buildOf(service: unknown): Build | undefined {
  if (!valueAt(service, "build")) return undefined;
  return {
    context: stringAt(service, "build") ?? stringAt(service, "build.context") ?? ".",
    dockerfile: stringAt(service, "build.dockerfile") ?? "Dockerfile",
    target: stringAt(service, "build.target"),
  };
}

function mountOf(volume: unknown): Copy[] {
  const [source, destination] =
    typeof volume === "string" ? volume.split(":") : [stringAt(volume, "source"), stringAt(volume, "target")];
  return source?.startsWith(".") && destination?.startsWith("/") ? [{ source, destination }] : [];
}

export function readCompose(text: string): Config {
  const [document] = readDocuments(text);
  const services = entriesOf(valueAt(document?.value, "services"));
  const builds = new Map(services.flatMap(([, it]) => (buildOf(it) ? [[stringAt(it, "image"), buildOf(it)]] : [])));
  const launches = services.map(([name, service]): Launch => {
    const image = stringAt(service, "image");
    return {
      kind: "command",
      name: `compose ${name}`,
      line: document?.lineOf("services", name) ?? 1,
      place: "container",
      image,
      build: buildOf(service) ?? (image ? builds.get(image) : undefined),
      mounts: listAt(service, "volumes")?.flatMap(mountOf),
      workdir: stringAt(service, "working_dir"),
      entrypoint: argvAt(service, "entrypoint"),
      command: argvAt(service, "command"),
    };
  });
  return { launches };
}
