import { describe, expect, test } from "vitest";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

const one = (source: string) => check({ "a.rb": source });

describe("files and constants", () => {
  test("requires, and the required file's method before a namesake", () =>
    check({
      "lib/shop.rb": `module Shop
  autoload :Tax, "shop/tax" # @import:lib/shop/tax.rb
end`,
      "lib/shop/tax.rb": 'require "json" # @import:json',
      "lib/shop/json.rb": "",
      "bin/old.rb": "def total; end # @def:old",
      "util/sum.rb": "def total; end # @def:total",
      Rakefile: `require "shop" # @import:lib/shop.rb
require_relative "util/sum" # @import:util/sum.rb
require File.expand_path("../lib/shop/json", __FILE__) # @import:lib/shop/json.rb
total # @call:total`,
    }));

  test("lexical scope, then ancestors, then the top level, without a require", () =>
    check({
      "app/user.rb": "class User; end # @def:top\nclass Policy; end # @def:topPolicy",
      "app/admin/user.rb": "class Admin::User < User; end # @def:admin @extends:top",
      "app/base.rb": "class Base\n  class Policy; end # @def:policy\nend",
      "app/page.rb": `module Admin
  class Page < Base
    def show
      User.new # @call:admin
      ::User.new # @call:top
      Policy.new # @call:policy
      Page::Policy.new # @call:policy
    end
  end
end
class Admin::List
  def show = User.new # @call:top
end`,
    }));

  test("a class may extend its outer namesake; an alias; a constant of unknown value", () =>
    one(`
class Error; end # @def:outer
class Client
  def self.get; end # @def:get
end
Http = Client
Http.get # @call:get
module Api
  class Error < Error; end # @extends:outer
  Client = build
  Client.get # @unresolved:get
end`));

  test("libraries, also under a reopened module and beside namesakes", () =>
    one(`
module Rack; class Own; def split; end; end; end # @def:own
Rack::Utils.escape("a") # @external:Rack.Utils.escape
Net::HTTP.new("a").get("/") # @external:Net.HTTP.get
"a b".split # @external:String.split
def format; end # @def:format
class Post < ActiveRecord::Base
  include Comparable
  def go
    puts 1 # @external:Kernel.puts
    format # @call:format
    save # @external:ActiveRecord.Base.save
  end
end
class Shape
  include Comparable
  def go
    area # @unresolved:area
    Array(area).first # @external:Enumerable.first
    $1.size # @external:String.size
  end
end`));
});

describe("classes", () => {
  test("reopened across files, core classes too", () =>
    check({
      "a.rb": "class Cart\n  def total; tax; end # @def:total @call:tax\nend",
      "b.rb": `class Cart
  def tax; end # @def:tax
end
class String
  def shout; end # @def:shout
end
Cart.class_eval do
  def empty; total; end # @def:empty @call:total
end`,
      "c.rb": `def go(cart)
  "a".strip.shout # @call:shout
  cart.empty if cart.is_a?(Cart) # @call:empty
end`,
    }));

  test("scripts that define one class each keep their own methods", () =>
    check({
      "one.rb": "class App\n  def run; end # @def:one\n  def go; run; end # @call:one\nend",
      "two.rb": "class App\n  def run; end # @def:two\n  def start; run; end # @call:two\nend",
    }));

  test("include, prepend, extend and super", () =>
    one(`
module A
  def hi; end # @def:a
end
module B
  def hi; end # @def:b
end
module Front
  def hi; end # @def:front
end
class Base
  def hi; end # @def:base
  def self.build; end # @def:baseBuild
end
class Mixed < Base
  include A
  include B
  def hi
    super # @call:b
  end
  def self.build
    super() # @call:baseBuild
  end
end
class Wrapped < Base
  prepend Front
  extend A
  def hi; end
  def go
    hi # @call:front
    self.class.hi # @call:a
  end
end
class Late < Base
  def go = hi # @call:a
end
Late.send(:include, A)`));

  test("class methods and instance methods stay apart", () =>
    one(`
class Job # @def:Job
  def initialize; end # @def:init
  def run; end # @def:instance
  def self.run # @def:static
    new.run # @call:Job @dispatch:init @call:instance
  end
  class << self
    def later # @def:later
      run # @call:static
    end
  end
end
def Job.now; end # @def:now
Job.later # @call:later
Job.now # @call:now
module Text
  extend self
  def trim; end # @def:trim
end
module Sums
  def hidden; end
  module_function
  def add; end # @def:add
end
Text.trim # @call:trim
Sums.add # @call:add
Sums.hidden # @unresolved:hidden`));

  test("a module hands class methods to its includer", () =>
    one(`
module Old
  def self.included(base) = base.extend(ClassMethods)
  module ClassMethods
    def track; end # @def:track
  end
end
module New
  extend ActiveSupport::Concern
  class_methods do
    def audit; end # @def:audit
  end
end
class Post
  include Old, New
  track # @call:track
  audit # @call:audit
end`));

  test("attributes, aliases, structs and delegators", () =>
    one(`
Point = Struct.new( # @def:Point
  :x
) do
  def norm; end # @def:norm
end
class Shape
  extend Forwardable
  attr_reader :origin # @def:reader
  attr_writer :origin # @def:writer
  def_delegators :@origin, :norm # @def:delegator @call:norm
  define_method(:area) { } # @def:area
  def initialize
    @origin = Point.new(1) # @call:Point
  end
  def draw; end # @def:draw
  alias paint draw
  alias_method :render, :draw
  def go
    origin.norm # @call:reader @call:norm
    self.origin = nil # @call:writer
    paint # @call:draw
    render # @call:draw
    norm # @call:delegator
    area # @call:area
  end
end`));

  test("an alias keeps the method that is then replaced", () =>
    one(`
class Base
  def save; end # @def:base
end
class Post < Base
  alias old_save save
  def save
    old_save # @call:base
  end
end`));
});

describe("receivers", () => {
  const mailer = "class Mailer # @def:Mailer\n  def deliver; end # @def:deliver\n  def [](key); end # @def:at\nend";

  test("instance variables, results, and delegation to a namesake", () =>
    check({
      "mailer.rb": mailer,
      "base.rb": `class Base
  def initialize(other)
    @mailer = Mailer.new # @call:Mailer
    @index = other
  end
  def cached # @def:cached
    return if off
    @cached ||= if a then Mailer.new else raise "no" end # @call:Mailer
  end
end`,
      "outbox.rb": `class Outbox < Base
  # @param given [Mailer]
  def deliver(given) # @def:outer
    @mailer&.deliver # @call:deliver
    cached.deliver # @call:cached @call:deliver
    @mailer.send(:deliver) # @call:deliver
    @mailer[:a] # @call:at
    given.deliver # @call:deliver
    @index.deliver # @unresolved:deliver
  end
end`,
    }));

  test("a word is a variable only after its assignment, and only in its method", () =>
    one(`
def retries; end # @def:retries
retries = 1
def a(retries)
  retries
  retries() # @call:retries
end
def b
  retries # @call:retries
  list.each { |retries| retries }
  list.each { |(key, retries)| retries }
  { retries: } # @call:retries
  defined?(retries)
  case x
  in { retries: } then retries
  end
end`));

  test("blocks, yields and symbols", () =>
    check({
      "mailer.rb": mailer,
      "a.rb": `
def with_mailer(options = {}) # @def:with
  yield Mailer.new # @call:Mailer
end
with_mailer { |m| m.deliver } # @call:with @call:deliver
all = [Mailer.new] # @call:Mailer
all.each do |m|
  m.deliver # @call:deliver
end
all.map(&:deliver) # @call:deliver
all.select { _1.deliver } # @call:deliver
all.first.tap { |m| m.deliver } # @call:deliver
unknown.each(&:deliver) # @unresolved:deliver
case unknown
when Mailer then all.last.deliver # @call:deliver
end`,
    }));

  test("a block runs for the object that evaluates it", () =>
    one(`
class Config # @def:Config
  def port; end # @def:port
  def initialize(&block) = instance_eval(&block)
end
class App
  def port; end # @def:own
  def configure(&block) = Config.new(&block) # @def:configure @call:Config
  def run_on(other, &block) = other.thing.instance_exec(&block) # @def:run_on
  def go(other)
    configure { [1].each { port } } # @call:configure @call:port
    run_on(other) { port } # @call:run_on @unresolved:port
    other.instance_eval { port } # @unresolved:port
    other.each { port } # @call:own
    other.port if Config === other # @call:port
  end
end`));

  test("a block that becomes a method runs for an instance of the class that was asked", () =>
    one(`
class Case
  def self.test(name, &block) = define_method(name, &block) # @def:test
end
class CartCase < Case
  def self.cart; end # @def:static
  def cart; end # @def:cart
  test("a") { cart } # @call:test @call:cart
end`));

  test("lambdas and method objects", () =>
    one(`
def vat; end # @def:vat
double = ->(x) { x } # @def:double
HALVE = lambda { |x| x } # @def:halve
double.(1) # @call:double
HALVE.call(1) # @call:halve
held = method(:vat)
held.call # @call:vat
list.each(&method(:vat)) # @dispatch:vat`));
});

describe("frameworks", () => {
  test("Active Record's associations, scopes and callbacks", () =>
    one(`
class User < ActiveRecord::Base
  has_many :stories # @def:stories
  def ban; end # @def:ban
end
class Story < ActiveRecord::Base
  belongs_to :author, class_name: "User"
  scope :recent, -> { order(:id) } # @def:recent
  before_save :clean # @dispatch:clean
  after_save { clean } # @call:clean
  def clean; end # @def:clean
end
User.find(1).stories.each(&:clean) # @call:stories @call:clean
Story.recent.first.author.ban # @call:recent @call:ban
Story.where(a: 1).recent # @call:recent`));

  test("the methods of a group of examples stay in it", () =>
    check({
      "spec/requests/a_spec.rb": `class Cart; end # @def:Cart
describe Cart do
  it("a") { cart } # @call:cart
  let(:cart) { described_class.new } # @def:cart @call:Cart
  context "b" do
    def fill; cart; end # @def:fill @call:cart
    it("c") { fill } # @call:fill
  end
  it("d") { fill } # @not:fill
  it("e") { sign_in } # @call:sign_in @external:RSpec.Core.ExampleGroup.it
end`,
      "spec/helper.rb": `module Auth
  def sign_in; end # @def:sign_in
end
module Browser
  def sign_in; end # @def:browser
end
RSpec.configure do |config|
  config.include Auth, type: :request
  config.include Browser, type: :feature
end`,
      "b.rb": "cart # @unresolved:cart",
    }));
});

test.each([
  "def a\n    x = = 1\n  end",
  "def a\n    f(1,\n  end",
  "def a\n    if x\n      1\n  end",
  "def a(",
  "def a(\n    ]]\n  end",
])("a syntax error keeps the class around it: %j", async (broken) => {
  const { nodes, edges } = await graphOf({ "a.rb": `class A\n  ${broken}\n  def b; end\n  def c\n    b\n  end\nend` });
  expect(nodes.map(({ id }) => id)).toEqual(["a.rb", "a.rb#A", "a.rb#A.a", "a.rb#A.b", "a.rb#A.c"]);
  expect(edges).toMatchObject([{ from: "a.rb#A.c", to: "a.rb#A.b" }]);
});

test("a heredoc inside another", () =>
  one(`
def quote(text); end # @def:quote
help = <<~MD
  #{
    quote(<<~MD) # @call:quote
      "a": "b",
    MD
  }
MD
quote(help) # @call:quote`));

test("signatures and visibility", async () => {
  const source =
    "class A\n def a(x, y: 1); end\n private def b; end\n def c; end\n protected :c\n private\n def d; end\n def self.e; end\nend";
  const { nodes } = await graphOf({ "a.rb": source });
  expect(nodes.filter(({ kind }) => kind === "method").map((it) => `${it.visibility} ${it.signature}`)).toEqual([
    "public def a(x, y: 1)",
    "private def b",
    "protected def c",
    "private def d",
    "public def self.e",
  ]);
});
