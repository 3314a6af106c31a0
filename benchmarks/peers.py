"""Times the Python peers that are installed, on one thread, in the lines of scripts/benchmark."""

import importlib.util
import subprocess
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np

SHARED = Path(__file__).resolve().parents[2] / "shared" / "data"


def report(work: str, peer: str, call: Callable[[], object], rounds: int = 5, calls: int = 1) -> None:
    """Prints the best of some warm calls, in milliseconds."""
    call()
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    print(f"{work} {peer} {1000 * min(times) / calls:.4g}", flush=True)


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


def read_filter_resample() -> None:
    """All that the peer of W5 does. It knows the layout of these EDF files, and checks nothing."""
    from scipy.signal import butter, resample_poly, sosfiltfilt

    sections = np.vstack([butter(4, 40, fs=500, output="sos"), butter(2, [49, 51], "bandstop", fs=500, output="sos")])
    for file in sorted((SHARED / "studies" / "arithmetic").glob("*.edf")):
        raw = file.read_bytes()
        count = int(raw[252:256])
        each = [int(raw[at : at + 8]) for at in range(256 + 216 * count, 256 + 224 * count, 8)]
        records = np.frombuffer(raw, "<i2", offset=256 * (count + 1)).reshape(-1, sum(each))
        starts = np.cumsum([0] + each)
        data = np.array([records[:, starts[c] : starts[c + 1]].ravel() for c in range(count) if each[c] == each[0]], float)
        resample_poly(sosfiltfilt(sections, data), 32, 125, axis=1)


def paths() -> None:
    if has("scipy"):
        report("W5", "scipy", lambda: subprocess.run([sys.executable, __file__, "W5"], check=True))
    if has("neurokit2"):
        import neurokit2

        channel = np.loadtxt(SHARED / "series" / "eeglab_Oz_8192.txt")[:4096]
        seeds = iter(range(10**6))
        batch = lambda: [neurokit2.signal_surrogate(channel, method="IAAFT", random_state=next(seeds)) for _ in range(20)]
        report("W7", "neurokit2", batch, calls=20)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    if "further" in sys.argv:
        further()
    if "paths" in sys.argv:
        paths()
    if "W5" in sys.argv:
        read_filter_resample()
