import { test } from "vitest";
import { checkFindings } from "../../helpers/frameworks.ts";

test("declarative models, Core tables and sessions", () =>
  checkFindings(
    {
      "models.py": `
import sqlalchemy as sa
from sqlalchemy.orm import DeclarativeBase, Mapped, WriteOnlyMapped, declarative_base, relationship, sessionmaker
class Base(DeclarativeBase): pass
follows = sa.Table("follows", Base.metadata)
class User(Base):
    __tablename__ = "users"
    friends: WriteOnlyMapped["User"] = relationship(secondary=follows)
    def follow(self, other): self.friends.add(other)
class Admin(User): pass
class Post(Base):
    __tablename__: str = "posts"
    author: Mapped[User] = relationship()
class Log(declarative_base()):
    __table__ = sa.Table("log", None)
Session = sessionmaker()`,
      "work.py": `
from sqlalchemy import func, select, update
from sqlalchemy.ext.asyncio import AsyncSession
from models import Admin, Log, Post, Session, User, follows
def promote():
    with Session() as session: session.add_all([Admin(), Log()])
def purge(): Session().query(Post).filter(Post.old).delete()
def count(): return select(func.count(Post.id)).join(Post.author)
def core(): return select(follows.c.since), follows.insert(), update(User)
async def remove(session: AsyncSession):
    post = (await session.execute(select(Post).where(Post.old))).scalars().first()
    await session.delete(post)
def other(seen, client):
    seen.add(User())
    client.query(Post)`,
    },
    `defines table:follows
    defines table:users
    defines table:posts
    defines table:log
    User.follow write table:follows
    promote write table:users
    promote write table:log
    purge read table:posts
    purge write table:posts
    count read table:posts
    count read table:users
    core read table:follows
    core write table:follows
    core write table:users
    remove read table:posts
    remove write table:posts`,
  ));

test("Flask-SQLAlchemy and SQLModel name tables after their classes", () =>
  checkFindings(
    {
      "shop.py": `
from flask_sqlalchemy import SQLAlchemy
db = SQLAlchemy()
class Stamped(db.Model):
    __abstract__ = True
class OrderLine(Stamped): pass
class Gift(OrderLine):
    __tablename__ = "ignored"
class Voucher(OrderLine):
    id = db.Column(primary_key=True)
tags = db.Table("tags")
def cancel():
    db.session.delete(OrderLine.query.filter_by(id=1).first())
def show(): return db.get_or_404(OrderLine, 1)`,
      "heroes.py": `
from sqlmodel import Session, SQLModel, select
class HeroBase(SQLModel): pass
class SuperHero(HeroBase, table=True): pass
def create(session: Session, data): session.add(SuperHero.model_validate(data))
def index(session: Session): return session.exec(select(SuperHero)).all()`,
    },
    `defines table:order_line
    defines table:voucher
    defines table:tags
    defines table:superhero
    cancel read table:order_line
    cancel write table:order_line
    show read table:order_line
    create write table:superhero
    index read table:superhero`,
  ));

test("a mixin that saves is no table, and writes that of the model it is used on", () =>
  checkFindings(
    {
      "shop.py": `
from flask_sqlalchemy import Model, SQLAlchemy
class Saves(Model):
    def save(self): db.session.add(self)
db = SQLAlchemy(model_class=Saves)
class Order(db.Model):
    id = db.Column(primary_key=True)
def place(): Order().save()`,
    },
    `defines table:order
    place write table:order`,
  ));

test("an expression that doubles at every step is not followed to its end", () =>
  checkFindings(
    { "deep.py": `from sqlalchemy import func, select\nx = 1\n${"x = func.max(x, x)\n".repeat(60)}select(x)` },
    "",
  ));
