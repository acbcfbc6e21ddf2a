import { test } from "vitest";
import { checkFindings } from "../../helpers/frameworks.ts";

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
