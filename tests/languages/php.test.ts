import { describe, expect, test } from "vitest";
import { extractFacts, languageOf } from "../../core/languages/registry.ts";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

const php = (files: Record<string, string>) =>
  check(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, `<?php ${text}`])));
const one = (source: string) => php({ "a.php": source });

describe("names", () => {
  test("namespaces, groups, aliases and functions", () =>
    php({
      "src/Price.php": `namespace Shop\\Money;
class Price { // @def:price
  static function zero() {} // @def:zero
}
function net() {} // @def:net`,
      "src/Other.php": "namespace Other; class Price {} // @def:other\nfunction net() {} // @def:otherNet",
      "cart.php": `namespace Shop;
use Shop\\Money\\{Price as Cost, function net}; // @import:src/Price.php
use function Shop\\Money\\net as netPrice;
use Shop\\Money as M, Psr\\Log\\NullLogger; // @import:Psr.Log.NullLogger
new Cost(); // @call:price
net(); // @call:net
netPrice(); // @call:net
M\\Price::zero(); // @call:zero
Money\\net(); // @call:net
namespace\\Money\\net(); // @call:net
\\Other\\net(); // @call:otherNet
(new NullLogger)->info("x"); // @external:Psr.Log.NullLogger.info`,
    }));

  test("a function falls back to the global namespace, and a class does not", () =>
    php({
      "lib.php": "function slug() {} // @def:slug\nclass Page {} // @def:page",
      "text.php": "namespace Text; function trim() {} // @def:trim",
      "use.php": `namespace Text {
  trim(); // @call:trim
  \\trim(); // @external:trim
  slug(); // @call:slug
  new Page; // @not:page
}
namespace {
  trim(); // @external:trim
  new Page; // @call:page
}`,
    }));

  test("case matters only to variables, and a function does not hide a class", () =>
    php({
      "a.php": `namespace App;
class Mailer { // @def:class
  function sendAll() {} // @def:send
}
function mailer() {} // @def:function`,
      "b.php": `$m = new \\APP\\MAILER; // @call:class
$m->SENDall(); // @call:send
$M->sendAll(); // @unresolved:sendAll
app\\Mailer(); // @call:function`,
    }));

  test("an included file decides between namesakes, and brings its variables", () =>
    php({
      "inc/v1.php": "function connect() {} // @def:old",
      "inc/v2.php": `function connect() {} // @def:new
class Db { // @def:db
  function query() {} // @def:query
}
$db = new Db; // @call:db`,
      "www/index.php": `require_once dirname(__DIR__) . '/inc/v2.php'; // @import:inc/v2.php
connect(); // @call:new
$db->query(); // @call:query
function page() {
  $db->query(); // @unresolved:query
}
function list_all() {
  global $db;
  $db->query(); // @call:query
}`,
      "www/old.php": `include(ROOT . "inc/v1.php"); // @import:inc/v1.php
require dirname(__FILE__) . "/index.php"; // @import:www/index.php
connect(); // @call:old`,
    }));
});

describe("classes", () => {
  test("self, static and parent", () =>
    one(`
class Base { // @def:Base
  function __construct() {} // @def:init
  static function make(): static {} // @def:make
  static function plain(): self {} // @def:plain
  function save() {} // @def:base
}
class User extends Base { // @def:User @extends:Base
  function save() { // @def:user @overrides:base
    parent::save(); // @call:base
    parent::__construct(); // @call:init
    static::make()->save(); // @call:make @call:user
    self::plain()->save(); // @call:plain @call:base
    new static; // @call:User @dispatch:init
    new parent; // @call:Base
  }
}`));

  test("traits come between a class and its parent, as their rules say", () =>
    one(`
trait Loud { function say() {} } // @def:loud
trait Soft {
  function say() {} // @def:soft
  function wave() {} // @def:wave
}
class Base {
  function wave() {} // @def:baseWave
}
class Talker extends Base {
  use Loud, Soft { Soft::say insteadof Loud; Loud::say as protected shout; wave as greet; }
  function run() {
    $this->say(); // @call:soft
    $this->shout(); // @call:loud
    $this->greet(); // @call:wave
    $this->wave(); // @call:wave
    parent::wave(); // @call:baseWave
  }
}`));

  test("what the repository lacks is its library parent's, unless __call may take it", () =>
    one(`
class Post extends \\Orm\\Model { use \\Orm\\HasFactory; }
class Proxy extends \\Orm\\Model { function __call($name, $args) {} }
Post::where(); // @external:Orm.Model.where
function f(Proxy $proxy) {
  $proxy->save(); // @unresolved:save
}`));

  test("PHP 4 constructors and references", () =>
    one(`
class Db { // @def:Db
  var $link;
  function Db() {} // @def:init
  function &open($name) { return $name{0}; } // @def:open
}
class MyDb extends Db { function MyDb() { parent::Db(); } } // @call:init
$db =& new Db(); // @call:Db @dispatch:init
$db->open(); // @call:open
function match($a) {} // @def:match
match(1); // @call:match`));

  test("enums, anonymous classes and invokable objects", () =>
    one(`
enum Suit: string {
  case Hearts = 'h';
  function color() {} // @def:color
}
Suit::Hearts->color(); // @call:color
Suit::from('h')->color(); // @call:color
$task = new class {
  function __invoke() {} // @def:invoke
};
$task(); // @call:invoke`));
});

describe("receivers", () => {
  const mailer = `namespace Mail;
class Mailer {
  function send() {} // @def:send
}`;

  test("properties typed in every way", () =>
    php({
      "Mailer.php": mailer,
      "Outbox.php": `use Mail\\Mailer;
/** @property-read Mailer $magic */
class Outbox {
  private ?Mailer $typed;
  /** @var Mailer|null */
  protected $documented;
  /** @var array<string, Mailer> */
  private array $byName;
  private static Mailer $shared;
  function __construct(public readonly Mailer $promoted, Mailer $given, $untyped) {
    $this->assigned = $given;
    $this->list[] = $given;
    $this->documented = $this->unknown = $untyped;
  }
  function send() { // @def:outer
    $this->typed?->send(); // @call:send
    $this->documented->send(); // @call:send
    $this->byName['a']->send(); // @call:send
    self::$shared->send(); // @call:send
    $this->assigned->send(); // @call:send
    $this->magic->send(); // @call:send
    foreach ($this->list as $key => $it) $it->send(); // @call:send
    $this->unknown->send(); // @unresolved:send
  }
}`,
      "use.php": "function f(Outbox $box) { $box->promoted->send(); } // @call:send",
    }));

  test("docblocks on functions and statements, templates, and narrowing", () =>
    php({
      "Mailer.php": mailer,
      "use.php": `namespace Mail;
/**
 * @template T of object
 * @param class-string<T> $id
 * @return T
 */
function get($id) {} // @def:get
/**
 * @param Mailer[] $all the mailers
 * @param Missing $typo
 */
function f($all, $any, $typo) {
  get(Mailer::class)->send(); // @call:get @call:send
  array_map(fn($m) => $m->send(), $all); // @call:send
  [, $second] = $all;
  $second->send(); // @call:send
  /** @var Mailer $found */
  $found = lookup();
  $found->send(); // @call:send
  $typo->send(); // @unresolved:send
  $any->send(); // @unresolved:send
  if (!$any instanceof Mailer) throw new \\Exception;
  $any->send(); // @call:send
}`,
    }));

  test("results without a declared type, and variables assigned again", () =>
    one(`
class Query { // @def:Query
  function where() { return $this; } // @def:where
  function run() {} // @def:run
}
function query() { return new Query; } // @def:query @call:Query
$q = query(); // @call:query
$q->where()->run(); // @call:where @call:run
$q = unknown();
$q->run(); // @unresolved:run
try {} catch (\\PDOException $e) { $e->getMessage(); } // @external:PDOException.getMessage`));
});

describe("functions as values", () => {
  test("closures, captures and shadowing", () =>
    one(`
function retry() {} // @def:retry
class A { function go() {} } // @def:go
function f(callable $retry, A $a) {
  $retry(); // @unresolved:$retry
  retry(); // @call:retry
  $walk = function () use (&$walk, $a) { // @def:walk
    $walk(); // @call:walk
    $a->go(); // @call:go
  };
  $walk(); // @call:walk
  wait(function () { $a->go(); }); // @unresolved:go
  wait(fn() => $a->go()); // @call:go
}`));

  test("strings, arrays and first-class callables", () =>
    one(`
function clean() {} // @def:clean
class Sorter {
  static function compare() {} // @def:compare
  function run($list) {
    array_map('clean', $list); // @dispatch:clean @not:clean
    usort($list, [$this, 'compare']); // @dispatch:compare
    usort($list, 'Sorter::compare'); // @dispatch:compare
    route('/', array(Sorter::class, 'compare')); // @dispatch:compare
    wait(self::compare(...)); // @dispatch:compare
    $named = 'clean';
    $named(); // @call:clean
    $held = clean(...);
    $held(); // @call:clean
    $this->$list(); // @unresolved:$list
  }
}`));

  test("a string elsewhere is only a string", async () => {
    const { edges } = await graphOf({ "a.php": "<?php function title() {} translate('title'); f(['a', 'title']);" });
    expect(edges.filter(({ kind }) => kind === "dispatch")).toEqual([]);
  });
});

test("code among HTML", () =>
  check({
    "page.phtml": `<h1>title()</h1>
<?php function title() {} // @def:title ?>
<?php foreach ($rows as $row): ?>
  <td><?= title() /* @call:title */ ?></td>
  <?= 'a, b', title(1, 2) /* @call:title */ ?>
<?php endforeach ?>`,
  }));

test("an include file is PHP only if it says so", () => {
  expect([languageOf("db.inc", "<?php f();"), languageOf("macros.inc", "mov ax, 1")]).toEqual(["php", undefined]);
});

test.each(["() { $x = ; }", "() { if ($x { 1; }", "() {\n    if (1) {\n  }", "( {"])(
  "a syntax error keeps the class around it: %j",
  async (broken) => {
    const source = `<?php\nclass A {\n  function a${broken}\n  function b() {}\n  function c() { $this->b(); }\n}`;
    const { nodes, edges } = await graphOf({ "a.php": source });
    expect(nodes.map(({ id }) => id)).toEqual(["a.php", "a.php#A", "a.php#A.a", "a.php#A.b", "a.php#A.c"]);
    expect(edges).toMatchObject([{ from: "a.php#A.c", to: "a.php#A.b" }]);
    expect((await extractFacts("a.php", source)).partial).toMatch(/syntax error/);
  },
);

test("signatures, visibility and attributes", async () => {
  const source = "<?php class A { #[Route('/a', name: 'a')] protected static function b(int $c): void {} }";
  const { definitions, expressions } = await extractFacts("a.php", source);
  expect(definitions[1]).toMatchObject({
    signature: "protected static function b(int $c): void",
    visibility: "protected",
  });
  const [, , args, options] = expressions[definitions[1].decorators[0]];
  expect([args.map((arg) => expressions[arg][2]), options]).toEqual([["/a", "a"], { names: ["", "$name"] }]);
});
