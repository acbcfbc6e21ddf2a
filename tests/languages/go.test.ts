import { expect, test } from "vitest";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

const MODULE = { "go.mod": "module example.test/shop\n\ngo 1.22" };

test("packages, import names and dot imports", () =>
  check({
    ...MODULE,
    "price/net.go": "package price\nfunc Net() {} // @def:net",
    "price/gross.go": "package price\nfunc Gross() { Net() } // @def:gross @call:net\nvar Total = Gross",
    "old-tax/tax.go": "package levy\nfunc Vat() {} // @def:vat",
    "dsl/dsl.go": "package dsl\nvar Describe = func() {} // @def:describe",
    "errors/errors.go": "package errors\nfunc New() {} // @def:new",
    "main.go": `package main
      import (
        "errors" // @import:errors
        p "example.test/shop/price" // @import:price/gross.go
        "example.test/shop/old-tax"
        . "example.test/shop/dsl"
        "gopkg.in/yaml.v3"
        "github.com/go-chi/chi/v5"
      )
      func main() {
        p.Net() // @call:net
        p.Total() // @call:gross
        p.Missing() // @unresolved:Missing
        levy.Vat() // @call:vat
        Describe() // @call:describe
        errors.New("") // @external:errors.New
        yaml.Marshal(1) // @external:gopkg.in/yaml.v3.Marshal
        chi.NewRouter() // @external:github.com/go-chi/chi/v5.NewRouter
      }`,
  }));

test("nested modules, replacements and workspaces", () =>
  check({
    "go.work": "go 1.22\nuse (\n./app\n./lib\n)",
    "app/go.mod": "module example.test/app\nreplace other.test/log v1.0.0 => ../forks/log",
    "lib/go.mod": "module example.test/lib/v2",
    "lib/lib.go": "package lib\nfunc Run() {} // @def:run",
    "forks/log/log.go": "package log\nfunc Print() {} // @def:print",
    "app/main.go": `package main
      import ("example.test/lib/v2"; "other.test/log")
      func main() { lib.Run(); log.Print() } // @call:run @call:print`,
  }));

test("a repository from before modules", () =>
  check({
    "store/store.go": "package store\nfunc Open() {} // @def:open",
    "http/http.go": "package http\nfunc Get() {} // @def:get",
    "main.go": `package main
      import ("github.com/acme/shop/store"; "net/http")
      func main() { store.Open(); http.Get("") } // @call:open @external:net/http.Get`,
  }));

test("an external test package sees the package only through its import", () =>
  check({
    ...MODULE,
    "a/a.go": "package a\nfunc helper() {} // @def:inner\nfunc Run() {} // @def:run",
    "a/export_test.go": "package a\nvar Helper = helper",
    "a/util_test.go": "package a_test\nfunc helper() {} // @def:outer",
    "a/a_test.go": `package a_test
      import "example.test/shop/a"
      func TestRun() {
        helper() // @call:outer
        a.Run(); a.Helper() // @call:run @call:inner
      }`,
  }));

test("of twins for different builds, a call binds the one that is compiled with it", () =>
  check({
    ...MODULE,
    "lock_windows.go": "package shop\nfunc lock() {} // @def:windows",
    "lock_other.go": "//go:build !windows && (linux || darwin)\n\npackage shop\nfunc lock() {} // @def:unix",
    "lock_old.go": "// +build plan9,386 js\n\npackage shop\nfunc lock() {} // @def:old",
    "store_linux.go": "package shop\nvar store Disk\ntype Disk struct{}\nfunc (Disk) Get() {} // @def:disk",
    "store_js.go": "package shop\nvar store Web\ntype Web struct{}\nfunc (Web) Get() {}",
    "get.go": "package shop\nfunc c() { store.Get() } // @call:disk",
    "use.go": "package shop\nfunc a() { lock() } // @call:unix @dispatch:windows @dispatch:old",
    "use_windows.go": "package shop\nfunc b() { lock() } // @call:windows",
  }));

test("a local hides a function or a package only after its declaration", () =>
  check({
    ...MODULE,
    "a.go": `package shop
      import "net/url"
      func retry() func() { return nil } // @def:retry
      func len(x int) {} // @def:len
      func a(retry func(), url *url.URL) {
        retry() // @unresolved:retry
        url.Query() // @external:net/url.URL.Query
        len(1); cap(nil) // @call:len @external:cap
      }
      func b() {
        if retry := retry(); retry != nil { // @call:retry
          go func() { retry() }()
        }
        held := retry
        defer held() // @call:retry
      }`,
  }));

test("a local keeps its type, and calls the function that it was last given", () =>
  check({
    "a.go": `package shop
      type Doer interface {
        Do() // @def:doer
      }
      type Job struct{ hook func() }
      func (Job) Do() {} // @def:job
      func one() {} // @def:one
      func two() {} // @def:two
      func a(d Doer, j Job) {
        d = j
        d.Do() // @call:doer
        f := one
        f() // @call:one
        f = two
        f() // @call:two
        if d == nil { f = one }
        f() // @unresolved:f @dispatch:one @dispatch:two
        g := j.hook
        if g == nil { g = one } // @dispatch:one
        g() // @unresolved:g
      }`,
  }));

test("embedding promotes the nearest member, and overrides nothing", async () => {
  const files = {
    ...MODULE,
    "types.go": `package shop
      import "sync"
      type Deep struct{ db *DB }
      type Left struct{ Deep }
      type Right struct{}
      type Outer struct { sync.Mutex; Left; *Right }
      type Copy Deep
      type Same = Right
      type DB struct{}`,
    "methods.go": `package shop
      func (Deep) Name() {} // @def:deep
      func (*Right) Name() {} // @def:right
      func (l Left) Close() {} // @def:left
      func (d *DB) Close() {} // @def:db
      func (o *Outer) Close(c Copy, s Same) {
        o.Name() // @call:right
        o.Left.Name() // @call:deep
        o.Left.Close() // @call:left
        o.db.Close() // @call:db
        o.Lock() // @external:sync.Mutex.Lock
        c.db.Close() // @call:db
        s.Name() // @call:right
      }`,
  };
  await check(files);
  expect((await graphOf(files)).overrides).toEqual([]);
});

test("a type implements the interfaces whose methods it has", async () => {
  const files = {
    ...MODULE,
    "port/port.go": `package port
      type Getter interface { // @def:getter
        Get(id int) string // @def:get
      }
      type Closer interface { Close() }
      type Store interface { Getter; Closer } // @def:store
      func Use(s Store) { s.Get(1) } // @call:get`,
    "disk/disk.go": `package disk
      type Disk struct{} // @extends:getter @extends:store
      func (d *Disk) Get(id int) string { return "" } // @overrides:get
      func (d *Disk) Close() {}
      type ByName struct{}
      func (ByName) Get(name string) string { return "" }`,
  };
  await check(files);
  const { edges } = await graphOf(files);
  expect(edges.filter(({ kind, from }) => kind === "extends" && from.endsWith("ByName"))).toEqual([]);
});

test("types flow through results, containers, assertions and switches", () =>
  check({
    ...MODULE,
    "a.go": `package shop
      type Job struct{}
      func (j *Job) Run() *Job { return j } // @def:run
      type Key int
      func (k Key) Run() {} // @def:key
      const (
        First Key = iota
        Second
      )
      type Jobs []*Job
      var load func() (Key, *Job, error)
      func a(x any, m map[Key]Job, c chan Job, jobs Jobs, more ...Job) (last *Job) {
        k, j, _ := load()
        k.Run() // @call:key
        j.Run(). // @call:run
          Run() // @call:run
        for k, v := range m {
          k.Run() // @call:key
          v.Run() // @call:run
        }
        for v := range c { v.Run() } // @call:run
        for _, v := range append(jobs[1:], nil) { v.Run() } // @call:run
        if v, ok := m[k]; ok { v.Run() } // @call:run
        if v, ok := x.(Key); ok { v.Run() } // @call:key
        switch v := x.(type) {
        case *Job: v.Run() // @call:run
        case Key, nil: v.Run()
        }
        select { case v := <-c: v.Run() } // @call:run
        new(Job).Run() // @call:run
        new(j.Run()).Run() // @call:run
        make(map[int]Job)[0].Run() // @call:run
        (&Job{}).Run() // @call:run
        more[0].Run() // @call:run
        last.Run() // @call:run
        Second.Run() // @call:key
      }`,
  }));

test("generics, method values and stored functions", () =>
  check({
    ...MODULE,
    "a.go": `package shop
      type Runner interface{ Run() } // @def:runner
      type Job struct{}
      func (j Job) Do() {} // @def:do
      type Box[T any] struct{ item T }
      func (b *Box[E]) Get() E { return b.item } // @def:get
      func First[T any](all []T) T { return all[0] } // @def:first
      func Zero[T any](n int) (zero T) { return } // @def:zero
      type Pool[T Runner] struct{ one T }
      func (p Pool[T]) Start() { p.one.Run() } // @call:runner
      var table = map[string]func(int) Job{"zero": Zero[Job], "do": handle} // @dispatch:handle
      func handle(b Box[Job], jobs []Job, j Job) { // @def:handle
        b.Get().Do() // @call:get @call:do
        First(jobs).Do() // @call:first @call:do
        Zero[Job](1).Do() // @call:zero @call:do
        bound := j.Do
        bound() // @call:do
        (*Job).Do(&j) // @call:do
        sort(j.Do) // @dispatch:do
      }`,
  }));

test("a conversion is no call", async () => {
  const { edges, unresolved } = await graphOf({
    "a.go": `package shop
      import "time"
      type ID string
      type Raw = []byte
      func (i ID) Valid() {}
      func a[T any](s string) { ID(s).Valid(); _ = Raw(s); _ = []byte(s); _ = (*ID)(nil); _ = T(s); _ = time.Duration(int(1)) }`,
  });
  expect([edges.filter(({ kind }) => kind === "call").map(({ to }) => to), unresolved]).toEqual([
    ["a.go#ID.Valid"],
    [],
  ]);
});

test("definitions, in a file with a syntax error", async () => {
  const { nodes, edges } = await graphOf({
    "a.go":
      "package a\ntype T struct{ x int }\nfunc broken() { x := }\nfunc (t *T) Get(id int) (string, error) { broken() }",
  });
  expect(nodes.slice(1).map(({ id, parent, signature, visibility }) => [id, parent, signature, visibility])).toEqual([
    ["a.go#T", "a.go", "type T struct", "public"],
    ["a.go#broken", "a.go", "func broken()", "internal"],
    ["a.go#T.Get", "a.go#T", "func (t *T) Get(id int) (string, error)", "public"],
  ]);
  expect(edges).toMatchObject([{ from: "a.go#T.Get", to: "a.go#broken" }]);
});

test.each(["x := (1 +", "if x {", "f((("])("the functions after `%s` keep their links", async (fault) => {
  const { edges } = await graphOf({
    "a.go": `package a\nfunc first() {}\nfunc broken() {\n\t${fault}\n}\nfunc last() {\n\tfirst()\n}\n`,
  });
  expect(edges).toMatchObject([{ from: "a.go#last", to: "a.go#first", line: 7 }]);
});
