#!/usr/bin/env python3
"""bench.py BUILD [speed|books|shapes]: times ptf2qtf beside its peers. See docs/performance.md."""
from __future__ import annotations

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from shlex import join

sys.dont_write_bytecode = True
import inputs  # noqa: E402

BUILD = Path(sys.argv[1]).resolve()
CONVERT = [BUILD / "ptf2qtf", "--quiet"]
MEGABYTE = 1024 * 1024
MEMORY = Path("/dev/shm")


@dataclass
class Timing:
    median: float
    megabytes: float
    status: int


def measure(rounds: int, *commands: list[str | Path]) -> list[Timing]:
    lines = subprocess.run([BUILD / "measure", str(rounds), *(join(map(str, each)) for each in commands)],
                           check=True, capture_output=True, text=True).stdout.splitlines()
    return [Timing(float(median), int(kilobytes) / 1024, int(status))
            for median, kilobytes, status in map(str.split, lines)]


def summary(runs: list[Timing]) -> Timing:
    return Timing(statistics.median(run.median for run in runs), max(run.megabytes for run in runs),
                  max(run.status for run in runs))


def tool(name: str) -> str:
    return shutil.which(name) or sys.exit(f"{name} is missing; run 'make deps-bench'")


def show(names: list[str], timings: list[Timing], peer: Timing) -> None:
    for name, timing in zip(names, timings):
        if timing.status:
            sys.exit(f"{name} failed with status {timing.status}")
        print(f"  {name:20} {timing.median * 1e3:8.2f} ms {timing.median / peer.median:6.2f} x"
              f" {timing.megabytes:7.1f} MB")


def judge(what: str, value: float, target: float, at_least: bool = False) -> None:
    is_met = value >= target if at_least else value <= target
    print(f"{what}: {value:.2f}, target at {'least' if at_least else 'most'} {target:.2f}: "
          f"{'met' if is_met else 'MISSED'}\n")


def large_document(folder: Path) -> None:
    inputs.write_pair(folder / "ten", 10)
    inputs.write_pair(folder / "one", 1)
    apt, markdown = folder / "ten/bench.apt", folder / "ten/bench.md"
    size = apt.stat().st_size
    print(f"One document of {size / 1e6:.1f} MB")
    timings = measure(30, [*CONVERT, apt], [BUILD / "md4c_peer", markdown], [tool("cat"), apt],
                      [*CONVERT, folder / "one/bench.apt"])
    timings += measure(3, [tool("cmark"), markdown])
    ours, md4c, _, tenth, _ = timings
    show(["ptf2qtf", "md4c", "cat", "ptf2qtf, a tenth", "cmark"], timings, md4c)
    judge("time against md4c", ours.median / md4c.median, 0.5)
    judge("peak memory in MB", ours.megabytes, 2 * size / MEGABYTE + 16)
    judge("time for ten times the size", ours.median / tenth.median, 11)


def other_readers(folder: Path) -> None:
    markdown, plain = folder / "ten/bench.md", folder / "ten/bench.txt"
    size = markdown.stat().st_size
    os.truncate(plain, min(size, plain.stat().st_size))
    print(f"Markdown and plain text, each of {size / 1e6:.1f} MB")
    timings = measure(20, [*CONVERT, markdown], [*CONVERT, "--from=text", plain],
                      [BUILD / "md4c_peer", markdown])
    ours, text, md4c = timings
    show(["ptf2qtf, Markdown", "ptf2qtf, plain text", "md4c"], timings, md4c)
    judge("Markdown's time against md4c", ours.median / md4c.median, 1.5)
    judge("Markdown's peak memory in MB", ours.megabytes, 3 * size / MEGABYTE + 16)
    judge("plain text's time against md4c", text.median / md4c.median, 2)


def qtf_reader(folder: Path) -> None:
    size = 25_000_000
    markdown, qtf = folder / "25.md", folder / "25.qtf"
    whole = (folder / "ten/bench.md").read_bytes()
    markdown.write_bytes(whole[:whole.rindex(b"\n# ", 0, size)])
    whole = subprocess.run([*CONVERT, folder / "ten/bench.md"], check=True, capture_output=True).stdout
    qtf.write_bytes(whole[:whole.rindex(b"\n[s4;", 0, size)])
    print("QTF and Markdown, each of 25 MB")
    ours, peer = timings = measure(20, [*CONVERT, qtf], [*CONVERT, markdown])
    show(["ptf2qtf, QTF", "ptf2qtf, Markdown"], timings, peer)
    judge("QTF's time against Markdown's", ours.median / peer.median, 2)


def manual() -> None:
    headers = sorted(Path("/usr/include/eigen3/Eigen").rglob("*.h"))
    size = sum(header.stat().st_size for header in headers)
    print(f"The manual of Eigen's headers, {size / 1e6:.1f} MB")
    timings = measure(5, [*CONVERT, "-j1", *headers])
    show(["ptf2qtf"], timings, timings[0])
    judge("peak memory in MB", timings[0].megabytes, 6 * size / MEGABYTE + 16)


def small_document() -> None:
    path = inputs.TOP / "samples/README.ptf"
    print(f"{path.name}, the whole process")
    ours, cmark = timings = measure(2000, [*CONVERT, path], [tool("cmark"), path])
    show(["ptf2qtf", "cmark"], timings, cmark)
    judge("time against cmark", ours.median / cmark.median, 2.5)


def tree(source: Path, place: str, folder: Path) -> None:
    print(f"A tree of 10,000 documents, into an empty folder {place}")
    runs: dict[int, list[Timing]] = {1: [], 2: []}
    with tempfile.TemporaryDirectory(dir=folder) as outputs:
        for attempt in range(11):
            for jobs, timings in runs.items():
                # Deleting between runs would leave a disk busy, so each has its own folder.
                os.sync()
                timings += measure(1, [*CONVERT, f"-j{jobs}", "-d", f"{outputs}/{attempt}-{jobs}", source])
    one, two = map(summary, runs.values())
    show(["-j1", "-j2"], [one, two], one)
    judge("speed of -j2 against -j1", one.median / two.median, 1.4, at_least=True)


def trees(folder: Path) -> None:
    inputs.write_tree(folder / "tree", 10_000)
    if MEMORY.is_dir() and shutil.disk_usage(MEMORY).free > 2500 * MEGABYTE:
        tree(folder / "tree", "in memory", MEMORY)
    tree(folder / "tree", "on disk", folder)


FOR_DOXYGEN = "RECURSIVE = YES\nQUIET = YES\nWARNINGS = NO\nGENERATE_LATEX = NO\nHAVE_DOT = NO\nVERBATIM_HEADERS = NO\n"


def measure_afresh(commands: list[list[str | Path]], out: Path) -> tuple[list[Timing], list[int]]:
    """Each command's time, and the bytes that it writes. They take turns, so that load hits all alike."""
    runs: list[list[Timing]] = [[] for _ in commands]
    written = [0] * len(commands)
    for _ in range(11):
        for index, command in enumerate(commands):
            runs[index] += measure(1, command)
            written[index] = sum(path.stat().st_size for path in out.rglob("*.*"))
            shutil.rmtree(out, ignore_errors=True)
    return [summary(each) for each in runs], written


def books(folder: Path) -> None:
    one, ten, out = folder / "book", folder / "books", folder / "out"
    inputs.write_book(one, 100)
    inputs.write_book(ten, 1000)
    size = sum(path.stat().st_size for path in one.rglob("*.*"))
    (folder / "Doxyfile").write_text(f"INPUT = {one}\nOUTPUT_DIRECTORY = {out}\n{FOR_DOXYGEN}")
    print(f"A book of 100 guides and 100 headers, {size / 1e6:.1f} MB, with one thread into an empty folder")
    site = [*CONVERT, "--strict", "--book", "-j1", "--to=html", "-d", out]
    commands = {"ptf2qtf, HTML": [*site, one], "ptf2qtf, ten times": [*site, ten],
                "ptf2qtf, Topic++": [*CONVERT, "--book", "-j1", "--includable", "-d", out / "App/help.tpp", one],
                "Doxygen, HTML": [tool("doxygen"), folder / "Doxyfile"]}
    timings, written = measure_afresh(list(commands.values()), out)
    ours, larger, _, doxygen = timings
    show(list(commands), timings, doxygen)
    judge("speed against Doxygen", doxygen.median / ours.median, 15, at_least=True)
    judge("time for ten times the size", larger.median / ours.median, 12)
    judge("memory for ten times the size", larger.megabytes / ours.megabytes, 11)
    judge("output for ten times the size", written[1] / written[0], 11)
    library(folder)


def library(folder: Path) -> None:
    headers, out = Path("/usr/include/SFML"), (MEMORY if MEMORY.is_dir() else folder) / f"{folder.name}-library"
    (folder / "Doxyfile").write_text(f"INPUT = {headers}\nOUTPUT_DIRECTORY = {out}\n{FOR_DOXYGEN}")
    print("The book of SFML's headers, with one thread into an empty folder")
    commands = {"ptf2qtf, HTML": [*CONVERT, "--book", "-j1", "--to=html", "-d", out, headers],
                "Doxygen, HTML": [tool("doxygen"), folder / "Doxyfile"]}
    (ours, doxygen), _ = measure_afresh(list(commands.values()), out)
    show(list(commands), [ours, doxygen], doxygen)
    judge("speed against Doxygen", doxygen.median / ours.median, 15, at_least=True)


def shapes(folder: Path) -> None:
    print("Pathological shapes: the time at a tenth of the size and at the whole, and their ratio")
    for shape in inputs.shapes():
        small, large = folder / f"small-{shape.file}", folder / f"large-{shape.file}"
        small.write_bytes(shape.text(shape.times // 10))
        large.write_bytes(shape.text(shape.times))
        tenth, whole = measure(5, [*CONVERT, small], [*CONVERT, large])
        outcome = {0: "", 1: "refused"}.get(whole.status, "CRASHED")
        print(f"  {shape.name:28} {tenth.median * 1e3:8.1f} ms {whole.median * 1e3:8.1f} ms"
              f" {whole.median / tenth.median:6.1f} x {whole.megabytes:6.0f} MB {outcome}", flush=True)


if __name__ == "__main__":
    parts = sys.argv[2:] or ["speed", "books", "shapes"]
    with tempfile.TemporaryDirectory() as scratch:
        if "speed" in parts:
            large_document(Path(scratch))
            other_readers(Path(scratch))
            qtf_reader(Path(scratch))
            manual()
            small_document()
            trees(Path(scratch))
        if "books" in parts:
            books(Path(scratch))
        if "shapes" in parts:
            shapes(Path(scratch))
