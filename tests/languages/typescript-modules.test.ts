import { test } from "vitest";
import { check } from "../helpers/markers.ts";

const LOAD = "export function load() {} // @def:load";

test("re-exports, aliases, defaults and namespaces", () =>
  check({
    "lib/price.ts": "export function net() {} // @def:net\nexport default class Cart {} // @def:cart",
    "lib/index.ts": `export { net as netPrice, default as Cart } from "./price.js";
      export * from "./price"; export * from "."; export * as price from "./price";`,
    "main.ts": `
      import { netPrice, Cart, price } from "./lib"; // @import:lib/index.ts
      import * as lib from "./lib/";
      import Basket from "./lib/price";
      netPrice(); // @call:net
      lib.net(); // @call:net
      price.net(); // @call:net
      ({ ...lib }).net(); // @call:net
      lib.absent(); // @unresolved:absent
      new Cart(); // @call:cart
      new Basket(); // @call:cart
      import("./lib").then((it) => it.net()); // @call:net`,
  }));

test("libraries are named as their import spells them", () =>
  check({
    "own.ts": "export function take() {} // @def:own",
    "main.ts": `
      import fs, { readFileSync as read } from "node:fs"; // @import:node:fs
      import { take, Subject } from "rxjs"; // @import:rxjs
      fs.promises.rm("x"); // @external:node:fs.promises.rm
      read("x"); // @external:node:fs.readFileSync
      take(1); // @external:rxjs.take @not:own
      new Subject().next(); // @external:rxjs.Subject.next
      take(1).take(); // @unresolved:take`,
  }));

test("paths from an inherited tsconfig with comments", () =>
  check({
    "tsconfig.base.json": `{ // shared\n "compilerOptions": { "paths": { "@/*": ["\${configDir}/src/*"], }, } }`,
    "app/tsconfig.json": '{ "extends": ["../tsconfig.base", "./tsconfig.json"] }',
    "app/src/lib/load.ts": LOAD,
    "src/lib/load.ts": "export function load() {} // @def:other",
    "app/src/main.ts": "import { load } from '@/lib/load';\nload(); // @call:load",
  }));

test("baseUrl, from a config that the nearest one refers to", () =>
  check({
    "tsconfig.json": '{ "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": '{ "compilerOptions": { "baseUrl": "src" } }',
    "src/lib/index.ts": LOAD,
    "src/main.ts": "import { load } from 'lib';\nload(); // @call:load",
  }));

test.each([
  ["package.json", '{ "workspaces": ["packages/*"] }'],
  ["pnpm-workspace.yaml", "packages:\n  - 'packages/**'\n"],
])("workspace packages by %s, with exports that name built files", (file, text) =>
  check({
    "package.json": "{}",
    [file]: text,
    "packages/core/package.json": '{ "name": "@shop/core", "exports": { "./io/*": { "import": "./dist/io/*.js" } } }',
    "packages/core/src/io/load.ts": LOAD,
    "fixtures/rxjs/package.json": '{ "name": "rxjs" }',
    "fixtures/rxjs/index.ts": "export function load() {} // @def:fixture",
    "packages/web/main.ts": `
      import { load } from "@shop/core/io/load";
      import * as rx from "rxjs";
      load(); // @call:load
      rx.load(); // @external:rxjs.load`,
  }),
);

test("a package's private imports, and declaration files", () =>
  check({
    "package.json": '{ "imports": { "#io": { "types": "./src/io.ts", "default": "./dist/io.js" } } }',
    "src/io.ts": LOAD,
    "src/native.d.ts":
      "export declare function ping(a: string): void; // @def:ping\nexport declare function ping(): void;",
    "src/globals.d.ts": "declare function track(): void; // @def:track",
    "src/main.ts": `
      import { load } from "#io";
      import { ping } from "./native";
      load(); // @call:load
      ping(); // @call:ping
      track(); // @call:track`,
  }));
