/** A Django project with Celery. Its task notes its start and end, and runs until the file media/go exists. */
export const djangoProject = (version: string, redis: string) => ({
  'requirements.txt': 'Django\ncelery\nwhitenoise\n',
  'manage.py': `import sys, mysite
from django.core.management import execute_from_command_line
execute_from_command_line(sys.argv)`,
  'static/site.css': `/* ${version} */`,
  'mysite/__init__.py': `import os
os.environ['DJANGO_SETTINGS_MODULE'] = 'mysite.settings'`,
  'mysite/wsgi.py': `from django.core.wsgi import get_wsgi_application
application = get_wsgi_application()`,
  'mysite/settings.py': `SECRET_KEY = 'for a test'
ALLOWED_HOSTS = ['django.example.com']
SECURE_SSL_REDIRECT = True
ROOT_URLCONF = 'mysite.urls'
INSTALLED_APPS = ['django.contrib.contenttypes', 'django.contrib.auth', 'django.contrib.staticfiles']
MIDDLEWARE = [
    'django.middleware.security.SecurityMiddleware',
    'whitenoise.middleware.WhiteNoiseMiddleware',
    'django.middleware.common.CommonMiddleware',
]
DATABASES = {'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': 'db/site.sqlite3'}}
STATIC_URL, STATIC_ROOT, STATICFILES_DIRS = '/static/', 'staticfiles', ['static']
STATICFILES_STORAGE = 'whitenoise.storage.CompressedManifestStaticFilesStorage'`,
  'mysite/celery.py': `import os, time
from celery import Celery
app = Celery('mysite', broker='${redis}')
app.conf.worker_concurrency = 2

def note(text):
    with open('media/events', 'a') as file:
        print('${version}', text, file=file)

@app.task
def wait():
    note('started')
    while not os.path.exists('media/go'):
        time.sleep(0.1)
    note('finished')`,
  'mysite/urls.py': `from django.contrib.auth.models import Group
from django.http import HttpResponse
from django.templatetags.static import static
from django.urls import path
from .celery import wait

urlpatterns = [
    path('', lambda _: HttpResponse(Group.objects.get_or_create(name='${version}')[0].name)),
    path('groups', lambda _: HttpResponse(Group.objects.order_by('id').values_list('name', flat=True))),
    path('health', lambda _: HttpResponse(Group.objects.count())),
    path('style', lambda _: HttpResponse(static('site.css'))),
    path('enqueue', lambda _: HttpResponse(wait.delay().id)),
]`,
});
