"""Judges lists of points against the truth, for `rig.py` and `stone_soup_peer.py`.

GOSPA is from Rahmathullah, García-Fernández and Svensson, *Generalized optimal sub-pattern
assignment metric*, with p = 2 and alpha = 2.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from scipy.optimize import linear_sum_assignment

# The id, x and y of each object or track at one time.
Points = list[tuple[int, float, float]]


@dataclass
class Score:
    """`cut_off` is GOSPA's c: a track that is further from an object is not that object's."""

    cut_off: float
    frames: int = 0
    objects: int = 0
    tracks: int = 0
    pairs: int = 0
    switches: int = 0
    squares: float = 0.0
    total: float = 0.0
    last_track: dict[int, int] = field(default_factory=dict)

    @classmethod
    def of(cls, frames: Iterable[tuple[Points, Points]], cut_off: float) -> "Score":
        score = cls(cut_off)
        for truth, tracks in frames:
            score.add(truth, tracks)
        return score

    def add(self, truth: Points, tracks: Points) -> None:
        limit = self.cut_off**2
        costs = [[min(math.dist(a[1:], b[1:]) ** 2, limit) for b in tracks] for a in truth]
        matrix = np.array(costs).reshape(len(truth), len(tracks))
        assigned = zip(*linear_sum_assignment(matrix), strict=True)
        pairs = [(row, column) for row, column in assigned if matrix[row, column] < limit]
        squares = sum(costs[row][column] for row, column in pairs)
        for row, column in pairs:
            track = tracks[column][0]
            self.switches += self.last_track.get(truth[row][0], track) != track
            self.last_track[truth[row][0]] = track
        self.frames += 1
        self.objects += len(truth)
        self.tracks += len(tracks)
        self.pairs += len(pairs)
        self.squares += squares
        self.total += math.sqrt(squares + limit / 2 * (len(truth) + len(tracks) - 2 * len(pairs)))

    @property
    def gospa(self) -> float:
        return self.total / self.frames

    @property
    def error(self) -> float:
        """The root mean square of the pairs' distances."""
        return math.sqrt(self.squares / max(self.pairs, 1))

    @property
    def missed(self) -> float:
        return 1 - self.pairs / max(self.objects, 1)

    @property
    def false(self) -> float:
        return (self.tracks - self.pairs) / max(self.tracks, 1)

    def cells(self) -> str:
        return f"{self.gospa:.2f} | {self.error:.2f} | {self.missed:.1%} | {self.false:.1%}"
