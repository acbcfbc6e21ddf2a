import type { Config, Launch } from "./model.ts";
import { listAt, readDocuments, stringAt, type YamlDocument } from "./yaml.ts";

/** Helm's directives become blank lines, and its values an unknown word. */
const withoutTemplates = (text: string): string =>
  text.replace(/^[ \t]*\{\{.*\}\}[ \t]*$/gm, "").replace(/\{\{.*?\}\}/g, "$$_");

function jobsIn({ value, lineOf }: YamlDocument, path: string): Launch[] {
  if (stringAt(value, "kind") !== "CronJob") return [];
  const name = stringAt(value, "metadata.name");
  return (listAt(value, "spec.jobTemplate.spec.template.spec.containers") ?? []).map((container) => ({
    kind: "job",
    name: name && !name.includes("$") ? name : path.replace(/^.*\/|\.\w+$/g, ""),
    line: lineOf("metadata", "name"),
    place: "container",
    image: stringAt(container, "image"),
    workdir: stringAt(container, "workingDir"),
    entrypoint: listAt(container, "command")?.map(String),
    command: listAt(container, "args")?.map(String),
  }));
}

export function readCronJobs(text: string, path: string): Config {
  return { launches: readDocuments(withoutTemplates(text)).flatMap((document) => jobsIn(document, path)) };
}
