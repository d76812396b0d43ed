"""Why a file is not read. `read_capture` adds the path."""

AGAIN = "Save the capture again."
ENVELOPE = (
    "the record is an envelope of minima and maxima, in which edges cannot be timed. "
    "Capture again in Sample or Hi Res mode."
)
NOT_A_CAPTURE = (
    "this is not a waveform in a format that the rig reads. "
    "Save the capture as CSV, Tektronix ISF, sigrok .sr, VCD or TDMS."
)


class Refusal(Exception):
    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(message)
        self.message, self.line = message, line


def quoted(text: object) -> str:
    """A piece of the file, short and safe to print."""
    whole = str(text)
    shown = "".join(letter if letter.isprintable() else "?" for letter in whole[:60])
    return f'"{shown}{"..." if len(whole) > 60 else ""}"'
