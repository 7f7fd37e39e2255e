"""The parts of a scheduler that can be written in Python. Each is a class with one method."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from numpy.typing import ArrayLike

from nrsched.slot import OpenSlot, Slot


class Drop(NamedTuple):
    """One seed at one UE count. In a network, `ues` is the mean of a cell."""

    seed: int
    ues: int


class Part:
    """One object serves every drop and cell of a study, a drop at a time, so it can learn.

    It is not called for a slot with neither a waiting UE nor feedback.
    """

    name: str = ""
    """Its name in the results; by default that of its class."""

    def start_drop(self, drop: Drop) -> None:
        """New UEs take over the ids, so forget here what was true of the last ones."""


class Scheduler(Part, ABC):
    """Decides which UE gets which RBs."""

    contiguous: bool = True
    """False for type 0, through `OpenSlot.grant_rbgs`."""
    places_retransmissions: bool = False
    """If true, a grant to a UE with a failed block is for that block. Else those go first."""

    @abstractmethod
    def schedule(self, slot: OpenSlot) -> Iterable[tuple[int, ...]] | None:
        """Calls `slot.grant`, or returns the arguments of each such call."""


class Metric(Part, ABC):
    """Says who matters. On its own in a study, it runs on `packer`."""

    @abstractmethod
    def weights(self, slot: Slot) -> ArrayLike:
        """Returns what a bit of each row is worth: finite and not negative."""


class LinkAdapter(Part, ABC):
    """Says how bold to be, where blocks can fail. On its own, it runs on `packer:deadline`."""

    @abstractmethod
    def adapt(self, slot: Slot) -> ArrayLike:
        """Returns the dB to add to the SINR that each row's CQI implies, within ±40."""


@dataclass(frozen=True)
class Combination:
    allocator: str | Scheduler
    metric: str | Metric | None
    link: str | LinkAdapter | None


Entry = str | Part | Combination


def combine(
    allocator: str | Scheduler = "packer",
    metric: str | Metric | None = None,
    link: str | LinkAdapter | None = None,
) -> Combination:
    """Makes one scheduler of built-in and own parts, as in `combine("jade", Mine(), "risk")`."""
    return Combination(allocator, metric, link)
