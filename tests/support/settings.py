"""The site's own settings, cut off from the developer's data and services."""

import atexit
import os
import shutil
import tempfile

for name in [name for name in os.environ if name.startswith("THERMOGRADER_") or name in {"DATABASE_URL", "REDIS_URL"}]:
    del os.environ[name]
os.environ["THERMOGRADER_HOME"] = tempfile.mkdtemp(prefix="thermograder-tests-")
atexit.register(shutil.rmtree, os.environ["THERMOGRADER_HOME"], ignore_errors=True)

from grader.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Otherwise every test client would scan all the static files.
WHITENOISE_AUTOREFRESH = True
# A file, as in real use, so that tests with threads meet real locks; only the waiting for the disk is left out.
DATABASES["default"]["TEST"] = {"NAME": str(HOME / "tests.sqlite3")}  # noqa: F405
DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"  # noqa: F405
