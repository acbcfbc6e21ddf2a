// Query builders: Knex and Drizzle.
import type { Call, Code, Framework, Report } from "../framework.ts";

const KNEX_WRITES = "insert update del delete truncate upsert increment decrement";
const LONGEST_CHAIN = 40;

const withoutAlias = (table: Code | undefined): string | undefined => table?.text?.replace(/\s+as\s.*/i, "");

/** The table that `from` or `table` names earlier in the chain, or else `knex("table")` at its start. */
function tableOfChain(call: Call): string | undefined {
  let link: Call | undefined = call;
  for (let step = 0; link && step < LONGEST_CHAIN; step++, link = link.receiver?.call)
    if (link.is("knex.{Knex,QueryBuilder}.{from,into,table}")) return withoutAlias(link.args[0]);
  const start = call.receiver?.origins[0];
  return start?.callee.is("knex.Knex") ? withoutAlias(start.args[0]) : undefined;
}

export const knex: Framework = {
  name: "knex",
  family: "js",
  library: `
knex.@call knex.knex(): knex.Knex
knex.Knex
  @call select from table insert(): knex.QueryBuilder
  transaction((knex.Knex) => ?)
knex.Knex.Transaction : knex.Knex
knex.QueryBuilder
  select first pluck count from into table join leftJoin innerJoin where andWhere orWhere whereIn whereNot(): this
  whereNull orderBy groupBy limit offset returning transacting ${KNEX_WRITES}(): this`,
  calls: {
    "knex.QueryBuilder.{select,first,pluck,count,from}": (call, out) => out.store("table", tableOfChain(call), "read"),
    "knex.QueryBuilder.{join,leftJoin,innerJoin}": ({ args }, out) => out.store("table", withoutAlias(args[0]), "read"),
    [`knex.QueryBuilder.{into,${KNEX_WRITES.replaceAll(" ", ",")}}`]: (call, out) =>
      out.store("table", tableOfChain(call), "write"),
  },
};

const DEFINES = ["pg", "mysql", "sqlite"].map((dialect) => `drizzle-orm/${dialect}-core.${dialect}Table`).join(" ");
const DRIVERS =
  "node-postgres postgres-js neon-http neon-serverless vercel-postgres mysql2 better-sqlite3 libsql d1 bun-sqlite";

const useTable =
  (access: "read" | "write") =>
  ({ args: [table] }: Call, out: Report): void =>
    out.store("table", table?.origins[0]?.args[0]?.text, access);

export const drizzle: Framework = {
  name: "drizzle",
  family: "js",
  library: `
${DEFINES}(): drizzle-orm.Table
${DRIVERS.replace(/\S+/g, "drizzle-orm/$&.drizzle")}(): drizzle-orm.Database
drizzle-orm.Table
drizzle-orm.Database
  select selectDistinct(): drizzle-orm.Select
  transaction((drizzle-orm.Database) => ?)
drizzle-orm.Select
  from where leftJoin rightJoin innerJoin fullJoin(): this`,
  calls: {
    [DEFINES]: ({ args: [name] }, out) => name?.text && out.table(name.text),
    "drizzle-orm.Select.{from,leftJoin,rightJoin,innerJoin,fullJoin}": useTable("read"),
    "drizzle-orm.Database.{insert,update,delete}": useTable("write"),
  },
};
