// The programs that build or start compiled code. Each leads to the main of a project.
import { posix } from "node:path";
import { folderOf, inFolder, nearestTo } from "../../languages/folders.ts";
import type { Repository } from "../framework.ts";
import { afterVerb, operands, option, type Program } from "./arguments.ts";
import { JAR_IN_PROJECT } from "./sites.ts";
import { declaredTarget, mainOfClass, mainOfDotnetProject, mainUnder, only, type Target } from "./targets.ts";

const JVM_MANIFESTS = ["pom.xml", "build.gradle", "build.gradle.kts"];

/** What a manifest's commands, or the one of a name, start. */
const commandsOf = (manifest: string, repo: Repository, name?: string): Target[] =>
  (repo.config(manifest)?.commands ?? [])
    .filter((command) => name === undefined || command.name === name)
    .flatMap((command) => declaredTarget(manifest, command, repo));

function jvmProgram(folders: string[], repo: Repository): Target[] {
  const mainOf = (folder: string): Target[] => [
    ...only(JVM_MANIFESTS.flatMap((name) => commandsOf(inFolder(folder, name), repo))),
    ...mainUnder(folder, repo, (path) => /\.(?:java|kt)$/.test(path) && !path.includes(".mvn/")),
  ];
  return folders.flatMap(mainOf).slice(0, 1);
}

const java: Program = (words, session) => {
  const { from, repo } = session;
  const args = words.filter(
    (word, index) => !/^[$@]/.test(word) || /^-(?:cp|classpath|jar)$/.test(words[index - 1] ?? ""),
  );
  const jar = option(args, "-jar");
  if (!jar) return mainOfClass(operands(args, "-cp -classpath --{class-path,add-opens}")[0] ?? "", from, repo);
  const built = session.locate(jar).filter((path) => JAR_IN_PROJECT.test(path));
  return jvmProgram(
    built.map((path) => path.replace(JAR_IN_PROJECT, "")),
    repo,
  );
};

const jvmBuildTool: Program = (args, session) =>
  args.some((arg) => /^(?:spring-boot:run|bootRun|run)$/.test(arg))
    ? jvmProgram(session.locate("src").map(folderOf), session.repo)
    : [];

const dotnet: Program = (args, session) => {
  const { from, repo } = session;
  const [first = ""] = args;
  if (first.endsWith(".dll")) {
    const projects = nearestTo(from, repo.named(`${posix.basename(first, ".dll")}.csproj`), (path) => path);
    return only(projects).flatMap((project) => mainOfDotnetProject(folderOf(project), repo));
  }
  const project = (option(args, "--project") ?? ".").replace(/[^/]+\.csproj$/, "");
  const folders = /^(?:run|watch)$/.test(first) ? session.locate(project || ".") : [];
  return folders.flatMap((folder) => mainOfDotnetProject(folder, repo)).slice(0, 1);
};

/** The first of these files or folders that is a Go program. */
export function goProgram(paths: string[], repo: Repository): Target[] {
  const folders = paths.map((path) => (path.endsWith(".go") ? folderOf(path) : path));
  return folders
    .flatMap((folder) => mainUnder(folder, repo, (path) => path.endsWith(".go") && folderOf(path) === folder))
    .slice(0, 1);
}

const cargo: Program = (args, session) => {
  const manifest = session.locate("Cargo.toml").find((path) => session.repo.has(path));
  return manifest && !option(args, "-p --package --example")
    ? only(commandsOf(manifest, session.repo, option(args, "--bin")))
    : [];
};

export const COMPILED: Record<string, Program> = {
  java,
  "mvn mvnw gradle gradlew": jvmBuildTool,
  dotnet,
  go: afterVerb("run", (args, session) => goProgram(session.locate(operands(args)[0] ?? "."), session.repo)),
  cargo: afterVerb("run", cargo),
};
