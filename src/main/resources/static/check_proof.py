#!/usr/bin/env python3
"""Checks a Proxyline answer, trusting nothing else: python3 check_proof.py request.json answer.json

The request is one to /solve, /decide or /minimize-theta with "prove": true. This confirms that the
proxies are representative, that they meet the request, and that no fewer would do. It is quadratic.
"""

import json
import math
import sys
from bisect import bisect_left, bisect_right
from fractions import Fraction
from itertools import combinations, pairwise
from pathlib import Path
from typing import Any

Json = dict[str, Any]
Span = tuple[int, int]  # its first and last point


def require(holds: object, fault: str) -> None:
    if not holds:
        raise ValueError(fault)


def many(value: Any) -> list[Any]:
    """R writes a list of one as its element, and a single value as a list of one."""
    return value if isinstance(value, list) else [value]


def number(value: Any) -> Fraction:
    (value,) = many(value)
    text = "".join(str(value["exact"] if isinstance(value, dict) else value).split())
    above, _, below = text.replace("\u2212", "-").replace(",", ".").rstrip("%").partition("/")
    return Fraction(above) / Fraction(below or 1) / (100 if "%" in text else 1)


def denominator(value: Any) -> int:
    """A common denominator of all that can be read as a number in some JSON."""
    if isinstance(value, dict):
        return denominator([v for k, v in value.items() if k != "approx" and not k.lower().endswith("names")])
    if isinstance(value, list):
        return math.lcm(*map(denominator, value))
    try:
        return number(value).denominator
    except ValueError:
        return 1


class Line:
    """The request, scaled so that all given numbers and their midpoints are multiples of 4. Each condition compares
    p, p + q or q - p with an even number, so an odd point can stand for all between its two neighbours."""

    def __init__(self, request: Json, answer: Json) -> None:
        self.scale = 8 * denominator([request, answer])
        self.candidates, self.fixed = self.points(request["candidates"]), self.points(request.get("fixedProxies", []))
        self.k, self.first, self.last = int(number(request.get("topK", 1))), self.candidates[0], self.candidates[-1]
        # Run i is the k candidates from i on. It is the nearest run up to edge i, where i + k gets nearer than i.
        self.edges = [(a + b) // 2 for a, b in zip(self.candidates, self.candidates[self.k :], strict=False)]
        self.left = many(request.get("tieBreak", "left"))[0].strip().lower() == "left"
        self.exceptions = set(self.points(request.get("tieExceptions", [])))
        self.margin = self.point(request["margin"]) if "margin" in request else None
        self.distance = self.point(request["maxVoterDistance"]) if "maxVoterDistance" in request else None
        restricted = many(request.get("placement", ""))[0].strip().lower() == "restricted"
        self.sites = self.points(request.get("sites", [])) or (self.candidates if restricted else [])
        self.range = self.points([*many(request.get("proxyRange", {}))[0].values()])

    def point(self, value: Any) -> int:
        return int(number(value) * self.scale)

    def points(self, values: Any) -> list[int]:
        return sorted(set(map(self.point, many(values))))

    def nearest(self, borders: list[int], at: int) -> int:
        return (bisect_left if self.left != (at in self.exceptions) else bisect_right)(borders, at)

    def runs(self, proxy: int) -> range:
        """The runs that a proxy counts as having."""
        if self.margin is None:
            return range(self.nearest(self.edges, proxy), self.nearest(self.edges, proxy) + 1)
        return range(bisect_left(self.edges, proxy - self.margin), bisect_right(self.edges, proxy + self.margin) + 1)

    def gap(self, run: int, other: int) -> int:
        return max(abs(self.candidates[run + i] - self.candidates[other + i]) for i in range(self.k))

    def allows(self, proxy: int) -> bool:
        in_range = not self.range or self.range[0] <= proxy <= self.range[-1]
        return proxy in self.fixed or (in_range and (not self.sites or proxy in self.sites))


def check_proxies(line: Line, proxies: list[int], tolerance: Fraction) -> None:
    """Nothing changes between an edge or bisector and the next, so the voters on and beside those are all to ask."""
    require(proxies and all(map(line.allows, proxies)), "a proxy is misplaced or missing")
    require(set(line.fixed) <= set(proxies), "a fixed proxy is missing")
    bisectors = [(p + q) // 2 for p, q in pairwise(proxies)]
    for voter in {at + step for at in [line.first, line.last, *line.edges, *bisectors] for step in (-1, 0, 1)}:
        if line.first <= voter <= line.last:
            proxy, run = proxies[line.nearest(bisectors, voter)], line.nearest(line.edges, voter)
            who = f"the voter at {Fraction(voter, line.scale)}"
            require(all(line.gap(run, other) <= tolerance for other in line.runs(proxy)), f"{who} is let down")
            require(line.distance is None or abs(voter - proxy) <= line.distance, f"{who} is too far away")


def check_proof(line: Line, proof: Json, tolerance: Fraction, at_least: int) -> None:
    every = range(len(line.edges) + 1)
    close = [{other for other in every if line.gap(run, other) <= tolerance} for run in every]
    voters = [line.point(witness["voter"]) for witness in proof["witnesses"]]
    require(all(line.first <= v <= line.last and v not in line.edges for v in voters), "a witness is misplaced")
    served_by = [close[bisect_left(line.edges, voter)] for voter in voters]
    require(all(a.isdisjoint(b) for a, b in combinations(served_by, 2)), "two witnesses could share a proxy")
    if len(voters) < at_least:
        require(len(proof.get("layers", [])) == at_least - 1, "there are too few witnesses, and too few or many layers")
        check_layers(line, proof["layers"], close)


def check_layers(line: Line, layers: list[list[Json]], close: list[set[int]]) -> None:
    """By induction, proxy j stands in the first j layers. None of those places can be the last proxy's."""
    margin = line.margin or 0
    ends = [line.point(i[end]) for layer in layers for i in layer for end in ("from", "to") if end in i]
    cuts = {*ends, *line.fixed, *line.sites, *line.range, *(e + side * margin for e in line.edges for side in (-1, 1))}
    cuts |= {line.first + (line.distance or 0), line.last - (line.distance or 0)}
    far = 4 * max(abs(x) for x in [*cuts, line.first, line.last])  # stands in for infinity: nothing new happens beyond
    reach = 8 * far if line.distance is None else line.distance
    # All points of a span are alike in every respect but their position.
    spans = [s for a, b in pairwise([-far, *sorted(cuts), far]) for s in ((a, a), (a + 1, b - 1)) if line.allows(s[0])]
    level = dict.fromkeys(spans, len(layers))  # the first layer that holds each
    for j, i in reversed([(j, i) for j, layer in enumerate(layers) for i in layer]):
        start = line.point(i["from"]) + (not i["fromClosed"]) if "from" in i else -far
        end = line.point(i["to"]) - (not i["toClosed"]) if "to" in i else far
        level.update((s, j) for s in spans if start <= s[0] <= end)
    # A proxy may serve the voters from lo to hi, who are content with each of its runs.
    edges = [-2 * far, *line.edges, 2 * far]
    lo = {s: max(edges[min(close[run])] for run in line.runs(s[0])) for s in spans}
    hi = {s: min(edges[max(close[run]) + 1] for run in line.runs(s[0])) for s in spans}

    def can_follow(p: Span, q: Span) -> bool:
        """Whether some point of each have lo(q) <= their bisector <= hi(p), and no far voter or fixed proxy between."""
        latest = min(q[1], 2 * hi[p] - p[0])
        if q[0] > line.first + reach and p[0] < line.last - reach:
            latest = min(latest, p[1] + 2 * reach, hi[p] + reach)
        return lo[q] <= hi[p] and max(q[0], 2 * lo[q] - p[1]) <= latest and not any(p[1] < f < q[0] for f in line.fixed)

    for s in spans:
        starts = lo[s] < line.first and s[0] - reach <= line.first and all(s[0] <= f for f in line.fixed)
        stops = hi[s] > line.last and s[1] + reach >= line.last and all(s[1] >= f for f in line.fixed)
        require(not starts or level[s] == 0, "the first layer misses a place for the first proxy")
        require(not stops or level[s] == len(layers), "a layer holds a place for the last proxy")
    for p, q in combinations(spans, 2):
        require(level[q] <= level[p] + 1 or not can_follow(p, q), f"layer {level[p] + 2} misses a place")


def check(request: Json, answer: Json) -> str:
    request = {field: value for field, value in request.items() if value is not None}
    line, arrangement = Line(request, answer), answer.get("arrangement", answer)
    proxies = line.points([proxy["position"] for proxy in arrangement.get("proxies", [])])
    require(len(proxies) == arrangement.get("proxyCount", 0), "proxyCount is not the number of proxies")
    budget, span = int(number(request.get("maxProxies", len(proxies)))), line.last - line.first
    given = request if "theta" in request or "tolerance" in request else answer  # /minimize-theta gives its own
    tolerance = number(given["theta"]) * span if "theta" in given else number(given["tolerance"]) * line.scale
    at_least = answer.get("minimumProxies", len(proxies)) if given is request else budget + 1
    if answer.get("feasible", True):
        check_proxies(line, proxies, tolerance)
        require(len(proxies) <= min(budget, at_least), "there are more proxies than claimed or allowed")
        require(number(arrangement["tolerance"]) * line.scale == tolerance, "the answer states another tolerance")
    else:
        require(given is request and "maxProxies" in request and not proxies, "only /decide can say no")
        require(budget < at_least, "the budget is not shown to be too small")
    if given is answer:
        if tolerance == 0:
            return "the proxies are representative at theta 0"
        # Every gap is a distance between two candidates, so all smaller tolerances fail if the next smaller one does.
        tolerance = Fraction(max(b - a for a in line.candidates for b in line.candidates if 0 <= b - a < tolerance))
    require(answer["proof"]["atLeast"] == at_least, "the proof claims another number than the answer")
    require(number(answer["proof"]["tolerance"]) * line.scale == tolerance, "the proof is for another tolerance")
    check_proof(line, answer["proof"], tolerance, at_least)
    shown = f"the {len(proxies)} proxies are representative, and " if proxies else ""
    return f"{shown}fewer than {at_least} fail at {'every smaller' if given is answer else 'this'} tolerance"


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    try:
        request_file, answer_file = (json.loads(Path(name).read_bytes(), parse_float=str) for name in sys.argv[1:])
        print("Confirmed:", check(request_file, answer_file))
    except KeyError as field:
        sys.exit(f"NOT confirmed: the field {field} is missing")
    except (ValueError, TypeError, ArithmeticError, OSError) as fault:
        sys.exit(f"NOT confirmed: {fault}")
