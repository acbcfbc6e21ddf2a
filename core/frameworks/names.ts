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
