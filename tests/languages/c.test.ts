import { expect, test } from "vitest";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

test("includes: relative, by suffix, transitive and in a cycle", () =>
  check({
    "include/shop/a.h":
      '#include "b.h" // @import:include/shop/b.h\nstatic inline int a(void) { return b(); } // @def:a @call:b',
    "include/shop/b.h": '#include "a.h"\nstatic inline int b(void) { return 1; } // @def:b',
    "old/b.h": "static inline int b(void) { return 2; } // @def:old",
    "src/main.c": `#include <shop/a.h> // @import:include/shop/a.h
#include <stdio.h> // @import:stdio.h
int main(void) { return a() + b(); } // @call:a @call:b @not:old`,
  }));

test("a source file that is included leans on its includer's headers", () =>
  check({
    "word.h": "#define WORD(x) (x) // @def:word",
    "part.c": "int part(void) { return WORD(1); } // @call:word",
    "whole.c": '#include "word.h"\n#include "part.c"',
    "apart.c": "int apart(void) { return WORD(1); } // @unresolved:WORD",
  }));

test("a prototype leads to its definition, and static functions stay in their file", () =>
  check({
    "tax.h": "int vat(int);",
    "tax.c": `#include "tax.h"
static int round_up(int);
int vat(int net) { return round_up(net); } // @def:vat @call:ours
int round_up(int x) { return x; } // @def:ours`,
    "bill.c": `#include "tax.h"
static int round_up(int x) { return x; } // @def:theirs
int bill(void) { return round_up(vat(1)); } // @call:vat @call:theirs`,
    "other.c": "int other(void) { return round_up(1); } // @unresolved:round_up",
  }));

test("several programs define one name", () =>
  check({
    "app.h": "void usage(void);\nvoid sync_disk(void);\nvoid store(void);",
    "client/main.c": '#include "../app.h"\nint main(void) { usage(); } // @call:client',
    "client/usage.c": '#include "../app.h"\nvoid usage(void) {} // @def:client',
    "server/main.c": `#include "../app.h"
int main(void) {
  usage(); // @call:server
  sync_disk(); // @call:unix @dispatch:windows
  store(); // @unresolved:store @dispatch:disk @dispatch:memory
}`,
    "server/usage.c": '#include "../app.h"\nvoid usage(void) {} // @def:server',
    "server/tool.c": '#include "../app.h"\nvoid usage(void) {} // @def:tool\nint main(void) { usage(); } // @call:tool',
    "os/disk.c": "void store(void) {} // @def:disk",
    "os/memory.c": "void store(void) {} // @def:memory",
    "os/unix.c": "void sync_disk(void) {} // @def:unix",
    "os/windows.c": "void sync_disk(void) {} // @def:windows",
  }));

test("a library's function is not its namesake in the repository", () =>
  check({
    "tests/fake.c":
      "int puts(const char *s) { return 0; } // @def:puts\nint deflate(void) { return 0; } // @def:deflate",
    "main.c": `#include <stdio.h>
#include <zlib.h>
char *malloc();
int main(void) {
  puts("x"); // @external:puts
  malloc(1); // @external:malloc
  deflate(); // @unresolved:deflate
  inflate(); // @external:inflate
}`,
  }));

test("K&R definitions and implicit declarations", () =>
  check({
    "main.c": `main(argc, argv) // @def:main
int argc;
char **argv;
{
  extern char *copy();
  copy(argv[0], 1); // @call:copy
  count(); // @call:count
  hidden(1); // @unresolved:hidden
}`,
    "util.c": `int wrapped __P((int, char *));
char *
copy(s, n) // @def:copy
  register char *s; int n;
{ return s; }
static hidden(copy) int (*copy)(); { copy(); } // @def:hidden @unresolved:copy
count(){ hidden(0); wrapped(1, 0); } // @def:count @call:hidden @call:wrapped
int wrapped(a, b) int a; char *b; { return a; } // @def:wrapped`,
  }));

test("both arms of #if are read, also where they split a statement", () =>
  check({
    "a.c": `void slow(void) {} // @def:slow
void fast(void) {} // @def:fast
#if 0
void fast(void) { it's not code }
#endif
#ifdef WIDE
int run(long n) { // @def:run
#else
int run(int n) {
#endif
#ifdef FAST
  fast(); // @call:fast
#else
  slow(); // @call:slow
#endif
}
int main(void) { run(1); } // @call:run`,
  }));

test("twins in the arms of #if: the caller's own arm, or else the usual one", () =>
  check({
    "a.c": `#ifndef _WIN32
static void nap(void) {} // @def:unix
void idle(void) { nap(); } // @call:unix
#else
static void nap(void) {} // @def:windows
void idle(void) { nap(); } // @call:windows
#endif
void wait_all(void) { nap(); } // @call:unix @dispatch:windows`,
  }));

test("a stand-in for another platform does not replace the library's function", () =>
  check({
    "a.c": `#ifdef _WIN32
static int usleep(int n) { return 0; } // @def:shim
#endif
void nap(void) {
#ifndef QUICK
  if (ready) {
#endif
    usleep(1); // @external:usleep
#ifdef QUICK
#else
  }
#endif
}`,
  }));

test("function-like macros, and macros that rename", () =>
  check({
    "log.h": `void log_write(const char *);
#define LOG(text, then) /* @def:LOG */ \\
  do { log_write(text); /* @call:write */ then(); } while (0)
#define say log_write
#define each(i, n) for (i = 0; i < n; i++) // @def:each`,
    "log.c": "void log_write(const char *s) {} // @def:write\nvoid then(void) {} // @def:then",
    "main.c": `#include "log.h"
int main(void) {
  int i;
  LOG("a", main); // @call:LOG
  each(i, 3) { // @call:each
    say(va_arg(list, const char *)); // @call:write
  }
}`,
  }));

test("macros around declarations", () =>
  check({
    "api.h": `#ifdef __cplusplus
extern "C" {
#endif
BEGIN_DECLS
API int CALLCONV one(IN const char *name) NONNULL(1);
PUBLIC(struct item *) two(void);
DEPRECATED("use one") API item_t *three(void) __attribute__((pure));
API void (shielded) (item_t *item);
END_DECLS
#ifdef __cplusplus
}
#endif`,
    "api.c": `API int CALLCONV one(const char *name UNUSED) { return 0; } // @def:one
PUBLIC(struct item *) two(void) { return 0; } // @def:two
MODULE_LICENSE("GPL")
static BOOL WINAPI local(void) { return 0; } // @def:local
API item_t *three(void) { local(); } // @def:three @call:local
void shielded(item_t *item) {} // @def:shielded
static int __init start(void) { return 0; } // @def:start`,
    "main.cpp":
      '#include "api.h"\nint main() { one("a"); two(); three(); shielded(0); } // @call:shielded @call:one @call:two @call:three',
  }));

test("macros that define, register and list functions", () =>
  check({
    "a.c": `DEFINE_STACK(push, int) // @def:push
static bool PRINTF_LIKE(1, 2)
report(const char *format, ...) { return push(1); } // @def:report @call:push
static int start(void) { // @def:start
  struct item items[] = { ITEMS(AS_ROW) { 0 } };
  switch (items[0].kind) {
  case 1:
    RULE_SETUP
    { return report("a"); } // @call:report
    RULE_END
  }
}
module_init(start); // @dispatch:start`,
  }));

test("function pointers in variables", () =>
  check({
    "a.c": `typedef int (*op)(int);
int add(int x) { return x; } // @def:add
int sub(int x) { return x; } // @def:sub
static const op fixed = add;
void run(op add, int flag) {
  add(1); // @unresolved:add
  fixed(1); // @call:add
  int (*one)(int) = &sub;
  (*one)(1); // @call:sub
  op any = sub;
  if (flag) any = fixed;
  any(1); // @unresolved:any @dispatch:add @dispatch:sub
}
void fallback(op given) {
  if (!given) given = sub;
  given(1); // @unresolved:given @dispatch:sub
  run(add, 1); // @dispatch:add
}`,
  }));

test("tables of function pointers, through typedefs and tags", () =>
  check({
    "ops.h": `typedef struct ops_s { const char *name; int (*open)(void); int (*close)(void); } ops;
typedef struct { int (*open)(void); } door;
typedef struct device device;
struct device { ops *ops; };`,
    "disk.c": `#include "ops.h"
static int disk_open(void) { return 0; } // @def:diskOpen
static int disk_close(void) { return 0; } // @def:diskClose
static int tape_open(void) { return 0; } // @def:tapeOpen
static int net_open(void) { return 0; } // @def:netOpen
struct ops_s all[] = { { "disk", disk_open, disk_close }, { .open = tape_open } };
void attach(device *d) { d->ops->open = net_open; }
static int (*steps[])(void) = { disk_open, disk_close };
void step(int i) { steps[i](); } // @dispatch:diskOpen @dispatch:diskClose`,
    "use.c": `#include "ops.h"
int open(void) { return 0; } // @def:open
void use(device *d) {
  d->ops->open(); // @unresolved:open @dispatch:diskOpen @dispatch:tapeOpen @dispatch:netOpen
}`,
  }));

test("a field dispatches only to what is stored in that field of that struct", async () => {
  const { edges } = await graphOf({
    "a.c": `struct a { void (*run)(void); void (*stop)(void); }; struct b { void (*run)(void); };
void ours(void) {} void other(void) {} void stops(void) {}
struct a x = { ours, stops }; struct b y = { .run = other };
void use(struct a *p) { p->run(); }`,
  });
  expect(edges.filter(({ line }) => line === 4).map(({ kind, to }) => `${kind} ${to}`)).toEqual(["dispatch a.c#ours"]);
});

test.each(
  ["a.c", "a.cpp"].flatMap((path) => ["int x = ;", "if (x {", "g(1, ;", "{ {", "@ $ )"].map((fault) => [path, fault])),
)("%s keeps the functions around `%s`", async (path, fault) => {
  const { edges } = await graphOf({
    [path]: `void before(void) {}\nvoid broken(void) {\n  ${fault}\n}\n\nvoid after(void) {}\nint main(void) {\n  before();\n  after();\n}`,
  });
  expect(edges.filter(({ from }) => from === `${path}#main`).map(({ to }) => to)).toEqual([
    `${path}#before`,
    `${path}#after`,
  ]);
});
