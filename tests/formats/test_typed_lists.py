import pytest
from hypothesis import given
from hypothesis import strategies as st

from rockhead.formats.typed_lists import read_list
from rockhead.refraction.core.errors import InputError


@pytest.mark.parametrize(
    ("text", "count", "expected"),
    [
        ("4; 12.5", None, [4, 12.5]),
        ("4, 12.5,", None, [4, 12.5]),
        ("2,5; 4", None, [2.5, 4]),
        ("2,5 4", None, [2.5, 4]),
        ("2,5,7", None, [2, 5, 7]),
        ("2,5", 1, [2.5]),
        ("2,5", 2, [2, 5]),
        (" ", None, []),
    ],
)
def test_lists_are_read_however_typed(text, count, expected):
    assert read_list(text, "Thicknesses", 0.1, 100, count).tolist() == expected


@pytest.mark.parametrize(
    ("text", "count", "reason"),
    [("2,5", None, "decimal mark"), ("4 m", None, "must be numbers"), ("nan", None, "must be numbers"),
     ("400", None, "from 0.1 to 100"), ("1; 2", 3, "has 2 numbers and needs 3")],
)  # fmt: skip
def test_doubtful_lists_are_refused(text, count, reason):
    with pytest.raises(InputError, match=reason):
        read_list(text, "Thicknesses", 0.1, 100, count)


@given(st.lists(st.floats(0.1, 100), min_size=1, max_size=6), st.sampled_from(["; ", ";", " ", ", "]), st.booleans())
def test_any_list_survives_typing(values, separator, decimal_comma):
    text = separator.join(repr(value).replace(".", "," if decimal_comma else ".") for value in values)
    assert read_list(text, "Thicknesses", 0.1, 100, len(values)).tolist() == values
