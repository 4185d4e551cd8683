import re

from hypothesis import given
from hypothesis import strategies as st

from rockhead.ui.text import file_names


@given(
    st.lists(
        st.text("aA2_ ./:*\\\0őß線", max_size=70) | st.sampled_from(["a", "A", "a_2", "NUL", "..", "a/b", "a b"]),
        max_size=8,
    )
)
def test_file_names_are_safe_and_distinct_on_any_system(names):
    stems = file_names(names)
    assert len({stem.casefold() for stem in stems}) == len(names)
    assert all(re.fullmatch(r"[\w-]+", stem) and stem.upper() != "NUL" for stem in stems)
