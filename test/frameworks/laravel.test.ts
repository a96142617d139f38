import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('Laravel has routes, models, and uses by name', async () => {
  const application = await applicationOf({
    artisan: '#!/usr/bin/env php\n<?php\n',
    'bootstrap/app.php': `<?php
use Illuminate\\Foundation\\Application;
return Application::configure()->withRouting(web: __DIR__.'/../routes/web.php', api: __DIR__.'/../routes/api.php', apiPrefix: 'v1');
`,
    'routes/api.php': `<?php
use App\\Http\\Controllers\\BoatController;
Route::apiResource('boats.sails', BoatController::class)->only('index', 'show')->parameters(['sails' => 'cloth']);
`,
    'routes/web.php': `<?php
use App\\Http\\Controllers\\BoatController;
use Illuminate\\Support\\Facades\\Route;
Route::view('/', 'boats.list');
Route::prefix('admin')->name('admin.')->group(function () {
    Route::controller(BoatController::class)->group(fn () => Route::get('boats/{boat:slug}', 'show')->name('boat'));
    require __DIR__ . '/admin.php';
});
Route::match(['get', 'post'], 'files/{path}', [BoatController::class, 'index'])->where('path', '.*');
Route::get(config('probe') . '/live', fn () => 'ok');
foreach (['up' => 'index', 'down' => 'show'] as $path => $action) Route::get("tide/$path", [BoatController::class, $action]);
`,
    'routes/admin.php': `<?php
Route::group(['prefix' => 'old'], function () {
    Route::post('list', 'BoatController@index');
    Route::put('one', \\App\\Http\\Controllers\\BoatController::class);
});
`,
    'app/Http/Controllers/BoatController.php': `<?php
namespace App\\Http\\Controllers;
use App\\Models\\Boat;
class BoatController {
    public function index() { return view('boats.list', Boat::afloat()->get()); }
    public function show($boat) { return $boat->full_name; }
    public function __invoke() {}
}
`,
    'resources/views/boats/list.blade.php': '<p>Boats</p>\n',
    'app/Policies/BoatPolicy.php': '<?php\nnamespace App\\Policies;\nclass BoatPolicy {}\n',
    'app/Models/Boat.php': `<?php
namespace App\\Models;
use Illuminate\\Database\\Eloquent\\Model;
class Boat extends Model {
    public function sails() { return $this->hasMany(Sail::class)->latest(); }
    public function scopeAfloat($query) {}
    public function getFullNameAttribute() {}
}
`,
    'app/Models/Sail.php': `<?php
namespace App\\Models;
use Illuminate\\Database\\Eloquent\\Model;
class Sail extends Model {
    protected $table = 'cloths';
    public function owner() { return $this->belongsTo(Boat::class); }
}
`,
    'database/migrations/2024_01_01_create.php': `<?php
return new class extends Migration {
    public function up() {
        Schema::create('boats', function ($table) { $table->id(); $table->string('name')->unique(); $table->softDeletes(); });
        Schema::create('sails', function ($table) { $table->foreignId('owner_id'); $table->index('owner_id'); });
    }
    public function down() { Schema::drop('boats'); }
};
`,
    'database/migrations/2024_02_01_change.php': `<?php
return new class extends Migration {
    public function up() {
        Schema::rename('sails', 'sheets');
        Schema::table('sheets', function ($table) { $table->rename('cloths'); });
        Schema::create($names['roles'], function ($table) { $table->string('role'); });
        Schema::create($names['rights'], function ($table) { $table->string('right'); });
        Schema::table('boats', function ($table) { $table->dropSoftDeletes(); $table->text('name')->change(); });
    }
};
`,
  });

  // Routes get the prefixes of their groups, files and bootstrap.
  expect(await application.routes()).toEqual([
    'GET / resources/views/boats/list.blade.php:1',
    'GET /admin/boats/{boat} BoatController.show',
    'POST /admin/old/list BoatController.index',
    'PUT /admin/old/one BoatController.__invoke',
    'GET /files/{*path} BoatController.index',
    'POST /files/{*path} BoatController.index',
    'GET /tide/down BoatController.show',
    'GET /tide/up BoatController.index',
    'GET /v1/boats/{boat}/sails BoatController.index',
    'GET /v1/boats/{boat}/sails/{cloth} BoatController.show',
    'GET /{?}/live routes/web.php:10',
  ]);
  const names = (await application.part('routes')).flatMap(({ name }) => name ?? []);
  expect(names.sort()).toEqual(['admin.boat', 'boats.sails.index', 'boats.sails.show']);

  // Models have the columns that the migrations leave.
  expect(await application.models()).toEqual([
    'Boat boats id:bigInteger name:text sails:Sail>Sail[]',
    'Sail cloths owner_id:bigInteger>Boat',
    '{?} {?} right:string',
    '{?} {?} role:string',
  ]);

  // Views, scopes and accessors are used under other names.
  expect(await application.uses()).toEqual([
    'app/Http/Controllers/BoatController.php:5 Boat.scopeAfloat',
    'app/Http/Controllers/BoatController.php:5 resources/views/boats/list.blade.php',
    'app/Http/Controllers/BoatController.php:6 Boat.getFullNameAttribute',
  ]);
  expect(await application.started()).toContain('BoatPolicy');
  expect((await application.part('commands')).map(({ run }) => run)).toEqual(['php artisan migrate']);
});
