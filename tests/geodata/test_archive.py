import struct
import zipfile

import pytest
from geodata_cases import Listener, put

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.formats import archive
from tameike_risk.engine.formats.safe_xml import parse_xml
from tameike_risk.engine.sample.geodata_downloads import write_zip, zip_bytes


def contents(*paths):
    return {member.name: member.read() for member in archive.walk(paths, Listener())}


def test_folders_and_nested_zips_without_their_litter(tmp_path):
    inner = zip_bytes({"data\\a.txt": b"a", "__MACOSX/._a.txt": b"x", ".nfs0001": b"x"})
    write_zip(tmp_path / "資料/outer.ZIP", {"inner.zip": inner})
    loose = put(tmp_path / "資料/sub/b.txt", b"b")
    put(tmp_path / "資料/~$b.xlsx", b"x")
    assert contents(tmp_path / "資料", loose) == {"資料/outer.ZIP/inner.zip/data/a.txt": b"a", "b.txt": b"b"}


def test_names_written_by_japanese_windows(tmp_path):
    # The second byte of 表 is a backslash.
    path = put(tmp_path / "a.zip", zip_bytes({"XXXX.txt": b"a"}).replace(b"XXXX", "表示".encode("cp932")))
    assert list(contents(path)) == ["a.zip/表示.txt"]


def test_progress_rises_through_nested_zips(tmp_path):
    inner = zip_bytes({f"{n}.txt": b"abc" for n in range(5)})
    listener = Listener()
    list(archive.walk([write_zip(tmp_path / "a.zip", {"1.zip": inner, "2.zip": inner})], listener))
    assert listener.fractions == sorted(listener.fractions)
    assert listener.fractions[-1] == pytest.approx(0.9)


def test_nesting_limit(tmp_path):
    data = zip_bytes({"a.txt": b"a"})
    for _ in range(archive.MAX_NESTING - 1):
        data = zip_bytes({"z.zip": data})
    assert list(contents(put(tmp_path / "deep.zip", data)).values()) == [b"a"]
    with pytest.raises(InputError, match="more than 5 ZIP files deep"):
        contents(write_zip(tmp_path / "deeper.zip", {"z.zip": data}))


def with_declared_size(data, size):
    start = data.index(b"PK\x01\x02") + 24
    return data[:start] + struct.pack("<I", size) + data[start + 4 :]


def test_a_huge_unpacked_size_is_refused_before_anything_is_read(tmp_path):
    path = put(tmp_path / "big.zip", with_declared_size(zip_bytes({"a.xml": b"a"}), 2**31))
    with pytest.raises(InputError, match=r"big\.zip unpacks to more than"):
        next(archive.walk([path], Listener()))


def test_an_understated_size_counts_as_damage(tmp_path):
    path = put(tmp_path / "a.zip", with_declared_size(zip_bytes({"a.xml": bytes(10**6)}), 10))
    with pytest.raises(InputError, match=r"a\.zip/a\.xml is damaged"):
        contents(path)


def test_too_many_files(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "MAX_MEMBERS", 2)
    with pytest.raises(InputError, match="number of files"):
        contents(write_zip(tmp_path / "a.zip", dict.fromkeys("abc", b"")))


def test_refusals_name_the_file(tmp_path):
    with pytest.raises(InputError, match=r"cut\.zip is damaged or incomplete"):
        contents(put(tmp_path / "cut.zip", zip_bytes({"a.txt": b"abc"})[:-30]))
    with pytest.raises(InputError, match=r"gone\.zip was not found"):
        contents(tmp_path / "gone.zip")
    with zipfile.ZipFile(tmp_path / "odd.zip", "w", zipfile.ZIP_BZIP2) as odd:
        odd.writestr("a.txt", "a")
    with pytest.raises(InputError, match="unusual compression"):
        contents(tmp_path / "odd.zip")


@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16"])
def test_xml_in_any_encoding_whatever_it_declares(encoding):
    text = '<?xml version="1.0" encoding="Shift_JIS"?>\n<!DOCTYPE a SYSTEM "BED0400.DTD">\n'
    text += "<a><g:b>①髙い池&amp;</g:b></a>"
    root = parse_xml(text.encode(encoding), "a.xml")
    assert (root.text_of("b"), root.find("b").line) == ("①髙い池&", 3)


@pytest.mark.parametrize(
    "text",
    [
        '<!DOCTYPE a [<!ENTITY e "text">]><a>&e;</a>',
        '<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>',
        '<!DOCTYPE a SYSTEM "other.dtd"><a>&e;</a>',
    ],
)
def test_entities_are_refused(text):
    with pytest.raises(InputError, match=r"a\.xml, line 1: XML entities"):
        parse_xml(text.encode(), "a.xml")


def test_endless_depth_is_refused():
    with pytest.raises(InputError, match="far more XML elements"):
        parse_xml(b"<a>" * 5000 + b"</a>" * 5000, "a.xml")
