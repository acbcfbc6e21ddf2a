import { describe, test } from "vitest";
import { check } from "../helpers/markers.ts";

const one = (source: string) => check({ "a.py": source });

describe("imports", () => {
  test("relative, aliased, starred, and through a package", () =>
    check({
      "src/shop/__init__.py": "from . import stock\nfrom shop.stock import on_hand\non_hand()  # @call:count",
      "src/shop/stock/__init__.py": "from .count import *",
      "src/shop/stock/count.py": "def on_hand():  # @def:count\n    pass",
      "src/shop/api/view.py": `
from ..stock import on_hand  # @import:src/shop/stock/__init__.py
on_hand()  # @call:count`,
      "tests/test_stock.py": `
import shop.stock
from shop.stock import (count as c,)  # @import:src/shop/stock/count.py
shop.stock.count.on_hand()  # @call:count
shop.stock.on_hand()  # @call:count
c.on_hand()  # @call:count`,
    }));

  test("a star takes `__all__` or the public names, and the later star wins", () =>
    check({
      "early.py": "def run(): pass  # @def:early\ndef _hidden(): pass  # @def:hidden",
      "late.py": "__all__ = ['run']\ndef run(): pass  # @def:late\ndef open(): pass  # @def:open",
      "main.py": `
from early import *
from late import *
run()  # @call:late
_hidden()  # @unresolved:_hidden
open("f")  # @external:open`,
    }));

  test("a script inside a package finds its siblings", () =>
    check({
      "tools/__init__.py": "",
      "tools/helper.py": "def run(): pass  # @def:run",
      "tools/main.py": "import helper\nif __name__ == '__main__':\n    helper.run()  # @call:run",
    }));

  test("a namespace package, and another project in the repository", () =>
    check({
      "libs/money/pyproject.toml": "",
      "libs/money/money/__init__.py": "def add():  # @def:add\n    pass",
      "app/util/text.py": "def trim():  # @def:trim\n    pass",
      "app/main.py": "import money, util.text\nmoney.add()  # @call:add\nutil.text.trim()  # @call:trim",
    }));

  test("a sibling does not hide a library, except in Python 2", () =>
    check({
      "app/__init__.py": "",
      "app/redis.py": "def connect():  # @def:own\n    pass",
      "app/new.py":
        "import redis, os.path\nredis.connect()  # @external:redis.connect\nos.path.join()  # @external:os.path.join",
      "app/old.py": "import redis\nprint 'up'\ntry:\n    redis.connect()  # @call:own\nexcept IOError, e:\n    pass",
    }));
});

test("scopes: locals hide, class bodies do not nest, global reaches out", () =>
  one(`
def run():  # @def:run
    pass
def setup():
    global hook
    hook = run
class Job:
    def run(self):  # @def:method
        run()  # @call:run
        [run() for run in self.steps]  # @not:run
        hook()  # @call:run
def other(run):
    run()  # @unresolved:run
def later():
    def inner():
        run()  # @not:run
    with open("f") as run:
        pass`));

test("method resolution follows C3, also through super", () =>
  one(`
class A(object):
    def __init__(self): pass  # @def:init
    def go(self): pass  # @def:a
class B(A): pass
class C(A):
    def go(self): pass  # @def:c @overrides:a
class D(B, C):  # @def:d
    def stop(self):
        super().go()  # @call:c
        A.go(self)  # @call:a
D().go()  # @call:d @dispatch:init @call:c`));

const MAILER = `
import typing as t
from contextlib import contextmanager
T = t.TypeVar("T")
class Mailer:
    def send(self): pass  # @def:send
    def split(self): pass  # @def:split
    @classmethod
    def open(cls):
        return cls()
class Pager:
    def send(self): pass  # @def:page`;

test("receivers from fields, properties and results", () =>
  one(`${MAILER}
class Outbox:
    spare: "t.Optional[Mailer]" = None
    def __init__(self):
        self.pager = None
    def start(self):
        self.pager = Pager()
    @property
    def current(self):
        return self.pager
    def flush(self, path: str, anything):
        self.spare.send()  # @call:send
        self.current.send()  # @call:page
        Mailer.open().send()  # @call:send
        path.split(".")  # @external:str.split
        anything.split()  # @unresolved:split`));

test("receivers from containers, generics, await and with", () =>
  one(`${MAILER}
Routes = t.Dict[str, Pager]
class Box(t.Generic[T]):
    def get(self) -> T: ...
def find(kind: t.Type[T]) -> T: ...
@contextmanager
def opened():
    yield Mailer()
async def load() -> list[Mailer]: ...
async def run(routes: Routes, box: Box[Pager], pair: tuple[Mailer, Pager]):
    for name, pager in routes.items():
        pager.send()  # @call:page
    for _, mailer in enumerate(await load()):
        mailer.send()  # @call:send
    box.get().send()  # @call:page
    find(Mailer).send()  # @call:send
    first, second = pair
    second.send()  # @call:page
    with opened() as it:
        it.send()  # @call:send`));

test("narrowing by isinstance, assert and cast", () =>
  one(`${MAILER}
def run(it: Mailer | Pager, other):
    if isinstance(other, Pager) and other.send():  # @call:page
        other.send()  # @call:page
    other.send()  # @unresolved:send
    t.cast(Mailer, other).send()  # @call:send
    if not isinstance(it, Mailer):
        return it.send()  # @call:page
    it.send()  # @call:send
    assert isinstance(other, Mailer)
    other.send()  # @call:send`));

test("annotations that share a parameter's name, named tuples, guards and own iterators", () =>
  one(`${MAILER}
mail = Mailer
class Job(t.NamedTuple):
    id: t.Any
    pager: Pager
class Queue:
    def __next__(self) -> Job: ...
    @property
    def size(self): pass  # @def:size
def is_pager(it) -> t.TypeGuard[Pager]: ...
def run(mail: mail, queue: Queue, other):
    mail.send()  # @call:send
    _, pager = next(queue)
    pager.send()  # @call:page
    if is_pager(other):
        other.send()  # @call:page
    return queue.size  # @call:size`));

test("receivers from loops, sort keys, match and nested classes", () =>
  one(`${MAILER}
class Outbox:
    class Slot(Pager): pass
    def run(self, mailers: list[Mailer], slot: Slot, other):
        previous = None
        for it in sorted(mailers, key=lambda m: m.send()):  # @call:send
            if previous:
                previous.send()  # @call:send
            previous = it
        slot.send()  # @call:page
        match other:
            case Pager():
                other.send()  # @call:page
            case [Mailer() as first, other]:
                other.send()  # @unresolved:send`));

test("decorators, tables and special methods", () =>
  one(`
import unittest
def logged(f):  # @def:logged
    return f
def retried(f):
    def wrapper(): pass  # @def:wrapper
    return wrapper
@retried
def load(): pass  # @def:load
load()  # @call:load @dispatch:wrapper
@logged  # @call:logged
def save():  # @def:save
    pass
class Lock:
    def __enter__(self): pass  # @def:enter
    def __call__(self): pass  # @def:called
HANDLERS = {"save": save}  # @dispatch:save
HANDLERS["save"]()  # @call:save
logged(save)()  # @call:logged @call:save
with Lock():  # @call:enter
    Lock()()  # @call:called
class Case(unittest.TestCase):
    def test(self):
        self.assertTrue(1)  # @external:unittest.TestCase.assertTrue`));
