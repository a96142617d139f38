import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

const MODULE = { 'go.mod': 'module example.com/shop\n' };

test('gin, echo and fiber routers are followed through parameters, fields, interfaces and lists of functions', async () => {
  const application = await applicationOf({
    ...MODULE,
    'gin/server.go': `package gin
import "github.com/gin-gonic/gin"

const version = "/v1"
type Server struct{ api *gin.RouterGroup }
type Part interface{ Register(group *gin.RouterGroup) }
var later []func(*gin.RouterGroup)

func New(parts []Part) *Server {
	engine := gin.Default()
	server := &Server{api: engine.Group("/gin" + version)}
	for _, part := range parts {
		part.Register(server.api.Group("/parts"))
	}
	for _, register := range later {
		register(server.api)
	}
	return server
}
`,
    'gin/carts.go': `package gin
import "github.com/gin-gonic/gin"

type Carts struct{}
func (c Carts) Register(group *gin.RouterGroup) { group.Use(audit).GET("/carts/:id", audit, c.Show) }
func (c Carts) Show(context *gin.Context) {}
func audit(context *gin.Context) {}
func init() { later = append(later, tags) }
func tags(group *gin.RouterGroup) { group.Any("/tags/*rest", audit) }
func unreached(group *gin.RouterGroup) { group.PUT("/lost", audit) }
`,
    'gin/status.go': `package gin
func (s *Server) routes() { s.api.POST(version+"/status", s.status()) }
func (s *Server) status() func() { return func() {} }
`,
    'echo/main.go': `package main
import ("fmt"; "github.com/labstack/echo/v4")

func main() {
	group := echo.New().Group(fmt.Sprintf("/%s", "echo"))
	group.DELETE("/:id", remove, guard)
}
func remove() {}
func guard() {}
`,
    'fiber/main.go': `package main
import "github.com/gofiber/fiber/v2"

func main() {
	app, inner := fiber.New(), fiber.New()
	app.Route("/fiber", func(router fiber.Router) { router.Get("/:id?", show) })
	inner.Post("/", show)
	app.Mount("/fiber/inner", inner)
}
func show(c *fiber.Ctx) { c.Get("Accept", "none") }
`,
  });
  expect(await application.routes()).toEqual([
    'DELETE /echo/{id} remove',
    'POST /fiber/inner show',
    'GET /fiber/{id?} show',
    'GET /gin/v1/parts/carts/{id} Carts.Show',
    'ANY /gin/v1/tags/{*rest} audit',
    'POST /gin/v1/v1/status Server.status',
    'PUT /{?}/lost audit',
  ]);
});

test('net/http, chi and gorilla/mux routes have the prefixes of mounts, callbacks and subrouters', async () => {
  const application = await applicationOf({
    ...MODULE,
    'plain/main.go': `package main
import "net/http"

func main() {
	api := http.NewServeMux()
	api.HandleFunc("GET /carts/{id}/{rest...}", show)
	http.Handle("/plain/", logged(http.StripPrefix("/plain", api)))
	http.Handle("/{$}", logged(http.HandlerFunc(show)))
}
func show() {}
func logged(next http.Handler) http.Handler { return http.HandlerFunc(func() {}) }
`,
    'chi/main.go': `package main
import "github.com/go-chi/chi/v5"

func main() {
	r := chi.NewRouter()
	r.Route("/chi", func(r chi.Router) {
		r.Group(func(r chi.Router) { r.With(show).Get("/{id:[0-9]+}", show) })
		admin, _ := adminRouter()
		r.Mount("/admin", admin)
	})
}
func adminRouter() (chi.Router, error) {
	r := chi.NewRouter()
	r.Post("/", show)
	return r, nil
}
func show() {}
`,
    'mux/main.go': `package main
import ("net/http"; "github.com/gorilla/mux")

type route struct{ method, path string; handler http.HandlerFunc }
var routes = []route{{"GET", "/a", list}, {method: http.MethodPut, path: "/b", handler: store}}

func main() {
	api := mux.NewRouter().PathPrefix("/mux").Subrouter()
	for _, each := range routes {
		api.Methods(each.method).Path(each.path).Handler(each.handler)
	}
	for path, handler := range map[string]http.HandlerFunc{"/c": list, "/d": store} {
		api.HandleFunc(path, handler).Methods("POST")
	}
	api.PathPrefix("/files").HandlerFunc(list)
}
func list() {}
func store() {}
`,
  });
  expect(await application.routes()).toEqual([
    'ANY / show',
    'POST /chi/admin show',
    'GET /chi/{id} show',
    'GET /mux/a list',
    'PUT /mux/b store',
    'POST /mux/c list',
    'POST /mux/d store',
    'ANY /mux/files/{*} list',
    'GET /plain/carts/{id}/{*rest} show',
  ]);
});

test('the tags of structs give GORM models and variables of the environment', async () => {
  const application = await applicationOf({
    ...MODULE,
    'store/store.go': `package store
import "gorm.io/gorm"

type Address struct{ City string }
type User struct {
	gorm.Model
	Home   Address \`gorm:"embedded;embeddedPrefix:home_"\`
	Carts  []Cart
	Cached bool \`gorm:"-"\`
}
type Cart struct {
	ID     uint
	UserID uint
	User   *User
}
type Tag struct{ Name string \`gorm:"column:label"\` }
func (Tag) TableName() string { return "labels" }
func Migrate(db *gorm.DB) { db.AutoMigrate(&Cart{}, new(User)) }
`,
    'config/config.go': `package config
import ("github.com/kelseyhightower/envconfig"; "github.com/spf13/viper")

type Tagged struct{ Mail Mail \`envPrefix:"MAIL_"\` }
type Mail struct{ Host string \`env:"HOST,required"\` }
type Plain struct{ MaxUsers int \`split_words:"true"\` }

func Load() {
	var plain Plain
	envconfig.Process("shop", &plain)
	viper.SetEnvPrefix("shop")
	viper.AutomaticEnv()
	viper.GetString("port")
	viper.BindEnv("token", "API_TOKEN")
}
`,
  });
  expect(await application.models()).toEqual([
    'Cart carts ID:uint UserID:uint>User User:*User>User',
    'Tag labels Name:string',
    'User users ID:uint CreatedAt:time.Time UpdatedAt:time.Time DeletedAt:gorm.DeletedAt City:string Carts:[]Cart>Cart[]',
  ]);
  const columns = (await application.part('models')).flatMap(({ fields }) => fields.map(({ column }) => column));
  expect(columns).toEqual(expect.arrayContaining(['home_city', 'label', 'user_id']));
  expect((await application.part('env')).map(({ name }) => name)).toEqual([
    'SHOP_MAX_USERS',
    'MAIL_HOST',
    'SHOP_PORT',
    'API_TOKEN',
  ]);
});

test('GORM maps structs that have no tag, and tells named types from relations', async () => {
  const application = await applicationOf({
    ...MODULE,
    'model/base.go': `package model
import "gorm.io/gorm"
type Base struct{ ID string \`gorm:"primaryKey"\` }
func (b *Base) BeforeCreate(_ *gorm.DB) error { return nil }
`,
    'model/order.go': 'package model\ntype Order struct {\n\tBase\n\tState State\n\tLines Lines\n}\n',
    'model/line.go': 'package model\ntype State string\ntype Lines []*Line\ntype Line struct{ ID uint }\n',
    'config/config.go': 'package config\ntype Config struct{ Port int `env:"SHOP_PORT"` }\n',
    'api/reply.go': 'package api\nimport "example.com/shop/model"\ntype Reply struct{ model.Order }\n',
  });
  expect(await application.models()).toEqual([
    'Line lines ID:uint',
    'Order orders ID:string State:State Lines:Lines>Line[]',
  ]);
  // Tags count though no known package reads them.
  expect(await application.part('env')).toMatchObject([{ name: 'SHOP_PORT' }]);
});
