"""Times the Python peers that are installed, on one thread, in the lines of scripts/benchmark."""

import importlib.util
import json
import os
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


def once(work: str, peer: str, call: Callable[[], object]) -> None:
    """Prints the CPU time of one call, and its time by the clock, in milliseconds."""
    cpu, clock = time.process_time(), time.perf_counter()
    call()
    print(f"{work} {peer} cpu {1000 * (time.process_time() - cpu):.0f} clock {1000 * (time.perf_counter() - clock):.0f}", flush=True)


def forest(results: Path) -> None:
    """The rows, features and folds that FracEEG's own run of W8 has left in its folder."""
    import pandas as pd
    from sklearn.ensemble import RandomForestClassifier

    keys = ["file", "channel", "start_s"]
    folds = pd.read_csv(results / "W8" / "train-rows.csv")[keys + ["fold"]]
    rows = pd.read_csv(results / "W9-W11" / "features.csv").merge(folds, on=keys)
    x = rows[json.loads((results / "W8" / "model.json").read_text(encoding="utf-8"))["features"]]
    x = x.fillna(x.median())

    def work() -> None:
        for fold in rows.fold.unique():
            held = rows.fold == fold
            RandomForestClassifier(100, max_depth=32).fit(x[~held], rows.condition[~held]).predict_proba(x[held])
        RandomForestClassifier(100, max_depth=32).fit(x, rows.condition)

    once("W8", "scikit-learn", work)


def analysis() -> None:
    """The filters, scales and orders of preset eeg, with no rejection, warnings or report."""
    import antropy
    import mne
    import neurokit2

    scales, q = np.array([6, 8, 10, 13, 17, 22, 28, 35, 45]), list(np.arange(-1, 2.1, 0.25))
    for file in sorted((SHARED / "studies" / "arithmetic").glob("*.edf")):
        raw = mne.io.read_raw_edf(file, include="EEG.*", preload=True, verbose="error")
        raw.filter(None, 40, verbose="error").notch_filter([50, 60], verbose="error").resample(128, verbose="error")
        epochs = mne.make_fixed_length_epochs(raw, 4, verbose="error").get_data(units="uV", verbose="error")
        rows = epochs.reshape(-1, epochs.shape[-1])
        # NeuroKit fails on the flat epochs at the ends of these files.
        for epoch in rows[rows.std(axis=1) > 0.5]:
            neurokit2.fractal_dfa(epoch, scale=scales, overlap=False, multifractal=True, q=q)
            antropy.higuchi_fd(epoch)


def studies() -> None:
    if has("sklearn"):
        forest(Path(os.environ["RESULTS"]))
    if has("mne") and has("neurokit2") and has("antropy"):
        once("analysis", "mne+neurokit2+antropy", analysis)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    if "further" in sys.argv:
        further()
    if "paths" in sys.argv:
        paths()
    if "studies" in sys.argv:
        studies()
    if "W5" in sys.argv:
        read_filter_resample()
