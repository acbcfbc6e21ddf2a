import { type Catalogue, type Classifier, compileCatalogue, type Verdict } from "./catalogue.ts";
import { dotnet } from "./catalogues/dotnet.ts";
import { go } from "./catalogues/go.ts";
import { javascript } from "./catalogues/javascript.ts";
import { jvm } from "./catalogues/jvm.ts";
import { native } from "./catalogues/native.ts";
import { php } from "./catalogues/php.ts";
import { python } from "./catalogues/python.ts";
import { ruby } from "./catalogues/ruby.ts";
import { rust } from "./catalogues/rust.ts";
import { swift } from "./catalogues/swift.ts";

/** By the caller's language: `os.Remove` and `File.read` mean different things in each. */
const CATALOGUES: Record<string, Catalogue> = {
  typescript: javascript,
  javascript,
  python,
  java: jvm,
  kotlin: jvm,
  csharp: dotnet,
  go,
  rust,
  c: native,
  cpp: native,
  php,
  ruby,
  swift,
};

const classifiers = new Map<string, Classifier>();

/** What the library function of this full name does. */
export function classifyCall(language: string, name: string): Verdict {
  const classify = classifiers.get(language) ?? compileCatalogue(CATALOGUES[language] ?? {});
  classifiers.set(language, classify);
  return classify(name);
}
