import { environment } from "./any/environment.ts";
import { outboundHttp } from "./any/http.ts";
import { docker, launchers } from "./config/containers.ts";
import { mains, manifests, scripts } from "./config/packages.ts";
import { aspNetControllers } from "./dotnet/controllers.ts";
import { entityFramework } from "./dotnet/entity-framework.ts";
import { minimalApis } from "./dotnet/minimal-apis.ts";
import { dotnetServices } from "./dotnet/services.ts";
import type { Framework } from "./framework.ts";
import { gin } from "./go/gin.ts";
import { netHttp } from "./go/net-http.ts";
import { amqp, bull, cron, kafka } from "./js/background.ts";
import { drizzle, knex } from "./js/builders.ts";
import { commander, yargs } from "./js/commands.ts";
import { express } from "./js/express.ts";
import { fastify } from "./js/fastify.ts";
import { hono } from "./js/hono.ts";
import { mongoose, sequelize } from "./js/models.ts";
import { nest } from "./js/nest.ts";
import { next } from "./js/next.ts";
import { prisma } from "./js/prisma.ts";
import { typeorm } from "./js/typeorm.ts";
import { jaxRs } from "./jvm/jax-rs.ts";
import { jpa } from "./jvm/jpa.ts";
import { mybatis } from "./jvm/mybatis.ts";
import { servlets } from "./jvm/servlets.ts";
import { spring } from "./jvm/spring.ts";
import { springWeb } from "./jvm/spring-web.ts";
import { springXml } from "./jvm/spring-xml.ts";
import { eloquent } from "./php/eloquent.ts";
import { laravel } from "./php/laravel.ts";
import { laravelRoutes } from "./php/laravel-routes.ts";
import { apscheduler, celery } from "./python/background.ts";
import { argparse, click, typer } from "./python/commands.ts";
import { django } from "./python/django.ts";
import { djangoOrm } from "./python/django-orm.ts";
import { fastapi } from "./python/fastapi.ts";
import { flask } from "./python/flask.ts";
import { flaskRest } from "./python/flask-rest.ts";
import { kafkaPython, pika, sqs } from "./python/queues.ts";
import { sqlalchemy } from "./python/sqlalchemy.ts";
import { activeRecord } from "./ruby/active-record.ts";
import { rails } from "./ruby/rails.ts";
import { railsRoutes } from "./ruby/rails-routes.ts";
import { axum } from "./rust/axum.ts";

const FRAMEWORKS: Framework[] = [
  // Any language
  environment,
  outboundHttp,
  // Commands
  docker,
  launchers,
  mains,
  manifests,
  scripts,
  // Go
  gin,
  netHttp,
  // .NET
  aspNetControllers,
  dotnetServices,
  entityFramework,
  minimalApis,
  // JavaScript
  amqp,
  bull,
  commander,
  cron,
  drizzle,
  express,
  fastify,
  hono,
  kafka,
  knex,
  mongoose,
  nest,
  next,
  prisma,
  sequelize,
  typeorm,
  yargs,
  // PHP
  eloquent,
  laravel,
  laravelRoutes,
  // Ruby
  activeRecord,
  rails,
  railsRoutes,
  // JVM
  jaxRs,
  jpa,
  mybatis,
  servlets,
  spring,
  springWeb,
  springXml,
  // Python
  apscheduler,
  argparse,
  celery,
  click,
  django,
  djangoOrm,
  fastapi,
  flask,
  flaskRest,
  kafkaPython,
  pika,
  sqlalchemy,
  sqs,
  typer,
  // Rust
  axum,
];

export const CONFIGURED = FRAMEWORKS.filter(({ config }) => config);

export function frameworksOf(family: string): Framework[] {
  return FRAMEWORKS.filter((framework) => framework.family === family || framework.family === "any");
}
