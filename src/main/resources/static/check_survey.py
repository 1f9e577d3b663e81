#!/usr/bin/env python3
"""Checks a committee from Proxyline, trusting nothing else: python3 check_survey.py request.json answer.json

The request is one to /survey/choose with "prove": true. From it alone this works out every distance. It confirms
that the answer's committee meets the conditions and has the stated loss, and that none that meets them has less than
the proof's bound. Every verdict is in whole numbers or fractions. Read the classes in order: Survey has the
definitions, and Proof has the argument.
"""

import hashlib
import heapq
import json
import math
import re
import sys
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any

Json = dict[str, Any]

REQUEST_FIELDS = """answers distances questions names weights tieSeed groups candidateRows siteRows fixedRows seats
    votes tolerance quotas minProxyShare maxProxyShare curve standIns prove listVoters timeLimitMillis"""


class Bare(str):
    """A number without quotes, as it was written."""


def require(holds: object, fault: str) -> None:
    if not holds:
        raise ValueError(fault)


def many(value: Any) -> list[Any]:
    """R writes a list of one as its element, and a single value as a list of one."""
    return value if isinstance(value, list) else [] if value is None else [value]


def one(value: Any, default: Any = None) -> Any:
    (value,) = value if isinstance(value, list) else [value]
    return default if value is None else value


def records(value: Any, fields: str) -> list[Json]:
    """A misspelt field would look like a condition, and bind nobody."""
    found = [one(each) for each in many(value)]
    for field in (field for each in found for field in each.keys()):
        require(field in fields.split(), f"the request has the unknown field {field!a}")
    return found


def text(value: Any, default: Any = None) -> Any:
    value = one(value)
    return default if value is None else json.dumps(value) if isinstance(value, bool) else str(value)


def number(value: Any) -> Fraction:
    written = "".join(str(one(value)).split()).replace("\u2212", "-")
    require(not re.match(r"[-+]?[1-9]\d?\d?,\d{3}(?!\d)", written), f"the comma in {written[:40]} has two readings")
    require(not re.search(r"[eE][-+]?0*[1-9]\d{3}", written), f"the number {written[:40]} is too large")
    above, _, below = written.replace(",", ".").rstrip("%").partition("/")
    return Fraction(above) / Fraction(below or 1) / (100 if "%" in written else 1)


def whole(value: Any) -> int:
    exact = Fraction(value) if type(value) is int else number(value)
    require(exact.denominator == 1 and exact >= 0, f"{exact} stands where a whole number from 0 up belongs")
    return exact.numerator


def limit(value: Any) -> Fraction:
    """As in the service, a bare number such as 0.3333333333333333 is the small fraction that it was printed from."""
    exact, value = number(value), one(value)
    if isinstance(value, Bare) and len(re.sub(r"[eE].*|\D", "", value).strip("0")) <= 17:
        small = exact.limit_denominator(1000)
        if 0 < small.numerator <= 1_000_000 and float(small) == float(exact):
            return small
    return exact


def in_whole_numbers(values: list[Fraction]) -> list[int]:
    """In the same proportions."""
    common = math.lcm(*(value.denominator for value in values))
    return [value.numerator * (common // value.denominator) for value in values]


@dataclass(frozen=True)
class Condition:
    """These rows hold from `least` to `most` seats."""

    rows: frozenset[int]
    least: int
    most: int

    def is_met_by(self, committee: set[int]) -> bool:
        return self.least <= len(self.rows & committee) <= self.most


class Answers:
    """Each question is laid on a stretch of whole numbers whose length is in proportion to its weight."""

    def __init__(self, request: Json) -> None:
        self.rows = [[None if cell is None else number(cell) for cell in many(row)] for row in request["answers"]]
        columns = list(zip(*self.rows, strict=True))
        questions = records(request.get("questions"), "name kind from to weight labels") or [{}] * len(columns)
        weights = [number(one(question.get("weight"), 1)) for question in questions]
        require(min(weights) > 0, "a question's weight is not above 0")
        laid = [self.lay_out(*each) for each in zip(columns, questions, weights, strict=True)]
        unit = math.lcm(*(x.denominator for _, places in laid for x in [*places.values(), *weights]))
        self.lengths = [int(weight * unit) for weight in weights]
        self.ordered = [ordered for ordered, _ in laid]
        wholes = [{answer: int(place * unit) for answer, place in places.items()} for _, places in laid]
        self.places = [[None if a is None else own[a] for a in column] for own, column in zip(wholes, columns)]
        self.differences = lru_cache(maxsize=4096)(self.differences_from)

    @staticmethod
    def lay_out(column: tuple[Any, ...], question: Json, weight: Fraction) -> tuple[bool, dict[Fraction, Fraction]]:
        """Whether it is a scale that has a length, and each answer's place. Elsewhere a place only names its answer."""
        given = sorted(set(column) - {None})
        if given and text(question.get("kind"), "scale").strip().lower() == "scale":
            low, high = number(one(question.get("from"), given[0])), number(one(question.get("to"), given[-1]))
            require(low <= given[0] and given[-1] <= high, "an answer is off its scale")
            if low < high:
                return True, {answer: weight * (answer - low) / (high - low) for answer in given}
        return False, {answer: Fraction(index) for index, answer in enumerate(given)}

    def differences_from(self, question: int, own: int) -> list[int]:
        """To everyone. An open answer is as far away as it could be."""
        length, others = self.lengths[question], self.places[question]
        if self.ordered[question]:
            return [max(own, length - own) if other is None else abs(own - other) for other in others]
        return [0 if other == own else length for other in others]

    def distances_from(self, row: int) -> tuple[list[int], int]:
        """Numerators, and their denominator: the mean over the questions that this row answered."""
        answered = {q: place for q, places in enumerate(self.places) if (place := places[row]) is not None}
        require(answered, f"row {row} answers no question")
        sums = list(map(sum, zip(*(self.differences(q, place) for q, place in answered.items()))))
        return sums, sum(self.lengths[q] for q in answered)


class Survey:
    """The request, and the definitions of the manual."""

    def __init__(self, request: Json) -> None:
        (request,) = records(request, REQUEST_FIELDS)
        self.answers = None if request.get("answers") is None else Answers(request)
        self.table = [[number(cell) for cell in many(row)] for row in many(request.get("distances"))]
        rows = range(len(self.answers.rows) if self.answers else len(self.table))
        require(all(len(row) == len(rows) and min(row) >= 0 for row in self.table), "the distances are no table")
        self.seats = whole(request["seats"])
        votes = text(request.get("votes"), "weighted").strip().lower()
        require(votes in ("weighted", "equal") and self.seats > 0, "the votes or the seats make no sense")
        self.equal = votes == "equal"
        self.names = [text(name) for name in many(request.get("names"))] or [None] * len(rows)
        self.seed = text(request.get("tieSeed"), "")
        self.candidates = [whole(row) for row in many(request.get("candidateRows"))]
        self.fixed = {whole(row) for row in many(request.get("fixedRows"))}
        listed = request.get("siteRows")
        self.sites = set(rows) - set(self.candidates) if listed is None else {whole(row) for row in many(listed)}
        self.weights = [number(weight) for weight in many(request.get("weights"))]
        self.weights = self.weights or [Fraction(row not in self.candidates) for row in rows]
        require(len(self.weights) == len(rows) and min(self.weights) >= 0, "the weights do not fit the rows")
        self.voters = [row for row in rows if self.weights[row] > 0]
        self.total = sum(self.weights, Fraction(0))
        self.tolerance = None if request.get("tolerance") is None else limit(request["tolerance"])
        self.shares = limit(one(request.get("minProxyShare"), 0)), limit(one(request.get("maxProxyShare"), 1))
        groups = records(request.get("groups"), "name values")
        self.groups = {text(group["name"]): [text(value) for value in many(group["values"])] for group in groups}
        require(len(self.groups) == len(groups), "two groups have one name")
        self.quotas = self.merged(records(request.get("quotas"), "group value min max"))
        # A voter's part of a loss is their weight, times their cost, times this.
        self.factor = 1 / self.total if self.tolerance is None else Fraction(1)
        self.favourites = [self.nearest(row, self.candidates) for row in rows] if self.candidates else []
        self.gaps_from = lru_cache(maxsize=1)(self.work_out_gaps)
        self.from_candidate = {row: self.distances_from(row) for row in self.candidates}

    def merged(self, quotas: list[Json]) -> list[Condition]:
        """One condition for each value, in the order in which they first appear."""
        by_value: dict[tuple[str, str], Condition] = {}
        for quota in quotas:
            group, value = text(quota["group"]), text(quota["value"])
            rows = frozenset(row for row, own in enumerate(self.groups[group]) if own == value)
            require(rows, f"a quota is on the value {value!a}, which nobody has")
            before = by_value.get((group, value), Condition(rows, 0, self.seats))
            least, most = whole(one(quota.get("min"), 0)), whole(one(quota.get("max"), self.seats))
            by_value[group, value] = Condition(rows, max(before.least, least), min(before.most, most))
        return list(by_value.values())

    def distances_from(self, row: int) -> tuple[list[int], int]:
        if self.answers:
            return self.answers.distances_from(row)
        *numerators, denominator = in_whole_numbers([*self.table[row], Fraction(1)])
        return numerators, denominator

    def nearest(self, row: int, others: list[int]) -> list[int]:
        distances, _ = self.distances_from(row)
        least = min(distances[other] for other in others)
        return [other for other in others if distances[other] == least]

    def work_out_gaps(self, voter: int) -> tuple[list[int], int]:
        """With candidates: for each of the other's favourites the nearest of the voter's, and the greatest of those."""
        if not self.candidates:
            return self.distances_from(voter)
        own = [self.from_candidate[favourite] for favourite in self.favourites[voter]]
        common = math.lcm(*(below for _, below in own))
        least = {to: min(above[to] * (common // below) for above, below in own) for to in self.candidates}
        return [max(least[to] for to in theirs) for theirs in self.favourites], common

    def costs_from(self, voter: int) -> tuple[list[int], int]:
        """What a unit of their weight costs at each row: the gap, or with a tolerance 1 if they are let down."""
        gaps, below = self.gaps_from(voter)
        if self.tolerance is None:
            return gaps, below
        most = math.floor(self.tolerance * below)
        return [int(gap > most) for gap in gaps], 1

    def place_in_lot(self, row: int) -> list[Any]:
        ticket = hashlib.sha256(f"{self.seed}\n{self.names[row] or ''}".encode(errors="replace")).digest()
        answers = [(answer is None, answer) for answer in self.answers.rows[row]] if self.answers else []
        values = [(values[row] is None, values[row]) for values in self.groups.values()]
        role = (row not in self.fixed, row not in self.sites, row in self.candidates) if self.answers else ()
        return [ticket, answers, self.weights[row], values, role, row]

    def proxy_of(self, voter: int, committee_by_lot: list[int]) -> int:
        """A proxy follows itself. Others follow the nearest, then the one with the least gap, then the lot."""
        nearest = [voter] if voter in committee_by_lot else self.nearest(voter, committee_by_lot)
        return min(nearest, key=self.gaps_from(voter)[0].__getitem__) if self.candidates else nearest[0]


def shared_out(costs: list[list[int]], supplies: list[int]) -> int:
    """The least cost of giving each seat the same part of the supplies, which must divide evenly.

    Voters are let in one by one, along the cheapest chain of others who move over. You need not trust that: for any
    prices, each voter's least cost plus price, less the prices of the seats' parts, is a lower bound. It must be met.
    """
    seats = range(len(costs[0]))
    part = sum(supplies) // len(seats)
    room, prices = [part for _ in seats], [0 for _ in seats]
    flows = [[0 for _ in seats] for _ in costs]
    moves: list[list[list[tuple[int, int]]]] = [[[] for _ in seats] for _ in seats]

    def cheapest_move(start: int, end: int) -> tuple[int, int]:
        while flows[moves[start][end][0][1]][start] == 0:
            heapq.heappop(moves[start][end])
        return moves[start][end][0]

    for voter, left in enumerate(supplies):
        while left > 0:
            # A chain lists who moves, from which seat, and to which. The newcomer is in no seat.
            ways = {seat: costs[voter][seat] + prices[seat] for seat in seats}
            chains = {seat: [(voter, -1, seat)] for seat in seats}
            full = {}
            while room[seat := min(ways, key=lambda each: (ways[each], -room[each]))] == 0:
                full[seat] = ways.pop(seat)
                for other in ways:
                    cost, mover = cheapest_move(seat, other)
                    if (way := full[seat] - prices[seat] + cost + prices[other]) < ways[other]:
                        ways[other], chains[other] = way, [*chains[seat], (mover, seat, other)]
            for other, way in full.items():
                prices[other] += ways[seat] - way
            amount = min(left, room[seat], *(flows[mover][start] for mover, start, _ in chains[seat][1:]))
            left, room[seat] = left - amount, room[seat] - amount
            for mover, start, end in chains[seat]:
                if start >= 0:
                    flows[mover][start] -= amount
                flows[mover][end] += amount
                for other in seats:
                    heapq.heappush(moves[end][other], (costs[mover][other] - costs[mover][end], mover))
    spent = sum(flow * cost for own in zip(flows, costs) for flow, cost in zip(*own))
    paid = sum(supply * min(own[seat] + prices[seat] for seat in seats) for supply, own in zip(supplies, costs))
    all_placed = all(sum(own) == supply and min(own) >= 0 for own, supply in zip(flows, supplies))
    all_filled = all(sum(own[seat] for own in flows) == part for seat in seats)
    require(all_placed and all_filled and spent == paid - part * sum(prices), "this script's sharing-out failed")
    return spent


def least_loss(survey: Survey, costs: list[tuple[list[int], int]]) -> Fraction:
    """From each voter's costs at the members. With weighted votes, each goes to the cheapest."""
    common = math.lcm(*(below for _, below in costs))
    table = [[cost * (common // below) for cost in own] for own, below in costs]
    weights = in_whole_numbers([survey.weights[voter] for voter in survey.voters])
    supplies = [weight * survey.seats for weight in weights]
    spent = shared_out(table, supplies) if survey.equal else sum(s * min(own) for s, own in zip(supplies, table))
    return Fraction(spent, common * sum(supplies)) * survey.total * survey.factor


def check_committee(survey: Survey, answer: Json) -> Fraction:
    """Returns its loss."""
    committee = {whole(proxy["row"]) for proxy in answer["proxies"]}
    require(len(committee) == len(answer["proxies"]) == survey.seats, "the committee does not fill the seats")
    require(survey.fixed <= committee, "a fixed member is left out")
    require(committee <= survey.sites | survey.fixed, "a member may not serve")
    require(all(quota.is_met_by(committee) for quota in survey.quotas), "the committee misses a quota")
    by_lot = sorted(committee, key=survey.place_in_lot)
    carried: Counter[int] = Counter()
    costs, gaps = [], []
    for voter, weight in zip(survey.voters, in_whole_numbers([survey.weights[voter] for voter in survey.voters])):
        proxy = survey.proxy_of(voter, by_lot)
        carried[proxy] += weight
        own, below = survey.gaps_from(voter)
        gaps.append(Fraction(own[proxy], below))
        own, below = survey.costs_from(voter)
        costs.append(([own[member] for member in by_lot] if survey.equal else [own[proxy]], below))
    for entry in answer["proxies"]:
        row = whole(entry["row"])
        share = Fraction(carried[row], carried.total())
        require(entry.get("name") == survey.names[row], f"row {row} has another name in the request")
        require(survey.shares[0] <= share <= survey.shares[1], f"row {row} carries too small or too great a share")
        require_stated(entry["share"], share, f"share of row {row}")
        require_stated(entry["weight"], share * survey.total, f"weight of row {row}")
    weighted = sum((gap * survey.weights[voter] for gap, voter in zip(gaps, survey.voters)), Fraction(0))
    require_stated(answer["meanGap"], weighted / survey.total, "mean gap")
    require_stated(answer["worstGap"], max(gaps), "worst gap")
    loss = least_loss(survey, costs)
    require_stated(answer["loss"], loss, "loss")
    return loss


def require_stated(quantity: Json, true: Fraction, what: str) -> None:
    require(number(quantity["exact"]) == true, f"the {what} is {true}, and not what the answer says")
    shown = min(true, Fraction(sys.float_info.max))
    is_near = abs(number(quantity["approx"]) - shown) <= shown / 10**12 + Fraction(1, 10**320)
    require(is_near, f"the approximate {what} is not near the exact one")


@dataclass
class Case:
    """The committees within some splits that are not ruled out: they hold all `seated`, and else only `undecided`."""

    splits: list[Condition]
    seated: set[int]
    undecided: set[int]


class Proof:
    """Shows that every committee reaches the bound, even if voters may go to whichever member costs them least.

    Let c(v, s) be voter v's part of the loss at site s, times the scale and rounded down. Take any multiplier u(v) for
    each voter. Then v costs at least u(v), less what v gains at the members: u(v) - c(v, s), where that is positive.
    A site's worth is the most that voters can gain there. So a committee costs at least the sum of all u(v), less the
    worth of its members, and none is worth more than the worthiest sites together. A price on a condition adds
    price x (least - held) or price x (held - most), which is not above 0 for a committee that meets it.
    """

    def __init__(self, survey: Survey, proof: Json, bound: Fraction) -> None:
        self.survey, self.bound, self.cases = survey, bound, proof["cases"]
        self.unit, scale = whole(proof["unit"]), number(proof["scale"])
        require(scale > 0, "the proof's scale is not above 0")
        self.weights = in_whole_numbers([survey.weights[voter] for voter in survey.voters])
        self.spread, self.total = max(self.weights) ** 2, sum(self.weights)
        greatest = [0] * len(survey.voters)
        for step in (step for case in self.cases for step in case["steps"]):
            greatest = [max(pair) for pair in zip(greatest, self.multipliers(step["voters"], len(greatest)))]
        # For each site, the voters who gain there under some multiplier, and their costs.
        self.near: dict[int, list[tuple[int, int]]] = {site: [] for site in survey.sites | survey.fixed}
        grains = set()
        for index, voter in enumerate(survey.voters):
            costs, below = survey.costs_from(voter)
            grains.add(Fraction(math.gcd(*(costs[site] for site in self.near)), below))
            per_cost = scale * survey.factor * survey.weights[voter] / below
            too_dear = math.ceil(greatest[index] / per_cost)
            for site, entries in self.near.items():
                if costs[site] < too_dear:
                    entries.append((index, costs[site] * per_cost.numerator // per_cost.denominator))
        # Every loss is a multiple of one step, since a flow in whole numbers has a best solution in whole numbers.
        step = Fraction(math.gcd(*(g.numerator for g in grains)), math.lcm(*(g.denominator for g in grains)))
        step *= survey.factor * survey.total * math.gcd(*self.weights) / self.total
        step /= survey.seats if survey.equal else 1
        require(step > 0, "every committee has a loss of 0")
        # A rounded sum that is above the last multiple below the bound shows that the loss reaches the bound.
        self.enough = math.floor((math.ceil(bound / step) - 1) * step * scale) + 1

    def multipliers(self, values: list[Any], count: int) -> list[int]:
        require(len(values) == count, f"a step has {len(values)} multipliers where {count} are needed")
        require(all(type(value) is int and value >= 0 for value in values), "a multiplier is negative, or not whole")
        return [value * self.unit for value in values]

    def worth(self, site: int, multipliers: list[int]) -> int:
        gains = [(multipliers[voter] - cost, voter) for voter, cost in self.near[site] if multipliers[voter] > cost]
        if not self.survey.equal:
            return sum(gain for gain, _ in gains)
        # With equal votes a site takes only one seat's part of the weight: at best, those who gain most for theirs.
        # The key orders these fractions exactly, as two that differ do so by at least one over the product of weights.
        gains.sort(key=lambda entry: entry[0] * self.spread // self.weights[entry[1]], reverse=True)
        worth, room = 0, self.total
        for gain, voter in gains:
            supply = self.weights[voter] * self.survey.seats
            if supply >= room:
                return worth + math.ceil(Fraction(gain * room, supply))
            worth, room = worth + gain, room - supply
        return worth

    def leaves_a_choice(self, case: Case) -> bool:
        return 0 < self.survey.seats - len(case.seated) < len(case.undecided)

    def follow(self, step: Json, case: Case) -> None:
        """Rules out all of a case, or the committees with or without single sites."""
        multipliers = self.multipliers(step["voters"], len(self.survey.voters))
        # Each quota has a price on its most and one on its least. A split has one, on the side that it limits.
        sides = [(quota, sign) for quota in self.survey.quotas for sign in (-1, 1)]
        sides += [(split, 1 if split.least > 0 else -1) for split in case.splits]
        prices = self.multipliers(step["prices"], len(sides))
        if not self.leaves_a_choice(case):
            return
        worth = {site: self.worth(site, multipliers) for site in case.seated | case.undecided}
        bound = sum(multipliers)
        for (condition, sign), price in zip(sides, prices):
            bound += price * (condition.least if sign > 0 else -condition.most)
            for site in condition.rows & worth.keys():
                worth[site] += sign * price
        ranked = sorted(case.undecided, key=worth.__getitem__, reverse=True)
        free = self.survey.seats - len(case.seated)
        picked, passed_over = ranked[:free], ranked[free:]
        bound -= sum(worth[site] for site in [*case.seated, *picked])
        if bound >= self.enough:
            case.seated, case.undecided = set(), set()
            return
        # To leave out a picked site, or to take another, costs one exchange.
        case.seated |= {site for site in picked if bound + worth[site] - worth[passed_over[0]] >= self.enough}
        case.undecided -= {site for site in passed_over if bound + worth[picked[-1]] - worth[site] >= self.enough}
        case.undecided -= case.seated

    def halves(self, split: Json, case: Case) -> list[Case]:
        """With at most so many seats for some rows, and with more."""
        rows, twins = (frozenset(whole(row) for row in split[field]) for field in ("rows", "twins"))
        most = whole(split["most"])
        require(rows | twins <= self.near.keys(), "a split names someone who may not serve")
        if twins:
            # A committee with a twin in place of the row has an equal with the row, and that is in the second half.
            alike = rows | twins
            require(len(rows) == 1 and most == 0 and not alike & self.survey.fixed, "a split cannot have these twins")
            for condition in self.survey.quotas + case.splits:
                require(alike <= condition.rows or not alike & condition.rows, "a condition tells twins apart")
            require(all(len(set(own)) == 1 for own, _ in self.costs_at(alike)), "a voter tells twins apart")
        conditions = [Condition(rows | twins, 0, most), Condition(rows, most + 1, self.survey.seats)]
        return [self.within(condition, case) for condition in conditions]

    @staticmethod
    def within(condition: Condition, case: Case) -> Case:
        splits = [*case.splits, condition]
        held, more = len(condition.rows & case.seated), condition.rows & case.undecided
        if held > condition.most or held + len(more) < condition.least:
            return Case(splits, set(), set())
        if held + len(more) == condition.least:
            return Case(splits, case.seated | more, case.undecided - more)
        return Case(splits, set(case.seated), case.undecided - (more if held == condition.most else set()))

    def costs_at(self, rows: set[int] | frozenset[int]) -> list[tuple[list[int], int]]:
        return [([own[row] for row in rows], below) for own, below in map(self.survey.costs_from, self.survey.voters)]

    def check_leaf(self, case: Case) -> None:
        require(not self.leaves_a_choice(case), "a case of the proof leaves committees that may be better")
        committee = case.seated | (case.undecided if len(case.seated) < self.survey.seats else set())
        conditions = self.survey.quotas + case.splits
        if len(committee) == self.survey.seats and all(condition.is_met_by(committee) for condition in conditions):
            loss = least_loss(self.survey, self.costs_at(committee))
            require(loss >= self.bound, f"the committee of the rows {sorted(committee)} may be better")

    def check(self) -> None:
        waiting = [Case([], set(self.survey.fixed), self.survey.sites - self.survey.fixed)]
        for written in self.cases:
            require(waiting, "the proof has more cases than its splits make")
            case = waiting.pop()
            for step in written["steps"]:
                self.follow(step, case)
            if written.get("split") is None:
                self.check_leaf(case)
            else:
                waiting += reversed(self.halves(written["split"], case))
        require(not waiting, "a case of the proof is left out")


def check(request: Json, answer: Json) -> str:
    """Returns what is proved."""
    require(answer.get("proof") is not None, 'the answer has no proof. Ask for one with "prove": true')
    survey = Survey(request)
    loss = check_committee(survey, answer)
    bound = number(answer["proof"]["bound"]["exact"])
    claimed = number(answer["lowerBound"]["exact"])
    require(max(bound, claimed) <= loss, "the committee itself is below a bound")
    require(answer["optimal"] is (claimed == loss), "the answer's optimal does not follow from its lowerBound")
    require_stated(answer["proof"]["bound"], bound, "bound")
    if bound > 0:
        Proof(survey, answer["proof"], bound).check()
    found = f"the committee of {survey.seats} meets the conditions and has a loss of {loss}"
    if bound == loss:
        return f"{found}, and none that meets them has less"
    beyond = ". The answer claims more than that, and this is NOT checked" if claimed > bound else ""
    return f"{found}. None that meets them has less than {bound}, so it is not proved best{beyond}"


def without_repeats(pairs: list[tuple[str, Any]]) -> Json:
    """A reader and a program might each take another of two fields of one name."""
    require(len(dict(pairs)) == len(pairs), "a field is given twice")
    return dict(pairs)


def read(written: str | bytes, whole_numbers: type) -> Any:
    return json.loads(written, parse_float=Bare, parse_int=whole_numbers, object_pairs_hook=without_repeats)


def verdict(request: str | bytes, answer: str | bytes) -> tuple[bool, str]:
    try:
        return True, "Confirmed: " + check(read(request, Bare), read(answer, int))
    except ValueError as fault:
        return False, f"NOT confirmed: {fault}"
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError) as fault:
        return False, f"NOT confirmed: these are not a request to /survey/choose and its answer ({fault!r})"


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit("Usage: python3 check_survey.py request.json answer.json")
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    try:
        confirmed, finding = verdict(Path(sys.argv[1]).read_bytes(), Path(sys.argv[2]).read_bytes())
    except OSError as unreadable:
        sys.exit(f"NOT confirmed: {unreadable}")
    print(finding)
    sys.exit(0 if confirmed else 1)
