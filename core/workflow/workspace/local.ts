// State that belongs to this machine and never to git: read ledgers, second opinions, earlier versions of reports.
import { readOwnFile } from "../../source/yaml.ts";
import { findSchemaFault, type Schema } from "../../support/schema.ts";
import { writeInside } from "../../support/write.ts";

const LOCAL_FOLDER = "workflow/.local";

export async function writeLocal(root: string, name: string, content: string): Promise<string> {
  // The folder ignores itself, so it stays out of git in workspaces that other tools made.
  const ignoreFile = `${LOCAL_FOLDER}/.gitignore`;
  if (readOwnFile(root, ignoreFile) === undefined) await writeInside(root, ignoreFile, "*\n");
  return writeInside(root, `${LOCAL_FOLDER}/${name}`, content);
}

/** Undefined when the JSON file is absent or damaged: nothing here is worth stopping for. */
export function readLocal<T>(root: string, name: string, schema: Schema): T | undefined {
  try {
    const value = JSON.parse(readOwnFile(root, `${LOCAL_FOLDER}/${name}`) ?? "");
    return findSchemaFault(schema, value) ? undefined : value;
  } catch {
    return undefined;
  }
}
