import { posix } from "node:path";
import { type Data, readXml, select, textAt, textsByKey, wellFormed } from "./data.ts";
import { type Dependency, type Format, fillVariables, type Scope, UNKNOWN_VERSION } from "./manifest.ts";

const PROPERTY = /\$\(([^)]+)\)/g;
const ITEMS: Record<string, Scope> = {
  PackageReference: "runtime",
  GlobalPackageReference: "build",
  PackageVersion: "managed",
};

const items = (project: Data, kind: string): Data[] =>
  [`ItemGroup/${kind}`, `Choose/*/ItemGroup/${kind}`]
    .flatMap((path) => select(project, path))
    .filter((item) => textAt(item, "Include"));
const included = (item: Data): string => textAt(item, "Include") ?? "";
const stem = (path: string): string => posix.parse(path.replaceAll("\\", "/")).name;

export const msbuildProject: Format = {
  ecosystem: "nuget",
  files: /\.(cs|fs|vb)proj$|\/Directory\.(Packages|Build)\.props$/,
  read({ path, text, above }) {
    const project = readXml(text);
    const shared = wellFormed(
      [...above("Directory.Packages.props"), ...above("Directory.Build.props")],
      readXml,
    ).toReversed();
    const properties = new Map(textsByKey([...shared, project].flatMap((each) => select(each, "PropertyGroup/*"))));
    // NuGet ignores the case of package names.
    const central = new Map(
      shared
        .flatMap((each) => items(each, "PackageVersion"))
        .map((item) => [included(item).toLowerCase(), textAt(item, "Version")]),
    );

    const packages = Object.entries(ITEMS).flatMap(([kind, scope]) =>
      items(project, kind).map((item): Dependency => {
        const name = included(item);
        const version = textAt(item, "VersionOverride") ?? textAt(item, "Version") ?? central.get(name.toLowerCase());
        const isPrivate = textAt(item, "PrivateAssets")?.toLowerCase() === "all";
        return {
          name,
          version: fillVariables(version ?? UNKNOWN_VERSION, PROPERTY, properties),
          scope: isPrivate ? "build" : scope,
          line: item.line,
        };
      }),
    );
    const projects = items(project, "ProjectReference").map(
      (item): Dependency => ({ name: stem(included(item)), version: "project", scope: "runtime", line: item.line }),
    );
    const dependencies = [...packages, ...projects];
    if (path.endsWith(".props")) return { dependencies };

    const assembly = properties.get("AssemblyName");
    const name = assembly && !assembly.includes("$") ? assembly : stem(path);
    const [output] = select(project, "PropertyGroup/OutputType");
    const command = {
      name: properties.get("ToolCommandName") ?? name,
      target: properties.get("StartupObject") || posix.basename(path),
    };
    return {
      name,
      dependencies,
      entries: output && /exe$/i.test(output.text ?? "") ? [{ kind: "command", ...command, line: output.line }] : [],
    };
  },
};

export const packagesConfig: Format = {
  ecosystem: "nuget",
  files: /\/packages\.config$/,
  read: ({ text }) => ({
    dependencies: select(readXml(text), "package").map((item) => ({
      name: textAt(item, "id") ?? "",
      version: textAt(item, "version") ?? UNKNOWN_VERSION,
      scope: textAt(item, "developmentDependency") === "true" ? "development" : "runtime",
      line: item.line,
    })),
  }),
};
