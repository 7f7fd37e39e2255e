#!/usr/bin/env python3
"""Trains a PPO policy to lose few packets, then runs it in a study on seeds that it never saw.

pip install stable-baselines3; train.py [STEPS]
"""

import sys
from typing import Any

import gymnasium
import numpy as np
import torch
from stable_baselines3 import PPO

import nrsched
from nrsched.env import Outcome

UES = 10
SETTINGS = {"carrier.bandwidthMhz": 10, "limits.maxGrants": 2}


def as_weights(action: Any) -> Any:
    """A learner likes actions around 0, and only the ratios of weights matter."""
    return np.exp(5 * (action - 1))


def reward(outcome: Outcome) -> float:
    """A lost packet costs as much as 50 kbit earn."""
    return float(outcome.delivered_bits.sum() / 50_000 - outcome.lost_packets.sum())


def make_env() -> gymnasium.Env[Any, Any]:
    env = gymnasium.make("nrsched/Cell-v0", ues=UES, set=SETTINGS, reward=reward)
    return gymnasium.wrappers.TransformAction(env, as_weights, gymnasium.spaces.Box(-1, 1, (UES,)))


def main(steps: int) -> None:
    torch.set_num_threads(1)
    # The first drop takes the seed that is given here, and the later ones are above a million.
    env = make_env()
    model = PPO("MlpPolicy", env, n_steps=4096, batch_size=256, n_epochs=5, gamma=0.9, seed=1000)
    model.learn(steps)
    env.close()

    random = np.random.default_rng(0)
    policies = [
        nrsched.Policy(lambda seen: as_weights(model.predict(seen, deterministic=True)[0]), "ppo"),
        nrsched.Policy(lambda seen: random.random(UES), "random"),
    ]
    ours = ["packer:sum-rate", "packer:mlwdf", "packer:deadline"]
    study = nrsched.run("paper", ues=UES, seeds=30, set=SETTINGS, schedulers=[*policies, *ours])
    print(study)
    print(study.differences.query("scheduler == 'packer:ppo'").to_string(index=False))


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 300_000)
