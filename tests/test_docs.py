"""The README, docs/ and --help say what the program does."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from program import PROGRAM, ROOT, need, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
VERBS = re.findall(r"(?m)^  ([a-z]+)  ", run("--help").stdout.split("Options:")[0])
VERBS.remove("help")


def commands(page):
    """The page's `sh` blocks, as one script."""
    script = "".join(re.findall(r"(?ms)^```sh\n(.*?)^```", page.read_text(encoding="utf-8")))
    # The tests are running now, CI does the installation, and test_viewer.py runs the demo.
    return re.sub(r"(?m)^(tests/run|cargo install|cargo run --release -- demo) .*\n", "", script)


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda p: p.name)
def test_the_commands_run(page, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    path = os.pathsep.join(
        [str(PROGRAM.parent), str(Path(sys.executable).parent), os.environ["PATH"]]
    )
    result = subprocess.run(
        ["bash", "-euxo", "pipefail", "-c", commands(page)],
        capture_output=True,
        text=True,
        cwd=tmp_path,
        env=os.environ | {"PATH": path},
    )
    assert result.returncode == 0, result.stderr[-3000:]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


@pytest.mark.parametrize("verb", VERBS)
def test_the_help_has_an_example_with_flags_that_exist(verb):
    usage, example = re.split(r"\nExamples?:\n", run(verb, "--help").stdout)
    assert f"sensorfmu {verb}" in example
    assert all(flag in usage for flag in re.findall(r"--[a-z-]+", example))
    assert f"`{verb}" in (ROOT / "docs/commands.md").read_text(encoding="utf-8")


def test_bash_completes_verbs_and_flags():
    def complete(*words):
        script = run("completions", "bash").stdout + (
            f"COMP_WORDS=(sensorfmu {' '.join(words)}); COMP_CWORD={len(words)}\n"
            '_sensorfmu sensorfmu "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"'
        )
        bash = need(shutil.which("bash"), "bash")
        return subprocess.run([bash], input=script, capture_output=True, text=True).stdout.split()

    assert complete("ch") == ["check"]
    assert complete("build", "--max-o") == ["--max-objects"]


@pytest.mark.parametrize("shell", ["zsh", "fish", "powershell"])
def test_other_shells_get_every_verb(shell):
    script = run("completions", shell).stdout
    assert all(verb in script for verb in VERBS)
