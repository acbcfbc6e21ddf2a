import { expect, test } from "vitest";
import { parseSource } from "../../../core/languages/parse.ts";
import { SourceText } from "../../../core/languages/syntax.ts";
import { NativeSyntax } from "../../../core/languages/trees/native.ts";
import { treeReaderFor } from "../../../core/languages/trees/reader.ts";

const FIELDS = ["name", "body", "parameters", "function", "arguments", "left", "operator", "type", "alternative"];
/** Too long, and too far from the token before, for the parser's compact kind of leaf. */
const FAR = `${" ".repeat(300)}"é🙂${"x".repeat(300)}"`;

function outline(node) {
  const place = (child) => child && `${child.kind} ${child.start}-${child.end}`;
  const fields = FIELDS.map((name) => [place(node.field(name)), node.fields(name).map(place)]);
  return [place(node), node.tokens.map(place), fields, node.children.map(outline)];
}

test.each([
  [
    "a.py",
    `\n# note\nclass A(B):\n  def f(self, n=1):\n    if n: g(${FAR})  # why\n    elif not n: pass\n    else: n += 1\n`,
  ],
  ["a.js", `export default function f({ a }) { /* why */ return a?.b(${FAR}) + \`x\${a}\` }`],
  ["a.ts", `abstract class A<T> extends B { f(n?: T[]): void { g(${FAR} as T) } }`],
  ["a.tsx", `const A = (p: P) => <b c={f(${FAR})}>text</b>;`],
  ["A.java", `class A<T> { int f(T... n) { /* why */ return g(${FAR}) + 1; } }`],
  ["a.go", `package a\nfunc (a *A) F(x, y int) { go g(${FAR}) }\n`],
  ["a.php", `<p><?php class A { function f(int $n) { return $this->g(${FAR}); } }`],
  ["a.rb", `class A < B\n  def f(n)\n    g ${FAR} do |x| x + 1 end\n  end\nend\n`],
])("%s is read from memory just as ast-grep reads it", async (path, text) => {
  const source = new SourceText(text);
  const root = (await treeReaderFor(path))(text, source);
  expect(root).not.toBeInstanceOf(NativeSyntax);
  expect(root.errorLine()).toBeUndefined();
  expect(outline(root)).toEqual(outline(new NativeSyntax(parseSource(path, text), source)));
});

test.each([
  ["a stray token", "a.py", "x = 1\n\ny = = 2\nz = 3\n", 3],
  ["a missing token", "a.py", "x = 1\ndef f(:\n  pass\nz = 3\n", 2],
  ["a missing end", "A.java", "class A {\n  void f() {}\n", 2],
])("%s gives its line", async (_name, path, text, line) => {
  expect((await treeReaderFor(path))(text, new SourceText(text)).errorLine()).toBe(line);
});

test("a tree stays readable when a second parse grows the memory", async () => {
  const read = await treeReaderFor("a.py");
  const first = read("f(1)", new SourceText("f(1)"));
  const long = "f(1, 2, 3)\n".repeat(40_000);
  expect(read(long, new SourceText(long)).children).toHaveLength(40_000);
  expect(first.children[0].children[0].field("function").text).toBe("f");
});
