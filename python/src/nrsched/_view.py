"""Chooses the rows, the axes and the words of a figure."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from nrsched.errors import InputError

FRAMES = ("summary", "ues", "capacity", "timeline", "differences")

_LABELS = {
    "ues": "UEs",
    "capacity_ues": "Capacity (UEs)",
    "satisfied_share": "Satisfied UEs (%)",
    "rb_use": "RB use (%)",
    "spectral_efficiency": "Spectral efficiency (bit/s/Hz)",
    "jain_index": "Jain's index",
}
_IN_PERCENT = ("satisfied_share", "rb_use")
_UNITS = {"mbps": "Mb/s", "ms": "ms", "s": "s", "m": "m", "db": "dB", "kbit": "kbit"}
_WORDS = {"sinr": "SINR", "snr": "SNR", "bler": "BLER", "p999": "p99.9", "tbs": "TBS", "rb": "RB"}


@dataclass(frozen=True)
class Request:
    y: str | None
    x: str | None
    traffic: str
    schedulers: Sequence[str] | None
    baseline: str | None
    where: Mapping[str, Any]
    cdf: bool


@dataclass(frozen=True)
class View:
    """Each panel's rows have `scheduler` and `y`, and may have `x`, `low` and `high`."""

    panels: dict[str, pd.DataFrame]
    colours: dict[str, str]
    """Of the schedulers that are shown."""
    schedulers: list[str]
    """All of the study's, so that each keeps its marker from figure to figure."""
    x_label: str | None
    y_label: str
    is_cdf: bool
    is_difference: bool


def select(
    frames: Mapping[str, pd.DataFrame], described: Mapping[str, Any], request: Request
) -> View:
    y = request.y or _headline(frames, request)
    name = _frame_name(y, request)
    rows = frames[name]
    if rows.empty:
        raise InputError(f"plot: this study has no {name}")
    _check("column", y, rows.select_dtypes("number").columns)
    rows = _filtered(rows, request)
    if rows[y].isna().all():
        raise InputError(f"plot: {y} has no value in these rows")
    axes = {axis["setting"]: axis for axis in described["axes"]}
    keys = [key for key in (*axes, "ues") if key in rows]
    varying = [key for key in keys if rows[key].nunique() > 1]
    x = "time_s" if name == "timeline" else request.x or _default_x(rows, varying)
    if x not in (None, "time_s"):
        _check("x", x, keys)
    if request.cdf:
        x = None
    scale = 100 if y in _IN_PERCENT else 1
    numbers = {"y": y, "low": f"{y}_low", "high": f"{y}_high"}
    rows = rows.assign(**{new: scale * rows[old] for new, old in numbers.items() if old in rows})
    if x is not None:
        rows = rows.assign(x=rows[x])
    colours = dict(zip(described["schedulers"], described["colours"], strict=True))
    shown = [name for name in request.schedulers or colours if (rows.scheduler == name).any()]
    return View(
        _panels(rows, [key for key in varying if key != x], axes),
        {name: colours[name] for name in shown},
        list(colours),
        None if x is None else _label(x, axes),
        _label(y, axes) if request.baseline is None else _lead(y, request.baseline),
        request.cdf,
        request.baseline is not None,
    )


def _headline(frames: Mapping[str, pd.DataFrame], request: Request) -> str:
    if request.cdf or request.x == "time_s":
        return "goodput_mbps"
    if not frames["capacity"].empty and request.x != "ues" and request.baseline is None:
        return "capacity_ues"
    judged = frames["summary"].satisfied_share.min() < 1
    return "satisfied_share" if judged else "goodput_mbps"


def _frame_name(y: str, request: Request) -> str:
    if request.cdf:
        return "ues"
    if request.x == "time_s" or y == "backlog_kbit":
        return "timeline"
    if request.baseline is not None:
        return "differences"
    return "capacity" if y == "capacity_ues" else "summary"


def _filtered(rows: pd.DataFrame, request: Request) -> pd.DataFrame:
    wanted = dict(request.where)
    if request.traffic != "all" or ("class" in rows and not request.cdf):
        wanted.setdefault("class", request.traffic)
    if request.baseline is not None:
        wanted["baseline"] = request.baseline
    for name in request.schedulers or ():
        _check("scheduler", name, rows.scheduler)
    for column, value in wanted.items():
        if column not in rows:
            raise InputError(f"plot: this kind of figure cannot be narrowed by {column}")
        _check(column, value, rows[column])
        rows = rows[rows[column] == value]
    return rows[rows.scheduler.isin(request.schedulers)] if request.schedulers else rows


def _default_x(rows: pd.DataFrame, varying: list[str]) -> str | None:
    """A number makes a better axis than a name does, and many values a better one than few."""
    return max(
        varying,
        key=lambda key: (rows[key].dtype.kind in "if", rows[key].nunique()),
        default=None,
    )


def _panels(
    rows: pd.DataFrame, keys: list[str], axes: Mapping[str, Any]
) -> dict[str, pd.DataFrame]:
    if not keys:
        return {"": rows}
    return {
        ", ".join(_setting(key, value, axes) for key, value in zip(keys, values, strict=True)): part
        for values, part in rows.groupby(keys, sort=False)
    }


def _setting(key: str, value: object, axes: Mapping[str, Any]) -> str:
    text = f"{value:g}" if isinstance(value, float) else str(value)
    if key == "ues":
        return f"{text} UEs"
    return f"{axes[key]['name']} {text} {axes[key]['unit']}".strip()


def _label(column: str, axes: Mapping[str, Any]) -> str:
    if column in _LABELS:
        return _LABELS[column]
    if column in axes:
        name, unit = axes[column]["name"], axes[column]["unit"]
    else:
        words = column.split("_")
        unit = _UNITS[words.pop()] if words[-1] in _UNITS else ""
        name = " ".join(_WORDS.get(word, word) for word in words)
    return str(name[0].upper() + name[1:] + (f" ({unit})" if unit else ""))


def _lead(column: str, baseline: str) -> str:
    return _label(column, {}).replace("(%)", "(points)") + f"\nover {baseline}"


def _check(kind: str, value: object, known: "pd.Series[Any] | pd.Index[str] | list[str]") -> None:
    choices = list(dict.fromkeys(known))
    if value not in choices:
        raise InputError(f"plot: no {kind} {value!r}; there is {', '.join(map(str, choices))}")
