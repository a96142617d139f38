import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('FastAPI routes get the prefixes of all the routers above them', async () => {
  const application = await applicationOf({
    'shop/__init__.py': '',
    'shop/config.py': 'class Settings:\n    API: str = "/api"\n\nsettings = Settings()\nVERSION = "v1"\n',
    'shop/main.py': `import os
from fastapi import FastAPI
from shop import carts
from shop.config import VERSION, settings

app = FastAPI()
app.include_router(carts.router, prefix=f"{settings.API}/" + VERSION)

@app.get(os.environ["PROBE"] + "/live")
def live(): pass

def ready(): pass
app.add_api_route("/ready", ready, methods=["GET", "HEAD"])
`,
    'shop/carts.py': `from fastapi import APIRouter

router = APIRouter(prefix="/carts")
cache = {}

@router.get("/")
def list_carts():
    return cache.get("/all", list_carts)

@router.put("/{id}/files/{name:path}")
def store(id, name): pass
`,
    'tests/test_app.py': 'from shop.main import app\n\n@app.get("/fake")\ndef fake(): pass\n',
  });
  expect(await application.routes()).toEqual([
    'GET /api/v1/carts/ list_carts',
    'PUT /api/v1/carts/{id}/files/{*name} store',
    'GET /ready ready',
    'HEAD /ready ready',
    'GET /{?}/live live',
  ]);
  expect(await application.routes({ all: true })).toContain('GET /fake fake');
});

test('FastAPI routers come from subclasses, factories, controllers and lists, and Starlette routes from objects', async () => {
  const application = await applicationOf({
    'parts.py': `from fastapi import APIRouter, Depends

class ShopRouter(APIRouter): pass

class Health(APIRouter):
    def __init__(self):
        super().__init__(prefix="/health")
        self.add_api_route("/live", self.live)
    def live(self): pass

class Orders:
    def __init__(self):
        self.router = APIRouter(prefix="/orders")
        self.router.post("")(self.create)
    def create(self): pass

def session(): pass

carts = ShopRouter(prefix="/carts")

@carts.websocket("/feed")
def feed(db=Depends(session)): pass

def crud(name):
    router = APIRouter(prefix="/{}".format(name))
    @router.delete("/{id}")
    def remove(id): pass
    return router
`,
    'main.py': `import os
from fastapi import FastAPI
from starlette.applications import Starlette
from starlette.routing import Mount, Route
from parts import Health, Orders, carts, crud

PREFIX = os.getenv("PREFIX", "/api").rstrip("/")
ROUTERS = [carts, Health()]
ROUTERS.append(Orders().router)

def create_app():
    app = FastAPI()
    for router in ROUTERS:
        app.include_router(router, prefix=PREFIX)
    app.include_router(crud("tags"), prefix="%s/v2" % PREFIX)
    app.mount("/old", Starlette(routes=[Mount("/shop", routes=[Route("/page", Page)])]))
    return app

class Page:
    def get(self, request): pass
    def post(self, request): pass
`,
  });
  expect(await application.routes()).toEqual([
    'WS /api/carts/feed feed',
    'GET /api/health/live Health.live',
    'POST /api/orders Orders.create',
    'DELETE /api/v2/tags/{id} crud',
    'GET /old/shop/page Page.get',
    'POST /old/shop/page Page.post',
  ]);
  expect(await application.part('uses')).toMatchObject([{ target: { qualifiedName: 'session' }, runs: true }]);
});

test('controllers that are classes have routes', async () => {
  const application = await applicationOf({
    'controllers.py': `from fastapi import APIRouter
from fastapi_utils.cbv import cbv
views = APIRouter(prefix="/views")

@cbv(views)
class Views:
    @views.get("/{id}")
    def show(self, id): pass

class Holder:
    def __init__(self):
        self.router = APIRouter(prefix="/held")
        self.router.add_api_route("/all", self.index, methods=["POST"])
    def index(self): pass

class Heir(APIRouter):
    def __init__(self):
        super().__init__(prefix="/heir")
        self.add_api_route("/all", self.index)
        self.delete("/{id}")(self.remove)
    def index(self): pass
    def remove(self, id): pass
`,
    'main.py': `from fastapi import FastAPI
from controllers import Heir, Holder, views
app = FastAPI()
app.include_router(views, prefix="/a")
app.include_router(Holder().router, prefix="/b")
app.include_router(Heir(), prefix="/c")
`,
  });
  expect(await application.routes()).toEqual([
    'GET /a/views/{id} Views.show',
    'POST /b/held/all Holder.index',
    'GET /c/heir/all Heir.index',
    'DELETE /c/heir/{id} Heir.remove',
  ]);
});
