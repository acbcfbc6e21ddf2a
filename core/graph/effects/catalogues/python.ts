import type { Catalogue } from "../catalogue.ts";

export const python: Catalogue = {
  file: `open io.{open,FileIO} codecs.open shutil tempfile glob fileinput shelve {gzip,bz2,lzma,tarfile}.open
    zipfile.ZipFile aiofiles pandas.{read_csv,read_excel,read_parquet} numpy.{load*,save*}
    os.{open,fdopen,read,write,close,remove*,unlink,rename*,replace,mkdir,makedirs,rmdir,listdir,scandir,walk,stat,
      lstat,chmod,chown,link,symlink,readlink,utime,access,truncate}
    os.path.{exists,lexists,isfile,isdir,islink,getsize,getmtime,getctime,getatime,realpath,samefile}
    pathlib.Path.{open,read_*,write_*,exists,is_file,is_dir,is_symlink,iterdir,glob,rglob,mkdir,rmdir,unlink,rename,
      replace,touch,stat,chmod,resolve,symlink_to}`,
  database: `{sqlite3,sqlite3.dbapi2,psycopg,psycopg2,psycopg2.extensions,pymysql,MySQLdb,mysql.connector,cx_Oracle,
      oracledb,pyodbc,asyncpg,aiosqlite}.{connect*,cursor,create_pool,Connection,AsyncConnection,Cursor,Pool}
    pymongo.{MongoClient,collection,database} motor redis.{Redis,StrictRedis,from_url,asyncio} dbm
    sqlalchemy.{create_engine,orm.Session,engine,Engine,Connection,ext.asyncio}
    pandas.read_sql* django.db.{connection,connections,transaction}
    django.db.models.Model.{save,delete,objects} django.db.models.{Manager,QuerySet}`,
  network: `socket.{socket,create_connection,create_server,getaddrinfo,gethostby*,getfqdn} smtplib ftplib imaplib poplib
    urllib.{urlopen,urlretrieve} urllib.request.{urlopen,urlretrieve} urllib2.urlopen httplib
    http.client.{HTTPConnection,HTTPSConnection} http.server socketserver xmlrpc.client.ServerProxy
    {requests,httpx}.{get,post,put,patch,delete,head,options,request,stream,Session,Client,AsyncClient}
    aiohttp.{ClientSession,request} urllib3.{request,PoolManager} asyncio.{open_connection,start_server} websockets
    paramiko boto3 pika kafka django.core.mail.{send_*,mail_*}`,
  process: `subprocess multiprocessing.{Process,Pool} asyncio.create_subprocess_* sys.exit exit quit webbrowser.open*
    os.{system,popen,exec*,spawn*,fork,kill*,_exit,abort,startfile,wait*}`,
  console: `print input raw_input sys.{stdout,stderr,stdin} pprint.pprint getpass.getpass warnings.warn
    traceback.print_* logging.{debug,info,warning,error,exception,critical,log} click.{echo,secho,prompt,confirm}
    logging.Logger.{debug,info,warning,error,exception,critical,log}`,
  global: `os.{chdir,putenv,unsetenv,umask} os.environ.{update,setdefault,pop,clear} sys.path.{append,insert,remove}
    random.seed signal.signal locale.setlocale logging.basicConfig atexit.register sys.setrecursionlimit`,
  none: `abs all any ascii bin bool bytearray bytes callable chr dict dir divmod enumerate filter float format frozenset
    getattr hasattr hash hex id int isinstance issubclass iter len list map max min next object oct ord pow range repr
    reversed round set slice sorted str sum super tuple type vars zip Exception NotImplementedError StopIteration
    {Assertion,Attribute,Import,Index,Key,Lookup,OS,Runtime,Type,Value}Error base64 bisect collections copy dataclasses
    datetime decimal enum fnmatch fractions functools hashlib heapq hmac html inspect itertools math operator re shlex
    string struct textwrap unicodedata uuid gettext io.{StringIO,BytesIO} json.{loads,dumps} os.path posixpath
    os.{fspath,getenv,getcwd,getpid,environ.get} pathlib urllib.parse time.{time,monotonic,perf_counter,strftime}
    logging.getLogger subprocess.list2cmdline glob.escape typing.{cast,get_*,List,Dict,Set,Tuple,Mapping,Sequence}
    os.{fsencode,fsdecode,environ.copy} sys.{get*,exc_info,platform} random stat difflib weakref codecs.lookup
    shutil.get_terminal_size typing.Mutable* calendar ipaddress zlib memoryview pickle.dumps pprint.pformat`,
  unknown: "collections.abc.Callable",
};
