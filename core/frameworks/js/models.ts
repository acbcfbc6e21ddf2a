// Mongoose and Sequelize, which name a table in the call that makes its model.

import { pluralOf } from "../../support/inflect.ts";
import type { Call, Framework, Report } from "../framework.ts";

const READS =
  /^(?:find(?!\w*And(?:Update|Delete|Remove|Replace)|OrCreate)|count|estimatedDocumentCount|exists|distinct|aggregate|paginate|max$|min$|sum$)/;
const WRITES =
  /^(?:find|create|insert|update|upsert|replace|delete|remove|destroy|bulk|save|increment|decrement|truncate)/;

/** The hook for a model's methods, given how the call that made the model names its table. */
const use =
  (tableOf: (origin: Call) => string | undefined) =>
  ({ name, receiver }: Call, out: Report): void => {
    const access = READS.test(name) ? "read" : WRITES.test(name) ? "write" : undefined;
    for (const origin of receiver?.origins ?? []) if (access) out.store("table", tableOf(origin), access);
  };

function collectionOf(origin: Call): string | undefined {
  const model = origin.name === "model" ? origin : origin.callee.origins[0];
  const [name, schema, collection] = model?.name === "model" ? model.args : [];
  return (
    collection?.text ?? schema?.origins[0]?.args[1]?.get("collection")?.text ?? (name?.text && pluralOf(name.text))
  );
}

export const mongoose: Framework = {
  name: "mongoose",
  family: "js",
  library: `
mongoose.model(): mongoose.Model
mongoose.Schema
mongoose.Model
  @new(): mongoose.Model`,
  calls: {
    "mongoose.model": (call, out) => {
      const name = call.args.length > 1 ? collectionOf(call) : undefined;
      if (name) out.table(name);
    },
    "mongoose.Model.*": use(collectionOf),
  },
};

function tableOfDefinition(origin: Call): string | undefined {
  const [name, , options] = origin.name === "define" ? origin.args : [];
  const isFrozen = options?.get("freezeTableName")?.text === "true";
  return options?.get("tableName")?.text ?? (name?.text && (isFrozen ? name.text : pluralOf(name.text)));
}

export const sequelize: Framework = {
  name: "sequelize",
  family: "js",
  library: `
sequelize.@call(): sequelize.Sequelize
sequelize.Sequelize
  define(): sequelize.ModelStatic
sequelize.ModelStatic`,
  calls: {
    "sequelize.Sequelize.define": (call, out) => {
      const name = tableOfDefinition(call);
      if (name) out.table(name);
    },
    "sequelize.ModelStatic.*": use(tableOfDefinition),
  },
};
