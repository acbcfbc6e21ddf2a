// The tokens of C and C++, as the preprocessor sees them.

export interface Token {
  /** A directive is one token, from its `#` to the end of its last line. */
  text: string;
  start: number;
  end: number;
}

const COMMENT = String.raw`/\*[^]*?(?:\*/|$)|//(?:\\\n|.)*`;
const QUOTED = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`;
const RAW_STRING = String.raw`(?:u8|[uUL])?R"(?<fence>[^\s()\\]{0,16})\([^]*?(?:\)\k<fence>"|$)`;
const PLAIN = String.raw`${RAW_STRING}|(?:u8|[uUL])?(?:${QUOTED})|\d(?:'?[\w.])*|[\w$\u0080-\uffff]+|::|->|##|\S`;
const DIRECTIVE = String.raw`#(?:${COMMENT}|${QUOTED}|\\[ \t]*\n|.)*`;

const IN_FILE = new RegExp(`${COMMENT}|${DIRECTIVE}|${PLAIN}`, "g");
const IN_DIRECTIVE = new RegExp(`${COMMENT}|${PLAIN}`, "g");

function scan(text: string, pattern: RegExp, offset: number): Token[] {
  const tokens: Token[] = [];
  for (const { 0: found, index } of text.matchAll(pattern)) {
    const isTrivia = found === "\\" || found.startsWith("/*") || found.startsWith("//");
    if (!isTrivia) tokens.push({ text: found, start: offset + index, end: offset + index + found.length });
  }
  return tokens;
}

export const tokenize = (text: string): Token[] => scan(text, IN_FILE, 0);

export const isDirective = ({ text }: Token): boolean => text.startsWith("#");

/** What follows a directive's `#`. */
export const partsOf = ({ text, start }: Token): Token[] => scan(text.slice(1), IN_DIRECTIVE, start + 1);

export const wordSet = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

export const PRIMITIVES = wordSet("void char short int long float double signed unsigned bool _Bool auto wchar_t");
export const TAGS = wordSet("struct class union enum");
export const SPECIFIERS = wordSet(`static extern inline virtual explicit friend typedef const volatile register mutable
  constexpr consteval constinit thread_local typename restrict __restrict __restrict__ __inline __inline__ __forceinline
  _Noreturn _Thread_local __thread __extension__ _Complex`);
const OTHER_KEYWORDS = wordSet(`if else for while do switch case default return goto break continue sizeof alignof
  _Alignof alignas _Alignas typeof __typeof__ __typeof decltype noexcept throw try catch new delete operator template
  namespace using public protected private final override requires concept static_assert _Static_assert _Generic _Atomic
  asm __asm __asm__ __volatile__ __attribute__ __attribute __declspec _Pragma __pragma defined typeid co_await co_return
  co_yield and or not this`);

export const isWord = (text: string): boolean => /^[A-Za-z_$\u0080-\uffff][^"']*$/.test(text);

export const isIdentifier = (text: string): boolean =>
  isWord(text) && !PRIMITIVES.has(text) && !TAGS.has(text) && !SPECIFIERS.has(text) && !OTHER_KEYWORDS.has(text);

/** By convention only: the macro's definition is in a file that extraction does not see. */
export const looksLikeMacro = (text: string): boolean =>
  /^(?:[A-Z_][A-Z\d_]+|__\w+|_[A-Z]\w*_)$/.test(text) && isIdentifier(text);
