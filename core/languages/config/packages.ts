// The commands that a package's manifest declares.
import { readJson, select, textAt } from "../manifests/data.ts";
import { entriesDeclaredIn } from "../manifests/read.ts";
import type { Config } from "./model.ts";

export function readCommands(text: string, path: string): Config {
  return { commands: entriesDeclaredIn(path, text).filter(({ kind }) => kind === "command") };
}

export function readPackageJson(text: string, path: string): Config {
  const data = readJson(text);
  const scripts = select(data, "scripts/*").map(({ key, text = "", line }) => ({ name: key, text, line }));
  return { ...readCommands(text, path), npm: { main: textAt(data, "main"), scripts } };
}
