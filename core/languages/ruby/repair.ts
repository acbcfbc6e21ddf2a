import { blank } from "../../support/text.ts";

const OPENER = /<<[~-]([A-Z]\w*)/;

/** The grammar cannot read a heredoc inside an interpolation of another, so the inner one becomes a plain string. */
export function repair(text: string): string {
  let outer: string | undefined;
  let inner: string | undefined;
  let isInterpolating = false;
  const mend = (line: string): string => {
    if (inner) {
      if (line.trim() === inner) inner = undefined;
      return blank(line);
    }
    if (!outer || line.trim() === outer) {
      outer = outer ? undefined : OPENER.exec(line)?.[1];
      return line;
    }
    const wasInterpolating = isInterpolating || line.includes("#{");
    isInterpolating = wasInterpolating && line.lastIndexOf("}") <= line.lastIndexOf("#{");
    inner = wasInterpolating ? OPENER.exec(line)?.[1] : undefined;
    return inner ? line.replace(OPENER, (opener) => `'${blank(opener).slice(2)}'`) : line;
  };
  return text.split("\n").map(mend).join("\n");
}
