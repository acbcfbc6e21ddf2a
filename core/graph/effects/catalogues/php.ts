import type { Catalogue } from "../catalogue.ts";

export const php: Catalogue = {
  file: `fopen fclose fread fwrite fputs fgets fgetcsv fputcsv flock file file_get_contents file_put_contents
    file_exists filesize filemtime is_file is_dir is_readable is_writable readfile unlink rename copy mkdir rmdir
    scandir opendir glob touch chmod tempnam tmpfile realpath move_uploaded_file parse_ini_file SplFileObject
    Illuminate.Support.Facades.{File,Storage} Symfony.Component.Filesystem.Filesystem`,
  database: `PDO PDOStatement mysqli mysqli_* mysql_* pg_* oci_* sqlsrv_* odbc_* SQLite3 Redis MongoDB Predis wpdb
    Illuminate.Support.Facades.{DB,Schema,Redis} Illuminate.Database.{Eloquent,Query}.Builder
    Illuminate.Database.Eloquent.Model.{save,delete,create,update,find*,all,where*}
    Doctrine.{DBAL.Connection,ORM.EntityManager*,ORM.EntityRepository}`,
  network: `curl_exec curl_multi_exec fsockopen stream_socket_* socket_* ftp_* ldap_* mail gethostbyname dns_get_record
    header setcookie SoapClient GuzzleHttp.Client* Psr.Http.Client.ClientInterface wp_remote_{get,post,head,request}
    Illuminate.Support.Facades.{Http,Mail} Symfony.Contracts.HttpClient.HttpClientInterface`,
  process: "exec shell_exec system passthru popen proc_* pcntl_* posix_kill exit die Symfony.Component.Process.Process",
  console: "printf vprintf var_dump error_log trigger_error readline Psr.Log.LoggerInterface",
  global: `define putenv ini_set setlocale chdir date_default_timezone_set error_reporting set_error_handler
    restore_error_handler set_exception_handler set_time_limit spl_autoload_register session_* ob_*`,
  none: `array_* str_* preg_* mb_* ctype_* is_* json_* base64_* count in_array implode explode sprintf strlen strpos
    stripos strrpos strtolower strtoupper strtr strcmp strcasecmp strtotime substr* trim ltrim rtrim ucfirst intval min
    max abs round floor ceil sort usort ksort range compact isset empty defined time date microtime md5 sha1 hash
    htmlspecialchars {raw,}url{en,de}code parse_url http_build_query basename dirname pathinfo getenv gettype get_class
    {function,method,class,property}_exists DateTime* {,Runtime,InvalidArgument,Logic}Exception
    Throwable Error BackedEnum Array{Iterator,Object} stdClass current reset end next key {a,ar,k,kr,r,ua,uk}sort ucwords
    lcfirst str{rev,ncmp,ncasecmp,str,istr,spn,cspn,ipslashes,ip_tags,val} {chr,ord,floatval,boolval,number_format}
    {var_export,get_debug_type,func_get_args,iterator_to_array,mktime,gmdate,bin2hex,hash_*,html_entity_decode,nl2br,filter_var}`,
};
