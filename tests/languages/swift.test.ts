import { expect, test } from "vitest";
import { extractFacts } from "../../core/languages/registry.ts";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

const one = (source: string) => check({ "a.swift": source });

test("files see each other without an import, except for what is private", () =>
  check({
    "App/a.swift": `func shared() {} // @def:shared
      private func helper() {} // @def:hidden
      fileprivate struct Box { func open() {} } // @def:box`,
    "App/b.swift": `private func helper() {} // @def:own
      func run() {
        shared() // @call:shared
        helper() // @call:own
        Box().open()
      }`,
  }));

test("targets see what they import, if it is public", () =>
  check({
    "Package.swift": `let package = Package(name: "P", targets: [.target(name: "Core", path: "Lib"), .target(name: "Other"),
      .target(name: "All"), .executableTarget(name: "App"), .testTarget(name: "CoreTests")])`,
    "Lib/Core.swift": `public func load() {} // @def:load
      public func save() {} // @def:save
      func secret() {} // @def:secret`,
    "Sources/Other/o.swift": "public func load() {} // @def:other",
    "Sources/All/all.swift": "@_exported import Core",
    "Sources/App/save.swift": "func save() {} // @def:ownSave",
    "Sources/App/a.swift": `import Core // @import:Lib/Core.swift
      import Foundation // @import:Foundation
      func a() {
        load() // @call:load
        save() // @call:ownSave
        Core.save() // @call:save
        secret()
      }`,
    "Sources/App/b.swift": "import All\nfunc b() { load() } // @call:load",
    "Tests/CoreTests/t.swift": "@testable import Core\nfunc t() { secret() } // @call:secret",
  }));

test("without a manifest, each folder sees its own namesake, and then an imported one", () =>
  check({
    "One/a.swift": "func setUp() {} // @def:one",
    "One/Deep/b.swift": "func b() { setUp() } // @call:one",
    "Two/a.swift": "func setUp() {} // @def:two",
    "Three/c.swift": "import Two\nfunc c() { setUp() } // @call:two",
  }));

test("overloads by label, type, default and variadic parameter", () =>
  one(`func send(to a: String) {} // @def:to
    func send(from a: String, retries: Int = 1, log: Bool = false) {} // @def:from
    func send(_ a: Int) {} // @def:int
    func send(_ a: Double) {} // @def:double
    func send(_ a: [String]) {} // @def:strings
    func send(_ a: [Int]) {} // @def:ints
    func send(all: Int..., last: Bool) {} // @def:all
    func run() {
      send(to: "a") // @call:to
      send(from: "a", log: true) // @call:from
      send(1) // @call:int
      send(1.5) // @call:double
      send(["a"]) // @call:strings
      send(all: 1, 2, last: true) // @call:all
      send(unknown.value) // @unresolved:send @dispatch:int @dispatch:double
    }`));

test("overloads that differ in async, or only in their result", () =>
  one(`func load() {} // @def:plain
    func load() async {} // @def:async
    func read() -> Int { 1 } // @def:int
    func read() -> String { "" } // @def:text
    func a() { load() } // @call:plain
    func b() async { await load() } // @call:async
    func c() { print(read()) } // @unresolved:read @dispatch:int @dispatch:text`));

test("closures take their parameters' types from the callee", () =>
  one(`struct Item {
      func use() {} // @def:use
    }
    func visit(limit: Int = 0, _ body: (Item) -> Void) {} // @def:each
    func fetch(done: (Int) -> Void, failed: (Item) -> Void) {} // @def:fetch
    func run(items: [Item], byName: [String: Item]) {
      visit { $0.use() } // @call:each @call:use
      let x = try visit(limit: 1) { item in item.use() } // @call:each @call:use
      fetch { _ in } failed: { $0.use() } // @call:fetch @call:use
      items.filter { _ in true }.map { $0 }.first?.use() // @call:use
      byName.forEach { key, item in item.use() } // @call:use
      for (_, item) in items.enumerated() { item.use() } // @call:use
      byName["a"]!.use() // @call:use
      [Item]().last?.use() // @call:use
    }`));

test("initialisers", () =>
  one(`class Base { // @def:base
      init(id: Int) {} // @def:id
      convenience init() { // @def:empty
        self.init(id: 1) // @call:id
      }
    }
    class Child: Base { // @extends:base
      init(name: String) { // @def:name
        super.init(id: 2) // @call:id
      }
    }
    struct Point { // @def:point
      let base: Base
    }
    extension Point {
      init(text: String) { // @def:text
        self.init(base: .init(id: 3)) // @call:point @call:id
      }
    }
    func make() -> Base {
      _ = Child(name: "a") // @call:name
      _ = Base.init(id: 1) // @call:id
      _ = Point(text: "a") // @call:text
      return .init() // @call:empty
    }`));

test("extensions in other files, of the repository's types and of a library's", () =>
  check({
    "a.swift": `struct Cart {
        let store: Store
        func total() {} // @def:total
      }
      class Store {
        func total() {} // @def:stored
      }`,
    "b.swift": `extension Cart {
        func pay() { // @def:pay
          total() // @call:total
          store.total() // @call:stored
        }
      }
      extension String {
        func slug() -> String { lowercased() } // @def:slug @external:StringProtocol.lowercased
        init(_ cart: Cart) {} // @def:describe
      }
      extension Color {
        static func brand() {} // @def:brand
      }
      extension View {
        func card() -> some View { self } // @def:card
      }`,
    "c.swift": `func run(cart: Cart, text: String) {
        cart.pay() // @call:pay
        text.uppercased().slug() // @call:slug
        _ = String(cart) // @call:describe
        _ = String(library.value) // @external:String
        Color.brand() // @call:brand
        Text("a").padding().card() // @call:card
      }`,
  }));

test("a protocol's requirement, its default and its conformances", () =>
  one(`protocol Greeter {
      func greet() // @def:required
    }
    extension Greeter {
      func greet() {} // @def:default @overrides:required
      func twice() { greet() } // @def:twice @call:required
    }
    struct Plain: Greeter {}
    struct Loud {}
    extension Loud: Greeter {
      func greet() {} // @def:loud @overrides:required
    }
    func run<G>(a: any Greeter, b: Plain, c: Loud, d: G) where G: Greeter {
      a.greet() // @call:required
      b.greet() // @call:default
      c.greet() // @call:loud
      c.twice() // @call:twice
      d.greet() // @call:required
    }`));

test("an override has its base's labels", async () => {
  const { overrides } = await graphOf({
    "a.swift": `class A {
        func f(x: Int) {}
        class func make() {}
      }
      class B: A {
        override func f(x: Int) {}
        func f(y: Int) {}
        override class func make() {}
      }`,
  });
  expect(overrides).toEqual([
    { method: "a.swift#B.f(x:)", base: "a.swift#A.f" },
    { method: "a.swift#B.make", base: "a.swift#A.make" },
  ]);
});

test("generics, aliases and constrained extensions", () =>
  one(`struct Cat {
      func speak() {} // @def:speak
      static func adopt() -> Self { fatalError() } // @def:adopt
    }
    struct Dog {}
    typealias Pet = Cat
    struct Box<T> {
      let value: T
      static func empty() {} // @def:empty
    }
    extension Box {
      func get() -> T { value } // @def:get
    }
    extension Box where T == Cat {
      func feed() {} // @def:feedCat
    }
    extension Box where T == Dog {
      func feed() {} // @def:feedDog
    }
    extension Array where Element == Cat {
      func all() { forEach { $0.speak() } } // @call:speak
    }
    func run(box: Box<Pet>, data: Data) throws {
      box.get().speak() // @call:get @call:speak
      box.feed() // @call:feedCat
      Pet.adopt().speak() // @call:adopt @call:speak
      Box<Cat>.empty() // @call:empty
      try JSONDecoder().decode(Cat.self, from: data).speak() // @call:speak
    }`));

test("optionals, casts and patterns", () =>
  one(`class Job {
      var next: Job?
      func run() {} // @def:run
    }
    enum State {
      case idle, busy(Int, job: Job)
    }
    func go(job: Job?, any: Any, state: State, result: Result<Job, Error>) {
      if let job { job.run() } // @call:run
      guard let job = job?.next, let cast = any as? Job else { return }
      job.run() // @call:run
      cast.run() // @call:run
      if case let .busy(_, held) = state { held.run() } // @call:run
      switch result {
      case .success(let done): done.run() // @call:run
      case .failure(let done): done.run()
      }
      (job.next ?? job).run() // @call:run
    }`));

test("static and leading-dot members; an enum's case is no call", async () => {
  const source = `struct Style {
      static func bold() -> Style { fatalError() } // @def:static
      func bold() -> Style { Self.bold() } // @def:instance @call:static
      static func both() { _ = bold() } // @call:static
    }
    enum Mark {
      case styled(Style)
    }
    func apply(_ style: Style) {} // @def:apply
    func run() {
      apply(.bold().bold()) // @call:apply @call:static @call:instance
      let mark: Mark = .styled(.bold()) // @call:static
      _ = Mark.styled(.bold()) // @call:static
    }`;
  await one(source);
  expect((await graphOf({ "a.swift": source })).unresolved).toEqual([]);
});

test("a call belongs to the operand that it follows", () =>
  one(`struct A {
      func size() -> Int { 1 } // @def:a
    }
    struct B {
      func size() -> Int { 1 } // @def:b
    }
    func run(a: A, b: B) async throws {
      let sum = try await a.size() // @call:a
        + b.size() * 2 // @call:b
      print(-b.size(), "\\(a.size())") // @call:b @call:a
    }`));

test("shadowing, functions as values, and library namesakes", () =>
  one(`func retry(times: Int) {} // @def:retry
    func notify() {} // @def:notify
    struct Fake {
      var count: Int
      func count(of: Int) {} // @def:count
      func append(_ x: Int) {} // @def:append
      func min() { Swift.min(1, 2) } // @external:Swift.min
    }
    func run(notify: () -> Void, fake: Fake, list: [Int]) {
      notify() // @unresolved:notify
      let again = retry
      again(1) // @call:retry
      list.forEach(retry) // @dispatch:retry
      list.append(1) // @external:RangeReplaceableCollection.append
      fake.count(of: 1) // @call:count
      inner() // @call:inner
      func inner() {} // @def:inner
      sqlite3_open("a") // @external:sqlite3_open
    }`));

test("computed properties, subscripts and callable values", () =>
  one(`struct Row {
      func draw() {} // @def:draw
      func callAsFunction() {} // @def:invoke
    }
    class Table {
      var top: Row { self[0] } // @def:top @call:index
      var held: Row? { didSet { oldValue?.draw() } } // @call:draw
      subscript(index: Int) -> Row { fatalError() } // @def:index
      func pair() -> (row: Row, at: Int) { fatalError() } // @def:pair
      func run(row: Row) {
        top.draw() // @call:top @call:draw
        pair().row.draw() // @call:pair @call:draw
        row() // @call:invoke
      }
    }`));

test("valid syntax that the grammar rejects is repaired", () =>
  one(`class Cache {
      nonisolated(unsafe) var a = 1; var b = 2
      #if os(iOS)
      func flush(_ x: sending Int) {} // @def:flush
      #endif
      #if DEBUG
      func log(a: Int) {
      #else
      func log(a: Int = 1) {
      #endif
        flush(1) // @call:flush
      }
    }`));

test.each(["let x = = (", "foo(1, ", "if x {{ ]", 'let s = "open', "@@ ???"])(
  "a broken method (%s) keeps the rest of its type",
  async (broken) => {
    const { edges } = await graphOf({
      "a.swift": `class A {\n  func one() {}\n  func bad() {\n    ${broken}\n  }\n  func two() {\n    one()\n  }\n}\nfunc three() {\n  A().two()\n}\n`,
    });
    expect(edges.map(({ from, to }) => `${from} ${to}`)).toEqual(
      expect.arrayContaining(["a.swift#A.two a.swift#A.one", "a.swift#three a.swift#A.two"]),
    );
  },
);

test("definitions keep their signature, visibility and attributes", async () => {
  const { definitions, expressions } = await extractFacts(
    "a.swift",
    'public extension Api {\n  @Get(path: "/users")\n  static func list(page: Int) async throws -> [User] { [] }\n}',
  );
  const list = definitions.find(({ name }) => name === "list");
  expect(list).toMatchObject({
    id: "Api.list",
    line: 3,
    signature: "static func list(page: Int) async throws -> [User]",
    visibility: "public",
    async: true,
  });
  expect(expressions[list?.decorators?.[0] ?? 0][3]).toEqual({ names: ["path"] });
  expect(expressions).toContainEqual(["literal", "String", "/users"]);
});

test("overloads by a leading-dot member, a closure's parameters and the expected result", () =>
  one(`struct Route {
      static func home(_ id: Int) -> Route { fatalError() } // @def:home
    }
    struct Page {}
    func open(_ page: Page) {}
    func open(_ route: Route) {} // @def:route
    func watch(_ body: (Int) -> Void) {} // @def:single
    func watch(_ body: (Int, Int) -> Void) {}
    func parse() -> Page { fatalError() } // @def:page
    func parse() -> Route { fatalError() }
    func run() {
      open(.home(1)) // @call:route @call:home
      watch { print($0) } // @call:single
      let page: Page = parse() // @call:page
    }`));

test("a view's closures, wrapped properties and chains through #if", () =>
  one(`class Store {
      var rows: [Store] = []
      func load() {} // @def:load
    }
    extension View {
      func card() -> some View { self } // @def:card
    }
    struct Screen: View {
      @Environment(Store.self) var store
      var body: some View {
        ForEach(store.rows) { row in Button("a") { row.load() } } // @call:load
        #if os(iOS)
          .padding()
        #endif
          .card() // @call:card
      }
    }`));

test("a protocol's static member is found where the protocol is expected", () =>
  one(`protocol Policy {}
    struct Retry: Policy {}
    extension Policy where Self == Retry {
      static func retry(_ times: Int) -> Retry { fatalError() } // @def:retry
    }
    func use(_ policy: any Policy) {}
    func run() { use(.retry(1)) } // @call:retry`));

test("ids spell as much of an overload as tells it apart", async () => {
  const { definitions } = await extractFacts(
    "a.swift",
    "func f(a: Int) {}\nfunc f(_ a: Int) {}\nfunc f(_ a: any P) -> A {}\nfunc f(_ a: any P) -> B {}",
  );
  expect(definitions.map(({ id }) => id)).toEqual(["f(a:)", "f(_:Int)", "f(_:P)->A", "f(_:P)->B"]);
});

test("a global function yields to the standard one where its types do not fit", () =>
  one(`struct Report {
      init(id: Int) {} // @def:init
    }
    func print(_ report: Report) {} // @def:own
    func run() {
      let reports: [String: Report] = ["a": .init(id: 1)] // @call:init
      print(reports["a"]!) // @call:own
      print("done") // @external:print
    }`));

test("overrides, overloads by subclass, and associated types", () =>
  one(`class Animal {
      func meet(_ other: Animal) {} // @def:animal
      func meet(_ other: Dog) {} // @def:dog
    }
    class Dog: Animal {
      override func meet(_ other: Animal) { // @def:own @overrides:animal
        super.meet(other) // @call:animal
      }
    }
    protocol Kennel {
      associatedtype Guest: Animal
      func first() -> Guest // @def:first
    }
    func run(dog: Dog, animal: Animal, kennel: some Kennel) {
      dog.meet(animal) // @call:own
      Task { [weak dog] in animal.meet(dog!) } // @call:dog
      kennel.first().meet(animal) // @call:first @call:animal
    }`));

test("a property wrapper's arguments go to its initialiser", () =>
  one(`struct Name {
      static func long(_ text: String) -> Name { fatalError() } // @def:long
    }
    @propertyWrapper struct Option<T> {
      init(name: Name) {} // @def:bare
      init(wrappedValue: T, name: Name) {} // @def:valued
    }
    struct Command {
      @Option(name: .long("a")) var a: Int // @call:bare @call:long
      @Option(name: .long("b")) var b = 1 // @call:valued @call:long
    }`));

test.each([
  "func f(at place: Place = #_sourceLocation) {}",
  "func f() async throws(Failure) { for try await line in try read() {} }",
  "func f() async { if let a = await g().first, b { } else { } }",
  "typealias Both =\n  One\n  & Other",
  "let near = distance\n  < limit",
  "func <<T>(a: Box<T>, b: Box<T>) -> Bool { true }",
  'struct A {\n#if X\n#error("no")\n#else\nvar a = 1\n#if Y\nvar b = 2\n#endif\n#endif\n}',
])("%j parses", async (source) => {
  expect((await extractFacts("a.swift", source)).partial).toBeUndefined();
});

test("a closure in an enum's case, and a negated group", async () => {
  const source = `struct Values {
      func isSet() -> Bool { true } // @def:set
    }
    enum Update {
      case unary((Values) -> Bool)
    }
    func make(values: Values) -> Update {
      if !(values.isSet()) { print(-(1 + 2)) } // @call:set
      return .unary { $0.isSet() } // @call:set
    }`;
  await one(source);
  expect((await graphOf({ "a.swift": source })).unresolved).toEqual([]);
});

test("a type is extended under an alias from a third file", () =>
  check({
    "a.swift": "#if os(macOS)\ntypealias Picture = NSImage\n#else\ntypealias Picture = UIImage\n#endif",
    "b.swift": `struct Tools<Base> {}
      protocol HasTools {}
      extension HasTools {
        var tools: Tools<Self> { Tools() } // @def:tools
      }
      extension Picture: HasTools {}
      extension Tools where Base: Picture {
        func blur() {} // @def:blur
      }`,
    "c.swift": "func f(image: UIImage) { image.tools.blur() } // @call:tools @call:blur",
  }));

test("a custom operator, and the one constraint that is proven", () =>
  one(`struct Step {
      func run() {} // @def:run
    }
    func |> (a: Step, b: Step) -> Step { a } // @def:pipe
    struct Tools<Base> {}
    extension Tools where Base: UIView {
      func reset() {} // @def:view
    }
    extension Tools where Base: CPListItem {
      func reset() {}
    }
    func f(step: Step, tools: Tools<UIButton>) {
      (step |> step).run() // @call:pipe @call:run
      tools.reset() // @call:view
    }`));
