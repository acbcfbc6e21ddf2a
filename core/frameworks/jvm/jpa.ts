// JPA's entities, and the Spring Data repositories and entity managers that read and write them.

import { snakeCase } from "../../support/inflect.ts";
import type { Call, Code, Declaration, Framework, Report } from "../framework.ts";

const JPA = "{javax,jakarta}.persistence";
const DATA = "org.springframework.data";
const REPOSITORY = `${DATA}.repository.Repository`;
const WRITES = /^(?:save|delete|remove|insert|update)/;
const READS = /^(?:find|get|read|query|search|stream|count|exists)/;

/** Without a name of its own a table is named as Spring Boot names it. A subclass shares its base's table. */
function tableOf(entity: Declaration | undefined): string | undefined {
  const entities = (entity ? [entity, ...entity.ancestors] : []).filter((it) => it.decorator(`${JPA}.Entity`));
  const strategy = entities.at(-1)?.decorator(`${JPA}.Inheritance`)?.option("strategy")?.name ?? "SINGLE_TABLE";
  const owner = strategy === "SINGLE_TABLE" ? entities.at(-1) : entities[0];
  const named = owner?.decorator(`${JPA}.Table`)?.option("name") ?? owner?.decorator(`${JPA}.Entity`)?.option("name");
  return named?.text?.replace(/[`"\\]/g, "") ?? (owner && snakeCase(owner.name));
}

const entityOf = (repository: Code | undefined): Declaration | undefined =>
  repository?.typeArguments(REPOSITORY)[0]?.type;

function useRepository({ name, callee, receiver }: Call, out: Report): void {
  const isModifying = callee.declarations.some((method) => method.decorator(`${DATA}.jpa.repository.Modifying`));
  const hasQuery = callee.declarations.some((method) => method.decorator(`${DATA}.jpa.repository.Query`));
  const access =
    isModifying || (!hasQuery && WRITES.test(name)) ? "write" : hasQuery || READS.test(name) ? "read" : undefined;
  if (access) out.store("table", tableOf(entityOf(receiver)), access);
}

/** JPQL names entities, not tables. */
function useQuery(query: Code | undefined, out: Report): void {
  for (const [, verb = "", name = ""] of query?.template?.matchAll(
    /\b(delete\s+from|update|from|join)\s+([A-Z]\w*)\b(?!\.)/gi,
  ) ?? []) {
    const entity = out.repo.decorated("Entity").find((it) => it.name === name);
    out.store("table", tableOf(entity), /^(?:delete|update)/i.test(verb) ? "write" : "read");
  }
}

export const jpa: Framework = {
  name: "jpa",
  family: "jvm",
  shares: ["Entity"],
  library: `
${REPOSITORY}<T>
${DATA}.repository.CrudRepository ${DATA}.repository.ListCrudRepository<T> : ${REPOSITORY}<T>
  findById(): Optional<T>
  findAll findAllById saveAll(): List<T>
  save<S>(S): S
${DATA}.repository.PagingAndSortingRepository<T> : ${DATA}.repository.CrudRepository<T>
${DATA}.jpa.repository.JpaRepository<T> : ${DATA}.repository.CrudRepository<T>
  getReferenceById getById getOne saveAndFlush(): T
${DATA}.domain.Page ${DATA}.domain.Slice<T> : Iterable<T>
  getContent toList(): List<T>
javax.persistence.EntityManager jakarta.persistence.EntityManager
  find getReference<T>(Class<T>): T
  merge<T>(T): T`,
  decorators: {
    [`${JPA}.Entity`]: (entity, _, out) => out.table(tableOf(entity) ?? entity.name),
    [`${DATA}.jpa.repository.Query`]: (_, query, out) => {
      const text = query.args[0] ?? query.option("value");
      if (query.option("nativeQuery")?.text === "true") out.sql(text?.template);
      else useQuery(text, out);
    },
  },
  methodsOf: { [REPOSITORY]: useRepository },
  calls: {
    [`${JPA}.EntityManager.{persist,merge,remove}`]: ({ args }, out) =>
      out.store("table", tableOf(args[0]?.type), "write"),
    [`${JPA}.EntityManager.{find,getReference}`]: ({ result }, out) => out.store("table", tableOf(result.type), "read"),
    [`${JPA}.EntityManager.createQuery`]: ({ args }, out) => useQuery(args[0], out),
  },
};
