"""The texts that the benchmark converts."""
from __future__ import annotations

import random
import textwrap
from dataclasses import dataclass
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent
WORDS = ("the a of to and is in for with that by plugin project build file directory version "
         "configuration goal report source default parameter, repository. dependency").split()


def generated_section(chance: random.Random, number: int) -> tuple[str, str]:
    """One section in APT and in Markdown."""
    def words(count: int) -> str:
        return " ".join(chance.choices(WORDS, k=count))

    title, lines = f"{words(3)} {number}", [words(10) for _ in range(3)]
    name, items = chance.choice(WORDS), [words(7) for _ in range(3)]
    code = "".join(f"  <{word}>{words(2)}-1.0</{word}>\n" for word in words(8).split())
    rows = [(words(1), words(7)) for _ in range(3 if number % 4 == 0 else 0)]
    apt = (f"{title}\n\n  " + "\n  ".join(lines) + f" <<<{name}>>>\n"
           f"  {{{{{{http://example.org/{number}}}{name}}}}}\n\n"
           + "".join(f"    * {item}\n\n" for item in items) + f"    []\n\n+---\n{code}+---\n\n"
           + "".join(f"*---+---+\n| {a} | {b} |\n" for a, b in rows) + "*---+---+\n\n" * bool(rows))
    markdown = (f"# {title}\n\n" + "\n".join(lines) + f" `{name}`\n"
                f"[{name}](http://example.org/{number})\n\n"
                + "".join(f"*   {item}\n\n" for item in items) + f"```\n{code}```\n\n"
                + "".join(f"| {a} | {b} |\n" + "|---|---|\n" * (index == 0)
                          for index, (a, b) in enumerate(rows)) + "\n")
    return apt, markdown


def plain_section(chance: random.Random, number: int) -> str:
    def words(count: int) -> str:
        return " ".join(chance.choices(WORDS, k=count))

    title = f"{words(3).capitalize()} {number}"
    return (f"{title}\n{'-' * len(title)}\n\n{textwrap.fill(words(50).capitalize(), 76)}\n"
            f"See http://example.org/{number}.\n\n" + "".join(f" - {words(7)}\n" for _ in range(3))
            + "\n" + "".join(f"    ./{words(1)} --{words(1)}\n" for _ in range(3))
            + "\n" + "".join(f"{words(1):16}{words(4)}\n" for _ in range(2)) + "\n")


def write_pair(folder: Path, copies: int) -> None:
    """bench.apt and bench.md, the same text in both markups, of about 2.8 MB a copy."""
    folder.mkdir(parents=True)
    chance = random.Random(3)
    (folder / "bench.txt").write_text("".join(plain_section(chance, number) for number in range(3400)) * copies)
    chance = random.Random(1)
    sections = [generated_section(chance, number) for number in range(3200)]
    (folder / "bench.apt").write_text("".join(apt for apt, _ in sections) * copies)
    (folder / "bench.md").write_text("".join(markdown for _, markdown in sections) * copies)


def write_tree(folder: Path, count: int) -> None:
    """Documents in folders of a hundred."""
    chance = random.Random(2)
    texts = ["".join(generated_section(chance, part)[0] for part in range(6)).encode()
             for _ in range(500)]
    for number in range(count):
        path = folder / str(number // 100) / f"{number}.apt"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(texts[number % len(texts)])


def write_book(folder: Path, count: int) -> None:
    """So many guides in Markdown and so many headers, which link to each other."""
    chance = random.Random(4)

    def words(count: int) -> str:
        return " ".join(chance.choices(WORDS, k=count))

    def function(header: int, number: int) -> str:
        return (f"/** @brief {words(7)}.\n *\n * {words(12)}\n * {words(9)} @ref guide{chance.randrange(count)}\n *\n"
                f" * @param pot {words(6)}\n * @param size {words(6)}\n * @return {words(5)}\n"
                f" * @see pot{chance.randrange(count)}_fill0()\n */\nint pot{header}_fill{number}(Pot *pot, int size);\n\n")

    for number in range(count):
        guide, header = folder / f"docs/{number // 20}/{number}.md", folder / f"include/pot/pot{number}.h"
        guide.parent.mkdir(parents=True, exist_ok=True)
        header.parent.mkdir(parents=True, exist_ok=True)
        guide.write_text(f"# {words(3)} {{#guide{number}}}\n\n" + "".join(
            f"#{generated_section(chance, part)[1]}See @ref pot{chance.randrange(count)}_fill{part}.\n\n"
            for part in range(10)))
        header.write_text(f"/** @file\n * {words(10)}. */\n\n" + "".join(function(number, each) for each in range(30)))


@dataclass
class Shape:
    """A line of tests/shapes.txt."""
    name: str
    file: str
    times: int
    head: bytes
    unit: bytes
    tail: bytes

    def text(self, times: int) -> bytes:
        counter = "№".encode()
        if counter not in self.unit:
            return self.head + self.unit * times + self.tail
        units = (self.unit.replace(counter, b"%d" % count) for count in range(times))
        return self.head + b"".join(units) + self.tail


def shapes() -> list[Shape]:
    found = []
    for line in (TOP / "tests/shapes.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            name, file, times, _, *parts = (field.strip() for field in line.split("¦"))
            texts = (part.encode().decode("unicode_escape").encode("latin-1") for part in parts)
            found.append(Shape(name, file, int(times), *texts))
    return found
