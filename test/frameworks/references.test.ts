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
`,
    'shop/stock.py': 'def count(id): pass\n',
    'web/items.ts': 'export function loadItem(id) {\n  return fetch("/items/" + id);\n}\n',
    'web/page.ts': "import { loadItem } from './items';\nexport function show() { loadItem(1); }\n",
  });
  expect(await graph.references('read_item')).toEqual(['loadItem call']);
  expect(await graph.references('health')).toEqual(['shop/main.py value']);
  expect(await graph.impact('count')).toEqual(['read_item', 'loadItem', 'show']);
  expect(await graph.impact('shop/stock.py')).toEqual(['shop/main.py', 'web/items.ts', 'web/page.ts']);
});

test('associations, callbacks and views of Rails refer to what they name', async () => {
  const graph = await callGraphOf({
    'config.ru': 'run Rails.application',
    'app/controllers/boats_controller.rb':
      'class BoatsController < ApplicationController\n  before_action :load_boat\n  def load_boat; end\nend\n',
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
  expect(await graph.callers('byline')).toEqual(['app/views/posts/show.html.erb']);
  expect((await graph.answer('models', 'posts')).results).toMatchObject([{ table: 'posts', path: 'db/schema.rb' }]);
});
