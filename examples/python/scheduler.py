#!/usr/bin/env python3
"""A scheduler for nrsched: the nearest deadline first, packed from the low end."""

import json
import math
import sys
from typing import Any

Json = dict[str, Any]

# Bits per resource element for CQI 0 to 15 of the table qam256 (TS 38.214 Table 5.2.2.1-3).
EFFICIENCY = [0, 0.15, 0.38, 0.88, 1.48, 1.91, 2.41, 2.73]
EFFICIENCY += [3.32, 3.9, 4.52, 5.12, 5.55, 6.23, 6.91, 7.41]


def is_legal_size(slot: Json, rbs: int) -> bool:
    """DFT-s-OFDM needs 2^a * 3^b * 5^c RBs, and only those divide a power of 30."""
    return bool(slot["waveform"] == "cp-ofdm" or 30**8 % rbs == 0)


def schedule(slot: Json) -> list[Json]:
    taken = {
        rb
        for run in slot["limits"]["reservedRbs"]
        for rb in range(run["startRb"], run["startRb"] + run["rbs"])
    }
    free = [rb for rb in range(slot["bwp"]["rbs"]) if rb not in taken]
    grants: list[Json] = []
    for ue in sorted(slot["ues"], key=lambda ue: ue["delayBudgetMs"] - ue["holDelayMs"]):
        bits_per_rb = (
            EFFICIENCY[sorted(ue["cqi"])[len(ue["cqi"]) // 2]] * slot["dataResPerRb"] * ue["rank"]
        )
        eligible = ue["payloadBits"] > 0 and ue["holDelayMs"] <= ue["delayBudgetMs"]
        if eligible and bits_per_rb > 0 and free and len(grants) < slot["limits"]["maxGrants"]:
            adjacent = sum(1 for offset, rb in enumerate(free) if rb == free[0] + offset)
            rbs = min(adjacent, math.ceil(ue["payloadBits"] / bits_per_rb))
            while not is_legal_size(slot, rbs):
                rbs -= 1
            # nrsched adds the MCS and TBS.
            grants.append({"ue": ue["id"], "startRb": free[0], "rbs": rbs})
            del free[:rbs]
    return grants


for line in sys.stdin:
    print(json.dumps({"grants": schedule(json.loads(line))}), flush=True)
