// Entity Framework Core and 6: the tables behind a context's sets, and what reads and writes them.

import { pluralOf } from "../../support/inflect.ts";
import type { Call, Code, Declaration, Framework, Report, Repository } from "../framework.ts";

const CORE = "Microsoft.EntityFrameworkCore";
const SIX = "System.Data.Entity";
const SETS = [`${CORE}.DbSet`, `${SIX}.DbSet`, `${SIX}.IDbSet`];
const BUILDERS = [`${CORE}.Metadata.Builders.EntityTypeBuilder`, `${SIX}.ModelConfiguration.EntityTypeConfiguration`];
const PROPERTY = `${CORE}.Metadata.Builders.PropertyBuilder`;
const QUERIES = `${CORE}.EntityFrameworkQueryableExtensions`;
const CONTEXTS = `{${CORE},${SIX}}.DbContext`;
const REGISTRATIONS = ["AddDbContext", "AddDbContextPool", "AddDbContextFactory"];
const WRITES = /^(?:Add|Update|Remove|Execute(?:Delete|Update))/;

const entityIn = (code: Code | undefined, holders: string[]): Declaration | undefined =>
  holders.flatMap((holder) => code?.typeArguments(holder)[0]?.type ?? [])[0];

const setsOf = (context: Declaration | undefined): { name: string; entity: Declaration | undefined }[] =>
  (context ? [context, ...context.ancestors] : [])
    .flatMap(({ fields }) => fields)
    .map(({ name, value }) => ({ name, entity: entityIn(value, SETS) }));

/** The names that `ToTable` gives, by entity. */
function configuredTables(repo: Repository): Map<string | undefined, string | undefined> | undefined {
  const nameOf = (call: Call): string | undefined => (call.args[0] ?? call.option("name"))?.text;
  const read = (call: Call) => [entityIn(call.receiver, BUILDERS)?.key, nameOf(call)] as const;
  return repo.remember(
    "entity tables",
    () =>
      new Map(
        repo
          .calls("ToTable")
          .map(read)
          .filter(([, name]) => name),
      ),
  );
}

/** Core names a table after its set, and version 6 after its class in the plural. */
function tableOf(entity: Declaration | undefined, context: Code | undefined, repo: Repository): string | undefined {
  if (!entity) return undefined;
  const line = [entity, ...entity.ancestors];
  const attributed = (it: Declaration): string | undefined =>
    it.decorator("System.ComponentModel.DataAnnotations.Schema.TableAttribute")?.args[0]?.text;
  const stated = line.map((it) => configuredTables(repo)?.get(it.key) ?? attributed(it)).find(Boolean);
  if (stated || context?.is(`${SIX}.DbContext`)) return stated ?? pluralOf(entity.name);
  const contexts = context?.type ? [context] : REGISTRATIONS.flatMap((it) => repo.calls(it)).flatMap((it) => it.types);
  const sets = contexts.flatMap(({ type }) => setsOf(type));
  // A subclass shares the table of the highest base that has a set.
  const named = line.map(({ key }) => sets.find((set) => set.entity?.key === key)?.name);
  return named.findLast(Boolean) ?? entity.name;
}

function useSet(set: Code | undefined, method: string, out: Report): void {
  const holder = set?.holder ?? set?.call?.receiver;
  const context = holder?.is(CONTEXTS) ? holder : undefined;
  out.store("table", tableOf(entityIn(set, SETS), context, out.repo), WRITES.test(method) ? "write" : "read");
}

/** `db.Orders.Where(…).ExecuteDelete()` writes the set that the query starts from. */
function writeQuery({ receiver, name }: Call, out: Report): void {
  let source = receiver;
  while (source?.call?.receiver && !entityIn(source, SETS)) source = source.call.receiver;
  if (source !== receiver) useSet(source, name, out);
}

function useContext({ name, receiver, args: [value], types }: Call, out: Report): void {
  const entity = types[0]?.type ?? value?.type ?? entityIn(value, ["System.Collections.Generic.IEnumerable"]);
  out.store("table", tableOf(entity, receiver, out.repo), WRITES.test(name) ? "write" : "read");
}

function defineTables(context: Declaration, out: Report): void {
  for (const { entity } of setsOf(context)) {
    const table = tableOf(entity, context.instance, out.repo);
    if (table) out.table(table);
  }
}

export const entityFramework: Framework = {
  name: "entity-framework",
  family: "dotnet",
  shares: ["ToTable", ...REGISTRATIONS],
  library: `
${[CORE, SIX]
  .map(
    (it) => `${it}.DbContext : IDisposable
  Set<T>(): ${it}.DbSet<T>
  Add AddAsync AddRange AddRangeAsync Update UpdateRange Remove RemoveRange SaveChanges SaveChangesAsync()
  Find<T>(): T
  FindAsync<T>(): Task<T>`,
  )
  .join("\n")}
Microsoft.AspNetCore.Identity.EntityFrameworkCore.IdentityDbContext : ${CORE}.DbContext
${SETS.join(" ")}<T> : IQueryable<T>
  Find(): T
  FindAsync(): Task<T>
  FromSql FromSqlRaw FromSqlInterpolated(): IQueryable<T>
${QUERIES}
  Include AsNoTracking AsTracking AsSplitQuery IgnoreQueryFilters TagWith<T>(^IQueryable<T>, (T) => ?): IQueryable<T>
  ThenInclude<T>(^IQueryable<T>, ?): IQueryable<T>
  FirstAsync FirstOrDefaultAsync SingleAsync SingleOrDefaultAsync LastOrDefaultAsync<T>(^IQueryable<T>, (T) => ?, ?): Task<T>
  AnyAsync AllAsync CountAsync LongCountAsync SumAsync MinAsync MaxAsync<T>(^IQueryable<T>, (T) => ?, ?): Task
  ToListAsync ToArrayAsync<T>(^IQueryable<T>, ?): Task<List<T>>
  ExecuteDelete ExecuteDeleteAsync ExecuteUpdate ExecuteUpdateAsync(^IQueryable, ?, ?)
${CORE}.ModelBuilder ${SIX}.DbModelBuilder
  Entity<T>((${BUILDERS[0]}<T>) => ?): ${BUILDERS[0]}<T>
  Entity(String, (${BUILDERS[0]}) => ?): ${BUILDERS[0]}
${BUILDERS.join(" ")}<T>
  ToTable(): this
  Property((T) => ?): ${PROPERTY}
${PROPERTY}
  IsRequired HasMaxLength HasColumnType HasColumnName HasDefaultValue HasConversion ValueGeneratedOnAdd(): this
${CORE}.Migrations.MigrationBuilder`,
  subclasses: { [CONTEXTS]: defineTables },
  methodsOf: {
    [SETS.join(" ")]: ({ receiver, name }, out) => name !== "Attach" && useSet(receiver, name, out),
  },
  calls: {
    [`${CONTEXTS}.{Add,AddRange,Find}{,Async} ${CONTEXTS}.{Update,Remove}{,Range}`]: useContext,
    [`${QUERIES}.Execute{Delete,Update}{,Async}`]: writeQuery,
    [`${CORE}.Migrations.MigrationBuilder.CreateTable`]: (call, out) => {
      const name = (call.args[0] ?? call.option("name"))?.text;
      if (name) out.table(name);
    },
  },
};
