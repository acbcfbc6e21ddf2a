import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

const MODULE = { "go.mod": "module shop\n" };

test("net/http: patterns, wrappers, handler values and stripped prefixes", () =>
  checkFindings(
    {
      ...MODULE,
      "main.go": `package main
        import ("net/http"; "shop/api")
        type Health struct{}
        func (Health) ServeHTTP(w http.ResponseWriter, r *http.Request) {}
        type Bus struct{}
        func (Bus) HandleFunc(topic string, f func()) {}
        func auth(next http.Handler) http.Handler { return next }
        func metrics() http.HandlerFunc { return nil }
        func home(w http.ResponseWriter, r *http.Request) {}
        func main() {
          http.HandleFunc("/", home)
          mux := http.NewServeMux()
          mux.Handle("GET /health", Health{})
          mux.Handle("GET shop.test/private", auth(http.HandlerFunc(home)))
          mux.Handle("/metrics", metrics())
          mux.Handle("/stats", chain.New()(metrics()))
          mux.Handle("/api/", auth(http.StripPrefix("/api", api.New())))
          Bus{}.HandleFunc("/not-a-route", nil)
        }`,
      "api/api.go": `package api
        import ("html/template"; "net/http")
        const items = "/items"
        type server struct{ pages *template.Template }
        func (s *server) show(w http.ResponseWriter, r *http.Request) { s.pages.ExecuteTemplate(w, "item.html", nil) }
        func (s *server) register(mux *http.ServeMux) { mux.HandleFunc("GET "+items+"/{id}", s.show) }
        func New() http.Handler {
          mux := http.NewServeMux()
          new(server).register(mux)
          mux.HandleFunc("POST /ping", func(w http.ResponseWriter, r *http.Request) {})
          return mux
        }`,
    },
    `ANY / starts home
    GET /health starts Health.ServeHTTP
    GET /private starts home
    ANY /metrics starts metrics
    ANY /stats starts metrics
    GET /api/items/{id} starts server.show
    POST /api/ping starts POST /api/ping handler
    server.show shows screen:item.html`,
  ));

test("Gin: groups, also when they are handed to another package", () =>
  checkFindings(
    {
      ...MODULE,
      "server.go": `package main
        import "github.com/gin-gonic/gin"
        type Server struct{ router *gin.Engine }
        func home(c *gin.Context) { c.HTML(200, "home.tmpl", nil) }
        func main() { gin.Default().Any("/", home) }`,
      "routes.go": `package main
        import ("net/http"; "shop/users")
        func (s *Server) routes() {
          v1 := s.router.Group("/api").Group("/v1")
          users.Register(v1.Group("/users"))
          v1.Handle(http.MethodHead, "/home", home)
        }`,
      "users/users_test.go": `package users
        import "github.com/gin-gonic/gin"
        func TestShow() { Register(gin.New().Group("/only-in-tests")) }`,
      "users/users.go": `package users
        import "github.com/gin-gonic/gin"
        type Cache struct{}
        func (Cache) GET(key string, f func(*gin.Context)) {}
        func auth() gin.HandlerFunc { return nil }
        func show(c *gin.Context) { Cache{}.GET("/not-a-route", show) }
        func Register(users *gin.RouterGroup) {
          users.GET("/:id", auth(), show)
          users.Group("/admin").Use(auth()).DELETE("", func(c *gin.Context) {})
        }`,
    },
    `ANY / starts home
    home shows screen:home.tmpl
    HEAD /api/v1/home starts home
    GET /api/v1/users/:id starts auth
    GET /api/v1/users/:id starts show
    DELETE /api/v1/users/admin starts DELETE /api/v1/users/admin handler`,
  ));

test("SQL, the environment and requests to other hosts", () =>
  checkFindings(
    {
      "a.go": `package shop
        import ("database/sql"; "fmt"; "net/http"; "os")
        const removal = "DELETE FROM carts"
        func load(db *sql.DB, id string) {
          db.Query(\`SELECT id
            FROM items\`)
          http.Get(fmt.Sprintf("https://prices.test/%s", os.Getenv("REGION")))
        }
        func clear(db *sql.DB) { db.Exec(removal) }`,
    },
    `load read table:items
    load read env:REGION
    load call http:prices.test
    a.go write table:carts
    clear write table:carts`,
  ));
