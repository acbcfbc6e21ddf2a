import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonPieces, sectionsOf } from "../../../core/graph/export.ts";
import { JobRunner } from "../../../core/graph/refresh/job-runner.ts";
import { refreshIndex } from "../../../core/graph/refresh/refresh.ts";
import { GraphView } from "../../../core/graph/store/view.ts";
import { makeProject, temporaryFolder, writeFiles } from "../../helpers/repository.ts";

/** Few names and few places, so that random files refer to each other. */
const [pick, name] = [fc.constantFrom, fc.constantFrom("A", "B", "C")];
const shape = fc.record({
  own: name,
  base: name,
  made: name,
  method: pick("run", "run", "stop"),
  from: pick("a", "b", "c"),
  style: pick(0, 1, 2),
  padding: pick("", "\n\n"),
  ending: pick("", "", "", "\n) {"),
});
type Shape = typeof shape extends fc.Arbitrary<infer Value> ? Value : never;

const LANGUAGES = {
  typescript: {
    paths: ["src/a.ts", "src/b.ts", "src/c.ts", "src/b/index.ts", "lib/a.ts", "tsconfig.json"],
    write: ({ own, base, made, method, from, style }: Shape, path: string) =>
      path.endsWith(".json")
        ? JSON.stringify({ compilerOptions: { baseUrl: ".", paths: { "@/*": [style ? "src/*" : "lib/*"] } } })
        : `import { ${base} as Base, make${made} as make } from "${["./", "@/", "./"][style]}${from}";
           import { lib${own} } from "library";
           ${style ? `export * from "./${from}";` : ""}
           export class ${own} extends Base { ${method}() { this.run(); lib${own}(); } }
           export function make${own}(): ${style ? own : "Base"} { make().run(); return new ${own}(); }
           export function use(value: Base) { value.run(); }`,
  },
  python: {
    paths: ["app/a.py", "app/b.py", "app/c.py", "app/b/__init__.py", "app/__init__.py", "a.py"],
    write: ({ own, base, made, method, from, style }: Shape) =>
      [
        `from ${[".", "app.", ""][style]}${from} import ${base} as Base, make${made} as make`,
        style ? `from .${from} import *` : "import os",
        `class ${own}(Base):\n    def ${method}(self):\n        self.run()\n        os.get${own}()`,
        `def make${own}():\n    make().run()\n    return ${style ? own : "Base"}()`,
        "def use(value: Base):\n    value.run()",
      ].join("\n"),
  },
  php: {
    paths: ["a.php", "b.php", "c.php", "lib/a.php", "lib/b.php"],
    write: ({ own, base, made, method, from, style }: Shape) =>
      `<?php ${["", "namespace App;", `namespace App; use ${made};`][style]}
       require_once "${from}.php";
       trait Has${own} { function ${method}() {} }
       class ${own} extends ${base} { use Has${made}; function go() { $this->RUN(); return new ${made}; } }
       function make${own}() { make${made}()->run(); return new ${base}(); }
       function take(${base} $value) { $value->go()->stop(); }`,
  },
  ruby: {
    paths: ["lib/a.rb", "lib/b.rb", "lib/c.rb", "app/a.rb", "app/b.rb"],
    write: ({ own, base, made, method, from, style }: Shape) =>
      `require "${from}"
       module Has${own}; def ${method}; ${made}.new; end; end
       class ${style === 2 ? `${base}::` : ""}${own} < ${base}
         ${["include", "extend", "prepend"][style]} Has${made}
         def ${method}; super; run; @held = ${made}.new; @held.stop; end
       end
       def make_${own}; make_${made}.run; ${made}.run; ${base}::${made}.new; ${base}.new; end`,
  },
  go: {
    paths: ["go.mod", "a/a.go", "a/b.go", "a/b_windows.go", "b/b.go", "c/c.go"],
    write: ({ own, base, made, method, from, style }: Shape, path: string) =>
      path === "go.mod"
        ? `module ${style ? "shop" : "other"}`
        : `package ${path[0]}
           import "shop/${from}"
           type ${own} struct { ${style ? `${from}.` : ""}${base} }
           type Can${made} interface { ${method}() }
           func (it ${style ? own : base}) ${method}() { ${from}.Make${made}().run(); Make${base}() }
           func Make${own}(value Can${base}) ${own} { value.run() }`,
  },
  rust: {
    paths: ["Cargo.toml", "src/lib.rs", "src/a.rs", "src/b.rs", "src/b/c.rs", "src/c/mod.rs"],
    write: ({ own, base, made, method, from, style }: Shape, path: string) =>
      path === "Cargo.toml"
        ? `[package]\nname = "${style ? "shop" : "other"}"`
        : `pub mod a; pub mod b; pub mod c;
           pub use ${["super", "crate", "shop"][style]}::${from}::*;
           pub struct ${own}; pub trait Can${own} { fn ${method}(&self) {} }
           impl Can${base} for ${made} { fn ${method}(&self) { make_${base}().run(); } }
           pub fn make_${own}(value: &dyn Can${base}) -> ${made} { assert!(value.run()) }`,
  },
  cpp: {
    paths: ["inc/a.h", "inc/b.h", "inc/c.h", "src/b.h", "src/a.cc", "tool/a.cc", "tool/b.cc"],
    write: ({ own, base, made, method, from, style }: Shape, path: string) =>
      path.endsWith(".h")
        ? `#include "${from}.h"
           ${style ? "" : "#include <library.h>"}
           struct ${own} : ${base} { ${style ? "virtual" : ""} ${made} *${method}(); void (*hook)(); };
           void make${own}();`
        : `#include "${from}.h"
           ${made} *${own}::${method}() { run()->run(); hook(); library${own}(); }
           ${style === 1 ? "static" : ""} void make${own}() { ${base} value = { make${made} }; make${made}(); value.run(); }`,
  },
  csharp: {
    paths: ["a/A.cs", "a/B.cs", "a/C.cs", "b/A.cs", "b/B.cs", "a/a.csproj"],
    write: ({ own, base, made, method, from, style }: Shape, path: string) =>
      path.endsWith(".csproj")
        ? `<Project><ItemGroup><Using Include="${from}" /></ItemGroup></Project>`
        : `${["", "using a;", "global using b;"][style]}
           using System;
           namespace ${from};
           public partial class ${own} : ${base} {
             public override ${made} ${method}() { new ${made}().run().more().run(); return new(); }
             void use(${base} value) { value.run(); System.Action later = value.run; }
           }
           static class More${own} { public static ${base} more(this ${made} value) => value.stop().more(); }`,
  },
  swift: {
    paths: [
      "Package.swift",
      "Sources/a/a.swift",
      "Sources/a/b.swift",
      "Sources/b/a.swift",
      "Sources/c/c.swift",
      "App/a.swift",
    ],
    write: ({ own, base, made, method, from, style }: Shape, path: string) =>
      path === "Package.swift"
        ? `let package = Package(targets: [.target(name: "a"), .target(name: "${from}", path: "Sources/${style ? "b" : "c"}")])`
        : `${["", "@testable", "@_exported"][style]} import ${from}
           ${["public", "", "private"][style]} class ${own}: ${base} {
             func ${method}(${style ? "" : "n: Int = 0"}) -> ${made} { ${made}().run().more(.make()); library${own}() }
           }
           public extension ${made} {
             static func make() -> Self { ${from}.make${base}().stop() }
             func more(_ value: ${base}) ${style === 1 ? "async" : ""} { value.run() }
           }
           public func make${own}() -> ${base} { make${made}().run() }`,
  },
  kotlin: {
    paths: ["a/A.kt", "a/B.kt", "a/C.kt", "b/A.kt", "b/B.kt"],
    write: ({ own, base, made, method, from, style }: Shape) =>
      `package ${from === "c" ? "b" : "a"}
       ${["", "import a.*", `import b.make${made}`][style]}
       open class ${own} : ${base}() {
         override fun ${method}() = make${made}().apply { more().run() }
         fun use(value: ${base}) = value.let { it.run() }
       }
       fun make${own}() = ${style ? own : base}()
       fun ${made}.more() = ${own}().also(${base}::run)`,
  },
  java: {
    paths: ["a/A.java", "a/B.java", "a/C.java", "b/A.java", "b/B.java"],
    write: ({ own, base, made, method, from, style }: Shape) =>
      `package ${from === "c" ? "b" : "a"};
       ${["", "import a.*;", `import b.${made};`][style]}
       public class ${own} extends ${base} {
         public ${made} ${method}(${style ? "" : "int n"}) { new ${made}().run().run(); return null; }
         void use(${base} value) { value.run(); java.util.Objects.hash${own}(); }
       }`,
  },
  configuration: {
    paths: [
      "compose.yml",
      "Dockerfile",
      "package.json",
      "run.sh",
      "a.py",
      "b.py",
      "A.java",
      "B.java",
      "a.xml",
      "b.xml",
    ],
    kinds: ["starts"],
    write: ({ own, base, made, method, from, style }: Shape, path: string) => {
      const command = [`python ${from}.py`, `gunicorn ${from}:${method}`, `java ${made}`][style];
      const texts = {
        ".yml": `services:\n  a:\n    build: .\n    ${style ? `command: ${command}` : ""}`,
        "": `FROM a\nCOPY . /app\nWORKDIR /app\nCMD ${style ? "npm start" : command}`,
        ".json": JSON.stringify({ scripts: { start: style ? "sh run.sh" : command } }),
        ".sh": command,
        ".py": style ? `def ${method}(): pass` : `from ${from} import ${method}`,
        ".java": `class ${own} extends ${base} { static void ${style ? "main" : method}() {} }`,
        ".xml": `<mapper namespace="${own}"><sql id="from">from ${from}</sql>
          <select id="${method}">select 1 <include refid="${base}.from"/></select></mapper>`,
      };
      return texts[extname(path)];
    },
  },
};

/** In this process, since starting others for each of hundreds of refreshes would take most of the time. */
async function exportAfterRefresh(project: { repo: string; workspace: string }, indexFile: string) {
  await refreshIndex({ ...project, indexFile, globs: { include: [], exclude: [] } }, {}, new JobRunner());
  const graph = new GraphView(indexFile);
  try {
    return { text: [...jsonPieces(sectionsOf(graph, graph.files()))].join(""), counts: graph.counts() };
  } finally {
    graph.close();
  }
}

test.each(Object.entries(LANGUAGES))("a refreshed index equals a cold one: %s", async (_language, language) => {
  const { paths, write } = language;
  const path = pick(...paths);
  const change = fc.record({ kind: pick("write", "write", "write", "rename", "delete"), path, to: path, shape });
  const start = fc.array(shape, { minLength: paths.length, maxLength: paths.length });
  const steps = fc.array(fc.array(change, { minLength: 1, maxLength: 2 }), { minLength: 6, maxLength: 6 });
  const textOf = (one: Shape, file: string) => one.padding + write(one, file) + one.ending;
  const acrossFiles = new Set();

  const staysEqual = fc.asyncProperty(start, steps, async (shapes, rounds) => {
    const project = makeProject(Object.fromEntries(paths.map((file, index) => [file, textOf(shapes[index], file)])));
    const indexes = temporaryFolder();
    await exportAfterRefresh(project, join(indexes, "kept"));
    for (const [round, changes] of rounds.entries()) {
      for (const { kind, path: file, to, shape: next } of changes) {
        const [source, target] = [join(project.repo, file), join(project.repo, to)];
        if (kind === "delete") rmSync(source, { force: true });
        else if (kind === "write" || !existsSync(source) || extname(file) !== extname(to)) {
          writeFiles(project.repo, { [file]: textOf(next, file) });
        } else {
          mkdirSync(dirname(target), { recursive: true });
          renameSync(source, target);
        }
      }
      const refreshed = await exportAfterRefresh(project, join(indexes, "kept"));
      expect(refreshed).toEqual(await exportAfterRefresh(project, join(indexes, `cold-${round}`)));

      const { files, nodes, edges, unresolved } = JSON.parse(refreshed.text);
      const lengths = { files: files.length, nodes: nodes.length, edges: edges.length, unresolved: unresolved.length };
      expect(refreshed.counts).toEqual(lengths);
      const fileOf = new Map(nodes.map((node) => [node.id, node.file]));
      for (const { kind, to, file } of edges) if (fileOf.get(to) && fileOf.get(to) !== file) acrossFiles.add(kind);
    }
  });
  await fc.assert(staysEqual, { seed: 4, numRuns: Number(process.env.REFRESH_RUNS ?? 5) });
  expect([...acrossFiles]).toEqual(
    expect.arrayContaining("kinds" in language ? language.kinds : ["call", "extends", "dispatch"]),
  );
});

test("only what changed is parsed again, and only its dependants are linked again", async () => {
  const project = makeProject({
    "a.ts": "export function a() {}",
    "b.ts": 'import { a } from "./a"; a();',
    "c.ts": "export function c() {}",
  });
  const job = { ...project, indexFile: join(temporaryFolder(), "index"), globs: { include: [], exclude: [] } };
  const workFor = async (files: Record<string, string>) => {
    writeFiles(project.repo, files);
    const work: string[] = [];
    class NotingRunner extends JobRunner {
      run(one) {
        if (one.text !== "") work.push(`${one.step} ${one.path}`);
        return super.run(one);
      }
    }
    await refreshIndex(job, {}, new NotingRunner());
    return work;
  };
  await workFor({});
  expect(await workFor({ "a.ts": readFileSync(join(project.repo, "a.ts"), "utf8") })).toEqual([]);
  expect(await workFor({ "a.ts": "\nexport function a() {}" })).toEqual(["parsing a.ts", "linking a.ts"]);
  const withDependant = ["parsing a.ts", "linking a.ts", "linking b.ts"];
  expect(await workFor({ "a.ts": "export function a() {} export function z() {}" })).toEqual([
    "parsing a.ts",
    "linking a.ts",
  ]);
  expect(await workFor({ "a.ts": "export function z() {}" })).toEqual(withDependant);
  expect(await workFor({ "a.ts": "export function a() {} export function z() {}" })).toEqual(withDependant);
});

/** A function that other files call, or that hides one they call, at the top level of each language that has such. */
const FUNCTIONS = {
  typescript: (name) => `export function make${name}() { return new B(); }`,
  python: (name) => `def make${name}():\n    return B()`,
  php: (name) => `function MAKE${name}() { return new B(); }`,
  ruby: (name) => `def make_${name}; B.new; end`,
  go: (name) => `func Make${name}() B {}`,
  rust: (name) => `pub fn make_${name}() -> B {}`,
  cpp: (name) => `void make${name}() {}`,
};

test.each(Object.entries(FUNCTIONS))(
  "adding a function gives the index that a cold start would: %s",
  async (language, define) => {
    const { paths, write } = LANGUAGES[language];
    const start = fc.array(shape, { minLength: paths.length, maxLength: paths.length });
    const additions = fc.array(fc.tuple(pick(...paths), name), { minLength: 6, maxLength: 6 });
    const staysEqual = fc.asyncProperty(start, additions, async (shapes, added) => {
      const files = Object.fromEntries(paths.map((file, index) => [file, write(shapes[index], file)]));
      const [project, indexes] = [makeProject(files), temporaryFolder()];
      await exportAfterRefresh(project, join(indexes, "kept"));
      for (const [round, [file, which]] of added.entries()) {
        files[file] += `\n${define(which)}`;
        writeFiles(project.repo, { [file]: files[file] });
        const cold = await exportAfterRefresh(project, join(indexes, `cold-${round}`));
        expect(await exportAfterRefresh(project, join(indexes, "kept"))).toEqual(cold);
      }
    });
    await fc.assert(staysEqual, { seed: 5, numRuns: Number(process.env.REFRESH_RUNS ?? 3) });
  },
);
