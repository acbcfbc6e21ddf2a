import type { Catalogue } from "../catalogue.ts";

export const jvm: Catalogue = {
  file: `java.nio.file.Files java.nio.channels.FileChannel java.util.zip.ZipFile java.util.jar.JarFile
    java.io.{FileInputStream,FileOutputStream,FileReader,FileWriter,RandomAccessFile}
    java.io.File.{exists,isFile,isDirectory,length,lastModified,list*,can*,create*,delete*,mkdir*,renameTo,set*,read*,
      write*,append*,copy*,forEachLine,useLines,inputStream,outputStream,buffered*,walk*}
    kotlin.io.path.{read*,write*,create*,delete*,exists,copyTo,moveTo} okio.FileSystem
    org.apache.commons.io.FileUtils com.google.common.io.Files android.content.SharedPreferences`,
  database: `java.sql.{DriverManager,Connection,Statement,PreparedStatement,CallableStatement,ResultSet}
    javax.sql.DataSource {javax,jakarta}.persistence.{EntityManager,EntityTransaction,Query,TypedQuery}
    org.hibernate.{Session,SessionFactory,Transaction,query.Query} org.apache.ibatis.session.SqlSession
    org.springframework.jdbc.core.{JdbcTemplate,JdbcOperations,namedparam.NamedParameterJdbcTemplate,simple}
    org.springframework.data.{repository,jpa.repository,mongodb.repository,mongodb.core.MongoTemplate,redis.core}
    org.jooq.DSLContext com.mongodb.client.Mongo* redis.clients.jedis android.database.sqlite
    org.jetbrains.exposed.sql.transactions`,
  network: `java.net.{Socket,ServerSocket,DatagramSocket,URLConnection,HttpURLConnection,InetAddress.getByName}
    java.net.URL.{openConnection,openStream,readText,readBytes} java.net.http.HttpClient.send* javax.net
    java.nio.channels.{SocketChannel,ServerSocketChannel,DatagramChannel} okhttp3.{Call,OkHttpClient.new*}
    retrofit2.Call org.apache.{http,hc.client5.http}.{client,classic}.HttpClient io.ktor.client.request
    org.apache.http.impl.client.CloseableHttpClient org.springframework.web.client.{RestTemplate,RestClient}
    org.springframework.web.reactive.function.client.WebClient {javax,jakarta}.{jms,mail.Transport}
    org.springframework.{kafka.core.KafkaTemplate,jms.core.JmsTemplate,mail.javamail.JavaMailSender}
    org.apache.kafka.clients.{producer.KafkaProducer,consumer.KafkaConsumer} com.rabbitmq.client.Channel`,
  process: `java.lang.{Process,ProcessBuilder.start,Runtime.exec,Runtime.exit,Runtime.halt,System.exit}
    kotlin.system.exitProcess`,
  console: `java.lang.System.{out,err,in} java.io.{Console,PrintStream}
    java.lang.{Throwable,Exception,RuntimeException}.printStackTrace java.io.IOException.printStackTrace
    {org.slf4j,java.util.logging,org.apache.log4j,org.apache.logging.log4j}.Logger android.util.Log
    kotlin.io.{print*,readLine,readln*} print println readLine readln`,
  global: `java.lang.System.{setProperty,setProperties,clearProperty,setOut,setErr,setIn}
    java.util.{Locale,TimeZone}.setDefault java.lang.Runtime.addShutdownHook`,
  none: `java.lang.{Boolean,Byte,Character,CharSequence,Class,Double,Enum,Float,Integer,Long,Math,Number,Object,Short,
      String,StringBuffer,StringBuilder,AssertionError,Exception,RuntimeException,Illegal*,NullPointerException,
      NumberFormatException,UnsupportedOperationException,IndexOutOfBoundsException}
    java.lang.System.{arraycopy,currentTimeMillis,nanoTime,getProperty,getenv,lineSeparator,identityHashCode}
    java.{math,text,time,util,nio.charset,nio.ByteBuffer,nio.file.Paths,nio.file.Path,net.URI,net.URLEncoder}
    java.lang.{Throwable,Iterable,Comparable,ClassCastException,reflect,ref,annotation} array java.sql.{Date,Time*}
    com.google.common.{base,collect,primitives} org.apache.commons.lang3.StringUtils
    java.io.{File,IOException,StringReader,StringWriter,ByteArray*}
    java.util.logging.Logger.getLogger java.util.concurrent.{atomic,Concurrent*,CopyOnWrite*,TimeUnit.to*}
    kotlin.{collections,text,math,ranges,sequences,let,run*,also,apply,with,require*,check*,error,lazy,repeat,use,take*,
      to*,minOf,maxOf,coerce*,and,or,xor,sh*,ushr,inv,Pair,Triple,Result,array*,byteArrayOf,ByteArray,IntArray}
    boolean byte char short int long float double`,
  unknown: `java.util.{concurrent,function,logging,prefs,zip,jar,Scanner,ServiceLoader,Timer,Formatter}
    java.lang.reflect.{Method.invoke,Constructor.newInstance,Field.set*,InvocationHandler}
    java.util.Properties.{load*,store*} java.lang.Class.{forName,newInstance,getResource*}`,
};
