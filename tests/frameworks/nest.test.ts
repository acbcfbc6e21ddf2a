import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("controllers, providers and background work", () =>
  checkFindings(
    {
      "main.ts": `
        import { NestFactory } from "@nestjs/core";
        async function start() { (await NestFactory.create(App)).setGlobalPrefix("api"); }`,
      "cats.ts": `
        import { Controller, Get, Module, Post as Create, Render } from "@nestjs/common";
        import { Processor } from "@nestjs/bullmq";
        import { Cron } from "@nestjs/schedule";
        import { Put } from "./own";
        class Cats { @Cron("0 * * * *") feed() {} }
        class Disk {}
        @Controller({ path: "cats" })
        export class CatsController {
          constructor(private cats: Cats) {}
          @Get(":id") @Render("cat") show() {}
          @Create() add() {}
          @Put() no() {}
        }
        @Processor("mail") class Mailer { process() {} }
        @Module({ providers: [Cats, { provide: "store", useClass: Disk }] }) class App {}`,
      "own.ts": "export const Put = () => () => {};",
    },
    `GET /api/cats/:id starts CatsController.show
    POST /api/cats starts CatsController.add
    CatsController.show shows screen:cat
    CatsController injects Cats
    App injects Cats
    App injects Disk
    job Cats.feed starts Cats.feed
    subscription mail starts Mailer.process
    Mailer.process read queue:mail`,
  ));
