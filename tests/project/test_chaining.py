"""How each tool adds its results to those of the tools before it."""

from tameike_risk.engine.notes import Note, assumed
from tameike_risk.engine.study.dam_table import DamResult, DamTable
from tameike_risk.engine.study.decisions.rank import rank_dams
from tameike_risk.engine.study.fields import all_steps
from tameike_risk.engine.table import Table


def dams(**row):
    return DamTable(Table("dams", {name: type(value) for name, value in row.items()}, [row]))


def add(table, tool_id, *notes, filled=None, **values):
    return table.with_results(tool_id, [DamResult(values, notes, filled or {})])


def only(table):
    return table.table.rows[0]


def ranked():
    table = add(dams(dam_id="A"), "overflow", assumed("Runoff assumed."), p_overflow=0.1)
    return rank_dams(add(table, "breach", Note("Reaches the sea."), damage_jpy=50.0))


def test_notes_add_up_and_the_worst_status_stays():
    row = only(ranked())
    assert (row["risk_jpy"], row["rank"], row["status"]) == (5.0, 1, "assumed")
    assert row["notes"] == "[overflow*] Runoff assumed. [breach] Reaches the sea."


def test_a_tool_run_again_replaces_its_own_and_empties_what_depended_on_it():
    before = ranked()
    after = add(before, "overflow", p_overflow=0.2)
    row = only(after)
    assert (row["p_overflow"], row["damage_jpy"], row["risk_jpy"], row["rank"]) == (0.2, 50.0, None, None)
    assert (row["status"], row["notes"]) == ("ok", "[breach] Reaches the sea.")
    assert after.table.columns == before.table.columns


def test_a_users_columns_of_the_same_names_are_kept():
    table = add(
        dams(Rank="A", status="廃止予定", notes="memo", u_notes="old", flood_m2=3), "breach", flood_m2=9.0
    )
    row = only(add(table, "breach", flood_m2=8.0))
    kept = [row[name] for name in ("u_rank", "u_status", "u_notes", "u_notes2", "u_flood_m2", "flood_m2")]
    assert kept == ["A", "廃止予定", "old", "memo", 3, 8.0]


def test_a_given_probability_outlives_a_second_breach_run():
    table = rank_dams(add(dams(p_fail=0.5), "breach", damage_jpy=10.0))
    assert only(rank_dams(add(table, "breach", damage_jpy=30.0)))["risk_jpy"] == 15.0


def test_a_filled_blank_is_blank_again_when_its_tool_runs_again():
    table = add(dams(dam_id="A", runoff=0.6), "catchment", filled={"catch_km2": 0.3})
    assert table.dams[0].number("catch_km2") == 0.3
    dam = table.before("catchment").dams[0]
    assert (dam.number("catch_km2"), dam.number("runoff")) == (None, 0.6)


def edited(table, **cells):
    return DamTable(Table("dams", table.table.columns, [{**only(table), **cells}]))


def test_a_filled_value_that_the_user_corrected_stays():
    table = add(dams(dam_id="A"), "catchment", filled={"catch_km2": 0.3, "runoff": 2 / 3, "next_dam": "B"})
    # The runoff is unchanged, but has been through a CSV file.
    row = only(edited(table, catch_km2=0.45, runoff="0.666666666666667", next_dam="C").before("catchment"))
    assert (row["catch_km2"], row["runoff"], row["next_dam"]) == (0.45, None, "C")


def test_notes_that_a_shapefile_cut_off_still_count_in_the_status():
    table = add(dams(dam_id="A"), "overflow", assumed("Runoff assumed. " * 20))
    table = add(table, "breach", assumed("The damage is partial."))
    row = only(add(edited(table, notes=only(table)["notes"][:254]), "overflow"))
    assert (row["status"], row["notes"]) == ("assumed", "[breach*] …")


def test_new_damage_empties_the_option_that_was_chosen_on_the_old():
    table = add(add(dams(dam_id="A"), "breach", damage_jpy=5.0), "seismic", p_seismic=0.01, seis_opt="raise")
    row = only(add(table, "breach", damage_jpy=500.0))
    assert (row["p_seismic"], row["seis_opt"]) == (0.01, None)


def test_every_field_survives_a_shapefile():
    names = [field.name for step in all_steps().values() for field in (*step.fields, *step.fills)]
    assert names and all(len(name) <= 10 and name.isascii() and name.islower() for name in names)
