import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("Axum: method routers, and routers nested and merged across files", () =>
  checkFindings(
    {
      "src/main.rs": `mod users;
        use axum::{routing::{any, get}, Router};
        struct Map;
        impl Map { fn route(&self, from: &str, to: u8) {} }
        async fn health() {}
        fn main() {
          let api = Router::new().nest("/users", users::router()).route("/health", any(health));
          let app = Router::new().route("/", get(|| async {})).nest("/api", api).layer(trace());
          Map.route("/not-a-route", 1);
        }`,
      "src/users.rs": `use axum::{routing, Router};
        const ONE: &str = "/{id}";
        async fn list() {}
        async fn add() {}
        async fn remove() {}
        pub fn router() -> Router<State> {
          Router::new().route("/", routing::get(list).layer(auth()).post(add)).merge(admin())
        }
        fn admin() -> axum::Router { Router::new().route(ONE, routing::delete(remove)) }`,
    },
    `GET / starts GET / handler
    ANY /api/health starts health
    GET /api/users starts list
    POST /api/users starts add
    DELETE /api/users/{id} starts remove`,
  ));

test("SQL in macros, the environment and requests to other hosts", () =>
  checkFindings(
    {
      "lib.rs": `async fn load(id: u8) {
          sqlx::query_as!(Item, r#"select id from items where id = $1"#, id.get()).fetch_one(db).await;
          assert!(sqlx::query!("delete from carts").execute(db).await.is_ok());
          reqwest::Client::new().get(&format!("https://prices.test/{id}"));
          std::env::var("REGION");
        }`,
    },
    `load read table:items
    load write table:carts
    load read env:REGION
    load call http:prices.test`,
  ));
