import { test } from "vitest";
import { check } from "../helpers/markers.ts";

test("CommonJS exports in each of their forms", () =>
  check({
    "named.js": `
      exports.open = function () {}; // @def:open
      module.exports.reopen = function () { exports.open(); }; // @call:open`,
    "object.js": "function shut() {} // @def:shut\nmodule.exports = { shut };",
    "single.js": `
      exports = module.exports = create;
      function create() {} // @def:create
      exports.extra = require("./object").shut;`,
    "app.js":
      "var app = exports = module.exports = {};\napp.use = function () {}; // @def:use\napp.all = function () { this.use(); }; // @call:use",
    "main.js": `
      const { open } = require("./named"); // @import:named.js
      var create = require("./single"), path = require("path");
      open(); // @call:open
      require("./object").shut(); // @call:shut
      create(); // @call:create
      create.extra(); // @call:shut
      require("./app").use(); // @call:use
      path.join("a"); // @external:path.join`,
    "modern.mjs": "import create from './single.js';\ncreate(); // @call:create",
  }));

test("constructors and prototypes", () =>
  check({
    "dao.js": `
      var util = require("util");
      function Db() {}
      Db.prototype = {
        query: function () {}, // @def:query
      };
      function Dao() { // @def:dao
        this.db = new Db();
        this.close = function () {}; // @def:close
      }
      Dao.create = function () { return new Dao(); }; // @def:create @call:dao
      Dao.prototype.find = function () { // @def:find
        var self = this;
        later(function () {
          self.db.query(); // @call:query
          this.db.query(); // @unresolved:query
        });
      };
      function Users() { Dao.call(this); } // @call:dao
      util.inherits(Users, Dao); // @extends:dao
      function Admins() {}
      Admins.prototype = Object.create(Users.prototype);
      var proto = Admins.prototype;
      proto.find = function () { // @def:admins @overrides:find
        Users.prototype.find.call(this); // @call:find
      };
      Dao.create().close(); // @call:create @call:close
      new Admins().find(); // @call:admins`,
  }));

test("scripts share their globals, and modules do not", () =>
  check({
    "app.js": `
      var App = App || {};
      function escapeHtml() {} // @def:escape
      var Cart = (function () {
        function add() {} // @def:add
        return { add: add };
      })();`,
    "page.js": "var App = App || {};\nApp.hide = function () {}; // @def:hide",
    "module.js": "export function hidden() {} // @def:hidden",
    "main.js": `
      escapeHtml(); // @call:escape
      Cart.add(); // @call:add
      App.hide(); // @call:hide
      hidden(); // @unresolved:hidden`,
  }));

test("patching a library's function does not define it", () =>
  check({
    "a.test.js": "console.log = function () {}; // @def:patch",
    "a.js": "console.log(1); // @external:console.log",
  }));

test("a function passed to a parameter of the same file may be what that parameter calls", () =>
  check({
    "a.js": `
      function save() {} // @def:save
      function twice(action) { action(); } // @dispatch:save @unresolved:action
      twice(save);`,
  }));

test("types from JSDoc", () =>
  check({
    "db.js": "module.exports = class Db {\n  query() {} // @def:query\n};",
    "a.js": `
      const Db = require("./db");
      /** @typedef {import("./db")} Handle */
      class Dao {
        /**
         * @param {?Db} db
         * @param {Array.<Handle>=} spares
         * @param {Db} options.db
         * @returns {Promise<Db[]>}
         */
        open(db, spares, options) {
          db.query(); // @call:query
          spares[0].query(); // @call:query
          options.query(); // @unresolved:query
          /** @type {Db} */
          this.main = connect();
        }
        async run(db) {
          db.query(); // @unresolved:query
          this.main.query(); // @call:query
          for (const it of await this.open()) it.query(); // @call:query
        }
      }`,
  }));

test("AMD and UMD modules", () =>
  check({
    "amd.js": "define(function () {\n  return { open: function () {} }; // @def:open\n});",
    "umd.js": `
      (function (root, factory) {
        if (typeof module === "object") module.exports = factory();
        else root.Lib = factory();
      })(this, function () {
        function shut() {} // @def:shut
        return { shut: shut };
      });`,
    "main.js": `
      define(["jquery", "./amd", "./umd"], function ($, amd, umd) {
        amd.open(); // @call:open
        umd.shut(); // @call:shut
        $.open(); // @unresolved:open
      });`,
  }));
