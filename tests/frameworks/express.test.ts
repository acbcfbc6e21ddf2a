import { expect, test } from "vitest";
import { outwardHash } from "../../core/languages/outward.ts";
import { corpusOf, graphOf, linkAll } from "../helpers/corpus.ts";
import { checkFindings } from "../helpers/frameworks.ts";

const SHOP = {
  "app.js": `
    const express = require("express");
    const app = express();
    const cache = new Map();
    app.use(express.json());
    app.use("/api", require("./api"));
    require("./pages")(app);
    app.get("view engine");
    cache.get("/not-a-route", () => {});`,
  "api/index.js": `
    const router = require("express").Router();
    const PREFIX = "/v1";
    const table = [{ path: "/users", route: require("./users") }, { path: "/carts", route: require("./carts") }];
    table.forEach((it) => router.use(it.path, it.route));
    router.all(\`\${PREFIX}/ping\`, (req, res) => res.send());
    module.exports = router;`,
  "api/users.js": `
    const { Router } = require("express");
    const wrap = (handler) => (req, res, next) => handler(req, res).catch(next);
    function auth() {}
    function show() {}
    const router = (module.exports = Router());
    router.route("/:id").get(auth, show).delete([auth], wrap(show));`,
  "api/carts.ts": `
    import { type Response, Router } from "express";
    class Carts {
      router: Router;
      constructor() { this.router = Router(); this.router.post("/", this.add.bind(this)); }
      add(_, res: Response) { res.status(201).render("cart"); }
    }
    export = new Carts().router;`,
  "pages.js": `
    function about() {}
    module.exports = function (app) {
      app.get(["/", "/home"], function (req, res) { res.render("home"); });
      app.route("/about").get(about);
    };`,
};

test("routes, with prefixes from mounts, tables and route()", () =>
  checkFindings(
    SHOP,
    `ANY /api/v1/ping starts ANY /api/v1/ping handler
    GET /api/users/:id starts auth
    GET /api/users/:id starts show
    DELETE /api/users/:id starts auth
    DELETE /api/users/:id starts show
    POST /api/carts starts Carts.add
    Carts.add shows screen:cart
    GET / starts GET / handler
    GET /home starts GET / handler
    GET /about starts about
    GET / handler shows screen:home`,
  ));

test("an inline handler is a node that owns its calls", async () => {
  const { nodes, edges } = await graphOf({
    "a.js": `import express from "express";\nfunction load() {}\nexpress().get("/", async () => {\n  [1].map(() => load());\n});`,
  });
  expect(nodes).toContainEqual({
    id: "a.js#GET /",
    kind: "route",
    name: "GET /",
    parent: "a.js",
    file: "a.js",
    line: 3,
    endLine: 3,
  });
  expect(nodes).toContainEqual(expect.objectContaining({ id: "a.js#GET / handler", line: 3, endLine: 5, async: true }));
  expect(edges).toContainEqual(expect.objectContaining({ from: "a.js#GET / handler", to: "a.js#load" }));
});

test("a route is linked again when a mount in another file changes", async () => {
  const before = await corpusOf(SHOP);
  const after = await corpusOf({ ...SHOP, "app.js": SHOP["app.js"].replace("/api", "/rest") });
  expect(linkAll(before)["api/users.js"].dependencies).toContain("facts:app.js");
  expect(outwardHash(after.facts("app.js"))).not.toBe(outwardHash(before.facts("app.js")));
});
