"""Kernels that are compiled ahead of time: what is shipped, how it is called, and its cache."""

import ctypes
import importlib.util
import json
import os
import platform
import subprocess
import sys

import numpy as np
import pytest
from project import COMMAND, ROOT

from inhomperc.compiled import build
from inhomperc.compiled.adjacency import component_numbers, outgoing, slots
from inhomperc.compiled.fingerprint import PREBUILT, bitcode_path
from inhomperc.compiled.translation import compile_now
from inhomperc.simulation.sweeps import dilution, strong_components, undirected

WARD = ROOT / "examples/ward.csv"
EDGES = np.array([[0, 1], [2, 1], [0, 3]], np.uint32)


def printed(line, **environment):
    command = [*COMMAND, *line.split(), "--json"]
    return subprocess.check_output(command, env=os.environ | environment, text=True)


def test_every_kernel_is_built_and_nothing_else():
    wanted = {bitcode_path(function).name for function in build.all_kernels()}
    found = {path.name for path in PREBUILT.iterdir()}
    assert found == wanted, "run: ./run python -m inhomperc.compiled.build"


@pytest.mark.slow
@pytest.mark.skipif(
    (sys.version_info[:2], sys.platform, platform.machine()) != ((3, 11), "linux", "x86_64"),
    reason="another Python or machine gives other bytes",
)
@pytest.mark.parametrize("kernel", [dilution._permute, undirected.unite, strong_components._search])
def test_the_source_gives_the_shipped_bytes(kernel):
    assert build.bitcode(kernel.__wrapped__) == bitcode_path(kernel.__wrapped__).read_bytes()


SOURCE = '''
import numpy as np
from inhomperc.compiled.jit import Counts, Reals, helper

STEP, TABLE, UNUSED = 2, np.arange(3.0), 5

@helper
def stepped(x):
    """Some words."""
    return x + STEP  # a remark

def total(
    values: Counts,
) -> float:
    return stepped(values[0]) * TABLE[1]

def other():
    return 7
'''


@pytest.mark.parametrize(
    ("old", "new", "matters"),
    [
        ("x + STEP", "x - STEP", True),
        ("= 2,", "= 3,", True),
        ("arange(3.0)", "arange(4.0)", True),
        ("values: Counts", "values: Reals", True),
        ("TABLE[1]", "TABLE[2]", True),
        ("Some words", "Other words", False),
        ("a remark", "another", False),
        (", 5", ", 6", False),
        ("return 7", "return 8", False),
    ],
)
def test_a_name_changes_with_what_the_kernel_is_made_of(tmp_path, old, new, matters):
    def name(file, text):
        (path := tmp_path / file).write_text(text)
        spec = importlib.util.spec_from_file_location("example", path)
        spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
        return bitcode_path(module.total)

    assert old in SOURCE
    assert (name("a.py", SOURCE) != name("b.py", SOURCE.replace(old, new))) == matters


def test_an_edited_kernel_gives_what_a_built_one_does():
    for found, built in zip(compile_now(slots.__wrapped__)(EDGES, 4), slots(EDGES, 4), strict=True):
        assert found.dtype == built.dtype
        assert found.tolist() == built.tolist()


@pytest.mark.parametrize(
    "arcs",
    [EDGES.astype(np.int64), EDGES.ravel(), EDGES[:, ::-1], np.broadcast_to(EDGES, (3, 2))],
    ids=["type", "dimensions", "order", "read-only"],
)
def test_an_array_of_another_kind_is_refused(arcs):
    with pytest.raises(TypeError):
        outgoing(arcs, 4)


def test_a_failed_allocation_is_a_memory_error():
    with pytest.raises(MemoryError, match="outgoing"):
        outgoing(EDGES, 2**58)


def test_results_live_as_long_as_their_views_and_no_longer():
    class Usage(ctypes.Structure):
        _fields_ = [(f"field{n}", ctypes.c_size_t) for n in range(10)]

    if not (usage := getattr(ctypes.CDLL(None), "mallinfo2", None)):
        pytest.skip("this C library does not tell how much is allocated")
    usage.restype, nodes = Usage, 10**5

    def allocated():
        return usage().field4 + usage().field7  # in mapped blocks, and in the heap

    def numbers():
        return component_numbers(np.zeros(nodes + 1, int), EDGES[0, :0], np.ones(nodes, bool))

    view, before = numbers()[-3:], allocated()
    held = [numbers() for _ in range(50)]
    assert allocated() - before > 45 * 4 * nodes
    del held
    assert allocated() - before < 5 * 4 * nodes
    assert view.tolist() == [nodes - 3, nodes - 2, nodes - 1]


@pytest.mark.parametrize(
    "line",
    [
        f"outbreak {WARD} --sources P01 --transmission 0.1",
        f"network {ROOT}/examples/flights.csv --realizations 2",
        f"protect {WARD} --transmission 0.2 --budget 10 --effort 0.01 --realizations 4",
    ],
    ids=lambda line: line.split()[0],
)
def test_a_small_answer_imports_no_heavy_package(line):
    command = [sys.executable, "-X", "importtime", *COMMAND[1:], *line.split()]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "llvmlite" in imported
    assert not imported & {"numba", "scipy", "matplotlib", "sympy", "snakemake"}


def test_the_cache_is_used_and_mended_and_can_be_done_without(tmp_path, capfd):
    line = f"outbreak {WARD} --sources P01 --transmission 0.1"
    first = printed(line, INHOMPERC_CACHE=str(tmp_path))
    kept, damaged, *_ = tmp_path.iterdir()
    code, written = damaged.read_bytes(), kept.stat().st_mtime_ns
    damaged.write_bytes(code[:-40] + bytes(40))
    assert printed(line, INHOMPERC_CACHE=str(tmp_path)) == first
    assert (damaged.read_bytes(), kept.stat().st_mtime_ns) == (code, written)
    assert "cannot be kept" not in capfd.readouterr().err
    assert printed(line, INHOMPERC_CACHE=str(kept / "not a folder")) == first
    assert capfd.readouterr().err.count("cannot be kept") == 1


@pytest.mark.slow
@pytest.mark.parametrize(
    "line",
    [
        f"outbreak {WARD} --sources P01 --transmission 0.1 --realizations 100",
        f"outbreak {WARD} --directed --transmission 0.5 --realizations 3",
        f"outbreak {WARD} --timed --random-sources 2 --period exponential:mean=1d --latent 1h "
        "--transmission 0.2 --realizations 30",
        f"outbreak {WARD} --timed --random-sources 1 --start random --transmission 0.9 "
        f"--attributes {ROOT}/examples/ward_people.csv --period 1d --realizations 64",
        f"outbreak {WARD} --timed --sources P01 --transmission 0.019 --period exponential:mean=2d "
        "--occupation 0.9 --realizations 60",
        f"outbreak {WARD} --sources P01 --transmission weight:beta=0.1 --occupation 0.9 --sparse "
        "--realizations 70",
        f"network {WARD} --transmission 0.5 --realizations 2",
        f"network {WARD} --transmission saturating:a=1 --removal hubs --realizations 2",
        f"protect {WARD} --transmission 0.2 --random-sources 1 --budget 2 --effort 0.0001 "
        "--realizations 4",
        "threshold --degrees powerlaw:gamma=2.5,cutoff=9 --simulate --nodes 300 --realizations 2",
    ],
    ids=lambda line: line.replace(str(WARD), "").strip(),
)
def test_kernels_run_as_plain_python_too(line):
    plain, compiled = (json.loads(printed(line, NUMBA_DISABLE_JIT=flag)) for flag in "10")
    numbers = {name: value for name, value in compiled.items() if isinstance(value, float)}
    assert {name: plain[name] for name in numbers} == pytest.approx(numbers, abs=1e-4)
