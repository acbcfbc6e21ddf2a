import { expect, test } from "vitest";
import { detail } from "../../helpers/detail.ts";

test("guards carry on to later paths, and nested functions keep to themselves", () => {
  const source = `function f(this: T, a, b) {
    if (!a) return null;
    if (a.x === 1) { if (b /* why */ || a.y) throw new Bad(); }
    const g: G = () => { if (b) return 1; throw "x"; };
    return b ? "é" : g();
  }`;
  expect(detail("a.ts", source)).toMatchInlineSnapshot(`
    "f(2) 6/6/2
      2 return null <- !a
      5 return "é" <- a and (a.x !== 1 or not (b || a.y)) and b
      5 return g() <- a and (a.x !== 1 or not (b || a.y)) and not b
      3 throw Bad <- a and a.x === 1 and (b || a.y)
    g(0) 2/1/1
      4 return 1 <- b
      4 throw string <- not b"
  `);
});

test("a test that is repeated replaces the earlier one", () => {
  const source = `function f() {
    let ok = a(); if (!ok) return 1;
    ok = b(); if (!ok) return 2;
  }`;
  expect(detail("a.js", source)).toMatchInlineSnapshot(`
    "f(0) 3/2/1
      2 return 1 <- !ok
      3 return 2 <- !ok
      4 end <- ok"
  `);
});

test("cases fall through and break", () => {
  const source = `function f(k) {
    switch (k) {
      case 1: log();
      case 2: if (quiet) break; return "low";
      case 3:
      default: throw new RangeError();
    }
    return "quiet";
  }`;
  expect(detail("a.js", source)).toMatchInlineSnapshot(`
    "f(1) 5/3/2
      4 return "low" <- k matches 1, 2 and not quiet
      8 return "quiet" <- (k does not match 1, 2 or quiet) and k matches 1, 2
      6 throw RangeError <- k does not match 1, 2"
  `);
});

test("an endless loop ends only by a break that reaches it", () => {
  const source = `function* f() { while (true) { for (const x of xs) { if (x) break; yield x; } } }
  function g() { outer: for (;;) { while (true) { if (done) break outer; } } }
  function h() { do { return 1; } while (again); }`;
  expect(detail("a.js", source)).toMatchInlineSnapshot(`
    "f(0) 4/6/3
      1 yield x <- in 'for (const x of xs)' and not x
    g(0) 4/7/3
      2 end <- always
    h(0) 2/1/1
      3 return 1 <- always"
  `);
});

test("try, catch and finally", () => {
  const source = `function f() {
    try { if (a) throw new A(); return load(); }
    catch (e) { if (e.fatal) throw e; }
    return fallback;
  }
  function g() { try { work(); } finally { return 1; } }`;
  expect(detail("a.js", source)).toMatchInlineSnapshot(`
    "f(0) 4/4/2
      2 return load() <- not a
      4 return fallback <- an exception is caught and not e.fatal
      2 throw A (caught: yes) <- a
      3 rethrow unknown <- an exception is caught and e.fatal
    g(0) 1/0/0
      6 return 1 <- always"
  `);
});

test("cognitive complexity counts nesting, else and runs of operators", () => {
  const source = `function f() {
    for (const x of xs) {            // +1
      if (a && b && c || d) use(x);  // +2, and +2 for two runs
      else if (e) use(x ?? 0);       // +1
      else { if (g) use(x); }        // +1, +3
    }
  }`;
  expect(detail("a.js", source)).toMatchInlineSnapshot(`
    "f(0) 9/10/3
      7 end <- always"
  `);
});

test("module state is told from locals, parameters and fields", () => {
  const source = `import list from "list"; let n = 0; const cache = new Map();
  function f(n) { n++; this.x = 1; list.push(1); get().x = 1; cache.set(1, 2); globalThis.y = 1; }
  function g() { const cache = {}; cache.a = 1; n += 1; delete process.env.X; }`;
  expect(detail("a.js", source)).toMatchInlineSnapshot(`
    "f(1) 1/0/0
      2 end <- always
      2 writes cache.set()
      2 writes globalThis.y
    g(0) 1/0/0
      3 end <- always
      3 writes n
      3 writes process.env.X"
  `);
});

test("a syntax error is reported, and the rest is kept", () => {
  const source = `function f() {
    if (a) return 1;
    let = = ;
  }`;
  expect(detail("a.js", source)).toMatchInlineSnapshot(`
    "f(0) 2/1/1 syntax error at 3
      2 return 1 <- a
      4 end <- not a"
  `);
});

test("conditions stay short in a long chain", () => {
  const chain = Array.from({ length: 300 }, (_, index) => `if (x == ${index}) return ${index};`).join(" else ");
  const lines = detail("a.js", `function f(x) { ${chain} }`).split("\n");
  expect(lines).toHaveLength(302);
  expect(lines.at(-1)).toBe(
    "  1 end <- 294 earlier conditions and x != 294 and x != 295 and x != 296 and x != 297 and x != 298 and x != 299",
  );
});

test("an arm that throws is no return", () => {
  const source = `fun f(a: Boolean): Int { return if (a) 1 else throw Bad() }`;
  expect(detail("a.kt", source)).toBe("f(1) 2/2/1\n  1 return 1 <- a\n  1 throw Bad <- not a");
});
