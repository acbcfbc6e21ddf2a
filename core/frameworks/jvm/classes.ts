import { providerKey } from "../../languages/facts.ts";
import { nearestTo } from "../../languages/folders.ts";
import type { Declaration, Repository } from "../framework.ts";

/** The repository's class of a binary name such as `a.b.Outer$Inner`. Of namesakes, the one nearest to `from`. */
export function classNamed(name: string | undefined, from: string, repo: Repository): Declaration | undefined {
  const [outer = "", ...inner] = name?.split("$") ?? [];
  const [file] = nearestTo(from, repo.providers(providerKey.member("jvm", outer)), (path) => path);
  let code = file ? repo.global(outer, file) : undefined;
  for (const member of inner) code = code?.get(member);
  const classes = code?.declarations.filter(({ isClass }) => isClass);
  return classes?.find((it) => it.file === file) ?? classes?.[0];
}

/** The methods of this name that an instance has: those of the nearest class that declares any. */
export function methodsNamed(type: Declaration | undefined, name: string): Declaration[] {
  const declared = (type ? [type, ...type.ancestors] : []).map(({ methods }) =>
    methods.filter((it) => it.name === name),
  );
  return declared.find(({ length }) => length > 0) ?? [];
}
