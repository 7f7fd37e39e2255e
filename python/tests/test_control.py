import nrsched

# The CORESET has 8 CCEs, and so room for one DCI.
ONE_DCI = {"control.rbs": 24, "control.aggregationLevel": 8, "carrier.bandwidthMhz": 20}


class Watcher(nrsched.Scheduler):
    def __init__(self):
        self.sizes = set()
        self.blocked = 0

    def schedule(self, slot):
        self.sizes.add(slot.cces)
        if slot.cces and len(slot) > 1:
            assert (slot.aggregation_level == 8).all()
            assert slot.has_dci(1)
            if slot.grant(0, 0, 4):
                assert not slot.has_dci(1)
                assert len(slot.legal_grants(1).rbs) == 0
                assert slot.grant(1, 4, 4) == 0
                assert slot.free[4:].all()
                self.blocked += 1


def test_a_scheduler_sees_that_a_ue_is_blocked(small):
    mine = Watcher()
    nrsched.run(schedulers=[mine], set=ONE_DCI, **small)
    assert mine.sizes == {8}
    assert mine.blocked > 20


def test_a_sweep_turns_control_off_and_on(small):
    mine = Watcher()
    values = [None, {"rbs": 24, "aggregationLevel": 8}]
    study = nrsched.run(schedulers=[mine], sweep={"control": values}, **small)
    assert mine.sizes == {0, 8}
    assert study.summary.query("`class` == 'all'").cce_use.isna().tolist() == [True, False]


def test_the_example_that_knows_no_control_channel_obeys_it(examples, small):
    study = nrsched.run("deployed", schedulers=[examples.EarliestDeadline()], set=ONE_DCI, **small)
    row = study.summary.query("`class` == 'all'").iloc[0]
    assert 0.5 < row.grants_per_slot <= 1
    assert row.blocking_rate > 0
