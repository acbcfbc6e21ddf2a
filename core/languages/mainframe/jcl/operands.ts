export type Symbols = Map<string, string>;

export interface Operands {
  positional: string[];
  /** By keyword in upper case, without enclosing quotes. */
  named: Map<string, string>;
}

const MAX_SYMBOL_LENGTH = 255;

/** A symbol that has no value here, such as `&SYSUID`, stays as written. */
export function substitute(text: string, symbols: Symbols): string {
  return text.replace(/&&\w*|&([A-Z@#$][\w@#$]*)\.?/gi, (written, name?: string) => {
    return symbols.get(name?.toUpperCase() ?? "")?.slice(0, MAX_SYMBOL_LENGTH) ?? written;
  });
}

export function readOperands(text: string): Operands {
  const operands: Operands = { positional: [], named: new Map() };
  let [depth, start] = [0, 0];
  for (const { 0: sign, index } of text.matchAll(/'[^']*'|[(),]|$/g)) {
    depth += Number(sign === "(") - Number(sign === ")");
    if (sign !== "" && (sign !== "," || depth > 0)) continue;
    const operand = text.slice(start, index);
    const [, keyword, value = ""] = /^([\w@#$.]+)=(.*)$/s.exec(operand) ?? [];
    if (keyword) operands.named.set(keyword.toUpperCase(), value.replace(/^'(.*)'$/s, "$1").replaceAll("''", "'"));
    else if (operand) operands.positional.push(operand.toUpperCase());
    start = index + 1;
  }
  return operands;
}

/** Without quotes and generation number. */
export function datasetName(written: string): string {
  return written
    .trim()
    .toUpperCase()
    .replaceAll("'", "")
    .replace(/\(([+-]?\d+|[+-]?&[^()]*GEN[^()]*)\)$|\.G\d{4}V\d\d$/, "");
}

/** The `MEMBER` of `LIBRARY(MEMBER)`. */
export const memberIn = (dataset: string | undefined): string | undefined => /\(([^()]+)\)$/.exec(dataset ?? "")?.[1];
