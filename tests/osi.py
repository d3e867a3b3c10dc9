"""Writes and reads OSI messages with the official bindings, and drives OSMP FMUs with them."""

import ctypes
import io
import struct
from pathlib import Path

from importer import Fmu
from osi3.osi_sensordata_pb2 import DetectedEntityHeader, SensorData
from osi3.osi_sensorview_pb2 import SensorView

AVAILABLE = DetectedEntityHeader.DATA_QUALIFIER_AVAILABLE
REDUCED = DetectedEntityHeader.DATA_QUALIFIER_AVAILABLE_REDUCED
NOT_AVAILABLE = DetectedEntityHeader.DATA_QUALIFIER_NOT_AVAILABLE
BLIND = DetectedEntityHeader.DATA_QUALIFIER_BLINDNESS
ROLES = ["base.lo", "base.hi", "size"]
HOST = 1


def xyz(x=0.0, y=0.0, z=0.0):
    return {"x": x, "y": y, "z": z}


def box(id, x, y=0.0, z=0.75, size=(4.5, 1.8, 1.5), **angles):
    dimension = dict(zip(["length", "width", "height"], size, strict=True))
    base = {"position": xyz(x, y, z), "orientation": angles, "dimension": dimension}
    return {"id": {"value": id}, "base": base}


def vehicle(id, x, y=0.0, velocity=(0, 0), rates=None, to_rear=(0, 0, 0), **others):
    body = box(id, x, y, **others) | {
        "type": "TYPE_VEHICLE",
        "vehicle_attributes": {"bbcenter_to_rear": xyz(*to_rear)},
        "vehicle_classification": {"type": "TYPE_CAR"},
    }
    body["base"] |= {"velocity": xyz(*velocity)} if velocity else {}
    body["base"] |= {"orientation_rate": rates} if rates else {}
    return body


def mounting(x=0.0, y=0.0, z=0.0, **angles):
    return {"position": xyz(x, y, z), "orientation": angles}


def lanes(*lines, links=(), width=3.5):
    """Lanes 10, 20, … with these centre lines. Lane n has the boundaries n + 1 and n + 2, which are
    the line moved along y. A link is a lane and its successor."""
    truth: dict = {"lane": [], "lane_boundary": []}
    for id, line in zip(range(10, 1000, 10), lines, strict=False):
        classification = {
            "type": "TYPE_DRIVING",
            "centerline": [xyz(*point) for point in line],
            "lane_pairing": [{"successor_lane_id": {"value": b}} for a, b in links if a == id],
            "left_lane_boundary_id": [{"value": id + 1}],
            "right_lane_boundary_id": [{"value": id + 2}],
        }
        truth["lane"].append({"id": {"value": id}, "classification": classification})
        for side, shift in [(1, width / 2), (2, -width / 2)]:
            points = [{"position": xyz(x, y + shift)} for x, y in line]
            boundary = {"boundary_line": points, "classification": {"type": "TYPE_SOLID_LINE"}}
            truth["lane_boundary"].append(boundary | {"id": {"value": id + side}})
    return truth


def view(*others, host=None, time=None, mount=None, **truth):
    """The host stands at the origin, unless it is given."""
    host = host or vehicle(HOST, 0)
    message = SensorView(
        host_vehicle_id=host["id"],
        mounting_position=mount,
        global_ground_truth={"moving_object": [host, *others]} | truth,
    )
    if time is not None:
        message.timestamp.seconds, message.timestamp.nanos = divmod(round(time * 1e9), 10**9)
    return message


def seconds(timestamp):
    return timestamp.seconds + timestamp.nanos * 1e-9


def coordinates(vector):
    return [vector.x, vector.y, vector.z]


def by_id(items):
    return {item.header.ground_truth_id[0].value: item for item in items}


def encoded(message):
    return message if isinstance(message, bytes) else message.SerializeToString()


def write_trace(path, messages):
    parts = [encoded(message) for message in messages]
    path.write_bytes(b"".join(struct.pack("<I", len(part)) + part for part in parts))
    return path


def split_trace(content, kind):
    messages, file = [], io.BytesIO(content)
    while length := file.read(4):
        messages.append(kind.FromString(file.read(*struct.unpack("<I", length))))
    return messages


def read_trace(path, kind=SensorData):
    return split_trace(Path(path).read_bytes(), kind)


class OsmpFmu(Fmu):
    def __init__(self, *arguments, **options):
        self.buffers = {}
        super().__init__(*arguments, **options)

    def give(self, prefix, message):
        """The buffer before is overwritten, as a host may do once its lifetime has ended."""
        self.spoil(prefix)
        content = encoded(message)
        self.buffers[prefix] = ctypes.create_string_buffer(content, len(content))
        address = ctypes.addressof(self.buffers[prefix]) if content else 0
        parts = [*struct.unpack("<ii", struct.pack("<Q", address)), len(content)]
        self.set({f"{prefix}.{role}": part for role, part in zip(ROLES, parts, strict=True)})

    def spoil(self, prefix):
        if buffer := self.buffers.get(prefix):
            ctypes.memset(buffer, 0xFF, len(buffer))

    def address(self, prefix="OSMPSensorDataOut"):
        low, high, size = (self[f"{prefix}.{role}"] for role in ROLES)
        return struct.unpack("<Q", struct.pack("<ii", low, high))[0], size

    def content(self, prefix="OSMPSensorDataOut"):
        address, size = self.address(prefix)
        return ctypes.string_at(address, size) if size else b""

    def measure(self, message, step=0.1):
        """Takes a step, whose status is then in `status`, and gives the SensorData."""
        self.give("OSMPSensorViewIn", message)
        self.status = self.step(step=step)
        return SensorData.FromString(self.content())
