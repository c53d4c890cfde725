from hypothesis import given
from hypothesis import strategies as st

from toada.text.clean_text import CleanText, source_span, source_spans


@given(st.lists(st.text("ab .\n\u0301\u200bﬁ…", min_size=1), max_size=4), st.data())
def test_spans_taken_together_lead_back_to_where_each_does_alone(pieces, data):
    clean, at = CleanText(), 0
    for piece in ["Olá", *pieces]:
        length = data.draw(st.just(len(piece)) | st.integers(1, 6))
        clean.add(piece, at, at + length)
        at += length
    stretches = clean.stretches(0, clean.end)
    spans = [(start, end) for start in range(clean.end) for end in range(start + 1, clean.end + 1)[:3]]
    assert list(source_spans(stretches, spans)) == [source_span(stretches, *span) for span in spans]
