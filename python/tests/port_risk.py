"""The link adapter `risk`, written from docs/risk.md alone, with the default options.

It reads the slots that recording.py describes. The short names are the symbols of that page.
"""

import math
from array import array
from dataclasses import dataclass
from statistics import fmean

from port_deadline import Json, has_queue, is_full

MAX_BLER, MAX_IDLE_BLER, MAX_MARGIN_DB = 0.3, 0.06, 20
RETX_COST, RETX_BLER, MAX_RETX_SHARE, LOSS_EXPONENT = 0.25, 0.02, 4, 0.5
IDLE_RB_PRICE, GRANT_PRICE, SCARCE_GRANT_PRICE = 0.2, 0.04, 0.15
MAX_OVERLOAD_PRICE, PRICE_MEMORY_SLOTS = 10, 50
SPARE_SHARE, DECADE_DB, ONE_LAYER_DB = 0.7, 12, 12
BIAS_STEP_DB, CELL_BIAS_STEP_DB, SPREAD_STEP, STALE_PRECODER_DB = 0.15, 0.02, 0.01, 1


def db(x: float) -> float:
    return 10 * math.log10(x)


def lin(x: float) -> float:
    return math.pow(10, x / 10)


def clamp(x: float, low: float, high: float) -> float:
    return max(low, min(high, x))


def dot(xs: list[float], ys: list[float]) -> float:
    return fmean(x * y for x, y in zip(xs, ys, strict=True))


def need(grid: Json, mcs: int) -> float:
    return float(grid["neededSinrDb"][max(0, mcs)] - (3 if mcs < 0 else 0))


@dataclass
class Regression:
    xx: float
    xy: float
    yy: float
    count: int = 2

    def add(self, xx: float, xy: float, yy: float) -> None:
        self.count = min(100, self.count + 1)
        self.xx += (xx - self.xx) / self.count
        self.xy += (xy - self.xy) / self.count
        self.yy += (yy - self.yy) / self.count

    def share(self) -> float:
        return clamp((self.xy + 0.01) / (self.xx + 0.01), 0, 1)


class History:
    """What the cell has learnt from one UE's reports and blocks."""

    def __init__(self) -> None:
        self.band, self.lasting = Regression(0.5, 0.35, 0.5), Regression(0.1, 0, 0.1)
        self.fresh = Regression(2, 1, 2)
        self.rises: list[float] = []
        self.measured = self.earlier_measured = self.rank = self.answers = 0
        self.earlier_c = self.bias = self.priced_margin = 0.0
        self.z = array("f", [0] * 256)
        self.usual_rbs, self.full = 20.0, False

    def take_report(self, ue: Json, number: int, grid: Json) -> None:
        age, first = ue["reportAgeSlots"], len(ue["cqi"]) != len(self.rises)
        if not first and number - age == self.measured and (number or age):
            return
        self.measured = number - age
        sinrs = [need(grid, grid["mcsOfCqi"][cqi]) for cqi in ue["cqi"]]
        self.c = fmean(sinrs)
        self.rises = [sinr - self.c for sinr in sinrs]
        if first:
            self.mu, self.lasting_rises = self.c, [0.0] * len(sinrs)
            self.lag, self.comparisons = max(10, age), 0
        elif ue["rank"] != self.rank:
            power = self.rank / ue["rank"]
            self.mu = db((1 + lin(self.mu)) ** power - 1)
            self.earlier_c = db((1 + lin(self.earlier_c)) ** power - 1)
        self.rank = ue["rank"]
        if not first:
            if self.measured - self.earlier_measured < max(2, age):
                return
            self.compare()
        self.earlier_c, self.earlier_rises = self.c, self.rises
        self.earlier_measured = self.measured

    def compare(self) -> None:
        self.comparisons += 1
        self.lag += (self.measured - self.earlier_measured - self.lag) / min(self.comparisons, 40)
        g = 1 / min(self.comparisons + 1, 40)
        x, y = self.earlier_c - self.mu, self.c - self.mu
        self.band.add(x * x, x * y, y * y)
        self.mu += g * y
        h, lams = self.lasting.share(), self.lasting_rises
        xs = [c - h * lam for c, lam in zip(self.earlier_rises, lams, strict=True)]
        ys = [c - h * lam for c, lam in zip(self.rises, lams, strict=True)]
        self.lasting.add(dot(lams, lams), dot(lams, self.rises), 0)
        self.fresh.add(dot(xs, xs), dot(xs, ys), dot(ys, ys))
        pairs = zip(self.earlier_rises, lams, strict=True)
        self.lasting_rises = [lam + g * (c - lam) for c, lam in pairs]


class Block:
    """The failed block of a UE or a view if it has one, and else its queue."""

    def __init__(self, cell: "Risk", ue: Json) -> None:
        self.cell, self.ue, self.grid = cell, ue, cell.grid
        self.failed = failed = ue["failedBlock"]
        self.past = past = cell.histories[ue["id"]]
        power = (ue["reportAgeSlots"] / past.lag) ** 1.5
        self.alpha = max(0.05, past.band.share()) ** power
        self.beta = max(0.05, past.fresh.share()) ** power if len(past.rises) > 1 else self.alpha
        self.f = past.mu + self.alpha * (past.c - past.mu) - STALE_PRECODER_DB * (1 - self.beta)
        self.f += cell.bias + past.bias
        self.e = self.f + ue["sinrOffsetDb"] + (db(past.rank / failed["rank"]) if failed else 0)
        self.bits = failed["tbsBits"] if failed else ue["payloadBits"]
        self.rank: int = (failed or ue)["rank"]
        self.one_layer_margin = math.inf if failed else self.e - ONE_LAYER_DB
        left = max(1, cell.slot["maxTransmissions"] - (failed["transmissions"] if failed else 0))
        never_late = all(map(is_full, failed["flows"])) if failed and failed["flows"] else past.full
        self.chances = left if never_late else cell.tries(cell.slots_left(ue), left)

    def rank_and_gain(self, margin: float) -> tuple[int, float]:
        return (1, db(self.rank)) if margin > self.one_layer_margin else (self.rank, 0)

    def size(self, margin: float) -> float:
        rank, gain = self.rank_and_gain(margin)
        sinr, rbs = self.e + gain - margin + 0.01, self.grid["rbs"]
        allowed = range(self.grid["maxMcs"] + 1)
        mcs = max((m for m in allowed if need(self.grid, m) <= sinr), default=0)
        return float(self.bits * rbs / self.grid["tbsBits"][rank - 1][mcs][rbs])

    def least(self, rank: int) -> float:
        width = math.floor(max(1, min(self.grid["rbs"] / 2, self.ue["fullPowerRbs"])))
        tbs, allowed = self.grid["tbsBits"][rank - 1], range(self.grid["maxMcs"] + 1)
        return next((need(self.grid, m) for m in allowed if tbs[m][width] >= self.bits), math.inf)

    def spare(self, share: float) -> float:
        most = self.e - self.least(self.rank)
        if most > self.one_layer_margin:
            most = max(self.one_layer_margin, self.e + db(self.rank) - self.least(1))
        decades = max(0, -2 - math.log10(self.ue["dropProbability"]))
        return float(min(most, share * DECADE_DB * decades / self.chances**2))

    def adapt(self, spare_share: float) -> None:
        ue, past = self.ue, self.past
        guess = min(1.5 * past.usual_rbs, 1 + self.bits / max(8, ue["averageBitsPerRb"]))
        j = self.failed["rbs"] if self.failed else guess
        self.sinr = lin(self.e) * min(1, ue["fullPowerRbs"] / j)
        self.spread = self.find_spread(j)
        self.margin = self.priced_margin = past.priced_margin = self.find_priced_margin(j)
        if spare_share > 0:
            self.margin = max(self.margin, self.spare(spare_share))
        self.has_spare = self.margin > self.priced_margin
        self.new_rank, gain = self.rank_and_gain(self.margin) if self.has_spare else (self.rank, 0)
        level, kept = self.f - self.margin + gain, past.lasting.share() * (1 - self.beta)
        self.forecast = [
            math.floor(100 * (level + kept * lam + self.beta * c) + 0.5) / 100
            for lam, c in zip(past.lasting_rises, past.rises, strict=True)
        ]

    def find_spread(self, j: float) -> float:
        wideband = len(self.past.rises) == 1
        w = self.grid["rbs" if wideband else "subbandRbs"]
        v = 0.5**2 + self.past.band.yy * (1 - self.alpha**2)
        v += 0 if wideband else self.past.fresh.yy * (1 - self.beta**2) / (1 + j / w / 1.5)
        v += 1.5**2 * max(0, 1 - max(4, j) / w) / (1 + j / 16)
        return 0.55 * math.sqrt(v) * math.exp(self.cell.log_spread)

    def find_priced_margin(self, j: float) -> float:
        cell, slot, overload = self.cell, self.cell.slot, self.cell.overload
        if cell.tries(math.floor(self.ue["delayBudgetMs"] / self.grid["slotMs"]) - 1, 2) == 1:
            overload = min(MAX_OVERLOAD_PRICE, overload)
        rb_price = IDLE_RB_PRICE + (1 - IDLE_RB_PRICE) * cell.use**8 + overload
        grant_price = (GRANT_PRICE + SCARCE_GRANT_PRICE * cell.scarcity) * self.grid["rbs"]
        grant_price /= clamp(slot["maxGrants"], 1, 16)
        epsilon = self.sinr / ((1 + self.sinr) * math.log1p(self.sinr))
        cost = RETX_COST * (min(1, epsilon + 0.2) if slot["incremental"] else 1) + grant_price / j
        loss_price = self.ue["dropProbability"] ** -LOSS_EXPONENT
        cost += RETX_BLER ** (self.chances - 1) * loss_price / rb_price
        highest = MAX_BLER + (MAX_IDLE_BLER - MAX_BLER) * (1 - cell.use) ** 2
        bler = min(highest, epsilon * math.log(10) / 10 * self.spread / cost)
        audible = max(0, self.e - need(self.grid, -1))
        return float(min(self.spread * math.log((1 - bler) / bler), MAX_MARGIN_DB, audible))

    def retransmission_rbs(self) -> int:
        block, band, sigma = self.failed, self.grid["rbs"], self.spread
        needed = lin(need(self.grid, block["mcs"]))
        had = needed / lin(max(sigma, self.priced_margin - sigma / 2))
        now = min(needed, self.sinr / lin(max(0, self.priced_margin - sigma)))
        gained = math.log1p(now if self.cell.slot["incremental"] else now / (1 + had))
        lacking = (math.log1p(needed) - math.log1p(had)) / gained
        share = min(MAX_RETX_SHARE, max(lacking, (1 - self.cell.use) ** 2 * block["transmissions"]))
        rbs = min(math.ceil(share * block["rbs"]), max(block["rbs"], band // 2))
        return int(min(band, max(rbs, math.ceil(self.size(self.margin)) if self.has_spare else 0)))

    def end_grant(self, grant: Json) -> int:
        """Returns the MCS of a new grant, once its padding is spent."""
        j, mcs, tbs = grant["rbs"], int(grant["mcs"]), self.grid["tbsBits"][grant["rank"] - 1]
        while mcs > 0 and tbs[mcs - 1][j] >= self.bits:
            mcs -= 1
        subbands = self.grid["subbandOfRb"][grant["startRb"] : grant["startRb"] + j]
        f = fmean(self.forecast[i if len(self.forecast) > 1 else 0] for i in subbands)
        sinr = self.margin + f + self.ue["sinrOffsetDb"] - max(0, db(j / self.ue["fullPowerRbs"]))
        self.past.z[self.cell.slot["number"] % 256] = (sinr - need(self.grid, mcs)) / self.spread
        self.past.usual_rbs += (j - self.past.usual_rbs) / 8
        return mcs


class Risk:
    """One cell's link adapter."""

    def __init__(self) -> None:
        self.histories: dict[str, History] = {}
        self.bias, self.log_spread = 0.5, 0.0
        self.use, self.scarcity, self.overload, self.unit_rbs = 1.0, 0.0, 0.0, 1

    def begin_slot(self, slot: Json, grid: Json) -> None:
        self.slot, self.grid = slot, grid
        for answer in slot["feedback"]:
            if answer["transmission"] == 1:
                self.learn(self.histories.setdefault(answer["ue"], History()), answer)
        for ue in slot["ues"]:
            self.histories.setdefault(ue["id"], History()).take_report(ue, slot["number"], grid)
        eligible = [ue for ue in slot["ues"] if ue["failedBlock"] or has_queue(ue)]
        self.targets = {ue["id"]: ue["dropProbability"] for ue in slot["ues"]}
        self.loosest = max((ue["dropProbability"] for ue in eligible), default=1)
        self.spare_share = self.fitting_share(eligible) * (1 - self.use)

    def learn(self, past: History, answer: Json) -> None:
        z = past.z[answer["sentSlot"] % 256]
        surprise = (0 if answer["ack"] else 1) - 1 / (1 + math.exp(z))
        past.answers += 1
        step = max(BIAS_STEP_DB, 1.5 / math.sqrt(past.answers))
        past.bias = clamp(past.bias - step * surprise, -15, 10)
        self.bias = clamp(self.bias - CELL_BIAS_STEP_DB * surprise, -10, 10)
        change = SPREAD_STEP * surprise * clamp(z - 2, -3, 6)
        self.log_spread = clamp(self.log_spread + change, -1, 1.5)

    def slots_left(self, ue: Json) -> int:
        return int((ue["delayBudgetMs"] - ue["holDelayMs"]) // self.grid["slotMs"])

    def tries(self, ahead: int, most: int) -> int:
        trips = self.slot["roundTripSlots"]
        count, i = 1, trips[0]
        while i <= ahead and count < most:
            count, i = count + 1, i + trips[i % len(trips)]
        return count

    def fitting_share(self, eligible: list[Json]) -> float:
        if not any(ue["dropProbability"] < 0.01 for ue in eligible):
            return 0
        sent_share = min(1, max(1, self.slot["maxGrants"]) / len(eligible))
        room = SPARE_SHARE * self.slot["freeRbs"] / sent_share
        known = [ue for ue in eligible if ue["averageBitsPerRb"] > 0]
        if sum(ue["payloadBits"] / ue["averageBitsPerRb"] for ue in known) >= room:
            return 0
        blocks = [Block(self, ue) for ue in eligible]

        def total(x: float) -> int:
            sizes = (block.size(max(block.past.priced_margin, block.spare(x))) for block in blocks)
            return self.unit_rbs * sum(math.ceil(size / self.unit_rbs) for size in sizes)

        if total(0) >= room:
            return 0
        if total(1) <= room:
            return 1
        x = 0.0
        for step in (1 / 2, 1 / 4, 1 / 8, 1 / 16, 1 / 32):
            x += step if total(x + step) <= room else 0
        return x

    def adapt(self, view: Json) -> Block:
        if not view["failedBlock"]:
            self.histories[view["id"]].full = is_full(view)
        block = Block(self, view)
        block.adapt(self.spare_share)
        return block

    def end_slot(self, queues: dict[str, Block]) -> dict[str, int]:
        """Returns the final MCS of each new grant."""
        slot, final_mcs, spare_rbs = self.slot, {}, 0.0
        for grant in slot["grants"]:
            block = queues[grant["ue"]]
            final_mcs[grant["ue"]] = block.end_grant(grant)
            if block.has_spare:
                priced_share = block.size(block.priced_margin) / block.size(block.margin)
                spare_rbs += grant["rbs"] * max(0, 1 - priced_share)
        overloaded = 0 in (slot["rbsLeft"], slot["grantsLeft"]) and any(
            block.ue["dropProbability"] < 0.5 and self.tries(self.slots_left(block.ue), 2) == 1
            for block in queues.values()
        )
        own = [(self.targets[block.ue["id"]], block.ue) for block in queues.values()]
        kept = [target for target, view in own if view["dropProbability"] <= target]
        g = 1 / PRICE_MEMORY_SLOTS
        tolerated = max(kept, default=self.loosest)
        self.overload += 2 * g * ((0.01 / tolerated if overloaded else 0) - self.overload)
        self.use += g * (1 - (slot["rbsLeft"] + spare_rbs) / self.grid["rbs"] - self.use)
        self.scarcity += g * ((slot["grantsLeft"] == 0) - self.scarcity)
        self.unit_rbs = slot["unitRbs"]
        return final_mcs
