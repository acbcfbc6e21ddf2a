import type { Catalogue } from "../catalogue.ts";

export const swift: Catalogue = {
  file: "{,Foundation.}{FileManager,FileHandle,UserDefaults} fopen {,Foundation.}Data.write",
  database: `{,CoreData.}{NSManagedObjectContext,NSPersistentContainer} {,SwiftData.}ModelContext {,SQLite3.}sqlite3_*
    GRDB RealmSwift`,
  network: `{,Foundation.}{URLSession,URLSessionTask,URLSessionDataTask,NSURLConnection}
    {,Network.}{NWConnection,NWListener} Alamofire.{AF,Session}`,
  process: "{,Foundation.}{Process,NSTask,exit,abort,posix_spawn}",
  console: "{,Swift.}{print,debugPrint,dump,readLine} {,Foundation.}NSLog {,os.}{os_log,Logger}",
  global: "{,Foundation.}{setenv,unsetenv,NotificationCenter}",
  none: `{,Swift.}{Array,Bool,Dictionary,Double,Int,Optional,Result,Set,abs,min,max,zip,stride,precondition,assert}
    {,Swift.}String.{append,contains,hasPrefix,hasSuffix,lowercased,uppercased,split,prefix,suffix}
    {,Foundation.}{Date,DateFormatter,JSONDecoder,JSONEncoder,URLComponents,URLRequest,UUID}`,
};
