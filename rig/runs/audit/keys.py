"""A laboratory's key and certificate."""

import os
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from rig.files.text import read_bytes
from rig.model.errors import InputError, writing

YEARS = 10
PEM = serialization.Encoding.PEM


class Identity(NamedTuple):
    key: rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey
    certificate: x509.Certificate


class Locked(InputError):
    """The key needs a passphrase."""


def certificate_beside(key: Path) -> Path:
    return key.with_name(f"{key.stem}.crt")


def make(path: Path, name: str, passphrase: bytes | None) -> None:
    """A self-signed certificate goes beside the key. Neither file is ever overwritten."""
    if not 0 < len(name.encode(errors="replace")) <= 64 or not name.isprintable():
        raise InputError("--new-key: give the laboratory's name, in at most 64 bytes.")
    if path == certificate_beside(path) or path.exists() or certificate_beside(path).exists():
        raise InputError(f"{path} or {certificate_beside(path)} is taken. Name a new key file.")
    key, now = rsa.generate_private_key(65537, 3072), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    usage = x509.KeyUsage(True, True, False, False, False, False, False, False, False)
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=365 * YEARS))
        .add_extension(usage, critical=True)
        .sign(key, hashes.SHA256())
    )
    lock = (
        serialization.BestAvailableEncryption(passphrase)
        if passphrase
        else serialization.NoEncryption()
    )
    with writing(path):
        with open(path, "xb", opener=lambda file, flags: os.open(file, flags, 0o600)) as file:
            file.write(key.private_bytes(PEM, serialization.PrivateFormat.PKCS8, lock))
        certificate_beside(path).write_bytes(certificate.public_bytes(PEM))


def read_certificates(path: Path) -> list[x509.Certificate]:
    content = read_bytes(path)
    try:
        if b"-----BEGIN" in content:
            return x509.load_pem_x509_certificates(content)
        return [x509.load_der_x509_certificate(content)]
    except (ValueError, x509.InvalidVersion):
        raise InputError(f"{path} holds no certificate. Name a PEM or DER file of one.") from None


def read(path: Path, certificate: Path | None, passphrase: bytes | None) -> Identity:
    """A PEM key, with its certificate in the same file or beside it; or a PKCS #12 file."""
    content, found = read_bytes(path), list[x509.Certificate | None]()
    locked = b"ENCRYPTED" in content or b"-----BEGIN" not in content
    key: object
    try:
        if b"-----BEGIN" in content:
            key = serialization.load_pem_private_key(content, passphrase if locked else None)
        else:
            key, *found[:1], _ = pkcs12.load_key_and_certificates(content, passphrase)
    except (ValueError, TypeError, UnsupportedAlgorithm):
        if locked and passphrase is None:
            raise Locked(
                f"{path} is no key, or needs its passphrase in RIG_KEY_PASSPHRASE."
            ) from None
        raise InputError(f"{path} is no private key, or the passphrase is wrong.") from None
    if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey):
        raise InputError(f"{path}: give an RSA or an ECDSA key.")
    if certificate or not any(found):
        own = path if b"BEGIN CERTIFICATE" in content else certificate_beside(path)
        if not certificate and not own.is_file():
            raise InputError(f"There is no {own}. Name the key's certificate with --cert.")
        found = [*read_certificates(certificate or own)]
    matching = next((c for c in found if c and c.public_key() == key.public_key()), None)
    if matching is None:
        raise InputError(f"The certificate is not that of {path}. Name the right one with --cert.")
    if not matching.not_valid_before_utc <= datetime.now(UTC) <= matching.not_valid_after_utc:
        raise InputError(f"The certificate of {path} is not valid today. Renew it.")
    return Identity(key, matching)
