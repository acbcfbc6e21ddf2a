// English word forms, as frameworks derive one name from another.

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

/** `order_line` as `OrderLine`. */
export function camelCase(name: string): string {
  return name.replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase());
}

/** The reverse of `pluralOf`. */
export function singularOf(name: string): string {
  return name
    .replace(/eople$/, "erson")
    .replace(/ies$/, "y")
    .replace(/(?<=ss|tus|x|ch|sh)es$|(?<!s|tu)s$/, "");
}
