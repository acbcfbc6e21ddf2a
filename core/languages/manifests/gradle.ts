// Groovy and Kotlin build scripts declare dependencies in the same few shapes, so one scanner reads both.
import { type Data, readToml, select, textAt, wellFormed } from "./data.ts";
import {
  type DeclaredEntry,
  type Dependency,
  type Format,
  fillVariables,
  type Scope,
  UNKNOWN_VERSION,
} from "./manifest.ts";
import { scan, withoutComments } from "./scan.ts";
import { COMPUTED } from "./script.ts";

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//;
const VARIABLE = /\$\{(?:\w+\.)*(\w+)\}|\$(?:\w+\.)*(\w+)/g;
const ASSIGNMENT = /\b(?<name>\w+)(?:["']\])?\s*(?:[=:]|by extra\()\s*["'](?<value>[^"'\n]+)["']/g;
const PROPERTY = /^(?<name>[\w.]+)[ \t]*=[ \t]*(?<value>\S+)/gm;
const DECLARATION =
  /(?<=(?:^|[{;])[ \t]*)"?(?<configuration>(?:[a-z]\w*?)?(?:[iI]mplementation|[aA]pi|[cC]ompile(?:Only)?|[rR]untime(?:Only)?|[aA]nnotationProcessor)|classpath|kapt|ksp|developmentOnly)"?(?:\s*\(\s*|[ \t]+)(?<argument>[\w"'](?:,\s*|[^\n;])*)/gm;
const MAIN_CLASS = /\b(?:mainClass(?:Name)?(?:\.set)?|Main-Class["']\]?)\s*(?:[=(:]|to)\s*["'](?<target>[\w.]+)["']/g;

const SCOPES: [RegExp, Scope][] = [
  [/test/i, "test"],
  [/classpath|kapt|ksp|processor|compileOnly/i, "build"],
  [/development|debug/, "development"],
];

type Library = Pick<Dependency, "name" | "version">;

export const buildGradle: Format = {
  ecosystem: "maven",
  files: /\/build\.gradle(\.kts)?$/,
  read({ text, above }) {
    const code = withoutComments(text, COMMENT);
    const scripts = [...above("build.gradle"), ...above("build.gradle.kts")].toReversed();
    const variables = new Map(
      [
        ...above("gradle.properties")
          .toReversed()
          .flatMap((file) => scan(file.text, PROPERTY)),
        ...[...scripts, { text }].flatMap((file) => scan(withoutComments(file.text, COMMENT), ASSIGNMENT)),
      ].map(({ groups: { name = "", value = "" } }) => [name, value]),
    );
    const [catalog] = wellFormed(above("gradle/libs.versions.toml"), readToml);
    const declared = scan(code, DECLARATION).map(({ groups: { configuration = "", argument = "" }, line, offset }) => {
      const context = /Test\b/.test(enclosingBlocks(code, offset)) ? "test" : configuration;
      const scope = SCOPES.find(([pattern]) => pattern.test(context))?.[1] ?? "runtime";
      return librariesIn(argument, catalog)?.map(({ name, version }) => ({
        name,
        version: fillVariables(version, VARIABLE, variables),
        scope,
        line,
      }));
    });
    const entries = scan(code, MAIN_CLASS).map(
      ({ groups: { target = "" }, line }): DeclaredEntry => ({
        kind: "command",
        name: target.replace(/.*\./, ""),
        target,
        line,
      }),
    );
    const settings = [...above("settings.gradle"), ...above("settings.gradle.kts")].find(({ isBeside }) => isBeside);
    return {
      name: /rootProject\.name\s*=\s*["']([^"']+)/.exec(settings?.text ?? "")?.[1],
      dependencies: declared.flatMap((found) => found ?? []),
      entries,
      problem: declared.includes(undefined) ? COMPUTED : undefined,
    };
  },
};

/** Undefined when the argument is computed. */
function librariesIn(argument: string, catalog: Data | undefined): Library[] | undefined {
  if (/^(files|fileTree|gradleApi|localGroovy)\b/.test(argument)) return [];
  const project = /\bproject\s*\([^"']*["']([^"']+)|\b(projects\.[\w.]+)/.exec(argument);
  if (project) return [{ name: project[1] ?? project[2] ?? "", version: "project" }];
  const kotlin = /^kotlin\("([\w-]+)"(?:,\s*"([^"]+)")?/.exec(argument);
  if (kotlin) return [{ name: `org.jetbrains.kotlin:kotlin-${kotlin[1]}`, version: kotlin[2] ?? UNKNOWN_VERSION }];
  const alias = /^(?:\w+\()?libs\.([\w.]+)/.exec(argument)?.[1];
  if (alias) return catalog && fromCatalog(catalog, alias);
  if (/^(group|name)\b/.test(argument)) return [fromNamedArguments(argument)];
  const literals = [...argument.replace(/\)?\s\{.*/s, "").matchAll(/["']([\w.-]+:[\w.-]+(?::[^"']*)?)["']/g)];
  return literals.length > 0 ? literals.map(([, notation = ""]) => fromNotation(notation)) : undefined;
}

function fromNamedArguments(list: string): Library {
  const value = (key: string): string | undefined => {
    const [, literal, variable] = new RegExp(`\\b${key}\\s*[:=]\\s*(?:["']([^"']+)|([\\w.]+))`).exec(list) ?? [];
    return variable ? `$${variable}` : literal;
  };
  return { name: `${value("group") ?? ""}:${value("name")}`, version: value("version") ?? UNKNOWN_VERSION };
}

/** Kotlin Multiplatform says in the enclosing source set, such as `commonTest`, what others say in the configuration. */
function enclosingBlocks(code: string, offset: number): string {
  const open: string[] = [];
  for (const [token] of code.slice(0, offset).matchAll(/(?<=^|[{}])[^{}\n]*\{|\}/gm)) {
    if (token === "}") open.pop();
    else open.push(token);
  }
  return open.join(" ");
}

function fromNotation(notation: string): Library {
  const [group, artifact, version] = notation.replace(/@\w+$/, "").split(":");
  return { name: `${group}:${artifact}`, version: version || UNKNOWN_VERSION };
}

function fromCatalog(catalog: Data, alias: string): Library[] | undefined {
  const dotted = (key: string): string => key.replace(/[-_]/g, ".");
  const bundle = select(catalog, "bundles/*").find(({ key }) => `bundles.${dotted(key)}` === alias);
  const wanted = bundle ? bundle.children.map(({ text = "" }) => dotted(text)) : [alias];
  const found = select(catalog, "libraries/*").filter(({ key }) => wanted.includes(dotted(key)));
  return found.length > 0 ? found.map((library) => catalogued(catalog, library)) : undefined;
}

function catalogued(catalog: Data, library: Data): Library {
  if (library.text) return fromNotation(library.text);
  const reference = textAt(library, "version/ref");
  const [version] = reference ? select(catalog, `versions/${reference}`) : select(library, "version");
  const name = textAt(library, "module") ?? `${textAt(library, "group")}:${textAt(library, "name")}`;
  return { name, version: version?.text ?? version?.children[0]?.text ?? UNKNOWN_VERSION };
}

export const versionCatalog: Format = {
  ecosystem: "maven",
  files: /\.versions\.toml$/,
  read({ text }) {
    const catalog = readToml(text);
    return {
      dependencies: select(catalog, "libraries/*").map((library) => ({
        ...catalogued(catalog, library),
        scope: "managed",
        line: library.line,
      })),
    };
  },
};
