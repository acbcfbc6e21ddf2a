// What the most used parts of the standard library yield. See `../library.ts`.
// Every iterator is an `Iterator`. A field or a variant's field is spelled as in `locals.ts`; `@try` is what `?` yields.
export const PRELUDE = [
  "",
  ..."option result vec string boxed iter convert default clone cmp ops mem marker"
    .split(" ")
    .map((module) => `std.${module}.`),
];

export const LIBRARY = `
std.prelude
  clone to_owned default from(): this
  to_string(): String
  into try_into eq ne cmp partial_cmp()
  try_from(): std.result.Result<this>
bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize
  saturating_add saturating_sub wrapping_add wrapping_sub min max pow abs(): this
  checked_add checked_sub checked_mul checked_div(): Option<this>
tuple<T>
std.clone.Clone std.default.Default std.cmp.PartialEq std.cmp.Eq std.cmp.PartialOrd std.cmp.Ord std.ops.Drop
std.convert.From std.convert.TryFrom std.string.ToString
std.convert.Into<T>
  into(): T
std.convert.AsRef<T>
  as_ref(): T
std.mem.drop()
std.mem.take std.mem.replace std.cmp.min std.cmp.max<T>(T): T
std.future.Future<T>
  @await: T

std.option.Option<T>
  @try @each @Some.0: T
  unwrap expect unwrap_or_default unwrap_unchecked insert get_or_insert get_or_insert_with unwrap_or unwrap_or_else(): T
  as_ref as_mut as_deref as_deref_mut take replace cloned copied or or_else xor(): Option<T>
  filter inspect take_if((T) => ?): Option<T>
  is_some_and is_none_or((T) => ?): bool
  map<U>((T) => U): Option<U>
  and_then<U>((T) => Option<U>): Option<U>
  map_or map_or_else<U>(?, (T) => U): U
  ok_or ok_or_else context with_context(): std.result.Result<T>
  iter iter_mut into_iter(): Iterator<T>
std.result.Result<T, E>
  @try @each @Ok.0: T
  @Err.0: E
  unwrap expect unwrap_or unwrap_or_default(): T
  unwrap_or_else((E) => ?): T
  unwrap_err expect_err(): E
  as_ref as_mut as_deref cloned copied(): std.result.Result<T, E>
  context with_context wrap_err wrap_err_with or(): std.result.Result<T>
  ok(): Option<T>
  err(): Option<E>
  is_ok_and((T) => ?): bool
  map<U>((T) => U): std.result.Result<U, E>
  and_then<U>((T) => std.result.Result<U>): std.result.Result<U, E>
  map_err<F>((E) => F): std.result.Result<T, F>
  or_else inspect_err((E) => ?): std.result.Result<T>
  map_or map_or_else<U>(?, (T) => U): U
std.io.Result<T> : std.result.Result<T, std.io.Error>
std.fmt.Result anyhow.Result eyre.Result color_eyre.Result color_eyre.eyre.Result miette.Result<T> : std.result.Result<T>
serde_json.Result rusqlite.Result sqlx.Result tauri.Result syn.Result tokio.io.Result<T> : std.result.Result<T>

std.iter.IntoIterator<T>
  @each: T
  into_iter(): Iterator<T>
std.iter.Iterator<T> : IntoIterator<T>
  next next_back last nth min max peek(): Option<T>
  find min_by_key max_by_key next_if((T) => ?): Option<T>
  min_by max_by reduce((T, T) => ?): Option<T>
  filter skip_while take_while inspect((T) => ?): Iterator<T>
  rev skip take step_by chain cloned copied peekable fuse cycle by_ref(): Iterator<T>
  any all for_each try_for_each position rposition partition((T) => ?)
  map<U>((T) => U): Iterator<U>
  filter_map map_while<U>((T) => Option<U>): Iterator<U>
  find_map<U>((T) => Option<U>): Option<U>
  flat_map<U>((T) => IntoIterator<U>): Iterator<U>
  fold<U>(U, (U, T) => ?): U
  enumerate(): Iterator<[usize, T]>
  zip<U>(IntoIterator<U>): Iterator<[T, U]>
  flatten(): Iterator
  collect(): Vec<T>
  count sum product unzip size_hint()
std.ops.Range std.slice.Iter std.slice.IterMut std.vec.IntoIter std.vec.Drain<T> : Iterator<T>
std.iter.DoubleEndedIterator std.iter.ExactSizeIterator<T> : Iterator<T>
std.collections.hash_set.Iter std.collections.btree_set.Iter std.collections.vec_deque.Iter<T> : Iterator<T>
std.collections.hash_map.Iter std.collections.btree_map.Iter<K, V> : Iterator<[K, V]>
std.collections.hash_map.IntoIter std.collections.btree_map.IntoIter<K, V> : Iterator<[K, V]>
std.collections.hash_map.Keys std.collections.btree_map.Keys<K, V> : Iterator<K>
std.collections.hash_map.Values std.collections.btree_map.Values<K, V> : Iterator<V>
std.collections.hash_map.ValuesMut std.collections.btree_map.ValuesMut<K, V> : Iterator<V>
std.iter.Peekable std.iter.Rev std.iter.Fuse<I>
  @deref: I
std.str.Chars : Iterator<char>
std.vec.Vec<T> : slice<T>
slice std.collections.VecDeque std.collections.HashSet std.collections.BTreeSet std.collections.BinaryHeap<T> : IntoIterator<T>
  @index: T
  @filled<U>(U): Vec<U>
  iter iter_mut drain(): Iterator<T>
  get get_mut first last first_mut last_mut pop pop_front pop_back front back peek(): Option<T>
  remove swap_remove(): T
  as_slice as_mut_slice as_ref(): slice<T>
  to_vec split_off(): Vec<T>
  chunks chunks_exact windows(): Iterator<slice<T>>
  split_first split_last(): Option<[T, slice<T>]>
  retain retain_mut sort_by_key sort_unstable_by_key dedup_by_key binary_search_by binary_search_by_key((T) => ?)
  sort_by sort_unstable_by dedup_by((T, T) => ?)
  len(): usize
  join concat(): String
  new with_capacity(): this
std.collections.HashMap std.collections.BTreeMap<K, V> : IntoIterator<[K, V]>
  @index: V
  @filled<A, B>(A, B): HashMap<A, B>
  get get_mut remove insert(): Option<V>
  iter iter_mut drain range(): Iterator<[K, V]>
  pop_first pop_last first_key_value last_key_value get_key_value remove_entry(): Option<[K, V]>
  keys into_keys(): Iterator<K>
  values values_mut into_values(): Iterator<V>
  entry(): Entry<K, V>
  retain((K, V) => ?)
  new with_capacity(): this
std.collections.hash_map.Entry<K, V>
  or_insert or_insert_with or_default(): V
  and_modify((V) => ?): Entry<K, V>

std.boxed.Box std.rc.Rc std.sync.Arc std.pin.Pin std.borrow.Cow std.cell.Ref std.cell.RefMut std.mem.ManuallyDrop<T>
  @deref: T
  as_ref as_mut into_owned to_mut(): T
std.sync.MutexGuard std.sync.RwLockReadGuard std.sync.RwLockWriteGuard std.sync.LazyLock once_cell.sync.Lazy<T>
  @deref: T
std.boxed.Box.new std.boxed.Box.pin std.boxed.Box.leak<T>(T): Box<T>
std.rc.Rc.new<T>(T): Rc<T>
std.sync.Arc.new<T>(T): Arc<T>
std.cell.RefCell.new<T>(T): RefCell<T>
std.sync.Mutex.new<T>(T): std.sync.Mutex<T>
std.sync.RwLock.new<T>(T): std.sync.RwLock<T>
std.rc.Weak std.sync.Weak<T>
  upgrade(): Option<Rc<T>>
std.cell.RefCell std.cell.Cell<T>
  borrow borrow_mut get get_mut take replace into_inner(): T
std.sync.Mutex std.sync.RwLock<T>
  lock try_lock read write get_mut into_inner(): std.result.Result<T>
tokio.sync.Mutex tokio.sync.RwLock parking_lot.Mutex parking_lot.RwLock<T>
  lock read write get_mut into_inner(): T
std.sync.OnceLock std.cell.OnceCell once_cell.sync.OnceCell<T>
  get(): Option<T>
  get_or_init(): T
tokio.sync.mpsc.Receiver tokio.sync.mpsc.UnboundedReceiver<T>
  recv(): Option<T>
tauri.State axum.extract.State axum.Extension axum.Json actix_web.web.Data actix_web.web.Json<T>
  @deref @.0: T
std.sync.mpsc.Receiver<T> : IntoIterator<T>
  recv try_recv recv_timeout(): std.result.Result<T>
  iter try_iter(): Iterator<T>

std.string.String : str
str
  as_str trim trim_start trim_end trim_matches trim_start_matches trim_end_matches(): str
  new with_capacity from_utf8_lossy replace to_lowercase to_uppercase repeat(): String
  strip_prefix strip_suffix get(): Option<str>
  split_once rsplit_once(): Option<[str, str]>
  split splitn rsplit lines split_whitespace(): Iterator<str>
  chars(): Iterator<char>
  as_bytes into_bytes(): slice<u8>
  find rfind(): Option<usize>
  len(): usize
  from_utf8(): std.result.Result<String>
  parse<F>(): std.result.Result<F>
std.path.PathBuf : Path
std.path.Path
  new(): this
  as_path(): Path
  as_os_str(): OsStr
  metadata symlink_metadata(): std.io.Result<Metadata>
  join to_path_buf with_extension with_file_name(): PathBuf
  parent(): Option<Path>
  file_name file_stem extension(): Option<OsStr>
  to_str(): Option<str>
  to_string_lossy(): String
  strip_prefix canonicalize(): std.result.Result<PathBuf>
std.ffi.OsStr std.ffi.OsString
  new(): this
  to_str(): Option<str>
  to_string_lossy(): String
std.fmt.Formatter
  debug_struct(): DebugStruct
std.fmt.DebugStruct
  field(): this
std.fmt.Display std.fmt.Debug
  fmt()
std.io.Error
std.io.Read
  read read_exact read_to_end read_to_string(): std.io.Result<usize>
std.io.Write
  write write_all write_fmt flush(): std.io.Result<usize>
std.fs.File
  open create(): std.io.Result<File>
std.fs.read_to_string std.env.var(): std.io.Result<String>
std.fs.metadata std.fs.symlink_metadata(): std.io.Result<Metadata>
std.fs.read_dir(): std.io.Result<Iterator<std.io.Result<DirEntry>>>
std.fs.Metadata std.fs.DirEntry
  path(): PathBuf
std.env.var_os(): Option<OsString>
std.fs.read(): std.io.Result<Vec<u8>>
std.fs.write std.fs.create_dir_all std.fs.remove_file std.fs.remove_dir_all std.fs.rename std.fs.copy(): std.io.Result
std.env.current_dir std.fs.canonicalize(): std.io.Result<PathBuf>
std.env.args(): Iterator<String>
std.io.stdout(): Stdout
std.io.stderr(): Stderr
std.io.stdin(): Stdin
std.io.Stdout std.io.Stderr std.io.Stdin
  lock(): this
std.process.Command
  new arg args env envs current_dir stdin stdout stderr(): this
  spawn(): std.io.Result<Child>
  output status(): std.io.Result
std.process.Child
reqwest.Client reqwest.blocking.Client
  new(): this
clap.Parser structopt.StructOpt
  parse parse_from from_args from_iter(): this
  try_parse try_parse_from(): std.result.Result<this>
std.time.Instant std.time.SystemTime std.time.Duration
  now from_secs from_millis(): this
  elapsed(): Duration
`;
