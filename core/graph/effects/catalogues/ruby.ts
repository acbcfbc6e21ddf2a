import type { Catalogue } from "../catalogue.ts";

export const ruby: Catalogue = {
  file: `File FileUtils Dir Tempfile IO.{read,readlines,write,binread,binwrite,foreach} YAML.load_file
    CSV.{open,read,foreach} Pathname.{read,write,open,exist?,mkpath,children,delete}`,
  database: `PG Mysql2 SQLite3 Sequel Redis Mongo
    ActiveRecord::Relation ActiveRecord::Base.{connection,transaction,find*,where,all,first,last,count,exists?,pluck,order,
      joins,includes,create*,save*,update*,destroy*,delete*,reload,touch,increment!}`,
  network: `Net::{HTTP,FTP,SMTP,IMAP,SSH} TCPSocket TCPServer UDPSocket UNIXSocket Socket Resolv URI.open Faraday
    HTTParty RestClient Excon`,
  process: "` system exec spawn fork exit abort Open3 IO.popen PTY Process.{spawn,fork,kill,wait*,exit,daemon,detach}",
  console: "puts print printf p pp warn gets STDOUT STDERR STDIN $stdout $stderr $stdin Logger Rails.logger",
  global:
    "ENV.{store,delete,update,replace,clear} Dir.chdir trap Signal.trap at_exit srand require require_relative load",
  none: `Array Base64 Comparable Date Digest Enumerable Float Hash Integer JSON Math Numeric Pathname Range Regexp Set String
    StringIO Struct Symbol Time URI ENV.{fetch,key?} Object.{dup,clone,freeze,tap,then,class,nil?,is_a?,kind_of?,respond_to?,to_s,inspect,blank?,presen*}
    raise fail format sprintf lambda proc loop block_given?
    File.{join,basename,dirname,extname,expand_path,split} {Argument,Runtime,Standard,Type}Error`,
};
