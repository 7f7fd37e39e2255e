"""The Gymnasium environment nrsched/Cell-v0."""

import json
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

import gymnasium
import numpy as np
from numpy.typing import ArrayLike

from nrsched import _flags
from nrsched._entries import Entries
from nrsched._java import Java, Message, Reals
from nrsched.errors import JavaError
from nrsched.observation import FEATURES, Observation, observe, weights_of
from nrsched.parts import combine
from nrsched.slot import Slot, read_slot

__all__ = ["CellEnv", "Outcome", "net_megabits"]

_MAX_SEED = 1_000_000_000
# Drawn seeds begin here, so that training never meets the drops of an ordinary study.
_FIRST_DRAWN_SEED = 1_000_000


class Outcome(NamedTuple):
    """What became of each UE's packets in one step, by `ue_id`."""

    delivered_bits: Reals
    lost_bits: Reals
    delivered_packets: Reals
    lost_packets: Reals
    backlog_bit_slots: Reals
    """The bits that were still under way, summed over the step's slots."""


def net_megabits(outcome: Outcome) -> float:
    """The default reward: megabits that came in time, less those that were lost."""
    return float((outcome.delivered_bits - outcome.lost_bits).sum()) / 1e6


class CellEnv(gymnasium.Env[Observation, ArrayLike]):
    """An episode is a drop, and a step is one of its slots that carry data.

    The action is a weight for each UE, which `allocator` turns into grants. `reset(seed=3)` gives
    the drop that a study calls seed 3. The last step's `info["summary"]` has its rows of
    `Study.summary`.
    """

    slot: Slot
    """The slot that the next action is for, in full precision."""

    def __init__(
        self,
        scenario: _flags.PathLike = "paper",
        ues: int | None = None,
        *,
        slots: int | None = None,
        set: Mapping[str, Any] | None = None,
        allocator: str = "packer",
        link: str | None = None,
        reward: Callable[[Outcome], float] = net_megabits,
        plugins: Iterable[_flags.PathLike] = (),
        render_mode: None = None,
    ) -> None:
        scheduler = Entries().name(combine(allocator, "agent", link))
        self._words = [
            "episodes",
            *_flags.changes(set),
            *_flags.jars(plugins),
            *_flags.flags(ues=ues, slots=slots, schedulers=scheduler),
            *_flags.operand(scenario),
        ]
        self._reward = reward
        self._java: Java | None = None
        self._totals: Reals | None = None
        self.ues = self._start()
        self.observation_space = gymnasium.spaces.Box(0, 1, (self.ues, len(FEATURES)), np.float32)
        self.action_space = gymnasium.spaces.Box(0, 1, (self.ues,), np.float32)

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        super().reset(seed=seed)
        if seed is None or seed > _MAX_SEED:
            seed = int(self.np_random.integers(_FIRST_DRAWN_SEED, _MAX_SEED))
        if self._java is None:
            self._start()
        self._enter(self._ask("reset", [seed]))
        return observe(self.slot, self.ues), {"seed": seed}

    def step(self, action: ArrayLike) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        before = self._totals
        if before is None:
            raise gymnasium.error.ResetNeeded("no drop is under way; call reset")
        message = self._ask("step", weights_of(action, self.ues))
        outcome = Outcome(*(self._enter(message) - before))
        is_last = message.verb == "last"
        info = {"summary": json.loads(message.text)} if is_last else {}
        return observe(self.slot, self.ues), float(self._reward(outcome)), False, is_last, info

    def close(self) -> None:
        if self._java is not None:
            self._java.close()
        self._java = self._totals = None

    def _start(self) -> int:
        self._java = Java(self._words)
        while (message := self._ask()).verb == "note":
            print(message.text, file=sys.stderr)
        return int(message.arrays[0][0])

    def _ask(self, verb: str | None = None, *arrays: ArrayLike) -> Message:
        if self._java is None:
            raise JavaError("the environment is closed")
        try:
            return self._java.receive() if verb is None else self._java.ask(verb, *arrays)
        except BaseException:
            self.close()  # Half a message may be left, so the next reset starts afresh.
            raise

    def _enter(self, message: Message) -> Reals:
        self.slot = read_slot(message)
        totals = message.arrays[-1].reshape(len(Outcome._fields), -1)
        self._totals = None if message.verb == "last" else totals
        return totals
