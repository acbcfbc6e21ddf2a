import { ancestorsOf, inFolder } from "../../languages/folders.ts";
import type { Call, Framework, Report, Repository } from "../framework.ts";

const CLIENT = "@prisma/client.PrismaClient";
const MODEL = "@prisma/client.Model";

function schemaFor(file: string, repo: Repository): string | undefined {
  const usual = ancestorsOf(file).flatMap((folder) => [
    inFolder(folder, "prisma/schema.prisma"),
    inFolder(folder, "schema.prisma"),
  ]);
  return usual.find((path) => repo.has(path)) ?? repo.named("schema.prisma")[0];
}

/** Each model's table, by the model's name in lower case. */
function tablesOf(schema: string): Map<string, string> {
  const models = schema
    .split(/^(?=model\s)/m)
    .map((model) => [
      /^model\s+(\w+)/.exec(model)?.[1],
      /@@map\((?:name: *)?"([^"]+)"/.exec(model.split(/^\}/m)[0] ?? "")?.[1],
    ]);
  return new Map(models.flatMap(([name, table]) => (name ? [[name.toLowerCase(), table ?? name]] : [])));
}

const use =
  (access: "read" | "write") =>
  ({ receiver }: Call, out: Report): void => {
    const { file, repo } = out;
    const model = receiver?.holder && receiver.name;
    const schema = schemaFor(file, repo);
    const tables = schema ? repo.remember(`prisma:${schema}`, () => tablesOf(repo.text(schema) ?? "")) : undefined;
    out.store("table", model && (tables?.get(model.toLowerCase()) ?? model), access);
  };

export const prisma: Framework = {
  name: "prisma",
  family: "js",
  library: `
${CLIENT}
  @member: ${MODEL}
  $transaction((${CLIENT}) => ?)
  $extends(): this
  $connect $disconnect $on $use $queryRaw $queryRawUnsafe $executeRaw $executeRawUnsafe()
@prisma/client.Prisma.TransactionClient @prisma/client/edge.PrismaClient : ${CLIENT}
${MODEL}`,
  calls: {
    [`${MODEL}.{findMany,findFirst,findFirstOrThrow,findUnique,findUniqueOrThrow,count,aggregate,groupBy}`]:
      use("read"),
    [`${MODEL}.{create,createMany,createManyAndReturn,update,updateMany,upsert,delete,deleteMany}`]: use("write"),
  },
};
