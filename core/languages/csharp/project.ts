// The namespaces that a project's build opens in all of its files.
import { posix } from "node:path";
import { folderOf, inFolder } from "../folders.ts";
import type { Files, ResolvedModule } from "../language.ts";

/** The one module that a C# file asks for. */
export const PROJECT_USINGS = "@project";

/** Those of the .NET and web SDKs. Code that compiles without them means the same with them, as they come last. */
const IMPLICIT = `System System.Collections.Generic System.IO System.Linq System.Net.Http System.Threading
  System.Threading.Tasks Microsoft.AspNetCore.Builder Microsoft.AspNetCore.Hosting Microsoft.AspNetCore.Http
  Microsoft.AspNetCore.Routing Microsoft.Extensions.Configuration Microsoft.Extensions.DependencyInjection
  Microsoft.Extensions.Hosting Microsoft.Extensions.Logging`.split(/\s+/);

const USING_ITEM = /<Using\s+Include="([\w.]+)"(?![^>]*\bAlias=)/g;

/** Files cannot be listed by extension, so a project file is found only when it is named after its folder. */
function usingItems(folder: string, files: Files): string[] {
  const find = (): string[] => {
    const paths = [`${posix.basename(folder)}.csproj`, "Directory.Build.props"].map((name) => inFolder(folder, name));
    const xml = paths.map((path) => (files.has(path) && files.text(path)) || "").join("");
    const own = [...xml.replace(/<!--[\s\S]*?-->/g, "").matchAll(USING_ITEM)].map(([, name = ""]) => name);
    return folder === "" ? own : [...own, ...usingItems(folderOf(folder), files)];
  };
  return files.remember(`usings ${folder}`, find) ?? [];
}

export function resolveUsings(_specifier: string, from: string, files: Files): ResolvedModule {
  return { namespaces: [...new Set([...usingItems(folderOf(from), files), ...IMPLICIT])] };
}
