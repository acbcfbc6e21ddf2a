// What a language supplies: an extractor for one file, and the rules that the shared linker follows.
import type { Lowering } from "./lowering.ts";
import type { Syntax } from "./syntax.ts";

/** The repository, as module resolution may see it. Every question is recorded as a dependency. */
export interface Files {
  has(path: string): boolean;
  text(path: string): string | undefined;
  providers(key: string): readonly string[];
  /** Every file with this base name. The asking file is linked again whenever a file is added or removed. */
  named(baseName: string): readonly string[];
  /** Computes an answer once, such as a parsed `go.mod`. The key must name all that `compute` depends on. */
  remember<Answer>(key: string, compute: () => Answer): Answer | undefined;
}

/** A file or folder of the repository, shared namespaces, or a library by its import path. */
export type ResolvedModule = { path: string } | { namespace: string } | { namespaces: string[] } | { library: string };

export interface LinkRules {
  /** Languages of one family share namespaces and a library. */
  family: string;
  /** What well-known library types and functions yield, in the notation of `library.ts`. */
  library: string;
  /** Prefixes of the library names that need no import. */
  prelude: string[];
  /** Which kinds of name cannot hide one another: none, types and values, or also methods. */
  spaces: "shared" | "types" | "types-and-methods";
  resolveModule?(specifier: string, from: string, files: Files): ResolvedModule | undefined;
  /** The module that a member of another stands for when that does not define it. */
  submodule?(parent: string, name: string, files: Files): string | undefined;
  /** Like `FileFacts.build`, where another file states the condition. */
  buildOf?(path: string, files: Files): string | undefined;
  /** The export that stands for the module itself when nothing is exported under that name. */
  defaultExport?: string;
  /** Functions of one name are told apart by their arguments, and do not hide inherited ones. */
  overloads?: {
    /** Library types that an argument is converted to when no overload takes it as it is. */
    conversions: Record<string, string[]>;
    /** Library types that are no objects: they are never null, and reach the root class only by conversion. */
    primitives: string[];
    /** Library types that nothing inherits from unless the library notation says so. */
    final: string[];
    /** For the library type of a literal, the interface of the other types that it can stand for. */
    literals?: Record<string, string>;
    /** `List<A>` and `List<B>` are different parameter types. */
    byTypeArguments?: boolean;
    /** So are function types with different numbers of parameters, and every lambda shows how many it has. */
    byArity?: boolean;
    /** The library type that a function without a result yields, where lambdas are told apart by having one. */
    nothing?: string;
    /** Choose by the ranks of C++'s conversions. A method then hides its inherited namesakes, and overrides only `virtual` ones. */
    ranked?: {
      /** The library types of a pointer, of what any pointer may point to, and of a condition. */
      pointer: string;
      anything: string;
      truth: string;
      promotions: Record<string, string>;
      /** The language of the family that has no overloads. */
      plainLanguage: string;
    };
  };
  /** A file sees what the files in its `includes` declare. A `static` binding in a namespace has no external linkage. */
  inclusion?: {
    isHeader(path: string): boolean;
    /** Whether `library` lists all that this library header declares. */
    isListed(header: string): boolean;
    /** Whether its name says that the file is built for Windows only. */
    isForWindows(path: string): boolean;
    /** The function that each program has one of. */
    entry: string;
  };
  /**
   * All files share the namespace `""`, and see a library's names without a qualifier. This says how near a file's
   * declaration is to another file: 0 when that cannot see it, and otherwise the higher the nearer.
   */
  reach?(
    from: { path: string; facts: { provides: string[] } },
    declaration: { path: string; isPublic: boolean },
    files: Files,
  ): number;
  /**
   * A parameter's name is the label that its argument must have, and arguments keep their order. A method is a value
   * too. An interface's extension holds defaults, which nothing overrides.
   */
  labels?: boolean;
  /** Library bases that have only the members that `library` lists. */
  listedInFull?: string[];
  /** The library class that every class inherits from. */
  rootClass?: string;
  /** Static members are reached only through the class, and the others only through an instance. */
  staticsApart?: boolean;
  /** Parameters often have no type, so what other files pass to a constructor is followed. */
  untyped?: boolean;
  /** A method called through its class takes the receiver as its first argument. */
  explicitReceiver?: boolean;
  /** Other files may add members to a type: extensions, `impl` blocks, prototypes. */
  openTypes?: boolean;
  /** The spelling under which a name is bound and a namespace shared, where case does not matter. */
  foldName?(name: string): string;
  /** Whether a class's member of this name is bound in the namespace that has the class's `part` as its name. */
  isInNamespace?(name: string): boolean;
  /** What a library yields, though its type is unknown, may be the receiver of an extension of a library type. */
  extendsLibraryValues?: boolean;
  /** A `BLOCK` argument goes to the last parameter, whatever its name. */
  trailingLambdas?: boolean;
  /** The method that stands for a property in a class that another language of the family declares. */
  getterOf?(property: string): string;
  /** The method that runs a function, as in `f.call`. */
  callMethod?: string;
  /** Types may have a `DEREF` member. */
  derefs?: boolean;
  /** Calling a class converts a value to it, and runs nothing. */
  castsByCall?: boolean;
  /**
   * A class implements every interface whose methods it has. It embeds its bases: the nearest member wins, and only
   * an interface's methods are overridden.
   * An interface's file provides `providerKey.requirement` for each method and interface that it lists.
   */
  structural?: boolean;
  /**
   * An extension with bases implements a trait. Its methods yield to the type's own, and those of a generic trait are
   * told apart by their arguments. A library trait supplies only the methods that the notation lists.
   */
  traits?: boolean;
  /** Whether calling this library name yields an instance of it. */
  constructs?(libraryName: string): boolean;
}

export interface Language {
  name: string;
  /** The grammars of `parse.ts` that it reads. */
  grammars: string[];
  rules: LinkRules;
  /** False for a file that only shares an extension with the language. */
  accepts?(path: string, text: string): boolean;
  /** Rewrites every file before it is parsed, keeping every offset. */
  prepare?(text: string): string;
  /** Rewrites what the grammar is known to stumble on, keeping every offset. Tried only after a syntax error. */
  repair?(text: string): string;
  extract(root: Syntax, out: Lowering): void;
}
