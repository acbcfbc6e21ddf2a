// Private keys: as whole files, and as PEM blocks inside any other.
import { MASK, maskLine } from "./mark.ts";

const BEGIN = /(-{4,5} ?BEGIN [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)? ?-{4,5})/;
const END = /-{4,5} ?END [A-Z0-9 ]{0,30}PRIVATE KEY/;
/** Either an escape such as `\n`, which stays, or a run of Base64. */
const PIECE = /\\[a-z]|[A-Za-z0-9][\w+/=-]*|[+/][\w+/=-]{8,}/g;
/** Without these, what stands between the two markers cannot be code that builds or strips them. */
const CODE_PUNCTUATION = /["'`(){}[\]$%<]/;
/** When the end marker is missing: the lines of one word that follow the start. */
const BARE_LINES = /^(?:(?:\s|\\[nr])+[\w+/=]{16,}(?=\n|\\|$))*/;
/** The last line of a key in string literals can be too short to look random. */
const LAST_LITERAL = /(["'`])[A-Za-z0-9+/]+={0,2}(?=(?:\\[nr])*\1[^"'`]*["'`](?:\\[nr])*$|(?:\\[nr])*$)/;
const LONGEST_KEY = 16_384;

export function maskPrivateKeys(text: string): string {
  if (!text.includes("PRIVATE KEY")) return text;
  // Splitting leaves the markers at the odd places, and what follows each at the even ones.
  return text
    .split(BEGIN)
    .map((part, index) => (index > 0 && index % 2 === 0 ? maskAfterBegin(part) : part))
    .join("");
}

export function maskKeyFile(text: string): string {
  return text.replace(/^(?!-----[A-Z0-9 ]+-----$).+/gm, maskLine);
}

function maskAfterBegin(text: string): string {
  const end = text.search(END);
  const bare = BARE_LINES.exec(text)?.[0] ?? "";
  if (end < 0) {
    return (
      maskRuns(bare) +
      maskRuns(text.slice(bare.length, LONGEST_KEY), looksRandom) +
      text.slice(Math.max(bare.length, LONGEST_KEY))
    );
  }
  const body = text.slice(0, end);
  if (!CODE_PUNCTUATION.test(body)) return maskRuns(body) + text.slice(end);
  const masked = maskRuns(body, looksRandom);
  return (masked === body ? body : masked.replace(LAST_LITERAL, `$1${MASK}`)) + text.slice(end);
}

function maskRuns(text: string, isSecret: (run: string) => boolean = () => true): string {
  return text.replace(PIECE, (piece) => (!piece.startsWith("\\") && isSecret(piece) ? MASK : piece));
}

/** Longer than a name, or as long as a long one but with digits scattered through it. */
function looksRandom(run: string): boolean {
  if (/[_-]/.test(run)) return false;
  return run.length >= 56 || (run.length >= 20 && (run.startsWith("MII") || (run.match(/\d+/g)?.length ?? 0) >= 3));
}
