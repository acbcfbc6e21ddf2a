// SQLAlchemy's ORM and Core, also as Flask-SQLAlchemy and SQLModel present them.

import { snakeCase } from "../../support/inflect.ts";
import type { Call, Code, Declaration, Framework, Report } from "../framework.ts";
import { argument, ownField, spelled } from "./names.ts";

const DB = "flask_sqlalchemy.SQLAlchemy";
const BASE = "sqlalchemy.orm.DeclarativeBase";
const FLASK_MODEL = "flask_sqlalchemy.Model";
const SQLMODEL = "sqlmodel.SQLModel";
const MODELS = `${BASE} ${SQLMODEL}`;
const TABLE = "sqlalchemy.Table";
const SELECT = "sqlalchemy.Select";
const QUERY = "sqlalchemy.orm.Query";
const RESULT = "sqlalchemy.Result";
const SESSION = "sqlalchemy.orm.Session";
const SESSIONS =
  "sqlalchemy.orm.{session.Session,scoped_session} sqlalchemy.ext.asyncio.{AsyncSession,async_scoped_session} sqlmodel.{Session,ext.asyncio.session.AsyncSession}";
const COLLECTIONS = "sqlalchemy.orm.{WriteOnly,Dynamic}Mapped";
/** The places that export the functions which build statements. */
const BUILDERS = "{sqlalchemy,sqlalchemy.sql,sqlalchemy.sql.expression,sqlalchemy.future,sqlmodel}";
const DIALECTS = "sqlalchemy.dialects.{postgresql,mysql,sqlite}";
const CHAINED =
  "where filter filter_by join outerjoin select_from order_by group_by having limit offset options distinct with_for_update";
const DEEPEST_COLUMN = 4;

const isAbstract = (model: Declaration): boolean => ownField(model, "__abstract__")?.text === "True";

function hasPrimaryKey({ fields }: Declaration): boolean {
  const columns = fields.map((it) => it.value.call ?? it.decorator(`sqlalchemy.orm.mapped_column ${DB}.mapped_column`));
  return columns.some((column) => column?.option("primary_key")?.text === "True");
}

/** The name that a class gives to a table of its own. */
function ownTable(model: Declaration): string | undefined {
  const { instance, ancestors } = model;
  if (isAbstract(model) || !instance.is(MODELS)) return undefined;
  // Flask-SQLAlchemy makes no table for a subclass without a key of its own, even if it names one.
  if (ancestors.some((it) => it.instance.is(FLASK_MODEL) && !isAbstract(it)) && !hasPrimaryKey(model)) return undefined;
  const named = ownField(model, "__tablename__")?.text ?? coreTable(ownField(model, "__table__"));
  // A method of this name computes it.
  if (named || instance.get("__tablename__")?.declarations.length) return named;
  if (instance.is(SQLMODEL)) return ownField(model, "table=")?.text === "True" ? model.name : undefined;
  const isMixin = model.methods.length > 0 && [model, ...ancestors].every(({ fields }) => fields.length === 0);
  return instance.is(FLASK_MODEL) && !isMixin ? snakeCase(model.name) : undefined;
}

function coreTable(table: Code | undefined): string | undefined {
  const made = table?.is(TABLE) ? table.origins[0] : undefined;
  return made && argument(made, 0, "name")?.text;
}

/** The table of a model, an instance, a `Table`, or a column of one. A subclass without a table shares its base's. */
function tableOf(code: Code | undefined): string | undefined {
  if (!code) return undefined;
  const model = code.type ?? code.declarations.find(({ isClass }) => isClass);
  const own = model ? [model, ...model.ancestors].map(ownTable).find(Boolean) : coreTable(code);
  if (own || model) return own;
  const { holder } = code;
  const isColumn = holder && (holder.declarations.length > 0 || [holder.name, code.name].includes("c"));
  return isColumn ? tableOf(holder) : undefined;
}

/** `Post.author` leads through a relationship, and `func.count(Post.id)` to its argument. */
function tablesIn(code: Code, depth = 0): (string | undefined)[] {
  const [related] = code.typeArguments("sqlalchemy.orm.Mapped");
  const { call, items } = code;
  const parts = call ? [call.receiver ?? [], call.args].flat() : items.filter((it) => it !== code);
  const inner = depth < DEEPEST_COLUMN ? parts.flatMap((it) => tablesIn(it, depth + 1)) : [];
  return [tableOf(code), related?.type && tableOf(related), ...inner];
}

function read(sources: (Code | undefined)[], out: Report): void {
  for (const table of sources.flatMap((it) => (it ? tablesIn(it) : []))) out.store("table", table, "read");
}

const write = (target: Code | undefined, out: Report): void => out.store("table", tableOf(target), "write");
const rowOf = (rows: Code | undefined): Code | undefined => rows?.typeArguments("typing.Iterable")[0];

function useSession({ name, args }: Call, out: Report): void {
  const [first] = args;
  if (name === "query") read(args, out);
  else if (/^(?:get|get_one|refresh)$/.test(name)) out.store("table", tableOf(first), "read");
  else if (/^(?:add|delete|merge|bulk_(?:insert|update)_mappings)$/.test(name)) write(first, out);
  else if (/^(?:add_all|bulk_save_objects)$/.test(name)) for (const row of rowOf(first)?.rows ?? []) write(row, out);
}

/** A statement is reported where it is built, which is where its tables are named. */
function useStatement({ name, receiver, args }: Call, out: Report): void {
  if (/^(?:join|outerjoin|select_from)$/.test(name)) read([args[0]], out);
  if (name === "delete" || name === "update") write(rowOf(receiver), out);
  else if (receiver?.name === "query") read([rowOf(receiver)], out);
}

/** Adding to a relationship writes the table between the two sides, or else the other side's. */
function useCollection({ name, receiver }: Call, out: Report): void {
  const owner = receiver?.holder?.type;
  const field = (owner ? [owner, ...owner.ancestors] : [])
    .flatMap((it) => it.fields)
    .find((it) => it.name === receiver?.name);
  const secondary = field?.decorator(`sqlalchemy.orm.relationship ${DB}.relationship`)?.option("secondary");
  const between = secondary?.text ?? tableOf(secondary);
  const target = tableOf(receiver?.typeArguments("sqlalchemy.orm.Mapped")[0]);
  if (/^(?:add|add_all|append|extend|remove)$/.test(name)) out.store("table", secondary ? between : target, "write");
  else if (/^(?:insert|update|delete)$/.test(name)) out.store("table", target, "write");
  else for (const table of [between, target]) out.store("table", table, "read");
}

export const sqlalchemy: Framework = {
  name: "sqlalchemy",
  family: "python",
  library: `
${BASE}
  query: ${QUERY}<this>
${FLASK_MODEL} : ${BASE}
${spelled("sqlalchemy.{orm,ext.declarative}.declarative_base")}(): typeof ${BASE}
${SQLMODEL}
  model_validate from_orm parse_obj(): this
${TABLE}
${spelled("sqlalchemy.schema.Table sqlalchemy.sql.schema.Table sqlmodel.Table")} : ${TABLE}
sqlalchemy.orm.Mapped<T>
${spelled(COLLECTIONS)}<T> : sqlalchemy.orm.Mapped<T>
  select(): ${SELECT}<T>
${spelled(`${BUILDERS}.select`)}<T>(typeof T): ${SELECT}<T>
${SELECT}<T>
  ${CHAINED}(): this
${QUERY} ${RESULT}<T> : typing.Iterable<T>
  ${CHAINED} scalars unique(): this
  get get_or_404 first first_or_404 one one_or_none scalar scalar_one scalar_one_or_none(): T
  all(): list<T>
${SESSION}
  __enter__ __aenter__ @call(): this
  query<T>(typeof T): ${QUERY}<T>
  get get_one<T>(typeof T): T
  merge<T>(T): T
  scalar<T>(${SELECT}<T>): T
  exec execute scalars<T>(${SELECT}<T>): ${RESULT}<T>
${spelled(SESSIONS)} : ${SESSION}
sqlalchemy.orm.sessionmaker sqlalchemy.ext.asyncio.async_sessionmaker
  @call begin(): ${SESSION}
${DB}
  Model: typeof ${FLASK_MODEL}
  session: ${SESSION}
  Table(): ${TABLE}
  select<T>(typeof T): ${SELECT}<T>
  get_or_404<T>(typeof T): T
  first_or_404 one_or_404<T>(${SELECT}<T>): T`,
  subclasses: {
    [MODELS]: (model, out) => {
      const table = ownTable(model);
      if (table) out.table(table);
    },
  },
  methodsOf: {
    [SESSION]: useSession,
    // A mixin adds these, and its `session.add(self)` cannot say which table is meant.
    [MODELS]: ({ name, receiver }, out) => {
      if (/^(?:save|create|update|delete)$/.test(name)) write(receiver, out);
    },
    [`${SELECT} ${QUERY}`]: useStatement,
    [COLLECTIONS]: useCollection,
    [TABLE]: ({ name, receiver }, out) => {
      if (name === "select") read([receiver], out);
      else if (/^(?:insert|update|delete)$/.test(name)) write(receiver, out);
    },
  },
  calls: {
    [`{sqlalchemy,sqlalchemy.schema,sqlalchemy.sql.schema,sqlmodel,${DB}}.Table`]: ({ result }, out) => {
      const table = coreTable(result);
      if (table) out.table(table);
    },
    [`${BUILDERS}.select ${DB}.{select,get_or_404}`]: ({ name, args }, out) =>
      read(name === "select" ? args : [args[0]], out),
    [`${BUILDERS}.{insert,update,delete} ${DB}.{insert,update,delete} ${DIALECTS}.insert`]: ({ args }, out) =>
      write(args[0], out),
  },
};
