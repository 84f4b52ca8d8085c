from tameike_risk.engine.flood.stopping import StoppingRule


def stop(area_at, sources_empty_s=0.0):
    rule = StoppingRule(sources_empty_s)
    while True:
        now_s = rule.next_check_s
        if rule.is_over(area_at(now_s)):
            return now_s, rule.cut_short


def test_growth_is_judged_over_ten_minutes():
    assert stop(lambda t: 1.0099 ** (t / 600)) == (3600, False)
    assert stop(lambda t: 1.0101 ** (t / 600)) == (21600, True)


def test_it_stops_ten_minutes_after_a_fast_flood_does():
    assert stop(lambda t: min(t, 4800)) == (5400, False)


def test_a_flood_that_is_never_deep_stops_after_an_hour():
    assert stop(lambda t: 0) == (3600, False)


def test_a_source_that_outlasts_six_hours_is_cut_short():
    assert stop(lambda t: 5, sources_empty_s=30_000) == (21600, True)
