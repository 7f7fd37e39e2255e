"""Measures this checkout beside a build of release e01ec92, each through its own launcher.

A slot's cost is the CPU time of a long run less that of a short one, over the slots between them,
so start-up and the JIT cancel. Runs that are compared take turns. A figure is the mean of rounds.
It needs Linux.
"""

import argparse
import contextlib
import os
import resource
import signal
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
RELEASE = "e01ec92"
TURN_S = 0.25
# A stopped process takes a while to get both cores back, which a wall clock would count.
WALL_TURN_S = 2.0
CELL = "paper --ues 30 --seeds 1 --threads 1 --schedulers jade --set link.model=harq"
RARE_CSI = "--set csi.periodSlots=40 --set csi.rankPeriodSlots=40"
SCHEDULERS = "first-fit dase date leap jade type0 packer:deadline"
NETWORK = "urban-macro --seeds 1 --schedulers jade:pf --set warmupSlots=0"
# Each has the 132 data REs that two symbols of control leave in the downlink.
DOWNLINK = "--set carrier.dataResPerRb=132 --schedulers"
CONTROL_CASES = (
    ("deployed, first-fit", f"deployed {DOWNLINK} first-fit:deadline", 40_000),
    ("deployed, ours", f"deployed {DOWNLINK} packer:deadline:link=risk", 25_000),
    ("urban-macro", f"urban-macro {DOWNLINK} first-fit:pf", 8000),
    ("uplink", "uplink --ues 60 --set radio.txPowerDbm=43 --schedulers first-fit:deadline", 90_000),
)


@dataclass(frozen=True)
class Usage:
    wall_s: float
    cpu_s: float
    resident_mb: float

    @staticmethod
    def of(wall_s: float, usage: resource.struct_rusage) -> "Usage":
        return Usage(wall_s, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


@dataclass(frozen=True)
class Build:
    root: Path
    work: Path
    out: str

    def start(self, arguments: str, suffix: str = "") -> "subprocess.Popen[bytes]":
        command = [str(self.root / "nrsched"), "run", *arguments.split(), "--quiet", "--overwrite"]
        return subprocess.Popen(
            [*command, "--out", self.out + suffix], cwd=self.work, stdout=subprocess.DEVNULL
        )

    def run(self, arguments: str) -> Usage:
        start = time.perf_counter()
        usage = finished(self.start(arguments), 0)
        assert usage
        return Usage.of(time.perf_counter() - start, usage)


def finished(process: "subprocess.Popen[bytes]", options: int) -> resource.struct_rusage | None:
    pid, status, usage = os.wait4(process.pid, options)
    if status:
        raise SystemExit(f"failed: {process.args!r}")
    return usage if pid else None


def wait_s(process: "subprocess.Popen[bytes]", seconds: float) -> None:
    """Returns early if it ends, and leaves it to be reaped."""
    end = time.perf_counter() + seconds
    ended = os.WEXITED | os.WNOHANG | os.WNOWAIT
    while time.perf_counter() < end and not os.waitid(os.P_PID, process.pid, ended):
        time.sleep(0.05)


def pin(process: "subprocess.Popen[bytes]") -> None:
    """Moves it to one core, since each virtual core has its own neighbours."""
    core = {max(os.sched_getaffinity(0))}
    for thread in Path(f"/proc/{process.pid}/task").iterdir():
        with contextlib.suppress(ProcessLookupError):
            os.sched_setaffinity(int(thread.name), core)


def in_turns(
    runs: Sequence[tuple[Build, str]], turn_s: float = TURN_S, one_core: bool = False
) -> list[Usage]:
    """Lets one run go on at a time, in short turns, so that all meet the same noise."""
    processes: dict[int, subprocess.Popen[bytes]] = {}
    wall_s = [0.0] * len(runs)
    done: dict[int, Usage] = {}
    try:
        while len(done) < len(runs):
            for index in sorted(set(range(len(runs))) - set(done)):
                start = time.perf_counter()
                if index not in processes:
                    processes[index] = runs[index][0].start(runs[index][1], f"-{index}")
                elif one_core and wall_s[index] > 2 * turn_s:  # Java has counted the cores by now.
                    pin(processes[index])
                os.kill(processes[index].pid, signal.SIGCONT)
                wait_s(processes[index], turn_s)
                os.kill(processes[index].pid, signal.SIGSTOP)
                wall_s[index] += time.perf_counter() - start
                if usage := finished(processes[index], os.WNOHANG):
                    done[index] = Usage.of(wall_s[index], usage)
    finally:
        for index in set(processes) - set(done):
            processes[index].kill()
    return [done[index] for index in range(len(runs))]


@dataclass(frozen=True)
class Bench:
    release: Build
    today: Build
    rounds: int

    def mean_cpu_s(self, *runs: tuple[Build, str], one_core: bool = False) -> list[float]:
        tries = [
            [usage.cpu_s for usage in in_turns(runs, one_core=one_core)] for _ in range(self.rounds)
        ]
        return [statistics.fmean(column) for column in zip(*tries, strict=True)]

    def slot_us(self, *runs: tuple[Build, str, int]) -> list[float]:
        """Each run names the slots of its short form; the long one has five times as many."""
        both = [
            (build, f"{flags} --slots {n * slots}") for build, flags, slots in runs for n in (1, 5)
        ]
        cpu_s = self.mean_cpu_s(*both, one_core=True)
        return [
            1e6 * (cpu_s[2 * i + 1] - cpu_s[2 * i]) / (4 * run[2]) for i, run in enumerate(runs)
        ]

    def slots(self) -> None:
        """The runs are about equally long, or the last to end would meet other noise."""
        cell_then, cell, dense_then, dense, network, large = self.slot_us(
            (self.release, f"{CELL} {RARE_CSI}", 28_000),
            (self.today, f"{CELL} {RARE_CSI}", 90_000),
            (self.release, CELL, 13_000),
            (self.today, CELL, 42_000),
            (self.today, f"{NETWORK} --threads 1", 3200),
            (self.today, f"{NETWORK} --threads 1 --set network.sites=19", 1100),
        )
        print(f"CSI every 20 ms: {cell_then:.0f} to {cell:.0f} us, {cell_then / cell:.2f}x")
        print(f"CSI in every slot: {dense_then:.0f} to {dense:.0f} us, {dense_then / dense:.2f}x")
        print(f"urban-macro: {network:.0f} us")
        print(f"57 cells: {large:.0f} us, {large / 57 / (network / 21):.2f}x as much for each cell")

    def control(self) -> None:
        """The CORESET has room to spare, so both runs make about the same grants."""
        for name, flags, slots in CONTROL_CASES:
            flags = f"{flags} --seeds 1 --threads 1 --set limits.maxGrants=8"
            without, with_it = self.slot_us(
                (self.today, flags, slots), (self.today, f"{flags} --set control={{}}", slots)
            )
            print(f"{name}: {without:.0f} to {with_it:.0f} us, {with_it / without:.2f}x")

    def runs(self) -> None:
        scenario = subprocess.check_output([self.release.root / "nrsched", "init", "paper"])
        (self.today.work / "default.yaml").write_bytes(scenario)
        short = "default.yaml --ues 10 --seeds 1 --slots 200"
        for flags, rounds in ((short, 10 * self.rounds), ("default.yaml", 2 * self.rounds)):
            bench = replace(self, rounds=rounds)
            then, now = bench.mean_cpu_s((self.release, flags), (self.today, flags))
            print(f"{flags}: {then:.1f} to {now:.1f} s of CPU, {now / then:.2f} of it")

    def threads(self) -> None:
        """Two drops at once share nothing but the machine, so they show what it allows."""
        for slots in (20_000, 50_000):
            drop = f"{NETWORK} --slots {slots}"
            pair = drop.replace("seeds 1", "seeds 2")
            runs = [f"{drop} --threads 1", f"{drop} --threads 2", pair]
            one, two, both = in_turns([(self.today, flags) for flags in runs], WALL_TURN_S)
            print(f"One drop: {one.wall_s:.1f} s, on two threads {one.wall_s / two.wall_s:.2f}x")
            print(f"Two drops at once: {2 * one.wall_s / both.wall_s:.2f}x")

    def memory(self) -> None:
        for slots in (500, 5000):
            usage = self.today.run(f"{NETWORK} --set network.sites=19 --slots {slots}")
            print(f"57 cells, {slots} slots: {usage.resident_mb:.0f} MB resident")

    def packer(self) -> None:
        self.release.run("--ues 60 --seeds 5 --schedulers packer:deadline --trace-slots")
        for _ in range(self.rounds):
            for name, build in ((RELEASE, self.release), ("today", self.today)):
                java = ["java", "-XX:+UseParallelGC", "-cp", f"{build.root}/cli/target/nrsched.jar"]
                replay = [
                    str(ROOT / "benchmarks/Replay.java"),
                    "then/slots.jsonl",
                    "packer:deadline",
                ]
                print(
                    name, subprocess.check_output(java + replay, cwd=build.work, text=True), end=""
                )

    def schedulers(self) -> None:
        """Slots in which nobody waits are left out, so one UE means one grant in a slot."""
        java = ["java", "-XX:+UseParallelGC", "-cp", f"{ROOT}/cli/target/nrsched.jar"]
        replay = [str(ROOT / "benchmarks/Replay.java"), "now/slots.jsonl", *SCHEDULERS.split()]
        for ues in (1, 60):
            self.today.run(f"--ues {ues} --seeds 5 --schedulers packer:deadline --trace-slots")
            print(f"{ues} UEs", flush=True)
            subprocess.run(java + replay, cwd=self.today.work, check=True)


PARTS: dict[str, Callable[[Bench], None]] = {
    part.__name__: part
    for part in (
        Bench.slots,
        Bench.control,
        Bench.runs,
        Bench.threads,
        Bench.memory,
        Bench.packer,
        Bench.schedulers,
    )
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=list(PARTS))
    parser.add_argument("--rounds", type=int, default=2)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        (work / RELEASE).mkdir()
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE])
        subprocess.run(["tar", "-x", "-C", work / RELEASE], input=archive, check=True)
        bench = Bench(
            Build(work / RELEASE, work, "then"), Build(ROOT, work, "now"), arguments.rounds
        )
        for build in (bench.release, bench.today):
            build.run("--ues 1 --seeds 1 --slots 1")  # Each builds itself.
        for name in arguments.only or PARTS:
            PARTS[name](bench)


if __name__ == "__main__":
    main()
