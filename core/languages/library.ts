// Turns a language's notes on its standard library into facts, so that the linker treats them like any other file.
//
//   java.util.List<E> : Collection<E>      a class and its bases; any line may use its last name, if unique
//     get remove(): E                      methods that share a signature; `()` takes any arguments
//     map<U>((E) => U): List<U>            type parameters, and a function as a parameter; `key: K` names one
//     length: int                          a field; `@each`, `@index`, `@await` and `@call` say how it is used
//     let<T, R>(^T, (T) => R): R           `^` marks a receiver: an extension, or a function type that has one
//   java.lang.Math java.lang.Runtime       classes known by name only
//   max min<T>(Iterable<T>): T             functions
//
// Types may also be `A | B`, `[A, B]` (an instance of the class named `tuple`), `this`, `typeof A` for the class
// itself, and `?` for unknown.
// A parameter `*T` takes any number of arguments.
import { FactsBuilder } from "./builder.ts";
import { type Definition, extensionName, type FileFacts, type Parameter, type Ref, UNKNOWN } from "./facts.ts";

const TOKEN = /=>|[\w@$.:/`-]*[\w$][?!]?|\S/g;
const isName = (token: string): boolean => /^[\w@$]/.test(token);

interface Owner {
  index: number;
  members: number;
  scope: number;
}

class LibraryReader extends FactsBuilder {
  /** A framework's classes go by their full names alone, so that they hide none of the language's. */
  isFramework = false;
  private tokens: string[] = [];
  private readonly shortNames = this.newScope(0);
  /** The classes that the last unindented line declared. */
  private classes: Owner[] = [];
  private owner: Owner | undefined;

  readLine(line: string): void {
    const tokens = line.match(TOKEN) ?? [];
    const end = tokens.findIndex((token) => !isName(token));
    const names = tokens.splice(0, end < 0 ? tokens.length : end);
    const isMember = line.startsWith(" ");
    if (!isMember) this.classes = [];
    for (const owner of isMember ? this.classes : [undefined]) {
      this.owner = owner;
      for (const name of names) this.entry(name, [...tokens], owner);
    }
  }

  private entry(name: string, tokens: string[], owner: Owner | undefined): void {
    this.tokens = tokens;
    this.scope = this.newScope(owner?.scope ?? this.shortNames);
    const typeParameters = this.list("<", ">", () => this.typeParameter());
    if (this.tokens[0] === "(") {
      const value = this.function(name, typeParameters, owner?.index);
      const isExtension = this.definitionAt(value)?.parameters?.[0]?.isReceiver;
      if (isExtension)
        this.bind(0, { name: extensionName(name.slice(name.lastIndexOf(".") + 1)), role: "function", value });
      else this.bind(owner?.members ?? 0, { name, role: "function", value });
    } else if (owner) this.bind(owner.members, { name, type: this.take(":") ? this.union() : UNKNOWN });
    else this.class(name, typeParameters);
  }

  private class(name: string, typeParameters: Ref[]): void {
    const bases: Ref[] = [];
    while (this.take(":") || this.take(",")) bases.push(this.union());
    const members = this.newScope();
    const index = this.define({
      kind: "class",
      name,
      typeParameters,
      bases,
      members,
      ...(this.isFramework && { isTracked: true }),
    });
    const value = this.add(["definition", index]);
    this.bind(0, { name, role: "class", value });
    if (!this.isFramework)
      this.bind(this.shortNames, { name: name.slice(name.lastIndexOf(".") + 1), role: "class", value });
    this.classes.push({ index, members, scope: this.scope });
  }

  private function(name: string, typeParameters: Ref[], parent: number | undefined): Ref {
    const parameters = this.list("(", ")", () => this.parameter());
    const returns = this.take(":") ? this.union() : UNKNOWN;
    const kind = parent === undefined ? "function" : "method";
    const index = this.define({ kind, name, parent, typeParameters, parameters, returns });
    return this.add(["definition", index]);
  }

  private parameter(): Parameter {
    const name = this.tokens[1] === ":" ? (this.tokens.splice(0, 2)[0] ?? "") : "";
    return {
      name,
      ...(this.take("^") && { isReceiver: true }),
      ...(this.take("*") && { rest: true }),
      type: this.union(),
      optional: true,
    };
  }

  private define(definition: Omit<Definition, "line" | "endLine">): number {
    return this.facts.definitions.push({ ...definition, line: 0, endLine: 0 }) - 1;
  }

  private typeParameter(): Ref {
    const value = this.fresh(["typeParameter", UNKNOWN]);
    this.bind(this.scope, { name: this.next(), role: "type", value });
    return value;
  }

  private union(): Ref {
    const options = [this.single()];
    while (this.take("|")) options.push(this.single());
    return this.either(options);
  }

  private single(): Ref {
    if (this.tokens[0] === "(") {
      const hasReceiver = this.tokens[1] === "^" && this.tokens.splice(1, 1).length > 0;
      const parameters = this.list("(", ")", () => this.union());
      const receiver = hasReceiver ? parameters.shift() : undefined;
      return this.signature(parameters, this.take("=>") ? this.union() : UNKNOWN, receiver);
    }
    if (this.tokens[0] === "[")
      return this.collection(
        "tuple",
        this.list("[", "]", () => this.union()),
      );
    if (this.take("?")) return UNKNOWN;
    if (this.take("typeof")) return this.add(["classOf", this.single()]);
    if (this.take("this")) return this.add(["self", this.owner?.index ?? -1]);
    const target = this.lookup(this.next());
    return this.type(
      target,
      this.list("<", ">", () => this.union()),
    );
  }

  private list<Item>(open: string, close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    if (!this.take(open)) return items;
    while (!this.take(close)) if (!this.take(",")) items.push(item());
    return items;
  }

  private take(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() !== undefined;
  }

  private next(): string {
    const token = this.tokens.shift();
    if (token === undefined) throw new Error("A line of the library notation ends too early.");
    return token;
  }
}

export function libraryFacts(family: string, notation: string, frameworks: string): FileFacts {
  const reader = new LibraryReader(family, family);
  for (const line of notation.split("\n")) reader.readLine(line);
  reader.isFramework = true;
  for (const line of frameworks.split("\n")) reader.readLine(line);
  return reader.facts;
}
