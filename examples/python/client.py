#!/usr/bin/env python3
"""Asks a running `nrsched schedule` for grants, slot by slot: client.py [PATH_OF_NRSCHED]"""

import json
import subprocess
import sys
from typing import Any

command = [
    sys.argv[1] if len(sys.argv) > 1 else "nrsched",
    "schedule",
    "--scheduler",
    "packer:deadline",
]
with subprocess.Popen(
    command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
) as nrsched:
    assert nrsched.stdout is not None
    ues: dict[str, dict[str, Any]] = {
        "near": {"id": "near", "payloadBits": 12000, "cqi": [12, 9, 7]},
        "far": {"id": "far", "payloadBits": 3000, "cqi": [2, 4, 6]},
    }
    while any(ue["payloadBits"] for ue in ues.values()):
        print(
            json.dumps({"bwp": {"rbs": 12}, "ues": list(ues.values())}),
            file=nrsched.stdin,
            flush=True,
        )
        answer = json.loads(nrsched.stdout.readline())
        if "error" in answer:
            sys.exit(answer["error"])
        for grant in answer["grants"]:
            ue = ues[grant["ue"]]
            ue["payloadBits"] = max(0, ue["payloadBits"] - grant["tbsBits"])
            place = f"{grant['rbs']} RBs from {grant['startRb']}"
            print(f"{grant['ue']}: {place}, {ue['payloadBits']} bits left")
