// Types that JavaScript states in JSDoc comments.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { PRIMITIVES } from "./library.ts";

const TOKEN = /import\(["'][^"']*["']\)[\w$.]*|[\w$]+(?:\.[\w$]+)*|\[\]|[^\s?!=.]/g;
/** Types with braces, parentheses or `typeof` are left unknown. */
const TYPE = /\{((?:[\w$\s.,|<>[\]?!=]|(?<=import)\(["'][^"']*["']\)){1,200})\}/.source;
const LONGEST_COMMENT = 4000;
const LONGEST_HEAD = 200;

class TypeReader {
  private readonly tokens: string[];

  constructor(
    text: string,
    private readonly out: Lowering,
  ) {
    this.tokens = (text.match(TOKEN) ?? []).reverse();
  }

  union(): Ref {
    const options = [this.single()];
    while (this.take("|")) options.push(this.single());
    return this.out.either(options);
  }

  private single(): Ref {
    const name = this.tokens.pop() ?? "";
    const args: Ref[] = [];
    if (this.take("<"))
      do args.push(this.union());
      while (this.take(","));
    if (args.length) this.take(">");
    let type = this.named(name, args);
    while (this.take("[]")) type = this.out.libraryType("Array", type);
    return type;
  }

  /** A class that came from `require` is a variable, so a name is tried as a type and then as a value. */
  private named(name: string, args: Ref[]): Ref {
    const { out } = this;
    const primitive = PRIMITIVES.get(name);
    if (primitive) return out.libraryType(primitive);
    if (!/^import\(|(?:^|\.)[A-Z]/.test(name) || name === "Function") return UNKNOWN;
    if (name === "Object") return args.length ? out.libraryType("Record", ...args) : UNKNOWN;
    const [, specifier, path = name] = /^import\(.(.*).\)\.?(.*)/.exec(name) ?? [];
    const names = path.split(".").filter(Boolean);
    const target = out.members(
      specifier === undefined ? out.lookup(names.shift() ?? "") : out.add(["module", specifier]),
      names,
    );
    return out.first([out.type(target, args), out.instance(target, args)]);
  }

  private take(token: string): boolean {
    return this.tokens.at(-1) === token && this.tokens.pop() !== undefined;
  }
}

const readType = (text: string | undefined, out: Lowering): Ref => (text ? new TypeReader(text, out).union() : UNKNOWN);

/** The comment that ends just above the line where `node` starts, or earlier on it. */
export function docOf(node: Syntax, out: Lowering): string {
  if (out.facts.language !== "javascript") return "";
  const { text } = node.source;
  const from = Math.max(0, node.start - LONGEST_HEAD);
  const end = text.slice(from, node.start).search(/\*\/\s*[\w$ .:=#*]*$/);
  if (end < 0) return "";
  const before = text.slice(Math.max(0, from + end - LONGEST_COMMENT), from + end);
  const comment = before.slice(Math.max(0, before.lastIndexOf("/*")));
  return comment.startsWith("/**") ? comment : "";
}

const PARAMETER = new RegExp(`@(?:param|arg|argument)\\s+${TYPE}\\s+\\[?([\\w$]+)(?![\\w$.])`, "g");
const TAGS = { returns: new RegExp(`@returns?\\s+${TYPE}`), type: new RegExp(`@type\\s+${TYPE}`) };

export function documentedParameter(doc: string, name: string, out: Lowering): Ref {
  return doc ? readType([...doc.matchAll(PARAMETER)].find((match) => match[2] === name)?.[1], out) : UNKNOWN;
}

export function documentedType(doc: string, tag: keyof typeof TAGS, out: Lowering): Ref {
  return readType(TAGS[tag].exec(doc)?.[1], out);
}

const TYPEDEF = new RegExp(`@typedef\\s+${TYPE}\\s+([\\w$]+)`, "g");
const IMPORT = /@import\s+\{([^}]{1,500})\}\s+from\s+["']([^"'\n]+)/g;

/** Binds the type names that `@typedef` and `@import` introduce. */
export function declareDocumentedTypes(root: Syntax, out: Lowering): void {
  const declare = (name: string, type: string | undefined): void => {
    const { definition, ref } = out.define("alias", root, { name });
    definition.returns = readType(type, out);
    out.bind(0, { name, role: "type", value: ref });
  };
  if (out.facts.language !== "javascript") return;
  for (const [, type, name = ""] of root.source.text.matchAll(TYPEDEF)) declare(name, type);
  for (const [, names = "", specifier] of root.source.text.matchAll(IMPORT))
    for (const [, name = "", alias] of names.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g))
      declare(alias ?? name, `import("${specifier}").${name}`);
}
