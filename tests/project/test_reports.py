import pytest

from tameike_risk.engine import language
from tameike_risk.engine.report.charts import chart, plain
from tameike_risk.engine.report.document import Document
from tameike_risk.engine.report.numbers import format_jpy, format_number, format_probability


def test_a_users_text_stays_text(tmp_path):
    name = r"<script>池</script> $\frac$"
    document = Document(name)
    document.heading(name, anchor=name)
    document.facts([(name, name)])
    document.table([name], [[name]])
    document.figure(chart(lambda figure: figure.subplots().set_title(plain(name))), name)
    document.write(tmp_path / "report.html")
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<script" not in html and html.count(r"&lt;script&gt;池&lt;/script&gt; $\frac$") >= 9


@pytest.mark.parametrize(
    ("yen", "text"), [(9_999, "9,999円"), (12_340_000, "1,234万円"), (1.167e10, "117億円"), (None, "–")]
)
def test_money_reads_as_man_and_oku_in_japanese(monkeypatch, yen, text):
    monkeypatch.setattr(language, "_language", "ja")
    assert format_jpy(yen) == text


def test_numbers():
    assert [format_probability(p) for p in (1, 1 / 5.28, 0.02, 1 / 2000, None)] == [
        "1/1",
        "1/5.3",
        "1/50",
        "1/2,000",
        "–",
    ]
    assert [format_number(n) for n in (0, 0.01234, 12.34, 123456.7)] == ["0", "0.0123", "12.3", "123,457"]
