"""Python's values as the command line's words."""

import json
import os
from collections.abc import Iterable, Mapping
from typing import Any

PathLike = str | os.PathLike[str]


def flags(**values: Any) -> list[str]:
    """Returns `--first-seed=3` for `first_seed=3`. None and False give nothing."""
    return [
        "--" + key.replace("_", "-") + ("" if value is True else "=" + _listed(value))
        for key, value in values.items()
        if value is not None and value is not False
    ]


def changes(settings: Mapping[str, Any] | None) -> list[str]:
    return [f"--set={key}={_text(value)}" for key, value in (settings or {}).items()]


def sweeps(axes: Mapping[str, Any] | None) -> list[str]:
    return [f"--sweep={key}={_listed(values)}" for key, values in (axes or {}).items()]


def jars(paths: Iterable[PathLike] | PathLike) -> list[str]:
    several = [paths] if isinstance(paths, str | os.PathLike) else paths
    return [f"--plugin={os.fspath(path)}" for path in several]


def operand(path: PathLike | None) -> list[str]:
    """Comes last, so that a name may begin with a dash."""
    return [] if path is None else ["--", os.fspath(path)]


def _listed(value: Any) -> str:
    plain = _plain(value)
    return ",".join(map(_text, plain)) if isinstance(plain, list) else _text(plain)


def _text(value: Any) -> str:
    plain = _plain(value)
    return plain if isinstance(plain, str) else json.dumps(plain, ensure_ascii=False)


def _plain(value: Any) -> Any:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [_plain(item) for item in value]
    return value
