"""Runs a user's class as a component of a scenario, behind the C functions of FMI 2.0."""

import ast
import ctypes
import hashlib
import itertools
import sys
import traceback
import types
from collections.abc import Callable, Mapping
from ctypes import CFUNCTYPE, POINTER, c_char_p, c_double, c_int, c_size_t, c_uint, c_void_p
from pathlib import Path
from typing import Any

from . import _names
from ._declarations import Variable, declared, model_description

_OK, _ERROR = 0, 3
# The program keeps 8 KiB of a message.
_LONGEST_TRACEBACK = 6000
_C_TYPES: dict[str, Any] = {
    "Real": c_double,
    "Integer": c_int,
    "Boolean": c_int,
    "String": c_char_p,
}

_classes: dict[str, tuple[type, list[Variable]]] = {}
_instances: dict[int, "_Instance"] = {}
_handles = itertools.count(1)
# The C functions by name. ctypes frees one that nothing refers to.
_functions: dict[str, Any] = {}


class _Callbacks(ctypes.Structure):
    _fields_ = [
        ("logger", CFUNCTYPE(None, c_void_p, c_char_p, c_int, c_char_p, c_char_p)),
        ("unused", c_void_p * 3),
        ("environment", c_void_p),
    ]


def _explain(error: BaseException) -> str:
    """The exception in a line, and then its traceback through the user's code, if it has one."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [it for it in frames if Path(it.filename).parent != Path(__file__).parent]
    if not own and not isinstance(error, SyntaxError):
        return str(error)
    lines = [*traceback.format_list(own), *traceback.format_exception_only(error)]
    body = "".join(lines).rstrip()[-_LONGEST_TRACEBACK:]
    return f"{type(error).__name__}: {str(error)[:500]}\nTraceback (most recent call last):\n{body}"


class _Instance:
    def __init__(self, key: str, callbacks: _Callbacks) -> None:
        self.kind, self.variables = _classes[key]
        self.callbacks = callbacks
        self.values = [start for variable in self.variables for start in variable.starts]
        self.outputs = {it.name: it for it in self.variables if it.causality == "output"}
        self.texts: list[bytes] = []

    def read(self, causality: str) -> dict[str, Any]:
        found = {}
        for variable in (it for it in self.variables if it.causality == causality):
            found[variable.name] = self.values[variable.first]
            if variable.is_array:
                import numpy

                end = variable.first + len(variable.starts)
                found[variable.name] = numpy.array(self.values[variable.first : end])
        return found

    def start(self) -> None:
        parameters = self.read("parameter")
        self.object = self.kind.__new__(self.kind)  # type: ignore[call-overload]
        for name, value in parameters.items():
            setattr(self.object, name.replace(".", "_"), value)
        self.object.__init__()

    def step(self, time: float, length: float, _: int) -> None:
        outputs = self.object.step(time, length, self.read("input"))
        if not isinstance(outputs, Mapping | None):
            raise TypeError(f"step returned {outputs!r}; expected a dict of outputs, or None")
        for name, value in (outputs or {}).items():
            if name not in self.outputs:
                raise _names.unknown(self.kind.__name__, "output", name, self.outputs)
            variable = self.outputs[name]
            try:
                values = [variable.convert(it) for it in (value if variable.is_array else [value])]
                if len(values) != len(variable.starts):
                    raise ValueError(f"expected {len(variable.starts)} elements")
            except (TypeError, ValueError, OverflowError) as error:
                raise ValueError(f"the output {name} is {value!r}; {error}") from None
            self.values[variable.first : variable.first + len(values)] = values

    def log(self, error: BaseException) -> None:
        # The logger takes a format of printf, in which FMI also gives # a meaning.
        message = _explain(error).replace("%", "%%").replace("#", "##").encode(errors="replace")
        self.callbacks.logger(self.callbacks.environment, b"", _ERROR, b"logStatusError", message)


def _export(name: str, method: Callable[..., None], *arguments: Any) -> None:
    """Makes a C function of a method of an instance. No exception may cross into C."""

    def guarded(handle: int, *values: Any) -> int:
        try:
            method(_instances[handle], *values)
        except BaseException as error:
            _instances[handle].log(error)
            return _ERROR
        return _OK

    _functions[name] = CFUNCTYPE(c_int, c_void_p, *arguments)(guarded)


def _export_access(kind: str) -> None:
    decode: Any = {"Boolean": bool, "String": bytes.decode}.get(kind, lambda value: value)

    def get(instance: _Instance, references: Any, count: int, values: Any) -> None:
        found = [instance.values[reference] for reference in references[:count]]
        if kind == "String":
            found = instance.texts = [text.encode() for text in found]
        for index, value in enumerate(found):
            values[index] = value

    def put(instance: _Instance, references: Any, count: int, values: Any) -> None:
        for reference, value in zip(references[:count], values[:count], strict=True):
            instance.values[reference] = decode(value)

    for verb, method in [("Get", get), ("Set", put)]:
        _export(f"fmi2{verb}{kind}", method, POINTER(c_uint), c_size_t, POINTER(_C_TYPES[kind]))


def _instantiate(
    _name: bytes, _type: int, _guid: bytes, key: bytes, callbacks: Any, *_: int
) -> int:
    handle = next(_handles)
    _instances[handle] = _Instance(key.decode(), callbacks.contents)
    return handle


def _nothing(*_: Any) -> None:
    pass


_functions["fmi2Instantiate"] = CFUNCTYPE(
    c_void_p, c_char_p, c_int, c_char_p, c_char_p, POINTER(_Callbacks), c_int, c_int
)(_instantiate)
_functions["fmi2FreeInstance"] = CFUNCTYPE(None, c_void_p)(_instances.pop)
_export("fmi2SetupExperiment", _nothing, c_int, c_double, c_double, c_int, c_double)
_export("fmi2EnterInitializationMode", _nothing)
_export("fmi2ExitInitializationMode", _Instance.start)
_export("fmi2DoStep", _Instance.step, c_double, c_double, c_int)
_export("fmi2Terminate", _nothing)
for _kind in _C_TYPES:
    _export_access(_kind)


def _sources(file: Path) -> list[Path]:
    """The file, and the modules and packages beside it that it imports, directly or not."""
    found = [file]
    for source in found:
        for node in ast.walk(ast.parse(source.read_bytes(), str(source))):
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            if isinstance(node, ast.ImportFrom) and node.module and not node.level:
                names = [node.module]
            for place in (file.parent / name.split(".")[0] for name in names):
                files = [place.with_suffix(".py"), *sorted(place.glob("**/*.py"))]
                found += [it for it in files if it.is_file() and it not in found]
    return found


def _execute(file: Path) -> types.ModuleType:
    """Runs the file anew, so that an edit counts. Like a script, it imports what is beside it."""
    folder = str(file.parent.absolute())
    if folder not in sys.path:
        sys.path.insert(0, folder)
    source = file.read_bytes()
    digest = hashlib.sha256(folder.encode(errors="replace") + source).hexdigest()[:16]
    module = types.ModuleType(f"{file.stem}_{digest}".replace(".", "_"))
    module.__file__ = str(file.absolute())
    sys.modules[module.__name__] = module
    exec(compile(source, str(file), "exec"), module.__dict__)
    return module


def import_class(file: str, name: str) -> tuple[str, str, dict[str, int | None], list[Path]]:
    """Gives the class's key, its model description, the functions' addresses, and its files."""
    try:
        module = _execute(Path(file))
        classes = {key: it for key, it in vars(module).items() if isinstance(it, type)}
        if name not in classes:
            raise _names.unknown("it", "class", name, classes)
        variables = declared(classes[name])
    except (Exception, SystemExit) as error:
        raise ImportError(_explain(error)) from None
    key = f"{module.__name__}:{name}"
    _classes[key] = classes[name], variables
    addresses = {key: ctypes.cast(it, c_void_p).value for key, it in _functions.items()}
    return key, model_description(name, variables), addresses, _sources(Path(file))
