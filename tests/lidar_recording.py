"""A made-up automotive lidar in dense traffic, and its statistics, with none of the program's code.

The figures are those of the PointRCNN detector on the KITTI tracking set. The mechanisms are not
the model's: errors have two memories and a scale for each object, misses follow a Markov chain,
occlusion is judged by a few rays, and ghosts gather near the road. All is in the sensor's frame,
1.73 m up.
"""

import numpy as np

PERIOD = 0.1
HEIGHT = 1.73
HALF_ANGLE = np.radians(41)
BANDS = [0, 15, 30, 45, 60, 90]
SIZES = {"car": (4.0, 1.7, 1.5), "truck": (9.0, 2.5, 3.2), "pedestrian": (0.8, 0.6, 1.75)}
SHARES = {
    "car": ([0, 22, 37, 52, 70, 85], [0.97, 0.99, 0.93, 0.62, 0.14, 0.02]),
    "truck": ([0, 40, 80], [0.6, 0.5, 0.1]),
    "pedestrian": ([0, 8, 22, 36, 50], [0.8, 0.8, 0.58, 0.15, 0.02]),
}


def drive(random, steps, first_id):
    """Rows of step, id, x, y, yaw and the class's index: those in a forward camera's view."""
    speed = random.uniform(4, 12)
    time = np.arange(steps) * PERIOD
    rows = []
    lanes = [(0, 1.0, 45), (3.4, -1.0, 70), (-4, 0, 16), (7.5, 0, 22), (-7, 0.1, 40), (-16, 0, 60)]
    for y, pace, spacing in lanes:
        end = 90 + speed * abs(1 - pace) * time[-1]
        for x in 8 + np.cumsum(random.uniform(0.45, 1.55, int(end / spacing)) * spacing):
            kind = 2 if pace == 0.1 else int(random.random() < 0.05)
            sway = 4 * np.sin(0.2 * time + random.uniform(0, 6)) if pace == 1 else 0
            xs = x + speed * (pace - 1) * time + sway
            side = y + random.normal(0, 0.5)
            labelled = (np.abs(np.arctan2(side, xs + 1.5)) < HALF_ANGLE) & (xs > 1)
            labelled &= xs < random.uniform(45, 85)
            yaw = (np.pi if pace < 0 else 0) + random.normal(0, 0.05)
            rows += [(k, first_id, xs[k], side, yaw, kind) for k in np.flatnonzero(labelled)]
            first_id += 1
    return np.array(sorted(rows))


def visibilities(rows):
    """The share of twelve rays to each object that pass all nearer ones, as upright plates."""
    size = np.array(list(SIZES.values()))[rows[:, 5].astype(int)]
    distance = np.hypot(rows[:, 2], rows[:, 3])
    azimuth = np.arctan2(rows[:, 3], rows[:, 2])
    half = (size[:, 1] * np.cos(azimuth) + size[:, 0] * np.abs(np.sin(azimuth))) / 2 / distance
    across = azimuth[:, None] + half[:, None] * np.repeat([-0.75, -0.25, 0.25, 0.75], 3)
    up = (size[:, 2:] * np.tile([0.3, 0.65, 0.97], 4) - HEIGHT) / distance[:, None]
    blocked = np.abs(across[:, :, None] - azimuth) < half
    blocked &= up[:, :, None] < (size[:, 2] - HEIGHT) / distance
    blocked &= distance < distance[:, None, None]
    return 1 - blocked.any(axis=2).mean(axis=1)


class Target:
    """What the sensor remembers of one object."""

    def __init__(self, random):
        self.random = random
        self.slow, self.fast = random.normal(size=(2, 2))
        self.scale = np.exp(random.normal(0, 0.3)) / 1.09
        self.luck = random.random()

    def errors(self):
        for state, rho in ((self.slow, 0.975), (self.fast, 0.6)):
            state[:] = rho * state + np.sqrt(1 - rho**2) * self.random.normal(size=2)
        white = self.random.standard_t(3.5, 2) / np.sqrt(3.5 / 1.5)
        return self.scale * (0.54**0.5 * self.slow + 0.32**0.5 * self.fast + 0.14**0.5 * white)

    def is_detected(self, chance):
        if self.random.random() < 0.12:
            self.luck = self.random.random()
        return self.luck < chance and self.random.random() < 0.98


def record(folder, name, seed, drives=8, steps=300):
    """Writes NAME.truth.csv and NAME.lidar.csv, and returns their paths."""
    random = np.random.default_rng(seed)
    truth = ["time,id,x,y,z,yaw,length,width,height,class"]
    measured = ["time,x,y,z,yaw,length,width,height,class"]

    def box(x, y, yaw, kind, error=0.0):
        length, width, height = SIZES[kind]
        place = f"{x:.3f},{y:.3f},{height / 2 - HEIGHT:.2f},{yaw:.3f}"
        return f"{place},{length + error:.2f},{width + error / 3:.2f},{height},{kind}"

    for number in range(drives):
        rows = drive(random, steps, 1000 * number + 1)
        targets, ghosts = {}, []
        for step in range(steps):
            time = f"{200 * number + step * PERIOD:.1f}"
            now = rows[rows[:, 0] == step]
            for (_, id, x, y, yaw, kind), seen in zip(now, visibilities(now), strict=True):
                kind = list(SIZES)[int(kind)]
                truth.append(f"{time},{id:.0f},{box(x, y, yaw, kind)}")
                target = targets.get(id) or targets.setdefault(id, Target(random))
                distance = np.hypot(x, y)
                along, across = target.errors()
                along *= np.interp(distance, [7, 22, 37, 52, 75], [0.1, 0.14, 0.18, 0.26, 0.35])
                across *= np.interp(distance, [7, 52], [0.07, 0.13])
                chance = np.interp(distance, *SHARES[kind]) * np.interp(seen, [0, 0.5], [0.3, 1])
                if target.is_detected(chance):
                    place = complex(x, y) * (1 + complex(along, across) / distance)
                    yaw += random.normal(0, 0.03) + np.pi * (random.random() < 0.015)
                    yaw = np.angle(np.exp(1j * yaw))
                    kind_seen = box(place.real, place.imag, yaw, kind, random.normal(0, 0.1))
                    measured.append(f"{time},{kind_seen}")
            ghosts = [ghost - 0.8 for ghost in ghosts if random.random() < 0.6]
            if step % 6 == 0:
                ghosts.append(random.uniform(10, 70) * np.exp(1j * random.uniform(-0.6, 0.6)))
            measured += [f"{time},{box(ghost.real, ghost.imag, 0, 'car')}" for ghost in ghosts]
    paths = [folder / f"{name}.truth.csv", folder / f"{name}.lidar.csv"]
    for path, lines in zip(paths, (truth, measured), strict=True):
        path.write_text("\n".join(lines) + "\n")
    return paths


def statistics(truth, measured):
    """Of two tables' rows, paired nearest first within 2 m."""
    samples = {}
    for side, rows in enumerate((truth, measured)):
        for row in rows:
            sample = samples.setdefault(round(float(row["time"]) / PERIOD), ([], []))
            sample[side].append((row.get("id"), complex(float(row["x"]), float(row["y"]))))
    ranges, errors, ghosts = {}, {}, []
    for step, (objects, points) in samples.items():
        pairs = sorted(
            (abs(point - place), id, k)
            for id, place in objects
            for k, (_, point) in enumerate(points)
            if abs(point - place) < 2
        )
        places, free = dict(objects), set(range(len(points)))
        ranges |= {(id, step): abs(place) for id, place in objects}
        for _, id, k in pairs:
            if k in free and (id, step) not in errors:
                free.remove(k)
                errors[id, step] = (points[k][1] / places[id] - 1) * abs(places[id])
        ghosts += [len(free)] * bool(objects)

    found = {"ghosts": np.mean(ghosts)}
    for low, high in zip(BANDS, BANDS[1:], strict=False):
        keys = [key for key, distance in ranges.items() if low <= distance < high]
        hits = np.array([errors[key] for key in keys if key in errors])
        found[f"share {low}"] = len(hits) / len(keys)
        if len(hits) > 300:
            found[f"deviation along {low}"] = hits.real.std()
            found[f"deviation across {low}"] = hits.imag.std()
    for lag in (1, 10):
        later = {(id, step): errors.get((id, step + lag)) for id, step in errors}
        pairs = np.array(
            [(errors[key], error) for key, error in later.items() if error is not None]
        )
        found[f"correlation along {lag}"] = np.corrcoef(pairs.real.T)[0, 1]
        found[f"correlation across {lag}"] = np.corrcoef(pairs.imag.T)[0, 1]
    after = [(id, step + 1) for id, step in ranges if (id, step) not in errors]
    found["second miss"] = np.mean([key not in errors for key in after if key in ranges])
    return found
