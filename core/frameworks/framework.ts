// What a framework's module may ask of the code, and what it may report. The linker implements both.
import type { Config } from "../languages/config/model.ts";

/** An expression, followed through variables, constants and imports. */
export interface Code {
  /** Its last name as written: `user` in `prisma.user`. */
  readonly name: string | undefined;
  /** Its value, when that is one literal. */
  readonly text: string | undefined;
  /** Like `text`, with `HOLE` for each part of a built string that is unknown. */
  readonly template: string | undefined;
  /** The items of a list. Anything else is its own only item. */
  readonly items: Code[];
  /** Each value that it may have, apart: in a loop over a table, the table's rows. */
  readonly rows: Code[];
  /** The keys of an object literal or a map; the exports of the file being linked. */
  readonly keys: string[];
  /** The call that it is, as written. */
  readonly call: Call | undefined;
  /** The file, if it is a module of the repository. */
  readonly module: string | undefined;
  /** The left side of `a.b`. */
  readonly holder: Code | undefined;
  /** The repository's functions and classes that it may be. */
  readonly declarations: Declaration[];
  /** The repository's class that it is an instance of. */
  readonly type: Declaration | undefined;
  /** The calls that may have made it, if it is an instance of a class in a framework's `library`. */
  readonly origins: Call[];
  /** The function whose parameter it is. */
  readonly parameterOf: Declaration | undefined;
  /** If it is a parameter: the framework objects that callers anywhere pass to it. See `Framework.packages`. */
  readonly passed: Code[];
  /** A member of an object, class or module, or a value of a map. */
  get(name: string): Code | undefined;
  /** Whether it is one of these library names, or an instance of such a class or of a subclass. */
  is(libraryNames: string): boolean;
  /** The type arguments that it has when seen as this library class. */
  typeArguments(libraryClass: string): Code[];
}

/** A call, a construction, or a decorator, which has no arguments when it is written without them. */
export interface Call {
  /** The same for the same call, whichever file asks. */
  readonly key: string;
  readonly file: string;
  /** The callee's last name: in its library if it has one, whatever it was imported as. */
  readonly name: string;
  readonly callee: Code;
  readonly receiver: Code | undefined;
  /** The positional arguments. */
  readonly args: Code[];
  /** The names of the other arguments. */
  readonly keywords: string[];
  /** An instance of each type argument that is written. */
  readonly types: Code[];
  readonly result: Code;
  /** In the file being linked: the call that is given the lambda or block in which this one stands. */
  readonly enclosing: Call | undefined;
  /** In the file being linked: the call of a method of its result. */
  readonly next: Call | undefined;
  /** A keyword argument, or else the key of that name in an object among the arguments. */
  option(name: string): Code | undefined;
  is(libraryNames: string): boolean;
}

export interface Field {
  name: string;
  /** An instance of its declared type, or else what is assigned to it. */
  value: Code;
  decorator(libraryNames: string): Call | undefined;
}

/** A function or class of the repository. It has no line, since that may change without a new link. */
export interface Declaration {
  readonly key: string;
  readonly name: string;
  readonly file: string;
  readonly isClass: boolean;
  /** It is public, and not static. */
  readonly isPublic: boolean;
  /** Known for PHP's classes, and for others in the file being linked. */
  readonly isAbstract: boolean;
  readonly parent: Declaration | undefined;
  /** The repository's classes that it inherits from, the nearest first. */
  readonly ancestors: Declaration[];
  readonly methods: Declaration[];
  readonly constructors: Declaration[];
  readonly fields: Field[];
  /** An instance of each parameter's type. */
  readonly parameters: Code[];
  /** What it returns: in the file being linked, each `return` of a decorated function. Not for use in `remember`. */
  readonly results: Code[];
  /** An instance of the class. */
  readonly instance: Code;
  decorator(libraryNames: string): Call | undefined;
  decorators(libraryNames: string): Call[];
}

/** The rest of the repository. Each question makes the file depend on its answer. */
export interface Repository {
  has(path: string): boolean;
  text(path: string): string | undefined;
  /** Every file of this base name. It costs a new link whenever a file is added, so try `has` first. */
  named(baseName: string): readonly string[];
  /** The module that a file is, whose exports `get` reads. */
  module(path: string): Code;
  /** The classes at the top level of a file. */
  classes(path: string): Declaration[];
  /** A class or function in a namespace that files share, by its full dotted name, as this file or `from` sees it. */
  global(name: string, from?: string): Code;
  /** The files that provide a key, such as a `configKey`. */
  providers(key: string): readonly string[];
  config(path: string): Config | undefined;
  /** The file that an import of this specifier would mean in the file `from`. */
  resolve(specifier: string, from: string): string | undefined;
  /** The calls, in any file, of a name in `Framework.shares`. They are found by name, so ask each what it `is`. */
  calls(name: string): Call[];
  /** The declarations, in any file, with a decorator of a name in `Framework.shares`. */
  decorated(name: string): Declaration[];
  /** Computes an answer once. The key must name all that `compute` depends on. Undefined within its own computation. */
  remember<Answer>(key: string, compute: () => Answer): Answer | undefined;
}

/** A file, parsed or not, or the node in it whose id ends in `#member`. */
export interface Started {
  file: string;
  member?: string;
}

/** What runs. A lambda becomes a node of its own, with the calls in it. */
export type Handler = Code | Declaration | Started | undefined;

/** Adds to the graph, at the line and from the node that the hook was called for. */
export interface Report {
  readonly file: string;
  readonly repo: Repository;
  /** The function or class that the hook was called in. */
  readonly owner: Declaration | undefined;
  /** The method is in capitals, or `ANY`. */
  route(method: string, path: string, handlers: Handler[]): void;
  entry(kind: "command" | "subscription" | "job", name: string, handlers: Handler[]): void;
  store(kind: "table" | "queue", name: string | undefined, access: "read" | "write"): void;
  /** The table is defined here. */
  table(name: string): void;
  /** Reads and writes the tables of a statement. */
  sql(statement: string | undefined): void;
  shows(template: string | undefined): void;
  env(name: string | undefined): void;
  http(url: string | undefined): void;
  dispatch(target: Handler, how: string): void;
  /** The same report, at another declaration of this file. */
  at(declaration: Declaration): Report;
  /** The same report, at another line of this file. */
  onLine(line: number): Report;
  /** The same report, with edges that leave a declaration of any file. */
  from(declaration: Declaration): Report;
}

/**
 * Hooks are keyed by library names as `external` nodes spell them, separated by spaces. `a.{b,c}` is both, and `a.*`
 * any member. A hook runs only where the linker has proven such a name.
 */
export interface Framework {
  /** The `how` of its edges. */
  name: string;
  /** A `LinkRules.family`; `any`; or `config` for none. */
  family: string;
  /**
   * What its functions return and pass to callbacks, in the notation of `languages/library.ts`, with full names.
   * `name.@call` is a module that is called itself. Instances of its classes know their `origins`.
   */
  library?: string;
  /** The last names of calls and decorators that other files must see, such as the one that mounts a router. */
  shares?: string[];
  /** The last names of classes whose instances keep their `origins` through a function that declares them as its result. */
  returned?: string[];
  /** Import specifiers whose objects are followed into the parameters that they are passed to, in any file. */
  packages?: string[];
  /** The last names of calls and classes whose objects are followed likewise, also into an extension's receiver. */
  extended?: string[];
  calls?: Record<string, (call: Call, out: Report) => void>;
  /** Any method called on a subclass of a library class, or on an instance of one. */
  methodsOf?: Record<string, (call: Call, out: Report) => void>;
  /** A member or key read from a library object, such as `process.env`. */
  reads?: Record<string, (name: string, out: Report) => void>;
  decorators?: Record<string, (declaration: Declaration, decorator: Call, out: Report) => void>;
  /** A call that is a parameter's default, or stands in its annotation or in the alias that this names. */
  marks?: Record<string, (mark: Call, parameter: Code, out: Report) => void>;
  /** A map of maps that is assigned to a name. The keys here are such names as written, so the hook must prove the rest. */
  settings?: Record<string, (value: Code, out: Report) => void>;
  subclasses?: Record<string, (declaration: Declaration, out: Report) => void>;
  /** A library object that stands for another: a function's result, an instance of a library class, or something unknown. */
  proxies?: Record<string, (repo: Repository) => Declaration | string | undefined>;
  /** Runs for every file of the family, so it must look at the path before anything else. */
  file?(out: Report): void;
  /** Runs for each file that starts or wires code, whatever its family. */
  config?(config: Config, out: Report): void;
  /** The library class that the framework passes for a function's parameter, where that has no type. */
  parameter?(declaration: Declaration, position: number, repo: Repository): string | undefined;
}

export { HOLE } from "../languages/facts.ts";
