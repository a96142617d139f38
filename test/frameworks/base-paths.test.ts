import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('a path from the configuration of a Go application has its default', async () => {
  const application = await applicationOf({
    'go.mod': 'module example.com/shop\n',
    'configs/config.yaml': "ui:\n  api_url: ''\n  hook_path: /hooks\n  twice_path: /a\nother:\n  twice_path: /b\n",
    'config/config.go': `package config
import "github.com/spf13/viper"

const defaultAdmin = "/admin"
type Server struct {
	DocsPath  string \`yaml:"docs" default:"/docs"\`
	Outer     string \`yaml:"outer"\`
	APIURL    string \`yaml:"api_url"\`
	HookPath  string \`yaml:"hook_path"\`
	TwicePath string \`yaml:"twice_path"\`
	FilesPath string \`yaml:"files_path"\`
}
type options struct{ adminPath, basePath string }
var Opts = load()
func load() *options {
	viper.SetDefault("server.feed_prefix", "/feeds")
	return &options{adminPath: defaultAdmin}
}
func (o *options) AdminPath() string { return o.adminPath }
func (o *options) BasePath() string { return o.basePath }
`,
    'main.go': `package main
import ("os"; "example.com/shop/config"; "github.com/gorilla/mux"; "github.com/spf13/viper")

type resource struct{ basePath string }
func serve(server *config.Server, each resource) {
	r := mux.NewRouter().PathPrefix(config.Opts.BasePath()).Subrouter()
	r.HandleFunc(server.DocsPath+"/tag", show)
	r.HandleFunc(server.APIURL+"/empty", show)
	r.HandleFunc(server.HookPath+"/file", show)
	r.HandleFunc(config.Opts.AdminPath()+"/constant", show)
	r.HandleFunc(viper.GetString("server.feed_prefix")+"/viper", show)
	r.HandleFunc(os.Getenv("SUB_PATH")+"/variable", show)
	r.HandleFunc(server.TwicePath+"/two-values", show)
	r.HandleFunc(server.FilesPath+"/no-default", show)
	r.HandleFunc(each.basePath+"/no-setting", show)
}
func show() {}
`,
  });
  expect((await application.routes()).map((route) => route.split(' ')[1])).toEqual([
    '/admin/constant',
    '/docs/tag',
    '/empty',
    '/feeds/viper',
    '/hooks/file',
    '/variable',
    '/{?}/no-default',
    '/{?}/no-setting',
    '/{?}/two-values',
  ]);
});

test('so has one in other languages, and a route of an inline test is left out', async () => {
  const application = await applicationOf({
    'Cargo.toml': '[package]\nname = "shop"\n[dependencies]\naxum = "0.8"\n',
    'src/main.rs': `use axum::{routing::get, Router};
struct Settings { path: String }
fn load() { config::Config::builder().set_default("path", "/shop"); }
fn router(settings: Settings) -> Router {
    Router::new().nest(settings.path.as_str(), Router::new().route("/carts", get(list)))
}
async fn list() {}
#[cfg(test)]
mod tests {
    use axum::{routing::get, Router};
    fn probe() -> Router { Router::new().route("/probe", get(super::list)) }
}
`,
    'server.js': `import express from 'express';
import config from 'config';
const app = express();
app.get(config.get('web.statusPath', '/status'), function status() {});
app.get(config.basePath + '/home', function home() {});
`,
  });
  expect(await application.routes()).toEqual([
    'GET /home server.js:5',
    'GET /shop/carts list',
    'GET /status server.js:4',
  ]);
  expect(await application.routes({ all: true })).toContain('GET /probe list');
});
