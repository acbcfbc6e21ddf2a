import { isProgrammingLanguage } from "../../source/file-types.ts";
import { describeError } from "../../support/errors.ts";
import type { FileFacts } from "../facts.ts";
import { formatOf } from "./formats.ts";
import { findMains } from "./mains.ts";
import { type Config, keysOf } from "./model.ts";

/** Adds what the file says about how code is run. A manifest may be code too, as `setup.py` is. */
export async function addConfig(facts: FileFacts, path: string, text: string): Promise<FileFacts> {
  const read = await formatOf(path, text)?.load();
  const isCode = facts.scopes.length > 0;
  const mains = isCode ? findMains(path, text, facts.definitions) : [];
  if (!read && mains.length === 0) return facts;
  const config: Config = mains.length > 0 ? { mains } : {};
  if (!isCode && isProgrammingLanguage(facts.language))
    facts.partial = `no parser for ${facts.language}: only its commands are read`;
  try {
    Object.assign(config, read?.(text, path));
  } catch (error) {
    facts.partial ??= `malformed: ${describeError(error).split("\n")[0]}`;
  }
  facts.config = config;
  facts.provides.push(...keysOf(config));
  return facts;
}
