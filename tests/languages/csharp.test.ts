import { expect, test } from "vitest";
import { extractFacts } from "../../core/languages/registry.ts";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

const one = (source: string) => check({ "A.cs": source });

test("namespaces, nested and file-scoped, and each kind of using", () =>
  check({
    "Core/Plan.cs": `namespace Acme { namespace Build {
        public class Plan { public static void Make() {} } // @def:make
      } }`,
    "Core/Old.cs": "namespace Acme.Old;\npublic class Plan {\n  public static void Make() {} // @def:old\n}",
    "Core/Tools.cs": `namespace Tools.Text;
      public static class Words {
        public static void Count() {} // @def:count
      }`,
    "Core/Clock.cs": "namespace Timing;\npublic class Clock {\n  public static void Tick() {} // @def:tick\n}",
    "Core/Mail.cs": "namespace Post;\npublic class Mail {\n  public static void Send() {} // @def:send\n}",
    "App/App.csproj": '<Project><ItemGroup><Using Include="Post" /></ItemGroup></Project>',
    "App/Usings.cs": `${Array.from({ length: 60 }, (_, n) => `global using Library${n};`).join("\n")}
      global using Timing;
      global using Timer = Timing.Clock;`,
    "App/Port.cs": `using Acme.Build;
      using Legacy = Acme.Old.Plan; // @import:Core/Old.cs
      using static Tools.Text.Words;
      using static System.Math;
      using Xunit; // @import:Xunit
      namespace Acme.App;
      class Port {
        void Go() {
          Plan.Make(); // @call:make
          Legacy.Make(); // @call:old
          Old.Plan.Make(); // @call:old
          global::Acme.Build.Plan.Make(); // @call:make
          Count(); // @call:count
          Clock.Tick(); // @call:tick
          Timer.Tick(); // @call:tick
          Mail.Send(); // @call:send
          Sqrt(2); // @external:System.Math.Sqrt
          File.Delete("x"); // @external:System.IO.File.Delete
          System.Console.WriteLine(); // @external:System.Console.WriteLine
          Assert.True(true); // @external:Xunit.Assert.True
          Fixture.Create(); // @external:Fixture.Create
        }
      }`,
  }));

test("partial classes share members, bases and nested types", () =>
  check({
    "Form.cs": `namespace Ui;
      class Window {
        public Window(int size) {} // @def:window
        protected void Show() {} // @def:show
      }
      partial class Form {
        Form() : base(1) {} // @call:window
        partial void Loaded();
        void Open() {
          Layout(); // @call:layout
          Show(); // @call:show
          button.Click(); // @call:click
          Loaded(); // @call:loaded
        }
      }`,
    "Form.Designer.cs": `namespace Ui;
      partial class Form : Window {
        class Button {
          public void Click() {} // @def:click
        }
        Button button;
        void Layout() {} // @def:layout
        partial void Loaded() {} // @def:loaded
      }`,
  }));

test("extension methods need their namespace and their receiver, and yield to members", () =>
  check({
    "Ext.cs": `namespace Ext;
      public interface ILog {
        void Write(int level, string text); // @def:member
      }
      public class Order {
        public void Ship() {} // @def:ship
      }
      public static class More {
        public static void Write(this ILog log, string text) => log.Write(0, text); // @def:write @call:member
        public static void Write(this ILog log, int level, string text) {} // @def:hidden
        public static string Trim(this Order order) => ""; // @def:trim
        public static T Tap<T>(this T value, Action<T> action) => value; // @def:tap
        public static int Total(this IEnumerable<Order> all) => 0; // @def:orders
        public static int Total(this IEnumerable<string> all) => 0; // @def:texts
      }`,
    "Use.cs": `using Ext;
      class Use {
        void Go(ILog log, Order order, List<string> names, dynamic any) {
          log.Write("x"); // @call:write
          log?.Write(1, "x"); // @call:member @not:hidden
          More.Write(log, "x"); // @call:write
          " x".Trim(); // @external:System.String.Trim
          order.Trim(); // @call:trim
          order.Tap(o => // @call:tap
            o.Ship()) // @call:ship
            .Ship(); // @call:ship
          names.Total(); // @call:texts
          new[] { order }.Total(); // @call:orders
          any.Trim(); // @unresolved:Trim
        }
      }`,
    "Blind.cs": "class Blind { void Go(Ext.Order order) { order.Trim(); } } // @unresolved:Trim",
  }));

test("overloads with optional, named, params, out and generic arguments", () =>
  one(`class Item {
      public void Use() {} // @def:use
    }
    class Money { public static implicit operator Money(int cents) => null; }
    class Job : IDisposable {
      void Work(long a) {} // @def:long
      void Work(string a) {} // @def:text
      void Work(string a, int retries = 0) {} // @def:optional
      void Work(object a) {} // @def:object
      void Work(int a, params Item[] rest) {} // @def:rest
      bool Find(string key, out Item item) => true; // @def:find
      void Load(string sql) {} // @def:plain
      T Load<T>(string sql) => default; // @def:one
      void Load<T, U>(string sql) {} // @def:two
      void Retry(Action work) {} // @def:action
      T Retry<T>(Func<T> work) => default; // @def:func
      void Pay(Money money) {} // @def:pay
      void Run() {
        Work(1); // @call:long
        Work("x" + 1); // @call:text
        Work(retries: 2, a: "x"); // @call:optional
        Work(this); // @call:object
        Work(1, null, null); // @call:rest
        if (Find("k", out var item)) // @call:find
          item.Use(); // @call:use
        Load("x"); // @call:plain
        Load<Item>("x").Use(); // @call:one @call:use
        Load<Item, Item>("x"); // @call:two
        Retry(() => item.Use()); // @call:action @call:use
        Retry(() => item).Use(); // @call:func @call:use
        Pay(1); // @call:pay
      }
    }`));

test("types of one name and different arity", () =>
  one(`class Result {
      public void Check() {} // @def:plain
    }
    class Result<T> {
      public static Result<T> Of(T value) => null; // @def:of
      public T Check() => default; // @def:generic
    }
    class Task { public Result Result; }
    class Use {
      async void Go(Result a, Result<Result> b, Task<Result<int>> later) {
        a.Check(); // @call:plain
        b.Check().Check(); // @call:generic @call:plain
        Result<int>.Of(1); // @call:of
        (await later.ConfigureAwait(false)).Check(); // @call:generic
      }
    }`));

test("inheritance, base, constructor initialisers, hiding and explicit implementations", () =>
  one(`interface IRun {
      void Run(); // @def:contract
    }
    class Base { // @def:base
      public Base(int a) {} // @def:number
      public Base(string a) : this(1) {} // @def:text @call:number
      public virtual void Save() {} // @def:save
      public void Log() {} // @def:log
    }
    class Child : Base, IRun { // @extends:base
      public Child() : base("x") {} // @def:child @call:text
      public override void Save() => base.Save(); // @def:own @overrides:save @call:save
      public new void Log() {} // @def:newLog
      void IRun.Run() {} // @overrides:contract
      void Go(IRun run) {
        new Child().Save(); // @call:child @call:own
        Log(); // @call:newLog
        run.Run(); // @call:contract
      }
    }
    class Page : Controller {
      object Get() => Ok(); // @external:Controller.Ok
    }`));

test("a method that hides another does not override it", async () => {
  const { overrides } = await graphOf({
    "A.cs": "class A { public void F() {} } class B : A { public new void F() {} }",
  });
  expect(overrides).toEqual([]);
});

test("records, primary constructors, tuples and target-typed new", () =>
  one(`class Store { // @def:store
      public void Save() {} // @def:save
    }
    record Pair(Store Left, int Right); // @def:pair
    record Named(Store Left) : Pair(Left, 0); // @call:pair
    class Service(Store store) { // @def:service
      Store spare = new(); // @call:store
      Pair Make() => new(store, 1); // @def:make @call:pair
      (Store first, int count) Both() => default; // @def:both
      void Take(Service other) {} // @def:take
      void Go(Pair pair) {
        store.Save(); // @call:save
        (pair with { Right = 2 }).Left.Save(); // @call:save
        var (left, _) = Make(); // @call:make
        left.Save(); // @call:save
        Both().first.Save(); // @call:both @call:save
        Take(new(store)); // @call:take @call:service
        List<Store> all = [new()]; // @call:store
        var shape = new { Kept = store, pair.Left };
        shape.Kept.Save(); // @call:save
        shape.Left.Save(); // @call:save
      }
    }`));

test("properties, indexers and using", () =>
  one(`class Cell : IDisposable {
      public void Dispose() {} // @def:dispose
      public void Clear() {} // @def:clear
    }
    class Grid {
      public Cell Cell { get; set; }
      public Cell First => this[0]; // @def:first @call:index
      public Cell this[int at] { // @def:index
        get => Cell;
        set { value.Clear(); } // @call:clear
      }
      void Go(Grid other) {
        Cell.Clear(); // @call:clear
        other.First.Clear(); // @call:first @call:clear
        other[1].Clear(); // @call:index @call:clear
        using var cell = Cell; // @call:dispose
      }
    }`));

test("top-level statements, local functions, shadowing, delegates and events", () =>
  check({
    "Program.cs": `var door = new Door();
      Greet(); // @call:greet
      door.Opened += Greet; // @dispatch:greet
      Action held = Greet; // @dispatch:greet
      held(); // @call:greet
      void Greet() {} // @def:greet`,
    "Door.cs": `delegate Door Maker(Door from);
      class Door {
        public event Action Opened;
        void Retry() {} // @def:retry
        void Knock(Action Retry, Maker make) {
          Retry(); // @not:retry @unresolved:Retry
          make(this).Retry(); // @call:retry
          Greet(); // @unresolved:Greet
          Task.Run(this.Retry); // @dispatch:retry
          Maker same = door => { door.Retry(); return door; }; // @call:retry
        }
      }`,
  }));

test("LINQ, collections and patterns", () =>
  one(`class Line {
      public Line Next;
      public bool Ok() => true; // @def:ok
    }
    class Use {
      void Go(List<Line> lines, Dictionary<string, Line> byName, object any) {
        lines.Where(l => l.Ok()) // @call:ok @external:System.Linq.Enumerable.Where
          .Select(l => l.Next).First().Ok(); // @call:ok
        lines.Count(l => l.Ok()); // @call:ok @external:System.Linq.Enumerable.Count
        foreach (var (name, line) in byName) line.Ok(); // @call:ok
        if (byName.TryGetValue("x", out var found)) found.Ok(); // @call:ok
        var query = from l in lines let n = l.Next where n.Ok() select n; // @call:ok
        foreach (var each in query) each.Ok(); // @call:ok
        if (any is not Line { Next: var next } matched) return;
        matched.Ok(); // @call:ok
        next.Ok(); // @call:ok
        _ = any switch { Line arm when arm.Ok() => 1, _ => 0 }; // @call:ok
        switch (any) { case Line section: section.Ok(); break; } // @call:ok
        (any as Line)!.Ok(); // @call:ok
      }
    }`));

test("a collection initialiser calls Add", () =>
  one(`class Rules : IEnumerable {
      public void Add(Action<Rules> rule) {} // @def:add
      public void Check() {} // @def:check
      object Make() => new Rules { rules => rules.Check() }; // @call:add @call:check
      object Table() => new Dictionary<string, Action> { { "check", Check } }; // @dispatch:check
    }`));

test("conditional compilation, also inside a declaration", () =>
  one(`class A
    #if MODERN
      : IDisposable
    #else
      : object
    #endif
    {
      int[] none = [];
    #if MODERN
      void New() {} // @def:new
    #else
      void Old() {} // @def:old
    #endif
      void Go() {
    #if MODERN
        New(); // @call:new
    #else
        Old(); // @call:old
    #endif
      }
    }`));

test("a syntax error keeps the rest of the file", async () => {
  const { edges } = await graphOf({
    "A.cs": "class A {\n void Bad() {\n  if (x) {\n }\n void F() {}\n void G() { F(); }\n}",
  });
  expect(edges.map(({ from, to }) => [from, to])).toEqual([["A.cs#A.G", "A.cs#A.F"]]);
});

test("attributes keep their literal arguments", async () => {
  const { definitions, expressions } = await extractFacts(
    "A.cs",
    'class A { [HttpGet("{id}", Name = nameof(Get))] public async Task Get(int id) {} }',
  );
  const { decorators, ...method } = definitions[1];
  const [, target, args, { names }] = expressions[decorators[0]];
  expect(method).toMatchObject({ signature: "public async Task Get(int id)", visibility: "public", async: true });
  expect([expressions[target][2], args.map((arg) => expressions[arg][2]), names]).toEqual([
    "HttpGetAttribute",
    ["{id}", "Get"],
    ["", "Name"],
  ]);
});
