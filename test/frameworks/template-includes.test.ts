import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';
import { edgesOf } from '../support/index.js';

test('a template of each engine that has no host leads to the one that it includes', async () => {
  const pages = [
    ['site/cart.liquid', "{% render 'price' %}", 'site/snippets/price.liquid'],
    ['site/index.html', '{% include footer.html %}', 'site/_includes/footer.html'],
    ['views/cart.njk', '{% extends "base.njk" %}', 'views/base.njk'],
    ['res/templates/cart.html', '<div th:replace="~{parts/menu :: menu}">', 'res/templates/parts/menu.html'],
    ['app/views/carts/show.html.haml', "= render 'line'", 'app/views/carts/_line.html.haml'],
    ['app/views/boats/show.html.slim', "== render partial: 'shared/menu'", 'app/views/shared/_menu.html.slim'],
    ['views/cart.ejs', "<%- include('parts/head') %>", 'views/parts/head.ejs'],
    ['views/cart.hbs', '{{> total}}', 'views/partials/total.hbs'],
  ];
  const files = pages.flatMap(([page, text, included]) => [
    [page, text],
    [included, '<p>'],
  ]);
  const { context } = await callGraphOf(Object.fromEntries(files));
  expect(edgesOf(context.index)).toEqual(Object.fromEntries(pages.map(([page, , included]) => [page, [included]])));
});
