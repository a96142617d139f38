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
