"""One command of the simulator in a Java process, and the messages of its class Pipe."""

import contextlib
import os
import re
import select
import struct
import subprocess
import sys
import tempfile
import time
import weakref
from collections.abc import Sequence
from typing import IO, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

import nrsched_java
from nrsched.errors import Error, InputError, JavaError, SchedulerError

Reals = NDArray[np.float64]

_HEAD = struct.Struct("<ii")
_BAD_INPUT = 2
_POLL_S = 0.0005
# Java's own warnings would otherwise land among the messages.
_KEEP_STDOUT_CLEAR = ("-Xlog:disable", "-Xlog:all=warning:stderr", "-XX:+DisplayVMOutputToStderr")


class Message(NamedTuple):
    verb: str
    text: str
    arrays: list[Reals]
    columns: str = ""
    """For a slot, the names of the columns in its tables."""


class Java:
    """The process ends when this is closed or collected, or when Python ends."""

    def __init__(self, arguments: Sequence[str], parts: str = "") -> None:
        command = nrsched_java.command(*_KEEP_STDOUT_CLEAR)
        if command is None:
            raise JavaError(nrsched_java.HOW_TO_GET_JAVA)
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 (it lives as long as the process)
        self._process = subprocess.Popen(
            [*command, "python-bridge", *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            env=nrsched_java.environment(),
            start_new_session=True,  # Ctrl-C is for Python, which then stops Java.
        )
        assert self._process.stdin and self._process.stdout
        self._to, self._from = self._process.stdin, self._process.stdout
        self.close = weakref.finalize(self, _stop, self._process, self._log, os.getpid())
        self.send("parts", text=parts)

    def send(self, verb: str, *arrays: ArrayLike, text: str = "") -> None:
        words = f"{verb}\n{text}".encode()
        numbers = [np.asarray(array, "<f8").tobytes() for array in arrays]
        sizes = [len(words), len(numbers), *(len(block) // 8 for block in numbers)]
        # If Java has gone, the next receive says why.
        with contextlib.suppress(OSError):
            self._to.write(b"".join([struct.pack(f"<{len(sizes)}i", *sizes), words, *numbers]))
            self._to.flush()

    def receive(self) -> Message:
        """Returns the next message. A command that ends in failure is an exception."""
        self._poll_briefly()
        word_bytes, count = _HEAD.unpack(self._read(_HEAD.size))
        lengths = struct.unpack(f"<{count}i", self._read(4 * count))
        head, text = self._read(word_bytes).decode().split("\n", 1)
        verb, _, columns = head.partition(" ")
        numbers = np.frombuffer(self._read(8 * sum(lengths)), "<f8")
        arrays, start = [], 0
        for length in lengths:
            arrays.append(numbers[start : start + length])
            start += length
        if verb == "end" and numbers[0] != 0:
            raise _failure(int(numbers[0]), text)
        return Message(verb, text, arrays, columns)

    def ask(self, verb: str, *arrays: ArrayLike) -> Message:
        self.send(verb, *arrays)
        return self.receive()

    def _poll_briefly(self) -> None:
        """Waking a sleeping core can cost more than a slot does, so poll for a quick answer."""
        if sys.platform != "win32":
            until = time.perf_counter() + _POLL_S
            while not select.select([self._from], [], [], 0)[0] and time.perf_counter() < until:
                os.sched_yield()

    def _read(self, count: int) -> bytes:
        data = self._from.read(count)
        if len(data) == count:
            return data
        status = self._process.wait()
        said = _take(self._log).strip()[-2000:]
        if re.search(
            "UnsupportedClassVersion|Unrecognized option|main class @|Unable to loc", said
        ):
            said += "\n" + nrsched_java.HOW_TO_GET_JAVA
        raise JavaError(f"Java has ended with status {status}. {said}".strip())


def _failure(status: int, printed: str) -> Error:
    message = printed.removeprefix("nrsched: ").split("\nSee 'nrsched ")[0].strip()
    if status == _BAD_INPUT:
        return InputError(message)
    return SchedulerError(message) if message.startswith("scheduler ") else Error(message)


def _take(log: IO[bytes]) -> str:
    log.seek(0)
    text = log.read().decode(errors="replace")
    log.truncate(0)
    return text


def _stop(process: "subprocess.Popen[bytes]", log: IO[bytes], owner_pid: int) -> None:
    if os.getpid() != owner_pid:
        return  # A forked worker has only a copy of this object.
    process.terminate()
    for stream in filter(None, (process.stdin, process.stdout)):
        with contextlib.suppress(OSError):
            stream.close()
    try:
        process.wait(timeout=3)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
    with log:
        sys.stderr.write(_take(log))
