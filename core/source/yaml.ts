// Reads the YAML that people and models edit by hand.
import { readFileSync } from "node:fs";
import { type Document, isNode, isScalar, LineCounter, parseDocument, visit, type YAMLError } from "yaml";
import { confine, isAbsent } from "../support/confine.ts";
import { describeError, errorCode, UserError } from "../support/errors.ts";
import { findSchemaFault, type Schema } from "../support/schema.ts";
import { writeInside } from "../support/write.ts";
import { decode, reencode } from "./decode.ts";
import { normalizeLineEnds } from "./lines.ts";

export interface YamlFile<T> {
  /** Checked against the schema, with its defaults. A key without a value counts as absent. */
  value: T;
  /** For rewriting: holds the comments and unknown keys. */
  document: Document;
}

/** A file that we or the user keep below `root`, or undefined when there is none. */
export function readOwnFile(root: string, path: string): string | undefined {
  const bytes = bytesOf(root, path);
  return bytes && normalizeLineEnds(decode(bytes));
}

/** Saves an edit of `readOwnFile`'s text, with the file's line ends and, if that can hold the text, its encoding. */
export async function rewriteOwnFile(root: string, path: string, text: string): Promise<void> {
  const bytes = bytesOf(root, path);
  const before = bytes && decode(bytes);
  if (before !== undefined && normalizeLineEnds(before) === text) return;
  const edited = normalizeLineEnds(text).replaceAll("\n", before?.match(/\r\n?|\n/)?.[0] ?? "\n");
  const encoded = bytes && reencode(bytes, edited);
  // A code page is only guessed, and the new text may lead the next guess astray.
  await writeInside(root, path, encoded && decode(encoded) === edited ? encoded : edited);
}

function bytesOf(root: string, path: string): Buffer | undefined {
  const file = confine(root, path);
  try {
    return readFileSync(file);
  } catch (error) {
    if (isAbsent(error)) return undefined;
    if (errorCode(error) === "EISDIR")
      throw new UserError(`${file} is a folder, where a file belongs.`, "Move it away.");
    throw error;
  }
}

export function readYaml<T>(root: string, path: string, schema: Schema): YamlFile<T> | undefined {
  const text = readOwnFile(root, path);
  return text === undefined ? undefined : parseYaml<T>(text, confine(root, path), schema);
}

export function parseYaml<T>(text: string, fileName: string, schema: Schema): YamlFile<T> {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
  const fault = (offset: number, cause: string): UserError =>
    new UserError(`${fileName}:${lineCounter.linePos(offset).line}: ${cause}`, "Correct the file and try again.");

  const [syntax] = document.errors;
  if (syntax)
    throw fault(syntax.pos[0], explainSyntax(syntax, text.split("\n")[lineCounter.linePos(syntax.pos[0]).line - 1]));
  keepLastOfRepeatedKeys(document);
  let value: unknown;
  try {
    value = withoutNulls(document.toJS() ?? {});
  } catch (error) {
    throw fault(0, `${describeError(error)}.`);
  }
  const misfit = findSchemaFault(schema, value);
  if (misfit) throw fault(offsetOf(document, misfit.path), misfit.message);
  return { value: value as T, document };
}

function explainSyntax({ code, message }: YAMLError, line = ""): string {
  if (line.startsWith("```")) return "A Markdown fence is not YAML: remove it and its closing line.";
  if (line.includes("\u00A0")) return "The line holds a no-break space, where YAML needs a plain one.";
  return code === "TAB_AS_INDENT"
    ? `${message}.`
    : `${message}. (Text that holds ": " or starts with a symbol needs quotes.)`;
}

function keepLastOfRepeatedKeys(document: Document): void {
  visit(document, {
    Map(_, map) {
      const keys = map.items.map(({ key }) => (isScalar(key) ? key.value : key));
      map.items = map.items.filter((_pair, index) => keys.lastIndexOf(keys[index]) === index);
    },
  });
}

function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((item) => item !== null).map(withoutNulls);
  if (typeof value !== "object" || value === null) return value;
  const present = Object.entries(value).filter(([, item]) => item !== null);
  return Object.fromEntries(present.map(([key, item]) => [key, withoutNulls(item)]));
}

function offsetOf(document: Document, path: string[]): number {
  const node = document.getIn(path, true);
  if (isNode(node) && node.range) return node.range[0];
  return path.length > 0 ? offsetOf(document, path.slice(0, -1)) : 0;
}
