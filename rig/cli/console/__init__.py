import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from rig.model.errors import InputError, suggest


def console(
    runs: Annotated[
        Path | None,
        Option(metavar="DIR", help="Keep the runs in this folder. The default is runs/."),
    ] = None,
    host: Annotated[
        str,
        Option(
            metavar="ADDRESS",
            help="Listen on this address of the PC, so that a tablet can connect.",
        ),
    ] = "127.0.0.1",
    port: Annotated[
        int,
        Option(
            metavar="N", min=0, max=65535, help="Listen on this port. The default is any free one."
        ),
    ] = 0,
    run: Annotated[
        Path | None, Argument(metavar="RUN", help="Open the page at the run in this folder.")
    ] = None,
    clause: Annotated[
        str, Option(metavar="ID", help="Open the replay of RUN at the worst breach of this clause.")
    ] = "",
) -> None:
    """Start, watch and replay runs in a browser.

    The page also has the operator's checklist, makes the dossier, and works the bench by hand. The
    first line that the command prints is the page's address. Ctrl-C ends the console, and stops
    a run safely.
    """
    import socket
    import threading

    import uvicorn

    from rig.cli.console.access import Tokens, is_loopback
    from rig.cli.console.app import application
    from rig.cli.console.state import ConsoleState
    from rig.runs.owner import handling

    if (run and runs) or (clause and not run):
        raise InputError("Name a run, perhaps with --clause, or give --runs with neither.")
    place = _place(run.resolve(), clause) if run else ""
    runs = run.resolve().parent if run else runs or Path("runs")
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
        print(f"http://{name}:{port}/?token={tokens.operator}{place}")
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


def _place(run: Path, clause: str) -> str:
    from rig.cli.console.run_view import place_of
    from rig.evidence.folder import RunFolder
    from rig.evidence.retests import read_run
    from rig.reporting.failures import worst_breach

    results = read_run(RunFolder(run))
    if clause and clause not in results.clauses:
        raise InputError(f'The run has no clause "{clause}". {suggest(clause, results.clauses)}')
    breach = worst_breach(results, clause) if clause else None
    if clause and (breach is None or not breach.outcome.end.recording):
        why = "has not failed" if breach is None else "has failed with no recording"
        raise InputError(f"{clause} {why}. Leave out --clause to see the whole run.")
    return place_of(run.name, results, breach)
