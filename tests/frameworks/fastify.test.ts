import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("routes in plugins, under their prefixes and autoloaded folders", () =>
  checkFindings(
    {
      "app.js": `
        const path = require("path");
        const app = require("fastify")();
        app.register(require("./api"), { prefix: "/v1" });
        app.register(require("@fastify/autoload"), { dir: path.join(__dirname, "routes"), options: { prefix: "/auto" } });
        app.get("/", {}, (request, reply) => reply.code(200).view("home"));
        other.register(require("./no"));`,
      "api.js": `
        function auth() {}
        function save() {}
        module.exports = async function (api) {
          api.register(async (users) => {
            users.route({ method: ["PUT", "POST"], url: "/:id", preHandler: [auth], handler: save });
          }, { prefix: "/users" });
        };`,
      "no.js": "module.exports = function (cache) { cache.get('/no', () => {}); };",
      "routes/carts/index.ts": `
        import type { FastifyPluginAsync } from "fastify";
        function list() {}
        const plugin: FastifyPluginAsync = async (fastify) => { fastify.get("/", list); };
        export default plugin;`,
      "routes/root.js": "function ping() {}\nexport default async (fastify) => { fastify.all('/ping', ping); };",
    },
    `GET / starts GET / handler
    GET / handler shows screen:home
    PUT /v1/users/:id starts auth
    PUT /v1/users/:id starts save
    POST /v1/users/:id starts auth
    POST /v1/users/:id starts save
    GET /auto/carts starts list
    ANY /auto/ping starts ping`,
  ));
