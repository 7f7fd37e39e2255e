"""The jar, and how to start it. It stands apart so that the command need not import pandas."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

HOW_TO_GET_JAVA = """nrsched needs Java 17 or later, on the PATH or in JAVA_HOME. To get it:
  Debian, Ubuntu:  sudo apt install default-jre-headless
  macOS:           brew install --cask temurin
  Windows:         winget install EclipseAdoptium.Temurin.21.JRE
  conda:           conda install -c conda-forge openjdk"""

_LIB = Path(__file__).with_name("lib")


def command(*java_options: str) -> list[str] | None:
    """Returns the words that start nrsched, or None if there is no Java."""
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=Path(home, "bin"))) or shutil.which("java")
    if not java:
        return None
    own = shlex.split(os.environ.get("NRSCHED_OPTS", ""), posix=os.name == "posix")
    jar = os.environ.get("NRSCHED_JAR") or str(_LIB / "nrsched.jar")
    return [java, f"@{_LIB / 'java.options'}", *java_options, *own, "-jar", jar]


def environment() -> dict[str, str]:
    """Java 17 cannot name a file with accents in the plain C locale."""
    names = ("LC_ALL", "LC_CTYPE", "LANG")
    locale = next((os.environ[name] for name in names if os.environ.get(name)), "C")
    return {**os.environ, **({"LC_ALL": "C.UTF-8"} if locale in ("C", "POSIX") else {})}


def main() -> int:
    """The command nrsched."""
    words = command()
    if words is None:
        sys.exit(HOW_TO_GET_JAVA)
    if os.name == "posix":
        os.execve(words[0], words + sys.argv[1:], environment())
    try:
        return subprocess.call(words + sys.argv[1:])
    except KeyboardInterrupt:
        return 130
