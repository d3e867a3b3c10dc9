"""Runs an SSP archive in another master: run_ssp.py fmpy|libcosim FILE.ssp OUT.json NAME...

It writes each named signal's value at the end of each step. The times come from the archive.
"""

import json
import os
import sys
import tempfile
import zipfile
from xml.etree import ElementTree


def in_fmpy(path, step, steps, names):
    from fmpy.ssp.simulation import simulate_ssp

    result = simulate_ssp(path, stop_time=(steps - 0.5) * step, step_size=step)
    return {name: [float(value) for value in result[name]] for name in names}


def in_libcosim(path, step, steps, names):
    from libcosimpy.CosimEnums import CosimVariableType
    from libcosimpy.CosimExecution import CosimExecution
    from libcosimpy.CosimObserver import CosimObserver

    with tempfile.TemporaryDirectory() as folder:
        zipfile.ZipFile(path).extractall(folder)
        execution = CosimExecution.from_ssp_file(folder)
        observer = CosimObserver.create_last_value()
        assert execution.add_observer(observer)

        def reader(name):
            component, own_name = name.split(".", 1)
            index = execution.slave_index_from_instance_name(component)
            [found] = [v for v in execution.slave_variables(index) if v.name.decode() == own_name]
            get = getattr(observer, f"last_{CosimVariableType(found.type).name.lower()}_values")
            return lambda: float(get(index, [found.reference])[0])

        readers, columns = {name: reader(name) for name in names}, {name: [] for name in names}
        for _ in range(steps):
            assert execution.step()
            for name in names:
                columns[name].append(readers[name]())
        return columns


def main(master, path, out, *names):
    root = ElementTree.fromstring(zipfile.ZipFile(path).read("SystemStructure.ssd"))
    step = float(root.find(".//{*}FixedStepAlgorithm").get("baseStepSize"))
    steps = round(float(root.find("{*}DefaultExperiment").get("stopTime")) / step)
    columns = {"fmpy": in_fmpy, "libcosim": in_libcosim}[master](path, step, steps, names)
    with open(out, "w") as file:
        json.dump(columns, file)


if __name__ == "__main__":
    main(*sys.argv[1:])
    # At an ordinary exit, PythonFMU 0.7 frees its state twice, which can abort the process.
    os._exit(0)
