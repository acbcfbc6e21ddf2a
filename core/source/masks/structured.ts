// JSON and YAML, masked without parsing, so that a broken file is masked too.
import { MASK, maskComment, maskLine, openQuoteAfter } from "./mark.ts";

const JSON_TOKEN = /("(?:\\.|[^"\\\n])*")(\s*:)?|[^\s{}[\],:"][^\n{}[\],]*|".*/g;
const YAML_ENTRY = /^(\s*(?:-\s+)*)((?::?[\w./@-]+|"[^"]*"|'[^']*')[ \t]*:(?:\s+|$))?(.*)$/s;

export function maskJson(text: string): string {
  return text.replace(JSON_TOKEN, (token, _string, colon) =>
    colon || /^(true|false|null)\s*$/.test(token) ? token : `"${MASK}"`,
  );
}

export function maskYaml(text: string): string {
  /** Lines indented further than this continue the value above, whatever they look like. */
  let valueIndent = Number.POSITIVE_INFINITY;
  let quote: string | undefined;

  const mask = (line: string): string => {
    const indent = line.search(/\S/);
    if (indent < 0) return line;
    if (quote || indent > valueIndent) {
      quote &&= openQuoteAfter(line, quote);
      return maskLine(line);
    }
    if (line[indent] === "#") return maskComment(line);
    const [, lead = "", name = "", value = ""] = YAML_ENTRY.exec(line) ?? [];
    valueIndent = Number.POSITIVE_INFINITY;
    if (/^(---|&[\w-]+|-)?\s*$/.test(value)) return line;
    if (value.startsWith("#")) return lead + name + maskComment(value);
    valueIndent = name ? lead.length : indent;
    quote = openQuoteAfter(value, undefined);
    return lead + name + MASK;
  };
  return text.split("\n").map(mask).join("\n");
}

/** In a file of manifests, only the data of each Secret. */
export function maskKubernetesSecrets(text: string): string {
  const data = /^([ \t]*)(?:data|stringData):.*(?:\n+\1[ \t].*)*/gm;
  const documents = text.split(/^(?=---)/m);
  return documents.map((one) => (/\bkind:\s*["']?Secret\b/.test(one) ? one.replace(data, maskYaml) : one)).join("");
}
