#!/usr/bin/env python3
"""doxygen.py PTF2QTF: how many of the functions that Doxygen documents are in ptf2qtf's manual.

It also checks that every word of every doc comment reaches the manual. It needs Debian's doxygen,
libcmark-dev, libfreetype-dev and libjsoncpp-dev.
"""
from __future__ import annotations

import glob
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any, Iterator
from xml.etree import ElementTree

LEAST_SHARE = 0.98
LIBRARIES = {
    "cmark": "/usr/include/cmark.h",
    "FreeType": "/usr/include/freetype2/freetype/*.h",
    "JsonCpp": "/usr/include/jsoncpp/json/*.h",
}
# Doxygen has to be told about export macros and banner comments. ptf2qtf is told nothing.
DOXYFILE = """
QUIET = YES
WARNINGS = NO
GENERATE_HTML = NO
GENERATE_LATEX = NO
GENERATE_XML = YES
EXTRACT_PRIVATE = YES
EXTRACT_STATIC = YES
JAVADOC_BANNER = YES
INHERIT_DOCS = NO
MACRO_EXPANSION = YES
EXPAND_ONLY_PREDEF = YES
PREDEFINED = FT_EXPORT(x)=x FT_BEGIN_HEADER= FT_END_HEADER= FT_DEPRECATED_ATTRIBUTE= \\
    CMARK_EXPORT= JSON_API= JSONCPP_DEPRECATED(x)=
"""
COMMENT = re.compile(r'"(?:\\.|[^"\\\n])*"|/\*.*?\*/|//[^\n]*', re.S)
DOC_OPENING = re.compile(r"/\*[*!](?![*/])|//[/!](?!/)|/\*{3}.*?\n[ *]*[@\\][a-z]", re.S)
MARKUP = re.compile(
    r"[@\\](?:brief|param|returns?|see|sa|note|deprecated|code|endcode|verbatim|endverbatim|file"
    r"|name|ref|[abcep])\b(?:\{\.\w+\})?|</?(?:a|b|i|em|tt|code|br)\b[^>]*>|\]\([^)]*\)|^[ *]*\d+[.)] ", re.M)


def doxygen_functions(headers: list[str]) -> Counter[str]:
    with tempfile.TemporaryDirectory() as folder:
        settings = f"{DOXYFILE}INPUT = {' '.join(headers)}\n"
        subprocess.run(["doxygen", "-"], input=settings, text=True, cwd=folder, check=True,
                       capture_output=True)
        found = {}
        for path in Path(folder, "xml").glob("*.xml"):
            for member in ElementTree.parse(path).iterfind(".//memberdef[@kind='function']"):
                texts = (member.find(tag) for tag in ("briefdescription", "detaileddescription"))
                if any("".join(text.itertext()).strip() for text in texts if text is not None):
                    name = member.findtext("qualifiedname") or member.findtext("name") or ""
                    found[member.get("id")] = name.replace(" ", "")
    return Counter(found.values())


def walk(node: Any) -> Iterator[dict[str, Any]]:
    if isinstance(node, dict):
        yield node
    if isinstance(node, (dict, list)):
        for child in node.values() if isinstance(node, dict) else node:
            yield from walk(child)


def text_of(block: dict[str, Any]) -> str:
    runs = "".join(run.get("text", " ") for run in block.get("content", []))
    return runs + " ".join(block.get("lines", []))


def words(text: str) -> Counter[str]:
    return Counter(re.findall(r"[A-Za-z]{2,}", text))


def comment_words(headers: list[str]) -> Counter[str]:
    comments = (comment for header in headers
                for comment in COMMENT.findall(Path(header).read_text(errors="replace")))
    return words(" ".join(MARKUP.sub(" ", each) for each in comments if DOC_OPENING.match(each)))


def compare(program: str, library: str, headers: list[str]) -> bool:
    output = subprocess.run([program, "--quiet", "--to=json", *headers], check=True,
                            capture_output=True).stdout
    blocks = list(walk(json.loads(output)))
    entries = Counter(text_of(block).replace(" ", "") for block in blocks
                      if block.get("type") == "heading")
    wanted = doxygen_functions(headers)
    missed = wanted - entries
    lost = comment_words(headers) - words(" ".join(map(text_of, blocks)))
    share = 1 - missed.total() / wanted.total()
    print(f"{library}: {wanted.total() - missed.total()} of {wanted.total()} functions "
          f"({share:.1%}), {lost.total()} words lost", *missed, *lost)
    return share >= LEAST_SHARE and not lost


if __name__ == "__main__":
    results = [compare(sys.argv[1], name, sorted(glob.glob(pattern)))
               for name, pattern in LIBRARIES.items()]
    sys.exit(not all(results))
