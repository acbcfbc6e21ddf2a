// What the built-in functions and the most used parts of the standard library yield. See `../library.ts`.
export const LIBRARY = `
any comparable bool string byte rune uintptr float32 float64 complex64 complex128
int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64
tuple<T>
error
  Error(): string
@slice<T>
  @key: int
  @each @index: T
@map<K, V>
  @key: K
  @each @index: V
@chan<T> iter.Seq<T>
  @key @each: T
iter.Seq2<K, V>
  @key: K
  @each: V
append make new min max<T>(T): T
len cap copy(): int
clear close complex delete imag panic print println real recover()

slices.Clone slices.Compact slices.Concat slices.Delete slices.DeleteFunc slices.Insert maps.Clone<T>(T): T
slices.Collect slices.Sorted slices.SortedFunc<T>(Seq<T>): @slice<T>
slices.Values<T>(@slice<T>): Seq<T>
slices.All slices.Backward<T>(@slice<T>): Seq2<int, T>
maps.Keys<K, V>(@map<K, V>): Seq<K>
maps.Values<K, V>(@map<K, V>): Seq<V>
errors.New errors.Join errors.Unwrap fmt.Errorf encoding/json.Unmarshal(): error
encoding/json.Marshal encoding/json.MarshalIndent io.ReadAll os.ReadFile(): [@slice<byte>, error]
strconv.Atoi strconv.ParseInt strconv.ParseUint strconv.ParseFloat strconv.ParseBool io.Copy(): [?, error]
fmt.Stringer
  String(): string
sort.Interface
  Len Less Swap()
sort.StringSlice sort.IntSlice encoding/json.RawMessage encoding/json.Number unsafe.Pointer net.IP
io/fs.FileMode os.FileMode syscall.Errno syscall.Signal reflect.Kind log/slog.Level net/http.Dir
html/template.HTML html/template.URL html/template.JS html/template.CSS html/template.FuncMap text/template.FuncMap

io.Reader
  Read(): [int, error]
io.Writer
  Write(): [int, error]
io.Closer
  Close(): error
io.ReadCloser : io.Reader, io.Closer
io.WriteCloser : io.Writer, io.Closer
io.ReadWriter : io.Reader, io.Writer
io.ReadWriteCloser : io.Reader, io.Writer, io.Closer
io.NopCloser(): io.ReadCloser
bytes.NewBuffer bytes.NewBufferString(): bytes.Buffer
bytes.NewReader(): bytes.Reader
strings.NewReader(): strings.Reader
strings.NewReplacer(): strings.Replacer
bufio.NewScanner(): bufio.Scanner
bufio.NewReader bufio.NewReaderSize(): bufio.Reader
bufio.NewWriter bufio.NewWriterSize(): bufio.Writer
bytes.Buffer bytes.Reader strings.Reader strings.Replacer bufio.Scanner bufio.Reader bufio.Writer
encoding/json.NewEncoder(): encoding/json.Encoder
encoding/json.NewDecoder(): encoding/json.Decoder
encoding/xml.NewEncoder(): encoding/xml.Encoder
encoding/xml.NewDecoder(): encoding/xml.Decoder
encoding/json.Encoder encoding/json.Decoder encoding/xml.Encoder encoding/xml.Decoder
  Encode Decode(): error
crypto/sha256.New crypto/sha512.New crypto/sha1.New crypto/md5.New crypto/hmac.New(): hash.Hash
regexp.MustCompile(): Regexp
regexp.Compile(): [Regexp, error]
log.New log.Default(): log.Logger
log/slog.New log/slog.Default log/slog.With(): log/slog.Logger
flag.NewFlagSet(): FlagSet
hash.Hash regexp.Regexp log.Logger log/slog.Logger flag.FlagSet

sync.Mutex
  Lock Unlock TryLock()
sync.RWMutex
  Lock Unlock RLock RUnlock TryLock()
sync.WaitGroup
  Add Done Wait Go()
sync.OnceValue sync.OnceValues sync.OnceFunc<F>(F): F
sync/atomic.Pointer<T>
  Load Swap(): T
context.Context
  Err(): error
  Done Deadline Value()
context.Background context.TODO context.WithValue context.WithoutCancel(): Context
context.WithCancel context.WithTimeout context.WithDeadline os/signal.NotifyContext(): [Context, CancelFunc]
context.CancelFunc
time.Time
  Add AddDate UTC Local In Truncate Round(): Time
  Sub(): Duration
time.Duration
  Round Truncate(): Duration
time.Month time.Weekday time.Timer time.Ticker
time.Now time.Date time.Unix time.UnixMilli(): Time
time.Parse time.ParseInLocation(): [Time, error]
time.Since time.Until(): Duration
time.ParseDuration(): [Duration, error]
time.NewTimer time.AfterFunc(): Timer
time.NewTicker(): Ticker
reflect.Value
  Elem Field FieldByName Index Addr MapIndex Convert(): Value
  Type(): Type
reflect.Type
  Elem Key(): Type
reflect.ValueOf reflect.New reflect.Indirect reflect.Zero(): Value
reflect.TypeOf(): Type

html/template.Template
  New Funcs Delims Option Lookup(): this
  Parse ParseFiles ParseGlob ParseFS Clone(): [this, error]
html/template.New html/template.Must(): html/template.Template
text/template.Template
  New Funcs Delims Option Lookup(): this
  Parse ParseFiles ParseGlob ParseFS Clone(): [this, error]
text/template.New text/template.Must(): text/template.Template
mime/multipart.NewWriter(): mime/multipart.Writer
compress/gzip.NewWriter(): compress/gzip.Writer
encoding/csv.NewWriter(): encoding/csv.Writer
encoding/csv.NewReader(): encoding/csv.Reader
mime/multipart.Writer compress/gzip.Writer encoding/csv.Writer encoding/csv.Reader

os.File
  Stat(): [FileInfo, error]
io/fs.FileInfo io/fs.DirEntry
os.Open os.OpenFile os.Create os.CreateTemp io/ioutil.TempFile(): [File, error]
os.Stat os.Lstat(): [FileInfo, error]
os.ReadDir(): [@slice<DirEntry>, error]
os/exec.Command os/exec.CommandContext(): Cmd
os/exec.Cmd
  Process: os.Process
  Run Start Wait(): error
  Output CombinedOutput(): [@slice<byte>, error]
os.Process

net.Conn net.Addr
net.Listener
  Accept(): [net.Conn, error]
  Addr(): Addr
net.Dial net.DialTimeout(): [net.Conn, error]
net.Listen(): [Listener, error]
net.ParseIP(): IP
net/url.URL
  Query(): Values
  ResolveReference JoinPath(): URL
net/url.Values net/http.Header
net/url.Parse net/url.ParseRequestURI(): [URL, error]
net/http.Request
  URL: URL
  Header: Header
  Body: io.ReadCloser
  Form PostForm: Values
  Context(): Context
  WithContext Clone(): Request
net/http.Response
  Header: Header
  Body: io.ReadCloser
  Request: Request
net/http.ResponseWriter
  Header(): Header
  Write WriteHeader()
net/http.Handler net/http.HandlerFunc
  ServeHTTP()
net/http.Client
  Do Get Head Post PostForm(): [Response, error]
net/http.Get net/http.Head net/http.Post net/http.PostForm(): [Response, error]
net/http.NewRequest net/http.NewRequestWithContext(): [Request, error]
net/http/httptest.Server
net/http/httptest.ResponseRecorder
  Body: Buffer
  Header(): Header
  Result(): Response
net/http/httptest.NewRecorder(): ResponseRecorder
net/http/httptest.NewRequest(): Request
net/http/httptest.NewServer net/http/httptest.NewTLSServer(): Server

database/sql.DB database/sql.Tx database/sql.Conn database/sql.Stmt
  Query QueryContext(): [Rows, error]
  QueryRow QueryRowContext(): Row
  Exec ExecContext(): [Result, error]
  Prepare PrepareContext(): [Stmt, error]
  Begin BeginTx(): [Tx, error]
database/sql.Rows database/sql.Row
  Scan Err(): error
database/sql.Result
database/sql.Open(): [DB, error]
`;
