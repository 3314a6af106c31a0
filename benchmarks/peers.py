"""Times the Python peers that are installed, on one thread, in the lines of scripts/benchmark."""

import importlib.util
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np

SHARED = Path(__file__).resolve().parents[2] / "shared" / "data"


def report(work: str, peer: str, call: Callable[[], object], rounds: int = 5) -> None:
    """Prints the best of some warm calls, in milliseconds."""
    call()
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    print(f"{work} {peer} {1000 * min(times):.4g}", flush=True)


def has(module: str) -> bool:
    found = importlib.util.find_spec(module) is not None
    if not found:
        print(f"{module} is not installed, and is left out.")
    return found


def further() -> None:
    noise = np.random.default_rng(1).standard_normal(30000)
    if has("antropy"):
        import antropy

        report("sampen/30000", "antropy", lambda: antropy.sample_entropy(noise))
        report("lempelziv/30000", "antropy", lambda: antropy.lziv_complexity(noise > np.median(noise), normalize=True))
    if has("fooof"):
        import fooof
        from scipy.signal import welch

        # The spectrum is given to it, and is part of FracEEG's time.
        spectrum = welch(np.loadtxt(SHARED / "series" / "eeglab_Oz_8192.txt"), 256, nperseg=512)
        report("aperiodic/Oz", "fooof", lambda: fooof.FOOOF(verbose=False).fit(*spectrum, [1, 30]))
    if has("EntropyHub"):
        import EntropyHub

        report("fuzzyen/3000", "EntropyHub", lambda: EntropyHub.FuzzEn(noise[:3000], m=2), 2)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    if "further" in sys.argv:
        further()
