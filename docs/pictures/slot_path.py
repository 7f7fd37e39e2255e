"""A slot's path through the simulator, in the order of its `SlotLoop`."""

from canvas import BLUE, GREY, PALE, new_figure
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch

_Point = tuple[float, float]
_WIDTH, _HEIGHT = 2.0, 1.15
_COLUMNS = (1.2, 3.7, 6.2, 8.7)
_TOP, _MIDDLE, _BOTTOM = 5.4, 3.15, 0.9
_STEPS = (
    (0, _TOP, "1  Traffic", "packets arrive\nin the queues"),
    (1, _TOP, "2  Channel", "fading moves on,\nand UEs report CSI"),
    (2, _TOP, "3  Feedback", "ACKs and NACKs\nthat are due arrive"),
    (3, _TOP, "4  Input", "what the gNB knows:\nqueues, CSI, HARQ"),
    (3, _MIDDLE, "5  Link adapter", "corrects each\nUE's reported SINR"),
    (2, _MIDDLE, "6  Retransmissions", "failed blocks get\ntheir RBs first"),
    (1, _MIDDLE, "7  Metric", "gives each waiting\nUE a weight"),
    (0, _MIDDLE, "8  Allocator", "grants runs of\nthe free RBs"),
    (0, _BOTTOM, "9  Grid", "grants are checked,\nand booked"),
    (1, _BOTTOM, "10  Air", "this slot's bookings\nare sent, and interfere"),
    (2, _BOTTOM, "11  Decoder", "the true SINR decides\nif a block fails"),
    (3, _BOTTOM, "12  Statistics", "packets are delivered,\nor lost when late"),
)


def slot_path() -> Figure:
    figure = new_figure(7.6, 4.3)
    axes = figure.subplots()
    axes.set(xlim=(0, 9.9), ylim=(0.1, 6.5))
    axes.set_axis_off()
    for height, title in (
        (_TOP, "The slot begins"),
        (_MIDDLE, "The scheduler decides; you can replace each blue part"),
        (_BOTTOM, "The grants are carried out"),
    ):
        axes.text(4.95, height + 0.8, title, ha="center", color=GREY, style="italic")
    before = None
    for column, y, name, text in _STEPS:
        x = _COLUMNS[column]
        fill, edge = ("#dcebf5", BLUE) if y == _MIDDLE else (PALE, GREY)
        corner = (x - _WIDTH / 2, y - _HEIGHT / 2)
        axes.add_patch(FancyBboxPatch(corner, _WIDTH, _HEIGHT, "round,pad=0.05", fc=fill, ec=edge))
        axes.text(x, y + 0.33, name, ha="center", va="center", weight="bold")
        axes.text(x, y - 0.17, text, ha="center", va="center", fontsize=8.5)
        if before is not None:
            _arrow(axes, before, (x, y))
        before = (x, y)
    return figure


def _arrow(axes: Axes, start: _Point, end: _Point) -> None:
    """Joins the facing edges of two neighbouring boxes."""
    dx = (_WIDTH / 2 + 0.05) * ((end[0] > start[0]) - (end[0] < start[0]))
    dy = (_HEIGHT / 2 + 0.05) * ((end[1] > start[1]) - (end[1] < start[1]))
    arrow = {"arrowstyle": "-|>", "color": GREY, "linewidth": 1.3}
    axes.annotate("", (end[0] - dx, end[1] - dy), (start[0] + dx, start[1] + dy), arrowprops=arrow)
