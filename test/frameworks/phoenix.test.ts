import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('Phoenix routes nest by scopes and resources, and Ecto schemas are models', async () => {
  const application = await applicationOf({
    'lib/web/router.ex': `defmodule Web.Router do
  use Phoenix.Router
  scope "/admin", Web.Admin do
    pipe_through :browser
    resources "/boats", BoatController, only: [:show] do
      resources "/sail", SailController, singleton: true, except: [:new, :create, :edit, :update, :show]
    end
    live_session :default do
      live "/map", MapLive, :index
    end
  end
  scope path: "/", alias: Web do
    for page <- ~w(help terms), do: get("/#{page}", Admin.BoatController, :show)
    forward "/jobs", Oban.Web, alias: false
  end
end
`,
    'lib/web/boat_controller.ex': 'defmodule Web.Admin.BoatController do\n  def show(conn, _), do: conn\nend\n',
    'lib/web/map_live.ex': 'defmodule Web.Admin.MapLive do\nend\n',
    'lib/web/boat_html.ex': 'defmodule Web.BoatHTML do\nend\n',
    'priv/repo/migrations/20240101000000_fill_boats.exs':
      'defmodule Fill.Boat do\n  use Ecto.Schema\n  schema "boats" do\n    field :old\n  end\nend\n',
    'lib/boat.ex': `defmodule Boat do
  use Ecto.Schema
  schema "boats" do
    field :name
    field :draft, :float, virtual: true
    belongs_to :owner, Fleet.Person
    has_many :sails, Sail
    timestamps(updated_at: false)
  end
end
`,
  });
  expect(await application.routes()).toEqual([
    'DELETE /admin/boats/{boat_id}/sail Web.Admin.SailController.delete',
    'GET /admin/boats/{id} Web.Admin.BoatController.show',
    'GET /admin/map Web.Admin.MapLive',
    'GET /help Web.Admin.BoatController.show',
    'ANY /jobs/{*path} Oban.Web',
    'GET /terms Web.Admin.BoatController.show',
  ]);
  expect(await application.models()).toEqual([
    'Boat boats id:id name:string owner_id:id>Person sails:Sail>Sail[] inserted_at:naive_datetime',
  ]);
  expect(await application.started()).toContain('Web.BoatHTML');
});
