// The parts of a function's declaration.
import type { SgNode } from "@ast-grep/napi";
import { oneLine } from "../../support/text.ts";
import { type Found, type ParsedFile, spanOf, textOf, topLevel } from "./parsed.ts";
import { child, either, field, named, parent, path } from "./select.ts";

const BODY = field("body");
const NAME = field("name");
const PARAMETERS = path(field("parameters"), named);
const VARIABLE = either(...["name", "left", "key", "pattern", "property", "declarator"].map(field));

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

/** The header without what its brackets hold. Rust's lifetimes would pass for quotes. */
function outlineOf(file: ParsedFile, found: Found): string {
  return topLevel(headerOf(file, found).replace(/'\w+\b(?!')/g, ""));
}

/** For a block, the call that it is given to, up to the block. */
export function callOf(file: ParsedFile, { node, kind, start }: Found): string {
  const call = file.syntax.functions[kind]?.block?.call(node) ?? [node];
  return oneLine(file.code.slice(spanOf(call).start, start));
}

export function nameOf(file: ParsedFile, found: Found): string | undefined {
  const own = (file.syntax.functions[found.kind]?.name ?? NAME)(found.node).slice(0, 1);
  if (own.length > 0) return textOf(file, own).split("::").at(-1);
  const holder = parent(found.node);
  const variable = spanOf(holder).end === found.end ? holder.flatMap(VARIABLE).slice(0, 1) : [];
  return /([\w$]+)["']?$/.exec(textOf(file, variable))?.[1];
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
  const block = file.syntax.functions[found.kind]?.block;
  if (!block) return false;
  return block.inline.test(callOf(file, found)) || Boolean(block.proof?.test(file.code.slice(found.start, found.end)));
}

export function mustReturn(file: ParsedFile, found: Found): boolean {
  return file.syntax.functions[found.kind]?.mustReturn?.test(outlineOf(file, found)) ?? false;
}

/** Whether the body's last expression is what the function returns. */
export function endsInValue(file: ParsedFile, found: Found): boolean {
  const { value, valueless } = file.syntax.functions[found.kind] ?? {};
  if (!value || valueless?.test(outlineOf(file, found))) return false;
  const body = bodyOf(file, found);
  if (value === "unbraced") return file.code[spanOf(body).start] !== "{";
  const statements = body.flatMap(either(path(child("statements"), named), named));
  return value === "last" || statements.length === 1;
}
