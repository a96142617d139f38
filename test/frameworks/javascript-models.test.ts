import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

async function columnsOf(application, name) {
  const { fields } = (await application.part('models')).find((model) => model.name === name);
  return fields
    .filter(({ virtual }) => !virtual)
    .map(({ name, column = name, primary }) => (primary ? `${column}*` : column));
}

test('Prisma and Drizzle models have their tables, columns and relations', async () => {
  const application = await applicationOf({
    'prisma/schema.prisma': `enum Role {
  ADMIN
}
model User {
  id    Int    @id // model Hidden {
  roles Role[]
  carts Cart[]
}
model Cart {
  owner   User @relation(fields: [ownerId], references: [id])
  ownerId Int  @map("owner_id")
  day     DateTime
  @@id([ownerId, day])
  @@map("carts")
}
`,
    'drizzle.config.ts':
      "import { defineConfig } from 'drizzle-kit';\nexport default defineConfig({ casing: 'snake_case' });\n",
    'schema.ts': `import { relations } from 'drizzle-orm';
import { pgTable, pgTableCreator, primaryKey, text, timestamp, uuid } from 'drizzle-orm/pg-core';
const createTable = pgTableCreator((name) => \`garden_\${name}\`);
const key = () => uuid().primaryKey();
const times = { createdAt: timestamp() };
export const ponds = pgTable('ponds', { id: key(), tags: text('labels').array(), ...times });
export const fish = createTable('fish', (t) => ({ pondId: t.uuid().references(() => ponds.id), tag: t.text() }), (table) => [
  primaryKey({ columns: [table.pondId, table.tag] }),
]);
export const pondRelations = relations(ponds, ({ many }) => ({ fish: many(fish) }));
`,
  });
  expect(await application.models()).toEqual([
    'Cart carts owner:User>User ownerId:Int>User day:DateTime',
    'User User id:Int roles:Role[] carts:Cart>Cart[]',
    'fish garden_fish pondId:uuid>ponds tag:text',
    'ponds ponds createdAt:timestamp id:uuid tags:text[] fish:fish>fish[]',
  ]);
  expect(await columnsOf(application, 'Cart')).toEqual(['owner_id*', 'day*']);
  expect(await columnsOf(application, 'fish')).toEqual(['pond_id*', 'tag*']);
  expect(await columnsOf(application, 'ponds')).toEqual(['created_at', 'id*', 'labels']);
});

test('TypeORM, Mongoose and Sequelize models have what they inherit and what is added for them', async () => {
  const application = await applicationOf({
    'entities.ts': `import { Column, Entity, JoinTable, ManyToMany, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
class Base { @PrimaryGeneratedColumn() id: number; }
class Size { @Column('int') width: number; }
@Entity()
export class GardenPond extends Base {
  @Column(() => Size) size: Size;
  @ManyToMany(() => Fish) @JoinTable() guests: Fish[];
}
@Entity('fish')
export class Fish extends Base {
  @ManyToOne(() => GardenPond) home: GardenPond;
  @Column({ name: 'nick' }) name: string | null;
  hunger = 0;
}
`,
    'note.js': `const mongoose = require('mongoose');
const schema = new mongoose.Schema({ text: String, readers: [{ type: mongoose.Types.ObjectId, ref: 'Person' }] });
module.exports = mongoose.model('Note', schema);
`,
    'db.js': `const { DataTypes } = require('sequelize');
db.define('LineItem', { unitPrice: { type: DataTypes.DECIMAL(8, 2) } }, { underscored: true, updatedAt: false });
`,
  });
  expect(await application.models()).toEqual([
    'Fish fish id:number home:GardenPond>GardenPond name:string',
    'GardenPond garden_pond id:number size.width:int guests:Fish>Fish[]',
    'LineItem line_items unitPrice:DECIMAL id:INTEGER createdAt:DATE',
    'Note notes text:String readers:ObjectId>Person[] _id:ObjectId',
    'garden_pond_guests_fish garden_pond_guests_fish gardenPondId:GardenPond>GardenPond fishId:Fish>Fish',
  ]);
  expect(await columnsOf(application, 'Fish')).toEqual(['id*', 'homeId', 'nick']);
  expect(await columnsOf(application, 'GardenPond')).toEqual(['id*', 'sizeWidth']);
  expect(await columnsOf(application, 'LineItem')).toEqual(['unit_price', 'id*', 'created_at']);
});

test('declarations that refer to themselves end', async () => {
  const application = await applicationOf({
    'rings.ts': `import { Column, Entity } from 'typeorm';
import { initTRPC } from '@trpc/server';
@Entity()
class Ring { @Column(() => Ring) left: Ring; @Column(() => Ring) right: Ring; }
const all = router({ again: all, ping: procedure.query(ping) });
const key = () => key;
useSWR(key);
`,
  });
  expect((await application.part('models')).map(({ name }) => name)).toEqual(['Ring']);
  expect((await application.routes()).at(-1)).toBe('QUERY ping ping');
  expect(await application.part('requests')).toEqual([]);
});
