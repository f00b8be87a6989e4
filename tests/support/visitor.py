"""A person at a running site, over real HTTP: keeps cookies, follows redirects and sends forms as a browser does."""

from contextlib import closing
from dataclasses import dataclass, field
from html.parser import HTMLParser
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from urllib.parse import urlencode, urljoin, urlsplit

from tests.support.processes import PATIENCE_SECONDS


@dataclass
class Form:
    action: str
    fields: dict = field(default_factory=dict)


class Page(HTMLParser):
    def __init__(self, path, status, body):
        super().__init__()
        self.path, self.status, self.body = path, status, body
        self.forms, self.links, self.words = [], [], []
        if body.lstrip().startswith(b"<"):
            self.feed(body.decode())

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag == "form":
            self.forms.append(Form(urljoin(self.path, attributes.get("action", ""))))
        elif tag == "input" and "name" in attributes:
            self.forms[-1].fields[attributes["name"]] = attributes.get("value", "")
        elif link := attributes.get("href") or attributes.get("src"):
            self.links.append(link)

    def handle_data(self, data):
        self.words += data.split()

    @property
    def text(self):
        return " ".join(self.words)

    def form(self, mark):
        """The first form that has a field of this name, or an action that ends so."""
        found = [form for form in self.forms if mark in form.fields or form.action.endswith(mark)]
        assert found, f"No form {mark!r} at {self.path} ({self.status}): {self.text}"
        return found[0]


class Visitor:
    def __init__(self, port, cookies=()):
        self.port, self.cookies = port, dict(cookies)

    def get(self, path):
        return self._send("GET", path)()

    def submit(self, form, **typed):
        return self.begin(form, **typed)()

    def begin(self, form, **typed):
        """Send the whole request, and return a function that waits for the page."""
        return self._send("POST", form.action, urlencode(form.fields | typed))

    def _send(self, method, path, body=None):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_SECONDS)
        cookies = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        headers = {"Cookie": cookies, "Content-Type": "application/x-www-form-urlencoded"}
        connection.request(method, urlsplit(path)._replace(fragment="").geturl(), body, headers)

        def read():
            with closing(connection):
                response = connection.getresponse()
                content = response.read()
            for header in response.headers.get_all("Set-Cookie", []):
                self.cookies |= {name: cookie.value for name, cookie in SimpleCookie(header).items()}
            location = response.getheader("Location")
            return self.get(urljoin(path, location)) if location else Page(path, response.status, content)

        return read
