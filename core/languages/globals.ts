// Names that any file can use once some file has been loaded, as in PHP and Ruby.
import type { Binding, Ref } from "./facts.ts";
import type { Files } from "./language.ts";
import type { Lowering } from "./lowering.ts";

/** The specifier by which a file means itself. */
export const OWN_FILE = "";

export class Globals {
  private readonly scopes = new Map<string, number>();
  private readonly loaded: Ref[] = [];

  constructor(private readonly out: Lowering) {}

  bind(namespace: string, binding: Binding): void {
    const { out, scopes } = this;
    const scope = scopes.get(namespace) ?? out.newScope();
    if (!scopes.has(namespace)) out.share(scope, namespace);
    scopes.set(namespace, scope);
    out.bind(scope, binding);
    if (!namespace) out.bind(out.facts.exports, binding);
  }

  /** A `require`. */
  load(specifier: string, line: number): void {
    const module = this.out.add(["module", specifier]);
    this.loaded.push(module);
    this.out.site("import", module, line);
  }

  /** A name outside all namespaces, as the files loaded so far define it. */
  inLoadedFiles(name: string): Ref {
    return this.out.known(this.out.either(this.loaded), name);
  }

  /** Scripts often share a name without meaning each other's, so this file and those that it loads come first. */
  find(namespace: string, name: string): Ref {
    const { out } = this;
    const anywhere = out.known(out.add(["namespace", namespace]), name);
    if (namespace || !this.loaded.length) return anywhere;
    return out.first([out.known(out.add(["module", OWN_FILE]), name), this.inLoadedFiles(name), anywhere]);
  }

  /** The same, or else the library's. */
  findOrLibrary(namespace: string, name: string): Ref {
    const { out } = this;
    const member = out.member(out.add(["namespace", namespace]), name);
    return namespace || !this.loaded.length ? member : out.first([this.find(namespace, name), member]);
  }
}

/** The file whose path ends with these folders and this name, if there is just one. */
export function onlyFileEndingIn(suffix: string, files: Files): string | undefined {
  const named = files.named(suffix.slice(suffix.lastIndexOf("/") + 1));
  const [only, other] = named.filter((path) => `/${path}`.endsWith(`/${suffix}`));
  return other === undefined ? only : undefined;
}
