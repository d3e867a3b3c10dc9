"""Steps a sensor FMU in FMPy while the car ahead cuts out.

pip install fmpy
sensorfmu build generic_sensor --out fmus
python examples/fmpy_sensor.py fmus/generic_sensor.fmu
"""

import sys
import tempfile

import fmpy

STEP = 0.1
NEWLY_DETECTED = 2


def main(path: str, folder: str) -> None:
    description = fmpy.read_model_description(path)
    reference = {variable.name: variable.valueReference for variable in description.modelVariables}
    fmu = fmpy.instantiate_fmu(fmpy.extract(path, folder), description, fmi_type="CoSimulation")

    def set_reals(values: dict[str, float]) -> None:
        fmu.setReal([reference[name] for name in values], list(values.values()))

    # Parameters are set before initialisation ends.
    set_reals({"mount.x": 2.0})
    fmu.setupExperiment(startTime=0.0)
    fmu.enterInitializationMode()
    fmu.exitInitializationMode()

    # Two cars, in slots 1 and 2. Their ids start at their slots' numbers.
    for slot in (1, 2):
        fmu.setInteger([reference[f"objects.status[{slot}]"]], [1])
        set_reals({f"objects.length[{slot}]": 4.4, f"objects.width[{slot}]": 1.8})

    for time in (STEP * count for count in range(30)):
        set_reals({"ego.x": 20 * time, "ego.vx": 20})
        set_reals({"objects.x[1]": 22 + 20 * time, "objects.vx[1]": 20, "objects.y[1]": time})
        set_reals({"objects.x[2]": 120})
        fmu.doStep(time, STEP)
        for slot in (1, 2):
            if fmu.getInteger([reference[f"detections.status[{slot}]"]]) == [NEWLY_DETECTED]:
                [gap] = fmu.getReal([reference[f"detections.gap[{slot}]"]])
                print(f"{time:.1f} s: object {slot} is newly detected, {gap:.1f} m away")

    fmu.terminate()
    fmu.freeInstance()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1], temporary)
