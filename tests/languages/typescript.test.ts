import { describe, expect, test } from "vitest";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

const one = (source: string) => check({ "a.ts": source });

describe("scopes", () => {
  test("parameters, blocks and catch clauses hide outer names", () =>
    one(`
      function retry() {} // @def:retry
      function a(retry: () => void) { retry(); } // @unresolved:retry
      function b() { { const retry = load(); retry(); } // @not:retry
        retry(); } // @call:retry
      function c() { try {} catch (retry) { retry(); } } // @not:retry
      function d({ x: [, retry] }) { retry(); } // @not:retry
      function e() { retry(); if (x) { var retry; } } // @not:retry`));

  test("a type and a value may share a name", () =>
    one(`
      interface Money {
        add(): void; // @def:type
      }
      const Money = {
        of(): Money { return make(); }, // @def:of
      };
      Money.of() // @call:of
        .add(); // @call:type`));

  test("a variable is what was last assigned, and after a branch either", () =>
    one(`
      function a() {} // @def:a
      function b() {} // @def:b
      let f = a;
      f(); // @call:a
      f = b;
      f(); // @call:b
      if (flag) f = a;
      f(); // @dispatch:a @dispatch:b @unresolved:f`));

  test("a constant holds its function whatever type it declares", () =>
    one(`
      function vat() {} // @def:vat
      const tax: () => void = vat;
      function bill() { tax(); } // @call:vat
      function keys(table) { for (var vat in table) {} vat(); } // @not:vat`));

  test("namespaces nest and merge with functions", () =>
    one(`
      namespace App.Util {
        export function trim() {} // @def:trim
        export const twice = () => trim(); // @call:trim
      }
      function App() {} // @def:app
      App.Util.trim(); // @call:trim
      App(); // @call:app`));
});

describe("receivers", () => {
  const MAILER = `
    class Mailer {
      send(): this { return this; } // @def:send
      static open() { return new Mailer(); } // @def:open
    }
    class Pager {
      send() {} // @def:page
    }`;

  test("from fields, parameter properties, getters and results", () =>
    one(`${MAILER}
      class Outbox {
        #spare = new Mailer();
        late;
        constructor(private mailer: Mailer) { this.late = new Pager(); }
        get current() { return this.mailer; }
        flush() {
          this.mailer.send(); // @call:send
          this.#spare?.send(); // @call:send
          this.late.send(); // @call:page
          this.current!.send(); // @call:send
          Mailer.open().send(); // @call:open @call:send
          this.mailer.open(); // @unresolved:open
        }
      }
      class Bulk extends Mailer { static start() { super.open(); this.open(); } } // @call:open`));

  test("through promises, containers, tuples and callbacks", () =>
    one(`${MAILER}
      async function load(): Promise<Mailer[]> { return []; }
      async function run(byName: Map<string, Pager>, table: Record<string, Mailer>, pair: [Mailer, Pager]) {
        for (const mailer of await load()) mailer.send(); // @call:send
        load().then((all) => all.filter(Boolean).forEach((it) => it.send())); // @call:send
        for (const [, pager] of byName) pager.send(); // @call:page
        Object.values(table).map(() => new Pager())[0].send(); // @call:page
        table.main.send(); // @call:send
        pair[1].send(); // @call:page
        byName.get("x"); // @external:Map.get
      }`));

  test("through generics and aliases", () =>
    one(`${MAILER}
      class Box<T> { constructor(public value: T) {} map<U>(f: (value: T) => U): Box<U> { return new Box(f(this.value)); } }
      class Pagers extends Box<Pager> {}
      type Maybe<T> = { item: T } | undefined;
      function make<T>(type: new () => T): T { return new type(); }
      function bounded<T extends Pager>(it: T, maybe: Maybe<Mailer>, pagers: Pagers, made: ReturnType<typeof Mailer.open>) {
        it.send(); // @call:page
        maybe?.item.send(); // @call:send
        pagers.value.send(); // @call:page
        made.send(); // @call:send
        make(Pager).send(); // @call:page
        new Box(new Mailer()).map((mailer) => mailer.send()).value.send(); // @call:send
      }`));

  test("narrowed by instanceof and casts", () =>
    one(`${MAILER}
      function run(it: Mailer | Pager, other: unknown) {
        it.send(); // @dispatch:send @dispatch:page
        other instanceof Pager && other.send(); // @call:page
        if (other instanceof Pager) later(() => other.send()); // @call:page
        (other as Mailer).send(); // @call:send
        other.send(); // @unresolved:send
        if (!(it instanceof Mailer)) return it.send(); // @call:page
        it.send(); // @call:send
      }`));

  test("narrowed by type guards", () =>
    one(`${MAILER}
      const isPager = (it: unknown): it is Pager => true;
      function run(it: Mailer | Pager | Mailer[]) {
        if (Array.isArray(it)) it[0].send(); // @call:send
        else if (isPager(it)) it.send(); // @call:page
        else it.send(); // @call:send
      }`));

  test("reading a property calls its getter", () =>
    one(`
      class Cart {
        get total() { return 1; } // @def:total
        set total(value) {}
      }
      new Cart().total + 1; // @call:total`));

  test("a lambda takes its parameter types from where it stands", () =>
    one(`${MAILER}
      type Handler = (mailer: Mailer) => void;
      interface Options { onPage(pager: Pager): void }
      const handler: Handler = (it) => it.send(); // @call:send
      function wrap(): Handler { return (it) => it.send(); } // @call:send
      declare function start(options: Options): void;
      start({ onPage: (it) => it.send() }); // @call:page`));

  test("an overload's signature decides the result, and its implementation is the target", () =>
    one(`${MAILER}
      function get(kind: "mail"): Mailer;
      function get(kind: "page"): Pager;
      function get(kind: string): unknown { return kind; } // @def:get
      get("page").send(); // @call:get @call:page`));
});

test("inheritance, super and interfaces", () =>
  one(`
    interface Store { // @def:store
      save(): void; // @def:abstract
    }
    class Base implements Store { // @def:base @extends:store
      constructor() {} // @def:init
      save() {} // @def:save @overrides:abstract
    }
    class Cached extends Base { // @def:cached @extends:base
      save() { // @def:override @overrides:save
        super.save(); // @call:save
      }
    }
    class Failure extends Error { show() { this.toString(); } } // @external:Error.toString
    new Cached().save(); // @call:cached @dispatch:init @call:override
    (x as Store).save(); // @call:abstract`));

test("an object literal's method implements that of its interface", async () => {
  const { edges } = await graphOf({
    "store.ts": "export interface Store { save(): void }",
    "memory.ts": "import type { Store } from './store';\nexport const open = (): Store => ({ save() {} });",
  });
  expect(edges).toContainEqual(
    expect.objectContaining({ kind: "dispatch", from: "store.ts#Store.save", to: "memory.ts#open.save" }),
  );
});

test("functions handed on are dispatch edges", () =>
  one(`
    function save() {} // @def:save
    const routes = { "/save": save }; // @dispatch:save
    setTimeout(save, 1); // @dispatch:save @external:setTimeout
    items.forEach(save.bind(null)); // @dispatch:save
    function pick() { return save; } // @dispatch:save
    routes["/save"](); // @call:save
    save.call(null); // @call:save`));

test("components and decorators are calls", () =>
  check({
    "a.tsx": `
      import { memo } from "react";
      const Row = memo(() => <li />); // @def:row
      function logged() {} // @def:logged
      class List {
        @logged // @call:logged
        render() { return <ul>Files & folders<Row onClick={logged} /></ul>; } // @call:row @dispatch:logged
      }`,
  }));

test("call signatures without semicolons do not cost the rest of the file", () =>
  one(`
    interface Get {
      <K extends string>(key: K): Box<K>
      <K extends number>(key: K): Box<K>
    }
    export type * from "./types"
    function after() {} // @def:after
    after() // @call:after`));

test("nodes carry a readable id and their traits, and a lambda's calls belong to the function around it", async () => {
  const { nodes, edges } = await graphOf({
    "src/a.ts": `export class Outbox {
  protected async send(
    to: string,
  ): Promise<void> {
    [to].forEach(() => log());
  }
}
const log = (): void => {};`,
  });
  expect(nodes.filter(({ file }) => file)).toEqual([
    { id: "src/a.ts", kind: "module", name: "a.ts", file: "src/a.ts", line: 1, endLine: 8 },
    {
      id: "src/a.ts#Outbox",
      kind: "class",
      name: "Outbox",
      parent: "src/a.ts",
      file: "src/a.ts",
      line: 1,
      endLine: 7,
      signature: "class Outbox",
      exported: true,
    },
    {
      id: "src/a.ts#Outbox.send",
      kind: "method",
      name: "send",
      parent: "src/a.ts#Outbox",
      file: "src/a.ts",
      line: 2,
      endLine: 6,
      signature: "protected async send(to: string): Promise<void>",
      visibility: "protected",
      async: true,
    },
    {
      id: "src/a.ts#log",
      kind: "function",
      name: "log",
      parent: "src/a.ts",
      file: "src/a.ts",
      line: 8,
      endLine: 8,
      signature: "log = (): void",
    },
  ]);
  expect(edges).toContainEqual({
    kind: "call",
    from: "src/a.ts#Outbox.send",
    to: "src/a.ts#log",
    file: "src/a.ts",
    line: 5,
    how: "scope",
  });
});
