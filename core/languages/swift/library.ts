// What the standard library, Foundation, Dispatch and Combine yield, in the notation of `../library.ts`.

/** Any value may be an optional, so every type has the members of this one. */
export const ROOT = "Optional";

export const NUMBERS = "Int Int8 Int16 Int32 Int64 UInt UInt8 UInt16 UInt32 UInt64 Double Float CGFloat".split(" ");

const MARKERS = "Equatable Identifiable Encodable Decodable CustomStringConvertible CustomDebugStringConvertible";

export const LITERALS = {
  String: "ExpressibleByStringLiteral",
  Int: "ExpressibleByIntegerLiteral",
  Double: "ExpressibleByFloatLiteral",
  Bool: "ExpressibleByBooleanLiteral",
  Array: "ExpressibleByArrayLiteral",
  Dictionary: "ExpressibleByDictionaryLiteral",
};

/** Protocols that supply no method beyond those listed here. */
export const LISTED_IN_FULL = [
  ...`${MARKERS} Hashable Comparable Codable Error LocalizedError CaseIterable RawRepresentable ObservableObject`.split(
    " ",
  ),
  ...Object.values(LITERALS),
];

/** The names by which an extension of these types knows their type parameters. */
export const GENERIC_NAMES = new Map([
  ..."Array ArraySlice Set Sequence Collection BidirectionalCollection RandomAccessCollection RangeReplaceableCollection"
    .split(" ")
    .map((name): [string, string[]] => [name, ["Element"]]),
  ["Dictionary", ["Key", "Value"]],
  ["Optional", ["Wrapped"]],
  ["Result", ["Success", "Failure"]],
]);

export const LIBRARY = `
Optional
  map flatMap<U>((this) => U): U
tuple Void ${MARKERS} ${Object.values(LITERALS).join(" ")} ObservableObject
Codable : Encodable, Decodable
Hashable Comparable : Equatable
Error
  localizedDescription: String
ExpressibleByStringInterpolation : ExpressibleByStringLiteral
OptionSet : ExpressibleByArrayLiteral
LocalizedError : Error
CaseIterable
  allCases: Array<this>
RawRepresentable<R>
  rawValue: R
Bool : Codable, Hashable
Numeric : Equatable
BinaryInteger FloatingPoint : Numeric, Comparable, Hashable, Codable
  description: String
  rounded(): this
FixedWidthInteger : BinaryInteger
BinaryFloatingPoint : FloatingPoint
${NUMBERS.slice(0, -3).join(" ")} : FixedWidthInteger
Double Float CGFloat : BinaryFloatingPoint
Sequence<E>
  @each: E
  forEach((E) => ?)
  map compactMap<U>((E) => U): Array<U>
  flatMap<U>((E) => Sequence<U>): Array<U>
  filter drop prefix suffix dropFirst dropLast((E) => ?): Array<E>
  sorted((E, E) => ?): Array<E>
  reversed shuffled(): Array<E>
  first last randomElement((E) => ?): E
  min max((E, E) => ?): E
  contains allSatisfy((E) => ?): Bool
  firstIndex lastIndex count((E) => ?): Int
  reduce<U>(U, (U, E) => ?): U
  enumerated(): Array<[Int, E]>
  joined(): String
  lazy: this
Collection<E> : Sequence<E>
  @index: E
  first last: E
  count: Int
  isEmpty: Bool
BidirectionalCollection MutableCollection<E> : Collection<E>
RandomAccessCollection<E> : BidirectionalCollection<E>
RangeReplaceableCollection<E> : Collection<E>
  append insert(E, ?)
  remove removeFirst removeLast popLast(): E
  removeAll((E) => ?)
  sort((E, E) => ?)
Array ArraySlice<E> : RandomAccessCollection<E>, RangeReplaceableCollection<E>, MutableCollection<E>, Codable
  @new(Sequence<E>)
Set<E> : Collection<E>, Codable
  @new(Sequence<E>)
  insert remove(E): E
  union intersection subtracting(): this
Range ClosedRange<E> : RandomAccessCollection<E>
Dictionary<K, V> : Collection<[K, V]>, Codable
  @index: V
  keys: Array<K>
  values: Array<V>
  removeValue updateValue(): V
  mapValues compactMapValues<U>((V) => U): Dictionary<K, U>
  filter(([K, V]) => ?): this
  merging(): this
Character StaticString
StringProtocol : BidirectionalCollection<Character>, Comparable, Hashable
  lowercased uppercased trimmingCharacters replacingOccurrences replacingCharacters appending padding(): String
  addingPercentEncoding prefix suffix dropFirst dropLast filter(): String
  capitalized description removingPercentEncoding: String
  split components(): Array<String>
  hasPrefix hasSuffix(): Bool
  data(): Data
String Substring : StringProtocol, RangeReplaceableCollection<Character>, Codable
Result<S, F>
  @case.success: [S]
  @case.failure: [F]
  @new(() => S)
  success(S): this
  failure(F): this
  get(): S
  map<U>((S) => U): Result<U, F>
  flatMap<U>((S) => U): U
  mapError<U>((F) => U): Result<S, U>
Task<S, F>
  @new(() => S)
  value: S
AnyIterator AnySequence AsyncSequence AsyncStream AsyncThrowingStream<E>
  @each: E
min max abs<T>(T, T): T
zip<A, B>(Sequence<A>, Sequence<B>): Array<[A, B]>
XCTUnwrap<T>(T): T
print debugPrint dump readLine assert assertionFailure precondition preconditionFailure fatalError stride swap()
CheckedContinuation TaskGroup
withCheckedContinuation withCheckedThrowingContinuation((CheckedContinuation) => ?)
withTaskGroup withThrowingTaskGroup((TaskGroup) => ?)
withTaskCancellationHandler()
withUnsafePointer withUnsafeBytes withExtendedLifetime autoreleasepool dispatchPrecondition()
exit abort sleep usleep getenv setenv unsetenv fopen floor ceil round sqrt pow sin cos()
NSLocalizedString(): String
NSObject
Data : RandomAccessCollection<UInt8>, RangeReplaceableCollection<UInt8>, Codable
  base64EncodedString(): String
Date : Comparable, Codable
  now distantPast distantFuture: Date
  addingTimeInterval(): Date
UUID : Hashable, Codable
  uuidString: String
URL : Hashable, Codable
  appendingPathComponent appendingPathExtension deletingLastPathComponent deletingPathExtension appending(): URL
  absoluteString path lastPathComponent pathExtension host scheme: String
URLRequest URLComponents URLResponse
  url: URL
HTTPURLResponse : URLResponse
URLSession : NSObject
  shared: URLSession
  dataTask uploadTask downloadTask(): URLSessionTask
  data upload(): [Data, URLResponse]
URLSessionTask : NSObject
  originalRequest currentRequest: URLRequest
URLSessionDataTask URLSessionUploadTask URLSessionDownloadTask URLSessionWebSocketTask : URLSessionTask
FileManager : NSObject
  default: FileManager
  temporaryDirectory: URL
  url containerURL(): URL
  urls(): Array<URL>
UserDefaults : NSObject
  standard: UserDefaults
  string(): String
  data(): Data
NotificationCenter : NSObject
  default: NotificationCenter
Notification.Name
Bundle : NSObject
  main module: Bundle
  url(): URL
JSONDecoder PropertyListDecoder
  decode<T>(typeof T, ?): T
JSONEncoder PropertyListEncoder
  encode(): Data
Decoder
  container(): KeyedDecodingContainer
  singleValueContainer(): SingleValueDecodingContainer
  unkeyedContainer(): UnkeyedDecodingContainer
KeyedDecodingContainer SingleValueDecodingContainer UnkeyedDecodingContainer
  decode decodeIfPresent<T>(typeof T, ?): T
  nestedContainer(): KeyedDecodingContainer
Encoder
  container(): KeyedEncodingContainer
  singleValueContainer(): SingleValueEncodingContainer
KeyedEncodingContainer SingleValueEncodingContainer
  encode encodeIfPresent()
DispatchQueue : NSObject
  main: DispatchQueue
  global(): DispatchQueue
  sync<T>(() => T): T
  async asyncAfter()
XCTest : NSObject
XCTestCase : XCTest
  expectation(): XCTestExpectation
XCTestExpectation : NSObject
Publisher<O, F>
  sink((O) => ?): AnyCancellable
  map compactMap tryMap<U>((O) => U): Publisher<U, F>
  filter((O) => ?): Publisher<O, F>
  receive subscribe debounce throttle removeDuplicates dropFirst share eraseToAnyPublisher(): Publisher<O, F>
AnyPublisher PassthroughSubject CurrentValueSubject Future Just<O, F> : Publisher<O, F>
AnyCancellable
`;
