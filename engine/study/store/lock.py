"""One run at a time in a study folder. The system drops the lock when the process ends, however it ends."""

from __future__ import annotations

import errno
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...errors import InputError
from ...files import unwritable
from ...language import tr

if sys.platform == "win32":
    import msvcrt

    def _lock(descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
else:
    import fcntl

    def _lock(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        stream = (folder / "study.lock").open("ab")
    except OSError as error:
        raise unwritable(folder, error.strerror) from error
    with stream:
        try:
            _lock(stream.fileno())
        except OSError as error:
            # Some network drives have no locks. Each file is still written whole there.
            if error.errno in (errno.EACCES, errno.EAGAIN, errno.EDEADLK):
                raise InputError(
                    tr(
                        "Another run is using the study folder {folder}. Wait for it, or choose another."
                    ).format(folder=folder)
                ) from None
        yield
