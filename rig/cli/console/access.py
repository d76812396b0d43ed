"""Who may ask what. Every request needs a token, and none may come from another site."""

import ipaddress
import secrets
from urllib.parse import urlsplit

from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = [
    (b"cache-control", b"no-store"),
    (b"referrer-policy", b"same-origin"),  # the address holds the token
    (b"x-content-type-options", b"nosniff"),
    (b"x-frame-options", b"DENY"),
]


class Tokens:
    def __init__(self) -> None:
        self.operator = secrets.token_hex(16)
        self.witness = secrets.token_hex(16)

    def role_of(self, token: str) -> str | None:
        given = token.encode(errors="replace")
        roles = {"operator": self.operator, "witness": self.witness}
        return next(
            (r for r, own in roles.items() if secrets.compare_digest(given, own.encode())), None
        )


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


class Guard:
    """No cookie is used: a browser would send it to every port of this PC."""

    def __init__(self, app: ASGIApp, tokens: Tokens, only_loopback: bool) -> None:
        self._app = app
        self._tokens = tokens
        self._only_loopback = only_loopback

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message.get("headers", ()), *_HEADERS]
            await send(message)

        request = Request(scope)
        bearer = request.headers.get("authorization", "").removeprefix("Bearer ")
        scope["role"] = role = self._tokens.role_of(bearer or request.query_params.get("token", ""))
        if role is None:
            refusal = "Open the address that rig console printed, with its token."
        elif self._is_foreign(request):
            refusal = "The console takes no request from another site."
        elif role != "operator" and request.method not in ("GET", "HEAD"):
            refusal = "A witness can only watch."
        else:
            await self._app(scope, receive, with_headers)
            return
        await PlainTextResponse(refusal, 403)(scope, receive, with_headers)

    def _is_foreign(self, request: Request) -> bool:
        headers = request.headers
        host = headers.get("host", "")
        try:
            # Another site can point its own name at this PC, and so pass for the same origin.
            if self._only_loopback and not is_loopback(urlsplit(f"//{host}").hostname or ""):
                return True
        except ValueError:
            return True
        if headers.get("origin", f"http://{host}") != f"http://{host}":
            return True
        followed_a_link = headers.get("sec-fetch-mode") == "navigate" and request.method == "GET"
        from_elsewhere = headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
        return from_elsewhere and not followed_a_link
