import type { Catalogue } from "../catalogue.ts";

export const rust: Catalogue = {
  file: `{std,tokio,async_std}::fs walkdir tempfile
    std::path::{Path,PathBuf}::{exists,try_exists,is_file,is_dir,metadata,symlink_metadata,read_dir,read_link,
      canonicalize}`,
  database: "sqlx rusqlite postgres tokio_postgres mysql mongodb redis sled sea_orm diesel::{Connection,RunQueryDsl}",
  network: `{std,tokio,async_std}::net::{TcpStream,TcpListener,UdpSocket} std::os::unix::net ureq hyper::{Client,Server}
    reqwest::{get,Client,RequestBuilder,blocking} tungstenite tonic::transport`,
  process: "{std,tokio}::process::{Command,Child,exit,abort}",
  console: `std::{print,println,eprint,eprintln,dbg} std::io::{stdin,stdout,stderr,Stdin,Stdout,Stderr}
    {log,tracing}::{trace,debug,info,warn,error}`,
  global: "std::env::{set_var,remove_var,set_current_dir} std::panic::set_hook log::set_*",
  none: `{std,core,alloc}::{borrow,boxed,cell,char,clone,cmp,collections,convert,default,iter,mem,num,ops,option,rc,
      result,slice,str,string,time,vec} std::{path,sync::Arc,env::var*,env::args*} regex
    std::{prelude,format,vec,matches,assert*,debug_assert*,panic,unreachable,todo,unimplemented,cfg,concat,try}
    str slice char bool {i,u}{8,16,32,64,128,size} f32 f64 anyhow::{anyhow,bail,ensure}`,
};
