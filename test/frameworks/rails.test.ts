import { expect, test } from 'vitest';
import { frameworkUsesOf } from '../../src/frameworks/uses.js';
import { applicationOf } from './support.js';

test('Rails has routes, models, and uses by name', async () => {
  const application = await applicationOf({
    'bin/rails': '#!/usr/bin/env ruby\nrequire "rails/commands"\n',
    'config/routes.rb': `Rails.application.routes.draw do
  root "boats#index"
  concern(:noted) { resources :notes, only: :create }
  resources :boats, only: %i[show update], concerns: :noted do
    resources :sails, only: %i[index destroy], shallow: true
    member { post :launch }
    get :search, on: :collection, format: true
  end
  resource :profile, only: :edit
  scope "(:locale)", controller: :boats do
    %w[help terms].each { |page| get page, action: page }
  end
  match "go(/:to)" => "boats#show", via: [:get, :post]
  get "#{ENV['PROBE']}/live", to: redirect("/")
  draw :admin
  devise_for :boats, path: "crew", skip: :passwords, path_names: { sign_in: "board" }
  mount Blog::Engine => "/blog"
  mount Sidekiq::Web, at: "/jobs"
end
`,
    'config/routes/admin.rb': 'namespace :admin do\n  resources :boats, only: :index, path: "fleet"\nend\n',
    'blog/config/routes.rb': 'Blog::Engine.routes.draw { resources :posts, only: :show, param: :slug }\n',
    'app/assets/javascripts/menu.js': 'function openMenu() {}\n',
    'config/initializers/tides.rb': 'Tides.start\n',
    'app/controllers/base_controller.rb': 'class BaseController\n  def index; end\nend\n',
    'app/controllers/admin/boats_controller.rb': 'module Admin\n  class BoatsController < BaseController\n  end\nend\n',
    'app/controllers/boats_controller.rb': `class BoatsController < ApplicationController
  before_action :load_boat, if: :known?
  def show; end
  def launch
    LaunchJob.set(wait: 1).perform_later
    render :show
  end
  def load_boat; end
  def known?; end
end
`,
    'app/jobs/launch_job.rb': 'class LaunchJob < ApplicationJob\n  def perform; end\nend\n',
    'app/views/boats/show.html.erb': '<p>A boat</p>\n',
    'app/views/boats/help.html.erb': '<%= link_to "Go", launch_boat_path(1) %>\n',
    'app/models/boat.rb':
      'class Boat < ApplicationRecord\n  self.table_name = "vessels"\n  has_many :sails\n  devise :database_authenticatable, :recoverable\nend\n',
    'app/models/yacht.rb': 'class Yacht < Boat\nend\n',
    'app/models/sail.rb': 'class Sail < ApplicationRecord\n  belongs_to :owner, class_name: "Boat"\nend\n',
    'db/schema.rb': `# This file is auto-generated from the current state of the database.
ActiveRecord::Schema[8.0].define(version: 1) do
  create_table "vessels" do |t|
    t.string "name", null: false
    t.index ["name"]
  end
  create_table "sails" do |t|
    t.bigint "owner_id"
  end
  create_table "moorings", id: false do |t|
    t.bigint "vessel_id"
  end
  add_foreign_key "moorings", "vessels"
end
`,
  });

  // Routes nest by resources, scopes, concerns, files and engines.
  expect(await application.routes()).toEqual([
    'GET / boats#index',
    'GET /admin/fleet BaseController.index',
    'GET /blog/posts/{slug} blog/posts#show',
    'GET /boats/search.{format} boats#search',
    'POST /boats/{boat_id}/notes notes#create',
    'GET /boats/{boat_id}/sails sails#index',
    'GET /boats/{id} BoatsController.show',
    'PATCH /boats/{id} boats#update',
    'PUT /boats/{id} boats#update',
    'POST /boats/{id}/launch BoatsController.launch',
    'GET /crew/board devise/sessions#new',
    'POST /crew/board devise/sessions#create',
    'DELETE /crew/sign_out devise/sessions#destroy',
    'GET /go/{to?} BoatsController.show',
    'POST /go/{to?} BoatsController.show',
    'GET /help app/views/boats/help.html.erb:1',
    'ANY /jobs/{*path} Sidekiq::Web',
    'GET /profile/edit profiles#edit',
    'DELETE /sails/{id} sails#destroy',
    'GET /terms boats#terms',
    'GET /{?}/live redirect',
    'GET /{locale}/help app/views/boats/help.html.erb:1',
    'GET /{locale}/terms boats#terms',
  ]);
  const names = (await application.part('routes')).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['root', 'launch_boat', 'search_boats', 'boat_sails', 'admin_boats']));

  // Models are the tables of the schema, with their associations.
  expect(await application.models()).toEqual([
    'Boat vessels id:integer name:string sails:Sail>Sail[]',
    'Sail sails id:integer owner_id:bigint>Boat',
    'moorings moorings vessel_id:bigint>Boat',
  ]);

  // Symbols and conventions refer to classes, methods and views.
  expect(await application.uses()).toEqual([
    'app/controllers/boats_controller.rb:2 BoatsController.known?',
    'app/controllers/boats_controller.rb:3 app/views/boats/show.html.erb',
    'app/controllers/boats_controller.rb:5 LaunchJob.perform',
    'app/controllers/boats_controller.rb:6 app/views/boats/show.html.erb',
    'app/models/boat.rb:3 Sail',
    'app/models/sail.rb:2 Boat',
  ]);
  const uses = await frameworkUsesOf(application.context);
  const linked = uses.filter(({ path }) => path.endsWith('help.html.erb'));
  expect(linked.map(({ target }) => target.qualifiedName)).toEqual(['BoatsController.launch']);
  expect(await application.started()).toEqual(expect.arrayContaining(['config/initializers/tides.rb', 'openMenu']));
  expect((await application.part('commands')).map(({ run }) => run)).toContain('bin/rails db:migrate');
});

test('with no schema, migrations run in their order', async () => {
  const migrated = await applicationOf({
    'db/migrate/9_create.rb': `class Create < ActiveRecord::Migration[7.0]
  def up
    create_table(:boats) { |t| t.string :name, :flag; t.references :owner, polymorphic: true }
  end
  def down
    drop_table :boats
  end
end
`,
    'db/migrate/10_change.rb': `class Change < ActiveRecord::Migration[7.0]
  def change
    remove_column :boats, :flag, :string
    rename_column :boats, :name, :title
    change_table(:boats) { |t| t.remove :owner_type }
  end
end
`,
  });
  expect(await migrated.models()).toEqual(['boats boats id:integer title:string owner_id:bigint']);
});
