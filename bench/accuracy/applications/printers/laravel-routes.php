<?php
// Prints the routes that Laravel's router gets: php laravel-routes.php <Laravel's autoloader> <application> [prefix=file...]
// With no files, the application's RouteServiceProvider loads them. Its other classes get stand-ins.
use Illuminate\Support\Facades\{Facade, RateLimiter, Route};

[, $autoloader, $root] = $argv;
require $autoloader;

class StandIn
{
    public function __invoke() {}
    public function __call($name, $arguments) { return $this; }
    public static function __callStatic($name, $arguments) { return true; }
}

$app = new Illuminate\Foundation\Application($root);
$app->instance('config', new Illuminate\Config\Repository());
$app->instance('files', new Illuminate\Filesystem\Filesystem());
$app->instance('request', Illuminate\Http\Request::create('/'));
Facade::setFacadeApplication($app);
RateLimiter::swap(new StandIn());
spl_autoload_register(function (string $class) use ($root) {
    $own = "$root/app/" . strtr(substr(strstr($class, '\\') ?: '', 1), '\\', '/') . '.php';
    $source = is_file($own) ? file_get_contents($own) : '';
    if (preg_match('/^enum |class RouteServiceProvider/m', $source)) return require $own;
    if ($class === 'Route') return class_alias(Route::class, $class);
    preg_match_all("/const (?:string )?(\w+ = '[^']*';)/", $source, $constants);
    $body = implode(array_map(fn ($constant) => "const $constant", $constants[1]));
    $words = explode('\\', $class);
    eval(sprintf('namespace %s { class %s extends \StandIn { %s } }', implode('\\', array_slice($words, 0, -1)), end($words), $body));
});

foreach (array_slice($argv, 3) as $given) {
    [$prefix, $file] = explode('=', $given);
    Route::prefix($prefix)->group("$root/$file");
}
if (count($argv) === 3) {
    preg_match('/^namespace (.+);/m', file_get_contents("$root/app/Providers/RouteServiceProvider.php"), $found);
    $provider = new ("$found[1]\\RouteServiceProvider")($app);
    $provider->register();
    $provider->boot();
    $provider->callBootedCallbacks();
}
echo json_encode(array_map(
    fn ($route) => ['method' => implode('|', $route->methods()), 'route' => $route->uri(), 'action' => $route->getActionName(), 'name' => $route->getName()],
    Route::getRoutes()->getRoutes(),
));
