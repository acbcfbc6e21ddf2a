import type { Framework } from "../framework.ts";

const GETTERS = `os.{getenv,environ.get,environ.pop,environ.setdefault} Deno.env.get java.lang.System.getenv
  os.{Getenv,LookupEnv} std.env.{var,var_os} dotenv{,y}.var {,std.}getenv secure_getenv ENV.fetch
  System.Environment.GetEnvironmentVariable`;

export const environment: Framework = {
  name: "environment",
  family: "any",
  calls: { [GETTERS]: ({ args }, out) => out.env(args[0]?.text) },
  reads: { "process.env node:process.env Bun.env os.environ ENV $_ENV": (name, out) => out.env(name) },
};
