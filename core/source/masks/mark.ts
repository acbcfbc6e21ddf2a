export const MASK = "[masked]";

/** Keeps only the indentation. */
export function maskLine(line: string): string {
  return line.replace(/\S.*/s, MASK);
}

/** A comment keeps its prose, but an old setting in it is as secret as a current one. */
export function maskComment(line: string): string {
  return line.replace(
    /(=[ \t]*|^[\s#;-]*[\w.-]+:[ \t]+|(?:key|token|password|secret):[ \t]*|:\/\/(?=[^\s/]+@))\S.*/is,
    `$1${MASK}`,
  );
}

/** The quote that `text` leaves open, given the one that was open before it. */
export function openQuoteAfter(text: string, open: string | undefined): string | undefined {
  const quote = open ?? /^("""|'''|["'`])/.exec(text)?.[1];
  if (!quote) return undefined;
  const rest = open ? text : text.slice(quote.length);
  return rest.replace(quote === "'" ? /\\'|''/g : /\\./g, "").includes(quote) ? undefined : quote;
}
