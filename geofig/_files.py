"""Writing a file so that a failure leaves the earlier one whole."""

import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from geofig._inputs import shown
from geofig.errors import GeofigError


def checked_path(path: object) -> Path:
    if not isinstance(path, str | os.PathLike) or "\0" in str(path):
        raise GeofigError(f"path must be a file name, not {shown(path)}")
    return Path(path)


def write_whole(path: Path, data: bytes) -> None:
    target = Path(os.path.realpath(path))  # write through a link, not over it
    draft = target.with_name(f".geofig-{secrets.token_hex(6)}.tmp")
    try:
        with open(draft, "xb") as file:
            file.write(data)
        with suppress(FileNotFoundError):
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        absent = isinstance(error, FileNotFoundError)
        cause = f"the folder {str(path.parent)!r} does not exist" if absent else error.strerror
        raise GeofigError(f"cannot write {str(path)!r}: {cause or error}") from error
    finally:
        with suppress(OSError):
            draft.unlink()
