#!/usr/bin/env python3
"""A scheduler, a metric and a link adapter in Python, beside ours: own_parts.py [PRESET]"""

import sys
from collections import defaultdict

import numpy as np
from numpy.typing import ArrayLike

import nrsched


class EarliestDeadline(nrsched.Scheduler):
    """The UE with the least slack gets the fewest RBs that empty its queue, from the low end."""

    def schedule(self, slot: nrsched.OpenSlot) -> None:
        for row in np.argsort(slot.delay_budget_ms - slot.hol_delay_ms):
            if slot.grants_left == 0 or not slot.free.any():
                return
            grants = slot.legal_grants(row, start_rb=int(slot.free.argmax()))
            if len(grants.rbs):
                best = np.minimum(grants.tbs_bits, slot.payload_bits[row]).argmax()
                slot.grant(row, grants.start_rb[best], grants.rbs[best])


class Urgency(nrsched.Metric):
    """Proportional fair, and much keener as the deadline nears."""

    def weights(self, slot: nrsched.Slot) -> ArrayLike:
        return np.exp(8 * slot.hol_delay_ms / slot.delay_budget_ms) / slot.average_rate_bps


class BackOff(nrsched.LinkAdapter):
    """Each NACK costs its UE 1 dB, which 20 ACKs win back."""

    def start_drop(self, drop: nrsched.Drop) -> None:
        self.offset_db: dict[int, float] = defaultdict(float)

    def adapt(self, slot: nrsched.Slot) -> ArrayLike:
        for ue, ack in zip(slot.feedback.ue_id, slot.feedback.ack, strict=True):
            self.offset_db[ue] += 0.05 if ack else -1
        return [self.offset_db[ue] for ue in slot.ue_id]


if __name__ == "__main__":
    mine = [EarliestDeadline(), Urgency(), BackOff()]
    preset = sys.argv[1] if len(sys.argv) > 1 else "deployed"
    print(nrsched.run(preset, seeds=2, schedulers=["packer:deadline:link=risk", *mine]))
