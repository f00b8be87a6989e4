"""The real settings, with quick password hashing. PROBE adds jobs made for testing and leaves out the bank."""

import os

from grader.settings import *  # noqa: F403
from grader.settings import INSTALLED_APPS

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if os.environ.get("PROBE"):
    INSTALLED_APPS = ["tests.support.probe", *INSTALLED_APPS]
