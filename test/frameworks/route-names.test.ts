import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

const routesFound = async (application, text) =>
  (await application.answer('routes', text)).results.map(({ method, route }) => `${method} ${route}`);

test('the name of a Django route, with its namespace, finds it and refers to its view', async () => {
  const application = await applicationOf({
    'shop/settings.py': 'ROOT_URLCONF = "shop.urls"\n',
    'shop/urls.py': 'from django.urls import include, path\nurlpatterns = [path("carts/", include("carts.urls"))]\n',
    'carts/urls.py': `from django.urls import path
from carts import views
app_name = "basket"
urlpatterns = [path("<int:id>/", views.show, name="detail"), path("", views.index, name="overview")]
`,
    'carts/views.py': `from django.shortcuts import redirect
def show(request, id): pass
def index(request): pass
def pay(request):
    return redirect("basket:detail", 1)
`,
    'carts/templates/menu.html': `<a href="{% url 'basket:overview' %}">{% url 'overview' %}</a>`,
  });
  expect(await routesFound(application, 'basket:detail')).toEqual(['ANY /carts/{id}/']);
  expect(await application.callers('show')).toEqual(['pay']);
  expect(await application.callers('index')).toEqual(['carts/templates/menu.html']);
});

test('so does the endpoint of a Flask route, also within its own blueprint', async () => {
  const application = await applicationOf({
    'app.py': `from flask import Flask
from carts import carts
Flask(__name__).register_blueprint(carts, url_prefix="/carts")
`,
    'carts.py': `from flask import Blueprint, url_for
carts = Blueprint("basket", __name__)
@carts.get("/<id>", endpoint="detail")
def show(id): pass
@carts.get("/")
def index(): pass
def back():
    return url_for(".index")
`,
    'templates/menu.html': `{% block menu %}<a href="{{ url_for('basket.detail', id=1) }}">{% endblock %}`,
  });
  expect(await routesFound(application, 'basket.detail')).toEqual(['GET /carts/{id}']);
  expect(await application.callers('show')).toEqual(['templates/menu.html']);
  expect(await application.callers('index')).toEqual(['back']);
});
