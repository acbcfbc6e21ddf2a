// What JavaScript's built-ins yield, in the notation of ../library.ts.

export const PRIMITIVES = new Map([
  ["string", "String"],
  ["number", "Number"],
  ["boolean", "Boolean"],
]);

export const LIBRARY = `
Iterable AsyncIterable<T>
  @each: T
Iterator IterableIterator AsyncIterableIterator Generator AsyncGenerator<T> : Iterable<T>
PromiseLike<T>
  @await: T
Promise<T> : PromiseLike<T>
  then<U>((T) => Promise<U> | U): Promise<U>
  catch finally(): this
  resolve<U>(Promise<U> | U): Promise<U>
  all<U>(Iterable<Promise<U> | U>): Promise<Array<U>>
  race any<U>(Iterable<Promise<U> | U>): Promise<U>
ReadonlyArray ArrayLike<T> : Array<T>
Array<T> : Iterable<T>
  @index: T
  length: Number
  at pop shift(): T
  slice splice concat reverse toReversed fill flat(): Array<T>
  filter((T, Number) => ?): Array<T>
  sort toSorted((T, T) => ?): Array<T>
  find findLast((T, Number) => ?): T
  forEach some every findIndex findLastIndex((T, Number) => ?)
  map<U>((T, Number) => U): Array<U>
  flatMap<U>((T, Number) => Array<U> | U): Array<U>
  reduce reduceRight<U>((U, T, Number) => ?, U): U
  push unshift(T, T)
  join(): String
  values(): IterableIterator<T>
  entries(): IterableIterator<[Number, T]>
  from<U>(Iterable<U>): Array<U>
tuple<T> : Array<T>
Set ReadonlySet WeakSet<T> : Iterable<T>
  @new(Iterable<T>)
  add(): this
  forEach((T) => ?)
  keys values(): IterableIterator<T>
Map ReadonlyMap WeakMap<K, V> : Iterable<[K, V]>
  get(): V
  set(K, V): this
  forEach((V, K) => ?)
  keys(): IterableIterator<K>
  values(): IterableIterator<V>
  entries(): IterableIterator<[K, V]>
WeakRef<T>
  @new(T)
  deref(): T
Record<K, V>
  @index @member: V
Object
  keys getOwnPropertyNames(): Array<String>
  values<V>(Record<?, V>): Array<V>
  entries<V>(Record<?, V>): Array<[String, V]>
  assign<A, B, C>(A, B, C): A | B | C
  create freeze seal<T>(T): T
String
  @index @each: String
  length: Number
  trim trimStart trimEnd toLowerCase toUpperCase slice substring substr replace replaceAll concat repeat(): String
  padStart padEnd charAt at normalize toString(): String
  split match(): Array<String>
RegExp
  exec(): Array<String>
JSON
  stringify(): String
Number Boolean BigInt Symbol Date Function Proxy Reflect Math Intl Atomics WebAssembly
Error TypeError RangeError SyntaxError ReferenceError EvalError URIError AggregateError DOMException
ArrayBuffer SharedArrayBuffer DataView Uint8Array Uint16Array Uint32Array Int8Array Int16Array Int32Array
Uint8ClampedArray Float32Array Float64Array BigInt64Array BigUint64Array
console process Buffer globalThis global window document navigator location history localStorage sessionStorage
crypto performance caches Deno Bun
URL URLSearchParams Headers Blob File FileReader FormData TextEncoder TextDecoder AbortController AbortSignal
ReadableStream WritableStream TransformStream CompressionStream Event EventTarget CustomEvent MessageChannel
WebSocket Worker XMLHttpRequest EventSource MutationObserver ResizeObserver IntersectionObserver DOMParser Image
Node Element HTMLElement Document Window Text
Request Response
  headers: Headers
  text(): Promise<String>
  clone(): this
fetch(): Promise<Response>
structuredClone<T>(T): T
encodeURI encodeURIComponent decodeURI decodeURIComponent escape unescape atob btoa(): String
parseInt parseFloat(): Number
isNaN isFinite eval require define alert confirm prompt queueMicrotask requestAnimationFrame cancelAnimationFrame()
setTimeout setInterval setImmediate clearTimeout clearInterval clearImmediate addEventListener getComputedStyle()
describe it test expect beforeEach afterEach beforeAll afterAll()
jest
react.FC react.FunctionComponent<P>
  @call(P)
react.useMemo<T>(() => T): T
react.useState<T>(T): [T, ?]
react.memo react.useCallback<T>(T): T
`;
