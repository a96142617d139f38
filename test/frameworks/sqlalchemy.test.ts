import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('SQLAlchemy and SQLModel tables have their inherited columns, and settings classes their variables', async () => {
  const application = await applicationOf({
    'mapped.py': `from sqlalchemy import Column, ForeignKey, Integer, String, Table
from sqlalchemy.orm import DeclarativeBase, Mapped, declared_attr, mapped_column, relationship

class Base(DeclarativeBase):
    @declared_attr.directive
    def __tablename__(cls):
        return cls.__name__.lower() + "s"

class Keyed:
    id: Mapped[int] = mapped_column(primary_key=True)

class Cart(Keyed, Base):
    note: Mapped[str | None]
    items: Mapped[list["Item"]] = relationship()

class Item(Keyed, Base):
    __tablename__ = "line_items"
    cart_id = Column("cart", Integer, ForeignKey("carts.id"))
    cart = relationship("Cart")

links = Table("cart_links", Base.metadata, Column("cart_id", ForeignKey("carts.id")))
`,
    'classic.py': `from flask_sqlalchemy import SQLAlchemy

db = SQLAlchemy()

class ShopUser(db.Model):
    id = db.Column(db.Integer, primary_key=True)

class Admin(ShopUser):
    level = db.Column(db.String(8))
`,
    'typed.py': `from sqlmodel import Field, Relationship, SQLModel

class HeroBase(SQLModel):
    name: str

class Hero(HeroBase, table=True):
    id: int | None = Field(primary_key=True)
    rival_id: int = Field(foreign_key="hero.id")
    rivals: list["Hero"] = Relationship()
`,
    'config.py': `from pydantic import BaseModel, Field
from pydantic_settings import BaseSettings, SettingsConfigDict

class Mail(BaseModel):
    host: str

class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="shop_", env_nested_delimiter="__")
    port: int = 80
    url: str = Field(alias="DATABASE_URL")
    mail: Mail
`,
    'db/alembic.ini': '[alembic]\n',
  });
  expect(await application.models()).toEqual([
    'Admin shop_user level:String',
    'Cart carts id:int note:str items:relationship>Item[]',
    'Hero hero name:str id:int rival_id:int>Hero rivals:relationship>Hero[]',
    'Item line_items id:int cart_id:Integer>Cart cart:relationship>Cart',
    'ShopUser shop_user id:Integer',
    'links cart_links cart_id:ForeignKey>Cart',
  ]);
  expect((await application.part('env')).map(({ name }) => name)).toEqual([
    'SHOP_PORT',
    'DATABASE_URL',
    'SHOP_MAIL__HOST',
  ]);
  expect((await application.part('commands')).map(({ run }) => run)).toContain('cd db && alembic upgrade head');
});
