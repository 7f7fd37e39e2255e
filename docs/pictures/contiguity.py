"""Type 0 against type 1, from the folder of the study examples/scenarios/contiguity.yaml."""

from pathlib import Path

import pandas as pd
from canvas import BLUE, GREY, ORANGE, new_figure
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

_GRANULARITIES = [1, 2, 4, 8, 16]
_TYPE_0_PLACE = len(_GRANULARITIES) + 0.3
_PACKETS = {"Small packets": "packetBits: 800,", "Large packets": "packetBits: 24000,"}
_CORESETS = {"32 CCEs": "rbs: 96", "90 CCEs": "rbs: 270"}
_CSI_PERIODS = {"fresh CSI": 4, "stale CSI": 80}


def contiguity(folder: Path) -> Figure:
    summary = pd.read_csv(folder / "summary.csv")
    totals = summary[summary["class"] == "all"]
    figure = new_figure(8.4, 4.6)
    panels = figure.subplots(2, 4, sharex=True, sharey="row")
    columns = [(coreset, csi) for coreset in _CORESETS for csi in _CSI_PERIODS]
    for row, packets in zip(panels, _PACKETS, strict=True):
        for axes, (coreset, csi) in zip(row, columns, strict=True):
            rows = totals[
                totals.traffic.str.contains(_PACKETS[packets])
                & totals.control.str.contains(_CORESETS[coreset])
                & (totals["csi.periodSlots"] == _CSI_PERIODS[csi])
            ]
            _panel(axes, rows)
            axes.set_title(f"{coreset}, {csi}")
        row[0].set_ylabel(f"{packets}:\nsatisfied UEs")
    figure.legend(*panels[0, 0].get_legend_handles_labels(), loc="outside upper right", ncols=2)
    figure.supxlabel(
        "Lines: type 1 at a granularity of 1 to 16 RBs. Squares: type 0 in RBGs of 16 RBs.",
        fontsize=8,
        color=GREY,
    )
    return figure


def _panel(axes: Axes, rows: pd.DataFrame) -> None:
    is_compact = rows.control.str.contains("compact")
    for label, colour, own in (
        ("DCI 1_1", BLUE, rows[~is_compact]),
        ("compact DCI 1_2", ORANGE, rows[is_compact]),
    ):
        is_type_0 = own.scheduler.str.startswith("packer0")
        type_1 = own[~is_type_0].sort_values("limits.granularityRbs")
        axes.plot(type_1.satisfied_share.to_numpy(), "o-", color=colour, ms=3.5, label=label)
        axes.plot(_TYPE_0_PLACE, own[is_type_0].satisfied_share.iloc[0], "s", color=colour, ms=5)
    places = [*range(len(_GRANULARITIES)), _TYPE_0_PLACE]
    axes.set_xticks(places, [*map(str, _GRANULARITIES), "type 0"])
    axes.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    axes.grid()
