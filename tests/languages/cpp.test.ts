import { expect, test } from "vitest";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

test("macros around classes and members", () =>
  check({
    "widget.h": `class UI_API Widget final : public QObject {
  Q_OBJECT
  Q_PROPERTY(int size READ size)
public:
  UI_INLINE Widget(int) {} // @def:new
  UI_NODISCARD int size() const UI_NOEXCEPT LOCKS_EXCLUDED(lock_) { return 1; } // @def:size
  DISALLOW_COPY(Widget);
public slots:
  void draw() { next_->size(); } // @def:draw @call:size
private:
  Widget *next_ GUARDED_BY(lock_);
};`,
    "main.cpp": `#include "widget.h"
int main() {
  Widget w(1); // @call:new
  w.draw(); // @call:draw
  w.deleteLater(); // @external:QObject.deleteLater
}`,
  }));

test("namespaces, using and aliases", () =>
  check({
    "lib.h": `namespace a { void f(); namespace b { void f(); } inline namespace v1 { void g(); } }
namespace c::d { void h(); }
namespace api { using a::b::f; }
using namespace c;`,
    "lib.cpp": `#include "lib.h"
namespace a { void f() {} } // @def:af
void a::b::f() { g(); } // @def:bf @call:g
namespace a { inline namespace v1 { void g() { b::f(); } } } // @def:g @call:bf
namespace c::d { void h() {} } // @def:h
namespace { void own() {} } // @def:hidden`,
    "main.cpp": `#include "lib.h"
namespace ab = a::b;
void f() {} // @def:f
namespace a { void k() {
  f(); // @call:af
  ::f(); // @call:f
} }
int main() {
  ab::f(); // @call:bf
  api::f(); // @call:bf
  d::h(); // @call:h
  own(); // @unresolved:own
  { using a::f; f(); } // @call:af
  { using namespace a; g(); } // @call:g
  std::sort(1, 2); // @external:std.sort
}`,
  }));

test("out-of-line definitions, fields from another file, chains and delegation", () =>
  check({
    "mailer.h": "namespace mail { class Mailer { public: void send(int tries = 3); static Mailer &get(); }; }",
    "mailer.cc": `#include "mailer.h"
using namespace mail;
void Mailer::send(int tries) {} // @def:inner
Mailer &Mailer::get() {} // @def:get`,
    "outbox.h": `namespace mail { class Mailer; }
class Outbox { struct Impl; Impl *impl_; mail::Mailer *mailer_; public: void send(); };`,
    "outbox.cc": `#include "outbox.h"
#include "mailer.h"
struct Outbox::Impl { void flush(); };
void Outbox::Impl::flush() {} // @def:flush
using Post = mail::Mailer;
void Outbox::send() { // @def:outer
  mailer_->send(); // @call:inner
  Post::get().send(1); // @call:get @call:inner
  this->impl_->flush(); // @call:flush
  send(); // @call:outer
}`,
  }));

test("every way of constructing", () =>
  check({
    "a.cpp": `int size() { return 1; } // @def:size
struct Widget {
  Widget() : Widget(0) {} // @def:none @call:number
  explicit Widget(int); 
  Widget(const char *, int = 0) {} // @def:text
  ~Widget() {} // @def:destroy
  void draw() {} // @def:draw
};
Widget::Widget(int) {} // @def:number
struct Panel : Widget {
  Widget child;
  Panel(int child) // @def:panel
    : Widget("x"), // @call:text
      child(child) {} // @call:number
};
void run(int n, Widget other) {
  Widget a; // @call:none
  Widget b(n); // @call:number
  Widget c{"c"}; // @call:text
  Widget d(size()); // @call:number @call:size
  Widget copy(other);
  auto e = Widget(1); // @call:number
  auto *f = new Widget("f", 2); // @call:text
  auto g = std::make_unique<Panel>(1); // @call:panel
  g->draw(); // @call:draw
  b.draw(); // @call:draw
  delete f; // @call:destroy
}`,
  }));

test("overloads by count, type, conversion and constness", () =>
  check({
    "a.h": `struct Base {}; struct Mid : Base {}; struct Leaf : Mid {};
struct Name { Name(const char *); };
enum Colour { RED };
void f(int); void f(double); void f(const std::string &); void f(int, int, int = 0);
void g(Base *); void g(Mid *); void g(bool);
void h(Name); void h(int);`,
    "a.cpp": `#include "a.h"
void f(int) {} // @def:int
void f(double) {} // @def:double
void f(const std::string &) {} // @def:string
void f(int, int, int) {} // @def:three
void g(Base *) {} // @def:base
void g(Mid *) {} // @def:mid
void g(bool) {} // @def:bool
void h(Name) {} // @def:name
void h(int) {} // @def:count`,
    "b.cpp": `#include "a.h"
struct Box {
  int get() { return 1; } // @def:get
  int get() const { return 1; } // @def:getConst
  void put(const Leaf &) {} // @def:copy
  void put(Leaf &&) {} // @def:move
};
void run(Leaf leaf, Box box, const Box &fixed) {
  f('a'); // @call:int
  f(1.5f); // @call:double
  f("a"); // @call:string
  f(RED); // @call:int
  f(1, 2); // @call:three
  f(UNKNOWN); // @unresolved:f @dispatch:int @dispatch:string
  g(&leaf); // @call:mid
  g("a"); // @call:bool
  h("a"); // @call:name
  box.get(); // @call:get
  fixed.get(); // @call:getConst
  box.put(leaf); // @call:copy
  box.put(std::move(leaf)); // @call:move
}`,
  }));

test("the library's overloads compete, and operands meet in a common type", () =>
  check({
    "a.cpp": `using namespace std;
int max(int a, int b, int c) { return max(a, b); } // @def:max @external:std.max
void p(int) {} // @def:int
void p(long) {} // @def:long
void p(const char *) {} // @def:chars
void p(const string &) {} // @def:string
template <class T> void t(T) {} // @def:any
template <class T> void t(T *) {} // @def:pointer
void t(int) {} // @def:plain
template <class A, class... B> void t(A, A, B...) {} // @def:many
template <class... A> void all(A... rest) { t(rest...); } // @unresolved:t @dispatch:many
void run(string s, int n, long l) {
  p(s + "x"); // @call:string
  p(s.c_str()); // @call:chars
  p(n * l); // @call:long
  t(n); // @call:plain
  t(&n); // @call:pointer
  t<int>(n); // @call:any
}`,
  }));

test("syntax that the grammar lacks", () =>
  check({
    "a.cpp": `typedef enum { FIRST, LIST(X) } KIND;
int size() { return 1; } // @def:size
class Lib_Export Job {
  Job() noexcept : count_(size()) {} // @call:size
  int count_{};
  void (Job::*step_)();
  void run() { // @def:run
    (this->*step_)();
    foreach (Job *job, jobs) job->run(); // @call:run
    Job **all = new Job *[size()]; // @call:size
    printf("%" PRId64 "\\n", size()); // @call:size
  }
};
typedef Job job_t;
namespace { job_t operator!(job_t job) { job.run(); } } // @def:not @call:run`,
  }));

test("argument-dependent lookup and operators", () =>
  check({
    "a.cpp": `namespace geo {
struct Point {
  Point operator+(Point) const { return *this; } // @def:plus
  int operator()(int) { return 1; } // @def:apply
  void show() {} // @def:show
  friend bool operator==(Point, Point) { return true; } // @def:equal
};
void norm(Point) {} // @def:norm
void swap(Point &, Point &) {} // @def:swap
}
void norm(int) {} // @def:number
void run(geo::Point p, int n) {
  norm(p); // @call:norm
  norm(n); // @call:number
  using std::swap;
  swap(p, p); // @call:swap
  swap(n, n); // @external:std.swap
  (p + p).show(); // @call:plus @call:show
  p(1); // @call:apply
  if (p == p) {} // @call:equal
  if (n == other) {}
}`,
  }));

test("multiple inheritance, hiding and virtuals", () =>
  check({
    "a.cpp": `struct Reader { // @def:Reader
  virtual int read() = 0; // @def:pure
  virtual void close();
  void log(int) {} // @def:log
};
void Reader::close() {} // @def:close
struct Writer { void write(int) {} }; // @def:write
struct File : Reader, virtual public Writer { // @extends:Reader
  using Writer::write;
  void write(const char *) {} // @def:text
  int read() override { return 0; } // @def:read @overrides:pure
  void close(); 
  void log(double) {} // @def:hiding
};
void File::close() { Reader::close(); } // @overrides:close @call:close
void run(File file, Reader *reader) {
  reader->read(); // @call:pure
  file.read(); // @call:read
  file.write(1); // @call:write
  file.log(1); // @call:hiding
  file.Reader::log(1); // @call:log
  static_cast<File *>(reader)->write("a"); // @call:text
}`,
  }));

test("a method that is not virtual is not overridden", async () => {
  const { overrides } = await graphOf({ "a.cpp": "struct A { void f() {} }; struct B : A { void f() {} };" });
  expect(overrides).toEqual([]);
});

test("templates, auto, smart pointers and containers", () =>
  check({
    "a.cpp": `struct Job { void run() {} void reset() {} }; // @def:job
template <class T> struct Handle {
  T *operator->() const;
  T &get();
};
template <class U> U &Handle<U>::get() {} // @def:get
template <> struct Handle<int> { void get() {} }; // @def:special
template <class T> T *make() { return nullptr; } // @def:make
template <class T> T same(T value) { value.run(); return value; } // @def:same @unresolved:run
typedef std::map<int, std::shared_ptr<Job>> Jobs;
void run(Handle<Job> handle, Handle<int> number, Jobs &jobs, std::vector<Job *> list, std::unique_ptr<Job> one) {
  handle->run(); // @call:job
  handle.get().run(); // @call:get @call:job
  number.get(); // @call:special
  make<Job>()->run(); // @call:make @call:job
  same(*one).run(); // @call:same @call:job
  one.reset(); // @external:std.unique_ptr.reset
  jobs[1]->run(); // @call:job
  auto found = jobs.find(1);
  found->second->run(); // @call:job
  for (auto &[id, job] : jobs) job->run(); // @call:job
  for (Jobs::iterator it = jobs.begin(); ; ++it) it->second->run(); // @call:job
  for (const auto *job : list) job->run(); // @call:job
  (*list.begin())->run(); // @call:job
}`,
  }));

test("lambdas, shadowing and held functions", () =>
  check({
    "a.cpp": `void retry() {} // @def:retry
struct Job {
  void step() {} // @def:step
  void run(std::function<void()> retry) {
    retry(); // @unresolved:retry
    auto twice = [this](Job *other) { // @def:twice
      step(); // @call:step
      other->step(); // @call:step
    };
    twice(this); // @call:twice
    std::function<void()> held = ::retry;
    held(); // @call:retry
    auto pointer = &::retry;
    pointer(); // @call:retry
    std::thread(&Job::step, this); // @dispatch:step
  }
};`,
  }));

test("a test macro's body is a function, inside its fixture", () =>
  check({
    "a_test.cc": `#include <gtest/gtest.h>
class Store : public testing::Test { public: void fill() {} }; // @def:fill
TEST_F(Store, Fills) { // @def:test
  fill(); // @call:fill
  EXPECT_EQ(1, 1); // @external:EXPECT_EQ
}`,
  }));

test("a definition takes its kind and visibility from its prototype", async () => {
  const { nodes } = await graphOf({
    "a.h": "namespace n { void free(); class A { void hidden(); }; }",
    "a.cpp": '#include "a.h"\nvoid n::free() {}\nvoid n::A::hidden() {}',
  });
  expect(nodes.filter(({ file, line }) => file === "a.cpp" && line > 1)).toMatchObject([
    { id: "a.cpp#n.free", kind: "function", signature: "void n::free()" },
    { id: "a.cpp#n.A.hidden", kind: "method", parent: "a.h#A", visibility: "private" },
  ]);
});
