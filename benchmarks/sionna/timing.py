"""Times a slot of Sionna SYS on the network nearest to `urban-macro`, and then one of nrsched.

Needs `pip install sionna-no-rt`. Both have 21 wrapped UMa cells of 10 UEs, 4x4 antennas, 51 RBs,
a proportional-fair scheduler, an MMSE receiver under the neighbours' real precoders, and an outer
loop. Sionna is spared what it can be: one subcarrier and one symbol stand for an RB, its channel is
drawn once for many slots, and it makes no CSI reports and no retransmissions.
"""

import argparse
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
import torch
from sionna.phy import config, mimo, ofdm
from sionna.phy.channel import cir_to_ofdm_channel, subcarrier_frequencies, tr38901
from sionna.sys import (
    OuterLoopLinkAdaptation,
    PFSchedulerSUMIMO,
    PHYAbstraction,
    gen_tr38901_multicell_topology,
)

NRSCHED = Path(__file__).resolve().parents[2] / "nrsched"
CARRIER_HZ = 3.5e9
CELLS, UES, RBS, LAYERS = 21, 10, 51, 4
RB_HZ, RES_PER_RB, SLOTS_PER_S = 360e3, 144, 2000
RB_POWER_W = 10 ** (44 / 10) / 1000 / RBS
NOISE_W = 10 ** ((-174 + 9) / 10) / 1000 * RB_HZ


class Network:
    """The slot loop, which Sionna leaves to its user."""

    def __init__(self) -> None:
        ue, gnb = (
            tr38901.PanelArray(1, 2, "dual", "cross", pattern, CARRIER_HZ)
            for pattern in ("omni", "38.901")
        )
        self.channel = tr38901.UMa(CARRIER_HZ, "low", ue, gnb, "downlink")
        topology = gen_tr38901_multicell_topology("uma", 1, UES, CARRIER_HZ, num_rings=1)
        topology[4][..., 0] = 3 / 3.6
        self.channel.set_topology(*topology)
        grid = ofdm.ResourceGrid(1, RBS, RB_HZ, num_tx=CELLS, num_streams_per_tx=UES * LAYERS)
        served = np.repeat(np.eye(CELLS, dtype=int), UES, axis=0)
        streams = mimo.StreamManagement(served, UES * LAYERS)
        self.precode = ofdm.RZFPrecodedChannel(resource_grid=grid, stream_management=streams)
        self.equalise = ofdm.LMMSEPostEqualizationSINR(grid, streams)
        self.decode = PHYAbstraction()
        self.schedule = PFSchedulerSUMIMO(UES, RBS, 1, [CELLS], num_streams_per_ut=LAYERS)
        self.adapt = OuterLoopLinkAdaptation(self.decode, UES, batch_size=[CELLS])
        self.bits = torch.zeros(CELLS, UES)
        self.sinr = torch.ones(CELLS, UES)
        self.feedback = -torch.ones(CELLS, UES, dtype=torch.int32)

    def run(self, slots: int) -> None:
        gains, delays_s = self.channel(slots, SLOTS_PER_S)
        frequencies = subcarrier_frequencies(RBS, RB_HZ)
        for slot in range(slots):
            self.step(cir_to_ofdm_channel(frequencies, gains[..., slot : slot + 1], delays_s))

    def step(self, response: torch.Tensor) -> None:
        rates = torch.log2(1 + self.sinr)[:, None, None, :].expand(-1, 1, RBS, -1)
        granted = self.schedule(self.bits, rates)
        powers = granted.permute(0, 3, 4, 1, 2).reshape(1, CELLS, -1, 1, RBS) * RB_POWER_W / LAYERS
        sinrs = self.equalise(self.precode(response, powers, alpha=NOISE_W), NOISE_W)
        sinrs = sinrs.reshape(1, RBS, CELLS, UES, LAYERS).permute(2, 0, 1, 3, 4)
        res = (RES_PER_RB * granted.sum((1, 2, 4))).int()
        mcs = self.adapt(res, harq_feedback=self.feedback, sinr_eff=self.sinr)
        bits, self.feedback, sinr, _, _ = self.decode(mcs, sinr=sinrs)
        self.bits = bits.float()
        self.sinr = torch.where(res > 0, sinr, self.sinr)


def their_slot_s(slots: int) -> float:
    config.seed = 1
    network = Network()
    network.run(1)
    start = time.perf_counter()
    network.run(slots)
    print(f"Sionna's last slot carries {float(network.bits.sum()) * SLOTS_PER_S / 1e6:.0f} Mb/s")
    return (time.perf_counter() - start) / slots


def our_slot_s(slots: int) -> float:
    """Includes start-up and the drop's set-up, which Sionna's figure leaves out."""
    with tempfile.TemporaryDirectory() as out:
        command = [str(NRSCHED), "run", "urban-macro", "--schedulers=jade:pf", "--seeds=1"]
        command += [f"--slots={slots}", "--set=warmupSlots=0", f"--out={out}", "--quiet"]
        start = time.perf_counter()
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        return (time.perf_counter() - start) / slots


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--slots", type=int, default=10, help="slots of Sionna")
    with torch.inference_mode():
        theirs = their_slot_s(parser.parse_args().slots)
    subprocess.run([str(NRSCHED), "--version"], check=True)
    ours = our_slot_s(8000)
    print(f"On {torch.get_num_threads()} cores, a slot takes {1e3 * theirs:.0f} ms in Sionna SYS")
    print(f"and {1e3 * ours:.2f} ms in nrsched, which is {theirs / ours:.0f} times as fast.")


if __name__ == "__main__":
    main()
