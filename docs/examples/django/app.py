# One API key for each person: Django REST framework's own Token, behind a session. In a copy of this folder, with keyturn installed:
#   npm install react react-dom esbuild
#   npx esbuild main.jsx --bundle --minify --jsx=automatic --outdir=public
#   python3 app.py migrate && python3 app.py createsuperuser && python3 app.py runserver
import secrets
from pathlib import Path

import django
from django.conf import settings

HERE = Path(__file__).resolve().parent
PAGE = '''<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Settings</title>
<link rel="icon" href="data:,"><body style="font-family: system-ui">'''
TEMPLATES = {
    'registration/login.html': PAGE + '<form method="post">{% csrf_token %}{{ form.as_p }}<button>Log in</button></form>',
    'settings.html': PAGE + '''<link rel="stylesheet" href="/public/main.css">
<main data-user-id="{{ view.request.user.pk }}"></main><script src="/public/main.js"></script>''',
}

settings.configure(
    SECRET_KEY=secrets.token_hex(),  # Each start signs everyone out. Use your own.
    ALLOWED_HOSTS=['127.0.0.1', 'localhost'],
    ROOT_URLCONF=__name__,
    USE_TZ=True,
    LOGIN_REDIRECT_URL='/',
    DATABASES={'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': HERE / 'db.sqlite3'}},
    INSTALLED_APPS=['django.contrib.auth', 'django.contrib.contenttypes', 'django.contrib.sessions', 'rest_framework.authtoken'],
    MIDDLEWARE=[
        'django.contrib.sessions.middleware.SessionMiddleware',
        'django.middleware.csrf.CsrfViewMiddleware',
        'django.contrib.auth.middleware.AuthenticationMiddleware',
    ],
    TEMPLATES=[{
        'BACKEND': 'django.template.backends.django.DjangoTemplates',
        'OPTIONS': {'loaders': [('django.template.loaders.locmem.Loader', TEMPLATES)]},
    }],
    REST_FRAMEWORK={
        'DEFAULT_PERMISSION_CLASSES': ['rest_framework.permissions.IsAuthenticated'],
        'DEFAULT_RENDERER_CLASSES': ['rest_framework.renderers.JSONRenderer'],
    },
)
django.setup()  # Before any model is imported.

from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import LoginView
from django.core.management import execute_from_command_line
from django.db import transaction
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.generic import TemplateView
from django.views.static import serve
from rest_framework.authentication import SessionAuthentication, TokenAuthentication
from rest_framework.authtoken.models import Token
from rest_framework.response import Response
from rest_framework.views import APIView


class ApiKey(APIView):
    authentication_classes = [SessionAuthentication]  # It checks the CSRF header too.

    def get(self, request):  # `current`
        token = Token.objects.filter(user=request.user).first()
        return Response(token and {'hint': f'••••••••{token.key[-4:]}', 'created_at': token.created})

    @transaction.atomic
    def post(self, request):  # `regenerate`
        Token.objects.filter(user=request.user).delete()
        return Response({'api_key': Token.objects.create(user=request.user).key})


class ReadableApiKey(ApiKey):  # Optional, at /?readable: a key that can be shown at any time, and revoked.
    def get(self, request):  # `current`, with `readable`
        token = Token.objects.filter(user=request.user).first()
        return Response(token and {'api_key': token.key, 'created_at': token.created})

    def delete(self, request):  # `revoke`
        Token.objects.filter(user=request.user).delete()
        return Response(status=204)


class WhoAmI(APIView):  # The API that the key is for.
    authentication_classes = [TokenAuthentication]

    def get(self, request):
        return Response({'username': request.user.username})


urlpatterns = [
    # With ensure_csrf_cookie, a reload brings back a cookie that has gone.
    path('', login_required(ensure_csrf_cookie(TemplateView.as_view(template_name='settings.html')))),
    path('accounts/login/', LoginView.as_view()),
    path('public/<path:path>', serve, {'document_root': HERE / 'public'}),
    path('me/api-key', never_cache(ApiKey.as_view())),
    path('me/readable-key', never_cache(ReadableApiKey.as_view())),
    path('v1/whoami', WhoAmI.as_view()),
]

if __name__ == '__main__':
    execute_from_command_line()
