import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import nrsched


def test_a_study_has_the_bytes_of_the_command_and_loads_again():
    study = nrsched.run(
        "paper",
        ues=np.array([4, 6]),
        seeds=2,
        slots=60,
        schedulers=["jade", "pf"],
        set={"link.model": "harq", "cell.shadowing": True, "radio.snrDb": (np.float64(9), 20)},
    )
    flags = "--ues 4,6 --seeds 2 --slots 60 --schedulers jade,pf --set link.model=harq"
    flags += " --set cell.shadowing=true --set radio.snrDb=9,20 --out shell"
    command = Path(sys.executable).with_name("nrsched")
    subprocess.run([command, "run", *flags.split()], check=True, capture_output=True)

    assert (study.folder / "ues.csv").read_bytes() == Path("shell/ues.csv").read_bytes()
    assert len(study.ues) == 2 * 2 * (4 + 6)
    assert set(study.summary.limit_evidence.dropna()) <= {"clear", "split", "thin"}
    assert study.summary["limit"].notna().any()
    assert study.report.exists() and study.capacity.empty
    assert "goodput" in repr(study)
    pd.testing.assert_frame_equal(nrsched.load("shell").summary, study.summary)


def test_a_study_of_every_stored_format_loads_and_is_left_alone(checkout):
    stored = sorted((checkout / "study/src/test/resources/stored").iterdir())
    assert stored
    for folder in stored:
        copy = Path(shutil.copytree(folder, folder.name))
        before = {file: file.stat().st_mtime_ns for file in copy.rglob("*")}
        assert nrsched.load(copy).summary.goodput_mbps.max() > 0
        assert {file: file.stat().st_mtime_ns for file in copy.rglob("*")} == before


def test_capacity_has_a_row_for_each_scheduler(examples):
    study = nrsched.capacity(
        schedulers=["jade", examples.Urgency()],
        set={"carrier.bandwidthMhz": 10},
        ues=range(2, 9, 3),
        seeds=2,
        slots=100,
        max_ues=12,
        satisfied=0.9,
        fixed_length=True,
    )
    assert list(study.capacity.scheduler) == ["jade", "packer:Urgency"]
    assert study.capacity.capacity_ues.between(1, 12).all()
    assert study.plot().axes[0].get_xlabel() == "Capacity (UEs)"


def test_a_class_enters_the_league(examples):
    league = nrsched.league(
        examples.EarliestDeadline(),
        schedulers="jade",
        cells=["deployed", "uplink"],
        seeds=2,
        set={"slots": 40, "warmupSlots": 0, "ues": 6},
    )
    assert set(league.standings.scheduler) == {"first-fit:deadline", "jade", "EarliestDeadline"}
    assert list(league.cells) == ["deployed", "uplink"]
    assert "EarliestDeadline" in repr(league)


def test_names_stay_text_in_a_folder_with_accents(small):
    names = ["NA", "=5", "007"]
    traffic = [{"name": name, "fiveQi": 9, "model": "full-buffer"} for name in names]
    study = nrsched.run(set={"traffic": traffic}, schedulers="jade", out="-été 1", **small)
    assert list(study.summary["class"]) == [*names, "all"]
    assert study.folder == Path("-été 1").absolute()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"set": {"link.modle": "harq"}}, "link.modle.*did you mean"),
        ({"scenario": "missing.yaml"}, "missing.yaml"),
        ({"schedulers": ["jaed"]}, "jade"),
        ({"seed": 3}, "--seeds"),
        ({"help": True}, "make no study"),
        ({"schedulers": [3]}, "3 is not a name"),
        ({"schedulers": [nrsched.Policy]}, r"as in Policy\(\)"),
        ({"schedulers": [nrsched.Policy(len), nrsched.Policy(len)]}, "two parts are called"),
        ({"schedulers": [nrsched.Policy(len, "a:b")]}, "must be letters"),
        ({"schedulers": [nrsched.Policy(len, "Jade")]}, "'Jade' is taken"),
    ],
)
def test_bad_input_is_an_exception_with_the_cause_and_writes_nothing(arguments, message):
    with pytest.raises(nrsched.InputError, match=f"(?i){message}"):
        nrsched.run(**arguments)
    assert not list(Path().iterdir())


def test_earlier_results_are_kept_and_can_be_added_to(small, examples):
    first = nrsched.run(schedulers="jade", out="mine", **small)
    with pytest.raises(nrsched.InputError, match="resume"):
        nrsched.run(out="mine", **small)
    both = nrsched.run(schedulers=["jade", examples.Urgency()], out="mine", resume=True)
    assert both.schedulers == ["jade", "packer:Urgency"]
    assert list(both.ues.query("scheduler == 'jade'").goodput_mbps) == list(first.ues.goodput_mbps)


def test_progress_reaches_its_total(capsys):
    nrsched.run(ues=4, seeds=2, slots=250, schedulers="jade", progress=True)
    assert "500/500" in capsys.readouterr().err
