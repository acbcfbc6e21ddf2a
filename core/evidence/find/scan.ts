// Finds the places that a stretch of text spells out, and reads a link's text and target as one.
import { type Link, type Passage, spanAt } from "./inline.ts";
import { type Locator, readLines, readLocator, readRanges } from "./locator.ts";
import type { Span } from "./markdown.ts";
import type { Mention } from "./mention.ts";
import {
  abbreviates,
  claimsToBeSource,
  decodePercents,
  hasFileShape,
  normalizePath,
  type PathOracle,
  withoutClimb,
} from "./paths.ts";

const URL = String.raw`(?!file:)[a-z][a-z\d+]{1,15}://[^\s<>\x60"')\]|]*`;
/** `[id]` and `(auth)` as web frameworks use them in names. */
const BRACKETED = String.raw`\[{1,2}[\w.=-]{1,40}\]{1,2}(?=/|\.\w)|\([\w.-]{1,40}\)(?=[/\\])`;
const TOKEN = new RegExp(String.raw`(${URL})|(?:file://)?(?:[\p{L}\p{N}\p{M}_$@+~%./\\…-]|${BRACKETED}){1,400}`, "gu");
const LINES_BEFORE = /\b[Ll]ines? (\d(?:[\d ,–-]|to |through |and ){0,40}) (?:of|in) [`*]{0,3}$/;
const WORD = /\.?[\p{L}\p{N}]\S*/gu;
const LONGEST_LEAD = 160;
const MOST_WORDS = 6;
/** Emphasis, a dash, or the end of a sentence in a script that has no spaces. */
const NOT_THE_PATH = /^(?:_(?!_)|-+|[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]+(?=\w))/u;

export function scanText(passage: Passage, { from, to }: Span, oracle: PathOracle): Mention[] {
  const mentions: Mention[] = [];
  const text = passage.text.slice(0, to);
  let floor = from;
  for (let at = from; at < to; ) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text);
    if (!token) break;
    const span = { from: token.index, to: token.index + token[0].replace(/(?<![._…-])[._…-]+$/, "").length };

    const mention = token[1] ? readUrl(passage, span, oracle) : readPath(passage, text, span, floor, oracle);
    if (mention) {
      // `src/my` looked like a path until `src/my app/a.ts` proved to be one.
      while ((mentions.at(-1)?.to ?? 0) > mention.from) mentions.pop();
      mentions.push(mention);
      if (mention.ranges.length > 0 || mention.symbol) floor = mention.to;
    }
    at = Math.max(token.index + token[0].length, mention?.to ?? 0);
  }
  return mentions;
}

export function scanLink(passage: Passage, link: Link, oracle: PathOracle): Mention[] {
  const whole = { from: link.from, to: link.to };
  const address = passage.text.slice(link.target.from, link.target.to);
  const isUrl = /^(?!file:)[a-z][a-z\d+]+:\/\//.test(address);
  const target = isUrl ? readUrl(passage, link.target, oracle) : readTarget(passage, link.target, oracle);
  if (isUrl && !target) return [];
  const [label, ...others] = scanText(passage, link.label, oracle);
  if (!target) return label ? [{ ...label, ...(others.length === 0 && whole) }, ...others] : [];
  if (label && others.length === 0) {
    // `[auth.route.ts:17](file://api/auth/route.ts#L17)` only gives the file a nickname.
    const isNickname = !label.path.includes("/") && !oracle.resolves(label.path);
    const joined =
      join(label, target) ?? (isNickname ? join({ ...label, path: target.path, pathSpans: [] }, target) : undefined);
    return joined ? [{ ...joined, ...whole }] : [label, target].filter(({ ranges }) => ranges.length > 0);
  }
  if (label || target.ranges.length === 0) return label ? [label, ...others] : [];
  // `[L12-20](a.ts#L12-L20)`
  const digit = passage.text.slice(link.label.from, link.label.to).search(/\d/);
  const repeated = digit < 0 ? undefined : readRanges(passage.text, link.label.from + digit);
  return [{ ...((repeated && join({ ...target, ...repeated, pathSpans: [] }, target)) ?? target), ...whole }];
}

/** One mention for both halves of a link, unless they disagree. */
function join(label: Mention, target: Mention): Mention | undefined {
  const [shown, aimed] = [withoutClimb(label.path), withoutClimb(target.path)];
  const [shorter, longer] = shown.length < aimed.length ? [shown, aimed] : [aimed, shown];
  if (!abbreviates(shorter, longer)) return undefined;
  const [first, ...rest] = label.ranges;
  const [anchor] = target.ranges;
  if (first && anchor && (first.start !== anchor.start || (first.end !== anchor.end && anchor.end !== anchor.start))) {
    return undefined;
  }
  const both = first && anchor && [{ ...first, spellings: [...first.spellings, ...anchor.spellings] }, ...rest];
  return {
    ...label,
    path: shown === longer && label.path !== target.path ? label.path : longer,
    target: target.path,
    pathSpans: [...label.pathSpans, ...target.pathSpans],
    ranges: both ?? (first ? label.ranges : target.ranges),
    pinned: target.pinned,
  };
}

function readTarget(passage: Passage, span: Span, oracle: PathOracle): Mention | undefined {
  const written = /^(?:file:\/\/)?[^#?:]*/.exec(passage.text.slice(span.from, span.to))?.[0] ?? "";
  const path = normalizePath(written, false);
  if (!hasFileShape(path) || !(oracle.resolves(path) || claimsToBeSource(path, oracle))) return undefined;
  const anchor = passage.text.slice(span.from, span.to).indexOf("#", written.length);
  const lines = readLines(passage.text, span.from + (anchor < 0 ? written.length : anchor));
  const pathSpan = { from: span.from, to: span.from + written.length };
  return { ...mentionOf(passage, path, pathSpan, lines), target: path };
}

function readUrl(passage: Passage, span: Span, oracle: PathOracle): Mention | undefined {
  const url = passage.text.slice(span.from, span.to);
  const path = oracle.pathOfUrl(decodePercents(url.replace(/[?#].*/, "")));
  if (!path) return undefined;
  const lines = url.includes("#") ? readLines(passage.text, span.from + url.indexOf("#")) : undefined;
  const end = span.from + url.search(/[?#]|$/);
  const pinned = /\/blob\/[\da-f]{7,40}\//.test(url) || !passage.text.startsWith(path, end - path.length);
  const mention = mentionOf(passage, path, { from: end - path.length, to: end }, lines);
  return { ...mention, ...span, target: `/${path}`, pinned };
}

function readPath(passage: Passage, text: string, token: Span, floor: number, oracle: PathOracle): Mention | undefined {
  const hasDot = /[./\\]/.test(text.slice(token.from, token.to));
  if (!hasDot && !/[`:#]|[ ,]+\(?[Ll]ine/y.test(text.slice(token.to, token.to + 8))) return undefined;
  const code = spanAt(passage.codeSpans, token.from);
  const pathFrom = (from: number): string => normalizePath(text.slice(from, token.to), Boolean(code || passage.fenced));
  const starts = possibleStarts(text, token, Math.max(floor, code?.inner.from ?? 0));
  const known = starts.find((from) => hasFileShape(pathFrom(from)) && oracle.resolves(pathFrom(from)));
  const from = known ?? starts.at(-1) ?? token.from;
  const path = pathFrom(from);
  const isPattern = /^[*}>][./_-]/.test(text.slice(Math.max(0, token.from - 1), token.from + 1));
  if (known === undefined ? isPattern || !claimsToBeSource(path, oracle) : isPattern && path[0] !== ".")
    return undefined;
  // `/articles/:slug` is a route.
  if (text.startsWith("/:", token.to - 1)) return undefined;
  // `\App\Mail::send` is a name in PHP.
  if (known === undefined && /^\\[\w\\]+$/.test(text.slice(token.from, token.to))) return undefined;
  const pathSpan = { from, to: token.to };
  const locator = readLocator(text, token.to);
  if (locator) return mentionOf(passage, path, pathSpan, locator);
  const before = LINES_BEFORE.exec(text.slice(Math.max(floor, from - 60), from));
  const lines = before && readRanges(text, from - before[0].length + before[0].search(/\d/));
  const mention = mentionOf(passage, path, pathSpan, lines ? { ...lines, to: token.to } : undefined);
  return before && lines ? { ...mention, from: from - before[0].length } : mention;
}

/** Where the path may begin: earlier, if it holds spaces or punctuation, or after a prefix. The last is the best guess. */
function possibleStarts(text: string, token: Span, floor: number): number[] {
  const lead = Math.max(floor, token.from - LONGEST_LEAD);
  const words = [...text.slice(lead, token.from).matchAll(WORD)].slice(-MOST_WORDS).map(({ index }) => lead + index);
  const earlier = text[lead - 1] === "`" && lead < token.from ? [lead, ...words] : words;
  // A slash right after another citation joins the two: `a.ts:1/b.ts:2`.
  const joins = text[token.from] === "/" && /\d/.test(text.charAt(token.from - 1));
  const prefix = joins ? "/" : (NOT_THE_PATH.exec(text.slice(token.from, token.to))?.[0] ?? "");
  return [...earlier, token.from, token.from + prefix.length];
}

function mentionOf(passage: Passage, path: string, pathSpan: Span, locator: Locator | undefined): Mention {
  const mention = { passage, path, pathSpans: [pathSpan], clues: [], ranges: [], ...pathSpan, ...locator };
  // Wikis count from zero to mean the top of the file, and write 0-0 for all of it.
  const ranges = mention.ranges.flatMap((range) => {
    if (range.start > 0 || !range.spellings[0]?.last) return [range];
    return range.end === 0 ? [] : [{ ...range, start: 1 }];
  });
  return { ...mention, ranges };
}
