import { expect, test } from 'vitest';
import { fromRegex } from '../../src/frameworks/python/django/regexes.js';
import { applicationOf } from './support.js';

const SITE = {
  'manage.py': 'import django\n',
  'site_/__init__.py': '',
  'site_/settings.py': `import environ

env = environ.Env()
DEBUG = env.bool("DEBUG")
DATABASES = {"default": env.db()}
ROOT_URLCONF = "site_.urls"
API_PREFIX = "api/"
MIDDLEWARE = ["shop.middleware.Timing", "django.middleware.common.CommonMiddleware"]
`,
  'site_/urls.py': `from django.conf import settings
from django.contrib import admin
from django.urls import include, path
from shop.api import router

urlpatterns = [path("admin/", admin.site.urls), path("shop/", include("shop.urls"))]
if settings.DEBUG:
    urlpatterns += [path(settings.API_PREFIX, include((router.urls, "api")))]
if settings.MOVED:
    urlpatterns = [path(settings.MOVED, include(urlpatterns))]
`,
  'shop/__init__.py': '',
  'shop/apps.py': 'from django.apps import AppConfig\n\nclass Shop(AppConfig):\n    label = "store"\n',
  'shop/middleware.py': 'class Timing: pass\n',
  'shop/management/commands/restock.py': 'class Command:\n    def handle(self): pass\n',
  'shop/urls.py': `from django.urls import include, path, re_path
from . import views

app_name = "shop"

def listing(name, view):
    return [path(f"{name}/", view.as_view())]

urlpatterns = [
    path("carts/<int:pk>/", views.cart, name="cart"),
    path("a/", include(listing("items", views.Items))),
    *listing("forms", views.Checkout),
]
urlpatterns.append(re_path(r"^pay/(?P<code>[0-9]{4})\\.json$", views.pay))
`,
  'shop/views.py': `from django.views import View, generic
from django.views.decorators.http import require_POST

def cart(request, pk): pass

@require_POST
def pay(request, code): pass

class Items(generic.ListView): pass

class Checkout(View):
    def post(self, request): pass
`,
  'shop/api.py': `from rest_framework import mixins, viewsets
from rest_framework.routers import DefaultRouter as BaseRouter
from rest_framework.decorators import action
from .models import Cart

class Carts(mixins.ListModelMixin, viewsets.GenericViewSet):
    queryset = Cart.objects.all()
    lookup_field = "code"

    def destroy(self, request, code): pass

    @action(detail=True, methods=["post"], url_path="check-out")
    def place(self, request, code): pass

class Router(BaseRouter):
    @property
    def urls(self):
        return super().urls

router = Router()
router.register("carts", Carts)
`,
  'shop/models.py': `from django.db import models

class Stamped(models.Model):
    created = models.DateTimeField()
    class Meta:
        abstract = True

class Cart(Stamped):
    tags = models.ManyToManyField("Tag")
    parent = models.ForeignKey("self", null=True)

class Tag(models.Model):
    name = models.CharField(primary_key=True)
    class Meta:
        db_table = "tags"

class GiftCart(Cart):
    note = models.TextField()

class OpenCart(Cart):
    class Meta:
        proxy = True
`,
};

test('a Django site is known by its URL patterns, models, settings and commands', async () => {
  const application = await applicationOf(SITE);
  expect(await application.routes()).toEqual([
    'ANY /admin/{*rest} admin.site.urls',
    'GET /api/carts/ Carts',
    'DELETE /api/carts/{code}/ Carts.destroy',
    'POST /api/carts/{code}/check-out/ Carts.place',
    'GET /shop/a/items/ Items',
    'ANY /shop/carts/{pk}/ cart',
    'POST /shop/forms/ Checkout.post',
    'POST /shop/pay/{code}.json pay',
  ]);
  const valuesOf = async (part, key) => (await application.part(part)).map(key);
  expect(await valuesOf('routes', ({ name }) => name)).toEqual(expect.arrayContaining(['shop:cart', 'api:cart-place']));
  expect(await application.models()).toEqual([
    'Cart store_cart id:AutoField created:DateTimeField tags:ManyToManyField>Tag[] parent:ForeignKey>Cart',
    'GiftCart store_giftcart cart_ptr:OneToOneField>Cart note:TextField',
    'Tag tags name:CharField',
  ]);
  expect(await valuesOf('uses', ({ target }) => target.qualifiedName ?? target.path)).toEqual([
    'site_/urls.py',
    'Timing',
    'Tag',
    'shop/urls.py',
  ]);
  expect(new Set(await valuesOf('env', ({ name }) => name))).toEqual(new Set(['DEBUG', 'DATABASE_URL']));
  expect(await valuesOf('commands', ({ run }) => run)).toEqual(
    expect.arrayContaining(['python manage.py migrate', 'python manage.py restock']),
  );
  expect(await application.part('started')).toContainEqual(expect.objectContaining({ qualifiedName: 'Command' }));
});

test.each([
  ['^carts/(?P<id>\\d+)/?$', 'carts/{id}/'],
  ['^files/(?P<name>.*)$', 'files/{*name}'],
  ['^page(?:/(?P<number>(\\d|x)+))?$', 'page/{number?}'],
  ['^(new|old)/[a-z]+/{?}', '{}/{}/{?}'],
])('the pattern %s is the path %s', (regex, path) => expect(fromRegex(regex)).toBe(path));
