import fc from "fast-check";
import { expect, test } from "vitest";
import type { Corpus, Dependency } from "../../../core/graph/link-contract.ts";
import { outwardHash } from "../../../core/languages/outward.ts";
import { extractFacts } from "../../../core/languages/registry.ts";
import { corpusOf, linkAll } from "../../helpers/corpus.ts";

const hashOf = async (path: string, text: string) => outwardHash(await extractFacts(path, text));

test.each([
  ["a.py", "def f():\n    log(1)\n    return A()", "# note\n\ndef f():\n    x = other(2)\n    return A()"],
  ["a.py", "def f() -> A:\n    return one()", "def f() -> A:\n    return two()"],
  [
    "a.ts",
    "export function f(): A { return one(); }",
    "function hidden() {}\nexport function f(): A { return two(); }",
  ],
  ["a.ts", "export function f(a: A): void {}", "export function f(a: A): void { a.b = load(); }"],
  ["A.java", "class A { B f() { return one(); } }", "class A {\n B f() { int x = 1; return two(); } }"],
])("the outward hash of %s ignores what no other file can see (%#)", async (path, before, after) => {
  expect(await hashOf(path, after)).toBe(await hashOf(path, before));
});

test.each([
  ["a.py", "def f():\n    x = A()\n    return x", "def f():\n    x = B()\n    return x"],
  ["a.py", "class A:\n    def f(self):\n        self.x = A()", "class A:\n    def f(self):\n        self.x = B()"],
  ["a.ts", "const a = new A(); export const f = () => a;", "const a = new B(); export const f = () => a;"],
  ["a.js", "import A from 'a'; A.prototype.f = function () {};", "import A from 'a'; A.prototype.g = function () {};"],
  ["A.java", "import a.B; class A { B f; }", "import b.B; class A { B f; }"],
  ["A.java", "class A { void f(int a) {} }", "class A { void f(long a) {} }"],
])("the outward hash of %s follows what another file can (%#)", async (path, before, after) => {
  expect(await hashOf(path, after)).not.toBe(await hashOf(path, before));
});

function answerTo(dependency: Dependency, corpus: Corpus) {
  const [kind, subject] = dependency.split(/:(.*)/s);
  // It refines a dependency on facts, which is there too.
  if (kind === "lacks") return undefined;
  if (kind !== "facts") return corpus[kind as "has"](subject);
  const facts = corpus.facts(subject);
  return facts && outwardHash(facts);
}

const MODULES = ["a", "b", "c", "d"];
const pick = (...options: string[]) => fc.constantFrom(...options);
const value = pick("A()", "B()", "f()", "g()", "x", "f", "x.make()", "A().field", "f(x)", "[B()][0]");
const name = pick("A", "B", "f", "g", "x", "*");
const statement = fc.oneof(
  fc.tuple(pick(...MODULES), name).map(([module, it]) => `from ${module} import ${it}`),
  fc.tuple(pick("f", "g"), value).map(([it, result]) => `def ${it}(p=None):\n    y = ${result}\n    return y or p`),
  fc
    .tuple(pick("A", "B"), pick("", "A", "B"), pick("go", "stop"), value)
    .map(
      ([it, base, method, result]) =>
        `class ${it}(${base}):\n    def ${method}(self):\n        self.field = ${result}\n    def make(self): return self.field`,
    ),
  value.map((it) => `x = ${it}`),
  value.map((it) => `${it}.go()`),
);
const source = fc
  .array(statement, { minLength: 3, maxLength: 8, size: "max" })
  .map((statements) => statements.join("\n"));

test("after any edit, a file whose dependencies have the same answers has the same links", async () => {
  let kept = 0;
  const edit = fc.tuple(fc.nat(3), fc.nat(7), fc.option(statement));
  const property = fc.asyncProperty(
    fc.array(source, { minLength: 4, maxLength: 4 }),
    edit,
    async (texts, [which, at, added]) => {
      const files = Object.fromEntries(texts.map((text, index) => [`${MODULES[index]}.py`, text]));
      const edited = `${MODULES[which]}.py`;
      const { [edited]: text, ...others } = files;
      const statements = text.split(/\n(?! )/).toSpliced(at, 1, added ?? "");
      const [before, after] = [
        await corpusOf(files),
        await corpusOf(added ? { ...others, [edited]: statements.join("\n") } : others),
      ];
      const [old, cold] = [linkAll(before), linkAll(after, after.paths().toReversed())];
      for (const path of Object.keys(others)) {
        const isSame = (it: Dependency) => JSON.stringify(answerTo(it, before)) === JSON.stringify(answerTo(it, after));
        if (!old[path].dependencies.every(isSame)) continue;
        expect(old[path]).toEqual(cold[path]);
        if (old[path].dependencies.includes(`facts:${edited}`)) kept++;
      }
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 150 });
  expect(kept).toBeGreaterThan(0);
});
