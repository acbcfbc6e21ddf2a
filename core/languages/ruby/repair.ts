const OPENER = /(<<[~-])([A-Z]\w*)/;

/** The grammar loses its place when a heredoc, inside an interpolation of another, has the same delimiter. */
export function repair(text: string): string {
  const open: { written: string; renamed: string }[] = [];
  const mend = (line: string): string => {
    const innermost = open.at(-1);
    if (innermost && line.trim() === innermost.written) {
      open.pop();
      return line.replace(innermost.written, innermost.renamed);
    }
    return line.replace(OPENER, (_, arrow: string, written: string) => {
      const renamed = innermost?.renamed === written ? `_${written.slice(1)}` : written;
      open.push({ written, renamed });
      return arrow + renamed;
    });
  };
  return text.split("\n").map(mend).join("\n");
}
