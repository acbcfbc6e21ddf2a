// Types from their text. Declarations and docblocks spell them alike, and docblocks add generics and `Item[]`.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import { namesOf } from "./names.ts";

const TOKEN = /\[\]|\.\.\.|'[^']*'|"[^"]*"|[\p{L}\p{N}_$\\-]+|\S/gu;
/** Bounds the recursion too. */
const MOST_TOKENS = 200;
const SCALAR = /^(?:(?:[a-z]+-)*(?:int|string)|integer|float|double|bool|boolean|true|resource|scalar|numeric)$/;
const SAYS_NOTHING = /^(?:null|false|void|never|mixed|object|callable|\\?closure|[^\p{L}_\\].*)$/u;
const ARRAY = /^(?:non-empty-)?(?:array|list|iterable)$/;
const KEYED = /^\\?(?:Generator|Iterator|IteratorAggregate|Traversable|ArrayIterator|ArrayObject|ArrayAccess)$/;

class TypeReader {
  private readonly tokens: string[];

  constructor(
    text: string,
    private readonly out: Lowering,
    private readonly isComment: boolean,
  ) {
    this.tokens = (text.match(TOKEN) ?? []).slice(0, MOST_TOKENS);
  }

  union(): Ref {
    const options = [this.postfixed()];
    while (this.take("|") || this.take("&")) options.push(this.postfixed());
    return this.out.either(options);
  }

  private postfixed(): Ref {
    this.take("?");
    let type = this.single();
    while (this.take("[]")) type &&= this.out.libraryType("list", type);
    return type;
  }

  private single(): Ref {
    const { out } = this;
    if (this.take("(")) return out.either(this.until(")", () => this.union()));
    const name = this.tokens.shift() ?? "";
    if (this.take("{")) return this.shape();
    if (this.take("(")) {
      const parameters = this.until(")", () => this.union());
      return out.signature(parameters, this.take(":") ? this.postfixed() : UNKNOWN);
    }
    return this.named(name, this.take("<") ? this.until(">", () => this.union()) : []);
  }

  /** `array{id: int, owner: User}` or `array{int, User}`. */
  private shape(): Ref {
    const keys: Ref[] = [];
    const items = this.until("}", () => {
      const length = this.tokens.slice(0, 3).indexOf(":") + 1;
      const [key = String(keys.length)] = this.tokens.splice(0, length);
      keys.push(this.out.literal("string", key.replace(/["']/g, "")));
      return this.union();
    });
    return this.out.collection("array", items, keys);
  }

  private named(name: string, args: Ref[]): Ref {
    const { out } = this;
    const lower = name.toLowerCase();
    const last = args.at(-1) ?? UNKNOWN;
    if (lower === "static" || lower === "$this") return out.self;
    if (lower === "class-string") return last && out.add(["classOf", last]);
    if (SCALAR.test(lower)) return out.libraryType("scalar");
    if (SAYS_NOTHING.test(lower)) return UNKNOWN;
    if (ARRAY.test(lower)) return last && out.libraryType("list", last);
    if (this.isComment && out.scopeOf(lower) !== undefined) return out.type(out.lookup(lower));
    const target = this.isComment ? namesOf(out).documentedClass(name) : namesOf(out).class(name);
    return out.type(target, KEYED.test(name) && args.length === 1 ? [UNKNOWN, last] : args);
  }

  private until(close: string, item: () => Ref): Ref[] {
    const items: Ref[] = [];
    while (this.tokens.length && !this.take(close))
      if (!this.take(",") && !this.take("=") && !this.take("...")) items.push(item());
    return items;
  }

  private take(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() !== undefined;
  }
}

/** The type of something that may have a declared type, a documented one, or both. */
export function typeOf(declared: string | undefined, documented: string | undefined, out: Lowering): Ref {
  const fromCode = declared ? new TypeReader(declared, out, false).union() : UNKNOWN;
  const fromComment = documented ? new TypeReader(documented, out, true).union() : UNKNOWN;
  const saysMore = /<|\[\]|^(?:static|\$this)$/.test(documented ?? "");
  return out.first(saysMore ? [fromComment, fromCode] : [fromCode, fromComment]);
}
