import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

test('a change to a bean reaches those who inject its interface, and their tests', async () => {
  const java = (text) => `package shop;\nimport org.springframework.stereotype.Service;\n${text}`;
  const graph = await callGraphOf({
    'shop/Mailer.java': java('public interface Mailer { void send(); }'),
    'shop/SmtpMailer.java': java('@Service class SmtpMailer implements Mailer { public void send() {} }'),
    'shop/Store.java': java('public interface Store {}'),
    'shop/Disk.java': java('@Service class Disk implements Store {}'),
    'shop/Cloud.java': java('@Service class Cloud implements Store {}'),
    'shop/Orders.java': java(`@Service class Orders {
  private final Mailer mailer;
  private final Store store;
  void place() { mailer.send(); }
}`),
    'shop/OrdersTest.java': java('class OrdersTest {\n  Orders orders;\n  @Test void places() { orders.place(); }\n}'),
  });
  expect(await graph.callers('SmtpMailer.send')).toEqual(['Orders.place?']);
  expect(await graph.impact('SmtpMailer')).toContain('Orders.place');
  expect(await graph.impact('shop/SmtpMailer.java')).toContain('shop/Orders.java');
  expect(await graph.tests('shop/SmtpMailer.java')).toEqual(['shop/OrdersTest.java']);
  expect(await graph.impact('shop/Disk.java')).toEqual(['shop/Orders.java?', 'shop/OrdersTest.java?']);
});

test('so does one to a service of ASP.NET or a provider of Nest', async () => {
  const graph = await callGraphOf({
    'Shop.csproj': '<Project Sdk="Microsoft.NET.Sdk.Web"></Project>',
    'Program.cs': 'using Shop;\nbuilder.Services.AddScoped<IMailer, SmtpMailer>();',
    'IMailer.cs': 'namespace Shop;\npublic interface IMailer { void Send(); }',
    'SmtpMailer.cs': 'namespace Shop;\npublic class SmtpMailer : IMailer { public void Send() {} }',
    'Orders.cs': 'namespace Shop;\npublic class Orders(IMailer mailer) {\n  public void Place() { mailer.Send(); }\n}',
    'store.ts': 'export abstract class Store { abstract save(): void }',
    'disk.ts': "import { Store } from './store';\nexport class Disk implements Store { save() {} }",
    'carts.ts': `import { Injectable } from '@nestjs/common';
import { Store } from './store';
@Injectable()
export class Carts {
  constructor(private readonly store: Store) {}
  keep() { this.store.save(); }
}`,
  });
  expect(await graph.callers('SmtpMailer.Send')).toEqual(['Orders.Place?']);
  expect(await graph.impact('SmtpMailer.cs')).toEqual(['Program.cs', 'Orders.cs']);
  expect(await graph.callers('Disk.save')).toEqual(['Carts.keep?']);
  expect(await graph.impact('disk.ts')).toEqual(['carts.ts']);
});
