// Which tables SQL reads and writes. It follows the keywords that introduce a table, so it needs no dialect's grammar.
import { isStatement } from "./prose.ts";
import { CLAUSES, RESERVED, type Token, tokenize, wordSet } from "./tokens.ts";

export interface TableUse {
  /** In lower case, without schema or quotes. */
  name: string;
  /** `create` is the definition of a table or view. Any other change of its shape is a `write`. */
  access: "read" | "write" | "create";
  /** Where the name stands in the text. */
  offset: number;
}

/** What is going on between one pair of brackets. */
interface Level {
  /** False in `EXTRACT(YEAR FROM day)`. */
  isQuery?: boolean;
  /** Set while a comma introduces another table. */
  list?: TableUse["access"];
  /** The common table expression whose body this is. */
  defines?: string;
}

const DUMMIES = wordSet("dual sysdummy1 sysdummyu sysdummye sysdummya");
const MODIFIERS = wordSet(`only if not exists ignore low_priority high_priority delayed quick or replace rollback abort
  fail into overwrite table lateral`);
/** After these, UPDATE, DELETE and INSERT name an event, a privilege or a lock. */
const BEFORE_NO_STATEMENT = wordSet("for on key do before after of or grant revoke ,");

/** The tables of every statement in `sql`, in the order of the text. None when the text is not SQL. */
export function tablesIn(sql: string): TableUse[] {
  if (!/\b(from|into|update|insert|delete|merge|table|view|index|truncate|copy)\b/i.test(sql)) return [];
  const statements: Token[][] = [[]];
  for (const token of tokenize(sql)) {
    if (token.key === ";" || token.text === "GO") statements.push([]);
    else statements.at(-1)?.push(token);
  }
  // In a script, the statements that we know vouch for the procedural ones between them.
  return statements.some(isStatement) ? statements.flatMap((tokens) => new StatementReader(tokens).read()) : [];
}

class StatementReader {
  private readonly uses: TableUse[] = [];
  private readonly aliases = new Map<string, TableUse>();
  private readonly expressions = new Set<string>();
  private readonly outer: Level[] = [];
  private level: Level = {};
  private at = 0;

  constructor(private readonly tokens: Token[]) {}

  read(): TableUse[] {
    if (/^(grant|revoke|comment)$/.test(this.key())) return [];
    while (this.at < this.tokens.length) this.step(this.key(-1), this.tokens[this.at++]?.key ?? "");
    // In `UPDATE u SET … FROM users u`, what is written is named by its alias.
    return this.uses.filter((use) => {
      const meant = use.access === "write" ? this.aliases.get(use.name) : undefined;
      if (!meant || meant.name === use.name) return true;
      meant.access = "write";
      return false;
    });
  }

  private key(ahead = 0): string {
    return this.tokens[this.at + ahead]?.key ?? "";
  }

  private step(before: string, key: string): void {
    const { level } = this;
    if (CLAUSES.has(key) && !(key === "with" && this.key() === "(")) level.list = undefined;
    if (key === "(")
      this.open({ defines: before === "as" || before === "materialized" ? this.nameBefore() : undefined });
    else if (key === ")" || key === "union") this.endExpression(key);
    else if (key === "," && level.list) this.table(level.list);
    else if (key === "select") level.isQuery = true;
    else if (key === "from" && level.isQuery && before !== "distinct") this.list("read");
    else if (key === "join" || key === "straight_join") this.table("read");
    else if (key === "using" && level.isQuery && this.key() !== "(") this.list("read");
    else if (key === "copy" && this.at === 1) this.table(this.tokens.some((it) => it.key === "to") ? "read" : "write");
    else if (/^(create|alter|drop|truncate)$/.test(key)) this.definition(key);
    else if (!BEFORE_NO_STATEMENT.has(before)) this.change(key);
  }

  private open(level: Level): void {
    this.outer.push(this.level);
    this.level = level;
  }

  /** An expression's name means the expression after its body, and in the recursive half of it. */
  private endExpression(key: string): void {
    if (this.level.defines) this.expressions.add(this.level.defines);
    if (key === ")") this.level = this.outer.pop() ?? {};
  }

  /** The `name` of `WITH name (columns) AS (`, seen from the last bracket. */
  private nameBefore(): string | undefined {
    let back = -2;
    while (/^(as|not|materialized)$/.test(this.key(back))) back--;
    if (this.key(back) === ")") {
      do back--;
      while (this.at + back > 0 && !/^[()]$/.test(this.key(back)));
      back--;
    }
    return /^(with|recursive|,)$/.test(this.key(back - 1))
      ? this.tokens[this.at + back]?.text.toLowerCase()
      : undefined;
  }

  private change(verb: string): void {
    if (!/^(insert|replace|upsert|merge|update|delete)$/.test(verb) || this.key() === "(") return;
    if (verb === "replace" && this.key() !== "into") return;
    this.level.isQuery = true;
    if (this.key() === "top" && this.key(1) === "(") this.at += 4;
    if (verb === "delete" && this.key() === "from") this.at++;
    if (verb === "insert" && this.key() === "all") this.insertAll();
    else this.table("write");
    if (verb === "update") this.level.list = "read";
    if (verb === "delete") this.level.list = "write";
  }

  private insertAll(): void {
    while (this.at < this.tokens.length && this.key() !== "select") {
      if (this.key() === "into") this.table("write");
      else this.at++;
    }
  }

  private definition(verb: string): void {
    const words = this.tokens.slice(this.at, this.at + 6).map(({ key }) => key);
    const position = words.findIndex((word) => /^(table|view|index|trigger|column|constraint|\()$/.test(word));
    const object = words[position];
    if (verb === "truncate") {
      if (this.key() !== "(") this.list("write");
    } else if (object === "table" || object === "view") {
      this.at += position + 1;
      if (verb === "drop") this.list("write");
      else this.table(verb === "create" ? "create" : "write");
    } else if (verb === "create" && (object === "index" || object === "trigger")) {
      while (this.at < this.tokens.length && this.key(-1) !== "on") this.at++;
      this.table("write");
    }
  }

  private list(access: TableUse["access"]): void {
    this.level.list = access;
    this.table(access);
  }

  private table(access: TableUse["access"]): void {
    while (MODIFIERS.has(this.key())) this.at++;
    for (; access === "read" && this.key() === "("; this.at++) this.open({ list: access });
    const start = this.at;
    const token = this.qualifiedName();
    const isFunction = access === "read" && this.key() === "(" && this.key(1) !== "nolock";
    if (!token || token.kind === "hole" || isFunction) return;
    const use = { name: token.text.toLowerCase(), access, offset: token.offset };
    if (DUMMIES.has(use.name) || (this.at === start + 1 && this.expressions.has(use.name))) return;
    this.uses.push(use);
    const alias = this.tokens[this.at + Number(this.key() === "as")];
    if (alias && isName(alias)) this.aliases.set(alias.text.toLowerCase(), use);
  }

  /** The last part of `catalog.schema.name`. */
  private qualifiedName(): Token | undefined {
    let token = this.tokens[this.at];
    if (!token || !isName(token)) return undefined;
    for (this.at++; this.key() === "."; this.at++) {
      while (this.key() === ".") this.at++;
      token = this.tokens[this.at];
    }
    return token && token.kind !== "sign" && token.kind !== "string" && token.text ? token : undefined;
  }
}

function isName({ kind, key }: Token): boolean {
  return kind === "word" ? !RESERVED.has(key) && !/^\d+$/.test(key) : kind === "name" || kind === "hole";
}
