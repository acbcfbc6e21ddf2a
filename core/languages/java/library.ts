// What the JDK's common types yield, in the notation of ../library.ts. Overloads rely on the bases being right.

export const BOXES = {
  boolean: "java.lang.Boolean",
  byte: "java.lang.Byte",
  char: "java.lang.Character",
  short: "java.lang.Short",
  int: "java.lang.Integer",
  long: "java.lang.Long",
  float: "java.lang.Float",
  double: "java.lang.Double",
};

export const LIBRARY = `
boolean double null
float : double
long : float
int : long
short char : int
byte : short
array<T>
  @each @index: T
  length: int
  clone(): this
java.lang.Object
  toString(): String
  hashCode(): int
  equals(?): boolean
  getClass(): Class<this>
  clone notify notifyAll wait finalize()
java.lang.CharSequence
  length(): int
  charAt(): char
java.lang.Comparable<T>
  compareTo(T): int
java.lang.String : CharSequence, Comparable<String>
  trim strip substring toLowerCase toUpperCase replace replaceAll replaceFirst concat repeat intern(): String
  format formatted valueOf join toString(): String
  length indexOf lastIndexOf compareTo codePointAt(): int
  isEmpty isBlank startsWith endsWith contains equals equalsIgnoreCase matches(): boolean
  charAt(): char
  split(): array<String>
  toCharArray(): array<char>
  getBytes(): array<byte>
java.lang.Appendable java.lang.AutoCloseable java.lang.Cloneable
java.lang.StringBuilder java.lang.StringBuffer : CharSequence, Appendable
  append insert reverse(): this
  toString substring(): String
java.lang.Number
  byteValue(): byte
  shortValue(): short
  intValue(): int
  longValue(): long
  floatValue(): float
  doubleValue(): double
java.lang.Byte java.lang.Short java.lang.Integer java.lang.Long java.lang.Float java.lang.Double : Number, Comparable
  valueOf(): this
  toString toHexString(): String
  parseInt compare(): int
  parseLong(): long
  parseFloat(): float
  parseDouble(): double
java.math.BigInteger java.math.BigDecimal : Number, Comparable
  valueOf add subtract multiply divide negate abs setScale(): this
  ZERO ONE TEN: this
java.util.concurrent.atomic.AtomicInteger : Number
  get incrementAndGet getAndIncrement(): int
java.util.concurrent.atomic.AtomicLong : Number
  get incrementAndGet getAndIncrement(): long
java.lang.Boolean : Comparable
  TRUE FALSE: Boolean
  valueOf(): Boolean
  booleanValue parseBoolean(): boolean
java.lang.Character : Comparable
  valueOf(): Character
  charValue(): char
java.lang.Enum<E> : Comparable<E>
  name(): String
  ordinal(): int
  values(): array<E>
  valueOf(): E
java.lang.Throwable
  getMessage getLocalizedMessage(): String
  getCause(): Throwable
java.lang.Exception java.lang.Error : Throwable
java.lang.RuntimeException java.lang.InterruptedException java.lang.ReflectiveOperationException java.io.IOException : Exception
java.lang.CloneNotSupportedException java.sql.SQLException java.text.ParseException : Exception
java.lang.ClassNotFoundException java.lang.IllegalAccessException java.lang.InstantiationException : ReflectiveOperationException
java.lang.NoSuchMethodException java.lang.NoSuchFieldException : ReflectiveOperationException
java.lang.IllegalArgumentException java.lang.IllegalStateException java.lang.NullPointerException : RuntimeException
java.lang.UnsupportedOperationException java.lang.IndexOutOfBoundsException java.lang.ClassCastException : RuntimeException
java.lang.ArithmeticException java.lang.SecurityException : RuntimeException
java.lang.ArrayIndexOutOfBoundsException java.lang.StringIndexOutOfBoundsException : IndexOutOfBoundsException
java.lang.NumberFormatException : IllegalArgumentException
java.lang.AssertionError java.lang.OutOfMemoryError java.lang.StackOverflowError java.lang.LinkageError : Error
java.lang.Runtime java.lang.Process java.lang.ProcessBuilder java.lang.ClassLoader java.lang.Void java.lang.Record
java.lang.Override java.lang.Deprecated java.lang.SuppressWarnings java.lang.FunctionalInterface java.lang.SafeVarargs
java.lang.Thread : Runnable
  currentThread(): Thread
java.lang.Math java.lang.StrictMath
  min max abs<T>(T, T): T
java.lang.System
  out err: PrintStream
  getProperty getenv lineSeparator(): String
  currentTimeMillis nanoTime(): long
java.io.File
  toPath(): Path
  getName getPath getAbsolutePath(): String
  getParentFile(): File
java.nio.file.Path java.nio.file.Paths
  of get resolve getParent getFileName toAbsolutePath normalize(): Path
  toFile(): File
java.nio.charset.Charset
  forName defaultCharset(): Charset
  name displayName(): String
java.nio.charset.StandardCharsets
  UTF_8 UTF_16 US_ASCII ISO_8859_1: Charset
java.net.URL java.net.URI
  getHost getPath getQuery toExternalForm(): String
java.util.regex.Pattern
  compile(): Pattern
  matcher(): Matcher
java.util.regex.Matcher
  group replaceAll(): String
java.util.Date java.util.UUID java.util.Locale java.time.Instant java.time.Duration java.time.LocalDate java.time.LocalDateTime
  now of parse randomUUID(): this
java.sql.DriverManager javax.sql.DataSource
  getConnection(): Connection
java.sql.Connection
  createStatement(): Statement
  prepareStatement(): PreparedStatement
java.sql.Statement
  executeQuery(): ResultSet
java.sql.PreparedStatement : Statement
  executeQuery(): ResultSet
java.sql.ResultSet
  getString(): String
  getInt(): int
  getLong(): long
java.lang.reflect.Type java.lang.annotation.Annotation java.io.Closeable java.io.Flushable
java.lang.reflect.ParameterizedType java.lang.reflect.GenericArrayType java.lang.reflect.WildcardType : Type
  getRawType getOwnerType getGenericComponentType(): Type
  getActualTypeArguments getUpperBounds getLowerBounds(): array<Type>
java.lang.reflect.AnnotatedElement
  getAnnotation getDeclaredAnnotation<A>(Class<A>): A
java.lang.reflect.Field java.lang.reflect.Method java.lang.reflect.Constructor : AnnotatedElement, AccessibleObject, Member
  getName(): String
  getType getReturnType getDeclaringClass(): Class
  getGenericType getGenericReturnType(): Type
java.lang.reflect.AccessibleObject java.lang.reflect.Member
java.lang.Class<T> : Type, AnnotatedElement
  cast newInstance(): T
  getName getSimpleName getCanonicalName(): String
  forName getSuperclass getComponentType getEnclosingClass(): Class
  getGenericSuperclass(): Type
  getEnumConstants(): array<T>
java.io.Reader java.io.InputStream java.io.OutputStream : Closeable
java.io.Writer : Appendable, Closeable, Flushable
java.io.StringReader java.io.BufferedReader java.io.InputStreamReader : Reader
java.io.StringWriter java.io.BufferedWriter java.io.OutputStreamWriter java.io.PrintWriter : Writer
java.io.ByteArrayInputStream java.io.FileInputStream java.io.BufferedInputStream : InputStream
java.io.ByteArrayOutputStream java.io.FileOutputStream java.io.BufferedOutputStream : OutputStream
java.io.PrintStream : OutputStream, Appendable
java.lang.Runnable
  run @call()
java.util.function.Supplier<T>
  get @call(): T
java.util.concurrent.Callable<T>
  call @call(): T
java.util.function.Consumer<T>
  accept @call(T)
java.util.function.BiConsumer<T, U>
  accept @call(T, U)
java.util.function.Predicate<T>
  test @call(T): boolean
java.util.function.Function<T, R>
  apply @call(T): R
java.util.function.BiFunction<T, U, R>
  apply @call(T, U): R
java.util.function.UnaryOperator<T> : Function<T, T>
java.util.function.BinaryOperator<T> : BiFunction<T, T, T>
java.util.Comparator<T>
  compare @call(T, T): int
java.lang.ThreadLocal java.lang.ref.WeakReference java.lang.ref.SoftReference java.util.concurrent.Future<T>
  get(): T
java.util.concurrent.atomic.AtomicReference<T>
  get getAndSet(): T
java.util.concurrent.CompletableFuture<T> : Future<T>
  join(): T
  thenApply<R>((T) => R): CompletableFuture<R>
  thenAccept((T) => ?)
java.util.Iterator java.util.Enumeration<T>
  next nextElement(): T
  hasNext hasMoreElements(): boolean
java.util.ListIterator<T> : Iterator<T>
java.lang.Iterable<T>
  @each: T
  iterator(): Iterator<T>
  forEach((T) => ?)
java.util.Collection<T> : Iterable<T>
  size(): int
  isEmpty contains add addAll(): boolean
  removeIf((T) => ?): boolean
  stream parallelStream(): Stream<T>
  toArray<A>(array<A>): array<A>
java.util.List<T> : Collection<T>
  get set remove getFirst getLast(): T
  indexOf(): int
  subList(): List<T>
  listIterator(): ListIterator<T>
  sort((T, T) => ?)
  of<E>(E): List<E>
  copyOf<E>(Collection<E>): List<E>
java.util.Set<T> : Collection<T>
  of<E>(E): Set<E>
java.util.SortedSet java.util.NavigableSet<T> : Set<T>
  first last(): T
java.util.Queue<T> : Collection<T>
  peek poll remove element take(): T
java.util.Deque<T> : Queue<T>
  pop getFirst getLast peekFirst peekLast pollFirst pollLast removeFirst removeLast(): T
java.util.AbstractCollection<T> : Collection<T>
java.util.AbstractList<T> : AbstractCollection<T>, List<T>
java.util.AbstractSet<T> : AbstractCollection<T>, Set<T>
java.util.ArrayList java.util.Vector java.util.concurrent.CopyOnWriteArrayList<T> : AbstractList<T>
  @new(Collection<T>)
java.util.Stack<T> : Vector<T>
  push pop peek(): T
java.util.LinkedList<T> : AbstractList<T>, Deque<T>
java.util.ArrayDeque<T> : Deque<T>
java.util.PriorityQueue java.util.concurrent.BlockingQueue java.util.concurrent.ConcurrentLinkedQueue<T> : Queue<T>
java.util.HashSet java.util.LinkedHashSet java.util.EnumSet<T> : AbstractSet<T>
java.util.TreeSet<T> : AbstractSet<T>, SortedSet<T>, NavigableSet<T>
java.util.Map.Entry<K, V>
  @index0: K
  @index1: V
  getKey(): K
  getValue setValue(): V
java.util.Map<K, V>
  get put remove getOrDefault putIfAbsent merge(): V
  computeIfAbsent(K, (K) => ?): V
  compute computeIfPresent(K, (K, V) => ?): V
  size(): int
  isEmpty containsKey(): boolean
  keySet(): Set<K>
  values(): Collection<V>
  entrySet(): Set<Entry<K, V>>
  forEach((K, V) => ?)
java.util.AbstractMap java.util.SortedMap java.util.NavigableMap java.util.Hashtable java.util.concurrent.ConcurrentMap<K, V> : Map<K, V>
java.util.HashMap java.util.EnumMap java.util.IdentityHashMap java.util.WeakHashMap<K, V> : AbstractMap<K, V>
java.util.LinkedHashMap<K, V> : HashMap<K, V>
java.util.TreeMap<K, V> : AbstractMap<K, V>, SortedMap<K, V>, NavigableMap<K, V>
java.util.concurrent.ConcurrentHashMap<K, V> : AbstractMap<K, V>, ConcurrentMap<K, V>
java.util.Optional<T>
  get orElse orElseGet orElseThrow(): T
  of ofNullable<E>(E): Optional<E>
  filter((T) => ?): Optional<T>
  map<R>((T) => R): Optional<R>
  flatMap<R>((T) => Optional<R>): Optional<R>
  ifPresent ifPresentOrElse((T) => ?)
  stream(): Stream<T>
java.util.stream.Collector<R>
java.util.stream.Collectors
  toList(): Collector<List>
  toSet(): Collector<Set>
  joining(): Collector<String>
java.util.stream.Stream<T>
  of<E>(E): Stream<E>
  filter peek takeWhile dropWhile((T) => ?): Stream<T>
  sorted((T, T) => ?): Stream<T>
  distinct limit skip parallel(): Stream<T>
  map<R>((T) => R): Stream<R>
  flatMap<R>((T) => Stream<R>): Stream<R>
  forEach forEachOrdered anyMatch allMatch noneMatch mapToInt mapToLong mapToDouble((T) => ?)
  findFirst findAny(): Optional<T>
  min max((T, T) => ?): Optional<T>
  toList(): List<T>
  collect<R>(Collector<R>): R
java.util.Objects
  requireNonNull requireNonNullElse<T>(T): T
java.util.Arrays
  asList<T>(array<T> | T): List<T>
  stream<T>(array<T>): Stream<T>
  copyOf copyOfRange<T>(array<T>): array<T>
java.util.Collections
  unmodifiableList synchronizedList<T>(Collection<T>): List<T>
  unmodifiableSet<T>(Collection<T>): Set<T>
  unmodifiableCollection<T>(Collection<T>): Collection<T>
  unmodifiableMap<K, V>(Map<K, V>): Map<K, V>
  singletonList emptyList<T>(T): List<T>
  singleton emptySet<T>(T): Set<T>
  emptyMap(): Map
`;
