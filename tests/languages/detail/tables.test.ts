import { expect, test } from "vitest";
import { detail } from "../../helpers/detail.ts";

test("Python", () => {
  const source = `SEEN = []
def f(self, a, *, b=1):
    global n
    n, local = 1, 2; SEEN.append(a); a.x = 1
    assert a, "needed"
    if a is None: return
    elif b: raise errors.Bad("x") from None
    try: raise KeyError(a)
    except (KeyError, OSError) as e: raise
def g(xs):
    for x in xs:
        if x: break
    else: return [y for y in xs if y]
    match x:
        case 1 | 2: yield x
        case other: sys.exit(1)`;
  expect(detail("a.py", source)).toMatchInlineSnapshot(`
    "f(2) 4/3/1
      6 return <- a is None
      5 throw AssertionError <- not a
      7 throw errors.Bad <- a is not None and b
      8 throw KeyError (caught: yes) <- a is not None and not b
      9 rethrow KeyError | OSError <- a is not None and not b and KeyError | OSError is caught
      4 writes n
      4 writes SEEN.append()
    g(1) 6/6/2
      13 return [y for y in xs if y] <- the loop at line 11 ends
      15 yield x <- the loop at line 11 is left early and x matches 1 | 2
      16 end <- the loop at line 11 is left early and x matches 1 | 2
      16 throw SystemExit <- the loop at line 11 is left early and x does not match 1 | 2"
  `);
});

test("Java", () => {
  const source = `class A { static int n; int own;
    int f(int k, String... rest) throws IOException, Bad {
      n++; own = 1; Config.debug = true;
      try (var r = open()) { if (k < 0) throw new Bad(); } catch (IOException e) { throw wrap(e); }
      return switch (k) { case 1, 2 -> 3; default -> { if (rest == null) yield 4; throw new Odd(); } };
    }
    abstract void g();
    void h(int n) { n = 1; run(x -> x + 1); } }`;
  expect(detail("A.java", source)).toMatchInlineSnapshot(`
    "f(2) 5/5/2 throws IOException,Bad
      5 return 3 <- no IOException is thrown and k matches 1, 2
      5 return 4 <- no IOException is thrown and k does not match 1, 2 and rest == null
      4 throw Bad (caught: maybe) <- k < 0
      4 throw unknown <- IOException is caught
      5 throw Odd <- no IOException is thrown and k does not match 1, 2 and rest != null
      3 writes n
      3 writes Config.debug
    h(1) 1/0/0
      8 end <- always
    anonymous(1) 1/0/0
      8 implicit x + 1 <- always"
  `);
});

test("C#", () => {
  const source = `class A { static int Count { get; set; } int Size => n > 0 ? n : throw new Empty();
    IEnumerable<int> F(int a, params int[] b) {
      Count++;
      try { Work(); } catch (IOException e) when (e.Fatal) { throw; }
      if (a == 0) yield break;
      yield return 1;
    }
    void G() => Work();
    int H(int k) {
#if FAST
      return k switch { 1 => 2, _ => 3 };
#else
      return 0;
#endif
    } }`;
  expect(detail("A.cs", source)).toMatchInlineSnapshot(`
    "Size(0) 2/1/1
      1 implicit n <- n > 0
      1 throw Empty <- not (n > 0)
    F(2) 3/2/1
      5 return <- (no IOException is thrown or not e.Fatal) and a == 0
      6 yield 1 <- (no IOException is thrown or not e.Fatal) and a != 0
      7 end <- (no IOException is thrown or not e.Fatal) and a != 0
      4 rethrow IOException <- IOException is caught and e.Fatal
      3 writes Count
    G(0) 1/0/0
      8 end <- always
    H(1) 2/1/1
      11 return 2 <- #if FAST and k matches 1
      11 return 3 <- #if FAST and k does not match 1
      13 return 0 <- not (#if FAST)"
  `);
});

test("Go", () => {
  const source = `package p
  func (s *S) f(a, b int) (n int, err error) {
    defer func() { recover() }()
    s.x, n, total = 1, 2, 3
    if err := s.open(); err != nil { return 0, err }
    switch {
    case a > b: fallthrough
    case a == 0: panic("x")
    default: return
    }
  }
  func g() { for { select { case <-done: os.Exit(1) } } }`;
  expect(detail("a.go", source)).toMatchInlineSnapshot(`
    "f(2) 4/2/1
      5 return 0, err <- err := s.open(); err != nil
      9 return <- not (err := s.open(); err != nil) and not (a > b) and a != 0
      8 panic (caught: maybe) <- not (err := s.open(); err != nil) and (a > b or a == 0)
      4 writes total
    anonymous(0) 1/0/0
      3 end <- always
    g(0) 3/3/2
      12 exit <- <-done"
  `);
});

test("Rust", () => {
  const source = `static HITS: AtomicU32 = AtomicU32::new(0);
  fn f<'a, 'b>(&self, a: &'a A) -> Result<&'b u8> {
    HITS.fetch_add(1, Relaxed);
    let Some(x) = a.x else { bail!("none") };
    let y = read(x)?;
    match y { 0 => unreachable!(), n if n > 9 => Ok(n.get().unwrap()), _ => { log(); Err(E) } }
  }
  fn g() -> u8 { 'a: loop { loop { if done() { break 'a 1; } } } }
  fn h() { work() }`;
  expect(detail("a.rs", source)).toMatchInlineSnapshot(`
    "f(1) 4/2/1
      4 return bail!("none") <- not (let Some(x) = a.x)
      5 return read(x)? <- let Some(x) = a.x and read(x) fails
      6 implicit Ok(n.get().unwrap()) <- let Some(x) = a.x and y matches n if n > 9
      6 implicit Err(E) <- let Some(x) = a.x and y does not match 0, n if n > 9
      6 panic <- let Some(x) = a.x and y matches 0
      6 panic <- let Some(x) = a.x and y matches n if n > 9 and n.get() fails
      3 writes HITS.fetch_add()
    g(0) 4/7/3
      8 implicit 1 <- done()
    h(0) 1/0/0
      9 end <- always"
  `);
});

test("C", () => {
  const source = `static int calls;
  char *f(void) {
    static int once; int local; once = local = 1; calls++;
    if (!open()) goto fail;
#ifdef FAST
    return fast();
#else
    return slow();
#endif
  fail:
    if (fatal) exit(1);
    return NULL;
  }`;
  expect(detail("a.c", source)).toMatchInlineSnapshot(`
    "f(0) 3/3/1
      6 return fast() <- open() and #ifdef FAST
      8 return slow() <- open() and not (#ifdef FAST)
      12 return NULL <- after a jump to label fail and not fatal
      11 exit <- after a jump to label fail and fatal
      3 writes once
      3 writes calls"
  `);
});

test("C++", () => {
  const source = `struct A { static int n; int own; int &f(int a) {
    n = own = 1;
    auto g = [](int x) { return x; };
    try { if (a) throw std::runtime_error("x"); } catch (const std::exception &e) { throw; }
    switch (a) { case 1: return one; default: return other; }
  } };
  void B::g() throw(Bad) { B::count++; }`;
  expect(detail("a.cpp", source)).toMatchInlineSnapshot(`
    "f(1) 4/3/1
      5 return one <- no std::exception is thrown and a matches 1
      5 return other <- no std::exception is thrown and a does not match 1
      4 throw std::runtime_error (caught: maybe) <- a
      4 rethrow std::exception <- std::exception is caught
      2 writes n
    g(1) 1/0/0
      3 return x <- always
    g(0) 1/0/0 throws Bad
      7 end <- always
      7 writes B::count"
  `);
});

test("PHP", () => {
  const source = `<?php function f($a, ...$b) {
    global $g; $g = $local = 1; self::$n++; $_SESSION['a'] = 1;
    if (!$a): die("no"); elseif ($b): return $a ?: 0; endif;
    while (true) { switch ($a) { case 1: break 2; } }
    return match ($a) { 1, 2 => $a ?? throw new Bad(), default => 4 };
  }`;
  expect(detail("a.php", source)).toMatchInlineSnapshot(`
    "f(2) 8/9/2
      3 return $a <- $b and $a
      3 return 0 <- $b and not $a
      5 return $a ?? throw new Bad() <- $a and not $b and $a matches 1, 2 and $a is not null
      5 return 4 <- $a and not $b and $a does not match 1, 2
      3 exit <- !$a
      5 throw Bad <- $a and not $b and $a matches 1, 2 and $a is null
      2 writes $g
      2 writes self::$n
      2 writes $_SESSION['a']"
  `);
});

test("Ruby", () => {
  const source = `def f(a, &block)
    raise ArgumentError, "no" unless a
    a.each { |x| return x if x.ok? }
    @@n += 1; @own = 1; later = lambda { raise "late" }
    case a when 1, 2 then :low
    else nil end
  rescue IOError => e
    raise if e.fatal?
    :failed
  end
  def g(a) = (1 if a)
  def h = xs.map { |x| next 0 unless x; 1 }`;
  expect(detail("a.rb", source)).toMatchInlineSnapshot(`
    "f(2) 6/7/2
      3 return x <- a and in the block of 'a.each' and x.ok?
      5 implicit :low <- a and the block at line 3 ends and a matches 1, 2
      6 implicit nil <- a and the block at line 3 ends and a does not match 1, 2
      9 implicit :failed <- IOError is caught and not e.fatal?
      2 throw ArgumentError (caught: maybe) <- not a
      8 rethrow IOError <- IOError is caught and e.fatal?
      4 writes @@n
    anonymous(1) 2/1/1
      3 return x <- x.ok?
      3 end <- not x.ok?
    anonymous(0) 1/0/0
      4 throw RuntimeError <- always
    g(1) 2/1/1
      11 implicit 1 <- a
      11 end <- not a
    h(0) 2/2/2
      12 implicit xs.map { |x| next 0 unless x; 1 } <- always
    anonymous(1) 2/1/1
      12 return 0 <- not x
      12 implicit 1 <- x"
  `);
});

test("Kotlin", () => {
  const source = `class A { companion object { var n = 0 }
    @Throws(IOException::class) fun f(a: Int?): Int {
      n++; require(a != 0) { "zero" }
      val b = a ?: return -1
      post { throw Late() }
      seek(b) { at -> return at }
    }
    fun g(k: Int) = when (k) { 1, 2 -> null; else -> try { load() } catch (e: Bad) { error("x") } }
    fun h() { scan@
      while (true) { while (true) { break@scan } } } }`;
  expect(detail("a.kt", source)).toMatchInlineSnapshot(`
    "f(1) 2/0/1 throws IOException
      4 return -1 <- a is null
      6 return at <- a is not null and in the block of 'seek(b)'
      3 throw IllegalArgumentException <- a == 0
      3 writes n
    anonymous(0) 1/0/0
      3 implicit "zero" <- always
    anonymous(0) 1/0/0
      5 throw Late <- always
    anonymous(1) 1/0/0
      6 return at <- always
    g(1) 3/3/2
      8 implicit null <- k matches 1, 2
      8 implicit load() <- k does not match 1, 2
      8 throw IllegalStateException <- k does not match 1, 2 and Bad is caught
    h(0) 3/4/2
      10 end <- always"
  `);
});

test("Swift", () => {
  const source = `class A { static var n = 0; var own = 0
    func f(_ a: Int?, then: () throws -> Void) throws -> Int {
      guard let x = a else { throw Failure.missing }
      defer { Self.n += 1; own = 1 }
      do { try load(x) } catch is Timeout { fatalError() } catch { throw error }
      #if os(Linux)
      return 1
      #else
      return 2
      #endif
    }
    func g(then: () throws -> Int) { work() }
    var size: Int { switch own { case 0: 1
      default: 2 } } }`;
  expect(detail("a.swift", source)).toMatchInlineSnapshot(`
    "f(2) 4/3/1 throws Error
      7 return 1 <- let x = a and no Timeout is thrown and nothing is thrown and #if os(Linux)
      9 return 2 <- let x = a and no Timeout is thrown and nothing is thrown and not (#if os(Linux))
      3 throw Failure <- not (let x = a)
      5 propagate unknown (caught: yes) <- let x = a and load(x) fails
      5 panic <- let x = a and Timeout is caught
      5 rethrow unknown <- let x = a and an exception is caught
      4 writes Self.n
    anonymous(0) 1/0/0
      4 end <- always
      4 writes Self.n
    g(1) 1/0/0
      12 end <- always
    size(0) 2/1/1
      13 implicit 1 <- own matches 0
      14 implicit 2 <- own does not match 0"
  `);
});
