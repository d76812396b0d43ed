import os
import sys
from getpass import getpass
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from rig.cli import options
from rig.cli.output import show
from rig.model.errors import InputError, writing


def sign(
    key: Annotated[
        Path, Option(metavar="K", help="Sign with this private key, in PEM or PKCS #12.")
    ],
    run: Annotated[
        Path | None, Argument(metavar="RUN", help="This is the folder of a run.")
    ] = None,
    cert: Annotated[
        Path | None,
        Option(
            metavar="CERT",
            help="Use this certificate. The default is the one in K, or the .crt file beside K.",
        ),
    ] = None,
    new_key: Annotated[
        str | None,
        Option(
            metavar="NAME",
            help="First make the key K, and a certificate with this laboratory's name.",
        ),
    ] = None,
    as_json: options.Json = False,
) -> None:
    """Sign a run's seal and its dossier.

    Make the dossier first, because a signed run cannot be changed. A passphrase comes from
    RIG_KEY_PASSPHRASE or the terminal, and never from an option. If the evidence does not hold, it
    signs nothing and exits with 1.
    """
    from rig.evidence import seal
    from rig.evidence.folder import RunFolder
    from rig.evidence.writing import as_only_writer
    from rig.runs.audit import audit, keys, signatures

    if run is None and new_key is None:
        raise InputError("Name the run to sign, or make a key with --new-key.")
    if any((above / "journal.jsonl").exists() for above in key.resolve().parents):
        raise InputError(f"{key} lies in a run folder, which gets handed on. Keep it elsewhere.")
    passphrase = os.environ.get("RIG_KEY_PASSPHRASE", "").encode(errors="replace") or None
    said = []
    if new_key is not None:
        passphrase = passphrase or _new_passphrase()
        keys.make(key, new_key, passphrase)
        said.append(
            f"Made {key}{' with no passphrase' * (not passphrase)}. "
            f"Keep it secret, and give assessors {keys.certificate_beside(key)}"
        )
    if run is not None:
        folder = RunFolder(run.absolute())
        seal.refuse_if_signed(folder, "It keeps its signature.")
        try:
            identity = keys.read(key, cert, passphrase)
        except keys.Locked:
            if not sys.stdin.isatty():
                raise
            identity = keys.read(key, cert, getpass(f"Passphrase of {key}: ").encode())
        with as_only_writer(folder):  # so that what is signed is what was checked
            if not audit(folder).holds:
                refusal = f'Not signed: the evidence does not hold. Run: rig verify "{run}"'
                print(refusal, file=sys.stderr)
                raise Exit(1)
            with writing(folder.path, "Sign a copy in a folder that you may write."):
                signatures.sign(folder, identity)
        said.append(
            f"Signed {folder.sums}"
            + (
                f" and {folder.dossier.name}"
                if folder.dossier.exists()
                else ". The run has no dossier."
            )
        )
    show(as_json, {"signed": run and str(run), "key": str(key)}, *said)


def _new_passphrase() -> bytes | None:
    if not sys.stdin.isatty():
        return None
    if (typed := getpass("Passphrase for the new key (Enter for none): ")) and typed != getpass(
        "Again: "
    ):
        raise InputError("The two passphrases differ. No key was made.")
    return typed.encode() or None
