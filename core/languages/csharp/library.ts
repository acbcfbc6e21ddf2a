// What .NET's common types yield, in the notation of ../library.ts. Overloads rely on the bases being right.
import { COLLECTIONS } from "./library-collections.ts";
import { SERVICES } from "./library-services.ts";

export const ARRAY = "System.Array";
export const NULLABLE = "System.Nullable";
export const TASK = "System.Threading.Tasks.Task";
export const ENUMERABLE = "System.Collections.Generic.IEnumerable";

const VALUE_KEYWORDS = {
  bool: "System.Boolean",
  byte: "System.Byte",
  sbyte: "System.SByte",
  char: "System.Char",
  short: "System.Int16",
  ushort: "System.UInt16",
  int: "System.Int32",
  uint: "System.UInt32",
  long: "System.Int64",
  ulong: "System.UInt64",
  nint: "System.IntPtr",
  nuint: "System.UIntPtr",
  float: "System.Single",
  double: "System.Double",
  decimal: "System.Decimal",
};

export const KEYWORD_TYPES: Record<string, string> = {
  ...VALUE_KEYWORDS,
  string: "System.String",
  object: "System.Object",
  void: "System.Void",
};

export const PRIMITIVES = Object.values(VALUE_KEYWORDS);

const SPANS = ["System.Span", "System.ReadOnlySpan", "System.Memory", "System.ReadOnlyMemory"];

export const CONVERSIONS: Record<string, string[]> = {
  ...Object.fromEntries(PRIMITIVES.map((name) => [name, [NULLABLE]])),
  // A constant fits the narrower types too.
  "System.Int32": [NULLABLE, "System.Byte", "System.SByte", "System.IntPtr"],
  "System.String": ["System.ReadOnlySpan", "System.FormattableString"],
  "System.DateTime": ["System.DateTimeOffset"],
  [ARRAY]: SPANS,
};

/** `Action` and `Func`, for each number of parameters. */
const DELEGATES = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((count) => {
  const parameters = Array.from({ length: count }, (_, position) => `T${position}`);
  return `
System.Action${count ? `\`${count}<${parameters}>` : ""} : Delegate
  Invoke @call(${parameters}): Void
System.Func\`${count + 1}<${[...parameters, "R"]}> : Delegate
  Invoke @call(${parameters}): R`;
});

export const LIBRARY = `
null System.Void System.IDisposable System.IAsyncDisposable System.IFormatProvider System.IFormattable
System.IConvertible System.IEquatable System.Attribute System.EventArgs System.Delegate
System.FormattableString System.GC System.BitConverter System.Buffer System.AppDomain System.AppContext System.Version
System.Object
  ToString(): String
  GetType(): Type
  GetHashCode(): Int32
  Equals(?, ?): Boolean
  ReferenceEquals(): Boolean
  MemberwiseClone(): Object
System.Boolean System.Double System.Decimal System.UIntPtr : IComparable, IConvertible, IFormattable
System.Single : Double
System.Int64 System.UInt64 : Single, Decimal
System.IntPtr : Int64
System.Int32 : Int64
System.UInt32 : Int64, UInt64
System.Int16 : Int32
System.UInt16 : Int32, UInt32
System.Char : UInt16
System.SByte : Int16
System.Byte : Int16, UInt16
System.IComparable
  CompareTo(): Int32
  Parse(): this
  MaxValue MinValue: this
System.Nullable<T>
  Value @value: T
  HasValue: Boolean
  GetValueOrDefault(): T
  GetUnderlyingType(): Type
System.Enum : IComparable, IConvertible, IFormattable
  HasFlag(): Boolean
  Parse<T>(): T
  GetValues<T>(): Array<T>
  GetNames(): Array<String>
System.String : IEnumerable<Char>, IComparable, IConvertible, IEquatable
  Length: Int32
  Empty: String
  @index: Char
  Trim TrimStart TrimEnd Substring Replace Remove Insert PadLeft PadRight Normalize Format Join Concat(): String
  ToLower ToUpper ToLowerInvariant ToUpperInvariant ToString(): String
  IndexOf LastIndexOf IndexOfAny Compare CompareOrdinal(): Int32
  Contains StartsWith EndsWith Equals IsNullOrEmpty IsNullOrWhiteSpace(): Boolean
  Split(): Array<String>
  ToCharArray(): Array<Char>
  AsSpan(): ReadOnlySpan<Char>
System.Text.StringBuilder
  Append AppendLine AppendFormat AppendJoin Insert Remove Replace Clear(): this
  Length: Int32
System.Text.Encoding
  UTF8 ASCII Unicode Default: Encoding
  GetString(): String
  GetBytes(): Array<Byte>
System.Text.RegularExpressions.Regex
  Replace Escape(): String
  Match(): Match
  Matches(): IReadOnlyList<Match>
  Split(): Array<String>
System.Text.RegularExpressions.Match System.Text.RegularExpressions.Group
  Value: String
  Groups: IReadOnlyList<Group>
System.Math System.MathF
  Min Max Abs Clamp Round Floor Ceiling<T>(T, ?, ?): T
System.Convert
  ToString ToBase64String ToHexString(): String
  ToInt32(): Int32
  ToInt64(): Int64
  ToDouble(): Double
  ToDecimal(): Decimal
  ToBoolean(): Boolean
  ChangeType(): Object
  FromBase64String(): Array<Byte>
System.DateTime System.DateTimeOffset System.DateOnly System.TimeSpan System.Guid : IComparable, IFormattable
  Now UtcNow Today Date Zero Empty Value: this
  NewGuid Add AddYears AddMonths AddDays AddHours AddMinutes AddSeconds AddMilliseconds ToUniversalTime ToLocalTime(): this
  FromDays FromHours FromMinutes FromSeconds FromMilliseconds FromTicks(): this
  Year Month Day Hour Minute Second: Int32
  Ticks: Int64
  TotalDays TotalHours TotalMinutes TotalSeconds TotalMilliseconds: Double
System.Globalization.CultureInfo : IFormatProvider
  InvariantCulture CurrentCulture CurrentUICulture: CultureInfo
System.Uri
  AbsoluteUri AbsolutePath Host Query Scheme OriginalString: String
System.Random
  Shared: Random
  Next(): Int32
  NextDouble(): Double
System.Lazy System.Threading.AsyncLocal System.Threading.ThreadLocal<T>
  Value: T
System.Tuple System.ValueTuple<A, B, C>
  Item1: A
  Item2: B
  Item3: C
  Create<X, Y, Z>(X, Y, Z): Tuple<X, Y, Z>
System.Exception
  Message StackTrace: String
  InnerException: Exception
System.SystemException System.ApplicationException System.AggregateException : Exception
System.ArgumentException System.InvalidOperationException System.NotSupportedException System.FormatException : SystemException
System.NotImplementedException System.NullReferenceException System.InvalidCastException System.TimeoutException : SystemException
System.IndexOutOfRangeException System.OperationCanceledException System.IO.IOException : SystemException
System.ArgumentNullException System.ArgumentOutOfRangeException : ArgumentException
System.ObjectDisposedException : InvalidOperationException
System.Reflection.MemberInfo
  Name: String
  DeclaringType: Type
  GetCustomAttribute<T>(): T
  GetCustomAttributes<T>(): Array<T>
System.Type : MemberInfo
  FullName Namespace AssemblyQualifiedName: String
  BaseType: Type
  Assembly: Assembly
  GetType GetTypeInfo GetElementType GetGenericTypeDefinition MakeGenericType MakeArrayType(): Type
  GetInterfaces GetGenericArguments(): Array<Type>
  GetMethod(): MethodInfo
  GetMethods(): Array<MethodInfo>
  GetProperty(): PropertyInfo
  GetProperties(): Array<PropertyInfo>
  GetField(): FieldInfo
  GetFields(): Array<FieldInfo>
  GetConstructor(): ConstructorInfo
  GetConstructors(): Array<ConstructorInfo>
System.Reflection.MethodBase : MemberInfo
  GetParameters(): Array<ParameterInfo>
System.Reflection.MethodInfo System.Reflection.ConstructorInfo : MethodBase
  ReturnType: Type
  MakeGenericMethod(): MethodInfo
System.Reflection.PropertyInfo System.Reflection.FieldInfo : MemberInfo
  PropertyType FieldType: Type
  GetValue(): Object
  GetGetMethod GetSetMethod(): MethodInfo
System.Reflection.ParameterInfo
  Name: String
  ParameterType: Type
System.Reflection.Assembly
  GetExecutingAssembly GetEntryAssembly Load(): Assembly
  GetTypes GetExportedTypes(): Array<Type>
System.Activator
  CreateInstance<T>(): T
System.Predicate<T> : Delegate
  Invoke @call(T): Boolean
System.Comparison<T> : Delegate
  Invoke @call(T, T): Int32
System.EventHandler<T> : Delegate
  Invoke @call(Object, T): Void
System.Threading.Tasks.Task System.Threading.Tasks.ValueTask<T>
  @await Result: T
  ConfigureAwait WaitAsync(): this
  AsTask(): Task<T>
  GetAwaiter(): TaskAwaiter<T>
  CompletedTask: Task
  Delay Yield(): Task
  FromResult<R>(R): Task<R>
  Run<R>(() => Task<R> | R, ?): Task<R>
  WhenAll<R>(IEnumerable<Task<R>>): Task<Array<R>>
  WhenAll WhenAny(): Task
  ContinueWith<R>((Task<T>) => R, ?, ?, ?): Task<R>
System.Runtime.CompilerServices.TaskAwaiter<T>
  GetResult(): T
System.Threading.Tasks.TaskCompletionSource<T>
  Task: Task<T>
System.Threading.Tasks.Parallel
  ForEach<T>(IEnumerable<T>, (T) => ?)
System.Threading.CancellationToken
  None: CancellationToken
System.Threading.CancellationTokenSource : IDisposable
  Token: CancellationToken
System.Threading.Interlocked System.Threading.Volatile
  Exchange CompareExchange Read Increment Decrement<T>(T, ?, ?): T
System.Threading.Thread System.Threading.Monitor
${DELEGATES.join("")}
${COLLECTIONS}
${SERVICES}
`;
