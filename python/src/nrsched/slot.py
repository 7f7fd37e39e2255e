"""What a scheduler sees. The Java class SlotArrays sends each column with its name here."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from nrsched._java import Java, Message, Reals
from nrsched.errors import SchedulerError

Wholes = NDArray[np.int64]

_UNSET = -1


class Feedback(NamedTuple):
    """The ACKs and NACKs since the last slot, oldest first for each UE."""

    ue_id: Wholes
    sent_slot: Wholes
    transmission: Wholes
    """1 for a block's first."""
    ack: NDArray[np.bool_]


class Flows(NamedTuple):
    """The flows with data of those UEs that have several."""

    ue_id: Wholes
    payload_bits: Wholes
    priority: Wholes
    hol_delay_ms: Reals
    delay_budget_ms: Reals
    drop_probability: Reals
    loss_rate: Reals
    guaranteed_bps: Reals
    owed_bits: Reals


class Grants(NamedTuple):
    """Possible grants to one UE, by start and then by size."""

    start_rb: Wholes
    rbs: Wholes
    mcs: Wholes
    tbs_bits: Wholes


@dataclass(eq=False)
class Slot:
    """One slot of one cell. From `ue_id` to `cqi`, arrays have a row for each waiting UE."""

    slot_ms: float
    number: int
    """The number counts every slot of the frame, from 0 in each drop."""
    cell: int
    seed: int
    """For random draws that repeat."""
    rbs: int
    max_mcs: int
    max_transmissions: int
    """0 on an ideal link, where no block fails."""

    ue_id: Wholes
    """The UE's number in its drop, as in `Study.ues`."""
    payload_bits: Wholes
    """Queued bits; 1e15 for a full buffer."""
    rank: Wholes
    priority: Wholes
    """From 1, the highest, to 127."""
    slots_since_grant: Wholes
    report_age_slots: Wholes
    failed_transmissions: Wholes
    """How often the UE's failed block has been sent; 0 if it has none."""
    retransmission_rbs: Wholes
    hol_delay_ms: Reals
    """The age of the oldest bit at the end of this slot."""
    delay_budget_ms: Reals
    drop_probability: Reals
    """The share of packets that the UE may lose."""
    loss_rate: Reals
    """The share of packets that the UE has lost lately."""
    average_rate_bps: Reals
    average_bits_per_rb: Reals
    guaranteed_bps: Reals
    owed_bits: Reals
    bler_target: Reals
    sinr_offset_db: Reals
    full_power_rbs: Reals
    """An uplink grant that is wider spreads the UE's power."""
    cqi: Wholes
    """A column for each subband."""

    subband_rbs: Wholes
    """The size of each subband."""
    upcoming_res_per_rb: Wholes
    """Data REs in an RB, for one period of the frame from this slot on."""
    upcoming_round_trip_slots: Wholes
    feedback: Feedback
    _flows: tuple[str, Reals, Reals] = field(repr=False)

    cces: int = field(default=0, kw_only=True)
    """The size of the CORESET, or 0 if a DCI is free."""
    aggregation_level: Wholes = field(default_factory=lambda: np.ones(0, np.int64), kw_only=True)
    """For each waiting UE, the CCEs that its DCI takes."""

    def __len__(self) -> int:
        return len(self.ue_id)

    @property
    def flows(self) -> Flows:
        names, table, flows_per_ue = self._flows
        return Flows(np.repeat(self.ue_id, flows_per_ue.astype(np.int64)), **_columns(names, table))


@dataclass(eq=False)
class OpenSlot(Slot):
    """A slot that takes grants, with its UEs after link adaptation. They go by their `row`."""

    weight: Reals
    """What the scheduler's metric makes one of the UE's bits worth."""
    rbg_rbs: Wholes
    """The size of each type-0 RBG."""
    free: NDArray[np.bool_]
    """For each RB, whether it can still be granted."""
    grants_left: int
    _java: Java | None = field(repr=False)

    def legal_grants(self, row: int, start_rb: int | None = None) -> Grants:
        """Returns each interval that the UE can get now and that carries bits.

        A wide band has tens of thousands; `start_rb` keeps those that begin there.
        """
        start = _UNSET if start_rb is None else _whole("start_rb", start_rb, self.rbs - 1)
        return Grants(*self._ask("legal", [self._row(row), start])[0].reshape(-1, 4).T)

    def has_dci(self, row: int) -> bool:
        """Returns False if the control channel has no room for the UE now."""
        return bool(self._ask("dci", [self._row(row)])[0][0])

    def tbs_bits(self, row: int, start_rb: ArrayLike, rbs: ArrayLike) -> Wholes:
        """Returns what intervals would carry for the UE, free or not. The arguments broadcast."""
        starts, sizes = np.broadcast_arrays(start_rb, rbs)
        return self._ask("tbs", [self._row(row)], starts, sizes)[0].reshape(starts.shape)

    def grant(
        self, row: int, start_rb: int, rbs: int, mcs: int | None = None, rank: int | None = None
    ) -> int:
        """Grants an interval and returns its TBS. At 0, as for a blocked UE, the RBs stay free."""
        place = [_whole("start_rb", start_rb), _whole("rbs", rbs)]
        return self._grant("interval", row, place, mcs, rank)

    def grant_rbgs(
        self, row: int, rbgs: ArrayLike, mcs: int | None = None, rank: int | None = None
    ) -> int:
        """Grants RBGs, given by index or as a mask, as type 0. Otherwise like `grant`."""
        given = np.ravel(rbgs)
        indices = np.flatnonzero(given) if given.dtype == bool else given
        return self._grant("rbgs", row, [_whole("an RBG", rbg) for rbg in indices], mcs, rank)

    def _grant(
        self, verb: str, row: int, place: list[int], mcs: int | None, rank: int | None
    ) -> int:
        link = [_UNSET if part is None else _whole("mcs or rank", part) for part in (mcs, rank)]
        (tbs_bits,), free = self._ask(verb, [self._row(row), *link], place)
        self.free = free.astype(bool)
        self.grants_left -= bool(tbs_bits)
        return int(tbs_bits)

    def _row(self, row: int) -> int:
        return _whole("the row (not the ue_id)", row, len(self) - 1)

    def _ask(self, verb: str, *arrays: ArrayLike) -> list[Wholes]:
        if self._java is None:
            raise SchedulerError(f"slot {self.number} is over")
        answer = self._java.ask(verb, *arrays)
        if answer.verb == "illegal":
            raise SchedulerError(f"in slot {self.number} of cell {self.cell}: {answer.text}")
        return [array.astype(np.int64) for array in answer.arrays]


def read_slot(message: Message) -> Slot:
    return Slot(**_fields(message))


def read_open_slot(message: Message, java: Java) -> OpenSlot:
    weight, rbg_rbs, free, (grants_left,) = message.arrays[-4:]
    return OpenSlot(
        **_fields(message),
        weight=weight,
        rbg_rbs=rbg_rbs.astype(np.int64),
        free=free.astype(bool),
        grants_left=int(grants_left),
        _java=java,
    )


def _fields(message: Message) -> dict[str, Any]:
    header_names, ue_names, feedback_names, flow_names = message.columns.split(";")
    header, ues, feedback, flows, flows_per_ue, cqi, subbands, res, round_trips = message.arrays[:9]
    fields = _columns(ue_names, ues)
    for (name, is_whole), value in zip(_parse(header_names), header.tolist(), strict=True):
        fields[name] = int(value) if is_whole else value
    acks = _columns(feedback_names, feedback)
    acks["ack"] = acks["ack"].astype(bool)
    return fields | {
        "cqi": cqi.astype(np.int64).reshape(-1, len(subbands)),
        "subband_rbs": subbands.astype(np.int64),
        "upcoming_res_per_rb": res.astype(np.int64),
        "upcoming_round_trip_slots": round_trips.astype(np.int64),
        "feedback": Feedback(**acks),
        "_flows": (flow_names, flows, flows_per_ue),
    }


def _columns(names: str, table: Reals) -> dict[str, Any]:
    columns = _parse(names)
    real = table.reshape(len(columns), -1)
    whole = real.astype(np.int64)
    return {name: whole[i] if is_whole else real[i] for i, (name, is_whole) in enumerate(columns)}


@cache
def _parse(names: str) -> list[tuple[str, bool]]:
    """Returns each column's name, and whether a # marks the column as one of integers."""
    return [(name.removeprefix("#"), name.startswith("#")) for name in names.split(",")]


def _whole(name: str, value: Any, most: int = 1_000_000) -> int:
    if not (0 <= value <= most and value == int(value)):
        raise SchedulerError(f"{name} must be a whole number from 0 to {most}, not {value}")
    return int(value)
