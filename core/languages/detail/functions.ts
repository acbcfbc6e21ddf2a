// The parts of a function's declaration.
import type { SgNode } from "@ast-grep/napi";
import { oneLine } from "../../support/text.ts";
import { type Found, type ParsedFile, spanOf, textOf } from "./parsed.ts";
import { child, either, field, named, path } from "./select.ts";

const BODY = field("body");
const NAME = field("name");
const PARAMETERS = path(field("parameters"), named);
/** How far before an anonymous function its variable, or the call that takes it, is looked for. */
const LOOK_BACK = 200;

export function bodyOf({ syntax }: ParsedFile, { node, kind }: Found): SgNode[] {
  return (syntax.functions[kind]?.body ?? BODY)(node);
}

/** A declaration without a body is not one. */
export function isFunction(file: ParsedFile, found: Found): boolean {
  return found.kind in file.syntax.functions && bodyOf(file, found).length > 0;
}

/** Everything before the body. */
export function headerOf(file: ParsedFile, found: Found): string {
  return file.code.slice(found.start, spanOf(bodyOf(file, found)).start || found.end);
}

/** What stands before a node on its line. */
export function leadOf({ code }: ParsedFile, { start }: Found): string {
  return oneLine(code.slice(Math.max(0, start - LOOK_BACK), start).replace(/.*\n/s, ""));
}

export function nameOf(file: ParsedFile, found: Found): string | undefined {
  const own = (file.syntax.functions[found.kind]?.name ?? NAME)(found.node).slice(0, 1);
  return textOf(file, own).split("::").at(-1) || /([\w$]+)["']? ?(?::?=|:)$/.exec(leadOf(file, found))?.[1];
}

export function depthOf(file: ParsedFile, { parent }: Found): number {
  return parent ? depthOf(file, parent) + Number(isFunction(file, parent)) : 0;
}

export function countParameters(file: ParsedFile, { node, kind }: Found): number {
  const { functions, notParameter } = file.syntax;
  const listed = (functions[kind]?.parameters ?? PARAMETERS)(node);
  return listed.filter((parameter) => !notParameter?.test(parameter.text())).length;
}

export function declaredThrows(file: ParsedFile, found: Found): string[] {
  const match = file.syntax.declaredThrows?.exec(headerOf(file, found));
  return match ? ((match[1] ?? "Error").replaceAll("::class", "").match(/[\w.:]+/g) ?? []) : [];
}

/** Whether this is a block that runs as part of the function around it. */
export function isInline(file: ParsedFile, found: Found): boolean {
  return file.syntax.functions[found.kind]?.inline?.test(leadOf(file, found)) ?? false;
}

/** Whether the body's last expression is what the function returns. */
export function endsInValue(file: ParsedFile, found: Found): boolean {
  const { value, valueless } = file.syntax.functions[found.kind] ?? {};
  if (!value || valueless?.test(headerOf(file, found))) return false;
  const body = bodyOf(file, found);
  if (value === "unbraced") return file.code[spanOf(body).start] !== "{";
  const statements = body.flatMap(either(path(child("statements"), named), named));
  return value === "last" || statements.length === 1;
}
