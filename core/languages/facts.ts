// What one file says, in a form that every language shares. Plain JSON.
import type { Config } from "./config/model.ts";
import type { Member } from "./mainframe/member.ts";

/** An index into `FileFacts.expressions`. */
export type Ref = number;

export const UNKNOWN: Ref = 0;

/** The library type of a null literal, where overloads need to see one. It has no members. */
export const NULL_TYPE = "null";

/** Members that stand for a use of the value itself. An extractor binds `__call__` or `operator[]` under these too. */
export const CALL = "@call";
export const NEW = "@new";
export const EACH = "@each";
/** With a number after it, the item at that position alone. */
export const INDEX = "@index";
export const AWAIT = "@await";
/** The value that supplies the members which this one lacks: a smart pointer's target, an underlying type. */
export const DEREF = "@deref";
/** The object that answers for a class when the class is used as a value. */
export const COMPANION = "@companion";
/** Marks a class that defines conversions of its own, to or from other types. */
export const CONVERTS = "@converts";
/** The types that a value converts to without being asked. */
export const CONVERTS_TO = "@convertsTo";
/** The field that the item at this position of a braced list fills. */
export const positionalField = (position: number): string => `@${position}`;
/** A library's type parameter that is the class from whose field the instance was read, as a descriptor learns it. */
export const OWNER = "@owner";
/** What a member of any other name is. */
export const ANY_MEMBER = "@member";

/** In a built string, a part that is unknown. SQL's reader takes it for a placeholder. */
export const HOLE = "$".concat("{x}");

/** The name under which an extension function or property is bound, so that only `select` finds it. */
export const extensionName = (name: string): string => `+${name}`;

/** Where types of one name differ in their number of type parameters, the name under which each is bound. */
export const withArity = (name: string, count: number): string => (count ? `${name}\`${count}` : name);
export const withoutArity = (name: string): string => (name.includes("`") ? name.replace(/`\d+/g, "") : name);

/** In `CallOptions.names`: an argument that stands for any number of them. */
export const SPREAD = "*";
/** In `CallOptions.names`: a block after the arguments. It goes to the parameter of this name, or a library's last. */
export const BLOCK = "&";

export interface CallOptions {
  /** One for each argument: its keyword, `SPREAD`, or "" when it is positional. */
  names?: string[];
  /** It prefers an `async` overload. */
  isAwaited?: true;
  /** For each argument that is written `.name`, that static member of its parameter's type; else "". */
  members?: string[];
  /** The type that the result must have. */
  yields?: Ref;
  /** Explicit type arguments. */
  types?: Ref[];
  /** The receiver must not be changed. */
  readonly?: true;
  /** The callee's name is also looked up in the namespaces of the arguments' classes. */
  byArguments?: "function" | "operator";
}

export type CallExpression = [kind: "call" | "new", callee: Ref, args: Ref[], options?: CallOptions];

/** Values and types are one language: a type is an expression that yields an instance of it. */
export type Expression =
  | [kind: "unknown"]
  | [kind: "name", scope: number, name: string]
  | [kind: "member", object: Ref, name: string]
  /** A member that is declared: unlike `member`, it is never put down to a library. */
  | [kind: "known", object: Ref, name: string]
  /** A member or extension of `object`; without one, a name or a member of an opened value. `call` chooses among them. */
  | [kind: "select", scope: number, name: string, object: Ref, call: Ref]
  | [kind: "index", object: Ref, key: Ref]
  | CallExpression
  | [kind: "await", value: Ref]
  | [kind: "literal", libraryType: string, text?: string, args?: Ref[]]
  /** A string built from parts, by `+` or a template. */
  | [kind: "text", libraryType: string, parts: Ref[]]
  /** A list or tuple, or with keys a map. */
  | [kind: "collection", libraryType: string, items: Ref[], keys?: Ref[]]
  /** A module, as an import spells it. */
  | [kind: "module", specifier: string]
  /** A module that is written inside this file. */
  | [kind: "inlineModule", scope: number]
  /** The left side of `a::b`: a module or class, even where a function or variable has the same name. */
  | [kind: "qualifier", target: Ref]
  /** A module as a wildcard import sees it. */
  | [kind: "wildcard", module: Ref]
  /** A namespace that files share, by its full dotted name. */
  | [kind: "namespace", name: string]
  | [kind: "library", name: string]
  | [kind: "definition" | "self" | "super", definition: number]
  /** A parameter without a declared type. */
  | [kind: "parameter", definition: number, position: number]
  /** The receiver that a lambda's expected type gives it. */
  | [kind: "receiver", definition: number]
  | [kind: "typeParameter", bound: Ref]
  /** An instance of the class or alias that `target` names. */
  | [kind: "type", target: Ref, args: Ref[]]
  /** The same, where the class is given by a value, as after `instanceof`. */
  | [kind: "instance", target: Ref, args: Ref[]]
  | [kind: "classOf", instance: Ref]
  /** A name or member as it would be understood in a call: a method reference. */
  | [kind: "callable", target: Ref]
  /** The value where it is a function, and nothing where it is not. */
  | [kind: "function", value: Ref]
  /** The type that the callee declares for this argument. */
  | [kind: "expected", call: Ref, position: number]
  /** The type that the call, if it is of a type guard, proves. */
  | [kind: "proven", call: Ref]
  /** Any of the options; the first of them that is known. */
  | [kind: "either" | "first", options: Ref[]]
  /** A value that is known to have the type; known not to. */
  | [kind: "narrow" | "exclude", value: Ref, type: Ref];

const REFERENCES = new Set<Expression[0]>(["name", "member", "known", "select", "definition", "callable", "either"]);

/** Whether it can be a function by name. Evaluating any other expression to find one costs more than it finds. */
export const isReference = (expression: Expression): boolean => REFERENCES.has(expression[0]);

/** One meaning of a name. Overloads and repeated assignments give a name several. */
export interface Binding {
  name: string;
  /** Absent for a variable. An `import` means whatever its target means; a `type` is no value. */
  role?: "function" | "class" | "type" | "import";
  value?: Ref;
  /** A declared type, which overrules what is assigned. Beside it, `value` is the property's getter. */
  type?: Ref;
  static?: true;
  /** Those of a field. */
  decorators?: Ref[];
}

export interface Scope {
  parent?: number;
  bindings: Binding[];
  /** The function whose outermost scope it is. */
  function?: number;
  /** The shared namespace that these bindings belong to, and whose other members are visible here. */
  namespace?: string;
  /** Values whose members are visible without a qualifier: wildcard imports, includes, an implicit receiver. */
  opens?: Ref[];
}

export interface Parameter {
  name: string;
  /** The declared type, or a `parameter` expression. For a rest parameter, the type of one argument. */
  type: Ref;
  optional?: true;
  rest?: true;
  default?: Ref;
  /** The calls in its annotation. Only its own file may look. */
  marks?: Ref[];
  /** The first parameter of an extension function, or of a function type with a receiver. */
  isReceiver?: true;
  /** It is written as a function type, so a `BLOCK` argument goes to it before those after it. */
  takesBlock?: true;
  /** What a reference or pointer may do to its argument, where overloads can differ in that. */
  access?: "read" | "write" | "move";
}

/** A class whose members another takes in: ahead of its own, between its own and its bases', or as static ones. */
export interface Mixin {
  type: Ref;
  place: "front" | "behind" | "static";
}

export interface Definition {
  /**
   * An `object` is its own only instance: an object literal, a type literal, a TypeScript namespace.
   * An `extension` holds members declared away from their type.
   */
  kind: "class" | "function" | "method" | "object" | "alias" | "extension";
  /** Empty when anonymous. */
  name: string;
  /** What follows `path#` in the node's id. A definition without one is not a node. */
  id?: string;
  parent?: number;
  line: number;
  endLine: number;
  signature?: string;
  visibility?: "public" | "protected" | "internal" | "private";
  exported?: true;
  async?: true;
  /**
   * A `prototype` declares a function that is defined elsewhere. An `overload` only adds a signature to the
   * function of its name, whose node it shares. A `static` method takes no receiver.
   */
  role?: "interface" | "abstract" | "constructor" | "getter" | "static" | "prototype" | "overload" | "macro" | "enum";
  /** Under `overloads.ranked`: it can be overridden; it leaves its receiver unchanged; it is no implicit conversion. */
  virtual?: true;
  readonly?: true;
  explicit?: true;
  /** A framework's library class, whose instances know the call that made them. */
  isTracked?: true;
  /** The lines of the conditional code that it stands in, and how many of the conditions around it usually fail. */
  arm?: { from: number; to: number; rarity: number };
  /** Of a class whose namespace is searched by `byArguments`. */
  namespace?: string;
  /** Decorators and annotations: a name, or a call with its arguments. */
  decorators?: Ref[];
  typeParameters?: Ref[];
  /** No parameter shows what a type parameter is, so a call must give type arguments. */
  needsTypes?: true;
  /** It replaces no method of a base class, though it may implement an interface's. */
  hides?: true;
  /** Without the receiver. */
  parameters?: Parameter[];
  /** What a call yields; for an alias, what it stands for. */
  returns?: Ref;
  /** What each `return` of a decorated function, or of one in a decorated class, gives. Only its own file may look. */
  results?: Ref[];
  /** For a type guard, what its first argument is when it returns true. */
  proves?: Ref;
  /** The type that a lambda is expected to have where it stands. */
  context?: Ref;
  /** What decorators turn a function into. */
  decorated?: Ref;
  /** The scope that holds its members. */
  members?: number;
  /** Types, the one searched first at the front. */
  bases?: Ref[];
  /** The one searched first at the front. */
  mixins?: Mixin[];
  /** For an extension, the class or object that it adds to. */
  target?: Ref;
  /** Any other overload that takes the arguments is preferred. */
  isLastResort?: true;
  /** For an extension, the types that must fit others for it to apply. */
  constraints?: [subject: Ref, bound: Ref][];
  /** Classes with the same key, in any file, are parts of one class. */
  part?: string;
}

/**
 * A place that may yield an edge. An `implicit` call is made by the language, such as a `with` statement's, and is
 * not listed when unresolved. A `read` of a member runs its getter, if it has one.
 * At a `callback`, `table` or `returned` site a function is handed on without being called.
 * A `setting` is a map of maps that is assigned to the site's name.
 */
export type SiteKind = "call" | "implicit" | "read" | "import" | "callback" | "table" | "returned" | "setting";

/** `owner` is the enclosing definition that is a node, or -1 for the module; `lambda` the innermost one within it. */
export type Site = [kind: SiteKind, expression: Ref, owner: number, line: number, name: string, lambda?: number];

/** A table that SQL in the file names. */
export interface TableSite {
  name: string;
  access: "read" | "write" | "create";
  owner: number;
  lambda?: number;
  line: number;
}

/** A value that may be a function is put in a variable or field. Other files find it by `key`, unless that is empty. */
export type Store = [key: string, place: Ref, value: Ref];

export interface FileFacts {
  language: string;
  /** Set when part of the file did not parse: why, and where. */
  partial?: string;
  /** The condition under which the file is compiled, when the usual build leaves it out. */
  build?: string;
  /** Keys under which other files find this one without knowing its path, such as a package name. */
  provides: string[];
  lines: number;
  expressions: Expression[];
  /** The first is the file's own. */
  scopes: Scope[];
  definitions: Definition[];
  sites: Site[];
  /** Under `rules.inclusion`: the specifiers of the files whose text this one takes in. */
  includes?: string[];
  stores?: Store[];
  tables?: TableSite[];
  /** Calls and decorated definitions that frameworks look for from other files, each under the name it is found by. */
  shared?: [name: string, expression: Ref][];
  /** The scope that an importer sees. */
  exports: number;
  /** The only names that a `wildcard` takes. Without a list, it takes those that do not start with `_`. */
  wildcardNames?: string[];
  /** What the module is besides a holder of exports, as with `module.exports = f`. */
  value?: Ref;
  /** All that a mainframe file says. It has a linker of its own, and no expressions or scopes. */
  member?: Member;
  /** How it starts or wires code. It is all that a Dockerfile or a `web.xml` says. */
  config?: Config;
}

/** The keys of `provides` that the linker asks for. */
export const providerKey = {
  member: (family: string, qualifiedName: string): string => `${family}:${qualifiedName}`,
  namespace: (family: string, name: string): string => `${family}:${name}.`,
  extension: (family: string, typeName: string): string => `${family}+${typeName}`,
  /** The file declares another name for a type, under which that may be extended. */
  alias: (family: string, typeName: string): string => `${family}~${typeName}`,
  requirement: (family: string, name: string): string => `${family}?${name}`,
  included: (family: string, path: string): string => `${family}#${path.slice(path.lastIndexOf("/") + 1)}`,
  store: (family: string, name: string): string => `${family}<${name}`,
  part: (family: string, part: string): string => `${family}=${part}`,
};

export const qualify = (namespace: string, name: string): string => (namespace ? `${namespace}.${name}` : name);

/** Whether other files look names up in this scope directly. */
export function isTopLevel({ exports, scopes }: FileFacts, scope: number | undefined): boolean {
  return scope === exports || scopes[scope ?? -1]?.namespace !== undefined;
}
