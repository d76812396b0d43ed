"""An installed Allure as a ZIP archive, for a PC with no network."""

import json
import platform
import re
import stat
import sys
import zlib
from collections.abc import Callable, Iterator
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from rig.model.errors import InputError
from rig.reporting.allure_install import PACKAGES, fingerprint, home, install, version
from rig.reporting.progress import counting

FORMAT = 1
MANIFEST = "crossing-rig-allure.json"
MOST_MEGABYTES = 200  # unpacked; five times what Allure takes
MOST_FILES = 20_000

_ANYWHERE = "any"
_NATIVE = (".node", ".exe", ".dll", ".so", ".dylib")
# What Windows reads as a drive, a stream, a device or another name; ".." ends in a dot.
_BAD_PART = re.compile(
    r'^$|[\x00-\x1f\\:*?"<>|]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)', re.I
)
_AGAIN = 'Make it again with "rig setup --save", with this release of crossing-rig.'


class _Refusal(Exception):
    pass


def pack() -> bytes:
    files = {path.relative_to(home()).as_posix(): path.read_bytes() for path in _packed_files()}
    manifest = {
        "format": FORMAT,
        "allure": version(),
        "packages": fingerprint(),
        "platform": _this_platform() if any(n.endswith(_NATIVE) for n in files) else _ANYWHERE,
        "files": {name: sha256(content).hexdigest() for name, content in files.items()},
    }
    with ZipFile(packed := BytesIO(), "w") as archive:
        for name, content in {MANIFEST: json.dumps(manifest).encode(), **files}.items():
            entry = ZipInfo(name)  # with no date, so that the same files give the same archive
            entry.external_attr = (stat.S_IFREG | 0o644) << 16
            archive.writestr(entry, content, ZIP_DEFLATED)
    return packed.getvalue()


def install_from(path: Path, notify: Callable[[str], None]) -> None:
    """A refusal leaves the installed Allure as it was."""
    try:
        if not stat.S_ISREG(path.stat().st_mode):  # a pipe or a device may never end
            raise InputError(f"{path}: this is not a plain file. Copy the archive to a disk first.")
        with ZipFile(path) as archive:
            _check_entries(archive.infolist())
            sums = _read_manifest(archive)
            install(lambda folder: _unpack(archive, sums, folder), notify)
    except _Refusal as refusal:
        raise InputError(f"{path}: {refusal} {_AGAIN}") from None
    except (BadZipFile, NotImplementedError, UnicodeError):
        raise InputError(f"{path}: this is no ZIP archive, or a damaged one. {_AGAIN}") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}). Check the path.") from None


def _packed_files() -> Iterator[Path]:
    """Not npm's own files: its links to commands, and its record of where it downloaded from."""
    for path in sorted((home() / PACKAGES).rglob("*")):
        if path.is_file() and {".bin", ".package-lock.json"}.isdisjoint(path.parts[-2:]):
            yield path


def _this_platform() -> str:
    return f"{sys.platform} {platform.machine()}"


def _check_entries(entries: list[ZipInfo]) -> None:
    if MANIFEST not in (entry.filename for entry in entries):
        raise _Refusal('this archive is not from "rig setup --save".')
    if len(entries) > MOST_FILES or sum(e.file_size for e in entries) > MOST_MEGABYTES * 10**6:
        raise _Refusal(f"it unpacks to more than {MOST_MEGABYTES} MB or {MOST_FILES} files.")
    seen = set()
    for entry in entries:
        name = entry.filename
        if stat.S_IFMT(entry.external_attr >> 16) not in (0, stat.S_IFREG):
            raise _Refusal(f"{name!r} is a link, or something else than a plain file.")
        if any(map(_BAD_PART.search, name.split("/"))):
            raise _Refusal(f"{name!r} is not a path inside the folder on every system.")
        if name.casefold() in seen:
            raise _Refusal(f"{name!r} is in it twice.")
        if entry.flag_bits & 1 or entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise _Refusal(f"{name!r} is encrypted, or packed by another program.")
        seen.add(name.casefold())


def _read_manifest(archive: ZipFile) -> dict[str, Any]:
    """Returns each file's SHA-256."""
    try:
        manifest = json.loads(_read(archive, MANIFEST))
        if manifest["format"] != FORMAT:
            raise _Refusal(f"it has format {manifest['format']!r}; this release reads {FORMAT}.")
        if manifest["allure"] != version():
            raise _Refusal(f"it holds Allure {manifest['allure']!r}, and {version()} is needed.")
        if manifest["packages"] != fingerprint():
            raise _Refusal("it holds other versions of the packages that Allure depends on.")
        if manifest["platform"] not in (_ANYWHERE, _this_platform()):
            raise _Refusal(
                f"it holds programs for {manifest['platform']!r}, "
                f"so it must come from a PC like this one ({_this_platform()})."
            )
        sums = dict(manifest["files"])
    except (ValueError, LookupError, TypeError, RecursionError):
        raise _Refusal(f"its {MANIFEST} is damaged.") from None
    for name in sorted(sums.keys() ^ (set(archive.namelist()) - {MANIFEST}), key=str):
        raise _Refusal(f"{name!r} is {'missing' if name in sums else 'not in its list of files'}.")
    for name in sums:
        if not name.startswith(f"{PACKAGES}/"):
            raise _Refusal(f"{name!r} is no part of Allure.")
    return sums


def _unpack(archive: ZipFile, sums: dict[str, Any], folder: Path) -> None:
    with counting("files unpacked", len(sums)) as advance:
        for name, expected in sums.items():
            content = _read(archive, name)
            if sha256(content).hexdigest() != expected:
                raise _Refusal(f"{name!r} is damaged.")
            try:
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                with (folder / name).open("xb") as file:
                    file.write(content)
            except (FileExistsError, NotADirectoryError):
                raise _Refusal(f"{name!r} clashes with another path in it.") from None
            advance()


def _read(archive: ZipFile, name: str) -> bytes:
    """No more than the size that the archive states, which has been held against the limit."""
    try:
        with archive.open(name) as file:
            return file.read(archive.getinfo(name).file_size)
    except (BadZipFile, zlib.error, EOFError, OSError, ValueError):
        raise _Refusal(f"{name!r} is damaged.") from None
