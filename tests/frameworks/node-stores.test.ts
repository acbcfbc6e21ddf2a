import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("Prisma", () =>
  checkFindings(
    {
      "prisma/schema.prisma":
        'model User {\n  id Int\n}\nenum Role {\n  @@map("roles")\n}\nmodel OrderLine {\n  @@map("order_lines")\n}',
      "db.ts": 'import { PrismaClient } from "@prisma/client";\nexport const db = cached ?? new PrismaClient();',
      "orders.ts": `
        import { db } from "./db";
        function list() { db.user.findMany(); other.user.findMany(); }
        function add() { db.$transaction((tx) => tx.orderLine.create({})); }`,
    },
    `list read table:user
    add write table:order_lines`,
  ));

test("TypeORM", () =>
  checkFindings(
    {
      "a.ts": `
        import { BaseEntity, DataSource, Entity, getRepository, Repository } from "typeorm";
        @Entity("users") class User {}
        @Entity() class AuditLog extends BaseEntity {}
        class Users {
          constructor(private users: Repository<User>, private source: DataSource) {}
          find() { this.users.findOneBy({}); this.users.create(); }
          search() { getRepository(User).createQueryBuilder("u").where("a").getMany(); }
          wipe() { this.source.transaction((manager) => manager.delete(User, 1)); }
          log() { AuditLog.count(); new AuditLog().save(); }
        }`,
    },
    `defines table:users
    defines table:audit_log
    Users.find read table:users
    Users.search read table:users
    Users.wipe write table:users
    Users.log read table:audit_log
    Users.log write table:audit_log`,
  ));

test("Mongoose and Sequelize", () =>
  checkFindings(
    {
      "models.js": `
        const mongoose = require("mongoose");
        const { Sequelize } = require("sequelize");
        exports.Story = mongoose.model("Story", new mongoose.Schema({}));
        exports.Log = mongoose.model("Log", new mongoose.Schema({}, { collection: "journal" }));
        exports.Person = new Sequelize().define("Person", {});`,
      "use.js": `
        const { Story, Log, Person } = require("./models");
        function list() { Story.findById(1); Person.findAll(); }
        function edit() { Story.findByIdAndUpdate(1); new Log({}).save(); Person.findOrCreate(); }`,
    },
    `defines table:stories
    defines table:journal
    defines table:people
    list read table:stories
    list read table:people
    edit write table:stories
    edit write table:journal
    edit write table:people`,
  ));

test("Knex and Drizzle", () =>
  checkFindings(
    {
      "knex.js": `
        const db = require("knex")({});
        function list() { db("users as u").join("teams", "a", "b").select("name"); db.select("id").from("posts"); }
        function add() { db.transaction((trx) => trx("users").where({}).update({})); db.insert({}).into("posts"); }`,
      "drizzle.ts": `
        import { drizzle } from "drizzle-orm/node-postgres";
        import { pgTable } from "drizzle-orm/pg-core";
        const carts = pgTable("shopping_carts", {});
        const db = drizzle();
        function show() { db.select().from(carts); }
        function empty() { db.delete(carts); }`,
    },
    `list read table:users
    list read table:teams
    list read table:posts
    add write table:users
    add write table:posts
    defines table:shopping_carts
    show read table:shopping_carts
    empty write table:shopping_carts`,
  ));
