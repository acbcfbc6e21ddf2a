// C and C++: CMake, vcpkg and Conan.
import { type Data, readJson, select, textAt } from "./data.ts";
import { ANY_VERSION, type Dependency, type Format, fillVariables, type Scope, UNKNOWN_VERSION } from "./manifest.ts";
import { scan, withoutComments } from "./scan.ts";
import { COMPUTED, readScript } from "./script.ts";

const CMAKE_COMMENT = /#\[=*\[[\s\S]*?\]=*\]|#.*/;
const CMAKE_COMMAND = /\b(?<command>\w+)[ \t]*\((?<list>[^()]*)\)/g;
const CMAKE_VARIABLE = /\$\{(\w+)\}/g;

const OWN_FOLDER = /^\$\{(?:CMAKE_CURRENT_(?:SOURCE|LIST)|PROJECT_SOURCE)_DIR\}\//;

export const cmakeLists: Format = {
  ecosystem: "cmake",
  files: /\/CMakeLists\.txt$/,
  read({ text }) {
    const commands = scan(withoutComments(text, CMAKE_COMMENT), CMAKE_COMMAND);
    const all = (name: string): { words: string[]; line: number }[] =>
      commands
        .filter(({ groups }) => groups.command?.toLowerCase() === name)
        .map(({ groups, line }) => ({ words: groups.list?.match(/[^\s"]+/g) ?? [], line }));
    const variables = new Map(all("set").map(({ words: [key = "", value = ""] }) => [key, value]));
    const fill = (word = UNKNOWN_VERSION): string => fillVariables(word, CMAKE_VARIABLE, variables);
    const named = (word = ""): string => (fill(word) === UNKNOWN_VERSION ? word : fill(word));
    const [name] = all("project").map(({ words }) => named(words[0]));
    if (name) variables.set("PROJECT_NAME", name);

    const lists = new Map(all("set").map(({ words: [key, ...values] }) => [`\${${key}}`, values]));
    const sourcesIn = (word: string): string[] =>
      (lists.get(word) ?? [word])
        .map((item) => named(item.replace(OWN_FOLDER, "")))
        .filter((item) => /\.\w+$/.test(item));

    const found = all("find_package").map(
      ({ words: [name, second = "", ...rest], line }): Dependency => ({
        name: named(name),
        version: /^[\d$]/.test(second) ? fill(second) : ANY_VERSION,
        scope: [second, ...rest].includes("REQUIRED") ? "runtime" : "optional",
        line,
      }),
    );
    const fetched = all("fetchcontent_declare").map(
      ({ words, line }): Dependency => ({
        name: named(words[0]),
        version: fill(words.find((_, index) => /^(GIT_TAG|URL)$/.test(words[index - 1] ?? ""))),
        scope: "runtime",
        line,
      }),
    );
    const entries = (
      [
        ["command", "add_executable"],
        ["library", "add_library"],
      ] as const
    ).flatMap(([kind, command]) =>
      all(command)
        .filter(({ words }) => !words.some((word) => /^(ALIAS|IMPORTED)$/.test(word)))
        .map(({ words: [name, ...rest], line }) => {
          const [target = named(name), ...otherwise] = rest.flatMap(sourcesIn);
          return { kind, name: named(name), target, otherwise, line };
        })
        // A target that a function or loop names is a template for targets.
        .filter(({ name }) => !name.includes("$")),
    );
    return { name, dependencies: [...found, ...fetched], entries };
  },
};

export const vcpkgJson: Format = {
  ecosystem: "vcpkg",
  files: /\/vcpkg\.json$/,
  read({ text }) {
    const data = readJson(text);
    const pinned = new Map(select(data, "overrides/*").map((item) => [textAt(item, "name"), textAt(item, "version")]));
    const dependency = (item: Data, scope: Scope): Dependency => {
      const name = item.text ?? textAt(item, "name") ?? "";
      const least = textAt(item, "version>=");
      const version = pinned.get(name) ?? (least ? `>=${least}` : ANY_VERSION);
      return { name, version, scope: textAt(item, "host") === "true" ? "build" : scope, line: item.line };
    };
    return {
      name: textAt(data, "name"),
      dependencies: [
        ...select(data, "dependencies/*").map((item) => dependency(item, "runtime")),
        ...select(data, "features/*/dependencies/*").map((item) => dependency(item, "optional")),
      ],
    };
  },
};

const CONAN_SCOPES = new Map<string, Scope>([
  ["requires", "runtime"],
  ["tool_requires", "build"],
  ["build_requires", "build"],
  ["test_requires", "test"],
]);

function conanReference(list: string, { text = "", line }: Pick<Data, "text" | "line">): Dependency[] {
  const scope = CONAN_SCOPES.get(list);
  const [, name, version] = /^\s*([\w.+-]+)\/(\[.*\]|[^@#\s]+)/.exec(text) ?? [];
  return scope && name && version ? [{ name, version, scope, line }] : [];
}

export const conanfileTxt: Format = {
  ecosystem: "conan",
  files: /\/conanfile\.txt$/,
  read({ text }) {
    let section = "";
    const dependencies = text.split("\n").flatMap((text, index) => {
      section = /^\s*\[(\w+)\]/.exec(text)?.[1] ?? section;
      return conanReference(section, { text, line: index + 1 });
    });
    return { dependencies };
  },
};

export const conanfilePy: Format = {
  ecosystem: "conan",
  files: /\/conanfile\.py$/,
  read({ text }) {
    const { calls, assignments, problem } = readScript("py", text);
    const references = [...assignments, ...calls]
      .filter(({ key }) => CONAN_SCOPES.has(key))
      .flatMap((list) =>
        (list.children.length > 0 ? list.children.filter(({ key }) => !key) : [list]).map((item) =>
          conanReference(list.key, item),
        ),
      );
    return {
      name: assignments.find(({ key }) => key === "name")?.text,
      dependencies: references.flat(),
      problem: problem ?? (references.some(({ length }) => length === 0) ? COMPUTED : undefined),
    };
  },
};
