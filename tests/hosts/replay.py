"""Replays a script (see tests/scripts.py): replay.py fmpy|libcosim|pyfmi FILE.fmu SCRIPT"""

import ctypes
import struct
import sys
import tempfile


class Fmpy:
    def __init__(self, path, step):
        import fmpy
        from fmpy.fmi2 import FMU2Slave

        description, self.folder = fmpy.read_model_description(path), tempfile.TemporaryDirectory()
        self.fmu = FMU2Slave(
            guid=description.guid,
            unzipDirectory=fmpy.extract(path, self.folder.name),
            modelIdentifier=description.coSimulation.modelIdentifier,
            instanceName="sensor",
        )
        self.fmu.instantiate()
        self.fmu.setupExperiment(startTime=0)
        self.fmu.enterInitializationMode()
        self.fmu.exitInitializationMode()
        self.step = self.fmu.doStep

    def set(self, kind, reference, value):
        getattr(self.fmu, f"set{kind}")([reference], [value])

    def get(self, kind, reference):
        return getattr(self.fmu, f"get{kind}")([reference])[0]


class Libcosim:
    def __init__(self, path, step):
        from libcosimpy.CosimExecution import CosimExecution
        from libcosimpy.CosimLogging import CosimLogLevel, log_output_level
        from libcosimpy.CosimManipulator import CosimManipulator
        from libcosimpy.CosimObserver import CosimObserver
        from libcosimpy.CosimSlave import CosimLocalSlave

        log_output_level(CosimLogLevel.FATAL)
        self.execution = CosimExecution.from_step_size(round(step * 1e9))
        self.slave = CosimLocalSlave(path, "sensor")
        self.index = self.execution.add_local_slave(self.slave)
        self.observer = CosimObserver.create_last_value()
        self.manipulator = CosimManipulator.create_override()
        assert self.execution.add_observer(self.observer)
        assert self.execution.add_manipulator(self.manipulator)

    def set(self, kind, reference, value):
        setter = getattr(self.manipulator, f"slave_{kind.lower()}_values")
        assert setter(self.index, [reference], [value])

    def step(self, time, step):
        assert self.execution.step()

    def get(self, kind, reference):
        return getattr(self.observer, f"last_{kind.lower()}_values")(self.index, [reference])[0]


class Pyfmi:
    def __init__(self, path, step):
        import pyfmi

        self.fmu = pyfmi.load_fmu(path, log_file_name=f"{path}.log")
        self.fmu.setup_experiment(start_time=0)
        self.fmu.initialize()

    def set(self, kind, reference, value):
        getattr(self.fmu, f"set_{kind.lower()}")([reference], [value])

    def step(self, time, step):
        state = self.fmu.get_fmu_state()
        self.fmu.do_step(time, step)
        self.fmu.set_fmu_state(state)
        self.fmu.free_fmu_state(state)
        assert self.fmu.do_step(time, step) <= 1

    def get(self, kind, reference):
        return getattr(self.fmu, f"get_{kind.lower()}")([reference])[0]


def give(host, reference, content):
    """The caller keeps the buffer."""
    buffer = ctypes.create_string_buffer(content)
    parts = struct.unpack("<iii", struct.pack("<Qi", ctypes.addressof(buffer), len(content)))
    for role, part in enumerate(parts):
        host.set("Integer", reference + role, part)
    return buffer


def take(host, reference):
    parts = [host.get("Integer", reference + role) for role in range(3)]
    address, size = struct.unpack("<Qi", struct.pack("<iii", *parts))
    return ctypes.string_at(address, size) if size else b""


def main(importer, path, script):
    with open(script) as file:
        lines = [line.split() for line in file]
    step = next(float(line[2]) for line in lines if line[0] == "step")
    host = {"fmpy": Fmpy, "libcosim": Libcosim, "pyfmi": Pyfmi}[importer](path, step)
    buffers = {}
    for command, first, second in lines:
        if command == "step":
            host.step(float(first), float(second))
        elif command == "Message":
            buffers[first] = give(host, int(first), bytes.fromhex(second))
        elif first == "Message":
            print(f"#{take(host, int(second)).hex()}")
        elif command == "get":
            print(struct.pack(">d", host.get(first, int(second))).hex())
        else:
            host.set(command, int(first), float(second) if command == "Real" else int(second))


if __name__ == "__main__":
    main(*sys.argv[1:])
