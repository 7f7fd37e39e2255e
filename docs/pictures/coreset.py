"""A CORESET, three UEs' candidates from `nrsched pdcch`, and where `schedule` puts their DCIs."""

import json
from pathlib import Path

from canvas import BLUE, GREEN, GREY, PALE, RED, hide_frame, new_figure, nrsched
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

_CCES = 16
_RBS_PER_CCE = 3
# Each UE's RNTI, aggregation level, number of candidates and colour, in the order of service.
_UES = {"A": ("0x4607", 4, 2, BLUE), "B": ("0x4601", 8, 1, GREEN), "C": ("0x4603", 2, 2, RED)}


def coreset() -> Figure:
    candidates = {name: _candidates(*ue[:3]) for name, ue in _UES.items()}
    placed = _schedule(candidates)
    figure = new_figure(7.6, 3.1)
    axes = figure.subplots()
    _draw_regs(axes)
    labels = ["CORESET\n2 symbols"]
    for row, (name, (_, level, _, colour)) in enumerate(_UES.items(), start=1):
        labels.append(f"UE {name}\nlevel {level}")
        for first in candidates[name]:
            is_used = placed.get(name) == first
            box = Rectangle((first + 0.04, row - 0.3), level - 0.08, 0.6, ec=colour, lw=1.4)
            box.set(fc=colour if is_used else "white", ls="-" if is_used else "--")
            axes.add_patch(box)
            text = "DCI" if is_used else "candidate" if name in placed else "blocked"
            ink = "white" if is_used else colour
            axes.text(first + level / 2, row, text, ha="center", va="center", color=ink)
        if name in placed and placed[name] != candidates[name][0]:
            arrow = {"arrowstyle": "-|>", "color": colour}
            start = candidates[name][0] + level
            axes.annotate("", (placed[name], row), (start, row), arrowprops=arrow)
            axes.text((start + placed[name]) / 2, row - 0.1, "moves", ha="center", color=colour)
    axes.set(xlim=(-0.05, _CCES + 0.05), ylim=(len(_UES) + 0.45, -0.45))
    axes.set_yticks(range(len(labels)), labels)
    axes.set_xticks([cce + 0.5 for cce in range(_CCES)], map(str, range(_CCES)))
    axes.xaxis.tick_top()
    axes.set_title("CCEs of 6 REGs each, over 48 RBs")
    hide_frame(axes)
    return figure


def _draw_regs(axes: Axes) -> None:
    for cce in range(_CCES):
        for rb in range(_RBS_PER_CCE):
            for top in (-0.35, 0):
                corner = (cce + rb / _RBS_PER_CCE, top)
                axes.add_patch(Rectangle(corner, 1 / _RBS_PER_CCE, 0.35, fc=PALE, ec="0.75"))
        axes.add_patch(Rectangle((cce, -0.35), 1, 0.7, fill=False, ec=GREY, lw=1.2, zorder=2))


def _candidates(rnti: str, level: int, count: int) -> list[int]:
    flags = f"--rnti {rnti} --coreset 1 --slot 0 --cces {_CCES} --level {level}"
    printed = nrsched("pdcch", *flags.split(), "--candidates", str(count))
    return [int(cce) for cce in printed.split()]


def _schedule(candidates: dict[str, list[int]]) -> dict[str, int]:
    """Returns the first CCE of each UE that is granted."""
    ues = [
        {
            "id": name,
            "payloadBits": 500,
            "cqi": [9],
            "pdcch": {"aggregationLevel": _UES[name][1], "firstCces": firsts},
        }
        for name, firsts in candidates.items()
    ]
    slot = Path("slot.json")
    slot.write_text(json.dumps({"bwp": {"rbs": 48}, "control": {"cces": _CCES}, "ues": ues}))
    answer = json.loads(nrsched("schedule", slot, "--scheduler", "first-fit"))
    return {grant["ue"]: grant["firstCce"] for grant in answer["grants"]}
