import type { Catalogue } from "../catalogue.ts";

export const dotnet: Catalogue = {
  file: `System.IO.{File,Directory,FileInfo,DirectoryInfo,FileStream,FileSystemWatcher,Path.GetTempFileName}
    System.IO.Compression.ZipFile Microsoft.Win32.Registry*`,
  database: `{System,Microsoft}.Data.SqlClient.{SqlConnection,SqlCommand,SqlDataAdapter,SqlDataReader,SqlBulkCopy}
    System.Data.{IDbConnection,IDbCommand,IDbTransaction,IDataReader,OleDb,Odbc,SQLite,Entity} Microsoft.Data.Sqlite
    System.Data.Common.{DbConnection,DbCommand,DbTransaction,DbDataReader} Npgsql MySql.Data MySqlConnector
    Microsoft.EntityFrameworkCore.{DbContext,DbSet,EntityFrameworkQueryableExtensions} Oracle.ManagedDataAccess
    Dapper.SqlMapper.{Query*,Execute*} MongoDB.Driver.IMongo* StackExchange.Redis NHibernate.ISession`,
  network: `System.Net.Http.HttpClient.{Get*,Post*,Put*,Patch*,Delete*,Send*} System.Net.Http.Json.HttpClientJson*
    System.Net.{WebClient,WebRequest,HttpWebRequest,HttpListener,Dns,Sockets,WebSockets,Mail.SmtpClient}
    RestSharp.RestClient Grpc.Net.Client RabbitMQ.Client UnityEngine.Networking.UnityWebRequest`,
  process: "System.Diagnostics.Process System.Environment.{Exit,FailFast}",
  console: `System.Console System.Diagnostics.{Debug,Trace}.Write* Microsoft.Extensions.Logging.ILogger Serilog.Log
    UnityEngine.Debug.Log*`,
  global: "System.Environment.SetEnvironmentVariable System.IO.Directory.SetCurrentDirectory System.AppContext.Set*",
  none: `System.{Array,BitConverter,Boolean,Char,Convert,DateTime*,Decimal,Double,Enum,Guid,Int32,Int64,Math,Nullable,
      Object,String,TimeSpan,Tuple,Type,Uri,Exception,Argument*,InvalidOperationException,NotSupportedException,
      NotImplementedException,Collections,Globalization,Linq,Text,IO.Path,IO.MemoryStream}
    System.Environment.GetEnvironmentVariable nameof`,
};
