"""Reading and writing users' files: output is whole or absent, and a failure names its cause."""

from __future__ import annotations

import errno
import os
import shutil
from pathlib import Path

from xlpile.core.errors import VALUE, PileError
from xlpile.text import files as say

MEGABYTE = 1024 * 1024


def read_whole(path: str | os.PathLike[str], limit_mb: int) -> bytes:
    path = Path(path)
    try:
        if path.is_dir():
            raise PileError(VALUE, say.IS_FOLDER(path=path))
        with path.open("rb") as file:
            data = file.read(limit_mb * MEGABYTE + 1)
    except FileNotFoundError:
        raise PileError(VALUE, say.NOT_FOUND(path=path)) from None
    except OSError as error:
        raise PileError(VALUE, say.CANNOT_READ(path=path, cause=error.strerror)) from None
    if len(data) > limit_mb * MEGABYTE:
        raise PileError(VALUE, say.TOO_LARGE(path=path, limit=limit_mb))
    return data


def check_target(path: Path, *, force: bool) -> None:
    """Refuse, before any work is done, an output that could not or should not be written."""
    if path.is_dir():
        raise PileError(VALUE, say.IS_FOLDER(path=path))
    if not path.parent.is_dir():
        raise PileError(VALUE, say.NO_FOLDER(folder=path.parent))
    if path.exists():
        if not force:
            raise PileError(VALUE, say.EXISTS(path=path))
        check_not_open(path)


def require_suffix(output: Path, suffix: str) -> None:
    """Excel will not open a file whose extension belies its type."""
    if output.suffix.lower() != suffix:
        raise PileError(VALUE, say.WRONG_SUFFIX(path=output, suffix=suffix))


def require_another_file(source: Path, output: Path) -> None:
    if source.exists() and output.exists() and source.samefile(output):
        raise PileError(VALUE, say.SAME_FILE(path=output))


def check_not_open(path: Path) -> None:
    """Excel and LibreOffice each leave an owner file beside a workbook while it is open."""
    for owner in (f"~${path.name}", f".~lock.{path.name}#"):
        if os.path.lexists(path.with_name(owner)):
            raise PileError(VALUE, say.OPEN_ELSEWHERE(path=path, owner=owner))


def write_whole(path: Path, data: bytes, *, force: bool) -> None:
    check_target(path, force=force)
    target = path.resolve()
    partial = target.with_name(f".xlpile-{os.urandom(6).hex()}.part")
    try:
        with partial.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, partial)
        partial.replace(target)
    except OSError as error:
        reason = say.DISK_FULL if error.errno == errno.ENOSPC else say.CANNOT_WRITE
        raise PileError(VALUE, reason(path=path, cause=error.strerror)) from None
    finally:
        if os.path.lexists(partial):
            partial.unlink()
