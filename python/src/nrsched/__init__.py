"""5G NR schedulers and the simulator that judges them. See docs/python.md."""

from importlib.util import find_spec

from nrsched.errors import Error, InputError, JavaError, SchedulerError
from nrsched.observation import FEATURES, Policy, observe
from nrsched.parts import Drop, LinkAdapter, Metric, Scheduler, combine
from nrsched.results import League, Study
from nrsched.slot import Feedback, Flows, Grants, OpenSlot, Slot
from nrsched.studies import capacity, league, load, run

__all__ = [
    "FEATURES",
    "Drop",
    "Error",
    "Feedback",
    "Flows",
    "Grants",
    "InputError",
    "JavaError",
    "League",
    "LinkAdapter",
    "Metric",
    "OpenSlot",
    "Policy",
    "Scheduler",
    "SchedulerError",
    "Slot",
    "Study",
    "capacity",
    "combine",
    "league",
    "load",
    "observe",
    "run",
]

if find_spec("gymnasium"):
    import gymnasium

    gymnasium.register("nrsched/Cell-v0", entry_point="nrsched.env:CellEnv")
