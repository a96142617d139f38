import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('Flask routes come from blueprints, views, helpers and resources', async () => {
  const application = await applicationOf({
    'shop/__init__.py': `from flask import Flask
from shop.api import api, blueprint
from shop.pages import pages

def create_app():
    app = Flask(__name__)
    app.register_blueprint(pages, url_prefix="/shop")
    app.register_blueprint(blueprint)
    api.init_app(blueprint)
    return app
`,
    'shop/pages.py': `from flask import Blueprint
from flask.views import MethodView

pages = Blueprint("pages", __name__, url_prefix="/replaced")
admin = Blueprint("admin", __name__, url_prefix="/admin")
pages.register_blueprint(admin)

@pages.route("/carts/<int:id>", methods=["GET", "POST"])
def cart(id): pass

@admin.get("/files/<path:name>")
def file(name): pass

@pages.app_errorhandler(404)
def missing(error): pass

class Login(MethodView):
    def get(self): pass
    def post(self): pass

class Logout(MethodView):
    def post(self): pass

def register(routes, view):
    for route in routes:
        pages.add_url_rule(route, view_func=view)

register(["/login"], Login.as_view("login"))
register(["/logout", "/bye"], Logout.as_view("logout"))
`,
    'shop/api.py': `from flask import Blueprint
from flask_restx import Api, Namespace, Resource

blueprint = Blueprint("api", __name__, url_prefix="/api")
api = Api(prefix="/v1")
tags = Namespace("tags")
api.add_namespace(tags)

@tags.route("/<id>")
class Tag(Resource):
    def delete(self, id): pass

class Ping(Resource):
    def get(self): pass

api.add_resource(Ping, "/ping", "/status")
`,
  });
  expect(await application.routes()).toEqual([
    'GET /api/v1/ping Ping.get',
    'GET /api/v1/status Ping.get',
    'DELETE /api/v1/tags/{id} Tag.delete',
    'GET /shop/admin/files/{*name} file',
    'POST /shop/bye Logout.post',
    'GET /shop/carts/{id} cart',
    'POST /shop/carts/{id} cart',
    'GET /shop/login Login.get',
    'POST /shop/login Login.post',
    'POST /shop/logout Logout.post',
  ]);
  expect((await application.part('routes')).map(({ name }) => name)).toEqual(
    expect.arrayContaining(['pages.cart', 'pages.login']),
  );
  expect(await application.part('started')).toMatchObject([{ qualifiedName: 'missing' }]);
});
