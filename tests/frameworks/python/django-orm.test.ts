import { test } from "vitest";
import { checkFindings } from "../../helpers/frameworks.ts";

test("tables are named by app label, db_table and inheritance", () =>
  checkFindings(
    {
      "src/shop/apps.py": `
from django.apps import AppConfig
class ShopConfig(AppConfig):
    label = "store"`,
      "src/shop/models/__init__.py": "",
      "src/shop/models/orders.py": `
from django.db import models
class Stamped(models.Model):
    class Meta:
        abstract = True
class OrderLine(Stamped): pass
class Invoice(Stamped):
    class Meta(Stamped.Meta):
        db_table = "bills"
class Unpaid(Invoice):
    class Meta:
        proxy = True
class Refund(Invoice): pass
class Rate(models.Model):
    class Meta:
        app_label = "tax"
def unpaid(): return Unpaid.objects.all()`,
    },
    `defines table:store_orderline
    defines table:bills
    defines table:store_refund
    defines table:tax_rate
    unpaid read table:bills`,
  ));

test("managers, querysets, instances, relations, forms and generic views", () =>
  checkFindings(
    {
      "site/settings.py": `AUTH_USER_MODEL = "blog.Author"`,
      "blog/models.py": `
from django.conf import settings
from django.contrib.auth.models import AbstractUser
from django.db import models
class Published(models.QuerySet):
    def recent(self): return self.filter(new=True)
class Authors(models.Manager):
    def create_admin(self): pass
class Author(AbstractUser):
    objects = Authors()
class Tag(models.Model): pass
class Post(models.Model):
    author = models.ForeignKey(Author, on_delete=models.CASCADE)
    tags = models.ManyToManyField("Tag")
    fans = models.ManyToManyField(settings.AUTH_USER_MODEL, db_table="likes")
    published = Published.as_manager()
    def tag(self, tag): self.tags.add(tag)
    def likes(self): return self.fans.count()`,
      "blog/views.py": `
from django import forms
from django.contrib.auth import get_user_model
from django.contrib.auth.models import Group
from django.shortcuts import get_object_or_404
from django.views.generic import DeleteView, ListView
from .models import Author, Post, Tag
def purge(): Post.published.recent().delete()
def admin(): Author.objects.create_admin()
def rename():
    for author in Author.objects.filter(active=True): author.save()
def touch(): get_object_or_404(Post, pk=1).author.save()
def label():
    tag, created = Tag.objects.get_or_create(name="a")
def drop():
    Tag(name="a").delete()
def written(author: Author): return author.post_set.all(), author.other_set.all()
def forget(author: Author): author.post_set.filter(old=True).exclude(pinned=True).delete()
def untag(tag: Tag): tag.post_set.clear()
def members(): return get_user_model().objects.count(), Group.objects.all()
class TagForm(forms.ModelForm):
    class Meta:
        model = Tag
def submit(request): TagForm(request.POST).save()
def draft(request): TagForm(request.POST).save(commit=False)
class Posts(ListView):
    model = Post
class Remove(DeleteView):
    model = Post
def other(bucket, image):
    bucket.objects.filter(a=1).delete()
    image.save()`,
    },
    `defines table:blog_author
    defines table:blog_author_groups
    defines table:blog_author_user_permissions
    defines table:blog_tag
    defines table:blog_post
    defines table:blog_post_tags
    defines table:likes
    Post.tag write table:blog_post_tags
    Post.likes read table:likes
    Post.likes read table:blog_author
    purge read table:blog_post
    purge write table:blog_post
    admin write table:blog_author
    rename read table:blog_author
    rename write table:blog_author
    touch read table:blog_post
    touch write table:blog_author
    label read table:blog_tag
    label write table:blog_tag
    drop write table:blog_tag
    written read table:blog_post
    forget read table:blog_post
    forget write table:blog_post
    untag write table:blog_post_tags
    members read table:blog_author
    members read table:auth_group
    submit write table:blog_tag
    Posts read table:blog_post
    Remove write table:blog_post`,
  ));
