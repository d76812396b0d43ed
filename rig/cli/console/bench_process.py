"""The process that has the bench for the console. It outlives any page, and not the console."""

import os
import sys
import traceback

from rig.cli.console.connection import Connection
from rig.model.errors import BenchError, InputError


def main() -> None:
    connection = Connection()
    try:
        if connection.order["mode"] == "manual":
            from rig.cli.console.manual import work

            work(connection)
        else:
            from rig.cli.console.running import run

            run(connection)
    except InputError as error:
        connection.say(error=str(error), refused=True)
    except (BenchError, KeyboardInterrupt) as error:
        connection.say(error=str(error))
    except Exception as error:
        traceback.print_exc()
        connection.say(error="".join(traceback.format_exception_only(error)))
    connection.say(done=True)
    sys.stderr.flush()
    os._exit(0)  # Python would wait for the thread that reads the line


if __name__ == "__main__":
    main()
