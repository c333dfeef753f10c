"""Label placement: beside the mark where there is room, else further off with a leader.

The search is ordered and has no randomness, so one scene always gives one page.
"""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np
import shapely

from geofig._vectors import along, cross, dot, unit
from geofig.layout.obstacles import Obstacles, as_boxes, as_segments
from geofig.layout.page import Block, Box
from geofig.layout.sites import Site, Target, lean

# In font sizes: the space between two labels, and the lengths of leader to try, ring by ring.
_APART = 0.3
_RINGS = ((1.3, 1.9, 2.6), (3.4, 4.3, 5.4), (6.8, 8.5, 10.5), (13, 16, 20), (25, 32, 40, 55))
_WAYS = [unit(7.5 + 15 * step) for step in range(24)]


class Request(NamedTuple):
    block: Block
    ink: Box
    target: Target
    dot: bool = False  # it names a point, and must stand nearer to it than to any other
    side: complex | None = None  # chosen by the author
    offset: complex | None = None


class Spot(NamedTuple):
    cost: float
    box: Box
    leader: tuple[complex, complex] | None = None


class Placer:
    """Places the labels of one panel between `left` and `right`, clear of the `fixed` boxes."""

    def __init__(
        self,
        requests: list[Request],
        obstacles: Obstacles,
        fixed: list[Box],
        span: tuple[float, float],
        em: float,
    ) -> None:
        self.requests, self.obstacles, self.em = requests, obstacles, em
        self.fixed = [box.grown(_APART * em) for box in fixed]
        self.left, self.right = span
        self.dots = [request.target.anchors[0] for request in requests if request.dot]
        self.placed: dict[int, Spot] = {}
        self._found: list[list[Spot]] = [[] for _ in requests]
        self._search = [self._clear_spots(request) for request in requests]

    def place(self) -> list[Spot]:
        everyone = range(len(self.requests))
        urgent: list[int] = []
        # A label can be walled in by its neighbours. It then goes first, and they give way.
        for _ in range(8):
            walled_in = self._attempt(urgent)
            if not walled_in or walled_in[0] in urgent[:1]:
                break
            urgent = walled_in + [index for index in urgent if index not in walled_in]
        for index in walled_in:  # no room anywhere: show it all the same, for check() to report
            request = self.requests[index]
            site = next(iter(request.target.sites()))
            self.placed[index] = Spot(0, site.box(request.block, request.ink))
        return [self.placed[index] for index in everyone]

    def _attempt(self, urgent: list[int]) -> list[int]:
        """Place every label afresh, and return those that found no place."""
        self.placed = {
            index: self._pinned(request, request.offset)
            for index, request in enumerate(self.requests)
            if request.offset is not None
        }
        rest = [i for i in range(len(self.requests)) if i not in urgent and i not in self.placed]
        rest.sort(key=lambda i: (self.requests[i].side is None, not self.requests[i].dot))
        walled_in = [i for i in urgent if not (self._put_beside(i) or self._put_away(i))]
        homeless = [index for index in rest if not self._put_beside(index)]
        return walled_in + [index for index in homeless if not self._put_away(index)]

    def _pinned(self, request: Request, offset: complex) -> Spot:
        anchor = request.target.anchors[0]
        box = request.ink.moved(anchor + offset - request.ink.centre)
        far = abs(box.nearest(anchor) - anchor) > 1.2 * self.em
        return Spot(0, box, self._leader(request, anchor, box) if far else None)

    def _leader(self, request: Request, anchor: complex, box: Box) -> tuple[complex, complex]:
        """From the anchor to the nearer end of the label, stopping short of both."""
        inset = min(box.width, box.height) / 2
        aim = box.grown(-inset).nearest(anchor)
        way, edge = along(aim - anchor), box.grown(0.18 * self.em)
        entries = [
            (side - start) / step
            for start, step, side in (
                (anchor.real, way.real, edge.left if way.real > 0 else edge.right),
                (anchor.imag, way.imag, edge.bottom if way.imag > 0 else edge.top),
            )
            if abs(step) > 1e-9
        ]
        return anchor + way * request.target.clearance, anchor + way * max(entries)

    # Beside the mark

    def _clear_spots(self, request: Request) -> Iterator[Spot]:
        """The sites that are clear of all ink, tested a few at a time since the first often does."""
        sites: Iterator[Site] = iter(request.target.sites())
        if (side := request.side) is not None:
            sites = (site for site in sites if dot(site.way, side) > 0.9)
        count = 4
        while batch := list(islice(sites, count)):
            count = 24
            boxes = [site.box(request.block, request.ink) for site in batch]
            clear = [
                (site, box)
                for site, box, touches in zip(
                    batch, boxes, self.obstacles.touch(boxes), strict=True
                )
                if not touches and self._fits(box) and not self._misleads(request, box)
            ]
            for site, box in clear:
                if not (site.detached and self._cut_off(request, site)):
                    yield Spot(site.cost, box)

    def _fits(self, box: Box) -> bool:
        inside = self.left <= box.left and box.right <= self.right
        return inside and not any(map(box.overlaps, self.fixed))

    def _misleads(self, request: Request, box: Box) -> bool:
        if not request.dot:
            return False
        own = request.target.anchors[0]
        reach = abs(box.nearest(own) - own)
        return any(abs(box.nearest(other) - other) < reach for other in self.dots)

    def _cut_off(self, request: Request, site: Site) -> bool:
        """Whether a line runs between a label and what it names."""
        start = request.target.clearance + 0.22 * self.em
        ends = [(site.anchor + site.way * start, site.anchor + site.way * site.gap)]
        return start < site.gap and self.obstacles.cross(ends)[0]

    def _spots(self, index: int) -> Iterator[Spot]:
        found, position = self._found[index], 0
        while True:
            if position == len(found):
                if (spot := next(self._search[index], None)) is None:
                    return
                found.append(spot)
            yield found[position]
            position += 1

    def _blockers(self, box: Box, but: int = -1) -> list[int]:
        """The labels that stand too near a box, or whose leaders run through it."""
        near = box.grown(_APART * self.em)
        return [
            index
            for index, spot in self.placed.items()
            if index != but
            and (near.overlaps(spot.box) or (spot.leader and _pierces(*spot.leader, near)))
        ]

    def _put_beside(self, index: int) -> bool:
        """Take the cheapest spot, counting the cost of moving one neighbour out of it."""
        best_cost, best = np.inf, dict[int, Spot]()
        for spot in self._spots(index):
            if spot.cost >= best_cost:
                break
            blockers = self._blockers(spot.box)
            if not blockers:
                best = {index: spot}
                break
            if len(blockers) == 1 and (moved := self._step_aside(blockers[0], spot.box)):
                cost = spot.cost + moved.cost - self.placed[blockers[0]].cost
                if cost < best_cost:
                    best_cost, best = cost, {index: spot, blockers[0]: moved}
        self.placed.update(best)
        return bool(best)

    def _step_aside(self, index: int, taken: Box) -> Spot | None:
        if self.requests[index].offset is not None:
            return None
        taken = taken.grown(_APART * self.em)
        for spot in self._spots(index):
            if not spot.box.overlaps(taken) and not self._blockers(spot.box, but=index):
                return spot
        return None

    # Away from the mark

    def _put_away(self, index: int) -> bool:
        request, best = self.requests[index], None
        for ring in _RINGS:
            if best is not None and best.cost <= ring[0]:
                break
            spots = self._spots_with_leaders(request, ring)
            best = min([*spots, *([best] if best else [])], key=lambda s: s.cost, default=None)
        if best is not None:
            self.placed[index] = best
        return best is not None

    def _spots_with_leaders(self, request: Request, ring: tuple[float, ...]) -> list[Spot]:
        target, em = request.target, self.em
        sites = [
            Site(
                length + 0.3 * rank + 0.5 * (1 - dot(way, target.way)),
                anchor,
                way,
                target.clearance + length * em,
                lean(way),
            )
            for way in _WAYS
            if (request.side is None or dot(way, request.side) > 0.9)
            and (target.tangent is None or abs(cross(way, target.tangent)) > 0.4)
            for rank, anchor in enumerate(target.anchors)
            for length in ring
        ]
        if not sites:
            return []
        boxes = [site.box(request.block, request.ink) for site in sites]
        spots = [
            Spot(site.cost, box, self._leader(request, site.anchor, box))
            for site, box, touches in zip(sites, boxes, self.obstacles.touch(boxes), strict=True)
            if not touches and self._fits(box) and not self._blockers(box)
        ]
        if not spots:
            return []
        tolls = self._tolls(np.array([spot.leader for spot in spots]))
        return [
            spot._replace(cost=spot.cost + toll)
            for spot, toll in zip(spots, tolls, strict=True)
            if toll < np.inf
        ]

    def _tolls(self, ends: np.ndarray) -> list[float]:
        """What each leader pays for the lines it crosses or hugs. It cannot cross a label."""
        em, start, run = self.em, ends[:, 0], ends[:, 1] - ends[:, 0]
        way = run / np.abs(run)
        leaders = as_segments(np.column_stack([start + 0.2 * em * way, ends[:, 1]]))
        crossed = self.obstacles.tree.query(leaders, predicate="intersects")[0]
        tolls = 1.1 * np.bincount(crossed, minlength=len(ends))
        for share in (0.35, 0.65):
            probe = start + share * run
            near = shapely.dwithin(
                self.obstacles.all, shapely.points(probe.real, probe.imag), 0.2 * em
            )
            tolls += 0.7 * near
        if self.dots:
            dots = shapely.multipoints([(at.real, at.imag) for at in self.dots])
            beyond = as_segments(np.column_stack([start + 0.5 * em * way, ends[:, 1]]))
            tolls += 4 * shapely.dwithin(dots, beyond, 0.35 * em)
        if others := [spot.leader for spot in self.placed.values() if spot.leader]:
            tolls += 3 * shapely.dwithin(shapely.multilinestrings(as_segments(others)), leaders, 1)
        labels = [spot.box.grown(0.15 * em) for spot in self.placed.values()]
        labels += [box.grown((0.15 - _APART) * em) for box in self.fixed]
        hits = shapely.STRtree(as_boxes(labels)).query(as_segments(ends), predicate="intersects")
        tolls[hits[0]] = np.inf
        return list(tolls.tolist())


def _pierces(start: complex, end: complex, box: Box) -> bool:
    """Whether a segment passes through a rectangle."""
    if not box.overlaps(
        Box(
            min(start.real, end.real),
            min(start.imag, end.imag),
            max(start.real, end.real),
            max(start.imag, end.imag),
        )
    ):
        return False
    run = end - start
    reach = (abs(run.imag) * box.width + abs(run.real) * box.height) / 2
    return abs(cross(run, box.centre - start)) <= reach
