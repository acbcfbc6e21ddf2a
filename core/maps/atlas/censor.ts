// An agent outside Pi reads files unmasked, so its report may quote a secret. The atlas is passed around, and must not.
import type { Examined } from "../../evidence/examine.ts";
import type { Sources } from "../../evidence/sources.ts";
import { maskSecrets } from "../../source/mask.ts";
import { MASK } from "../../source/masks/mark.ts";

export type Censor = (text: string) => string;

/** Masks private keys, and every line that is quoted from a secret file as that file would be masked. */
export function censorFor(sources: Sources, examined: Examined[]): Censor {
  const secrets = examined.flatMap((one) => secretsQuotedBy(sources, one)).sort(([a], [b]) => b.length - a.length);
  return (text) =>
    secrets.reduce((result, [secret, masked]) => result.replaceAll(secret, () => masked), maskSecrets("", text));
}

export function secretsQuotedBy(
  sources: Sources,
  { citation: { file }, mention }: Examined,
): [secret: string, masked: string][] {
  const isVisible = (line: string): boolean =>
    sources.has(file) && sources.open(file).lines.some((shown) => shown.includes(line));
  return mention.clues.flatMap(({ role, text }) => {
    const masked = maskSecrets(file, text).split("\n");
    return text.split("\n").flatMap((written, at): [string, string][] => {
      const [line, hidden = ""] = [written.trim(), masked[at]?.trim()];
      // Other code in the sentence counts only when it reads as an assignment.
      const isQuoted = role !== "hint" || hidden !== MASK;
      return isQuoted && line !== hidden && !isVisible(line) ? [[line, hidden]] : [];
    });
  });
}
