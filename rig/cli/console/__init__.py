import sys
from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from rig.model.errors import InputError


def console(
    runs: Annotated[
        Path, Option(metavar="DIR", help="The folder that holds the run folders.")
    ] = Path("runs"),
    host: Annotated[
        str, Option(metavar="ADDRESS", help="Of this PC, for a tablet. Default: loopback.")
    ] = "127.0.0.1",
    port: Annotated[int, Option(metavar="N", min=0, max=65535, help="Default: any free one.")] = 0,
) -> None:
    """Serve a page from which to start, watch and replay runs, and to work the bench by hand.

    Its first line is the page's address. Ctrl-C ends it, and stops a run safely.
    """
    import socket
    import threading

    import uvicorn

    from rig.cli.console.access import Tokens, is_loopback
    from rig.cli.console.app import application
    from rig.cli.console.state import ConsoleState
    from rig.runs.owner import handling

    if runs.exists() and not runs.is_dir():
        raise InputError(f"--runs: {runs} is not a folder.")
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except (OSError, UnicodeError, TypeError) as error:
        raise InputError(
            f"The console cannot listen on {host}, port {port} ({error}). Choose another."
        ) from None
    bound, port = listener.getsockname()[:2]
    name = (
        socket.gethostname()
        if bound in ("0.0.0.0", "::")
        else f"[{bound}]"
        if ":" in bound
        else bound
    )
    tokens, console_state = Tokens(), ConsoleState(Path.cwd(), runs.absolute())
    app = application(console_state, runs.absolute(), tokens, is_loopback(bound))
    settings = uvicorn.Config(
        app, log_level="warning", lifespan="off", ws="none", timeout_graceful_shutdown=2
    )
    server, ending = uvicorn.Server(settings), threading.Event()
    # Off the main thread uvicorn leaves the signals alone, so the bench comes before the server.
    serving = threading.Thread(target=server.run, args=[[listener]], daemon=True)
    with handling(lambda *_: ending.set()):
        serving.start()
        print(f"http://{name}:{port}/?token={tokens.operator}")
        print(f"For witnesses, who can only watch: http://{name}:{port}/?token={tokens.witness}")
        if not is_loopback(bound):
            print(
                "The page is not encrypted. Whoever can listen on this network can work the bench."
            )
        print("Ctrl-C ends the console.", flush=True)
        while serving.is_alive() and not ending.wait(0.2):
            pass
        unsafe = console_state.close()
        server.should_exit = True
        serving.join(5)
    if unsafe:
        print(f"THE BENCH IS NOT KNOWN TO BE SAFE. {unsafe}", file=sys.stderr)
    raise Exit(3 if unsafe else 0)
