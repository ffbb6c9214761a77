"""Runs the same commands on the release's jar and on today's, and lists where they differ.

Usage: same_answers.py OLD_JAR NEW_JAR EXAMPLES WORK, where WORK/plugins holds the example plugin.
"""

import json
import math
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

# These fields must stay, but may change: prose, times, and bounds, for which the status vouches.
FREE = {"warnings", "seconds", "lowerBound", "tolerance"}
# A proof fixes a value only up to the gap of 1e-6, and so the weights up to about its root.
RELATIVE = 1e-5
OF_A_WEIGHT = 1e-3
MOST_SHOWN = 40


def stqp(jar: str, *arguments: object) -> str:
    command = ["java", "-jar", jar, *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)} exited with {done.returncode}:\n{done.stderr}")
    return done.stdout


def differences(old: object, new: object, place: str) -> Iterator[str]:
    """Yields what the new JSON value lacks or changes. It may have more fields."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key not in new:
                yield f"{place}.{key} is gone"
            elif key not in FREE:
                yield from differences(value, new[key], f"{place}.{key}")
    elif isinstance(old, list) and isinstance(new, list):
        if len(old) != len(new):
            yield f"{place} had {len(old)} entries and has {len(new)}"
        else:
            for index, (before, after) in enumerate(zip(old, new)):
                yield from differences(before, after, f"{place}[{index}]")
    elif isinstance(old, float) and isinstance(new, float):
        absolute = OF_A_WEIGHT if re.search(r"\.x\[\d+]$", place) else 1e-10
        if not math.isclose(old, new, rel_tol=RELATIVE, abs_tol=absolute):
            yield f"{place} was {old} and is {new}"
    elif old != new:
        yield f"{place} was {old!r} and is {new!r}"


def plugins(jar: str) -> object:
    """Returns each parameter's kind and default, by name, so that new ones make no difference."""
    listed = json.loads(stqp(jar, "plugins", "--json"))
    return {
        f"{kind}.{plugin['name']}": {
            parameter["name"]: {key: parameter[key] for key in ("kind", "default")}
            for parameter in plugin["parameters"]
        }
        for kind in ("models", "counterparts", "solvers")
        for plugin in listed[kind]
    }


def flags(jar: str, command: str) -> set[str]:
    return set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", stqp(jar, command, "--help")))


def files(folder: Path) -> set[Path]:
    return {file.relative_to(folder) for file in folder.rglob("*")}


def breaks(old: str, new: str, examples: Path, work: Path) -> Iterator[str]:
    commands = stqp(old, "--help").partition("Commands:")[2].partition("\n\n")[0]
    for command in re.findall(r"^  (\S+)", commands, re.MULTILINE):
        for flag in sorted(flags(old, command) - flags(new, command)):
            yield f"{command} {flag} is gone"
    yield from differences(plugins(old), plugins(new), "plugins")

    for command, name in [
        ("solve", "horn.csv"),
        ("copositive", "horn.csv"),
        ("clique", "graph.clq"),
        ("cluster", "similarities.csv"),
    ]:
        file = examples / "applications" / name
        before, after = (json.loads(stqp(jar, command, file, "--json")) for jar in (old, new))
        # Horn's matrix has many minimisers.
        before.pop("x", None)
        yield from differences(before, after, command)

    for scenario in [*sorted(examples.glob("*.yaml")), examples / "plugin-student-t/scenario.yaml"]:
        folders = [work / side / scenario.stem for side in ("old", "new")]
        before, after = (
            json.loads(
                stqp(jar, "run", scenario, "--json", "--out", out, "--plugins", work / "plugins")
            )
            for jar, out in zip((old, new), folders)
        )
        yield from differences(before, after, scenario.stem)
        for file in sorted(files(folders[0]) - files(folders[1])):
            yield f"{scenario.stem} no longer writes {file}"

    # Folders that the release wrote stay usable.
    for folder in sorted((work / "old").iterdir()):
        stqp(new, "report", folder)
    stqp(new, "run", examples / "backtest.yaml", "--out", work / "old/portfolio")
    for jar in (old, new):
        stqp(jar, "export", examples / "wishart.yaml", "--out", work / "exported")


def main() -> None:
    old, new, examples, work = sys.argv[1:]
    found = list(breaks(old, new, Path(examples), Path(work)))
    if found:
        print(*found[:MOST_SHOWN], sep="\n", file=sys.stderr)
        sys.exit(f"Differences from the release: {len(found)}")


if __name__ == "__main__":
    main()
