import { snakeCase } from "../../support/inflect.ts";
import type { Call, Code, Declaration, Framework, Report } from "../framework.ts";

const REPOSITORY = "typeorm.Repository";
const BUILDER = "typeorm.QueryBuilder";

function accessOf(method: string): "read" | "write" | undefined {
  if (
    /^(?:find|count|exist|sum$|average$|m(?:in|ax)imum$|preload$|reload$|get(?:Raw)?(?:One|Many|Count|Exists)|stream$)/.test(
      method,
    )
  )
    return "read";
  return /^(?:save|insert|update|upsert|delete|remove|softDelete|softRemove|restore|recover|(?:in|de)crement|clear)$/.test(
    method,
  )
    ? "write"
    : undefined;
}

function tableOf(entity: Declaration | undefined): string | undefined {
  const decorator = entity?.decorator("typeorm.{Entity,ViewEntity}");
  return entity && decorator && (decorator.args[0]?.text ?? decorator.option("name")?.text ?? snakeCase(entity.name));
}

/** The entity that a class or an instance stands for. */
const entityIn = (code: Code | undefined): Declaration | undefined => code?.type ?? code?.declarations[0];

const use =
  (entityOf: (call: Call) => Declaration | undefined) =>
  (call: Call, out: Report): void => {
    // A method of the repository's own is followed as a call, and speaks for itself.
    const access = call.callee.declarations.length ? undefined : accessOf(call.name);
    if (access) out.store("table", tableOf(entityOf(call)), access);
  };

export const typeorm: Framework = {
  name: "typeorm",
  family: "js",
  library: `
${REPOSITORY}<T>
  findOne findOneBy findOneOrFail findOneByOrFail save(): Promise<T>
  find findBy(): Promise<Array<T>>
  create(): T
  createQueryBuilder(): ${BUILDER}<T>
  manager: typeorm.EntityManager
typeorm.TreeRepository typeorm.MongoRepository<T> : ${REPOSITORY}<T>
${BUILDER}<T>
  select addSelect where andWhere orWhere whereInIds orderBy addOrderBy groupBy having limit offset skip take(): this
  innerJoin leftJoin innerJoinAndSelect leftJoinAndSelect setParameter setParameters set values(): this
  insert update delete softDelete(): this
typeorm.SelectQueryBuilder<T> : ${BUILDER}<T>
typeorm.getRepository<T>(typeof T): ${REPOSITORY}<T>
typeorm.getManager(): typeorm.EntityManager
typeorm.getConnection(): typeorm.DataSource
typeorm.DataSource typeorm.Connection typeorm.EntityManager
  getRepository<T>(typeof T): ${REPOSITORY}<T>
  createQueryBuilder<T>(typeof T): ${BUILDER}<T>
  transaction((typeorm.EntityManager) => ?)
  manager: typeorm.EntityManager
typeorm.BaseEntity`,
  decorators: { "typeorm.{Entity,ViewEntity}": (entity, _, out) => out.table(tableOf(entity) ?? entity.name) },
  methodsOf: {
    [REPOSITORY]: use(({ receiver }) => receiver?.typeArguments(REPOSITORY)[0]?.type),
    [BUILDER]: use(({ receiver }) => receiver?.typeArguments(BUILDER)[0]?.type),
    "typeorm.EntityManager": use(({ args }) => entityIn(args[0])),
    "typeorm.BaseEntity": use(({ receiver }) => entityIn(receiver)),
  },
};
