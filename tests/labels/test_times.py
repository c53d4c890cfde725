from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st
from utterances import fewer, scheduled, sentence, sentences, word

from toada.formats.labels.writer import labels, on_grid
from toada.utterance import Phrase


def timed(utterances):
    """Each line's start and end in milliseconds, and its phone."""
    rows = [line.split() for line in "".join(labels(utterances, "mono")).splitlines()]
    return [(int(start) / 10_000, int(end) / 10_000, name) for start, end, name in rows]


def saying(ipa, pause_ms, lead_ms=0):
    return sentence(Phrase([word(ipa)], "sentence", "L-L%", pause_ms), lead_ms=lead_ms)


@fewer
@given(st.lists(sentences(shortest_ms=1), max_size=3))
def test_lines_are_contiguous_on_the_grid_and_never_empty(text):
    rows = timed(scheduled(*text))
    assert rows[0][0] == 0
    assert all(start < end and end % 5 == 0 for start, end, _ in rows)
    assert all(one[1] == other[0] for one, other in pairwise(rows))


@fewer
@given(st.lists(sentences(), max_size=3))
def test_phones_keep_to_the_clock_of_the_text(text):
    phones = [phone for each in scheduled(*text) for spoken in each.words for phone in spoken.phones]
    rows = [row for row in timed(text) if row[2] not in ("sil", "pau")]
    # Half a frame for the grid, and a frame where a silence of no length had to be given one.
    for (start, end, _), phone in zip(rows, phones, strict=True):
        assert abs(start - phone.start * 1000) < 8 and abs(end - phone.end * 1000) < 8


def test_two_sentences_halve_the_silence_between_them():
    assert timed(scheduled(saying("ˈɛ", 400, lead_ms=50), saying("ˈa", 300))) == [
        (0, 50, "sil"),
        (50, 110, "eh"),
        (110, 310, "sil"),
        (310, 510, "sil"),
        (510, 570, "a"),
        (570, 870, "sil"),
    ]


def test_a_long_text_does_not_drift():
    text = scheduled(*(saying("ˈpa", 333) for _ in range(1000)))
    assert timed(text)[-1][1] == text[-1].end_ms == 453_000


def test_an_utterance_with_no_words_lends_its_silence_to_its_neighbours():
    rows = timed(scheduled(sentence(lead_ms=700), saying("ˈa", 100), sentence(lead_ms=500)))
    assert rows == [(0, 700, "sil"), (700, 760, "a"), (760, 1360, "sil")]


def test_nothing_to_say_is_one_silence():
    assert timed([]) == [(0, 100, "sil")]
    assert timed(scheduled(sentence(lead_ms=700))) == [(0, 700, "sil")]


def test_one_sentence_of_a_text_starts_at_zero():
    _, second = scheduled(saying("ˈɛ", 400), saying("ˈa", 300))
    assert timed([second]) == [(0, 5, "sil"), (5, 60, "a"), (60, 360, "sil")]


def test_a_recording_with_no_silence_at_its_end_keeps_its_length():
    assert on_grid([0, 0, 52, 100, 100]) == [0, 1, 10, 19, 20]
