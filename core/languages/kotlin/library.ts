// What Kotlin's standard library and coroutines yield, in the notation of ../library.ts. It builds on Java's.

/** Puts the package before the names that each line starts with. */
const inPackage = (name: string, lines: string): string =>
  lines.replace(/^\w[\w ]*?(?= ?[<(:]|$)/gm, (names) => names.replace(/\w+/g, `${name}.$&`));

/** The operations on a container `from`, where those that make a new one make a `to`. */
const transformations = (from: string, to: string): string => `
filter filterNot takeWhile dropWhile sortedBy sortedByDescending distinctBy onEach<T>(^${from}, (T) => ?): ${to}<T>
filterIndexed<T>(^${from}, (int, T) => ?): ${to}<T>
take drop takeLast dropLast distinct sorted sortedWith reversed asReversed shuffled filterNotNull plus minus<T>(^${from}, ?): ${to}<T>
filterIsInstance<R, T>(^${from}): ${to}<R>
map mapNotNull<T, R>(^${from}, (T) => R): ${to}<R>
mapIndexed mapIndexedNotNull<T, R>(^${from}, (int, T) => R): ${to}<R>
flatMap<T, R>(^${from}, (T) => Iterable<R> | Sequence<R>): ${to}<R>
chunked windowed<T>(^${from}, ?, ?): ${to}<List<T>>
withIndex<T>(^${from}): ${to}<IndexedValue<T>>
zip<T, U>(^${from}, Iterable<U>): ${to}<Pair<T, U>>
first firstOrNull last lastOrNull single singleOrNull find findLast random elementAt getOrNull<T>(^${from}, (T) => ?): T
minBy maxBy minByOrNull maxByOrNull<T>(^${from}, (T) => ?): T
any all none contains<T>(^${from}, (T) => ?): boolean
count indexOfFirst indexOfLast<T>(^${from}, (T) => ?): int
sumOf maxOf minOf maxOfOrNull minOfOrNull firstNotNullOfOrNull<T, R>(^${from}, (T) => R): R
forEach<T>(^${from}, (T) => ?)
forEachIndexed<T>(^${from}, (int, T) => ?)
fold<T, R>(^${from}, R, (R, T) => ?): R
reduce<T>(^${from}, (T, T) => ?): T
joinToString<T>(^${from}, ?, ?, ?, (T) => ?): String
partition<T>(^${from}, (T) => ?): Pair<List<T>, List<T>>
groupBy<T, K>(^${from}, (T) => K): Map<K, List<T>>
associateBy<T, K>(^${from}, (T) => K): Map<K, T>
associateWith<T, V>(^${from}, (T) => V): Map<T, V>
associate<T, K, V>(^${from}, (T) => Pair<K, V>): Map<K, V>
toList toMutableList asList<T>(^${from}): List<T>
toSet toMutableSet<T>(^${from}): Set<T>
asSequence<T>(^${from}): Sequence<T>`;

const CORE = `
Unit Nothing ReplaceWith UInt ULong UByte UShort
BooleanArray : array<boolean>
ByteArray : array<byte>
CharArray : array<char>
ShortArray : array<short>
IntArray : array<int>
LongArray : array<long>
FloatArray : array<float>
DoubleArray : array<double>
Pair<A, B>
  @new(A, B)
  first @index0: A
  second @index1: B
Triple<A, B, C>
  @new(A, B, C)
  first @index0: A
  second @index1: B
  third @index2: C
Lazy<T>
  value: T
Result<T>
  getOrNull getOrThrow getOrDefault getOrElse(): T
  onSuccess((T) => ?): this
  onFailure((Throwable) => ?): this
  map mapCatching<R>((T) => R): Result<R>
  fold<R>((T) => R, (Throwable) => ?): R
let<T, R>(^T, (T) => R): R
run<T, R>(^T, (^T) => R): R
run<R>(() => R): R
with<T, R>(T, (^T) => R): R
apply<T>(^T, (^T) => ?): T
also takeIf takeUnless<T>(^T, (T) => ?): T
use<T, R>(^T, (T) => R): R
to<A, B>(^A, B): Pair<A, B>
lazy<T>(?, () => T): Lazy<T>
runCatching<R>(() => R): Result<R>
synchronized<R>(?, () => R): R
repeat(int, (int) => ?)
requireNotNull checkNotNull<T>(T, ?): T
require check assert error TODO()
minOf maxOf<T>(*T): T
arrayOf emptyArray enumValues<T>(*T): array<T>
arrayOfNulls<T>(?): array<T>
byteArrayOf(): ByteArray
intArrayOf(): IntArray
plus minus(^char, ?): char
${["int", "long", "float", "double"].map((it) => `plus minus times div rem<T>(^${it}, T): ${it} | T`).join("\n")}
and or xor shl shr ushr inv unaryMinus coerceAtLeast coerceAtMost coerceIn<T>(^T, ?, ?): T
toInt<T>(^T, ?): int
toLong<T>(^T, ?): long
toByte<T>(^T): byte
toShort<T>(^T): short
toChar<T>(^T): char
toFloat<T>(^T): float
toDouble<T>(^T): double
code(^char): int
get<T>(^array<T>, ?): T
size lastIndex(^array | Collection | Map): int`;

const COLLECTIONS = `
IndexedValue<T>
  index @index0: int
  value @index1: T
listOf listOfNotNull mutableListOf arrayListOf emptyList<T>(*T): List<T>
setOf mutableSetOf hashSetOf linkedSetOf emptySet<T>(*T): Set<T>
mapOf mutableMapOf hashMapOf linkedMapOf emptyMap<K, V>(*Pair<K, V>): Map<K, V>
buildList<T>(?, (^List<T>) => ?): List<T>
buildSet<T>(?, (^Set<T>) => ?): Set<T>
buildMap<K, V>(?, (^Map<K, V>) => ?): Map<K, V>
${transformations("Iterable<T> | array<T>", "List")}
flatten<T>(^Iterable<Iterable<T>>): List<T>
toTypedArray<T>(^Collection<T>): array<T>
isNotEmpty isNullOrEmpty(^Collection | Map | array): boolean
orEmpty ifEmpty<T>(^T, ?): T
removeAll retainAll sortBy<T>(^Iterable<T>, (T) => ?)
keys<K, V>(^Map<K, V>): Set<K>
values<K, V>(^Map<K, V>): Collection<V>
entries<K, V>(^Map<K, V>): Set<Entry<K, V>>
entries<E>(^Enum<E>): List<E>
iterator<K, V>(^Map<K, V>): Iterator<Entry<K, V>>
getValue getOrPut getOrElse<K, V>(^Map<K, V>, ?, ?): V
forEach any all<K, V>(^Map<K, V>, (Entry<K, V>) => ?)
filter<K, V>(^Map<K, V>, (Entry<K, V>) => ?): Map<K, V>
filterValues<K, V>(^Map<K, V>, (V) => ?): Map<K, V>
filterKeys<K, V>(^Map<K, V>, (K) => ?): Map<K, V>
plus minus toMap toMutableMap<K, V>(^Map<K, V>, ?): Map<K, V>
toMap<K, V>(^Iterable<Pair<K, V>>): Map<K, V>
map mapNotNull<K, V, R>(^Map<K, V>, (Entry<K, V>) => R): List<R>
mapValues<K, V, R>(^Map<K, V>, (Entry<K, V>) => R): Map<K, R>`;

const SEQUENCES = `
Sequence<T>
  @each: T
  iterator(): Iterator<T>
sequenceOf<T>(*T): Sequence<T>
generateSequence<T>(T, (T) => ?): Sequence<T>
${transformations("Sequence<T>", "Sequence")}`;

const RANGES = `
IntRange : Iterable<int>
rangeTo rangeUntil until downTo(^long, ?): IntRange
step(^IntRange, ?): IntRange
indices(^array | Collection | CharSequence): IntRange`;

const TEXT = `
Regex
  replace(): String
  split(): List<String>
buildString(?, (^StringBuilder) => ?): String
plus(^String, ?): String
get first last(^CharSequence, ?): char
length(^CharSequence): int
trimIndent trimMargin trimStart trimEnd lowercase uppercase removePrefix removeSuffix removeSurrounding(^CharSequence, *?): String
substringBefore substringAfter substringBeforeLast substringAfterLast padStart padEnd take drop takeLast dropLast(^CharSequence, *?): String
decodeToString(^ByteArray, *?): String
lines(^CharSequence): List<String>
isNotEmpty isNotBlank isNullOrEmpty isNullOrBlank(^CharSequence): boolean
toByteArray encodeToByteArray(^String, *?): ByteArray
appendLine(^StringBuilder, ?): StringBuilder`;

const COROUTINES = `
CoroutineScope Job
Deferred<T> : Job
  await(): T
launch(^CoroutineScope, ?, ?, (^CoroutineScope) => ?): Job
async<T>(^CoroutineScope, ?, ?, (^CoroutineScope) => T): Deferred<T>
runBlocking withContext withTimeout withTimeoutOrNull coroutineScope supervisorScope<T>(?, (^CoroutineScope) => T): T`;

const FLOWS = `
Flow<T>
  collect((T) => ?)
SharedFlow MutableSharedFlow<T> : Flow<T>
StateFlow<T> : SharedFlow<T>
  value: T
MutableStateFlow<T> : StateFlow<T>
  @new(T)
flowOf<T>(*T): Flow<T>
combine<A, B, R>(Flow<A>, Flow<B>, (A, B) => R): Flow<R>
combine<A, B, C, R>(Flow<A>, Flow<B>, Flow<C>, (A, B, C) => R): Flow<R>
combine<A, B, R>(^Flow<A>, Flow<B>, (A, B) => R): Flow<R>
map mapNotNull mapLatest<T, R>(^Flow<T>, (T) => R): Flow<R>
flatMapLatest flatMapConcat<T, R>(^Flow<T>, (T) => Flow<R>): Flow<R>
filter onEach collectLatest<T>(^Flow<T>, (T) => ?): Flow<T>
filterNotNull distinctUntilChanged debounce flowOn conflate take drop catch onStart onCompletion<T>(^Flow<T>, ?): Flow<T>
first firstOrNull single last<T>(^Flow<T>, (T) => ?): T
toList<T>(^Flow<T>, ?): List<T>
stateIn shareIn asStateFlow asSharedFlow<T>(^Flow<T>, *?): StateFlow<T>
update<T>(^MutableStateFlow<T>, (T) => ?)`;

const COMPOSE = `
State MutableState<T>
  value: T
CompositionLocal<T>
  current: T
compositionLocalOf staticCompositionLocalOf<T>(?, () => T): CompositionLocal<T>
mutableStateOf<T>(T, ?): MutableState<T>
derivedStateOf<T>(() => T): State<T>
remember<T>(?, ?, ?, () => T): T
collectAsState collectAsStateWithLifecycle<T>(^Flow<T>, *?): State<T>`;

export const KOTLIN_LIBRARY = [
  inPackage("kotlin", CORE),
  inPackage("kotlin.collections", COLLECTIONS),
  inPackage("kotlin.sequences", SEQUENCES),
  inPackage("kotlin.ranges", RANGES),
  inPackage("kotlin.text", TEXT),
  inPackage("kotlin.io", "print println readLine readln()"),
  inPackage("kotlin.reflect", "KClass<T>\n  java: Class<T>"),
  inPackage(
    "kotlin.test",
    "assertNotNull<T>(T, ?, ?): T\nassertIs assertFailsWith<T>(): T\nassertEquals assertNotEquals assertTrue assertFalse assertNull assertSame fail()",
  ),
  inPackage("kotlinx.coroutines", COROUTINES),
  inPackage("kotlinx.coroutines.flow", FLOWS),
  inPackage("androidx.compose.runtime", COMPOSE),
  inPackage("androidx.activity", "viewModels<T>(): Lazy<T>"),
  inPackage("androidx.fragment.app", "viewModels activityViewModels<T>(): Lazy<T>"),
].join("\n");
