"""Redraws the manual's pictures, and renews the output that the tutorials and the notebook quote.

With no argument it does all but two pictures, which need the folders of long runs.
"""

import argparse
import os
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import bands
import charts
import example_notebook
from canvas import FOLDER, ROOT, nrsched, save, store
from contiguity import contiguity
from coreset import coreset
from PIL import Image
from slot_path import slot_path
from timeline import timeline
from tutorial import follow

DIAGRAMS = {
    "allocation-types": bands.allocation_types,
    "jade": bands.jade,
    "timeline": timeline,
    "slot-path": slot_path,
    "coreset": coreset,
}
# Each tutorial's code saves the picture of this name.
TUTORIALS = {"my-cell": "tutorial-compare.md", "own-scheduler": "tutorial-scheduler.md"}
NOTEBOOK = ROOT / "examples/python/first_study.ipynb"

_TUTORIAL_PIXELS = 720


def main() -> None:
    jobs: dict[str, Callable[[], None]] = {
        **{name: partial(_diagram, name) for name in DIAGRAMS},
        **{name: partial(_tutorial, name) for name in TUTORIALS},
        "notebook": partial(example_notebook.renew, NOTEBOOK),
        "study": _default_study,
    }
    parser = argparse.ArgumentParser(prog="docs/redraw.sh", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(jobs))
    parser.add_argument("--league", type=Path, metavar="FOLDER", help="draw league.png from it")
    parser.add_argument("--contiguity", type=Path, metavar="FOLDER", help="draw contiguity.png")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(jobs):
        parser.error(f"nothing is called {', '.join(sorted(unknown))}")
    if arguments.league:
        save(charts.league(arguments.league), "league")
    if arguments.contiguity:
        save(contiguity(arguments.contiguity), "contiguity")
    for name in arguments.names or ([] if arguments.league or arguments.contiguity else jobs):
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            jobs[name]()
            os.chdir(ROOT)


def _diagram(name: str) -> None:
    save(DIAGRAMS[name](), name)


def _tutorial(name: str) -> None:
    page = FOLDER.parent / TUTORIALS[name]
    page.write_text(follow(page, until="## Go further"))
    image = Image.open(f"{name}.png").convert("RGB")
    image.thumbnail((_TUTORIAL_PIXELS, _TUTORIAL_PIXELS), Image.Resampling.LANCZOS)
    store(image, name)


def _default_study() -> None:
    nrsched("run", "--out", "paper")
    save(charts.study(Path("paper")), "study")


if __name__ == "__main__":
    main()
