import { expect, test } from 'vitest';
import { requestMatcher } from '../../src/frameworks/routing/matching.js';
import { applicationOf } from './support.js';

function crate(dependency, files) {
  return applicationOf({
    'Cargo.toml': `[package]\nname = "shop"\nedition = "2021"\n[dependencies]\n${dependency} = "1"\n`,
    ...files,
  });
}

test('axum routers are nested and merged', async () => {
  const application = await crate('axum', {
    'src/main.rs': `use axum::{routing::any, Router};
mod carts;
const API: &str = "/api";

async fn main() {
    let app = Router::new().nest(&format!("{API}/{}", "v1"), carts::router().await.unwrap());
    let app = app.merge(Router::new().route("/{*rest}", any(fallback)));
}
async fn fallback() {}
`,
    'src/carts.rs': `use axum::{routing::get, Router};

pub async fn router() -> Result<Router, ()> {
    Ok(Router::new().route("/carts/:id", get(show).put(store).layer(())).with_state(()))
}
async fn show() {}
async fn store() {}
`,
  });
  expect(await application.routes()).toEqual([
    'GET /api/v1/carts/{id} show',
    'PUT /api/v1/carts/{id} store',
    'ANY /{*rest} fallback',
  ]);
});

test('actix-web routes come from attributes, scopes, resources and configurations', async () => {
  const application = await crate('actix-web', {
    'src/main.rs': `use actix_web::{web, App};
mod carts;

fn main() {
    App::new().service(web::scope("/api").configure(carts::configure)).route("/ping", web::head().to(ping));
}
async fn ping() {}
`,
    'src/carts.rs': `use actix_web::{get, web};

pub fn configure(config: &mut web::ServiceConfig) {
    config.service(show).service(web::resource("/carts").route(web::post().to(create)));
}
#[get("/carts/{id:[0-9]+}")]
async fn show() {}
async fn create() {}
#[get("/lost")]
async fn lost() {}
`,
  });
  expect(await application.routes()).toEqual([
    'POST /api/carts create',
    'GET /api/carts/{id} show',
    'HEAD /ping ping',
    'GET /{?}/lost lost',
  ]);
  const match = requestMatcher(await application.part('routes'));
  expect(match({ url: '/lost', path: 'client.js', line: 1 })).toMatchObject([{ route: { route: '/{?}/lost' } }]);
});

test('Rocket routes are mounted in lists', async () => {
  const application = await crate('rocket', {
    'src/main.rs': `use rocket::Route;

fn all() -> Vec<Route> {
    let mut all = routes![show];
    all.append(&mut routes![upload]);
    all
}
#[get("/carts/<id>?<page>")]
fn show() {}
#[post("/files/<path..>", data = "<body>")]
fn upload() {}
#[launch]
fn rocket() { rocket::build().mount(["/shop", "/api"].concat(), all()) }
`,
  });
  expect(await application.routes()).toEqual(['GET /shop/api/carts/{id} show', 'POST /shop/api/files/{*path} upload']);
});
