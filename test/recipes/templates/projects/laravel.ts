const START = `<?php require '/usr/share/php/Illuminate/autoload.php';
$app = new Illuminate\\Foundation\\Application(dirname(__DIR__));
$app->singleton(Illuminate\\Contracts\\Debug\\ExceptionHandler::class, Illuminate\\Foundation\\Exceptions\\Handler::class);
return $app;`;

const PROVIDERS = ['Cache', 'Cookie', 'Filesystem', 'Session', 'View'].map(
  (name) => `Illuminate\\${name}\\${name}ServiceProvider::class`,
);

/** A project for Debian's Laravel. Its front page writes a view, a session, a cache entry, an upload and a log. */
export const laravelProject = (version: string) => ({
  '.env': 'APP_ENV=local',
  'bootstrap/app.php': START,
  'bootstrap/cache/.gitignore': '*',
  'bootstrap/cache/config.php': '<?php die("the settings of a laptop");',
  'config/app.php': `<?php return ['env' => env('APP_ENV'), 'providers' => [${PROVIDERS.join()}]];`,
  'config/cache.php': `<?php return ['default' => 'file',
    'stores' => ['file' => ['driver' => 'file', 'path' => storage_path('framework/cache/data')]]];`,
  'config/logging.php': `<?php return ['default' => 'file',
    'channels' => ['file' => ['driver' => 'single', 'path' => storage_path('logs/laravel.log')]]];`,
  'config/session.php': `<?php return ['driver' => 'file', 'files' => storage_path('framework/sessions'),
    'cookie' => 'session', 'lifetime' => 5];`,
  'config/view.php': `<?php return ['paths' => [resource_path('views')], 'compiled' => realpath(storage_path('framework/views'))];`,
  'resources/views/page.blade.php': `${version} in {{ config('app.env') }}`,
  artisan: `<?php $app = require __DIR__ . '/bootstrap/app.php';
    Illuminate\\Console\\Application::starting(
      fn ($artisan) => $artisan->resolve(Illuminate\\Foundation\\Console\\PackageDiscoverCommand::class));
    $status = $app->make(Illuminate\\Foundation\\Console\\Kernel::class)
      ->handle(new Symfony\\Component\\Console\\Input\\ArgvInput, new Symfony\\Component\\Console\\Output\\ConsoleOutput);
    logger('from artisan');
    exit($status);`,
  'public/index.php': `<?php $app = require __DIR__ . '/../bootstrap/app.php';
    $app['router']->get('/', function () {
      session()->save();
      cache()->put('${version}', true);
      file_put_contents(storage_path('app/public/upload'), '${version}');
      logger('from ${version}');
      return view('page');
    });
    $app['router']->get('/cached/releases', fn () => implode(' ', array_unique(
      preg_filter('~.*/releases/(\\d+)/.*~', '$1', array_keys(opcache_get_status()['scripts'])))));
    $app->make(Illuminate\\Foundation\\Http\\Kernel::class)->handle(Illuminate\\Http\\Request::capture())->send();`,
});
