// Finds the source of a JavaScript file that a build makes.
import { posix } from "node:path";

const BUILD_FOLDER = /^(dist|build|lib|out|esm?\d*|cjs|mjs|umd|commonjs|types)([-_.].*)?$/;
const SOURCE_FOLDERS = ["src", "source", "lib", "."];
const SOURCE_ENDINGS = ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"].flatMap((extension) => [
  `.${extension}`,
  `/index.${extension}`,
]);

const withEndings = (stem: string): string[] => SOURCE_ENDINGS.map((ending) => posix.normalize(stem + ending));

/** Where the source of a file may be, likeliest first: `api/dist/esm/a.js` gives `api/src/a.ts` among others. */
export function sourcesOfBuilt(path: string): string[] {
  const stem = posix.normalize(path).replace(/(\.(min|esm|umd|cjs))?\.[cm]?jsx?$/, "");
  const parts = stem.split("/");
  const isBuild = parts.map((part, index) => index < parts.length - 1 && BUILD_FOLDER.test(part));
  const inPlace = [path, ...withEndings(stem)];
  const starts = parts.flatMap((_, index) => (isBuild[index] && !isBuild[index - 1] ? [index] : []));
  const sources = starts.flatMap((start) => {
    const unbuilt = parts.slice(isBuild.indexOf(false, start));
    return SOURCE_FOLDERS.flatMap((folder) => withEndings(posix.join(...parts.slice(0, start), folder, ...unbuilt)));
  });
  // A build that was committed is still not the source.
  return /(^|\/)(dist|build|out)\//.test(stem) ? [...sources, ...inPlace] : [...inPlace, ...sources];
}
