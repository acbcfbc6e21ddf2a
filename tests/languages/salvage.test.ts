import { describe, expect, test } from "vitest";
import { extractFacts } from "../../core/languages/registry.ts";
import { salvage } from "../../core/languages/salvage/salvage.ts";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

const braces = (opening, header, call, closing = "}") => `${opening}
  ${header("a")} { // @def:a
  }
  ${header("broken")} { // @def:broken
    ${call("a")}; // @call:a
    FAULT
  }
  ${header("c")} {
    ${call("a")}; // @call:a
    ${call("broken")}; // @call:broken
  }
${closing}
`;

const on = (receiver) => (name) => `${receiver}${name}()`;
const outdented = (text) => text.replace(/^ {2}/gm, "");

const FILES = {
  "a.c": outdented(braces("", on("void "), on(""), "")),
  "a.cpp": braces("namespace n {\nclass A {\npublic:", on("void "), on(""), "};\n}"),
  "A.cs": braces("class A\n{", on("void "), on("")),
  "a.go": outdented(braces("package a", on("func "), on(""), "")),
  "A.java": braces("class A {", on("void "), on("")),
  "a.js": braces("class A {", on(""), on("this.")),
  "A.kt": braces("class A {", on("fun "), on("")),
  "a.php": braces("<?php\nclass A {", on("function "), on("$this->")),
  "a.rs": braces("struct A;\nimpl A {", on("fn "), on("Self::")),
  "a.swift": braces("class A {", on("func "), on("")),
  "a.ts": braces("class A {", on("private "), on("this.")),
  "a.py": `class A:
  def a(self): pass # @def:a
  def broken(self): # @def:broken
    self.a() # @call:a
    FAULT
  @wrapped
  def c(self):
    self.a() # @call:a
    self.broken() # @call:broken
`,
  "a.rb": `class A
  def a; end # @def:a
  def broken # @def:broken
    a # @call:a
    FAULT
  end
  def c
    a # @call:a
    broken # @call:broken
  end
end
`,
};

const FAULTS = {
  "an unclosed parenthesis": "x = f((1,",
  "an unclosed brace": "if (x) {",
  "an unclosed string": 'f("text);',
  "a stray brace": "f(); }",
  "a merge conflict": "f();\n<<<<<<< HEAD\n    g(1);\n=======\n    g(2);\n>>>>>>> 1a2b3c4 (Send mail)",
};

describe.each(Object.entries(FILES))("%s", (path, text) => {
  test.each(Object.entries(FAULTS))("%s keeps the rest of the file", async (_, fault) => {
    const files = { [path]: text.replace("FAULT", fault) };
    await check(files, { isBroken: true });
    const sound = await graphOf({ [path]: text.replace("FAULT", "") });
    expect((await graphOf(files)).nodes.map(({ id }) => id)).toEqual(
      expect.arrayContaining(sound.nodes.map(({ id }) => id)),
    );
  });
});

test("a function whose header is broken keeps its name", () =>
  check(
    {
      "A.java": `class A {
  void a(){} // @def:a
  void broken( { int = ; } // @def:broken
  void c(){ a(); } // @call:a
}`,
    },
    { isBroken: true },
  ));

test("two broken functions are both mended", async () => {
  const { edges } = await graphOf({
    "a.ts": "class A {\n  a() {\n    if (x) {\n  }\n  b() {\n    f((\n  }\n  c() {\n    this.b();\n  }\n}\n",
  });
  expect(edges).toMatchObject([{ from: "a.ts#A.c", to: "a.ts#A.b", line: 9 }]);
});

test("a line that the first parse understood is not left out for nothing", async () => {
  const { sites } = await extractFacts("a.py", "def a():\n    f(g(1)); x = = 2\n");
  expect(sites.map(([, , , , name]) => name)).toEqual(expect.arrayContaining(["f", "g"]));
});

test("the search is bounded where nothing parses", () => {
  const text = "void f() {\n  g(;\n}\n".repeat(5000);
  let read = 0;
  const parses = (code) => {
    read += code.length;
    return false;
  };
  expect(salvage(text, parses)).toBe(text);
  expect(read).toBeLessThan(20 * text.length);
});
