#!/usr/bin/env python3
"""doxygen.py PTF2QTF [-v]: holds the manuals of real libraries against Doxygen's. See docs/performance.md."""
from __future__ import annotations

import glob
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterator
from xml.etree import ElementTree

LEAST_AGREEMENT = 0.975
LEAST_AGREEMENT_OF_ONE = 0.8
LEAST_SPEED = 15
MOST_WARNINGS = 0.01
ROUNDS = 3
LIBRARIES = {
    "cmark": "cmark.h",
    "FreeType": "freetype2/freetype/*.h",
    "JsonCpp": "jsoncpp/json/*.h",
    "SDL2": "SDL2/*.h",
    "Mbed TLS": "mbedtls/*.h",
    "libnvme": "nvme/*.h",
    "SFML": "SFML/**/*.hpp",
    "TagLib": "taglib/*.h",
    "GObject": "glib-2.0/gobject/*.h",
    "Eigen Core": "eigen3/Eigen/src/Core/**/*.h",
}
# Doxygen has to be told about export macros and banner comments. ptf2qtf is told nothing.
DOXYFILE = """
QUIET = YES
WARNINGS = NO
GENERATE_HTML = NO
GENERATE_LATEX = NO
GENERATE_XML = YES
XML_PROGRAMLISTING = NO
HAVE_DOT = NO
EXTRACT_PRIVATE = YES
EXTRACT_STATIC = YES
INTERNAL_DOCS = YES
JAVADOC_BANNER = YES
INHERIT_DOCS = NO
MACRO_EXPANSION = YES
EXPAND_ONLY_PREDEF = YES
PREDEFINED = FT_EXPORT(x)=x FT_BEGIN_HEADER= FT_END_HEADER= FT_DEPRECATED_ATTRIBUTE= \\
    CMARK_EXPORT= JSON_API= JSONCPP_DEPRECATED(x)= DECLSPEC= SDLCALL= SDL_DEPRECATED= \\
    MBEDTLS_DEPRECATED= MBEDTLS_CHECK_RETURN_TYPICAL= MBEDTLS_CHECK_RETURN_CRITICAL= \\
    SFML_SYSTEM_API= SFML_WINDOW_API= SFML_GRAPHICS_API= SFML_AUDIO_API= SFML_NETWORK_API= \\
    SFML_DEPRECATED= EIGEN_DEVICE_FUNC= EIGEN_STRONG_INLINE=inline EIGEN_CONSTEXPR= EIGEN_NOEXCEPT= \\
    EIGEN_DEPRECATED= G_BEGIN_DECLS= G_END_DECLS= __attribute__(x)=
"""
Json = dict[str, Any]


def words(text: str) -> set[str]:
    return set(re.findall(r"[a-z]{3,}", text.lower()))


def plain_name(name: str) -> str:
    """Without template arguments, spaces, and Doxygen's names for what has none."""
    head, operator, tail = name.partition("operator")
    while (shorter := re.sub(r"<[^<>]*>", "", head)) != head:
        head = shorter
    return re.sub(r"@\d+::|\s", "", head + operator + tail)


@dataclass
class Symbol:
    name: str
    text: str


def description(node: ElementTree.Element) -> str:
    parts = (node.find(tag) for tag in ("briefdescription", "detaileddescription"))
    return " ".join(" ".join(part.itertext()) for part in parts if part is not None).strip()


def doxygen_symbols(folder: Path) -> Iterator[Symbol]:
    seen = set()
    for path in sorted(folder.glob("*.xml")):
        # The markup within descriptions is not always well-formed.
        xml = re.sub(r"(?s)(<(brief|detailed)description>)(.*?)(?=</\2description>)",
                     lambda match: match[1] + re.sub(r"<[^<>]*>", " ", match[3]), path.read_text(errors="replace"))
        for compound in ElementTree.fromstring(xml).iterfind("compounddef"):
            if compound.get("kind") in ("class", "struct", "union"):
                yield Symbol(compound.findtext("compoundname") or "", description(compound))
            for member in compound.iterfind(".//memberdef"):
                if member.get("id") in seen:
                    continue
                seen.add(member.get("id"))
                name = member.findtext("qualifiedname") or member.findtext("name") or ""
                yield Symbol(name, description(member))
                scope = name if member.get("strong") == "yes" else name.rpartition("::")[0]
                for value in member.iterfind("enumvalue"):
                    yield Symbol(f"{scope}::{value.findtext('name')}".lstrip(":"), description(value))


def text_of(node: Any) -> str:
    if isinstance(node, list):
        return " ".join(map(text_of, node))
    if not isinstance(node, dict):
        return node if isinstance(node, str) else ""
    runs = "".join(run.get("text", " ") + " " + run.get("link", "") for run in node.get("content", []))
    return " ".join([runs, *(text_of(node.get(key)) for key in ("lines", "items", "blocks", "rows", "cells"))])


def label_of(block: Json) -> str:
    label = block.get("label") or next((run["label"] for run in block.get("content", []) if "label" in run), "")
    return plain_name(re.sub(r"-\d+$", "", label).replace("operator_", "operator"))


class Manual:
    """The words of each entry by its name."""

    def __init__(self, blocks: list[Json]) -> None:
        self.entries: dict[str, list[set[str]]] = defaultdict(list)
        current: set[str] = set()
        for before, block in zip([{"type": ""}, *blocks], blocks):
            kind, label = block["type"], label_of(block)
            is_symbol = kind == "heading" and all(run.get("font", "fixed" * ("label" in run)) == "fixed"
                                                  for run in block["content"])
            if kind in ("heading", "rule") or (kind == "verbatim" and label and before["type"] != "heading"):
                current = set()
            if label and (is_symbol or kind == "verbatim"):
                self.entries[label].append(current)
            current |= words(text_of(block))
            for item in block.get("items", []):
                if label_of(item):
                    self.entries[label_of(item)].append(words(text_of(item)))
            # A typedef goes by the tag of its struct too.
            for tag in re.findall(r"^ *typedef\s+(?:struct|union|enum)\s+(\w+)\s+\{", text_of(block)):
                self.entries[tag].append(current)
        self.by_tail: dict[str, list[set[str]]] = defaultdict(list)
        for name, texts in self.entries.items():
            self.by_tail[name.rpartition("::")[2]] += texts

    def agrees(self, symbol: Symbol) -> bool:
        """Whether an entry of that name lacks no more than a tenth of the words, or one of four and more."""
        name = plain_name(symbol.name)
        wanted = words(symbol.text) - words(name)
        texts = self.entries.get(name) or self.by_tail.get(name.rpartition("::")[2], [])
        return any(len(wanted - found) <= max(len(wanted) // 10, len(wanted) > 3) for found in texts)


def median_seconds(commands: list[list[str]], folder: str) -> list[float]:
    """The commands take turns, so that load hits all alike."""
    seconds: list[list[float]] = [[] for _ in commands]
    for _ in range(ROUNDS):
        for command, times in zip(commands, seconds):
            start = time.perf_counter()
            subprocess.run(command, cwd=folder, check=True, capture_output=True)
            times.append(time.perf_counter() - start)
    return [statistics.median(times) for times in seconds]


def compare(program: str, library: str, headers: list[str]) -> Counter[str]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "Doxyfile").write_text(f"{DOXYFILE}INPUT = {' '.join(headers)}\n")
        theirs, ours = median_seconds([["doxygen"], [program, "--quiet", *headers, "-o", "manual.qtf"]], folder)
        symbols = [each for each in doxygen_symbols(Path(folder, "xml"))
                   if words(each.text) and not re.search(r"@\d+$", each.name)]
    done = subprocess.run([program, "--diagnostics=json", "--to=json", *headers], check=True, capture_output=True)
    manual = Manual(json.loads(done.stdout)["blocks"])
    differing = [each for each in symbols if not manual.agrees(each)]
    agreeing = len(symbols) - len(differing)
    warnings = sum(1 if each["severity"] == "warning" else int(each["message"].split()[0])
                   for each in map(json.loads, done.stderr.splitlines()))
    print(f"{library:11} {agreeing:5} of {len(symbols):5} agree; {warnings:2} warnings; {theirs / ours:3.0f} x as fast")
    for each in differing if "-v" in sys.argv else []:
        print(f"    {each.name}: {' '.join(each.text.split())[:90]}")
    return Counter(symbols=len(symbols), agreeing=agreeing, warnings=warnings, theirs=theirs, ours=ours,
                   entries=sum(map(len, manual.entries.values())),
                   poor_libraries=not symbols or agreeing < LEAST_AGREEMENT_OF_ONE * len(symbols))


if __name__ == "__main__":
    total: Counter[str] = Counter()
    for title, pattern in LIBRARIES.items():
        total.update(compare(str(Path(sys.argv[1]).resolve()), title,
                             sorted(glob.glob(f"/usr/include/{pattern}", recursive=True))))
    agreement = total["agreeing"] / total["symbols"]
    speed, warned = total["theirs"] / total["ours"], total["warnings"] / max(total["entries"], 1)
    verdicts = {f"{agreement:.2%} of {total['symbols']} symbols agree": agreement >= LEAST_AGREEMENT,
                f"{total['poor_libraries']} libraries are below {LEAST_AGREEMENT_OF_ONE:.0%}": not total["poor_libraries"],
                f"{100 * warned:.2f} warnings for 100 entries": warned < MOST_WARNINGS,
                f"{speed:.1f} x as fast": speed >= LEAST_SPEED}
    for finding, is_met in verdicts.items():
        print(f"{finding}: {'met' if is_met else 'MISSED'}")
    sys.exit(not all(verdicts.values()))
