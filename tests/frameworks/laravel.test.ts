import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("routes, through chains, groups and the file's own prefix", () =>
  checkFindings(
    {
      "app/Controllers.php": `<?php namespace App\\Http\\Controllers;
class Photos { function index() {} function show() {} function destroy() {} }
class Health { function __invoke() {} }`,
      "app/Provider.php": "<?php Route::prefix('staff')->middleware('web')->group(base_path('routes/admin.php'));",
      "routes/admin.php": "<?php Route::post('photos/', 'Photos@index');",
      "routes/api.php": `<?php use App\\Http\\Controllers\\Photos;
Route::apiResource('albums.photos', Photos::class)->middleware('a')->only(['index', 'destroy']);`,
      "routes/web.php": `<?php
use App\\Http\\Controllers\\{Photos, Health};
use Illuminate\\Support\\Facades\\{Route, Cache};
Route::get('/', function () { return view('home.index'); });
Route::any('/health', Health::class);
Route::view('/about', 'about');
Route::group(['prefix' => 'v1'], function ($router) {
  Route::middleware('auth')->prefix('my')->controller(Photos::class)->group(function () {
    Route::match(['get', 'post'], '/{id}', 'show');
  });
  $router->get('all', [Photos::class, 'index'])->name('all');
});
Cache::get('/not/a/route', fn() => 1);`,
    },
    `POST /staff/photos starts Photos.index
     GET /api/albums/{album}/photos starts Photos.index
     DELETE /api/albums/{album}/photos/{photo} starts Photos.destroy
     GET / starts GET / handler
     GET / handler shows screen:home.index
     ANY /health starts Health.__invoke
     GET /about
     routes/web.php shows screen:about
     GET /v1/my/{id} starts Photos.show
     POST /v1/my/{id} starts Photos.show
     GET /v1/all starts Photos.index`,
  ));

test("models, relations, scopes and the query builder", () =>
  checkFindings(
    {
      "Models.php": `<?php
use Illuminate\\Database\\Eloquent\\{Model, Relations\\HasMany};
abstract class Base extends Model { function store() { $this->save(); } }
class BaseModel extends Base {}
class OrderLine extends BaseModel {
  function scopeOpen($query) {} // @def:open
}
class User extends Illuminate\\Foundation\\Auth\\User {
  /** @var string */
  protected $table = 'members';
  function lines(): HasMany { return $this->hasMany(OrderLine::class); } // @def:lines
  static function boot() { static::created(fn() => 1); }
}
class Plain { static function create() {} } // @def:plain`,
      "use.php": `<?php
use Illuminate\\Support\\Facades\\DB;
function rename_user() { User::where('a', 1)->firstOrFail()->save(); }
function add(User $user) { $user->lines()->create([]); } // @call:lines
function open_lines() { OrderLine::open(); } // @dispatch:open
function report() { DB::table('sales as s')->join('shops', 'a', 'b')->where('a', 1)->get(); }
function prune() { $query = DB::table('logs'); $query->where('a', 1)->delete(); }
function other() { Plain::create(); } // @call:plain`,
    },
    `defines table:order_lines
     defines table:members
     User.lines read table:order_lines
     rename_user read table:members
     rename_user write table:members
     add write table:order_lines
     open_lines read table:order_lines
     report read table:sales
     report read table:shops
     prune write table:logs`,
  ));

test("commands, jobs, the environment and requests", () =>
  checkFindings(
    {
      "app.php": `<?php
class Sync extends Illuminate\\Console\\Command {
  protected $signature = 'shop:sync {--all}';
  function handle() {
    Ship::dispatch(); // @dispatch:ship
  }
}
class Ship implements Illuminate\\Contracts\\Queue\\ShouldQueue {
  function handle($id) { // @def:ship
    Illuminate\\Support\\Facades\\Http::post("https://post.example.com/parcels/$id", [env('KEY'), $_ENV['ZONE']]);
  }
}`,
    },
    `command shop:sync starts Sync.handle
     job Ship starts Ship.handle
     Ship.handle call http:post.example.com
     Ship.handle read env:KEY
     Ship.handle read env:ZONE`,
  ));
