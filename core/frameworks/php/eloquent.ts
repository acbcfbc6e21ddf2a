// Eloquent's models and the query builder, and the calls that read and write their tables.

import { camelCase, pluralOf, snakeCase } from "../../support/inflect.ts";
import type { Call, Code, Declaration, Framework, Report } from "../framework.ts";

const ELOQUENT = "Illuminate.Database.Eloquent";
const MODEL = `${ELOQUENT}.Model`;
const BUILDER = `${ELOQUENT}.Builder`;
const QUERY = "Illuminate.Database.Query.Builder";
const DATABASES = "Illuminate.Support.Facades.DB DB Illuminate.Database.Connection";

const words = (text: string): string => text.replace(/\s+/g, " ");
const CLAUSES = words(`where orWhere whereIn whereNotIn whereNull whereNotNull whereHas whereDoesntHave whereRaw
  whereBetween whereDate whereColumn whereExists has with withCount withTrashed onlyTrashed select selectRaw addSelect
  orderBy orderByDesc latest oldest groupBy having distinct limit take skip offset when join leftJoin rightJoin scopes`);
const RELATIONS = "hasOne hasMany belongsTo belongsToMany morphOne morphMany morphToMany hasManyThrough";
const FINDERS = "find findOrFail first firstOrFail firstWhere firstOrNew sole";
const CREATORS = "create forceCreate firstOrCreate updateOrCreate";
const READS = new Set(
  words(`${FINDERS} get all paginate simplePaginate cursor chunk chunkById pluck value count sum max min avg exists
    refresh fresh`).split(" "),
);
const STARTS = new Set(`${CLAUSES} query newQuery`.split(" "));
const WRITES =
  /^(?:save|update|delete|destroy|insert|upsert|(?:force|firstOr)?create|forceDelete|increment|decrement|restore|touch|truncate)(?:[A-Z]\w*)?$/i;
const EVENTS = /^(?:sav|updat|delet|creat|restor)(?:ed|ing)$/;

const isWrite = (name: string): boolean => WRITES.test(name) && !EVENTS.test(name);

function tableOf(model: Declaration | undefined): string | undefined {
  if (!model || model.isAbstract || /^(?:Base)?Model$/.test(model.name) || !model.instance.is(MODEL)) return undefined;
  return model.instance.get("$table")?.text ?? pluralOf(snakeCase(model.name));
}

const modelOf = (code: Code | undefined): Declaration | undefined =>
  code?.declarations[0] ?? code?.type ?? code?.typeArguments(BUILDER)[0]?.type;

/** A query reads from where it starts, since it is often run elsewhere. `active()` stands for `scopeActive()`. */
function useModel({ name, callee, receiver, args }: Call, out: Report): void {
  if (callee.declarations.length) return;
  const model = modelOf(receiver);
  const scope = model?.instance.get(`scope${camelCase(name)}`);
  const isStart = !receiver?.is(BUILDER) && (STARTS.has(name) || scope !== undefined);
  out.dispatch(scope, "scope");
  if (RELATIONS.split(" ").includes(name)) out.store("table", tableOf(modelOf(args[0])), "read");
  else if (isWrite(name) || READS.has(name) || isStart)
    out.store("table", tableOf(model), isWrite(name) ? "write" : "read");
}

const withoutAlias = (table: Code | undefined): string | undefined => table?.text?.replace(/\s.*/s, "");

function useQuery({ name, receiver, args }: Call, out: Report): void {
  if (/join$/i.test(name)) out.store("table", withoutAlias(args[0]), "read");
  if (!receiver?.is(QUERY) || !(isWrite(name) || READS.has(name))) return;
  for (const origin of receiver.origins)
    if (origin.name === "table") out.store("table", withoutAlias(origin.args[0]), isWrite(name) ? "write" : "read");
}

export const eloquent: Framework = {
  name: "eloquent",
  family: "php",
  library: `
${ELOQUENT}.Collection<T> : list<T>
  first last find(): T
  each filter reject((T) => ?): this
  map((T) => ?): ?
${BUILDER}<T>
  ${CLAUSES}(): this
  ${FINDERS} ${CREATORS} make(): T
  get paginate cursor(): ${ELOQUENT}.Collection<T>
${["HasOne", "HasMany", "BelongsTo", "BelongsToMany", "MorphOne", "MorphMany"].map((it) => `${ELOQUENT}.Relations.${it}`).join(" ")}<T> : ${BUILDER}<T>
${MODEL}
  ${CLAUSES} query newQuery(): ${BUILDER}<this>
  ${FINDERS} ${CREATORS} fill forceFill refresh fresh replicate load(): this
  all get(): ${ELOQUENT}.Collection<this>
  ${RELATIONS}<T>(typeof T): ${BUILDER}<T>
Illuminate.Foundation.Auth.User ${ELOQUENT}.Relations.Pivot : ${MODEL}
${QUERY}
  ${CLAUSES}(): this
${DATABASES}
  table(): ${QUERY}
  connection(): Illuminate.Database.Connection`,
  subclasses: {
    [MODEL]: (model, out) => {
      const table = tableOf(model);
      if (table && !model.ancestors.some((it) => tableOf(it) === table)) out.table(table);
    },
  },
  methodsOf: { [`${MODEL} ${BUILDER}`]: useModel, [`${QUERY} ${BUILDER}`]: useQuery },
};
