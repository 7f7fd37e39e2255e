"""Compares one UMa deployment's coupling gains and spreads with Sionna's.

Needs `pip install sionna-no-rt`. Both drop UEs at random among 19 wrapped sites at 6 GHz, with one
vertical sector element, one isotropic UE element, low-loss walls and the tables of Release 16.
"""

import argparse
import csv
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import numpy.typing as npt
import torch
from sionna.phy import config
from sionna.phy.channel import tr38901
from sionna.sys import gen_tr38901_multicell_topology

Values = npt.NDArray[np.float64]

NRSCHED = Path(__file__).resolve().parents[2] / "nrsched"
CARRIER_HZ = 6e9
UES_PER_DROP = 57
PERCENTILES = (5, 50, 95)
ANGLES = {"asd_deg": "aod", "asa_deg": "aoa", "zsd_deg": "zod", "zsa_deg": "zoa"}
COLUMNS = ("coupling_gain_db", "sir_db", "delay_spread_ns", *ANGLES)


def ours(samples: int) -> dict[str, Values]:
    changes = (
        "channel.model=spatial",
        "network.highLossShare=0",
        "radio.panel.rowsPerPort=1",
        "radio.panel.tiltDeg=0",
    )
    with tempfile.TemporaryDirectory() as out:
        command = [str(NRSCHED), "coverage", "calibration-uma", f"--samples={samples}"]
        command += [f"--out={out}", *(f"--set={change}" for change in changes)]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        with Path(out, "coverage.csv").open(encoding="utf-8-sig") as file:
            rows = list(csv.DictReader(file))
    return {name: np.array([float(row[name]) for row in rows]) for name in COLUMNS}


def angle_spread(degrees: Values, powers: Values) -> float:
    """Returns the least RMS spread over all cuts of the circle, as TR 38.901 7.8.2 asks."""
    turned = (degrees[None, :] - degrees[:, None]) % 360
    mean = turned @ powers
    return float(np.sqrt(max(0, np.min(turned**2 @ powers - mean**2))))


def their_drop(channel: tr38901.UMa) -> dict[str, Values]:
    topology = list(gen_tr38901_multicell_topology("uma", 1, 1, CARRIER_HZ))
    topology[3][..., 1] = 0  # No tilt.
    topology[4][...] = torch.tensor([0.6, 0.8, 0])  # UEs move, so that fading averages out.
    channel.set_topology(*topology)
    gains, _, rays = channel(num_time_samples=16, sampling_frequency=1.0)
    powers = gains.abs().square().mean(-1).sum(-1)[0, :, 0, :, 0].double().numpy()
    serving = powers.argmax(1)
    own = powers.max(1)
    # Sionna has no public way to the large-scale parameters of the rays that it returns.
    lsp, scenario = channel._lsp, channel._scenario
    delays_s = tr38901.delay_spread_from_rays(rays, lsp, scenario, torch.tensor(serving)[None])
    found = {
        "coupling_gain_db": 10 * np.log10(own),
        "sir_db": 10 * np.log10(own / (powers.sum(1) - own)),
        "delay_spread_ns": 1e9 * delays_s[0].numpy(),
    }
    sees_site = scenario.los & ~scenario.indoor[:, None, :]
    for column, angle in ANGLES.items():
        spreads = []
        for ue, cell in enumerate(serving):
            link = (0, cell, ue)
            k = float(lsp.k_factor[link] * sees_site[link])
            degrees = np.rad2deg(getattr(rays, angle)[link].double().numpy())
            shares = np.repeat(rays.powers[link].double().numpy(), degrees.shape[1])
            direct = float(getattr(scenario, f"los_{angle}")[link])
            shares = np.append(shares / shares.sum(), k) / (1 + k)
            spreads.append(angle_spread(np.append(degrees, direct), shares))
        found[column] = np.array(spreads)
    return found


def theirs(samples: int) -> dict[str, Values]:
    config.seed = 1
    ue, gnb = (
        tr38901.PanelArray(1, 1, "single", "V", pattern, CARRIER_HZ)
        for pattern in ("omni", "38.901")
    )
    channel = tr38901.UMa(CARRIER_HZ, "low", ue, gnb, "downlink", spec_version="16.1")
    channel.return_rays = True
    drops = [their_drop(channel) for _ in range(-(-samples // UES_PER_DROP))]
    return {name: np.concatenate([drop[name] for drop in drops]) for name in COLUMNS}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--samples", type=int, default=4000, help="UEs on each side")
    samples = parser.parse_args().samples
    sides = {"nrsched": ours(samples), "Sionna": theirs(samples)}
    print(f"Percentiles {PERCENTILES} of {samples} UEs")
    for name in COLUMNS:
        for side, values in sides.items():
            figures = "".join(f"{x:10.2f}" for x in np.percentile(values[name], PERCENTILES))
            print(f"{name:18}{side:8}{figures}")


if __name__ == "__main__":
    main()
