import { test } from "vitest";
import { checkFindings } from "../../helpers/frameworks.ts";

test("patterns take the prefixes of whatever includes them", () =>
  checkFindings(
    {
      "site/urls.py": String.raw`
from django.conf.urls import url
from django.contrib import admin
from django.urls import include, path, re_path
from blog import urls as blog_urls
from shop import views
reports = [path("daily/", views.daily)]
urlpatterns = [
    path("admin/", admin.site.urls),
    path("shop/", include("shop.urls")),
    path("v2/", include(("shop.urls", "shop"), namespace="v2")),
    url(r"^blog-", include(blog_urls)),
    path("reports/", include(reports)),
    path("a/", include([path("b/", include([path("c", views.daily)]))])),
    path("accounts/", include("allauth.urls")),
]
urlpatterns += [re_path(r"^old/(?P<year>(19|20)\d{2})\.html$", "shop.views.daily")]`,
      "shop/urls.py": `
from django.urls import path
from . import views
urlpatterns = [path("<int:pk>/", views.buy)]`,
      "shop/views.py": `
from django.shortcuts import render
from django.views.decorators.http import require_POST
def daily(request): return render(request, "shop/daily.html")
@require_POST
def buy(request, pk): pass`,
      "blog/urls.py": `
from django.urls import include, path
urlpatterns = [path("posts/", lambda request: None), path("again/", include("blog.urls"))]`,
      "own.py": `
def path(route, view): pass
def render(request, name): pass
urlpatterns = [path("no/", render), render(None, "no.html")]`,
    },
    `ANY /admin/
    POST /shop/<int:pk>/ starts buy
    POST /v2/<int:pk>/ starts buy
    ANY /blog-posts/ starts ANY /blog-posts/ handler
    ANY /reports/daily/ starts daily
    ANY /a/b/c starts daily
    ANY /old/<year>.html starts daily
    daily shows screen:shop/daily.html`,
  ));

test("a class answers the methods that it has or inherits", () =>
  checkFindings(
    {
      "urls.py": `
from django.contrib.auth.decorators import login_required
from django.urls import path
from django.views import View, generic
class Cart(View):
    def get(self, request): pass
    def delete(self, request): pass
class Contact(generic.FormView):
    template_name = "contact.html"
    def post(self, request): pass
contact = Contact.as_view()
urlpatterns = [
    path("cart", login_required(Cart.as_view())),
    path("contact", contact),
    path("", generic.TemplateView.as_view(template_name="home.html")),
]`,
    },
    `GET /cart starts Cart.get
    DELETE /cart starts Cart.delete
    GET /contact starts Contact
    POST /contact starts Contact.post
    Contact shows screen:contact.html
    GET /
    urls.py shows screen:home.html`,
  ));

test("REST framework's routers, viewsets and generic views", () =>
  checkFindings(
    {
      "urls.py": `
from django.urls import include, path
from api.routers import router
from api.views import Tag, Users, ping
urlpatterns = [
    path("api/", include(router.urls)),
    path("flat/", include("api.flat")),
    path("tag", Tag.as_view()),
    path("me", Users.as_view({"get": "retrieve"})),
    path("ping", ping),
]`,
      "api/routers.py": `
from rest_framework import routers
from .views import Users
router = routers.DefaultRouter()
router.register(r"users", Users)`,
      "api/flat.py": `
from rest_framework.routers import SimpleRouter
from .views import Notes
router = SimpleRouter(trailing_slash=False)
router.register("notes", Notes, basename="note")
urlpatterns = router.urls`,
      "api/views.py": `
from rest_framework import generics, viewsets
from rest_framework.decorators import action, api_view
class Users(viewsets.ReadOnlyModelViewSet):
    lookup_field = "name"
    def retrieve(self, request, name): pass
    @action(detail=True, methods=["post"], url_path="set-password")
    def password(self, request, name): pass
class Notes(viewsets.ViewSet):
    def create(self, request): pass
class Tag(generics.RetrieveUpdateAPIView):
    http_method_names = ["get", "patch"]
    def update(self, request): pass
@api_view(["GET", "POST"])
def ping(request): pass`,
    },
    `GET /api/users/ starts Users
    GET /api/users/<name>/ starts Users.retrieve
    POST /api/users/<name>/set-password/ starts Users.password
    POST /flat/notes starts Notes.create
    GET /tag starts Tag
    PATCH /tag starts Tag.update
    GET /me starts Users.retrieve
    GET /ping starts ping
    POST /ping starts ping`,
  ));

test("management commands and signals", () =>
  checkFindings(
    {
      "shop/management/commands/close_day.py": `
from django.core.management.base import BaseCommand
from shop.signals import closed
class Base(BaseCommand): pass
class Command(Base):
    def handle(self):
        closed.send(sender=None)  # @dispatch:archive @dispatch:notify`,
      "shop/signals.py": `
from django.db.models import signals
from django.dispatch import Signal, receiver
class Order: pass
closed = Signal()
@receiver([signals.post_save, signals.post_delete], sender=Order)
def recount(sender): pass
@receiver(closed)
def archive(sender): pass  # @def:archive
def notify(sender): pass  # @def:notify
closed.connect(notify)
signals.pre_save.connect(recount, sender="shop.Item")
def dial(socket): socket.connect(notify)`,
    },
    `command close_day starts Command.handle
    subscription post_save Order starts recount
    subscription post_delete Order starts recount
    subscription pre_save shop.Item starts recount
    subscription closed starts archive
    subscription closed starts notify`,
  ));

test("where Django itself is the repository's code, nothing is found", () =>
  checkFindings(
    {
      "django/__init__.py": "",
      "django/urls/__init__.py": "def path(route, view): pass",
      "tests/urls.py": `
from django.urls import path
urlpatterns = [path("a/", lambda request: None)]`,
    },
    "",
  ));
