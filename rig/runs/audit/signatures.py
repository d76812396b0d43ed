"""A detached signature of SHA256SUMS, and a PAdES signature in the dossier."""

import logging
import warnings
from contextlib import suppress
from dataclasses import dataclass, field
from io import BytesIO
from os.path import lexists
from pathlib import Path
from typing import Any, Literal

from cryptography import x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa

from rig.evidence import seal
from rig.evidence.folder import RunFolder, replace_bytes
from rig.files.text import read_bytes
from rig.model.errors import InputError
from rig.runs.audit import keys

DER = serialization.Encoding.DER

# pyHanko imports DSA, which the rig does not use.
warnings.filterwarnings("ignore", "DSA is deprecated")


@dataclass
class Signing:
    status: Literal["unsigned", "invalid", "unchecked", "untrusted", "trusted"] = "unsigned"
    signer: str = ""
    fingerprint: str = ""  # SHA-256 of the certificate
    pdf: bool = False  # the dossier is signed too
    problems: list[str] = field(default_factory=list)


def _scheme(key: object) -> tuple[Any, ...]:
    """What `openssl dgst -sha256` uses for this kind of key."""
    if isinstance(key, rsa.RSAPrivateKey | rsa.RSAPublicKey):
        return padding.PKCS1v15(), hashes.SHA256()
    return (ec.ECDSA(hashes.SHA256()),)


def sign(folder: RunFolder, identity: keys.Identity) -> None:
    """The dossier first, so that the seal holds it as signed."""
    if folder.dossier.is_file():
        replace_bytes(folder.dossier, _signed_pdf(folder.dossier.read_bytes(), identity))
    replace_bytes(folder.signer, identity.certificate.public_bytes(keys.PEM))
    seal.write(folder)
    replace_bytes(
        folder.signature, identity.key.sign(folder.sums.read_bytes(), *_scheme(identity.key))
    )


def _signed_pdf(content: bytes, identity: keys.Identity) -> bytes:
    from pyhanko.keys import load_certs_from_pemder_data, load_private_key_from_pemder_data
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    plain = identity.key.private_bytes(
        DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    (certificate,) = load_certs_from_pemder_data(identity.certificate.public_bytes(DER))
    signer = signers.SimpleSigner(
        certificate, load_private_key_from_pemder_data(plain, None), SimpleCertificateStore()
    )
    details = signers.PdfSignatureMetadata("Laboratory", subfilter=fields.SigSeedSubFilter.PADES)
    # The signature is appended, and PDF/A wants each of its objects to start a line.
    content = content.removesuffix(b"\n") + b"\n"
    return bytes(
        signers.sign_pdf(IncrementalPdfFileWriter(BytesIO(content)), details, signer).getvalue()
    )


def examine(folder: RunFolder, trusted: Path | None) -> Signing:
    anchors = keys.read_certificates(trusted) if trusted else []
    if not any(map(lexists, (folder.signature, folder.signer))):
        unsigned = ["The run is not signed, so --trust cannot be met."] * bool(trusted)
        stripped = [f"{folder.dossier.name} is signed, and the run's signature is gone."]
        return Signing(problems=unsigned + stripped * _looks_signed(folder))
    try:
        certificate = keys.read_certificates(folder.inside(folder.signer.name))[0]
        key: Any = certificate.public_key()
        signature, sums = (
            read_bytes(folder.inside(p.name)) for p in (folder.signature, folder.sums)
        )
        key.verify(signature, sums, *_scheme(key))
        signer, fingerprint = (
            certificate.subject.rfc4514_string(),
            certificate.fingerprint(hashes.SHA256()),
        )
    except InputError as error:
        return Signing("invalid", problems=[f"The signature cannot be checked: {error}"])
    except (InvalidSignature, UnsupportedAlgorithm, ValueError, TypeError, AttributeError):
        return Signing(
            "invalid", problems=[f"{folder.signature.name} does not match {folder.sums.name}."]
        )
    found = Signing("unchecked", signer, fingerprint.hex(), folder.dossier.is_file())
    if found.pdf and (fault := _pdf_fault(folder.dossier.read_bytes(), certificate)):
        found.problems.append(f"{folder.dossier.name} {fault}.")
    if anchors:
        found.status = "trusted" if any(_vouches(a, certificate) for a in anchors) else "untrusted"
        found.problems += [
            f"The signer is not trusted: {trusted} is neither its certificate nor its issuer's."
        ] * (found.status == "untrusted")
    return found


def _looks_signed(folder: RunFolder) -> bool:
    return folder.dossier.is_file() and b"/ByteRange" in folder.dossier.read_bytes()


def _vouches(anchor: x509.Certificate, certificate: x509.Certificate) -> bool:
    if anchor == certificate:
        return True
    with suppress(ValueError, TypeError, InvalidSignature, x509.ExtensionNotFound):
        certificate.verify_directly_issued_by(anchor)
        return anchor.extensions.get_extension_for_class(x509.BasicConstraints).value.ca
    return False


def _pdf_fault(content: bytes, certificate: x509.Certificate) -> str:
    """pyHanko calls a signature intact after an appended edit, so its coverage is checked too."""
    from pyhanko.keys import load_certs_from_pemder_data
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.status import SignatureCoverageLevel
    from pyhanko_certvalidator import ValidationContext

    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)  # the faults are reported below
    roots = list(load_certs_from_pemder_data(certificate.public_bytes(DER)))
    try:
        embedded = PdfFileReader(BytesIO(content)).embedded_signatures
        if len(embedded) != 1 or embedded[0].signer_cert.dump() != roots[0].dump():
            return "is not signed by the run's signer alone"
        status = validate_pdf_signature(embedded[0], ValidationContext(roots), skip_diff=True)
    except Exception:  # a damaged PDF can raise nearly anything
        return "cannot be read as a signed PDF"
    if not status.intact or not status.valid:
        return "was changed after it was signed"
    whole = status.coverage is SignatureCoverageLevel.ENTIRE_FILE
    return "" if whole else "has something appended after its signature"
