"""history.sqlite. It lies beside the run folders, and holds nothing that they do not."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import astuple
from datetime import datetime
from pathlib import Path

from rig.evidence import journal
from rig.evidence.folder import RunFolder
from rig.evidence.history.records import Part, Point, Quantity, Record, Sitting, Subject, parts_of
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError

# Given how many runs there are to read, it yields what counts each.
Counting = Callable[[int], AbstractContextManager[Callable[[], None]]]

FILE = "history.sqlite"
FORMAT = 1
_SCHEMA = """
create table journals (folder text primary key, stamp text not null);
create table sittings (
    id integer primary key, origin text, crossing text, product text, serial text, run text,
    at text, folder text, plan text, firmware text, bench text, setup text, options text,
    exit_code integer);
create table names (id integer primary key, name text unique);
create table quantities (
    id integer primary key, test text, clause text, name text, unit text,
    unique (test, clause, name, unit));
create table verdicts (
    sitting integer references sittings on delete cascade, is_test integer,
    name integer references names, verdict text,
    primary key (sitting, is_test, name)) without rowid;
create table readings (
    sitting integer references sittings on delete cascade, quantity integer references quantities,
    value real, uncertainty real, noise real, min real, max real,
    primary key (sitting, quantity)) without rowid
"""
_SUBJECT = "origin = ? and crossing = ? and product = ? and serial = ?"


def _storable(*values: object) -> tuple[object, ...]:
    """SQLite refuses the surrogates that stand for undecodable bytes in a name."""
    return tuple(
        v.encode(errors="backslashreplace").decode() if isinstance(v, str) else v for v in values
    )


class History:
    def __init__(self, connection: sqlite3.Connection, folder: Path) -> None:
        self._db = connection
        self._folder = folder

    def enter(self, folder: RunFolder, results: Results | None = None) -> list[Subject]:
        """In place of whatever it held of that run."""
        stamp = _stamp(folder)
        results = results or Results(journal.read(folder.journal))
        parts = list(parts_of(results, folder.path.name))
        with self._db:
            self._db.execute("begin immediate")
            self._db.execute("delete from sittings where run = ?", _storable(results.run.id))
            for part in parts:
                self._add(part)
            self._db.execute(
                "replace into journals values (?, ?)", _storable(folder.path.name, stamp)
            )
        return [part.subject for part in parts]

    def _add(self, part: Part) -> None:
        db, (run, at, *others) = self._db, astuple(part.sitting)
        row = _storable(*part.subject, run, at.isoformat(), *others)
        sitting = db.execute(f"insert into sittings values (null{', ?' * len(row)})", row).lastrowid
        for is_test, verdicts in ((True, part.verdicts), (False, part.shown)):
            db.executemany("insert or ignore into names values (null, ?)", map(_storable, verdicts))
            db.executemany(
                "replace into verdicts select ?, ?, id, ? from names where name = ?",
                (_storable(sitting, is_test, v.value, name) for name, v in verdicts.items()),
            )
        db.executemany(
            "insert or ignore into quantities values (null, ?, ?, ?, ?)",
            (_storable(*quantity) for quantity in part.points),
        )
        db.executemany(
            "replace into readings select ?, id, ?, ?, ?, ?, ? from quantities "
            "where test = ? and clause = ? and name = ? and unit = ?",
            (_storable(sitting, *point[1:], *quantity) for quantity, point in part.points.items()),
        )

    def catch_up(self, counting: Counting) -> list[str]:
        """Enter each run folder that is new or has changed. Returns what could not be read."""
        known, problems = dict(self._db.execute("select * from journals")), []

        def is_new(folder: RunFolder) -> bool:
            try:
                return bool(known.get(_storable(folder.path.name)[0]) != _stamp(folder))
            except OSError:  # entering it says why
                return True

        journals = sorted(self._folder.glob("*/journal.jsonl"))
        new = [*filter(is_new, (RunFolder(path.parent) for path in journals))]
        with counting(len(new)) as advance:
            for folder in new:
                try:
                    self.enter(folder)
                except (InputError, OSError) as error:
                    problems.append(f"Left out: {error}")
                advance()
        return problems

    def subjects(self) -> list[Subject]:
        rows = self._db.execute("select distinct origin, crossing, product, serial from sittings")
        return sorted(Subject(*row) for row in rows)

    def _sittings(self, subject: Subject) -> dict[int, Sitting]:
        rows = self._db.execute(f"select * from sittings where {_SUBJECT}", _storable(*subject))
        found = {row[0]: Sitting(row[5], datetime.fromisoformat(row[6]), *row[7:]) for row in rows}
        return dict(sorted(found.items(), key=lambda item: item[1].at))

    def _verdicts(self, sitting: int, is_test: bool) -> dict[str, Verdict]:
        query = (
            "select names.name, verdict from verdicts join names on names.id = verdicts.name "
            "where sitting = ? and is_test = ?"
        )
        return {name: Verdict(v) for name, v in self._db.execute(query, (sitting, is_test))}

    def record(self, subject: Subject, last: int) -> Record:
        sittings = dict(list(self._sittings(subject).items())[-last:])
        record = Record(subject, list(sittings.values()), {}, {})
        quantities = {r[0]: Quantity(*r[1:]) for r in self._db.execute("select * from quantities")}
        for key, sitting in sittings.items():
            for test, verdict in self._verdicts(key, True).items():
                record.verdicts.setdefault(test, []).append((sitting, verdict))
            for row in self._db.execute("select * from readings where sitting = ?", [key]):
                record.series.setdefault(quantities[row[1]], []).append(Point(sitting, *row[2:]))
        return record

    def shown_before(
        self, subject: Subject, plan: str, moment: datetime, last: int
    ) -> list[tuple[Sitting, dict[str, Verdict]]]:
        """The results of the earlier runs of one plan, as their reports name them."""
        earlier = [
            (key, sitting)
            for key, sitting in self._sittings(subject).items()
            if sitting.plan == plan and sitting.at < moment
        ]
        return [(sitting, self._verdicts(key, False)) for key, sitting in earlier[-last:]]


def _stamp(folder: RunFolder) -> str:
    status = folder.journal.stat()
    return f"{status.st_size} {status.st_mtime_ns}"


@contextmanager
def opened(folder: Path, name: str = FILE) -> Iterator[History]:
    """The history of the run folders in `folder`. It is made if there is none."""
    path = folder / name
    try:
        with closing(sqlite3.connect(path, timeout=30, isolation_level=None)) as connection:
            connection.execute("pragma foreign_keys = on")
            if not _format(connection):
                _create(connection)
            if (found := _format(connection)) != FORMAT:
                raise InputError(f"{path}: format {found} needs a newer crossing-rig.")
            yield History(connection, folder)
    except sqlite3.Error as error:
        raise InputError(
            f'{path} cannot be used ({error}). If it is damaged: rig history "{folder}" --rebuild'
        ) from None


def _format(connection: sqlite3.Connection) -> int:
    return int(connection.execute("pragma user_version").fetchone()[0])


def _create(connection: sqlite3.Connection) -> None:
    with connection:
        connection.execute("begin immediate")
        if not _format(connection):  # another run may have been quicker
            for statement in (*_SCHEMA.split(";"), f"pragma user_version = {FORMAT}"):
                connection.execute(statement)


def rebuild(folder: Path, counting: Counting) -> list[str]:
    """From the run folders alone. The old file is kept, as it may know runs that are gone."""
    new = folder / f"{FILE}.new"
    try:
        new.unlink(missing_ok=True)
        with opened(folder, new.name) as history:
            problems = history.catch_up(counting)
        if (old := folder / FILE).exists():
            old.replace(folder / f"history-until-{datetime.now():%Y%m%d-%H%M%S-%f}.sqlite")
        new.replace(old)
    except OSError as error:
        raise InputError(f"{folder / FILE} cannot be written ({error.strerror}).") from None
    return problems
