// What PHP's built-ins yield, in the notation of ../library.ts.

export const LIBRARY = `
scalar string
  @member(): ?
list<V>
  @member(): ?
  @each @index: V
array<K, V> : list<V>
Traversable<K, V>
  @each: V
Iterator Generator<K, V> : Traversable<K, V>
  current(): V
IteratorAggregate<K, V> : Traversable<K, V>
  getIterator(): Traversable<K, V>
ArrayAccess<K, V>
  @index: V
ArrayIterator ArrayObject<K, V> : Iterator<K, V>, ArrayAccess<K, V>
  @new(list<V>)
SplQueue SplStack SplDoublyLinkedList<V> : Iterator<?, V>
  pop shift top bottom dequeue(): V
BackedEnum<E>
  from tryFrom(): E
  cases(): list<E>
Throwable
  getPrevious(): Throwable
  getMessage getCode getFile getLine getTrace getTraceAsString(): ?
Exception Error RuntimeException LogicException InvalidArgumentException : Throwable
DateTimeInterface DateTimeZone DateInterval SimpleXMLElement SplFileInfo stdClass
DateTime DateTimeImmutable
  modify add sub setDate setTime setTimestamp setTimezone createFromFormat(): this
  diff(): DateInterval
  getTimezone(): DateTimeZone
PDOStatement mysqli_result
PDO
  prepare query(): PDOStatement
mysqli_stmt
  get_result(): mysqli_result
mysqli
  prepare(): mysqli_stmt
  query(): mysqli_result
SQLite3Result
SQLite3Stmt
  execute(): SQLite3Result
SQLite3
  prepare(): SQLite3Stmt
  query(): SQLite3Result
DOMNodeList<N>
  @each @index: N
  item(): N
DOMNode DOMElement DOMDocument
  createElement appendChild getElementById(): DOMElement
  getElementsByTagName(): DOMNodeList<DOMElement>
DOMXPath
  query(): DOMNodeList<DOMNode>
ReflectionMethod ReflectionProperty
ReflectionClass ReflectionObject
  getMethod getConstructor(): ReflectionMethod
  getProperty(): ReflectionProperty
date_create(): DateTime
simplexml_load_string simplexml_load_file(): SimpleXMLElement
array_pop array_shift current reset end next prev<V>(list<V>): V
array_values array_reverse array_slice array_unique<V>(list<V>): list<V>
array_merge<V>(list<V>, list<V>): list<V>
array_filter<V>(list<V>, (V) => ?): list<V>
array_map<V, U>((V) => U, list<V>): list<U>
array_walk array_any array_all<V>(list<V>, (V) => ?): ?
array_find<V>(list<V>, (V) => ?): V
array_reduce<V>(list<V>, (?, V) => ?): ?
usort uasort<V>(list<V>, (V, V) => ?): ?
iterator_to_array<V>(Traversable<?, V>): list<V>
call_user_func call_user_func_array<U>(() => U): U
`;
