from rig.cli import options
from rig.cli.run import run

# "\b" keeps the lines as they are.
DEFECTS_HELP = """\b
Defects, one for each injection, and the clause that each breaks:
  opens-on-first-axle    times the hold from the first axle  Ie-119/17.15.3
  no-cold-filament-test  misses a filament broken in idle    Ie-119/11.22
  no-travel-timeout      never reports a jammed boom         Ie-119/13.7
  ignores-low-battery    works on below its minimum voltage  Ie-119/18.5.1.c
For all the others: rig qualify fat --crossing cat-b4 --list
"""


def demo(
    defect: options.Defect = None,
    settings: options.Settings = None,
    clauses: options.Clauses = None,
    keyword: options.Keyword = "",
    out: options.Out = None,
    no_report: options.NoReport = False,
    as_json: options.Json = False,
    verbose: options.Verbose = False,
) -> None:
    """Try the rig on a virtual crossing, with no hardware.

    It runs the plan demo on the crossing cat-b4, through the bench file demo-bench.
    """
    from rig.files.shipped import shipped

    run(
        str(shipped("plan")["demo"]),
        equipment=str(shipped("equipment")["cat-b4"]),
        bench=[str(shipped("bench")["demo-bench"])],
        virtual=True,
        clauses=clauses,
        keyword=keyword,
        out=out,
        no_report=no_report,
        defect=defect,
        settings=settings,
        as_json=as_json,
        verbose=verbose,
    )
