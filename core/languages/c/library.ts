// What the C and C++ standard libraries yield, in the notation of ../library.ts.

/** Pointers and arrays, and pointers to functions, are instances of these classes. */
export const POINTER = "pointer";
export const FUNCTION = "function";

/** Members that stand for `*value`, for what `value->` selects from, and for the destructor. */
export const POINTEE = "@pointee";
export const ARROW = "@arrow";
export const DESTROY = "@destroy";

/** The fixed-width types as 64-bit Unix defines them. It matters only where overloads differ in nothing else. */
const SYNONYMS: Record<string, string> = {
  bool: "_Bool",
  char: "",
  signed_char: "int8_t",
  unsigned_char: "uint8_t",
  wchar_t: "",
  short: "int16_t",
  unsigned_short: "uint16_t",
  int: "int32_t signed",
  unsigned: "uint32_t",
  long: "int64_t ssize_t ptrdiff_t intptr_t off_t",
  unsigned_long: "uint64_t size_t uintptr_t",
  long_long: "",
  unsigned_long_long: "",
  float: "",
  double: "",
  long_double: "",
};

export const NUMBERS = Object.keys(SYNONYMS);

const PRIMITIVES = new Map(
  Object.entries({ ...SYNONYMS, void: "" }).flatMap(([name, others]) =>
    [name, ...others.split(" ").filter(Boolean)].map((spelling) => [spelling, name]),
  ),
);

/** The one name of a built-in type, however it is spelled. */
export function primitiveNamed(spelling: string): string | undefined {
  if (!/\s/.test(spelling)) return PRIMITIVES.get(spelling);
  const words = spelling.trim().split(/\s+/);
  const size = words.filter((word) => !/^(?:unsigned|signed|int)$/.test(word));
  const sign = words.filter((word) => word === "unsigned" || (word === "signed" && size[0] === "char"));
  return PRIMITIVES.get([...sign, ...size].join("_") || "int");
}

export const PROMOTIONS: Record<string, string> = {
  ...Object.fromEntries(NUMBERS.slice(0, NUMBERS.indexOf("int")).map((name) => [name, "int"])),
  float: "double",
};

export const CONVERSIONS: Record<string, string[]> = {
  [POINTER]: ["std.string", "std.basic_string", "std.string_view"],
  "std.string": ["std.basic_string", "std.string_view"],
  "std.basic_string": ["std.string", "std.string_view"],
  "std.unique_ptr": ["std.shared_ptr"],
  "std.shared_ptr": ["std.weak_ptr"],
  null: ["std.unique_ptr", "std.shared_ptr", "std.function"],
};

const C_LIBRARY = `
strlen strnlen strspn strcspn fread fwrite strftime strtoul wcslen(): unsigned_long
strcpy strncpy strcat strncat strchr strrchr strstr strdup strndup strtok strtok_r strpbrk strsep(): pointer<char>
strerror getenv fgets gets getcwd realpath setlocale ctime asctime tmpnam index rindex(): pointer<char>
malloc calloc realloc alloca aligned_alloc memcpy memmove memset memchr bsearch mmap dlopen dlsym(): pointer<void>
atoi abs rand strcmp strncmp strcasecmp strncasecmp strcoll memcmp tolower toupper getc fgetc getchar(): int
printf fprintf sprintf snprintf vprintf vfprintf vsprintf vsnprintf asprintf vasprintf scanf fscanf sscanf(): int
atof strtod sqrt cbrt pow exp exp2 log log2 log10 sin cos tan asin acos atan atan2 sinh cosh tanh(): double
fabs floor ceil round trunc fmod fmin fmax hypot frexp ldexp modf difftime(): double
sqrtf powf sinf cosf tanf fabsf floorf ceilf roundf fmodf expf logf atan2f strtof(): float
atol strtol labs ftell read write pread pwrite lseek random(): long
isalpha isalnum isdigit isxdigit isspace isprint isupper islower ispunct iscntrl isgraph isascii isblank()
isnan isinf isfinite signbit atoll strtoll strtoull strtold llabs lround div srand srandom qsort free posix_memalign()
exit _exit _Exit abort atexit system assert offsetof va_start va_arg va_end va_copy setjmp longjmp _setjmp _longjmp()
fopen freopen fdopen fclose fflush fseek fseeko ftello rewind feof ferror clearerr fileno setbuf setvbuf tmpfile()
puts fputs putc fputc putchar ungetc getline perror remove rename popen pclose bzero bcopy bcmp strerror_r()
time clock mktime gmtime gmtime_r localtime localtime_r gettimeofday clock_gettime sleep usleep nanosleep alarm()
signal raise kill sigaction sigemptyset sigfillset sigaddset sigprocmask localeconv mbstowcs wcstombs()
open openat creat close dup dup2 pipe fcntl ioctl flock fsync fdatasync ftruncate truncate isatty readv writev()
stat lstat fstat access chmod fchmod chown umask link symlink readlink unlink mkdir rmdir chdir mkstemp mkdtemp()
opendir readdir closedir munmap mprotect dlclose dlerror S_ISDIR S_ISREG S_ISLNK tcgetattr tcsetattr()
fork vfork execl execle execlp execv execve execvp wait waitpid getpid getppid getuid geteuid getgid setsid()
WIFEXITED WEXITSTATUS WIFSIGNALED WTERMSIG setenv putenv unsetenv getopt getopt_long sysconf syslog openlog closelog()
socket socketpair bind listen accept connect shutdown send sendto sendmsg recv recvfrom recvmsg select poll()
setsockopt getsockopt getsockname getpeername getaddrinfo freeaddrinfo getnameinfo gai_strerror gethostbyname()
gethostname htons htonl ntohs ntohl inet_ntop inet_pton inet_addr inet_ntoa FD_ZERO FD_SET FD_CLR FD_ISSET()
pthread_create pthread_join pthread_detach pthread_exit pthread_self pthread_once pthread_mutex_init()
pthread_mutex_lock pthread_mutex_trylock pthread_mutex_unlock pthread_mutex_destroy pthread_cond_init()
pthread_cond_wait pthread_cond_timedwait pthread_cond_signal pthread_cond_broadcast pthread_cond_destroy()
pthread_key_create pthread_key_delete pthread_getspecific pthread_setspecific()
__builtin_expect __builtin_unreachable __builtin_clz __builtin_ctz __builtin_popcount()`;

const CPP_LIBRARY = `
std.pair<A, B>
  first @0: A
  second @1: B
std.tuple<A, B, C>
  @0: A
  @1: B
  @2: C
std.iterator<T>
  @arrow @pointee @index: T
std.unique_ptr<T>
  @arrow @pointee @index: T
  get release(): pointer<T>
std.shared_ptr<T>
  @arrow @pointee @index: T
  get(): pointer<T>
std.weak_ptr<T>
  lock(): shared_ptr<T>
std.optional<T>
  @arrow @pointee: T
  value value_or emplace(): T
std.atomic std.reference_wrapper std.future<T>
  load get exchange(): T
std.function<F>
std.vector std.deque std.list std.forward_list std.array std.span std.initializer_list<T>
  @each @index: T
  at front back emplace_back emplace_front(): T
  data(): pointer<T>
  begin end cbegin cend rbegin rend erase insert(): iterator<T>
  size(): unsigned_long
  empty(): bool
std.queue std.stack std.priority_queue<T>
  front back top(): T
  size(): unsigned_long
std.set std.multiset std.unordered_set std.unordered_multiset<T>
  @each: T
  begin end cbegin cend rbegin rend find lower_bound upper_bound erase(): iterator<T>
  insert emplace(): pair<iterator<T>, bool>
  size count(): unsigned_long
std.map std.multimap std.unordered_map std.unordered_multimap<K, V>
  @each: pair<K, V>
  @index: V
  at(): V
  begin end cbegin cend rbegin rend find lower_bound upper_bound erase(): iterator<pair<K, V>>
  insert emplace try_emplace(): pair<iterator<pair<K, V>>, bool>
  size count(): unsigned_long
std.string std.basic_string std.string_view std.wstring
  @each @index: char
  at front back(): char
  c_str data(): pointer<char>
  substr append assign replace(): this
  size length find rfind find_first_of find_last_of(): unsigned_long
  empty(): bool
std.ostream std.istream std.mutex std.thread std.exception
std.ofstream : ostream
std.ifstream std.istringstream : istream
std.iostream std.fstream : istream, ostream
std.ostringstream : ostream
  str(): string
std.stringstream : iostream
  str(): string
std.runtime_error std.logic_error : exception
std.make_unique<T>(): unique_ptr<T>
std.make_shared std.static_pointer_cast std.dynamic_pointer_cast<T>(): shared_ptr<T>
std.make_pair<A, B>(A, B): pair<A, B>
std.make_optional<T>(T): optional<T>
std.move std.forward std.ref std.cref std.as_const<T>(T): T
std.min std.max std.exchange std.next std.prev std.find std.find_if std.lower_bound std.upper_bound<T>(T): T
std.min_element std.max_element std.remove_if std.unique<T>(T): T
std.to_string std.format(): string
std.sort std.stable_sort std.swap std.copy std.fill std.reverse std.transform std.for_each std.accumulate std.count()
std.count_if std.any_of std.all_of std.none_of std.equal std.distance std.advance std.begin std.end std.getline()
std.stoi std.stol std.stod std.get std.tie std.make_tuple std.bind std.binary_search std.back_inserter()`;

export const LIBRARY = `
${NUMBERS.join(" ")} void null va_list FILE
${POINTER}<T>
  @arrow @pointee @index @each: T
${FUNCTION}<R>
  @call(): R
${C_LIBRARY}
${CPP_LIBRARY}
`;
