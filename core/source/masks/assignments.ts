// `NAME=value` files: dotenv, INI, TOML, properties and Terraform variables.
import { MASK, maskComment, maskLine, openQuoteAfter } from "./mark.ts";

/** An npmrc name holds a registry, as in `//host/:_authToken`. */
const ASSIGNMENT =
  /^(\s*(?:(?:export|set|declare -x)\s+)?(?:(?:\/\/|@)[^\s=@]*|[\w.-]+|"[\w .-]+")\s*=\s*|\s*[\w.-]+:\s+)(.*)$/s;
const STRUCTURE = /^\s*(\[{1,2}[a-zA-Z][\w .:"@/-]*\]{1,2}|[\w ."-]*\{|[[\]{}(),]*)\s*$/;
const COMMENT = /^\s*(#|;|\/\/\s)/;
/** The last line of a wrapped Base64 value looks like a name with nothing assigned. */
const BASE64_TAIL = /^\s*(\w+==|(?=\w*[a-z])(?=\w*[A-Z\d])[a-zA-Z\d]{8,}=)\s*$/;

export function maskAssignments(text: string): string {
  let quote: string | undefined;
  let heredocEnd: string | undefined;
  let isContinued = false;

  const mask = (line: string): string => {
    if (heredocEnd) {
      if (line.trim() !== heredocEnd) return maskLine(line);
      heredocEnd = undefined;
      return line;
    }
    if (quote || isContinued) {
      quote &&= openQuoteAfter(line, quote);
      isContinued = line.endsWith("\\");
      return maskLine(line);
    }
    if (COMMENT.test(line)) return maskComment(line);
    const [, name, value = ""] = ASSIGNMENT.exec(line) ?? [];
    if (name === undefined || BASE64_TAIL.test(line)) return STRUCTURE.test(line) ? line : maskLine(line);
    quote = openQuoteAfter(value, undefined);
    heredocEnd = /^<<[-~]?["']?(\w+)/.exec(value)?.[1];
    isContinued = value.endsWith("\\");
    return /^[[{(]?\s*$/.test(value) ? line : name + MASK;
  };
  return text.split("\n").map(mask).join("\n");
}
