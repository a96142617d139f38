import { expect, test } from 'vitest';
import { mergeModels } from '../../src/frameworks/schemas/merge.js';
import { applicationOf } from './support.js';

test('migrations are applied upwards in the order of their versions, in one dialect', async () => {
  const application = await applicationOf({
    'db/postgres/V1__start.sql': `-- CREATE TABLE commented (id int);
CREATE TABLE public."user" (id serial PRIMARY KEY, name text DEFAULT 'a;b), c', key varchar(9), old int);
CREATE TABLE cart (PRIMARY KEY (id), id bigint, user_id int, total numeric(10, 2) NOT NULL);
CREATE TABLE scrap (id int);
CREATE FUNCTION f() RETURNS void AS $$ BEGIN DROP TABLE cart; END $$ LANGUAGE plpgsql;
`,
    'db/postgres/V2__link.sql': `DO $$ BEGIN
  ALTER TABLE ONLY cart ADD CONSTRAINT owner FOREIGN KEY (user_id) REFERENCES "public"."user" (id);
END $$;
ALTER TABLE "user" DROP COLUMN IF EXISTS old, ADD tags text[], RENAME name TO nick;
`,
    'db/postgres/V10__rename.sql': `ALTER TABLE "user" RENAME TO account;
ALTER TABLE account ALTER COLUMN nick TYPE varchar(20) USING nick::text;
DROP TABLE IF EXISTS scrap CASCADE;
-- +goose Down
DROP TABLE account;
`,
    'db/postgres/V11__more.down.sql': 'DROP TABLE cart;\n',
    'db/sqlite/V1__start.sql': 'CREATE TABLE cart (id integer);\n',
    'blog/migrations/1_posts/up.sql':
      "CREATE TABLE `posts` (`id` int, `body` text COMMENT 'it\\'s', KEY by_id (`id`)) ENGINE=InnoDB;\nALTER TABLE posts CHANGE body content longtext, DROP KEY by_id;\n",
    'blog/migrations/1_posts/down.sql': 'DROP TABLE posts;\n',
    'log/changelog/master.xml':
      '<databaseChangeLog><include file="changelog/z.xml"/><include file="a.yaml" relativeToChangelogFile="true"/></databaseChangeLog>',
    'log/changelog/z.xml': `<databaseChangeLog><changeSet>
<createTable tableName="events"><column name="id" type="INT"/><column name="kind" type="TEXT"/></createTable>
<rollback><dropTable tableName="events"/></rollback></changeSet></databaseChangeLog>`,
    'log/changelog/a.yaml': `databaseChangeLog:
  - changeSet:
      changes:
        - dropColumn: { tableName: events, columnName: kind }
        - addColumn:
            tableName: events
            columns:
              - column: { name: cart_id, type: INT, constraints: { references: cart(id) } }
`,
    'store.py':
      'def load(db):\n    return db.run("SELECT * FROM cart")\ndef save(db):\n    db.run("UPDATE cart SET total = 1")\ndef fail():\n    return "cannot update cart"\n',
  });
  expect(await application.models()).toEqual([
    'account account id:serial nick:varchar(20) key:varchar(9) tags:text[]',
    'cart cart id:bigint user_id:int>account total:numeric(10,2)',
    'events events id:int cart_id:int>cart',
    'posts posts id:int content:longtext',
  ]);
  const reply = await application.answer('models', 'CART');
  expect(reply.results.flatMap(reply.query.rows)).toMatchObject([
    { path: 'db/postgres/V1__start.sql', line: 3, fields: 'id bigint pk; user_id int>account?; total numeric(10,2)' },
  ]);
  expect((await application.answer('models', 'acount')).note).toContain('Did you mean account?');
  expect(await application.references('cart')).toEqual(
    expect.arrayContaining(['load read', 'save write', 'fail write?']),
  );
});

test('an ORM and the SQL give one model of a table', () => {
  const model = (framework, name, table, fields) => ({ framework, name, table, fields, path: framework, line: 1 });
  const merged = mergeModels([
    model('SQL', 'users', 'users', [
      { name: 'first_name', type: 'text', nullable: true },
      { name: 'age', type: 'int' },
    ]),
    model('SQL', 'visits', 'visits', [{ name: 'user_id', type: 'int', references: 'users' }]),
    model('JPA', 'User', 'users', [{ name: 'firstName', type: 'String' }]),
  ]);
  expect(merged).toMatchObject([
    { name: 'User', fields: [{ type: 'String', column: 'first_name', nullable: true }, { name: 'age' }] },
    { name: 'visits', fields: [{ references: 'User' }] },
  ]);
});
