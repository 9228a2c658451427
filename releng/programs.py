"""Runs Brume and the RTKLIB baseline on the real cases, for the scripts benchmark and accuracy."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
PRODUCT = CHECKOUT / "releng/org.brume.product/target/products/brume/linux/gtk/x86_64/bin/brume"
DATA = Path(os.path.normpath(CHECKOUT / os.environ.get("BRUME_DATA", "../shared/data")))
CASES = DATA / "cases"
BASELINE = DATA.parent / "baseline/rtklib.py"


def fail(message):
    sys.exit(f"{Path(sys.argv[0]).name}: {message}")


def run(*command):
    """Return the standard output of a command that must succeed."""
    result = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    if result.returncode != 0:
        sys.stderr.write(result.stderr)
        fail(f"{' '.join(map(str, command))} ended with {result.returncode}.")
    return result.stdout


def prepare(*cases):
    """Check that the cases are there, and build the product if it is missing or stale."""
    for case in cases:
        if not (CASES / case).is_dir():
            fail(f"{CASES / case} is missing. Set BRUME_DATA to the folder that holds cases/.")
    if subprocess.run([CHECKOUT / "brume", "--version"], stdout=sys.stderr, check=False).returncode != 0:
        fail("the product does not start.")


def rtklib_obstacle():
    """Return why RTKLIB cannot run, or None if it can."""
    if not shutil.which("rnx2rtkp"):
        return "rnx2rtkp was not found. Install RTKLIB: apt-get install rtklib."
    if not BASELINE.is_file():
        return f"{BASELINE} is missing. Put the folder baseline beside {DATA}."
    return None


def brume(case, station, out, *options):
    inputs = CASES / case / "obs", CASES / case / "products"
    run(PRODUCT, "process", *inputs, "--out", out, "--station", station, "--no-report", *options)


def rtklib(case, station, out):
    """Write STATION.ztd.csv into the folder, and return what the baseline printed."""
    return run(sys.executable, "-B", BASELINE, CASES / case, station, out)
