// Marks the files that are not the product's own hand-written code.

export type FileLabel = "test" | "vendored" | "generated" | "minified";

const TEST_FOLDER =
  /(^|\/)(tests?|specs?|__(tests|mocks|fixtures|snapshots)__|testdata|e2e|cypress|[\w-]+[_-]tests?|[\w.]+\.\w*tests?)\//i;
const TEST_SOURCE_SET = /(^|\/)(src\/\w+Test|testFixtures|[A-Z]\w*Tests)\//;
const TEST_FILE =
  /(^|\/)(test_[^/]*\.(py|rb|c|cc|cpp)|tests?\.(py|rs|[cm]?[jt]s)|conftest\.py)$|[._-](test|spec|unittest|test-d)\.\w+$|[a-z\d](Tests?|IT)\.(java|kt|cs|php|swift|scala|groovy|vb)$/;
/** Specifications of formats and protocols also live in `spec/`. */
const SPECIFICATION = /(^|\/)specs?\/.*\.(md|rst|txt|ya?ml|json|proto)$/i;

const VENDORED_FOLDER =
  /(^|\/)(_?vendor(ed|s)?|third[_-]?party|3rd[_-]?party|node_modules|bower_components|jspm_packages|site-packages|Pods|Carthage|\.yarn)(\/|$)/i;
const VENDORED_FILE =
  /(^|\/)(jquery|bootstrap|modernizr|underscore|backbone|lodash)(-\d[\d.]*(\.min)?|\.min)\.(js|css)$/;

const GENERATED_PATH =
  /(^|\/)(__generated__|generated(-sources)?)\/|(\.(pb|pb\.gw|g|gen|generated|designer|freezed)|_pb2(_grpc)?|_generated)\.\w+$|\.(js|css)\.map$|(^|\/)(package-lock\.json|pnpm-lock\.yaml|go\.sum|[^/]+\.lock)$/i;
const GENERATED_NOTICE =
  /^[ \t]*(\/\/|#|\/?\*|--|<!--|;|""")[\W_]*(.*@generated\b|<?auto-?generated\b|(code |(this )?(file|code) (is|was|has been) )?(auto(matically)?[- ]?)?generated (by|from|with|automatically|code|file)\b|this (file|code) (is|was) (auto(matically)?[- ]?)?generated|.*\bgenerated\b.*do not (edit|modify))/im;
const NOTICE_CHARACTERS = 1000;

const MINIFIABLE = /\.([cm]?js|css)$/i;
const LONG_LINE = 500;

export function labelsOf(path: string, text = ""): FileLabel[] {
  const labels: FileLabel[] = [];
  if (isTest(path)) labels.push("test");
  if (VENDORED_FOLDER.test(path) || VENDORED_FILE.test(path)) labels.push("vendored");
  if (GENERATED_PATH.test(path) || GENERATED_NOTICE.test(text.slice(0, NOTICE_CHARACTERS))) labels.push("generated");
  if (MINIFIABLE.test(path) && (/[.-]min\.\w+$/i.test(path) || looksMinified(text))) labels.push("minified");
  return labels;
}

function isTest(path: string): boolean {
  if (TEST_FILE.test(path) || TEST_SOURCE_SET.test(path)) return true;
  return TEST_FOLDER.test(path) && !(SPECIFICATION.test(path) && !/test/i.test(path));
}

/** Most of the text is long lines of statements. One long line of data in a hand-written file is not that. */
function looksMinified(text: string): boolean {
  const dense = text
    .split("\n")
    .filter((line) => line.length > LONG_LINE && line.split(/;\S/).length > line.length / LONG_LINE + 2);
  return dense.reduce((sum, line) => sum + line.length, 0) > text.length / 2;
}
