// What surrounds a file: whether outsiders may import it, and whether code is loaded or called by computed names.
import type { Graph } from "../../../graph/graph.ts";
import type { GraphFile } from "../../../graph/model.ts";
import type { EntryPoint } from "../../../graph/query/entry-points.ts";
import { isAside, ownSource } from "../../../graph/query/files.ts";
import type { LineReader } from "../../../graph/query/line-reader.ts";
import type { Place } from "../../../graph/query/symbols.ts";
import type { Manifest } from "../../../languages/manifests/manifest.ts";
import { groupBy, remembered } from "../../../support/collections.ts";

/** A package is an application when its entry points reach at least this share of its files. */
const REACHED_SHARE = 0.5;

/** Frameworks that load files, or call exports, because of where they are or what they are named. */
const LOADS_BY_CONVENTION =
  /^(next|nuxt|astro|gatsby|expo(-router)?|@remix-run\/.*|@react-router\/dev|@sveltejs\/kit|@builder\.io\/qwik.*|@solidjs\/start|@tanstack\/.*start|@redwoodjs\/.*|@adonisjs\/.*|@strapi\/.*|@oclif\/.*|@fastify\/autoload|ember-source|sails|egg|meteor.*|convex|knex|sequelize-cli|typeorm|serverless|vercel|netlify-cli|wrangler|firebase-functions|storybook|unplugin-.*|django|alembic|scrapy|celery|(apache-)?airflow|ansible.*|odoo|streamlit|salt|sphinx)$/i;
const LOADS_BY_NAME =
  /\b(import_module|__import__|spec_from_file_location|iter_modules|walk_packages|load_source|run_path|require\.context|import\.meta\.glob|Class\.forName|loadClass|ServiceLoader|GetTypes|GetExportedTypes|Type\.GetType|NSClassFromString|dlsym|GetProcAddress)\b|(?<![.\w])(require|import)\((?!\s*(["'][^"']*["']\s*[,)]|$|\/\*))/;
const CALLS_BY_NAME =
  /\bgetattr\((?![^,]+,\s*["']\w+["']\s*[,)])|\b(globals|locals|vars)\(\)|\b(getmembers|Fire|methodcaller|__subclasses__|getDeclaredMethods?|getMethods?|getDeclaredClasses|GetMethods?|InvokeMember|MethodByName|call_user_func\w*|method_exists|ReflectionClass|ReflectionMethod|getOwnPropertyNames|NSSelectorFromString|declaredMember\w+|public_send|__send__|instance_methods?)\b|(?<![.\w])(eval|dir)\(|\b(send|method|try)[( ](?!\s*:\w+[?!]?\s*[,)])[\w:"@]|\b(this|window|globalThis|prototype)( as \w+\))?\[(?!Symbol)|(->|::)(\$\w+\(|\{)|#\s*define\b.*##|\w\s*##\s*\w+.*\\$/;

export interface Setting {
  /** Undefined for a library, or code whose start is unknown. */
  application?: { serves: boolean; loader?: Place };
}

export interface Scene {
  graph: Graph;
  read: LineReader;
  entryPoints: EntryPoint[];
  /** What entry points are proven to reach. */
  alive: Set<string>;
  settingOf(file: string): Setting;
  /** The first line of a file that calls by a computed name. */
  reflectionIn(file: string): Place[];
}

export function sceneOf(known: Omit<Scene, "settingOf" | "reflectionIn">, manifests: Manifest[]): Scene {
  const { graph, read } = known;
  const roots = manifests.map(({ file }) => file.replace(/[^/]*$/, "")).sort((a, b) => b.length - a.length);
  const rootOf = remembered((path) => roots.find((root) => path.startsWith(root)) ?? "");
  const packageOf = (path: string): string => `${rootOf(path)}\0${familyOf(graph.file(path))}`;
  const packages = groupBy(ownSource(graph), ({ path }) => packageOf(path));
  const entries = groupBy(known.entryPoints, ({ file }) => rootOf(file));
  const findLine = (file: string, pattern: RegExp): Place[] => {
    const index = read(file).findIndex((text) => pattern.test(text));
    return index < 0 ? [] : [{ file, line: index + 1 }];
  };
  const settingOf = remembered((key): Setting => {
    const [root = ""] = key.split("\0");
    const files = (packages.get(key) ?? []).map(({ path }) => path).filter((path) => !isAside(path));
    const kinds = (entries.get(root) ?? []).flatMap(({ file, kind }) => (isAside(file) ? [] : [kind]));
    const reached = files.filter((path) => known.alive.has(path));

    const frameworks = manifests
      .filter(({ file }) => root.startsWith(rootOf(file)))
      .flatMap(({ file, dependencies }) =>
        dependencies.flatMap(({ name, line }) => (LOADS_BY_CONVENTION.test(name) ? [{ file, line }] : [])),
      );
    // A library for a JavaScript framework declares its entry. One for Django does not, and has routes too.
    const isHosted = key.endsWith("javascript") && frameworks.length > 0;
    const isStarted = kinds.length > 0 && reached.length >= files.length * REACHED_SHARE;
    if (kinds.includes("library") || !(isHosted || isStarted)) return {};
    const [loader] = [...frameworks, ...files.flatMap((path) => findLine(path, LOADS_BY_NAME))];
    return { application: { serves: kinds.includes("route"), loader } };
  });
  return {
    ...known,
    settingOf: (file) => (isAside(file) ? {} : settingOf(packageOf(file))),
    reflectionIn: remembered((file) => findLine(file, CALLS_BY_NAME)),
  };
}

/** Languages that call one another count as one. */
export function familyOf(file: GraphFile | undefined): string {
  const language = file?.language ?? "";
  return { typescript: "javascript", kotlin: "java", cpp: "c" }[language] ?? language;
}
