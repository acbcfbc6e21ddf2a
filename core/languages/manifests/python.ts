import { type Data, readIni, readToml, select, textAt } from "./data.ts";
import { ANY_VERSION, type DeclaredEntry, type Dependency, type Format, type Scope, scopeOfGroup } from "./manifest.ts";
import { COMPUTED, isComputed, readScript } from "./script.ts";

const NAMED =
  /^(?<name>[A-Za-z0-9][\w.-]*)\s*(?:\[[^\]]*\])?\s*(?:@\s*(?<url>\S+)|\(?(?<range>[<>=!~][^;)]*)\)?)?\s*(?:;.*)?$/;
const EGG = /^(?:-e\s+)?(?<url>[^\s#]+)#egg=(?<name>[\w.-]+)/;

/** A PEP 508 requirement. Options such as `-r` and bare paths name no package, and give nothing. */
function requirement({ text = "", line }: Pick<Data, "text" | "line">, scope: Scope): Dependency[] {
  const bare = text.replace(/\s(#|--\w).*|\\$/, "").trim();
  const { name, url, range } = (NAMED.exec(bare) ?? EGG.exec(bare))?.groups ?? {};
  return name ? [{ name, version: url ?? range?.replace(/\s/g, "") ?? ANY_VERSION, scope, line }] : [];
}

const listed = (lists: Data[], scope: Scope): Dependency[] =>
  lists
    .flatMap((list) => (list.children.length > 0 ? list.children : [list]))
    .flatMap((item) => requirement(item, scope));

const grouped = (groups: Data[], otherwise: Scope): Dependency[] =>
  groups.flatMap((group) => listed([group], scopeOfGroup(group.key, otherwise)));

/** Poetry's and Pipenv's form: the name is the key, and the value a constraint or a table. */
function keyed(tables: Data[], scope: Scope): Dependency[] {
  const packages = tables.flatMap(({ children }) => children).filter(({ key }) => key !== "python");
  return packages.map((item) => {
    const detail = ["version", "*/version", "git", "path", "url"].map((path) => textAt(item, path)).find(Boolean);
    const isOptional = textAt(item, "optional") === "true";
    return {
      name: item.key,
      version: item.text ?? detail ?? ANY_VERSION,
      scope: isOptional ? "optional" : scope,
      line: item.line,
    };
  });
}

/** From `name = module:function`, in one string or as key and value. */
function command({ key, text = "", line }: Data): DeclaredEntry[] {
  const [name, target] = key ? [key, text] : text.split("=").map((part) => part.trim());
  return name && target ? [{ kind: "command", name, target, line }] : [];
}

export const requirementsTxt: Format = {
  ecosystem: "pypi",
  files: /(requirements[^/]*|\/requirements\/[^/]+)\.(txt|in)$/,
  read({ path, text }) {
    const scope = scopeOfGroup(/[^/]*\/?(requirements\/)?[^/]*$/.exec(path)?.[0] ?? path, "runtime");
    return { dependencies: text.split("\n").flatMap((text, index) => requirement({ text, line: index + 1 }, scope)) };
  },
};

export const pyprojectToml: Format = {
  ecosystem: "pypi",
  files: /\/pyproject\.toml$/,
  read({ text }) {
    const data = readToml(text);
    const at = (path: string): Data[] => select(data, path);
    const dynamic = at("project/dynamic/*").some(({ text }) => text === "dependencies");
    return {
      name: textAt(data, "project/name") ?? textAt(data, "tool/poetry/name"),
      dependencies: [
        ...listed(at("project/dependencies"), "runtime"),
        ...at("project/optional-dependencies/*").flatMap((extra) => grouped([extra], "optional")),
        ...grouped(at("dependency-groups/*"), "development"),
        ...grouped(at("tool/pdm/dev-dependencies/*"), "development"),
        ...listed(at("tool/uv/dev-dependencies"), "development"),
        ...listed(at("build-system/requires"), "build"),
        ...keyed(at("tool/poetry/dependencies"), "runtime"),
        ...keyed(at("tool/poetry/dev-dependencies"), "development"),
        ...at("tool/poetry/group/*").flatMap((group) =>
          keyed(select(group, "dependencies"), scopeOfGroup(group.key, "development")),
        ),
      ],
      entries: ["project/scripts/*", "project/gui-scripts/*", "tool/poetry/scripts/*"].flatMap(at).flatMap(command),
      problem:
        dynamic && at("tool/poetry/dependencies").length === 0
          ? "The build backend supplies the dependencies."
          : undefined,
    };
  },
};

export const pipfile: Format = {
  ecosystem: "pypi",
  files: /\/Pipfile$/,
  read({ text }) {
    const data = readToml(text);
    return {
      dependencies: [
        ...keyed(select(data, "packages"), "runtime"),
        ...keyed(select(data, "dev-packages"), "development"),
      ],
    };
  },
};

const SETUP_LISTS: Record<string, Scope> = {
  install_requires: "runtime",
  tests_require: "test",
  setup_requires: "build",
};
const SCRIPT_GROUPS = ["console_scripts", "gui_scripts"];

const setupDependencies = (options: Data[]): Dependency[] =>
  options.flatMap((option) =>
    Object.entries(SETUP_LISTS).flatMap(([key, scope]) => listed(select(option, key), scope)),
  );

const scriptFiles = (files: Data[]): DeclaredEntry[] =>
  files.flatMap(({ text, line }) =>
    text ? [{ kind: "command", name: text.replace(/.*\//, ""), target: text, line }] : [],
  );

export const setupCfg: Format = {
  ecosystem: "pypi",
  files: /\/setup\.cfg$/,
  read({ text }) {
    const data = readIni(text);
    return {
      name: textAt(data, "metadata/name"),
      dependencies: [
        ...setupDependencies(select(data, "options")),
        ...grouped(select(data, "options.extras_require/*"), "optional"),
      ],
      entries: [
        ...SCRIPT_GROUPS.flatMap((group) => select(data, `options.entry_points/${group}/*`)).flatMap(command),
        ...scriptFiles(select(data, "options/scripts/*")),
      ],
    };
  },
};

export const setupPy: Format = {
  ecosystem: "pypi",
  files: /\/setup\.py$/,
  read({ text }) {
    const { calls, problem } = readScript("py", text);
    const setup = calls.findLast(({ key }) => key === "setup");
    if (!setup) return { problem };
    const extras = select(setup, "extras_require/*");
    const lists = [...[...Object.keys(SETUP_LISTS), "extras_require"].flatMap((key) => select(setup, key)), ...extras];
    const isShort =
      lists.some((list) => isComputed(list) || list.children.some(isComputed)) ||
      setup.children.some(({ source }) => source?.startsWith("**"));
    return {
      name: textAt(setup, "name"),
      dependencies: [...setupDependencies([setup]), ...grouped(extras, "optional")],
      entries: [
        ...SCRIPT_GROUPS.flatMap((group) => select(setup, `entry_points/${group}/*`)).flatMap(command),
        ...scriptFiles(select(setup, "scripts/*")),
      ],
      problem: problem ?? (isShort ? COMPUTED : undefined),
    };
  },
};
