"""The console's routes. Whatever may take time is done off the event loop."""

import json
from collections.abc import Awaitable, Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from rig.cli.console import orders
from rig.cli.console.access import Guard, Tokens
from rig.cli.console.archive import DOCUMENTS, Archive, Missing
from rig.cli.console.checklist import Checklist
from rig.cli.console.messages import in_language, plain_words
from rig.cli.console.page import page
from rig.cli.console.reports import make_report
from rig.cli.console.run_view import RunView
from rig.cli.console.state import ConsoleState
from rig.cli.console.traces import Json
from rig.model.errors import InputError
from rig.reporting.words import LANGUAGES
from rig.runs.operator.questions import LARGEST_ATTACHMENT

LARGEST_ORDER = 100_000
# A run folder may come from anyone, so its page gets an origin of its own.
_REPORT_POLICY = "sandbox allow-scripts allow-downloads; default-src data: blob: 'unsafe-inline'"
# Such an origin has no storage, and Allure's page will not start without one.
_NO_STORAGE = b"""<script>for (const name of ["localStorage", "sessionStorage"])
Object.defineProperty(window, name, {value: {getItem: () => null, setItem() {}, removeItem() {}}})
</script>"""

Order = TypeVar("Order", bound=orders.Order)


class Data(JSONResponse):
    def render(self, content: object) -> bytes:
        """As ASCII, which also carries the surrogates of an undecodable name."""
        return json.dumps(content, separators=(",", ":")).encode()


def _language(request: Request) -> str:
    return asked if (asked := request.query_params.get("lang")) in LANGUAGES else "en"


def _taking(
    kind: type[Order], act: Callable[..., Json | None]
) -> Callable[[Request], Awaitable[Response]]:
    """`act` gets the order, and then what the path names."""

    async def endpoint(request: Request) -> Response:
        body = b""
        async for chunk in request.stream():
            if len(body := body + chunk) > LARGEST_ORDER:
                raise InputError("That is too long.")
        try:
            order = kind.model_validate_json(body)
        except ValidationError as error:
            first = error.errors()[0]
            raise InputError(f"{'.'.join(map(str, first['loc']))}: {first['msg']}.") from None
        said = await run_in_threadpool(act, order, **request.path_params)
        return Data(in_language(said or {}, plain_words(_language(request))))

    return endpoint


class Pages:
    def __init__(self, console_state: ConsoleState, runs: Path, tokens: Tokens) -> None:
        self._desk = console_state
        self._archive = Archive(runs)
        self._tokens = tokens
        self._html, self._policy = page()

    def routes(self) -> list[Route]:
        console_state, post = self._desk, ["POST"]
        return [
            Route("/", self.home),
            Route("/api/session", self.session),
            Route("/api/state", self.state),
            Route("/api/runs", self.runs),
            Route("/api/runs/{name}", self.run),
            Route("/api/runs/{name}/clause", self.clause),
            Route("/api/runs/{name}/tests/{number:int}", self.replay),
            Route("/runs/{name}/{file}", self.document),
            Route("/api/start", _taking(orders.Start, self.start), methods=post),
            Route("/api/runs/{name}/retest", _taking(orders.Retest, self.retest), methods=post),
            Route("/api/runs/{name}/reports", _taking(orders.Report, self.report), methods=post),
            Route("/api/runs/{name}/checklist", self.checklist),
            Route("/api/runs/{name}/checklist", _taking(orders.Entry, self.enter), methods=post),
            Route("/api/runs/{name}/resume", self.resume, methods=post),
            Route(
                "/api/manual", _taking(orders.OnABench, console_state.start_manual), methods=post
            ),
            Route("/api/command", _taking(orders.Command, console_state.command), methods=post),
            Route("/api/upload", self.upload, methods=post),
            Route("/api/answer", _taking(orders.Reply, console_state.answer), methods=post),
            Route("/api/stop", _taking(orders.Stop, console_state.stop), methods=post),
        ]

    def home(self, _: Request) -> Response:
        return HTMLResponse(self._html, headers={"content-security-policy": self._policy})

    def session(self, request: Request) -> Response:
        choices = self._desk.choices() if (role := request.scope["role"]) == "operator" else {}
        return Data({"role": role, "witnessToken": self._tokens.witness, "choices": choices})

    def state(self, request: Request) -> Response:
        is_operator = request.scope["role"] == "operator"
        state = self._desk.state(request.query_params.get("page", "") * is_operator)
        name, words = state.get("run") or ".", plain_words(_language(request))
        if state.get("prompt"):  # the run may bring translations of its own
            with suppress(Missing, InputError):
                words = self._archive.words(self._archive.results(name), words.language)
        return Data(in_language(state, words) | {"version": self._archive.version(name)})

    def runs(self, _: Request) -> Response:
        return Data({"runs": self._archive.listing(), "running": self._desk.running})

    def _view(self, request: Request) -> RunView:
        name = request.path_params["name"]
        return RunView(self._archive, name, name == self._desk.running, _language(request))

    def run(self, request: Request) -> Response:
        return Data(self._view(request).overview(bool(self._desk.state("").get("paced"))))

    def clause(self, request: Request) -> Response:
        return Data(self._view(request).clause(request.query_params.get("id", "")))

    def replay(self, request: Request) -> Response:
        return Data(self._view(request).replay(request.path_params["number"]))

    def checklist(self, request: Request) -> Response:
        return Data(Checklist(self._archive, request.path_params["name"]).view(_language(request)))

    def enter(self, entry: orders.Entry, name: str) -> None:
        Checklist(self._archive, name).enter(entry, self._desk.uploads)

    def start(self, order: orders.Start) -> None:
        source = order.documents_from
        self._desk.start(order, self._archive.folder(source) if source else None)

    def retest(self, order: orders.Retest, name: str) -> None:
        serial = self._archive.results(name).run.unit
        self._desk.retest(self._archive.folder(name), serial, order.firmware)

    def report(self, order: orders.Report, name: str) -> Json:
        if name == self._desk.running:
            raise InputError("The run is still going on. Wait for its end.")
        return {"warnings": make_report(self._archive.folder(name), order)}

    def document(self, request: Request) -> Response:
        name, file = request.path_params["name"], request.path_params["file"]
        path = self._archive.document(name, file)
        if DOCUMENTS[file] != "text/html":
            return FileResponse(path, media_type=DOCUMENTS[file])
        report = path.read_bytes().replace(b"<head>", b"<head>" + _NO_STORAGE, 1)
        return HTMLResponse(report, headers={"content-security-policy": _REPORT_POLICY})

    def resume(self, request: Request) -> Response:
        name = request.path_params["name"]
        self._desk.resume(self._archive.folder(name), self._archive.resuming(name))
        return Data({})

    async def upload(self, request: Request) -> Response:
        handle, path = self._desk.uploads.place(request.query_params.get("name", ""))
        try:
            with path.open("wb") as file:
                async for chunk in request.stream():
                    if file.tell() + len(chunk) > LARGEST_ATTACHMENT:
                        raise InputError("The file is over 200 MB.")
                    file.write(chunk)
                if not file.tell():
                    raise InputError("The file is empty.")
        except BaseException:
            path.unlink(missing_ok=True)
            raise
        return Data({"file": handle})


def _refusal(request: Request, error: Exception) -> Response:
    is_missing, words = isinstance(error, Missing), plain_words(_language(request))
    why = "There is no such run, test or file." if is_missing else str(error)
    return Data(in_language({"error": why}, words), 404 if is_missing else 400)


def application(
    console_state: ConsoleState, runs: Path, tokens: Tokens, only_loopback: bool
) -> Starlette:
    return Starlette(
        routes=Pages(console_state, runs, tokens).routes(),
        middleware=[Middleware(Guard, tokens=tokens, only_loopback=only_loopback)],
        exception_handlers=dict.fromkeys((InputError, Missing, OSError), _refusal),
    )
