"""Opens a TDMS file with npTDMS, which only logs damage that must be refused here."""

import io
import logging
import re
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rig.recordings.captures import limits
from rig.recordings.captures.refusal import AGAIN, Refusal, quoted

_LEAD_IN = 28
_BIG_ENDIAN = 1 << 6
_MOST_SCALES = 999
_FAR_SCALE = re.compile(r"NI_Scale\[\d{4}")
_HARMLESS = re.compile(r"version|decod", re.I)


class Stored(NamedTuple):
    group: str
    name: str
    properties: dict[str, Any]
    data: NDArray[Any]  # scaled


def open_tdms(content: bytes) -> tuple[dict[str, Any], list[Stored]]:
    """The file's own properties, and its channels."""
    from nptdms import TdmsFile

    _check_segments(content)
    try:
        with _warnings_refused():
            _check_sizes(TdmsFile.read_metadata(io.BytesIO(content)))
            file = TdmsFile.read(io.BytesIO(content))
            return dict(file.properties), [
                Stored(group.name, channel.name, dict(channel.properties), np.asarray(channel[:]))
                for group in file.groups()
                for channel in group.channels()
            ]
    except Refusal:
        raise
    except Exception as error:  # npTDMS raises every kind, a bare Exception included
        raise Refusal(f"the TDMS file is damaged: {quoted(error)}. {AGAIN}") from None


def _check_segments(content: bytes) -> None:
    at = 0
    while at < len(content):
        end = at + _LEAD_IN
        if end <= len(content):
            if not content.startswith(b"TDSm", at):
                raise Refusal(f"no TDMS segment starts at byte {at}. {AGAIN}")
            order = ">" if content[at + 4] & _BIG_ENDIAN else "<"
            end += struct.unpack_from(f"{order}Q", content, at + 12)[0]
        if end > len(content):
            raise Refusal(
                f"the file is cut short, or was never closed, in the segment at byte {at}. {AGAIN}"
            )
        at = end


def _check_sizes(file: Any) -> None:
    channels = [channel for group in file.groups() for channel in group.channels()]
    limits.CHANNELS.check(len(channels))
    limits.VALUES.check(sum(map(len, channels)))
    for owner in (file, *file.groups(), *channels):
        declared = int(owner.properties.get("NI_Number_Of_Scales", 0))
        if declared > _MOST_SCALES or any(map(_FAR_SCALE.match, owner.properties)):
            raise Refusal(f"a channel has more than {_MOST_SCALES} scales. {AGAIN}")


@contextmanager
def _warnings_refused() -> Iterator[None]:
    """After an unknown scale or a short chunk, it would go on with raw or fewer values."""
    from nptdms.log import log_manager

    def refuse(record: logging.LogRecord) -> bool:
        if record.levelno >= logging.WARNING and not _HARMLESS.search(str(record.msg)):
            raise Refusal(
                f"the TDMS file cannot be read in full: {quoted(record.getMessage())}. "
                "Save it again with scaled values, or export it as CSV."
            )
        return False

    loggers = list(log_manager.loggers.values())
    for logger in loggers:
        logger.addFilter(refuse)
    try:
        yield
    finally:
        for logger in loggers:
            logger.removeFilter(refuse)
