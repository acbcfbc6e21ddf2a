// Active Record's models, and the calls that read and write their tables.

import { pluralOf, snakeCase } from "../../support/inflect.ts";
import type { Call, Code, Declaration, Framework, Report } from "../framework.ts";

const BASE = "ActiveRecord.Base";
const RELATION = "ActiveRecord.Relation";
const list = (words: string): string => `{${words.split(/\s+/).join(",")}}`;

const QUERIES =
  `all where not or order reorder limit offset joins left_joins includes preload eager_load references group
  having select distinct merge none unscope unscoped`.replace(/\s+/g, " ");
const FINDERS = "find find_by find_by! first first! last take find_or_initialize_by";
const CREATORS = "create create! find_or_create_by find_or_create_by! first_or_create first_or_create!";
const READERS = "count sum pluck pick ids exists? maximum minimum average";
const WRITERS = `update update! update_all delete delete_all delete_by destroy destroy_all destroy_by insert insert_all
  upsert upsert_all`.replace(/\s+/g, " ");
const SAVERS =
  "save save! destroy! update_attribute update_attributes update_column update_columns touch increment! decrement! toggle!";

const settingOf = ({ fields }: Declaration, name: string): string | undefined =>
  fields.find((field) => field.name === `%${name}`)?.value.text;

const isAbstract = (model: Declaration): boolean =>
  model.name === "ApplicationRecord" || settingOf(model, "abstract_class") === "true";

/** A subclass of a model shares its table, unless it names one. */
function tableOf(model: Declaration | undefined): string | undefined {
  const models = (model ? [model, ...model.ancestors] : []).filter((it) => it.instance.is(BASE));
  const root = models.findLast((it) => !isAbstract(it));
  return models.map((it) => settingOf(it, "table_name")).find(Boolean) ?? (root && pluralOf(snakeCase(root.name)));
}

/** The model of a class, a record or a relation. */
const modelOf = (code: Code | undefined): Declaration | undefined =>
  code?.declarations[0] ?? code?.type ?? code?.typeArguments(RELATION)[0]?.type;

const use =
  (access: "read" | "write") =>
  ({ receiver }: Call, out: Report): void =>
    out.store("table", tableOf(modelOf(receiver)), access);

function readAssociation({ receiver, args }: Call, out: Report): void {
  const reader = modelOf(receiver)?.methods.find(({ name }) => name === args[0]?.text);
  if (reader) out.at(reader).store("table", tableOf(modelOf(reader.results[0])), "read");
}

export const activeRecord: Framework = {
  name: "active-record",
  family: "ruby",
  library: `
${RELATION}<T> : Enumerable<T>
  @deref: typeof T
  @index: T
  ${QUERIES} reload(): this
  ${FINDERS} ${CREATORS} build new(): T
  find_each((T) => ?): ?
  ${READERS} ${WRITERS} empty? size length(): ?
${BASE}
  ${QUERIES}(): ${RELATION}<this>
  ${FINDERS} ${CREATORS} reload(): this
  find_each((this) => ?): ?
  ${READERS} ${WRITERS} ${SAVERS} belongs_to has_one has_many has_and_belongs_to_many(): ?`,
  subclasses: {
    [BASE]: (model, out) => {
      const table = tableOf(model);
      const parent = model.ancestors.find((it) => it.instance.is(BASE));
      if (table && table !== tableOf(parent)) out.table(table);
    },
  },
  calls: {
    [`${BASE}.${list(`${QUERIES} reload`)} {${BASE},${RELATION}}.${list(`${FINDERS} ${READERS} find_each`)}`]:
      use("read"),
    [`{${BASE},${RELATION}}.${list(`${CREATORS} ${WRITERS} ${SAVERS}`)}`]: use("write"),
    [`${BASE}.{belongs_to,has_one,has_many,has_and_belongs_to_many}`]: readAssociation,
  },
};
