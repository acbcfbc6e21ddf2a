// Kotlin's own types are the JVM's under other names, which lets calls cross between the two languages.
const PRIMITIVES = ["Boolean", "Byte", "Char", "Short", "Int", "Long", "Float", "Double"];
const LANG = "String CharSequence Number Comparable Throwable Enum StringBuilder Appendable Iterable";
const COLLECTIONS = "Collection List Set Map Iterator ListIterator";
const CONTAINERS = "ArrayList HashMap HashSet LinkedHashMap LinkedHashSet ArrayDeque Comparator";

const inPackage = (names: string, holder: string, prefix = ""): [string, string][] =>
  names.split(" ").map((name) => [prefix + name, `${holder}.${name}`]);

export const BUILT_IN_TYPES = new Map<string, string>([
  ...PRIMITIVES.map((name): [string, string] => [name, name.toLowerCase()]),
  ...PRIMITIVES.map((name): [string, string] => [`${name}Array`, `kotlin.${name}Array`]),
  ...inPackage(LANG, "java.lang"),
  ...inPackage(`${COLLECTIONS} ${CONTAINERS}`, "java.util"),
  ...inPackage(COLLECTIONS, "java.util", "Mutable"),
  ["MutableIterable", "java.lang.Iterable"],
  ["Annotation", "java.lang.annotation.Annotation"],
  ["Any", "java.lang.Object"],
  ["Array", "array"],
]);
