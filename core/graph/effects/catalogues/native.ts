import type { Catalogue } from "../catalogue.ts";

export const native: Catalogue = {
  file: `{,std::}{fopen,freopen,fclose,fseek,remove,rename,tmpfile} fopen_s fdopen open openat creat unlink mkdir rmdir
    opendir readdir stat lstat fstat access chmod chown link symlink readlink realpath mkstemp fsync fdatasync lseek
    ftruncate pread pwrite CreateFile* DeleteFile* MoveFile* std::{ifstream,ofstream,fstream} {std,boost}::filesystem
    QFile`,
  database: "sqlite3_* mysql_* PQ* SQLExec* SQLConnect SQLFetch OCI* redisCommand* mongoc_* pqxx QSqlQuery leveldb::DB",
  network: `socket connect bind listen accept accept4 send sendto sendmsg recv recvfrom recvmsg getaddrinfo
    gethostbyname setsockopt curl_{easy,multi}_perform SSL_{connect,accept,read,write} boost::asio::ip::tcp`,
  process: `{,std::}{system,exit,abort} _exit fork vfork exec{l,le,lp,v,ve,vp} popen pclose posix_spawn* kill wait
    waitpid CreateProcess* ShellExecute* QProcess`,
  console: "{,std::}{printf,vprintf,puts,putchar,getchar,scanf,perror} std::{cout,cerr,clog,cin,print,println} syslog",
  global: "{,std::}{setlocale,srand,signal,atexit,strtok} setenv putenv unsetenv chdir umask sigaction",
  none: `{,std::}{malloc,calloc,realloc,free,snprintf,vsnprintf,sprintf,sscanf,ato*,abs,fabs,pow,sqrt,floor,
      ceil,isalpha,isalnum,isdigit,isspace,isprint,tolower,toupper,qsort,getenv} assert va_* hton* ntoh*
    is{xdigit,upper,lower,punct,cntrl,graph,ascii,blank,nan,inf,finite} sin cos tan atan2 exp log log2 log10 fmod round
    frexp ldexp memchr bsearch alloca offsetof strspn strcspn strpbrk strndup strtoull S_IS* FD_* __builtin_*
    pthread_{mutex,cond}_* std::{basic_string,function,lock_guard,unique_lock,mutex,tuple,ostringstream,istringstream}
    {,std::}mem{cpy,move,set,cmp,chr} std::string*
    {,std::}str{len,nlen,cmp,ncmp,casecmp,ncasecmp,cpy,ncpy,cat,ncat,chr,rchr,str,dup,tol,toll,toul,tod,error}
    std::{array,deque,find*,forward,list,make_*,map,max,min,move,optional,pair,set,shared_ptr,sort,swap,to_string,
      unique_ptr,unordered_*,vector,filesystem::path}`,
};
