// PHP resolves a name from its own file alone: the namespace, the `use` lines and the class around it.
import { type Binding, type Ref, UNKNOWN } from "../facts.ts";
import { Globals } from "../globals.ts";
import { type Lowering, perFile } from "../lowering.ts";

/** Variables and properties are bound with their `$`, and only their case matters. */
export const foldName = (name: string): string => (name.startsWith("$") ? name : name.toLowerCase());

const split = (written: string): string[] => written.split("\\").filter(Boolean);

export class Names {
  readonly globals: Globals;
  /** For each class of the file, by its index, the class that it extends. */
  readonly parents = new Map<number, Ref>();
  private namespace: string[] = [];
  private readonly imports = { class: new Map<string, string[]>(), function: new Map<string, string[]>() };

  constructor(private readonly out: Lowering) {
    this.globals = new Globals(out);
  }

  get isGlobal(): boolean {
    return this.namespace.length === 0;
  }

  enterNamespace(written: string): void {
    this.namespace = split(written);
    this.imports.class.clear();
    this.imports.function.clear();
  }

  import(kind: "class" | "function", written: string, alias?: string): Ref {
    const path = split(written);
    this.imports[kind].set(foldName(alias ?? path.at(-1) ?? ""), path);
    return this.at(path);
  }

  /** Declares a class or function in the current namespace. */
  define(binding: Binding): void {
    this.globals.bind(foldName(this.namespace.join(".")), { ...binding, name: foldName(binding.name) });
  }

  class(written: string): Ref {
    return this.relativeClass(written) ?? this.at(this.pathOf(written));
  }

  /** Nothing checks a comment, so a name that the file does not import is not taken for a library's. */
  documentedClass(written: string): Ref {
    const isImported = written.startsWith("\\") || this.imports.class.has(foldName(split(written)[0] ?? ""));
    if (isImported) return this.class(written);
    return this.relativeClass(written) ?? this.out.first([this.ours(this.pathOf(written)), this.inString(written)]);
  }

  /** An unqualified function is the namespace's if it has one, and else the global one. */
  function(written: string): Ref {
    const imported = this.imports.function.get(foldName(written));
    if (imported || written.includes("\\")) return this.at(imported ?? this.pathOf(written));
    const own = this.isGlobal ? UNKNOWN : this.ours([...this.namespace, written]);
    return this.out.first([own, this.at([written])]);
  }

  /** A name in a string is always written in full. */
  inString(text: string): Ref {
    return this.ours(split(text));
  }

  private relativeClass(written: string): Ref | undefined {
    const { out } = this;
    const keyword = foldName(written);
    if (keyword === "static") return out.self && out.add(["classOf", out.self]);
    if (keyword === "self") return out.nearest("class")?.ref ?? UNKNOWN;
    return keyword === "parent" ? (this.parents.get(out.nearest("class")?.index ?? -1) ?? UNKNOWN) : undefined;
  }

  private pathOf(written: string): string[] {
    const [head = "", ...rest] = split(written);
    if (written.startsWith("\\")) return [head, ...rest];
    if (foldName(head) === "namespace") return [...this.namespace, ...rest];
    return [...(this.imports.class.get(foldName(head)) ?? [...this.namespace, head]), ...rest];
  }

  private at(path: string[]): Ref {
    return this.globals.findOrLibrary(path.slice(0, -1).join("."), path.at(-1) ?? "");
  }

  private ours(path: string[]): Ref {
    return this.globals.find(path.slice(0, -1).join("."), path.at(-1) ?? "");
  }
}

export const namesOf = perFile((out) => new Names(out));
