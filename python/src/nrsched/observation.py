"""What an agent sees and does, the same in the environment and in a study."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from nrsched._java import Reals
from nrsched.errors import SchedulerError
from nrsched.parts import Drop, Metric
from nrsched.slot import Slot

Observation = NDArray[np.float32]

FEATURES = (
    "waiting",
    "delay_share",
    "cqi",
    "rank",
    "loss_rate",
    "failed_block",
    "log_payload",
    "log_delay_budget",
    "log_drop_probability",
    "log_average_rate",
)
"""The columns of an observation. docs/python.md gives their scales."""

# The last four are log10(value) over these, so that their usual values lie between 0 and 1.
_DECADES = np.array([[8.0], [4.0], [-9.0], [10.0]])
_MAX_WEIGHT = 1e30


def observe(slot: Slot, ues: int) -> Observation:
    """Returns a row of `FEATURES` for each `ue_id` below `ues`: zeros unless the UE is waiting."""
    columns = np.empty((len(FEATURES), len(slot)))
    columns[0] = 1
    columns[1] = slot.hol_delay_ms / slot.delay_budget_ms
    columns[2] = slot.cqi @ slot.subband_rbs / (15 * slot.rbs)
    columns[3] = slot.rank / 4
    columns[4] = slot.loss_rate
    columns[5] = slot.failed_transmissions
    wide = (slot.payload_bits + 1, slot.delay_budget_ms, slot.drop_probability)
    columns[6:] = np.log10((*wide, slot.average_rate_bps)) / _DECADES
    observation = np.zeros((ues, len(FEATURES)), np.float32)
    observation[slot.ue_id] = np.minimum(np.maximum(columns, 0), 1).T
    return observation


def weights_of(action: ArrayLike, ues: int) -> Reals:
    """Makes any action legal: NaN and what is negative count as 0."""
    weights = np.asarray(action, np.float64)
    if weights.shape != (ues,):
        raise SchedulerError(f"an action has the shape ({ues},), not {weights.shape}")
    return np.minimum(np.fmax(weights, 0), _MAX_WEIGHT)


class Policy(Metric):
    """Enters a function from the environment's observation to its action in a study."""

    def __init__(self, act: Callable[[Observation], ArrayLike], name: str = "policy") -> None:
        self.name = name
        self._act = act
        self._ues = 0

    def start_drop(self, drop: Drop) -> None:
        self._ues = drop.ues

    def weights(self, slot: Slot) -> Reals:
        ues = max(self._ues, int(slot.ue_id.max(initial=0)) + 1)  # A network has more.
        return weights_of(self._act(observe(slot, ues)), ues)[slot.ue_id]
