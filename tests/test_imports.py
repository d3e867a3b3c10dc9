"""Imports in src/ run downward through the layers, and no files import each other in a circle.

An import points at the file that defines the item, so a re-export is none. Test code is exempt.
"""

import re
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import pytest

SOURCE = Path(__file__).parents[1] / "src"

# From the bottom up. A folder imports only from the rows before its own.
LAYERS = [
    ["input"],
    ["geometry"],
    ["scene"],
    ["road"],
    ["sensor", "vehicle"],
    ["formats"],
    ["world", "calibration"],
    ["fmu"],
    ["models"],
    ["error", "program"],
    ["output"],
    ["import"],
    ["package", "check"],
    ["simulation"],
    ["report"],
    ["cli"],
    ["python"],
]

NOT_CODE = re.compile(r"""//[^\n]*|\bc?r(#*)".*?"\1|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'""", re.S)
FOR_TESTS = r"#\[cfg\((?:any\(|all\()?test\b[^\]]*\]\s*(?:#\[[^\]]*\]\s*)*(?:pub\S* )?mod (\w+)"
USE = re.compile(r"(\bpub(?:\([^)]*\))?\s+)?\buse\s+([^;<]+);")
MOD = re.compile(r"\bmod \w+;")
PATH = re.compile(r"(?<![\w:])\w+(?:::\w+)+")


def read_modules(root):
    """The code of each module that is not only for tests, by its path."""
    modules = {}
    for_tests = []
    for file in root.rglob("*.rs"):
        module = file.relative_to(root).with_suffix("").parts
        module = module[:-1] if module[-1] in ("mod", "lib") else module
        code = NOT_CODE.sub("", file.read_text()).replace("$crate", "crate")
        for_tests += [(*module, name) for name in re.findall(FOR_TESTS + ";", code)]
        modules[module] = re.sub(FOR_TESTS + r" \{.*?\n\}", "", code, flags=re.S)
    return {
        module: code
        for module, code in modules.items()
        if module != ("main",) and not any(module[: len(test)] == test for test in for_tests)
    }


def used_paths(tree):
    """Each path in the tree of a `use`, by the name that it brings in."""
    while group := re.search(r"([\w:]*)\{([^{}]*)\}", tree):
        items = [group[1] + item.strip() for item in group[2].split(",") if item.strip()]
        tree = tree[: group.start()] + ",".join(items) + tree[group.end() :]
    paths = [item.strip().replace("::self", "").partition(" as ") for item in tree.split(",")]
    return [(alias or path.split("::")[-1], tuple(path.split("::"))) for path, _, alias in paths]


def imports(root):
    """The modules that each module imports from."""
    modules = read_modules(root)
    names = {
        module: dict(pair for _, tree in USE.findall(code) for pair in used_paths(tree))
        for module, code in modules.items()
    }

    def home(module, path, followed=()):
        """The module that defines what `path` means in `module`; None for another crate."""
        for index, name in enumerate(path):
            used = names[module].get(name)
            if name == "crate":
                module = ()
            elif name == "super":
                module = module[:-1]
            elif (*module, name) in modules:
                module = (*module, name)
            elif used and used[0] != name and (module, name) not in followed:
                return home(module, used + path[index + 1 :], (*followed, (module, name)))
            elif name != "self":
                return module if index > 0 else None
        return module

    graph = {}
    for module, code in modules.items():
        private = [tree for public, tree in USE.findall(code) if not public]
        paths = [path for tree in private for _, path in used_paths(tree)]
        body = USE.sub("", code)
        paths += [tuple(path.split("::")) for path in PATH.findall(body)]
        # What a file re-exports counts once the file also uses it.
        words = re.findall(r"\w+", MOD.sub("", body))
        paths += [names[module][word] for word in names[module].keys() & words]
        graph[module] = {home(module, path) for path in paths} - {None, module}
    return graph


def circle(graph):
    """The modules of one circle of imports, if there is any."""
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return ["::".join(module) for module in error.args[1]]
    return []


def upward(graph):
    """Each import from a folder that is not in a lower layer."""
    height = {folder: row for row, folders in enumerate(LAYERS) for folder in folders}
    return sorted(
        f"{'::'.join(module)} imports {'::'.join(other)}"
        for module, others in graph.items()
        for other in others
        if module and other and other[0] != module[0] and height[other[0]] >= height[module[0]]
    )


@pytest.fixture(scope="module")
def graph():
    return imports(SOURCE)


def test_no_files_import_each_other_in_a_circle(graph):
    assert circle(graph) == []


def test_folders_import_only_from_lower_layers(graph):
    assert upward(graph) == []


def test_imports_are_followed_through_re_exports_and_inline_paths(tmp_path):
    files = {
        "lib.rs": "mod road; mod scene;",
        "road/mod.rs": "mod lane; mod route; pub use lane::Lane; pub use route::Route;",
        "road/lane.rs": "use super::{Route as Way};",
        "road/route.rs": "fn first() -> crate::road::Lane {} // crate::scene::Ego",
        "scene.rs": "use crate::road::{self, Lane};\n"
        "#[cfg(test)]\nmod tests {\n  crate::road::Route\n}",
    }
    (tmp_path / "road").mkdir()
    for name, code in files.items():
        (tmp_path / name).write_text(code)
    found = imports(tmp_path)
    assert set(circle(found)) == {"road::lane", "road::route"}
    assert upward(found) == ["scene imports road", "scene imports road::lane"]
