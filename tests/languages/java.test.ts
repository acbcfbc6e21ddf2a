import { expect, test } from "vitest";
import { graphOf } from "../helpers/corpus.ts";
import { check } from "../helpers/markers.ts";

const one = (source: string) => check({ "A.java": source });

test("packages, imports and qualified names", () =>
  check({
    "a/Plan.java": `package com.acme.build;
      public class Plan {
        public static void make() {} // @def:make
        public static class Step {
          public void run() {} // @def:run
        }
      }`,
    "b/Plan.java": "package com.acme.old;\npublic class Plan {\n  public static void make() {} // @def:old\n}",
    "b/Same.java":
      "package com.acme.old;\nimport com.acme.build.*;\nclass Same { void go() { Plan.make(); } } // @call:old",
    "c/Port.java": `package com.acme.out;
      import com.acme.build.Plan; // @import:a/Plan.java
      import java.nio.file.Files; // @import:java.nio.file.Files
      import static com.acme.build.Plan.make;
      import static org.junit.Assert.*;
      class Port {
        void go(Plan.Step step) {
          make(); // @call:make
          step.run(); // @call:run
          com.acme.old.Plan.make(); // @call:old
          Files.write(null); // @external:java.nio.file.Files.write
          assertTrue(true); // @external:org.junit.Assert.assertTrue
          System.out.println(); // @external:java.io.PrintStream.println
        }
      }`,
  }));

test("overloads by count, type, widening, boxing and varargs", () =>
  one(`import java.util.*;
    class Job {
      void work(long a) {} // @def:long
      void work(Integer a) {} // @def:boxed
      void work(String a) {} // @def:text
      void work(Object a) {} // @def:object
      void work(Collection<String> a) {} // @def:many
      void work(int a, int b) {} // @def:two
      void work(int a, int... b) {} // @def:rest
      void run(Integer boxed, ArrayList<String> list, Library library) {
        work(1); // @call:long
        work(boxed); // @call:boxed
        work("x" + 1); // @call:text
        work(this); // @call:object
        work(list); // @call:many
        work(1, 2); // @call:two
        work(1, 2, 3); // @call:rest
        work(library.unknown()); // @dispatch:text @dispatch:object @unresolved:work
      }
    }`));

test("constructors, inheritance and inner classes", () =>
  one(`
    interface Shape {
      double area(); // @def:abstract
    }
    class Base implements Shape { // @def:base
      Base() { this(1); } // @def:plain @call:sized
      Base(int size) {} // @def:sized
      public double area() { return 0; } // @def:area @overrides:abstract
      int size;
      int size() { return size; } // @def:size
    }
    class Square extends Base { // @extends:base
      Square() { super(2); } // @call:sized
      public double area() { // @def:square @overrides:area
        return super.area(); // @call:area
      }
      class Corner {
        void draw() {
          size(); // @call:size
          Square.this.area(); // @call:square
          new Base() { // @call:plain
            public double area() { return size(); } // @overrides:area @call:size
          };
        }
      }
    }`));

test("a local hides a field only below its declaration", () =>
  one(`
    class Cat {
      void feed() {} // @def:cat
      class Bowl {} // @def:bowl
    }
    class Dog {
      void feed() {} // @def:dog
    }
    class Home {
      Cat pet;
      <A extends B, B extends Dog> void run(B guest) {
        pet.feed(); // @call:cat
        pet.new Bowl(); // @call:bowl
        Dog pet = guest;
        pet.feed(); // @call:dog
        guest.feed(); // @call:dog
      }
    }`));

test("receivers through generics, streams, lambdas and patterns", () =>
  one(`import java.util.*;
    import java.util.function.Function;
    record Owner(
      Pet pet // @def:pet
    ) {}
    class Pet {
      void feed() {} // @def:feed
    }
    interface Visitor<T> { void visit(T it); }
    abstract class Repository<T> { abstract Optional<T> find(); abstract void each(Visitor<T> visitor); }
    class Clinic {
      Repository<Pet> pets;
      <R> R with(Function<Owner, R> f) { return null; }
      void run(List<Owner> owners, Map<String, Pet[]> byName, Object any) {
        pets.find().get().feed(); // @call:feed
        pets.each(it -> it.feed()); // @call:feed
        owners.stream().map(o -> o.pet()).forEach(p -> p.feed()); // @call:pet @call:feed
        owners.stream().map(Owner::pet).findFirst().get().feed(); // @dispatch:pet @call:feed
        with(o -> o.pet()).feed(); // @call:pet @call:feed
        for (var entry : byName.entrySet()) entry.getValue()[0].feed(); // @call:feed
        if (any instanceof Pet pet) pet.feed(); // @call:feed
        ((Pet) any).feed(); // @call:feed
      }
    }`));

test("an overload that only a library base has is not bound to the one in the repository", () =>
  one(`
    class Log extends java.io.Writer {
      public void write(char[] text) {} // @def:own
      void say() { write("x"); } // @external:java.io.Writer.write
    }`));

test("Lombok's accessors stand at their fields", () =>
  one(`import lombok.*;
    @Getter @Slf4j
    class Owner {
      Owner partner; // @def:partner
      boolean active; // @def:active
      void run() {
        getPartner().isActive(); // @call:partner @call:active
        setPartner(null); // @unresolved:setPartner
        log.info("x"); // @external:org.slf4j.Logger.info
      }
    }`));

test("overloads get ids that survive reordering", async () => {
  const { nodes } = await graphOf({
    "Job.java":
      "class Job { void work(java.util.List<String> a, int... b) {} void work() {} @Test private void rest() {} }",
  });
  expect(nodes.slice(2).map(({ id, signature, visibility }) => [id, signature, visibility])).toEqual([
    ["Job.java#Job.work(java.util.List,int...)", "void work(java.util.List<String> a, int... b)", "internal"],
    ["Job.java#Job.work()", "void work()", "internal"],
    ["Job.java#Job.rest", "private void rest()", "private"],
  ]);
});
