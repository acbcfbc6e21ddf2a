// Valid PHP that the grammar rejects.

const SHORT_ECHO = /<\?=[\s\S]*?(?:\?>|$)/g;
const STRING_OR_PUNCTUATION = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[()[\]{},]/g;

/** `<?= $a, $b ?>` has the calls that two statements would have. */
function splitList(echo: string): string {
  let depth = 0;
  return echo.replace(STRING_OR_PUNCTUATION, (token) => {
    if (/^[([{]/.test(token)) depth++;
    else if (/^[)\]}]/.test(token)) depth--;
    return token === "," && depth === 0 ? ";" : token;
  });
}

/** Before PHP 8, `$text{0}` meant `$text[0]`, and `match` could name a function. */
export function repair(text: string): string {
  const mended = text.replace(SHORT_ECHO, splitList).replace(/(\$\w+)\{(\$?\w+)\}/g, "$1[$2]");
  return /\bfunction\s+match\b/.test(text) ? mended.replace(/\bmatch(?=\s*\()/g, "matc_") : mended;
}
