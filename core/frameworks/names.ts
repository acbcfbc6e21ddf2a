const expansions = new Map<string, Set<string>>();

function expandOne(pattern: string): string[] {
  const [, before, options, after] = /^([^{]*)\{([^}]*)\}(.*)$/.exec(pattern) ?? [];
  return options === undefined ? [pattern] : options.split(",").flatMap((option) => expandOne(before + option + after));
}

/** The names in a list such as `a.{b,c} d`. */
export function expand(patterns: string): Set<string> {
  const names = expansions.get(patterns) ?? new Set(patterns.split(/\s+/).filter(Boolean).flatMap(expandOne));
  expansions.set(patterns, names);
  return names;
}

/** `OrderLine` as `order_line`. */
export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_").toLowerCase();
}

/** The regular English plurals, and `people`. A name that ends in a lone `s` is taken to be plural already. */
export function pluralOf(name: string): string {
  if (/person$/i.test(name)) return name.replace(/erson$/, "eople");
  if (/(?:ss|us|x|ch|sh)$/.test(name)) return `${name}es`;
  return name.endsWith("s") ? name : `${name.replace(/(?<=[^aeiou])y$/, "ie")}s`;
}
