"""Turns a user's schedulers into names for Java, and calls their objects when Java asks."""

import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from nrsched._java import Java, Message, Reals
from nrsched.errors import InputError, SchedulerError
from nrsched.parts import Combination, Drop, Entry
from nrsched.slot import Slot, read_open_slot, read_slot

METHODS = ("schedule", "weights", "adapt")


class Entries:
    def __init__(self) -> None:
        self._parts: dict[str, tuple[str, Any]] = {}

    def names(self, entries: Iterable[Entry] | Entry | None) -> list[str] | None:
        if entries is None:
            return None
        several = isinstance(entries, Iterable) and not isinstance(entries, str)
        listed: Any = entries if several else [entries]
        return [self.name(entry) for entry in listed]

    def name(self, entry: Any) -> str:
        if isinstance(entry, str):
            return entry
        if not isinstance(entry, Combination):
            entry = _alone(entry)
        allocator, *rest = self._part("schedule", entry.allocator).split(":")
        if entry.metric is not None:
            rest = [self._part("weights", entry.metric), *(word for word in rest if "=" in word)]
        if entry.link is not None:
            rest.append("link=" + self._part("adapt", entry.link))
        return ":".join([allocator, *rest])

    def describe(self) -> str:
        """Returns the lines that the Java class PythonParts reads; none if all is built in."""
        return "".join(
            f"{method}\t{name}\t{bool(getattr(part, 'contiguous', True))}"
            f"\t{bool(getattr(part, 'places_retransmissions', False))}\n"
            for name, (method, part) in self._parts.items()
        )

    def start_drop(self, drop: Drop) -> None:
        for _, part in self._parts.values():
            if hasattr(part, "start_drop"):
                part.start_drop(drop)

    def answer(self, request: Message, java: Java) -> None:
        method, part = self._parts[request.text]
        if method == "schedule":
            open_slot = read_open_slot(request, java)
            grants = part.schedule(open_slot)
            for grant in grants if isinstance(grants, Iterable) else ():
                open_slot.grant(*grant)
            open_slot._java = None
            java.send("done")
        else:
            slot = read_slot(request)
            given = getattr(part, method)(slot)
            java.send("numbers", _for_each_row(given, slot, f"{request.text}.{method}"))

    def _part(self, method: str, part: Any) -> str:
        if isinstance(part, str):
            return part
        if isinstance(part, type):
            raise InputError(f"schedulers: pass an object, as in {part.__name__}(), not its class")
        if not hasattr(part, method):
            raise InputError(f"schedulers: {part!r} is not a name, and has no method {method}")
        name = str(getattr(part, "name", "") or type(part).__name__.strip("_"))
        if not re.fullmatch(r"[^\W_][\w.-]*", name):
            raise InputError(f"schedulers: the name {name!r} must be letters, digits, . _ and -")
        known_method, known = self._parts.setdefault(name, (method, part))
        if known is not part or known_method != method:
            raise InputError(f"schedulers: two parts are called {name}; set each one's name")
        return name


def _alone(part: Any) -> Combination:
    if hasattr(part, "schedule"):
        return Combination(part, None, None)
    if hasattr(part, "weights"):
        return Combination("packer", part, None)
    if hasattr(part, "adapt"):
        return Combination("packer", "deadline", part)
    raise InputError(
        f"schedulers: {part!r} is not a name, and has no method schedule, weights or adapt"
    )


def _for_each_row(given: Any, slot: Slot, source: str) -> Reals:
    numbers = np.asarray(given, np.float64)
    if numbers.shape not in ((), (len(slot),)) or not np.isfinite(numbers).all():
        raise SchedulerError(
            f"{source} must return a finite number for each of the {len(slot)} rows of slot"
            f" {slot.number}, not {given!r}"
        )
    return np.broadcast_to(numbers, len(slot))
