#!/usr/bin/env python3
"""search.py PROGRAM: tries the search of a site in Chromium, from file://, as its reader would."""
from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
import urllib.request
from pathlib import Path
from typing import Any

PROGRAM = Path(sys.argv.pop(1)).resolve()
ENTER, ESCAPE, DOWN = "\ue007", "\ue00c", "\ue015"
HOSTILE = "</script><img src=x onerror=window.hurt=1>\\\"]);window.hurt=1;//"
PAGES = {
    "index.md": "# Tea\n\nStart here.\n",
    "deep/brew.md": "# Brewing\n\nPour slowly.\n\n## Crème brûlée\n\nFill the pot, then fill the cup.\n",
    "javascript:hurt=1.md": f"# `{HOSTILE}` hostile\n\n## `{HOSTILE}` hostile too\n",
    "pot.h": "/** A pot. */\nstruct Pot {\n/** Adds water. */\nvoid fill();\n/** Again. */\nvoid refill();\n};\n",
    **{f"many/{number}.md": f"# Page {number}\n\nPadding of number{number}z.\n" for number in range(2000)},
}


class Browser:
    """As much of WebDriver as the tests need."""

    def __init__(self, profile: Path) -> None:
        driver, chromium = shutil.which("chromedriver"), shutil.which("chromium")
        if not driver or not chromium:
            sys.exit("chromium or chromedriver is missing; run 'make deps-ci'")
        self.process = subprocess.Popen([driver, "--port=0"], stdout=subprocess.PIPE, text=True)
        port = next(found[1] for line in self.process.stdout if (found := re.search(r"started .* port (\d+)", line)))
        self.address = f"http://127.0.0.1:{port}/session"
        flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                 "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage", f"--user-data-dir={profile}",
                 "--window-size=1100,800", *["--no-sandbox"] * (os.geteuid() == 0)]
        options = {"goog:chromeOptions": {"binary": chromium, "args": flags}}
        self.address += "/" + self.call("", {"capabilities": {"alwaysMatch": options}})["sessionId"]

    def call(self, path: str, body: dict[str, Any] | None, method: str = "POST") -> Any:
        request = urllib.request.Request(self.address + path, json.dumps(body).encode() if body else None, method=method)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=120) as reply:
            return json.load(reply)["value"]

    def value(self, expression: str) -> Any:
        return self.call("/execute/sync", {"script": f"return {expression}", "args": []})

    def await_value(self, expression: str) -> Any:
        deadline = time.monotonic() + 60
        while not (value := self.value(expression)) and time.monotonic() < deadline:
            time.sleep(0.05)
        return value

    def type(self, keys: str) -> None:
        presses = [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")]
        self.call("/actions", {"actions": [{"type": "key", "id": "keys", "actions": presses}]})

    def close(self) -> None:
        self.call("", None, "DELETE")
        self.process.terminate()
        self.process.communicate()


class Search(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        folder = Path(scratch.name)
        for name, text in PAGES.items():
            (folder / "docs" / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / "docs" / name).write_text(text, encoding="utf-8")
        cls.site = folder / "site"
        subprocess.run([PROGRAM, "--strict", "--book", "--to=html", "-d", cls.site, folder / "docs"], check=True)
        cls.browser = Browser(folder / "profile")
        cls.addClassCleanup(cls.browser.close)

    def setUp(self) -> None:
        self.browser.call("/url", {"url": (self.site / "deep/brew.html").as_uri()})

    def results(self, query: str) -> list[str]:
        self.browser.type("/" + query)
        return self.browser.await_value("document.querySelector('.results').innerText").replace("\n\n", "\n").split("\n")

    def test_the_index_is_loaded_at_the_first_use(self) -> None:
        self.assertEqual(self.browser.value("document.scripts.length"), 1)
        self.assertEqual(self.results("number1999z"), ["Pages", "Page 1999"])
        self.assertEqual(self.browser.value("document.scripts.length"), 2)

    def test_symbols_and_titles_come_before_pages(self) -> None:
        self.assertEqual(self.results("fill()"),
                         ["Symbols and titles", "Pot::fill", "Pot::refill", "Pages", "Pot", "Brewing", "pot.h"])

    def test_case_and_accents_do_not_count(self) -> None:
        self.assertEqual(self.results("BRULEE creme")[1], "Crème brûlée – Brewing")

    def test_what_is_not_shown_is_counted(self) -> None:
        self.assertEqual(self.results("padding")[-1], "1970 more")

    def test_nothing_found_is_said_and_escape_ends_the_search(self) -> None:
        self.assertEqual(self.results("coffee"), ["No match"])
        self.browser.type(ESCAPE)
        self.assertTrue(self.browser.value("document.querySelector('.results').hidden"))

    def test_enter_opens_the_first_result_at_its_label(self) -> None:
        self.browser.type("/Pot::fill" + ENTER)
        self.assertEqual(self.browser.await_value("document.querySelector(':target')?.id"), "Pot::fill")

    def test_the_arrow_chooses_another(self) -> None:
        self.results("fill")
        self.browser.type(DOWN + DOWN + ENTER)
        self.assertEqual(self.browser.await_value("document.querySelector(':target')?.id"), "Pot::refill")

    def test_a_text_stays_text(self) -> None:
        self.assertEqual(self.results("hostile")[1], f"{HOSTILE} hostile")
        self.assertEqual(self.browser.value("document.querySelector('.results a').protocol"), "file:")
        self.assertEqual(self.browser.value("[window.hurt, document.images.length]"), [None, 0])


if __name__ == "__main__":
    unittest.main()
