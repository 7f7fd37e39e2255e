from pathlib import Path

import matplotlib as mpl
import matplotlib.pyplot as plt
import pytest

import nrsched

mpl.use("agg")
GAIN = "radio.antennaGainDb"


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    yield nrsched.run(
        schedulers=["jade", "packer:deadline"],
        ues=[4, 8],
        seeds=3,
        slots=100,
        set={"carrier.bandwidthMhz": 10},
        sweep={GAIN: [20, -10, 0]},
        out=tmp_path_factory.mktemp("figures") / "study",
    )
    plt.close("all")


def test_a_sweep_has_a_numeric_axis_with_its_unit_and_a_panel_for_each_load(study):
    figure = study.plot("goodput_mbps")
    assert [axes.get_title() for axes in figure.axes] == ["4 UEs", "8 UEs"]
    axes = figure.axes[1]
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("Antenna gain (dB)", "Goodput (Mb/s)")
    rows = study.summary.query("scheduler == 'jade' and ues == 8 and `class` == 'all'")
    rows = rows.sort_values(GAIN)
    line, _, (whiskers,) = axes.containers[0].lines
    assert list(line.get_xdata()) == [-10, 0, 20]
    assert list(line.get_ydata()) == list(rows.goodput_mbps)
    assert [end[1][1] for end in whiskers.get_segments()] == pytest.approx(rows.goodput_mbps_high)
    assert line.get_color() in study.report.read_text()


def test_a_baseline_gives_paired_differences(study):
    axes = study.plot("goodput_mbps", baseline="jade", where={"ues": 8, GAIN: 0}).axes[0]
    rows = study.summary.query(f"ues == 8 and `class` == 'all' and `{GAIN}` == 0")
    (dot,) = axes.containers
    assert dot.lines[0].get_xdata()[0] == pytest.approx(rows.goodput_mbps.diff().iloc[1], abs=1e-3)


def test_time_and_distributions_are_drawn(study):
    where = {"ues": 8, GAIN: 0}
    assert study.plot("backlog_kbit", where=where).axes[0].get_xlabel() == "Time (s)"
    steps = study.plot("goodput_mbps", cdf=True, traffic="eMBB", where=where).axes[0].lines[0]
    assert list(steps.get_ydata()) == pytest.approx([share / 6 for share in range(1, 7)])


def test_files_are_a_column_wide_with_fonts_that_publishers_take(study):
    settings = dict(mpl.rcParams)
    figure = study.plot("loss_rate", x="ues", log=True)
    figure.savefig("figure.pdf")
    figure.savefig("figure.png")
    pdf = Path("figure.pdf").read_bytes()
    assert b"/MediaBox [ 0 0 252" in pdf and b"/Type3" not in pdf and b"/FontFile2" in pdf
    assert plt.imread("figure.png").shape[1] == 2100
    assert dict(mpl.rcParams) == settings


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"y": "goodput"}, "goodput_mbps"),
        ({"x": "gain"}, GAIN),
        ({"traffic": "video"}, "eMBB"),
        ({"baseline": "leap"}, "jade"),
        ({"y": "capacity_ues"}, "no capacity"),
        ({"y": "backlog_kbit", "traffic": "eMBB"}, "narrowed by class"),
    ],
)
def test_a_wrong_name_is_told_the_right_ones(study, arguments, message):
    with pytest.raises(nrsched.InputError, match=message):
        study.plot(**arguments)
