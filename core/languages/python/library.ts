// What Python's built-ins and a few standard modules yield, in the notation of ../library.ts.

export const LIBRARY = `
typing.Iterable<T>
  @each: T
typing.Iterator typing.AsyncIterator typing.AsyncIterable typing.Collection typing.Reversible<T> : Iterable<T>
typing.Generator typing.AsyncGenerator<T> : Iterator<T>
typing.Awaitable<T>
  @await: T
typing.Coroutine<Y, S, T> : Awaitable<T>
typing.ContextManager typing.AsyncContextManager<T>
  __enter__ __aenter__(): T
contextlib.AbstractContextManager contextlib.AbstractAsyncContextManager<T> : ContextManager<T>
typing.Sequence<T> : Collection<T>
  @index: T
typing.MutableSequence<T> : Sequence<T>
  pop(): T
typing.Mapping<K, V> : Collection<K>
  @index: V
  get(): V
  keys(): Iterable<K>
  values(): Iterable<V>
  items(): Iterable<[K, V]>
typing.MutableMapping<K, V> : Mapping<K, V>
  pop setdefault(): V
typing.AbstractSet typing.MutableSet<T> : Collection<T>
tuple<T> : Sequence<T>
  @new(Iterable<T>)
list collections.deque typing.Deque<T> : MutableSequence<T>
  @new(Iterable<T>)
  pop popleft(): T
  sort(key: (T) => ?)
  copy(): this
set frozenset<T> : AbstractSet<T>
  @new(Iterable<T>)
  pop(): T
  copy union difference intersection(): this
dict collections.OrderedDict collections.defaultdict typing.OrderedDict typing.DefaultDict<K, V> : MutableMapping<K, V>
  get pop setdefault(): V
  keys(): Iterable<K>
  values(): Iterable<V>
  items(): Iterable<[K, V]>
  itervalues(): Iterable<V>
  iteritems(): Iterable<[K, V]>
  copy(): this
str : Sequence<str>
  strip lstrip rstrip lower upper title capitalize casefold format join replace ljust rjust center zfill(): str
  removeprefix removesuffix expandtabs translate(): str
  split rsplit splitlines partition rpartition(): list<str>
  encode(): bytes
bytes bytearray
  decode(): str
  strip lstrip rstrip join replace(): bytes
  split splitlines(): list<bytes>
typing.IO typing.TextIO typing.BinaryIO io.StringIO io.BytesIO io.TextIOWrapper
  __enter__(): this
int float complex object type slice range memoryview super long unicode basestring xrange
bool : int
BaseException Exception ArithmeticError AssertionError AttributeError EOFError EnvironmentError FileExistsError
FileNotFoundError IOError ImportError IndexError KeyError KeyboardInterrupt LookupError MemoryError NameError
ModuleNotFoundError NotImplementedError OSError OverflowError PermissionError RecursionError RuntimeError
StandardError StopIteration StopAsyncIteration SyntaxError SystemError SystemExit TimeoutError TypeError
ConnectionError BrokenPipeError UnicodeError UnicodeDecodeError UnicodeEncodeError ValueError ZeroDivisionError
Warning UserWarning DeprecationWarning PendingDeprecationWarning RuntimeWarning FutureWarning ExceptionGroup
open file io.open codecs.open(): IO
repr chr unichr format hex oct bin ascii input raw_input(): str
len ord id hash(): int
isinstance issubclass hasattr callable any all(): bool
print getattr setattr delattr vars dir globals locals eval exec execfile compile __import__ breakpoint exit quit()
abs round sum pow divmod cmp reduce apply intern reload help()
sorted<T>(Iterable<T>, key: (T) => ?): list<T>
iter reversed aiter<T>(Iterable<T>): Iterator<T>
next anext min max<T>(Iterable<T>, key: (T) => ?): T
filter<T>((T) => ?, Iterable<T>): Iterator<T>
map<T, U>((T) => U, Iterable<T>): Iterator<U>
enumerate<T>(Iterable<T>): Iterator<[int, T]>
zip<A, B, C>(Iterable<A>, Iterable<B>, Iterable<C>): Iterator<[A, B, C]>
itertools.chain<T>(Iterable<T>, Iterable<T>, Iterable<T>): Iterator<T>
property<T>(() => T): T
staticmethod classmethod functools.partial functools.update_wrapper functools.cache copy.copy copy.deepcopy<T>(T): T
dataclasses.replace contextlib.closing<T>(T): T
os.path.join os.path.abspath os.path.basename os.path.dirname os.path.normpath os.getcwd json.dumps re.sub(): str
re.compile(): Pattern
re.match re.search re.fullmatch(): Match
re.Pattern
  match search fullmatch(): Match
  sub(): str
re.Match
  group(): str
logging.getLogger(): Logger
logging.Logger datetime.datetime datetime.date datetime.timedelta
pathlib.Path
  parent: Path
  resolve absolute expanduser joinpath with_name with_suffix relative_to(): Path
  glob rglob iterdir(): Iterator<Path>
  read_text(): str
  open(): IO
sqlite3.connect(): Connection
sqlite3.Connection
  cursor execute(): Cursor
  __enter__(): this
sqlite3.Cursor
`;

/** These names mean the standard library, even beside a file of the same name. Python 2's are among them. */
export const STANDARD_MODULES = new Set(
  `__builtin__ abc argparse array ast asyncio atexit base64 binascii bisect builtins bz2 calendar cgi cmd codecs
  collections concurrent configparser ConfigParser contextlib contextvars copy cPickle cStringIO csv ctypes curses
  dataclasses datetime decimal difflib doctest email enum errno fcntl fnmatch fractions ftplib functools gc getopt
  getpass gettext glob gzip hashlib heapq hmac html http httplib importlib inspect io ipaddress itertools json keyword
  locale logging lzma math mimetypes multiprocessing numbers operator optparse os pathlib pdb pickle pkgutil platform
  posixpath pprint queue Queue random re secrets select selectors shlex shutil signal smtplib socket socketserver
  sqlite3 ssl stat statistics string StringIO struct subprocess sys tarfile tempfile textwrap threading time timeit
  tkinter token tokenize tomllib traceback types typing unicodedata unittest urllib urllib2 urlparse uuid warnings
  weakref webbrowser wsgiref xml xmlrpc zipfile zlib zoneinfo`.split(/\s+/),
);
