import { test } from "vitest";
import { checkFindings } from "../../helpers/frameworks.ts";

test("click's groups, also in Flask", () =>
  checkFindings(
    {
      "main.py": `
import click
from db import db
@click.group()
def cli(): pass
@cli.command()
def sync_all(): pass
cli.add_command(db, "database")
def other(bot):
    @bot.command()
    def no(): pass`,
      "db.py": `
import click
@click.group
def db(): pass
@db.command("up")
@click.option("--all")
def upgrade(all): pass`,
      "web.py": `
from flask import Flask
from flask.cli import AppGroup
app = Flask(__name__)
@app.cli.group()
def translate(): pass
@translate.command()
def init(): pass
users = AppGroup("user")
@users.command()
def create(): pass`,
    },
    `command cli starts cli
    command sync-all starts sync_all
    command database starts db
    command database up starts upgrade
    command translate starts translate
    command translate init starts init
    command user create starts create`,
  ));

test("Typer", () =>
  checkFindings(
    {
      "main.py": `
import typer, users
app = typer.Typer()
app.add_typer(users.app, name="users")
@app.command("ls")
def index(): pass
def once(): pass
typer.run(once)`,
      "users.py": `
from typer import Typer
app = Typer()
@app.callback()
def before(): pass
@app.command()
def add_one(): pass`,
    },
    `command ls starts index
    command once starts once
    command users starts before
    command users add-one starts add_one`,
  ));

test("argparse", () =>
  checkFindings(
    {
      "main.py": `
import argparse
def add(args): pass
def main(other):
    commands = argparse.ArgumentParser().add_subparsers()
    remote = commands.add_parser("remote").add_subparsers()
    parser = remote.add_parser("add")
    parser.set_defaults(run=add, verbose=False)
    other.add_parser("no")`,
    },
    `command remote
    command remote add starts add`,
  ));
