"""Long calls, in a process of their own. Left alone, each would outlast its test."""

import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

from nakagami_outage import Interferer, Nakagami, Rayleigh, Scenario, _core, outage
from support import RAYLEIGH_PAIR, assert_close, pair_outage

PRELUDE = """
import threading, time
import numpy as np
from nakagami_outage import *

rows = [Interferer(Rayleigh(shadowing_db=8), 1 + i / 100) for i in range(300)]
slow = Scenario(Rayleigh(), rows, protection_db=0)
"""

# The other thread prints only if it gets the GIL, and nothing else takes that from the main thread.
INTERRUPTED = """
import signal, sys
sys.setswitchinterval(1000)
# A shell starts its background jobs with the signal ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)
easy = Scenario(Rayleigh(), [Interferer(Rayleigh(), 1)], protection_db=0)
sinr = easy.sinr(0)

def report():
    while time.process_time() < start + 0.3:
        time.sleep(0.01)
    print("working", flush=True)

start = time.process_time()
threading.Thread(target=report).start()
try:
    {call}
except KeyboardInterrupt:
    print("stopped", round(sinr.cdf(0), 9), round(outage([easy, easy], 0)[1], 9))
"""


def python(code):
    return subprocess.Popen(
        [sys.executable, "-c", PRELUDE + code], stdout=subprocess.PIPE, text=True
    )


@pytest.mark.parametrize(
    "call",
    [
        "slow.outage(20, interferer_shadowing_db=np.linspace(1, 20, 100_000))",
        "outage([slow] * 100_000, 20)",
        "easy.simulate(np.arange(-200, 200, 0.1), trials=100_000_000)",
        "slow.replace(interferers=[rows[0].replace(count=1_000_000)]).sinr(0).rvs(1_000_000)",
        "sinr.ppf(np.broadcast_to(1e-25, 30_000_000))",
    ],
)
def test_a_long_call_releases_the_gil_and_stops_at_ctrl_c(call):
    with python(INTERRUPTED.format(call=call)) as process:
        try:
            assert ThreadPoolExecutor().submit(process.stdout.readline).result(60) == "working\n"
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=60)[0] == "stopped 0.5 0.5\n"
        finally:
            process.kill()


def test_a_forked_child_can_use_all_cores_too():
    code = """
import multiprocessing
from functools import partial
links = [Scenario(Rayleigh(), noise=1, protection_db=0)] * 50
outage(links, 0)
with multiprocessing.get_context("fork").Pool(2) as pool:
    print(np.round(pool.map_async(partial(outage, links), [0, 10]).get(60), 6)[:, 49])
"""
    with python(code) as process:
        assert process.communicate()[0] == "[0.632121 0.095163]\n"


def test_the_number_of_threads_changes_no_bit(monkeypatch):
    rows = [Interferer(Rayleigh(shadowing_db=6), 1)]
    links = [Scenario(Nakagami(1 + i / 7), rows, protection_db=0) for i in range(30)]
    alone = [link.outage(20) for link in links]
    for threads in ["1", "5"]:
        monkeypatch.setenv("RAYON_NUM_THREADS", threads)
        assert outage(links, 20).tolist() == alone


def test_threads_can_share_a_distribution():
    sinr, x = RAYLEIGH_PAIR.sinr(0), np.linspace(-50, 50, 8000).reshape(40, 200)
    with ThreadPoolExecutor(4) as pool:
        assert_close(list(pool.map(sinr.cdf, x)), pair_outage(0, x))


@pytest.mark.skipif(os.uname().machine != "x86_64", reason="it is about x86-64")
def test_the_oldest_x86_64_gives_the_same_bits():
    # The core alone, since NumPy needs a later processor.
    code = """
import types, _core
link = {"desired": {"m": 2.5}, "interferers": [{"m": 1.5, "power": 1}], "protectionDb": 9}
scenario = types.SimpleNamespace(_link=_core.Link(link))
outage = _core.Calculation({"calculation": "values"})
print([outage.at_point(scenario, {"sir_db": sir_db}) for sir_db in range(99)])
"""
    command, folder = [sys.executable, "-c", code], Path(_core.__file__).parent
    emulator = [os.environ.get("QEMU", "qemu-x86_64"), "-cpu", "qemu64"]
    emulated = subprocess.check_output(emulator + command, cwd=folder)
    assert emulated == subprocess.check_output(command, cwd=folder)
