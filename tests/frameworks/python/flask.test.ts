import { test } from "vitest";
import { checkFindings } from "../../helpers/frameworks.ts";
import { check } from "../../helpers/markers.ts";

test("blueprints across files, rules, class views and templates", () =>
  checkFindings(
    {
      "app/__init__.py": `
from flask import Flask
def register(app):
    from app.api import api
    from app.pages import pages
    app.register_blueprint(api, url_prefix="/v1")
    app.register_blueprint(pages)
def create_app():
    app = Flask(__name__)
    register(app)
    @app.get("/")
    def home(): pass
    return app`,
      "app/api.py": `
from flask import Blueprint
from flask.views import MethodView
from flask_restful import Api, Resource
api = Blueprint("api", __name__, url_prefix="/replaced")
users: Blueprint = Blueprint("users", __name__, url_prefix="/users")
api.register_blueprint(users)
class User(MethodView):
    def get(self, id): pass
    def delete(self, id): pass
def search(): pass
view = User.as_view("user")
users.add_url_rule("/<int:id>", view_func=view)
users.add_url_rule("/me", view_func=User.as_view("me"), methods=["GET"])
users.add_url_rule("/search", "search", search, methods=("post",))
class Todo(Resource):
    def put(self): pass
Api(api).add_resource(Todo, "/todo")`,
      "app/pages.py": `
import flask
pages = flask.Blueprint("pages", __name__, url_prefix="/pages")
@pages.route("/", methods=["GET", "POST"])
def index(): return flask.render_template("index.html")
def other(cache):
    @cache.get("/no")
    def cached(): pass`,
    },
    `GET / starts create_app.home
    GET /v1/users/<int:id> starts User.get
    DELETE /v1/users/<int:id> starts User.delete
    GET /v1/users/me starts User.get
    POST /v1/users/search starts search
    PUT /v1/todo starts Todo.put
    GET /pages/ starts index
    POST /pages/ starts index
    index shows screen:index.html`,
  ));

test("Flask-RESTX's namespaces", () =>
  checkFindings(
    {
      "api.py": `
from flask import Blueprint
from flask_restx import Api, Resource
from tags import tags
api = Api(Blueprint("api", __name__, url_prefix="/api"))
api.add_namespace(tags, "/labels")
cats = api.namespace("cats")
@cats.route("/")
class Cats(Resource):
    def post(self): pass`,
      "tags.py": `
from flask_restx import Namespace, Resource
tags = Namespace("tags")
@tags.route("", "/<id>")
class Tag(Resource):
    def get(self): pass`,
    },
    `GET /api/labels starts Tag.get
    GET /api/labels/<id> starts Tag.get
    POST /api/cats/ starts Cats.post`,
  ));

test("a proxy is the application's object where that is proven, and else unknown", () =>
  check({
    "models.py": `
from flask_login import LoginManager
login = LoginManager()
class User:
    def launch(self): pass  # @def:launch
@login.user_loader
def load(id): return User()`,
    "views.py": `
import flask, flask_security
from django.conf import settings
from flask_login import current_user
from werkzeug.local import LocalProxy
from models import User
def view(lookup):
    current_user.launch()  # @call:launch
    LocalProxy(lambda: User()).launch()  # @call:launch
    LocalProxy(lookup).launch()  # @unresolved:launch
    flask_security.current_user.launch()  # @unresolved:launch
    flask.g.user.launch()  # @unresolved:launch
    flask.current_app.worker.launch()  # @unresolved:launch
    settings.WORKER.launch()  # @unresolved:launch
    flask.current_app.logger.info("")  # @external:logging.Logger.info`,
  }));
