"""The shipped prices, and a user's replacements."""

import pytest
from damage_cases import open_pricer, price_grid, table, worked_example
from messages import Messages

from tameike_risk.engine.damage.prices import Address
from tameike_risk.engine.errors import InputError
from tameike_risk.engine.study.losses.price_table import item_labels, read_figures, shipped_figures


def figures(*rows, progress=None):
    return read_figures(table(list(rows), name="mine"), progress or Messages())


def test_every_shipped_figure_has_a_label_and_a_source():
    shipped = shipped_figures()
    assert {address.item for address in shipped} == set(item_labels())
    assert all(figure.source and figure.basis for figure in shipped.values())
    assert all(
        figure.year for figure in shipped.values() if figure.basis in ("paper", "second-hand", "published")
    )
    houses = [shipped[Address("house_value", key=str(code))].value for code in range(1, 48)]
    assert shipped[Address("house_value", key="national")].value == pytest.approx(sum(houses) / 47, abs=50)


def test_a_short_table_replaces_prices_and_rates_and_is_cited(tmp_path):
    grid, codes, depth_m, layer = worked_example()
    rows = [
        {
            "Item": "house_value",
            "key": "広島県",
            "value": "５１２，４００",
            "year": 2030,
            "source": "our survey",
        },
        {"Item": "rice_rate", "key": "days_1", "band": "ground_0.5", "value": 0.48},
        {},
    ]
    pricer = open_pricer(tmp_path, grid, codes, [layer], prices=table(rows, name="mine"))
    terms = price_grid(pricer, grid, depth_m).terms_jpy
    assert [terms[name] / 1000 for name in ("house", "rice", "furniture")] == pytest.approx(
        [2 * 21801.34, 2 * 118.93, 10342.27], abs=0.02
    )
    basis = dict(pricer.basis())
    assert basis["Price year of houses"] == "2030"
    assert basis["Your own figures: our survey [2030]"] == "Value of a house by floor area"
    assert pricer.stamp() != open_pricer(tmp_path, grid, codes, [layer]).stamp()


def test_an_edition_says_what_it_borrows(tmp_path):
    grid, codes, _, layer = worked_example()
    borrowed = [
        dict(open_pricer(tmp_path, grid, codes, [layer], edition=edition).basis()).get(
            "Taken from the other edition"
        )
        for edition in ("2005", "2025")
    ]
    assert borrowed == [None, "Emergency costs of an office; Damage rate of soy"]


def test_a_specific_row_overrules_an_open_one_in_any_order():
    result = figures(
        {"item": "house_value", "key": "01", "value": 1e5}, {"item": "house_value", "value": 2e5}
    )
    assert [result[Address("house_value", key=key)].value for key in ("1", "2", "national")] == [
        1e5,
        2e5,
        2e5,
    ]


def test_figures_may_be_added_where_none_is_shipped():
    result = figures(
        {"item": "rice_yield", "key": 34, "value": 540},
        {"item": "stock_value", "key": "a", "value": 1e6},
        {"item": "emergency_cost", "edition": 2025.0, "band": "floor_0", "value": 1e6},
    )
    assert result[Address("rice_yield", key="34")].value == 540
    assert result[Address("stock_value", key="A")].value == 1e6
    assert [result[Address("emergency_cost", e, "", "floor_0")].value for e in ("2005", "2025")] == [
        925e3,
        1e6,
    ]


def test_the_templates_source_does_not_vouch_for_an_edited_value():
    shipped = shipped_figures()[Address("rice_price")]
    edited = figures({"item": "rice_price", "value": 400, "year": shipped.year, "source": shipped.source})
    assert (edited[Address("rice_price")].source, edited[Address("rice_price")].year) == ("mine", "")


def test_thousands_of_yen_are_questioned():
    messages = Messages()
    figures({"item": "house_value", "key": 34, "value": 256.2}, progress=messages)
    assert "far from the usual 256,200 JPY/m2" in messages


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"item": "hous_value", "value": 1}, 'row 2: "hous_value" is not an item'),
        ({"item": "house_value", "key": 48, "value": 1}, "row 2: house_value has no such"),
        ({"item": "house_rate", "band": "deep", "value": 1}, "Bands: below_floor"),
        ({"item": "house_rate", "value": 25}, "between 0 and 1"),
        ({"item": "soy_price", "value": -1}, "cannot be negative"),
        ({"item": "soy_price", "value": "n/a"}, "row 2: value"),
        ({"item": "soy_price", "value": 1, "unit": "JPY/t"}, "must be given in JPY/kg"),
        ({"item": "rice_price", "value": 201}, "Row 1 gives another value"),
        ({"item": "new_item", "value": 1, "format": 2}, "newer price format"),
    ],
)
def test_bad_rows_are_refused(row, message):
    with pytest.raises(InputError, match=message):
        figures({"item": "rice_price", "value": 200}, row)


def test_another_table_is_refused():
    with pytest.raises(InputError, match="mine has no field item"):
        figures({"dam_id": 1})
