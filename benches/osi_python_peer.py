"""Times osi-python's parser and generic_sensor_osi's whole step on the same messages, in turns.

python benches/osi_python_peer.py target/release/sensorfmu
"""

import json
import statistics
import struct
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from google.protobuf.internal import api_implementation
from osi3.osi_sensorview_pb2 import SensorView

OBJECTS = 100
ROUNDS = 5


def our_step(program: str, trace: Path) -> float:
    """In microseconds. Leaves the messages in `trace`."""
    command = [program, "bench", "--objects", str(OBJECTS), "--trace", str(trace), "--json"]
    lines = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)["lines"]
    [line] = [line for line in lines if line["sensor"] == "generic_sensor_osi"]
    return float(line["stepMicroseconds"])


def messages(trace: Path) -> Iterator[bytes]:
    with trace.open("rb") as file:
        while header := file.read(4):
            yield file.read(struct.unpack("<I", header)[0])


def their_parse(trace: Path) -> float:
    """The median in microseconds, with each message fresh in the cache, as it is for us."""
    times = []
    for message in messages(trace):
        start = time.perf_counter_ns()
        SensorView.FromString(message)
        times.append(time.perf_counter_ns() - start)
    return statistics.median(times) / 1000


def main(program: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        trace = Path(folder) / "scene.osi"
        rounds = [(our_step(program, trace), their_parse(trace)) for _ in range(ROUNDS)]
    step, parse = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"{step:6.1f} µs  generic_sensor_osi's step on {OBJECTS} objects")
    print(f"{parse:6.1f} µs  osi-python's parsing, by protobuf's {api_implementation.Type()}")
    print(f"{parse / step:6.2f}     parsing / step")


if __name__ == "__main__":
    main(sys.argv[1])
