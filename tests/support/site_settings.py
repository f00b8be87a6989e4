"""The real settings, with quick password hashing. With EMPTY_BANK, `serve` loads no books and workers no CoolProp."""

import os

from grader.settings import *  # noqa: F403
from grader.settings import INSTALLED_APPS

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if os.environ.get("EMPTY_BANK"):
    INSTALLED_APPS = ["tests.support.empty_bank", *INSTALLED_APPS]
    WORKER_IMPORTS = []
