import { expect, test } from "vitest";
import { extractFacts } from "../../core/languages/registry.ts";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

const one = (source: string) => check({ "A.kt": source });

test("packages, imports and aliases", () =>
  check({
    "price/Net.kt": `package shop.price
      fun net() {} // @def:net
      fun gross() {} // @def:gross
      private fun round() {} // @def:hidden
      class Tag // @def:tag
      typealias Label = Tag`,
    "price/More.kt": "package shop.price\nfun more() {\n  net() // @call:net\n  round(1) // @not:hidden\n}",
    "tax/Vat.kt": "package shop.tax\nfun vat() {} // @def:vat\nfun delay() {} // @def:delay",
    "Cart.kt": `package shop.cart
      import shop.price.net as price // @import:price/Net.kt
      import shop.price.Label
      import shop.tax.*
      import kotlinx.coroutines.delay // @import:kotlinx.coroutines.delay
      fun total() {
        price() // @call:net
        vat() // @call:vat
        shop.price.gross() // @call:gross
        Label() // @call:tag
        delay() // @not:delay @external:kotlinx.coroutines.delay
        println("x") // @external:kotlin.io.println
      }`,
  }));

test("Kotlin and Java call each other", () =>
  check({
    "Store.java": `package app;
      public class Store {
        public void save(int id) {} // @def:number
        public void save(String name) {} // @def:text
        public Store getBackup() { return this; }
        void use(User user) {
          UsersKt.find(1).greet(); // @call:find @call:greet
          UsersKt.shout(user); // @call:shout
          User.guest(); // @call:guest
          User.Companion.guest(); // @call:guest
          Registry.INSTANCE.clear(); // @call:clear
          user.getStore().save(1); // @call:number
        }
      }`,
    "users.kt": `package app
      class User(val store: Store) {
        fun greet() { // @def:greet
          store.save(1) // @call:number
          store.backup.save("x") // @call:text
        }
        companion object {
          @JvmStatic fun guest() {} // @def:guest
        }
      }
      object Registry {
        fun clear() {} // @def:clear
      }
      fun find(id: Int): User = TODO() // @def:find
      fun User.shout() {} // @def:shout`,
  }));

test("extensions are chosen by receiver, and yield to members", () =>
  one(`class Order {
      fun ship() {} // @def:ship
    }
    fun Order.ship() {} // @def:shadowed
    fun Order.ship(fast: Boolean) = ship() // @def:fast @call:ship
    fun Order.isEmpty() = true // @def:empty
    fun List<Order>.total() = 0 // @def:orders
    fun List<String>.total() = 0 // @def:texts
    val Order.copy: Order get() = this // @def:copy
    infix fun Order.merge(other: Order) = other // @def:merge
    operator fun Order.plus(other: Order) = other // @def:plus
    fun use(order: Order?, names: List<String>) {
      order?.ship() // @call:ship @not:shadowed
      order!!.ship(true) // @call:fast
      names.isEmpty() // @not:empty @external:java.util.Collection.isEmpty
      names.total() // @call:texts
      listOf(order, order).total() // @call:orders
      order.copy.ship() // @call:copy @call:ship
      (order merge order).ship() // @call:merge @call:ship
      (order + order).ship() // @call:plus @call:ship
      unknown().isEmpty() // @unresolved:isEmpty
    }`));

test("constructors, companions, objects and inheritance", () =>
  one(`interface Port {
      fun open() // @def:contract
    }
    open class Base(size: Int) { // @def:base
      constructor(name: String) : this(1) // @def:named @call:base
      open fun close() {} // @def:close
    }
    class Door(private val port: Port) : Base("x"), Port { // @def:door @call:named @extends:base
      override fun open() = port.open() // @def:open @call:contract @overrides:contract
      override fun close() {
        super.close() // @call:close
        make() // @call:make
      }
      companion object {
        fun make() = Door(Null) // @def:make @call:door
      }
    }
    object Null : Port {
      override fun open() {} // @def:nullOpen
    }
    enum class Side {
      LEFT;
      fun flip() = this // @def:flip
    }
    fun Door(name: String) = Door.make() // @def:factory @call:make
    fun use() {
      Door("x").open() // @call:factory @call:open
      Null.open() // @call:nullOpen
      Side.LEFT.flip() // @call:flip
      val local = object : Port {
        override fun open() {} // @def:localOpen
      }
      local.open() // @call:localOpen
    }`));

test("named, default and vararg arguments, and trailing lambdas", () =>
  one(`class Job {
      fun done() {} // @def:done
    }
    fun work(a: Int) {} // @def:number
    fun work(a: String?, retries: Int = 0) {} // @def:text
    fun work(vararg jobs: Job) {} // @def:many
    fun work(a: Int, wait: Long = 0, then: (Job) -> Unit) {} // @def:then
    fun use() {
      work(1) // @call:number
      work(null) // @call:text
      work(retries = 1, a = null) // @call:text
      work(1) { it.done() } // @call:then @call:done
      work(1) { job -> // @call:then
        run { job.done() } // @call:done
      }
      work(1) { // @call:then
        run { it.done() } // @call:done
      }
    }
    fun spread(jobs: Array<Job>, job: Job) {
      work(job, job) // @call:many
    }`));

test("overloads that differ in a function type", () =>
  one(`class Config {
      operator fun invoke() {}
    }
    class Pair(a: Int, b: Int)
    fun start(config: Config) {} // @def:config
    fun start(build: Config.() -> Unit) {} // @def:build
    fun <R> make(from: () -> R) {} // @def:none
    fun <R, A, B> make(from: (A, B) -> R) {} // @def:two
    fun use(given: (Int, Int) -> Int) {
      start { } // @call:build
      make(::Config) // @call:none
      make(::Pair) // @call:two
      make(given) // @call:two
      make { a: Int, b: Int -> a } // @call:two
    }`));

test("scope functions and lambdas with receivers", () =>
  one(`class Page {
      fun add() {} // @def:pageAdd
      fun body(build: Body.() -> Unit) {} // @def:body
    }
    class Body {
      fun add() {} // @def:bodyAdd
    }
    fun add() {} // @def:add
    fun page(build: Page.() -> Unit): Page = TODO() // @def:page
    fun use(body: Body, byName: Map<String, Body>) {
      page { // @call:page
        add() // @call:pageAdd
        body { // @call:body
          add() // @call:bodyAdd
          this@page.add() // @call:pageAdd
        }
      }.add() // @call:pageAdd
      body.apply { add() } // @call:bodyAdd
        .let { it }.add() // @call:bodyAdd
      with(body) { this.add() } // @call:bodyAdd
      body.also { add() } // @call:add
      byName.forEach { (_, each) -> each.add() } // @call:bodyAdd
      for ((_, each) in byName) each.add() // @call:bodyAdd
      byName.values.filter { true }.first().add() // @call:bodyAdd
    }`));

test("smart casts", () =>
  one(`interface Shape
    class Ring : Shape {
      fun roll() {} // @def:roll
    }
    class Holder(val shape: Shape) {
      fun use(other: Shape, last: Any) {
        if (shape is Ring) listOf(1).forEach { shape.roll() } // @call:roll
        when (other) {
          is Ring -> other.roll() // @call:roll
          else -> other.roll() // @unresolved:roll
        }
        (last as? Ring)?.roll() // @call:roll
        if (last !is Ring) return
        last.roll() // @call:roll
      }
    }
    fun Shape.spin() = when (this) {
      is Ring -> roll() // @call:roll
      else -> {}
    }`));

test("inferred types, shadowing and functions as values", () =>
  one(`class Cell {
      fun clear() {} // @def:clear
      operator fun invoke() {} // @def:invoke
    }
    data class Row(val id: Int, val cell: Cell)
    fun interface Listener {
      fun on(cell: Cell)
    }
    fun cell(row: Row) = row.cell // @def:cell
    fun retry() {} // @def:retry
    class Grid(row: Row, val action: Cell) {
      val row = row.copy(id = 2)
      val late by lazy { cell(row) } // @call:cell
      fun use(retry: () -> Unit) {
        retry() // @not:retry
        val cell = cell(row) // @call:cell
        cell.clear() // @call:clear
        late.clear() // @call:clear
        action() // @call:invoke
        val (_, second) = row
        second.clear() // @call:clear
        Listener { it.clear() } // @call:clear
        listOf(cell).forEach(Cell::clear) // @dispatch:clear
      }
    }
    fun held() {
      val again = ::retry // @dispatch:retry
      again() // @call:retry
    }`));

test("common code binds to expect, and a platform to its own actual", () =>
  check({
    "src/commonMain/Clock.kt": `package time
      expect fun now(): Long // @def:expected
      expect class Clock() { // @def:clock
        fun tick() // @def:tick
      }
      fun common() {
        now() // @call:expected @dispatch:jvm @dispatch:apple
        Clock().tick() // @call:clock @call:tick @dispatch:appleTick
      }`,
    "src/appleMain/Clock.kt": `package time
      actual fun now(): Long = 0 // @def:apple
      actual class Clock {
        actual fun tick() {} // @def:appleTick
      }
      fun apple(clock: Clock) = clock.tick() // @call:appleTick`,
    "src/jvmMain/Clock.kt": "package time\nactual fun now(): Long = 0 // @def:jvm",
    "src/jvmTest/ClockTest.kt": "package time\nfun test() = now() // @call:jvm",
  }));

test("a companion that is called, and an extension beside a library's member", () =>
  one(`class Name private constructor(size: Int) {
      companion object {
        operator fun invoke(text: String) = Name(1) // @def:invoke
      }
    }
    fun String.replace(name: Name) {} // @def:replace
    fun use() {
      "a".replace(Name("b")) // @call:replace @call:invoke
      "a".replace("b", "c") // @not:replace
      StringBuilder().apply { append(Name("c")) } // @not:append @call:invoke
    }
    fun append(name: Name) {} // @def:append`));

test("an extension of a library type takes what a library yields", () =>
  one(`import java.net.Socket
    import lib.screen
    class Order
    fun java.io.InputStream.source() {} // @def:source
    fun Order.close() {} // @def:close
    fun lib.Scope.header() {} // @def:header
    fun use(socket: Socket) {
      socket.getInputStream().source() // @call:source
      socket.getInputStream().close() // @not:close
      screen { header() } // @call:header
    }`));

test("valid syntax that the grammar stumbles on", () =>
  one(`interface Port {
      fun open() // @def:contract
    }
    class Gate
    private constructor(port: Port) : Port by port {
      var inline = false
      fun self() = this // @def:self
      fun pass(size: Int, build: Map.Entry.() -> Unit) {
        inline = true
        val isLast = size in 0b1..<8
        if (!isLast) listOf(this).map(List<*>::size)
        self().inline = false // @call:self
        open() // @call:contract
        when (size) {
          0 -> self() // @call:self
          in 1..2 -> self() // @call:self
          3,
          -> self() // @call:self
        }
        for (gate in listOf(this)) gate.self() // @call:self
        println("// in a string \${self()}") // @call:self
      }
    }`));

test("a syntax error keeps the rest of the file", async () => {
  const source = "class A {\n  fun bad() {\n    if (x {\n  }\n  fun f() {}\n  fun g() {\n    f()\n  }\n}\n";
  const { edges } = await graphOf({ "A.kt": source });
  expect(edges.map(({ from, to }) => [from, to])).toEqual([["A.kt#A.g", "A.kt#A.f"]]);
});

test("an annotation at the top level stays with its declaration", async () => {
  const source = 'package a\n\n@Marked("x")\n@Target(A)\nannotation class Api\n\n@OptIn(B::class)\nfun f() = 1\n';
  const { definitions } = await extractFacts("A.kt", source);
  expect(
    definitions.filter(({ id }) => id).map(({ signature, line, decorators }) => [signature, line, decorators.length]),
  ).toEqual([
    ["annotation class Api", 5, 2],
    ["fun f()", 8, 1],
  ]);
});

test("annotations keep their literal arguments", async () => {
  const source = 'class A {\n  @GetMapping("/a", name = "b")\n  internal suspend fun get(id: Int): B = B()\n}';
  const { definitions, expressions } = await extractFacts("A.kt", source);
  const { decorators, ...method } = definitions[1];
  const [, target, args, { names }] = expressions[decorators[0]];
  expect(method).toMatchObject({
    signature: "internal suspend fun get(id: Int): B",
    visibility: "internal",
    async: true,
  });
  expect([expressions[target][2], args.map((arg) => expressions[arg][2]), names]).toEqual([
    "GetMapping",
    ["/a", "b"],
    ["", "name"],
  ]);
});
