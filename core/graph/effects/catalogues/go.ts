import type { Catalogue } from "../catalogue.ts";

export const go: Catalogue = {
  file: `os.{Open*,Create*,ReadFile,ReadDir,Readlink,WriteFile,Remove*,Rename,Mkdir*,Stat,Lstat,Chmod,Chown,Chtimes,
      Link,Symlink,Truncate,File} io/ioutil.{ReadFile,WriteFile,ReadDir,TempFile,TempDir}
    path/filepath.{Walk*,Glob,EvalSymlinks} net/http.ServeFile`,
  database: `database/sql.{Open*,DB,Tx,Conn,Stmt,Row,Rows} gorm.io/gorm.{Open,DB} go.mongodb.org/mongo-driver/mongo
    github.com/{jmoiron/sqlx,jackc/pgx,redis/go-redis,go-redis/redis} go.etcd.io/bbolt`,
  network: `net.{Dial*,Listen*,Lookup*,Conn,TCPConn,UDPConn} crypto/tls.{Dial*,Listen} net/{smtp,rpc}
    net/http.{Get,Head,Post*,Listen*,Serve,ServeTLS,Client,DefaultClient,Server,ResponseWriter.Write*,Error,Redirect}
    google.golang.org/grpc.{Dial*,NewClient,Server.Serve} github.com/gorilla/websocket`,
  process: "os/exec os.{Exit,StartProcess,Process} syscall.{Exec,ForkExec,Kill} log.Fatal*",
  console: `fmt.{Print*,Scan*} os.{Stdout,Stderr,Stdin} log.{Print*,Panic*,Logger} print println
    log/slog.{Debug*,Info*,Warn*,Error*,Logger}`,
  global:
    "os.{Setenv,Unsetenv,Clearenv,Chdir} os/signal log.Set* math/rand.Seed net/http.{Handle,HandleFunc} flag.Parse",
  none: `append cap clear copy delete close error len make max min new panic recover bytes cmp context errors maps math path reflect
    regexp slices sort strconv strings sync time unicode encoding/{base64,hex} encoding/json.{Marshal*,Unmarshal}
    fmt.{Sprint*,Errorf} net/url net.{ParseIP,ParseCIDR,SplitHostPort,JoinHostPort} os.{Getenv,LookupEnv,Is*}
    net/http.{Header,NewRequest*,StatusText}`,
};
