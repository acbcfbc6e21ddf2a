import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("attribute routes, with tokens, constants and inherited actions", () =>
  checkFindings(
    {
      "Api.cs": `using Microsoft.AspNetCore.Mvc;
        class Route {}
        interface IStore {}
        static class Paths { public const string Root = "api/"; }
        [Route(Paths.Root + "[controller]")]
        public abstract class Crud : ControllerBase {
          [HttpDelete("{id:int}")] public void Delete(int id) {}
        }
        public class OrdersController(IStore store) : Crud {
          [HttpGet] public void List() {}
          [HttpPut("{id}"), HttpPatch("{id}")] public void Change() {}
          [HttpPost] [Route("[action]")] public async Task CancelAsync() {}
          [HttpGet("/health")] public void Health() {}
          [NonAction] public void Helper() {}
          void Hidden() {}
        }`,
      "Other.cs": `namespace Remote;
        class HttpGetAttribute {}
        class Client { [HttpGet("x")] public void Fetch() {} }`,
    },
    `GET /api/Orders starts OrdersController.List
     PUT /api/Orders/{id} starts OrdersController.Change
     PATCH /api/Orders/{id} starts OrdersController.Change
     POST /api/Orders/Cancel starts OrdersController.CancelAsync
     GET /health starts OrdersController.Health
     DELETE /api/Orders/{id:int} starts Crud.Delete
     OrdersController injects IStore`,
  ));

test("conventional routes, views, Web API 2 and Razor Pages", () =>
  checkFindings(
    {
      "Site/Program.cs": `var app = WebApplication.CreateBuilder(args).Build();
        app.MapControllerRoute(name: "default", pattern: "shop/{controller=Home}/{action=Index}/{id?}");`,
      "Site/HomeController.cs": `using Microsoft.AspNetCore.Mvc;
        public class HomeController : Controller {
          public object Index() => View();
          [HttpPost, ActionName("Buy")] public object Confirm() => View("Done", 1);
          public static void Tool() {}
        }`,
      "Old/ItemsController.cs": `using System.Web.Http;
        public class ItemsController : ApiController { public void GetAll() {} }`,
      "Site/Pages/Basket/Index.cshtml": '@page "{id?}"',
      "Site/Pages/Basket/Index.cshtml.cs": `using Microsoft.AspNetCore.Mvc.RazorPages;
        public class Basket : PageModel {
          public void OnGet() {}
          public void OnPostClearAsync() {}
        }`,
    },
    `ANY /shop/Home/Index/{id?} starts HomeController.Index
     POST /shop/Home/Buy/{id?} starts HomeController.Confirm
     HomeController.Index shows screen:Home/Index
     HomeController.Confirm shows screen:Home/Done
     GET /api/Items/{id} starts ItemsController.GetAll
     GET /Basket/{id?} starts Basket.OnGet
     POST /Basket/{id?}?handler=Clear starts Basket.OnPostClearAsync
     Basket.OnGet shows screen:Basket/Index`,
  ));

test("minimal APIs, with groups that are passed to other files", () =>
  checkFindings(
    {
      "Program.cs": `var app = WebApplication.CreateBuilder(args).Build();
        app.MapGet("/", () => Environment.GetEnvironmentVariable("NAME"));
        var api = app.MapGroup("api").RequireAuthorization();
        api.MapGroup("/todos").MapTodos();
        api.MapMethods("ping", new[] { "HEAD" }, Todos.Add);
        new Atlas().MapGet("/x", Todos.Add);`,
      "Todos.cs": `class Atlas { public void MapGet(string path, Action run) {} }
        static class Todos {
          public static void MapTodos(this RouteGroupBuilder group) => group.MapPost("/{id}", Add);
          public static void Add() => new HttpClient().GetAsync($"https://api.example.com/{Id()}");
        }`,
    },
    `GET / starts GET / handler
     GET / handler read env:NAME
     POST /api/todos/{id} starts Todos.Add
     HEAD /api/ping starts Todos.Add
     Todos.Add call http:api.example.com`,
  ));

test("registered services, middleware and background services", () =>
  checkFindings(
    {
      "Program.cs": `var builder = WebApplication.CreateBuilder(args);
        builder.Services.AddScoped<IStore, Store>().AddSingleton(typeof(Clock));
        builder.Build().UseMiddleware<Timing>();`,
      "Parts.cs": `interface IStore {}
        class Store : IStore { public Store() {} }
        class Clock {}
        class Timing { public void Invoke() {} }
        class Sweeper(Clock clock) : BackgroundService { protected override void ExecuteAsync() {} }`,
    },
    `Program.cs injects Store
     Program.cs injects Store.Store
     Program.cs injects Clock
     Program.cs injects Timing
     Program.cs injects Timing.Invoke
     Sweeper injects Clock
     job Sweeper starts Sweeper.ExecuteAsync`,
  ));

test("Entity Framework's tables, reads and writes", () =>
  checkFindings(
    {
      "Model.cs": `using Microsoft.EntityFrameworkCore;
        using System.ComponentModel.DataAnnotations.Schema;
        class Order {}
        class Rush : Order {}
        [Table("people")] class Buyer {}
        class Line {}
        class Shop : DbContext {
          public DbSet<Order> Orders { get; set; }
          public DbSet<Buyer> Buyers => Set<Buyer>();
          public DbSet<Line> Lines { get; set; }
          void OnModelCreating(ModelBuilder model) => model.Entity<Line>(line => line.ToTable("order_lines"));
        }`,
      "Use.cs": `class Use(Shop db, List<Order> kept) {
          object Find() => db.Orders.Where(order => true).ToList();
          object Query() => from buyer in db.Buyers select buyer;
          void Add() => db.Set<Line>().Add(new Line());
          void Hurry() => db.Add(new Rush());
          void Purge() => db.Lines.Where(line => true).ExecuteDelete();
          void Keep() => kept.Add(new Order());
        }`,
    },
    `defines table:orders
     defines table:people
     defines table:order_lines
     Use.Find read table:orders
     Use.Query read table:people
     Use.Add write table:order_lines
     Use.Hurry write table:orders
     Use.Purge read table:order_lines
     Use.Purge write table:order_lines`,
  ));
