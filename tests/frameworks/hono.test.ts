import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("routes in chains, under route() and basePath()", () =>
  checkFindings(
    {
      "app.ts": `
        import { Hono } from "hono";
        import books from "./books";
        function purge() {}
        const app = new Hono<{ Bindings: Env }>().basePath("/api");
        app.route("/books", books).on(["PURGE", "PUT"], "/cache", purge);
        app.get("/me", (c) => c.get("user"));`,
      "books.ts": `
        import { Hono } from "hono";
        function show() {}
        function remove() {}
        export default new Hono().get("/:id", show).delete(remove);`,
    },
    `PURGE /api/cache starts purge
    PUT /api/cache starts purge
    GET /api/me starts GET /api/me handler
    GET /api/books/:id starts show
    DELETE /api/books/:id starts remove`,
  ));
