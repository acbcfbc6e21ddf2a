import { type Data, readXml, select, textAt, textsByKey, wellFormed } from "./data.ts";
import {
  type DeclaredEntry,
  type Dependency,
  type Format,
  fillVariables,
  type Scope,
  UNKNOWN_VERSION,
} from "./manifest.ts";

const PROPERTY = /\$\{([^}]+)\}/g;
const MANAGED = "dependencyManagement/dependencies/dependency";
const SECTIONS: Record<string, Scope> = {
  parent: "build",
  "dependencies/dependency": "runtime",
  "profiles/profile/dependencies/dependency": "optional",
  [MANAGED]: "managed",
};
const SCOPES = new Map<unknown, Scope>([
  ["test", "test"],
  ["provided", "peer"],
]);
const MAIN_CLASS = /^(mainClass|Main-Class|start-class|exec\.mainClass)$/;

export const pomXml: Format = {
  ecosystem: "maven",
  files: /\/pom\.xml$/,
  read({ text, above }) {
    const pom = readXml(text);
    const family = lineage(pom, wellFormed([...above("pom.xml"), ...above(parentPath(pom))], readXml));
    const properties = propertiesOf(pom, family);
    const fill = (value: string): string => fillVariables(value, PROPERTY, properties);
    const coordinates = (item: Data): string =>
      [textAt(item, "groupId") ?? textAt(item, "parent/groupId"), textAt(item, "artifactId")]
        .flatMap((part) => (part ? [fill(part) === UNKNOWN_VERSION ? part : fill(part)] : []))
        .join(":");
    const managed = new Map(
      family
        .toReversed()
        .flatMap((each) => select(each, MANAGED))
        .map((item) => [coordinates(item), item]),
    );

    const dependency = (item: Data, section: Scope): Dependency => {
      const name = coordinates(item);
      const setting = (key: string): string | undefined => textAt(item, key) ?? textAt(managed.get(name) ?? item, key);
      const stated = SCOPES.get(setting("scope")) ?? (setting("optional") === "true" ? "optional" : section);
      const scope = section === "managed" ? section : stated;
      return { name, version: fill(setting("version") ?? UNKNOWN_VERSION), scope, line: item.line };
    };
    return {
      name: coordinates(pom),
      dependencies: Object.entries(SECTIONS).flatMap(([path, scope]) =>
        select(pom, path).map((item) => dependency(item, scope)),
      ),
      entries: mainClasses(pom, fill),
    };
  },
};

function parentPath(pom: Data): string {
  const path = textAt(pom, "parent/relativePath") || "..";
  return path.endsWith(".xml") ? path : `${path}/pom.xml`;
}

/** The project, then each of its parents that the repository holds. */
function lineage(pom: Data, candidates: Data[]): Data[] {
  const wanted = textAt(pom, "parent/artifactId");
  const parent = candidates.find((candidate) => wanted && textAt(candidate, "artifactId") === wanted);
  return [
    pom,
    ...(parent
      ? lineage(
          parent,
          candidates.filter((other) => other !== parent),
        )
      : []),
  ];
}

function propertiesOf(pom: Data, family: Data[]): Map<string, string> {
  const own = textsByKey([...select(pom, "parent/*"), ...pom.children]);
  return new Map([
    ...textsByKey(family.toReversed().flatMap((each) => select(each, "properties/*"))),
    ...own.map(([key, value]) => [`project.${key}`, value] as const),
    ...textsByKey(select(pom, "parent/*")).map(([key, value]) => [`project.parent.${key}`, value] as const),
  ]);
}

function mainClasses({ key, text, line, children }: Data, fill: (value: string) => string): DeclaredEntry[] {
  if (!text || !MAIN_CLASS.test(key)) return children.flatMap((child) => mainClasses(child, fill));
  const target = fill(text);
  return [{ kind: "command", name: target.replace(/.*\./, ""), target, line }];
}
