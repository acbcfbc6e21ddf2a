import { expect, test } from "vitest";
import { extractFacts } from "../../core/languages/registry.ts";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

const PACKAGE = { "Cargo.toml": '[package]\nname = "my-shop"\n[dependencies]\nlog = "1"\nanyhow = "1"\nclap = "4"' };

test("the module tree", () =>
  check({
    ...PACKAGE,
    "src/lib.rs": `pub mod cart; // @import:src/cart.rs
      mod util;
      #[path = "odd/place.rs"] mod moved;
      mod outer { pub mod inner; pub fn near() {} } // @def:near
      pub fn top() { moved::go(); outer::inner::go() } // @def:top @call:moved @call:inner`,
    "src/util.rs": "pub fn help() {} // @def:shared",
    "src/cart.rs": `mod util;
      pub fn add() { // @def:add
        util::help(); // @call:own
        self::util::help(); // @call:own
        crate::util::help(); // @call:shared
      }
      mod tests { use super::*; fn t() { add(); super::super::top() } } // @call:add @call:top`,
    "src/cart/util/mod.rs": "pub fn help() { super::add() } // @def:own @call:add",
    "src/odd/place.rs": "pub fn go() { super::top() } // @def:moved @call:top",
    "src/outer/inner.rs": "pub fn go() { super::near() } // @def:inner @call:near",
    "src/bin/tool.rs": "fn top() {} // @def:tool\nfn main() { crate::top(); my_shop::top() } // @call:tool @call:top",
    "tests/it.rs": "mod common;\nfn t() { common::set_up() } // @call:setUp\nfn back() {} // @def:back",
    "tests/common/mod.rs": "pub fn set_up() { crate::back() } // @def:setUp @call:back",
  }));

test("use trees, renames, globs and re-exports", () =>
  check({
    ...PACKAGE,
    "src/main.rs": `mod parse; mod a; mod b;
      use parse::parse;
      use crate::{a::*, b::{self as bee, deep::{net as price}, *}};
      use std::fs::{self, File};
      fn read() {} // @def:read
      fn main() {
        parse(); parse::parse(); // @call:parse
        run(); // @call:public
        bee::net(); // @call:net
        price(); // @call:net
        fs::read(""); // @external:std.fs.read
        File::open(""); // @external:std.fs.File.open
        log::info!(""); // @external:log.info!
        generated::run(); // @unresolved:run
      }`,
    "src/parse.rs": "pub fn parse() {} // @def:parse",
    "src/a.rs": "fn run() {} // @def:private",
    "src/b.rs": "pub fn run() {} // @def:public\npub mod deep { pub fn net() {} } // @def:net\npub use self::deep::*;",
  }));

test("globs that start with an import, another glob or a later item", () =>
  check({
    ...PACKAGE,
    "src/lib.rs": `pub use shapes::*;
      pub mod shapes {
        pub enum Token { Text(u8) }
        impl Token { pub fn show(&self) {} } // @def:show
        pub fn draw() {} // @def:draw
      }
      use log::info;
      mod tests {
        use super::*;
        use Token::*;
        fn t() { Text(1).show(); info!("") } // @call:show @external:log.info!
      }
      fn a() { use Token::*; Text(1).show() } // @call:show`,
    "src/main.rs": `use my_shop::shapes;
      use shapes::*;
      fn main() { draw() } // @call:draw`,
  }));

test("crates of a workspace, renamed and in the 2015 edition", () =>
  check({
    "Cargo.toml": '[workspace]\n[workspace.dependencies]\nshop-core = { path = "core" }',
    "core/Cargo.toml": '[package]\nname = "shop-core"',
    "core/src/lib.rs": "pub fn run() {} // @def:core",
    "db/Cargo.toml": '[package]\nname = "shop-db"\n[lib]\npath = "db.rs"',
    "db/db.rs": "pub fn run() {} // @def:db",
    "app/Cargo.toml":
      '[package]\nname = "app"\n[dependencies]\nshop-core.workspace = true\nstore = { path = "../db", package = "shop-db" }',
    "app/src/main.rs":
      "extern crate store as s;\nmod old;\nmod util { pub fn run() {} } // @def:util\nfn root() {} // @def:root",
    "app/src/old.rs": `use {util::run, root};
      fn a() {
        run(); // @call:util
        ::util::run(); // @call:util
        root(&raw); // @call:root
        shop_core::run(); // @call:core
        try!(s::run()); // @call:db
      }`,
  }));

test("inherent methods, trait methods and defaults", () =>
  check({
    "lib.rs": `mod more;
      pub trait Shape { // @def:shape
        fn area(&self); // @def:area
        fn show(&self) { self.area() } // @def:show @call:area
        fn make() -> Self; // @def:make
      }
      pub struct Square { area: Side }
      pub struct Side(u8); // @def:side
      type Tile = Square;
      impl Square {
        fn new() -> Self { Self { area: Side(1) } } // @def:new @call:side
        fn make() {} // @def:inherent
      }
      impl From<Side> for Square { fn from(s: Side) -> Self { Self::new() } } // @def:fromSide @call:new
      impl From<&str> for Square { fn from(s: &str) -> Self { todo!() } } // @def:fromText
      fn a<T, U: Shape + Send>(t: T, u: &U, d: &dyn Shape, i: impl Shape, side: Side) where T: Shape {
        let s = Tile::new(); // @call:new
        s.area(); // @call:squareArea
        s.area.area(); // @call:sideArea
        s.show(); // @call:show
        Square::make(); // @call:inherent
        <Square as Shape>::make(); // @call:squareMake
        Shape::area(&s); // @call:squareArea
        Square::from(side); // @call:fromSide
        Square::from(""); // @call:fromText
        t.area(); // @call:area
        u.area(); // @call:area
        d.area(); // @call:area
        i.area(); // @call:area
        T::make().area(); // @call:make @call:area
        s.derived(); // @unresolved:derived
      }`,
    "more.rs": `use crate::{Shape, Side as Edge, Square};
      impl Shape for Square { // @extends:shape
        fn area(&self) {} // @def:squareArea @overrides:area
        fn make() -> Self { todo!() } // @def:squareMake
      }
      impl std::fmt::Display for Square {}
      impl Edge { pub fn area(&self) {} } // @def:sideArea`,
  }));

test("types flow through pointers, `?`, closures and patterns", () =>
  check({
    "lib.rs": `use std::{collections::HashMap, sync::{Arc, Mutex}, rc::Rc, cell::RefCell, io};
      struct Job { next: Option<Box<Job>> }
      impl Job { fn run(&self) {} } // @def:run
      struct Guard(Job);
      impl std::ops::Deref for Guard { type Target = Job; }
      struct Holder<'a, T>(&'a T);
      impl<'a, X> Holder<'a, X> { fn get(&self) -> &X { self.0 } } // @def:get
      enum Event { Start(u8, Job), Stop { job: Job }, Idle }
      impl Event { fn log(&self) {} } // @def:log
      async fn load() -> io::Result<Vec<Job>> { todo!() } // @def:load
      fn with<F>(f: F) where F: FnOnce(&Job) {} // @def:with
      async fn a(m: Arc<Mutex<Job>>, r: Rc<RefCell<Job>>, g: Guard, h: Holder<'_, Job>, map: HashMap<u8, Job>, e: Event,
        values: std::collections::btree_map::Values<u8, Job>, State(state): axum::extract::State<Arc<Job>>) {
        state.run(); // @call:run
        m.lock().unwrap().run(); // @call:run
        Arc::clone(&m).lock().unwrap().run(); // @call:run
        r.borrow().run(); // @call:run
        g.run(); // @call:run
        g.0.run(); // @call:run
        h.get().run(); // @call:get @call:run
        let jobs = load().await?; // @call:load
        jobs[0].run(); // @call:run
        jobs.iter().filter_map(|j| j.next.as_ref()).for_each(|j| j.run()); // @call:run
        for (_, job) in jobs.iter().enumerate() { job.run() } // @call:run
        for job in values { job.run() } // @call:run
        for (_, job) in &map { job.run() } // @call:run
        if let Some(job) = map.get(&1) { job.run() } // @call:run
        let Job { next: Some(next) } = unknown() else { return };
        next.run(); // @call:run
        let all: Vec<_> = map.values().collect();
        all.first().map(|j| j.run()); // @call:run
        let all = jobs.iter().map(|j| Ok(j)).collect::<Result<Vec<_>, _>>()?;
        all[0].run(); // @call:run
        let mut filled = Vec::new();
        filled.push(Job { next: None });
        filled[0].run(); // @call:run
        match e {
          Event::Start(_, job) if ok() => job.run(), // @call:run
          Event::Stop { job } => job.run(), // @call:run
        }
        Event::Idle.log(); // @call:log
        Event::Start(1, x).log(); // @call:log
        with(|job| job.run()); // @call:with @call:run
      }`,
  }));

test("type arguments come from constructors, fields and bounds", () =>
  check({
    "lib.rs": `struct Job;
      impl Job { fn run(&self) {} } // @def:run
      trait Start {
        fn start(&self); // @def:start
      }
      struct Cell<T>(T); // @def:cell
      struct Named<T> { item: T, make: Box<dyn Fn() -> Job> }
      impl<T> Cell<T> {
        fn new(item: T) -> Self { todo!() } // @def:new
        fn go(&self) where T: Start { self.0.start() } // @call:start
      }
      fn jobs() -> impl Iterator<Item = Job> { todo!() } // @def:jobs
      fn a() {
        Cell::new(Job).0.run(); // @call:new @call:run
        Cell(Job).0.run(); // @call:cell @call:run
        let named = Named { make: x, item: Job };
        named.item.run(); // @call:run
        (named.make)().run(); // @call:run
        jobs().next().unwrap().run(); // @call:jobs @call:run
      }`,
  }));

test("implementations for a library's types", () =>
  check({
    "lib.rs": `struct Id; struct Name;
      impl From<Id> for String { fn from(id: Id) -> Self { todo!() } } // @def:from
      trait Show { fn show(&self); }
      impl Show for Vec<Id> { fn show(&self) {} } // @def:ids
      impl Show for Vec<Name> { fn show(&self) {} } // @def:names
      impl Show for str { fn show(&self) {} } // @def:text
      trait Pairs: Iterator { fn pairs(self) {} } // @def:pairs
      impl<I: Iterator> Pairs for I {}
      impl<T> Tap for T { fn tap(self) {} } // @def:tap
      fn a(id: Id, ids: Vec<Id>, names: Vec<Name>) {
        String::from(id); // @call:from
        String::from("").show(); // @external:std.string.String.from @call:text
        String::from(unknown()); // @unresolved:from @dispatch:from
        ids.show(); // @call:ids
        names.show(); // @call:names
        ids.iter().pairs(); // @call:pairs
        id.tap(); // @call:tap
      }`,
  }));

test("a crate is not hidden by its macro, and a derived parser yields its type", () =>
  check({
    ...PACKAGE,
    "src/main.rs": `use anyhow::anyhow;
      #[derive(Debug, clap::Parser)] struct Options;
      impl Options { fn check(self) -> anyhow::Result<Self> { Err(anyhow!("")) } } // @def:check @external:anyhow.anyhow!
      fn main() {
        Options::parse().check()? // @call:check @external:clap.Parser.parse
          .check(); // @call:check
      }`,
  }));

test("attributes keep their literal arguments", async () => {
  const { definitions, expressions } = await extractFacts("a.rs", '#[get("/a/{id}", rank = 2)]\nfn show() {}');
  const [, target, args, options] = expressions[definitions[0].decorators[0]];
  expect([expressions[target][2], args.map((arg) => expressions[arg][2]), options]).toEqual([
    "get",
    ["/a/{id}", "2"],
    { names: ["", "rank"] },
  ]);
});

test("a variable hides a function from its `let` on", () =>
  check({
    "lib.rs": `fn retry() -> Job { todo!() } // @def:retry
      struct Job;
      impl Job { fn retry(&self) -> u8 { retry(); 1 } } // @def:method @call:retry
      const HOOK: fn() -> Job = retry;
      fn a(retry: fn()) { retry() } // @unresolved:retry
      fn b() {
        let held = retry;
        held(); // @call:retry
        held = inner;
        held(); // @call:inner
        HOOK(); // @call:retry
        let retry = retry(); // @call:retry
        let later = || retry.retry(); // @call:method
        let retry = retry.retry(); // @call:method
        retry.retry();
        Job.retry(); // @call:method
        inner(); // @call:inner
        fn inner() {} // @def:inner
        list.map(Job::retry); // @dispatch:method
      }`,
  }));

test("calls and declarations inside macros", () =>
  check({
    "lib.rs": `#[macro_use] mod macros;
      fn f() -> Job { todo!() } // @def:f
      struct Job;
      impl Job { fn id(&self) {} } // @def:id
      cfg_net! { pub fn wrapped() {} } // @def:wrapped
      cfg_if! { if #[cfg(unix)] { fn chosen() {} } } // @def:chosen
      lazy_static! { static ref JOB: Job = f(); } // @call:f
      fn a(job: Job) {
        println!("{} {x}", // @external:std.println!
          f().id(), x = 1); // @call:f @call:id
        assert_eq!(vec![f(); 2][0].id(), ()); // @call:f @call:id
        assert!(matches!(f(), j if j.id())); // @call:f @call:id
        json!({ "a": [job.id()], "b": { "c": f() } }); // @call:f @call:id
        info!(id = %job.id(), "text f()"); // @call:id
        quote! { f() };
        shout!(JOB.id()); // @call:shout @call:id
        wrapped(); chosen(); // @call:wrapped @call:chosen
      }`,
    "macros.rs": "macro_rules! shout { ($x:expr) => { $x } } // @def:shout",
  }));

test("of twins under cfg, the one for the usual build is bound", () =>
  check({
    "lib.rs": `#[cfg(unix)] fn lock() {} // @def:unix
      #[cfg(windows)] fn lock() {} // @def:windows
      #[cfg(not(unix))] #[path = "other.rs"] mod sys;
      #[cfg(unix)] mod sys;
      fn a() { lock(); sys::go() } // @call:unix @dispatch:windows @call:go
      struct System;
      fn b() { System::halt() } // @call:halt @dispatch:otherHalt`,
    "sys.rs": "pub fn go() {} // @def:go\nimpl crate::System { fn halt() {} } // @def:halt",
    "other.rs": "pub fn go() {} // @def:other\nimpl crate::System { fn halt() {} } // @def:otherHalt",
  }));

test("a variant is no call, and definitions survive a syntax error", async () => {
  const { nodes, edges, unresolved } = await graphOf({
    "lib.rs": `pub enum E { A(u8) }
      fn broken() { let = ; }
      impl E { #[inline] pub(crate) async fn get(&self) -> Option<E> { broken(); Some(Self::A(1)) } }
      mod tests { fn t() { super::E::A(1); } }`,
  });
  expect(nodes.slice(1).map(({ id, parent, signature, visibility }) => [id, parent, signature, visibility])).toEqual([
    ["lib.rs#E", "lib.rs", "pub enum E", "public"],
    ["lib.rs#broken", "lib.rs", "fn broken()", "private"],
    ["lib.rs#E.get", "lib.rs#E", "pub(crate) async fn get(&self) -> Option<E>", "internal"],
    ["lib.rs#tests.t", "lib.rs", "fn t()", "private"],
  ]);
  expect([edges.map(({ to }) => to), unresolved]).toEqual([["lib.rs#broken"], []]);
});

test.each(["if x {", "}", "f((("])("the methods after `%s` keep their type", async (fault) => {
  const { edges } = await graphOf({
    "lib.rs": `struct S;
      impl S {
        fn broken(&self) {
          ${fault}
        }
        fn last(&self) { self.broken() }
      }`,
  });
  expect(edges).toMatchObject([{ from: "lib.rs#S.last", to: "lib.rs#S.broken", line: 6 }]);
});
