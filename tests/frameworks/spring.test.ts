import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("routes, views, injection, listeners and JPA", () =>
  checkFindings(
    {
      "Owner.java": `package shop;
        import jakarta.persistence.*;
        import java.util.*;
        @Entity @Table(name = "owners") class Owner {}
        @Entity class PetVisit {}
        @Entity class HomeVisit extends PetVisit {}`,
      "Owners.java": `package shop;
        import org.springframework.data.jpa.repository.*;
        import org.springframework.data.domain.*;
        interface Owners extends JpaRepository<Owner, Integer> {
          Owner findByName(String name);
          @Query("select v from HomeVisit v join v.owner o") Object visits();
          @Modifying @Query(value = "update audit set seen = 1", nativeQuery = true) void touch();
        }`,
      "OwnerController.java": `package shop;
        import org.springframework.beans.factory.annotation.Autowired;
        import org.springframework.stereotype.*;
        import org.springframework.web.bind.annotation.*;
        import org.springframework.kafka.annotation.KafkaListener;
        import org.springframework.scheduling.annotation.Scheduled;
        @Controller @RequestMapping(OwnerController.BASE + "/owners")
        class OwnerController {
          static final String BASE = "/shop";
          private static final String FORM = "owners/form";
          @Autowired Owners owners;
          @Autowired jakarta.persistence.EntityManager manager;
          @GetMapping({"/{id}", "/{id}/edit"})
          String show(boolean gone) { owners.findByName(""); if (gone) return list(); return gone ? "redirect:/" : FORM; }
          String list() { return "owners/list"; }
          @RequestMapping(method = {RequestMethod.POST, RequestMethod.PUT}) @ResponseBody
          String save(Owner owner) { owners.save(owner); return "ok"; }
          @KafkaListener(topics = "visits") void visited() { manager.persist(new HomeVisit()); }
          @Scheduled(cron = "0 0 * * * *") void sweep() {}
        }`,
      "other/Fake.java": `package other;
        @interface GetMapping { String value(); }
        class Fake { @GetMapping("/fake") void no() {} }`,
    },
    `defines table:owners
    defines table:pet_visit
    Owners.visits read table:pet_visit
    Owners.touch write table:audit
    OwnerController injects Owners
    GET /shop/owners/{id} starts OwnerController.show
    GET /shop/owners/{id}/edit starts OwnerController.show
    OwnerController.show read table:owners
    OwnerController.show shows screen:owners/form
    OwnerController.show shows screen:owners/list
    POST /shop/owners starts OwnerController.save
    PUT /shop/owners starts OwnerController.save
    OwnerController.save write table:owners
    subscription visits starts OwnerController.visited
    OwnerController.visited read queue:visits
    OwnerController.visited write table:pet_visit
    job OwnerController.sweep starts OwnerController.sweep`,
  ));

test("the same in Kotlin", () =>
  checkFindings(
    {
      "Owners.kt": `import org.springframework.data.repository.CrudRepository
        import org.springframework.stereotype.Controller
        import org.springframework.web.bind.annotation.*
        import jakarta.persistence.*
        const val ROOT = "/owners"
        @Entity
        @Table(name = "owners")
        class Owner
        interface Owners : CrudRepository<Owner, Int>
        @Controller
        @RequestMapping(ROOT)
        class Pages(private val owners: Owners) {
          @GetMapping(value = ["/{id}", "$ROOT/old"])
          fun show(id: Int): String {
            owners.findById(id)
            return "owners/show"
          }
        }`,
    },
    `defines table:owners
     Pages injects Owners
     GET /owners/{id} starts Pages.show
     GET /owners/owners/old starts Pages.show
     Pages.show read table:owners
     Pages.show shows screen:owners/show`,
  ));
