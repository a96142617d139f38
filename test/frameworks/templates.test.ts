import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';
import { edgesOf } from '../support/index.js';

/** `places` gives each reference as `path:line`, with `?` after a guess. */
async function graphOf(files) {
  const graph = await callGraphOf(files);
  const places = async (id, kind = 'references') =>
    (await graph.answer(kind, id)).results
      .filter((found) => found.kind !== 'import')
      .map(({ path, line, guess }) => `${path}:${line}${guess ? '?' : ''}`)
      .sort();
  return { ...graph, places, edges: edgesOf(graph.context.index) };
}

const CART = `export class Cart { total() {} clear() {} }
export function price() {}
export function Badge() {}
export function focus() {}
`;

test('the markup of Vue, Svelte, Astro and MDX is code', async () => {
  const { places, edges, answer } = await graphOf({
    'cart.ts': CART,
    'Setup.vue': `<template>
  <li v-for="(cart, at) in carts" :key="at">
    {{ cart.total() }} <Badge @click="current.clear" />
  </li>
  <Row #default="{ price }">{{ price() }}</Row> {{ price(1 < 2) }}
  <p title="price">{{ own.total() }} {{ lost.clear() }}</p><!-- {{ price() }} -->
</template>
<script setup lang="ts">
import { ref } from 'vue'
import { Badge, type Cart, price } from './cart'
defineProps<{ own: Cart }>()
const carts: Cart[] = []
const current = ref<Cart>()
</script>`,
    'Options.vue': `<script>export default { methods: { save() {} } }</script>
<template><a @click="save">x</a></template>`,
    'List.svelte': `<script lang="ts">
import { Badge, Cart, focus, price } from './cart'
let carts: Cart[] = []
</script>
{#each carts as cart, at (at)}
  <a class="a {cart.total() > 1 ? "b" : 'c'}" use:focus>don't</a>
{:else}<Badge {price} />{/each}
<style>a { price: 1 }</style>`,
    'Page.astro': `---
import { Badge, price } from './cart'
---
<meta name="a">{[1].map(() => <p>don't <Badge /></p>)}
<b>{price()}</b>`,
    'guide.mdx': "import { Badge } from './cart'\n\n```js\nimport a from './other'\n```\n\n<Badge /> `<Badge />`\n",
    'other.ts': '',
  });
  expect(await places('Cart.total')).toEqual(['List.svelte:6', 'Setup.vue:3', 'Setup.vue:6']);
  expect(await places('Cart.clear', 'callers')).toEqual(['Setup.vue:3', 'Setup.vue:6?']);
  expect(await places('price')).toEqual(['List.svelte:7', 'Page.astro:5', 'Setup.vue:5', 'Setup.vue:5?']);
  expect(await places('Badge')).toEqual(['List.svelte:7', 'Page.astro:4', 'Setup.vue:3', 'guide.mdx:7']);
  expect(await places('focus', 'callers')).toEqual(['List.svelte:6']);
  expect(await places('save', 'callers')).toEqual(['Options.vue:2']);
  expect(edges['guide.mdx']).toEqual(['cart.ts']);
  expect((await answer('references', 'price')).note).toContain('Setup.vue:6');
});

test('an Angular template sees its component, and uses others by their selectors', async () => {
  const { places, edges } = await graphOf({
    'cart.ts': CART,
    'list.ts': `import { Component } from '@angular/core';
import { Cart } from './cart';
@Component({ selector: 'shop-list', templateUrl: './list.html' })
export class List { protected carts: Cart[]; save() {} }`,
    'list.html': `<p *ngFor="let cart of carts; trackBy: idOf">{{ cart.total() | money: 'EUR' : 2 }}</p>
@for (each of carts; track each.id) {
  <shop-row (done)="each.clear(); save()" />
} @empty { <b title="{{ save() }}"></b> }`,
    'row.ts': `import { Component, Pipe } from '@angular/core';
@Component({
  selector: 'shop-row',
  template: \`
    <a (click)="pick()">x</a>
  \`,
})
export class Row { pick() {} }
export class Other { save() {} pick() {} }`,
    'money.ts': "import { Pipe } from '@angular/core';\n@Pipe({ name: 'money' })\nexport class Money {}",
  });
  expect(edges['list.html']).toEqual(['list.ts', 'money.ts', 'row.ts']);
  expect(await places('List.save')).toEqual(['list.html:3', 'list.html:4']);
  expect(await places('Other.save')).toEqual([]);
  expect(await places('Cart.total')).toEqual(['list.html:1']);
  expect(await places('Cart.clear')).toEqual(['list.html:3']);
  expect(await places('Row.pick')).toEqual(['row.ts:5']);
  expect(await places('Money')).toEqual(['list.html:1']);
});

test('the templates of Django lead to one another, to tags and to scripts, and code renders them', async () => {
  const { places, edges, impact } = await graphOf({
    'shop/models.py': 'class Cart:\n    def total(self): pass\n',
    'shop/templatetags/prices.py': 'def money(value): pass\ndef banner(): pass\n',
    'shop/views.py': 'def show(request):\n    return render(request, "shop/cart.html")\n',
    'shop/static/js/cart.js': '',
    'templates/base.html': `<script src="{% static 'js/cart.js' %}"></script>`,
    'shop/templates/shop/cart.html': `{% extends "base.html" %}{% load i18n prices %}
{# {{ cart.total }} #}
{{ cart.total|money }}
{% banner %} {% include "missing.html" %}`,
  });
  expect(edges).toEqual({
    'shop/templates/shop/cart.html': ['shop/templatetags/prices.py', 'templates/base.html'],
    'templates/base.html': ['shop/static/js/cart.js'],
  });
  expect(await places('Cart.total', 'callers')).toEqual(['shop/templates/shop/cart.html:3?']);
  expect(await places('money')).toEqual(['shop/templates/shop/cart.html:3']);
  expect(await impact('banner')).toEqual(['shop/templates/shop/cart.html', 'show']);
});

test('ERB uses helpers, constants and partials', async () => {
  const { places, edges } = await graphOf({
    'app/helpers/posts_helper.rb': 'module PostsHelper\n  def byline(post); end\nend\n',
    'app/models/post.rb': 'class Post\n  def self.recent; end\n  def headline; end\nend\n',
    'app/views/posts/_post.html.erb': '<%= post.headline %><%# byline %>',
    'app/views/shared/_menu.html.erb': '',
    'app/views/posts/show.html.erb': `<% Post.recent.each do |post| # all of them %><%= byline(post) -%>
<%= render post %> <%= render partial: "shared/menu" %>
<% end %>`,
  });
  expect(edges['app/views/posts/show.html.erb']).toEqual([
    'app/helpers/posts_helper.rb',
    'app/models/post.rb',
    'app/views/posts/_post.html.erb',
    'app/views/shared/_menu.html.erb',
  ]);
  expect(await places('byline', 'callers')).toEqual(['app/views/posts/show.html.erb:1']);
  expect(await places('recent')).toEqual(['app/views/posts/show.html.erb:1']);
  expect(await places('headline')).toEqual(['app/views/posts/_post.html.erb:1?']);
});

test('Blade and Twig use classes, components and layouts', async () => {
  const { places, edges } = await graphOf({
    'app/Cart.php': '<?php namespace App; class Cart { static function all() {} function getTotal() {} }',
    'app/View/Components/PriceTag.php': '<?php class PriceTag {}',
    'resources/views/layouts/app.blade.php': '',
    'resources/views/components/forms/input.blade.php': '',
    'resources/views/cart.blade.php': `@extends('layouts.app') a@b.c {{-- {{ App\\Cart::all() }} --}}
@foreach (\\App\\Cart::all() as $cart)
  <x-price-tag :amount="$cart->getTotal()" /> <x-forms.input />
@endforeach`,
    'templates/base.html.twig': '',
    'templates/cart/show.html.twig': "{% extends 'base.html.twig' %}\n{{ cart.total }}",
  });
  expect(edges).toEqual({
    'resources/views/cart.blade.php': [
      'app/Cart.php',
      'app/View/Components/PriceTag.php',
      'resources/views/components/forms/input.blade.php',
      'resources/views/layouts/app.blade.php',
    ],
    'templates/cart/show.html.twig': ['templates/base.html.twig'],
  });
  expect(await places('Cart.all')).toEqual(['resources/views/cart.blade.php:2']);
  expect(await places('getTotal')).toEqual(['resources/views/cart.blade.php:3?', 'templates/cart/show.html.twig:2?']);
});

test('Razor is C#, and a component is a class', async () => {
  const { places, edges, context } = await graphOf({
    'Shop.csproj': '<Project />',
    'Cart.cs':
      'namespace Shop; public class Cart { public Cart[] Parts; public int Total() => 1; public void Clear() {} }',
    '_Imports.razor': '@using Shop',
    'Row.razor': '<p>me@example.com</p>',
    'Page.razor': `@page "/"
@inject Cart Current
@foreach (var part in Current.Parts)
{
    <p title="@part.Total()">don't <br> <Row /></p>
    part.Clear();
    <input @onclick="Save">
}
@code {
    private void Save() => Current.Clear();
}`,
    'Views/Shared/_Menu.cshtml': '',
    'Views/Cart/Show.cshtml':
      '@model Cart\n@{ var cart = Model; }\n@* @cart.Total() *@<partial name="_Menu" />\n@(cart.Total() + 1)',
  });
  expect(edges['Page.razor']).toEqual(['Cart.cs', 'Row.razor']);
  expect(edges['Views/Cart/Show.cshtml']).toEqual(['Cart.cs', 'Views/Shared/_Menu.cshtml']);
  expect(context.index.entryPoints).toEqual([]);
  expect(await places('Total')).toEqual(['Page.razor:5', 'Views/Cart/Show.cshtml:4']);
  expect(await places('Clear')).toEqual(['Page.razor:10', 'Page.razor:6']);
  expect(await places('Save')).toEqual(['Page.razor:7']);
});

test('HEEx calls functions, and other engines include templates', async () => {
  const { places, edges } = await graphOf({
    'lib/parts.ex': 'defmodule Shop.Parts do\n  def button(assigns), do: 1\n  def price(cart), do: 1\nend\n',
    'lib/cart.html.heex': '<%= if @cart do %>\n<.button label={price(@cart)} />\n<% end %>',
    'views/layout.pug': 'include partials/menu',
    'views/partials/menu.pug': '',
    'views/account/login.pug': 'extends ../layout',
  });
  expect(await places('button')).toEqual(['lib/cart.html.heex:2?']);
  expect(await places('price')).toEqual(['lib/cart.html.heex:2?']);
  expect(edges).toEqual({
    'views/account/login.pug': ['views/layout.pug'],
    'views/layout.pug': ['views/partials/menu.pug'],
  });
});
