import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("routes, through namespaces, scopes and nested resources", () =>
  checkFindings(
    {
      "app/controllers/all.rb": `
class PagesController; def home; end; def about_us; end; end
class PhotosController; def index; end; def show; end; def preview; end; def search; end; end
class CommentsController; def create; end; def destroy; end; end
class Admin::ProfilesController; def edit; end; end`,
      "config/console.rb": "module Rails; module Console; end; end",
      "config/routes.rb": `
Rails.application.routes.draw do
  root "pages#home"
  get "/start" => "pages#home", :as => :start
  get "pages/about-us"
  get "/old", to: redirect("/start")
  match "ping", to: "pages#home", via: [:get, :post]
  resources :photos, only: %i[index show] do
    member { get :preview }
    get :search, on: :collection
    post "tag", action: :show
    resources :comments, only: [:create, :destroy], shallow: true
  end
  constraints(subdomain: "a") do
    namespace :admin, path: "staff" do
      scope "/v1" do
        resource :profile, except: %i[new create show update destroy]
      end
    end
  end
  concern(:taggable) { resources :tags }
end
cache.get "/not/a/route", to: "pages#home"`,
    },
    `GET / starts PagesController.home
     GET /start starts PagesController.home
     GET /pages/about-us starts PagesController.about_us
     GET /old
     GET /ping starts PagesController.home
     POST /ping starts PagesController.home
     GET /photos starts PhotosController.index
     GET /photos/:id starts PhotosController.show
     GET /photos/:id/preview starts PhotosController.preview
     GET /photos/search starts PhotosController.search
     POST /photos/:photo_id/tag starts PhotosController.show
     POST /photos/:photo_id/comments starts CommentsController.create
     DELETE /comments/:id starts CommentsController.destroy
     GET /staff/v1/profile/edit starts Admin.ProfilesController.edit`,
  ));

test("models and their tables", () =>
  checkFindings(
    {
      "app/models/all.rb": `
class ApplicationRecord < ActiveRecord::Base; primary_abstract_class; end
class Legacy < ApplicationRecord; self.abstract_class = true; end
class Person < Legacy; self.table_name = "folks"; end
class Story < ApplicationRecord
  belongs_to :person
  scope :recent, -> { order(:id) }
  def hide; update!(hidden: true); end
end
class Poll < Story; end
class Category < ApplicationRecord; has_many :stories; end
class Plain; def self.where; end; end # @def:plain`,
      "use.rb": `
def purge; Poll.where(old: true).delete_all; end
def add; Category.first.save; end
def other; Plain.where; end # @call:plain`,
    },
    `defines table:folks
     defines table:stories
     defines table:categories
     Story.person read table:folks
     Story.recent read table:stories
     Story.hide write table:stories
     Category.stories read table:stories
     purge read table:stories
     purge write table:stories
     add read table:categories
     add write table:categories`,
  ));

test("templates, jobs, mailers, the environment and requests", () =>
  checkFindings(
    {
      "app/views/admin/users/index.html.erb": "",
      "app/controllers/admin/users_controller.rb": `
class Admin::UsersController < ActionController::Base
  def index; end
  def create
    SyncJob.set(wait: 1).perform_later # @dispatch:perform
    Cleaner.perform_async # @dispatch:clean
    Welcome.greet.deliver_later # @dispatch:greet
    render :new
    render "shared/error"
    render json: {}
  end
end`,
      "app/jobs/all.rb": `
class SyncJob < ActiveJob::Base
  def perform(id) # @def:perform
    Faraday.get("https://api.example.com/users/#{id}", ENV["TOKEN"], ENV.fetch("REGION"))
  end
end
class Cleaner
  include Sidekiq::Job
  def perform; end # @def:clean
end
class Welcome < ActionMailer::Base
  def greet; end # @def:greet
end`,
    },
    `Admin.UsersController.index shows screen:admin/users/index
     Admin.UsersController.create shows screen:admin/users/new
     Admin.UsersController.create shows screen:shared/error
     job SyncJob starts SyncJob.perform
     job Cleaner starts Cleaner.perform
     SyncJob.perform call http:api.example.com
     SyncJob.perform read env:TOKEN
     SyncJob.perform read env:REGION`,
  ));
