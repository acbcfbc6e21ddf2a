import type { Catalogue } from "../catalogue.ts";

export const javascript: Catalogue = {
  file: `fs fs-extra graceful-fs glob fast-glob globby rimraf mkdirp chokidar write-file-atomic localStorage
    sessionStorage Deno.{read*,write*,open*,create*,remove*,mkdir*,rename*,stat*,lstat*,copyFile*} Bun.{file,write}
    @tauri-apps/plugin-fs`,
  database: `pg mysql mysql2 sqlite sqlite3 better-sqlite3 bun:sqlite mssql oracledb mongodb mongoose redis ioredis
    knex sequelize typeorm @prisma/client indexedDB @aws-sdk/{client-dynamodb,lib-dynamodb}`,
  network: `fetch XMLHttpRequest WebSocket EventSource navigator.sendBeacon dns dgram axios got ky node-fetch
    cross-fetch undici.{request,fetch,stream} superagent request ws socket.io-client nodemailer amqplib kafkajs
    {http,https,http2,net,tls}.{request,get,connect,createConnection,createServer,createSecureServer,Socket,Server}
    {http.ServerResponse,http.ClientRequest,express.Response}.{write*,end,send*,json,redirect}
    {jquery,jQuery,$}.{ajax,get,post,getJSON} @angular/common/http.HttpClient
    {Deno,Bun}.{serve,listen,connect} @aws-sdk/client-*`,
  process: `child_process execa cross-spawn shelljs.exec cluster.fork worker_threads.Worker Worker
    process.{exit,kill,abort} Deno.{run,Command,exit} Bun.spawn*`,
  console: "console process.{stdout,stderr,stdin} readline alert confirm prompt",
  global: `process.{chdir,umask,on,once} history.{pushState,replaceState} location.{assign,replace,reload} Deno.env.set
    addEventListener document.{write*,addEventListener} document.{head,body}.{append*,insert*,remove*}`,
  none: `Array ArrayBuffer BigInt Boolean Buffer DataView Date Error Headers Intl JSON Map Math Number Object Promise
    RangeError Reflect RegExp Set String Symbol SyntaxError TextDecoder TextEncoder TypeError URL URLSearchParams
    Uint8Array WeakMap WeakSet Blob FormData Request Response AbortController atob btoa decodeURI* encodeURI* isFinite
    isNaN parseFloat parseInt structuredClone assert buffer crypto path querystring url util
    process.{cwd,hrtime,uptime} performance.now lodash axios.{create,isAxiosError} mongoose.{Schema,Types}
    fetch.bind net.isIP* os.{tmpdir,homedir,platform,cpus} {Int,Uint,Float}{8,16,32,64}Array Event CustomEvent
    document.{querySelector*,getElement*,create*} chalk`,
  unknown: "Reflect.{apply,construct} util.promisify",
};
