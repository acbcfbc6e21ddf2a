// Tells names from code, and code from words.

export interface Name {
  /** `save` in `Store.save(item)`. */
  last: string;
  /** `Store` in `Store.save(item)`. */
  owner?: string;
}

const NAME =
  /^[@#.]?((?:[\p{L}_$][\p{L}\d_$]*(?:\.|::|#|->))*(?:[\p{L}_$][\p{L}\d_$]*[?!]?|[A-Z\d]+(?:-[A-Z\d]+)+))(?:\((?:…|\.\.\.)?\))?$/u;
const CODE_PUNCTUATION = /[=;]|\w[([]|\s[<>+*%?]\s|&&|\|\||\w["']?: \S+$|\w \{/;
const STATEMENT_START =
  /^(?:return|throw|raise|await|yield|assert|if|for|while|case|import|from|export|def|class|func|fn|pub|const|let|var|new|private|public|static) /;
const COBOL_WORDS = /^(?:MOVE|PERFORM|IF|CALL|EXEC|COPY) |^[A-Z\d ]+ [A-Z\d]+-[A-Z\d]/;
const KEYWORDS = new Set(
  `async await bool boolean break case catch class const continue default else error export false final float from func
  function import interface let nil none null number object private public return self static string struct switch this
  throw true type undefined value void while`.split(/\s+/),
);

/** The name that `text` consists of, with or without empty parentheses. */
export function nameIn(text: string): Name | undefined {
  const parts = (text.length < 200 ? NAME.exec(text)?.[1] : undefined)?.split(/\.|::|#|->/);
  const last = parts?.at(-1);
  return last ? { last, owner: parts?.at(-2) } : undefined;
}

/** Whether finding this name says anything: it is no keyword and not too short. */
export function isTelling(name: string): boolean {
  return name.length >= 3 && !KEYWORDS.has(name.toLowerCase());
}

/** Whether no sentence would hold this word: `saveAll`, `save_all`, `SAVE-ALL`. */
export function looksLikeIdentifier(name: string): boolean {
  return /[a-z][A-Z]|\w_|_\w|[A-Z\d]-[A-Z]/.test(name);
}

/** A statement or an expression, as opposed to a command, a route, a path or a phrase. */
export function looksLikeCode(text: string): boolean {
  if (/^(?:(?:GET|POST|PUT|PATCH|DELETE) |--\w|[/~$][\w/])/.test(text)) return false;
  return CODE_PUNCTUATION.test(text) || STATEMENT_START.test(text) || COBOL_WORDS.test(text);
}

/** Finds `name` as a whole word. A COBOL name goes on across hyphens. */
export function wordPattern(name: string): RegExp {
  const edge = /^[A-Z\d]+-/.test(name) ? "[\\w-]" : "[\\w$]";
  return new RegExp(`(?<!${edge})${name.replace(/[^\w\u0080-\uffff]/g, "\\$&")}(?!${edge})`);
}
