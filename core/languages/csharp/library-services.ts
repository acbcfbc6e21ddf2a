// Files, databases, the network, and the hosts that applications are built on.
export const SERVICES = `
System.Console
  Out Error: TextWriter
  ReadLine(): String
System.Environment
  NewLine MachineName CurrentDirectory: String
  GetEnvironmentVariable GetFolderPath(): String
System.Diagnostics.Debug System.Diagnostics.Trace System.IO.Compression.ZipFile System.Net.Dns
System.Diagnostics.Process System.Diagnostics.Stopwatch
  Start StartNew(): this
  Elapsed: TimeSpan
System.IO.Path
  Combine Join GetFileName GetDirectoryName GetExtension GetFullPath GetTempPath GetFileNameWithoutExtension(): String
System.IO.File
  ReadAllText(): String
  ReadAllTextAsync(): Task<String>
  ReadAllLines ReadLines(): Array<String>
  ReadAllBytes(): Array<Byte>
  Open OpenRead OpenWrite Create(): FileStream
  OpenText(): StreamReader
  CreateText AppendText(): StreamWriter
System.IO.Directory
  GetFiles GetDirectories EnumerateFiles EnumerateDirectories(): Array<String>
  GetCurrentDirectory(): String
System.IO.FileSystemInfo
  Name FullName Extension: String
System.IO.FileInfo System.IO.DirectoryInfo : FileSystemInfo
System.IO.Stream System.IO.TextWriter System.IO.BinaryReader System.IO.BinaryWriter : IDisposable, IAsyncDisposable
System.IO.FileStream System.IO.MemoryStream : Stream
System.IO.TextReader : IDisposable
  ReadLine ReadToEnd(): String
  ReadLineAsync ReadToEndAsync(): Task<String>
System.IO.StreamReader System.IO.StringReader : TextReader
System.IO.StreamWriter System.IO.StringWriter : TextWriter
System.Net.WebClient System.Net.Mail.SmtpClient System.Net.Sockets.Socket System.Net.Sockets.TcpClient : IDisposable
System.Net.Http.IHttpClientFactory
  CreateClient(): HttpClient
System.Net.Http.HttpClient : IDisposable
  GetAsync PostAsync PutAsync PatchAsync DeleteAsync SendAsync PostAsJsonAsync PutAsJsonAsync(): Task<HttpResponseMessage>
  GetStringAsync(): Task<String>
  GetFromJsonAsync<T>(): Task<T>
System.Net.Http.HttpResponseMessage : IDisposable
  Content: HttpContent
System.Net.Http.HttpContent : IDisposable
  ReadAsStringAsync(): Task<String>
  ReadFromJsonAsync<T>(): Task<T>
System.Text.Json.JsonSerializer Newtonsoft.Json.JsonConvert
  Serialize SerializeObject(): String
  Deserialize DeserializeObject<T>(): T
  DeserializeAsync<T>(): Task<T>
System.Data.IDbConnection : IDisposable
  CreateCommand(): DbCommand
  BeginTransaction(): DbTransaction
System.Data.IDbCommand : IDisposable
  Parameters: DbParameterCollection
  CreateParameter(): IDbDataParameter
  ExecuteReader(): DbDataReader
  ExecuteReaderAsync(): Task<DbDataReader>
System.Data.IDataRecord
  GetString GetName(): String
  GetInt32 GetOrdinal(): Int32
  GetFieldType(): Type
  GetValue(): Object
System.Data.IDataReader : IDataRecord, IDisposable
System.Data.IDbTransaction : IDisposable
System.Data.IDbDataParameter System.Data.Common.DbParameterCollection
System.Data.Common.DbConnection : IDbConnection
System.Data.Common.DbCommand : IDbCommand
System.Data.Common.DbDataReader : IDataReader
System.Data.Common.DbTransaction : IDbTransaction
System.Data.SqlClient.SqlConnection Microsoft.Data.SqlClient.SqlConnection Microsoft.Data.Sqlite.SqliteConnection : DbConnection
Npgsql.NpgsqlConnection MySqlConnector.MySqlConnection MySql.Data.MySqlClient.MySqlConnection : DbConnection
System.Data.SqlClient.SqlCommand Microsoft.Data.SqlClient.SqlCommand Microsoft.Data.Sqlite.SqliteCommand : DbCommand
Npgsql.NpgsqlCommand MySqlConnector.MySqlCommand MySql.Data.MySqlClient.MySqlCommand : DbCommand
Dapper.SqlMapper
  Query<T>(^IDbConnection, ?, ?, ?): IEnumerable<T>
  QueryAsync<T>(^IDbConnection, ?, ?, ?): Task<IEnumerable<T>>
  QueryFirst QueryFirstOrDefault QuerySingle QuerySingleOrDefault ExecuteScalar Execute<T>(^IDbConnection, ?, ?, ?): T
  QueryFirstAsync QueryFirstOrDefaultAsync QuerySingleAsync QuerySingleOrDefaultAsync ExecuteAsync<T>(^IDbConnection, ?, ?, ?): Task<T>
AutoMapper.IMapper
  Map<T>(): T
MediatR.IRequest<T>
MediatR.IMediator MediatR.ISender
  Send<T>(IRequest<T>, ?): Task<T>
Moq.Mock<T>
  Object: T
  Setup Verify((T) => ?, ?, ?)
  Of<U>(): U
NSubstitute.Substitute
  For<T>(): T
NSubstitute.SubstituteExtensions
  Received DidNotReceive ReceivedWithAnyArgs DidNotReceiveWithAnyArgs<T>(^T, ?): T
Xunit.Assert
  IsType IsAssignableFrom Throws<T>(): T
  ThrowsAsync<T>(): Task<T>
  Single All Contains DoesNotContain<T>(IEnumerable<T>, (T) => ?, ?): T
System.IServiceProvider
  GetService GetRequiredService GetKeyedService GetRequiredKeyedService<T>(): T
  GetServices GetKeyedServices<T>(): IEnumerable<T>
  CreateScope CreateAsyncScope(): IServiceScope
Microsoft.Extensions.DependencyInjection.IServiceScopeFactory
  CreateScope CreateAsyncScope(): IServiceScope
Microsoft.Extensions.DependencyInjection.IServiceScope : IDisposable
  ServiceProvider: IServiceProvider
Microsoft.Extensions.DependencyInjection.IServiceCollection
  AddScoped AddSingleton AddTransient AddHostedService((IServiceProvider) => ?, ?): this
  AddDbContext AddMemoryCache AddOptions AddLogging AddCors AddHttpContextAccessor AddSwaggerGen(): this
  Configure<T>((T) => ?, ?): this
  BuildServiceProvider(): IServiceProvider
Microsoft.Extensions.DependencyInjection.ServiceCollection : IServiceCollection
Microsoft.Extensions.Options.IOptions Microsoft.Extensions.Options.IOptionsSnapshot Microsoft.Extensions.Options.IOptionsMonitor<T>
  Value CurrentValue: T
Microsoft.Extensions.Configuration.IConfiguration
  @index: String
  GetSection GetRequiredSection(): IConfigurationSection
  GetConnectionString(): String
  Get GetValue<T>(): T
Microsoft.Extensions.Configuration.IConfigurationSection Microsoft.Extensions.Configuration.IConfigurationRoot : IConfiguration
Microsoft.Extensions.Logging.ILogger Serilog.Log UnityEngine.Debug
Microsoft.Extensions.Logging.ILoggerFactory
  CreateLogger(): ILogger
Microsoft.Extensions.Hosting.IHost : IDisposable
  Services: IServiceProvider
Microsoft.Extensions.Hosting.IHostApplicationBuilder
  Services: IServiceCollection
  Configuration: IConfiguration
  Build(): IHost
Microsoft.AspNetCore.Identity.UserManager<T>
  FindByIdAsync FindByNameAsync FindByEmailAsync GetUserAsync(): Task<T>
UnityEngine.Component UnityEngine.GameObject
  gameObject: GameObject
  GetComponent GetComponentInChildren GetComponentInParent AddComponent FindObjectOfType<T>(): T
  GetComponents GetComponentsInChildren<T>(): Array<T>
UnityEngine.MonoBehaviour : Component
`;
