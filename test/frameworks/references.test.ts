import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

test('a request leads from a handler to the code that asks for its URL', async () => {
  const graph = await callGraphOf({
    'shop/main.py': `from fastapi import FastAPI
from shop.stock import count
app = FastAPI()

@app.get("/items/{id}")
def read_item(id):
    return count(id)

def health(): pass
app.add_api_route("/health", health)

@app.post("/carts/{id}")
def save_cart(id): pass
`,
    'templates/cart.html': '<form method="post" action="/carts/{{ cart.id }}">\n<a href="/health">{% block a %}',
    'shop/stock.py': 'def count(id): pass\n',
    'web/items.ts': 'export function loadItem(id) {\n  return fetch("/items/" + id);\n}\n',
    'web/page.ts': "import { loadItem } from './items';\nexport function show() { loadItem(1); }\n",
  });
  expect(await graph.references('read_item')).toEqual(['loadItem call']);
  expect(await graph.references('health')).toEqual(['shop/main.py value']);
  expect(await graph.callers('save_cart')).toEqual(['templates/cart.html']);
  expect(await graph.impact('count')).toEqual(['read_item', 'loadItem', 'show']);
  expect(await graph.impact('shop/stock.py')).toEqual([
    'shop/main.py',
    'web/items.ts',
    'templates/cart.html',
    'web/page.ts',
  ]);
});

test('associations, callbacks and views of Rails refer to what they name', async () => {
  const graph = await callGraphOf({
    'config.ru': 'run Rails.application',
    'app/controllers/boats_controller.rb':
      'class BoatsController < ApplicationController\n  before_action :load_boat\n  def load_boat; end\n  def index; end\n  def new; end\nend\n',
    'config/routes.rb': 'Rails.application.routes.draw do\n  resources :boats\nend\n',
    'app/views/boats/new.html.erb': '<%= link_to "All", boats_path %>',
    'app/models/sail.rb': 'class Sail < ApplicationRecord\nend\n',
    'app/models/boat.rb': 'class Boat < ApplicationRecord\n  has_many :sails\nend\n',
    'app/helpers/posts_helper.rb': 'module PostsHelper\n  def byline(post); end\nend\n',
    'app/views/posts/show.html.erb': '<%= byline(@post) %>',
    'db/schema.rb': `# This file is auto-generated from the current state of the database.
ActiveRecord::Schema[8.0].define(version: 1) do
  create_table "posts" do |t|
    t.string "headline"
  end
end`,
  });
  expect(await graph.impact('app/models/sail.rb')).toEqual(['app/models/boat.rb']);
  expect(await graph.callers('load_boat')).toEqual(['BoatsController']);
  // The page has a link to it. The action that renders that page is none the worse for a change.
  expect(await graph.impact('index')).toEqual([
    'config/routes.rb',
    'BoatsController?',
    'app/views/boats/new.html.erb?',
  ]);
  expect(await graph.callers('byline')).toEqual(['app/views/posts/show.html.erb']);
  expect((await graph.answer('models', 'posts')).results).toMatchObject([{ table: 'posts', path: 'db/schema.rb' }]);
});
