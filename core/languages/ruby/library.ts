// What Ruby's core classes yield, in the notation of ../library.ts. A class with `@member` is listed
// closely enough that any other name casts doubt on the receiver's type, so such a call stays unresolved.

const setOf = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** A `class` statement with one of these names reopens the library's. */
export const CORE_CLASSES = setOf(`Array Class Comparable Dir Enumerable Exception FalseClass File Float Hash IO Integer
  Kernel Math Module NilClass Numeric Object Proc Range Regexp String Symbol Time TrueClass`);

export const KERNEL_FUNCTIONS = setOf(`Array Complex Float Hash Integer Pathname Rational String URI __dir__ __method__
  abort at_exit autoload binding block_given? caller caller_locations catch eval exec exit exit! fail fork format gets
  lambda load loop open p pp print printf proc putc puts raise rand require require_relative sleep spawn sprintf srand
  system throw trap warn`);

export const LIBRARY = `
Object
  dup clone freeze itself presence(): this
  tap((this) => ?): this
  then yield_self<U>((this) => U): U
  class singleton_class nil? is_a? kind_of? instance_of? respond_to? frozen? equal? eql? object_id method methods(): ?
  send public_send __send__ extend instance_eval instance_exec define_singleton_method enum_for to_enum(): ?
  instance_variable_get instance_variable_set instance_variable_defined? instance_variables blank? present?(): ?
  to_s inspect(): String
Enumerable<T>
  @each: T
  each each_with_index reverse_each((T) => ?): this
  each_with_object<U>(U, (T, U) => ?): U
  inject reduce((?, T) => ?): ?
  map collect filter_map<U>((T) => U): Array<U>
  flat_map((T) => ?): Array
  select filter reject find_all sort_by uniq take_while drop_while grep((T) => ?): Array<T>
  sort((T, T) => ?): Array<T>
  to_a entries take drop(): Array<T>
  find detect min_by max_by((T) => ?): T
  first min max(): T
  group_by((T) => ?): Hash<?, Array<T>>
  partition((T) => ?): Array<Array<T>>
  any? all? none? one? count sum find_index to_h((T) => ?): ?
  each_slice each_cons zip tally include? to_set lazy(): ?
Array<T> : Enumerable<T>
  @member(): ?
  @index: T
  last pop shift sample fetch at delete delete_at(): T
  reverse compact shuffle rotate values_at(): Array<T>
  push append unshift prepend concat insert clear replace compact! uniq! reverse! sort! flatten!(): this
  select! reject! delete_if keep_if sort_by! map! collect!((T) => ?): this
  flatten product transpose(): Array
  join pack(): String
  size length empty? index slice dig to_json(): ?
Set<T> : Enumerable<T>
  @new(Enumerable<T>)
Range : Enumerable<Numeric>
Hash<K, V>
  @member(): ?
  @index: V
  fetch delete(): V
  each each_pair select filter reject delete_if keep_if select! reject!((K, V) => ?): this
  each_value((V) => ?): this
  each_key((K) => ?): this
  map collect filter_map<U>((K, V) => U): Array<U>
  transform_values<U>((V) => U): Hash<K, U>
  any? all? none? count sum find flat_map sort_by((K, V) => ?): ?
  keys(): Array<K>
  values values_at(): Array<V>
  merge merge! update slice except compact clear replace to_h transform_keys(): this
  key? has_key? include? value? key empty? size length dig invert store to_a each_with_object inject reduce to_json(): ?
String
  @member(): ?
  strip lstrip rstrip chomp chop downcase upcase capitalize sub gsub tr squeeze delete delete_prefix delete_suffix(): this
  ljust rjust center reverse encode force_encoding scrub b slice concat prepend insert replace(): this
  strip! chomp! downcase! sub! gsub! tr! slice!(): this
  split lines chars(): Array<String>
  to_sym(): Symbol
  to_i to_f size length bytesize count ord(): Numeric
  empty? include? start_with? end_with? match match? scan index each_line each_char bytes unpack encoding to_json(): ?
Boolean
  @member(): ?
Symbol
  @member(): ?
  to_sym to_proc size length(): ?
Numeric
  @member(): ?
  to_i to_f abs round floor ceil succ pred clamp(): Numeric
  times upto downto step zero? positive? negative? even? odd? between? divmod chr(): ?
Regexp Struct Data Comparable Singleton
Kernel.Array(): Array
Kernel.Hash(): Hash
Kernel.Integer Kernel.Float Kernel.Rational Kernel.Complex(): Numeric
Kernel.String Kernel.format Kernel.sprintf(): String
Kernel.Pathname(): Pathname
Kernel.URI(): ?
Evaluator<S>
  @self: S
Time Date DateTime
  now today parse at utc(): this
Pathname
  join expand_path dirname basename parent cleanpath realpath relative_path_from(): Pathname
File
  open((File) => ?): ?
  read join basename dirname extname expand_path(): String
`;
