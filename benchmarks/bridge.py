#!/usr/bin/env python3
"""Steps a second of nrsched/Cell-v0 through its pipe, and of the same loop through JPype.

It needs the package with its extra gym, and jpype1. JPype's figure is a ceiling: it fetches the
slot and the totals and makes the observation, but sends no action and works out no reward.
"""

import shlex
import statistics
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import gymnasium
import jpype
import numpy as np

import nrsched
import nrsched_java
from nrsched._java import Message
from nrsched.slot import read_slot

UES = 10
BANDWIDTH_MHZ = 20
WARM_UP_DROPS = 20
ROUNDS = 30


def through_pipe() -> Callable[[int], int]:
    settings = {"carrier.bandwidthMhz": BANDWIDTH_MHZ}
    env = gymnasium.make("nrsched/Cell-v0", scenario="paper", ues=UES, set=settings)
    random = np.random.default_rng(0)

    def play(seed: int) -> int:
        env.reset(seed=seed)
        steps = 1
        while not env.step(random.random(UES, np.float32))[3]:
            steps += 1
        return steps

    return play


def through_jpype() -> Callable[[int], int]:
    _, options_file, *_, jar = nrsched_java.command() or []
    options = shlex.split(Path(options_file[1:]).read_text(), comments=True)
    jpype.startJVM(*options, "--add-modules=jdk.incubator.vector", classpath=[jar])
    ours: Any = jpype.JPackage("org").nrsched
    draft = ours.study.scenario.Draft
    settings = f"{{schedulers: [packer], carrier: {{bandwidthMhz: {BANDWIDTH_MHZ}}}}}"
    scenario = draft.parse("bridge", settings).bind()
    traces = ours.input.load.TraceLoader(ours.input.LocalLocation.WORKING_FOLDER)
    encoder: Any = jpype.JClass("org.nrsched.cli.bridge.SlotArrays")
    encode = next(m for m in encoder.class_.getDeclaredMethods() if m.getName() == "of")
    encode.setAccessible(True)
    names = encoder.class_.getDeclaredField("COLUMNS")
    names.setAccessible(True)
    columns = str(names.get(None))
    catalog = ours.core.Catalog.installed()

    def play(seed: int) -> int:
        drop = ours.sim.Drop(scenario, traces.load(scenario), UES, seed)
        loop = drop.start(catalog, ours.sim.DropListener.NONE)
        while not loop.isDone():
            loop.beginSlot()
            slot = loop.question(0, 0).get()
            arrays = [np.array(array) for array in encode.invoke(None, slot, slot.ues())]
            nrsched.observe(read_slot(Message("slot", "", arrays, columns)), UES)
            loop.totals(0)
            loop.endSlot()
        return int(loop.slot())

    return play


def steps_per_second(play: Callable[[int], int], seeds: range) -> float:
    start = time.perf_counter()
    return sum(play(seed) for seed in seeds) / (time.perf_counter() - start)


def main() -> None:
    bridges = {"pipe": through_pipe(), "JPype": through_jpype()}
    cold = {name: steps_per_second(play, range(WARM_UP_DROPS)) for name, play in bridges.items()}
    warm: dict[str, list[float]] = {name: [] for name in bridges}
    for seed in range(WARM_UP_DROPS, WARM_UP_DROPS + ROUNDS):
        for name, play in bridges.items():
            warm[name].append(steps_per_second(play, range(seed, seed + 1)))
    for name, rates in warm.items():
        print(
            f"{name}: {statistics.median(rates):.0f} steps a second ({min(rates):.0f} to"
            f" {max(rates):.0f}); {cold[name]:.0f} over the first {WARM_UP_DROPS} drops"
        )


if __name__ == "__main__":
    main()
