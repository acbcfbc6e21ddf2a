import { expect, test } from "vitest";
import { extractFacts } from "../../../core/languages/registry.ts";
import { corpusOf, graphOf, linkAll } from "../../helpers/corpus.ts";
import { check } from "../../helpers/markers.ts";

const DEEP = 500;
const lines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join("\n");
const nest = (open: string, inner: string, close: string) => open.repeat(DEEP) + inner + close.repeat(DEEP);
const calledNames = ({ edges }: Awaited<ReturnType<typeof graphOf>>) =>
  edges.filter(({ kind }) => kind === "call").map(({ to }) => to);

const SCRIPT_TAIL = "\nfunction after() {}\nafter();";
const PYTHON_TAIL = "\ndef after(): pass\nafter()";
const inJava = (body: string) => `class A { void after() { after(); } void deep() { ${body} } }`;

test.each([
  ["a.ts", nest("f(", "", ")") + SCRIPT_TAIL],
  ["a.ts", `let x = ${nest("{ a: () => (", "1", ") }")};${SCRIPT_TAIL}`],
  ["a.ts", `let ${nest("[", "x", "]")} = y;${SCRIPT_TAIL}`],
  ["a.ts", `let x: ${nest("A<", "B", ">")};${SCRIPT_TAIL}`],
  ["a.ts", nest("class A { m() { ", "", "} }") + SCRIPT_TAIL],
  ["a.js", `${lines(DEEP, () => "if (a) b(); else")} c();${SCRIPT_TAIL}`],
  ["a.py", `x = a${".b()".repeat(DEEP)}${PYTHON_TAIL}`],
  ["a.py", `if a: pass\n${lines(DEEP, () => "elif a: b()")}${PYTHON_TAIL}`],
  ["a.py", `x = ${nest("[lambda: ", "1", " for a in b]")}${PYTHON_TAIL}`],
  ["A.java", inJava(`${nest("new A() { void m() { ", "", "} };")}`)],
  ["a.swift", `${nest("f { ", "", " }")}\nfunc after() { after() }`],
  ["A.java", inJava(`String s = ${'"a" + '.repeat(DEEP)}"z";`)],
])("deep nesting in %s (%#) costs only the deep part", async (path, text) => {
  expect((await extractFacts(path, text)).partial).toMatch(/nested more than/);
  expect(calledNames(await graphOf({ [path]: text }))).toContainEqual(expect.stringMatching(/after$/));
});

test("a chain too long to follow is unresolved, whichever end is linked first", async () => {
  const files = {
    "a.py": `class A:\n    def go(self): pass\ndef f0(): return A()\n${lines(400, (n) => `def f${n + 1}(): return f${n}()`)}`,
    "b.py": `from a import *\n${lines(400, (n) => `f${n}().go()`)}`,
    "c.py": "from a import *\nf400().go()\nf3().go()",
  };
  const corpus = await corpusOf(files);
  const [forward, backward] = [corpus.paths(), corpus.paths().toReversed()].map((order) => linkAll(corpus, order));
  expect(backward["c.py"].unresolved).toEqual([{ from: "c.py", name: "go", file: "c.py", line: 2 }]);
  for (const path of corpus.paths()) expect(forward[path].edges).toEqual(backward[path].edges);
});

test("types and values that double at every step stay small", () =>
  check({
    "a.ts": `
      class Leaf {
        go() {} // @def:go
      }
      class Pair<A, B> { a: A; b: B; leaf: Leaf }
      function twice<T>(it: T): Pair<T, T> { return make(); }
      type T0<X> = X;
      ${lines(40, (n) => `type T${n + 1}<X> = T${n}<Pair<X, X>> | T${n}<{ x: X }>;`)}
      const v0 = new Leaf();
      ${lines(40, (n) => `const v${n + 1} = twice([v${n}, v${n}]);`)}
      v40.leaf.go(); // @call:go
      declare const big: T40<Leaf>;
      big.absent(); // @unresolved:absent`,
  }));

test("a lattice of interfaces is searched once", () =>
  check({
    "A.java": `
      interface L0 {
        void go(); // @def:go
      }
      interface R0 {}
      ${lines(40, (n) => `interface L${n + 1} extends L${n}, R${n} {} interface R${n + 1} extends L${n}, R${n} {}`)}
      class A { void run(L40 it) { it.go(); } } // @call:go`,
  }));

test("a hundred overloads are not too wide a union", () =>
  check({
    "A.java": `class A {
      ${lines(100, (n) => `class C${n} {} void take(C${n} it) {}`)}
      void take(String it) {} // @def:text
      void run() { take("x"); } // @call:text
    }`,
  }));

test("cycles give the same answers from every entry", () =>
  check({
    "a.py": `
from b import second, B, missing
class A(B):
    def go(self): pass  # @def:go
def first(n):
    return second(n) if n else A()
first(1).go()  # @call:go`,
    "b.py": `
from a import first, A, missing
class B(A): pass
def second(n):
    return first(n)
second(1).go()  # @call:go
missing()  # @unresolved:missing`,
  }));

test("a field that is assigned from itself keeps its other type", () =>
  check({
    "a.py": `
class Style:
    def bold(self) -> "Style": ...  # @def:bold
class Text:
    def show(self):
        self.style.bold()  # @call:bold
    def stress(self):
        self.style = self.style.bold()  # @call:bold
    def reset(self):
        self.style = Style()`,
  }));

test("names that every JavaScript object has are ordinary names", () =>
  check({
    "a.py": `
def constructor(): pass  # @def:constructor
def __proto__(): pass  # @def:proto
constructor()  # @call:constructor
__proto__()  # @call:proto
toString()  # @unresolved:toString`,
  }));

test("a syntax error keeps the rest of the file", async () => {
  const text = "def before(): pass\nx = = 1\ndef after():\n    before()";
  expect((await extractFacts("a.py", text)).partial).toBe("syntax error at line 2");
  expect(calledNames(await graphOf({ "a.py": text }))).toEqual(["a.py#before"]);
});
