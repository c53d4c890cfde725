import pytest
from hypothesis import given
from hypothesis import strategies as st
from sample_files import FRONTEND, PARAGRAPHS, assert_reads, document, shown

from toada import ToadaError, ToadaWarning

SRT = """1
00:00:01,000 --> 00:00:03,5
{\\an8}<i>Eu queria</i>
dizer

2
00:00:04,000 --> 01:00:05,000 X1:1
- Que sim
<font color="red">- Conta até</font>
10

3
01:00:06,000 --> 01:00:07,000
♪ Fim. ♪
"""
VTT = """WEBVTT - Um filme

STYLE
::cue { color: red }

abertura
00:01.000 --> 00:03.500 align:start
<v Ana>Pão &amp; <00:02.000><c.azul>vinho</c>.

NOTE Rever isto.
"""


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_srt(line_end):
    text = SRT.replace("\n", line_end)
    assert shown(text) == "cue: Eu queria dizer~cue: Que sim.|Conta até 10~cue: Fim."
    times = [utterance.block.times for utterance in FRONTEND.analyze(document(text.encode("utf-16")))]
    assert times == [(1, 3.5), (4, 3605), (4, 3605), (3606, 3607)]


def test_webvtt():
    assert shown(VTT) == "cue: Pão & vinho."
    assert next(FRONTEND.analyze(VTT)).block.times == (1, 3.5)


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("is_vtt", [True, False])
def test_rolling_captions_say_each_line_once(is_vtt, line_end):
    cues = [
        ("0.000", "2.310", " \nolá<00:00:00.500><c> pessoal</c>"),
        ("2.310", "2.320", "olá pessoal\n "),
        ("2.320", "5.000", "olá pessoal\nhoje<00:00:02.800><c> sim</c>"),
        ("5.000", "5.010", "hoje sim\n "),
        ("5.010", "7.000", "hoje sim\nhoje sim"),
    ]
    text = "WEBVTT\n\n" * is_vtt + "".join(
        f"{number}\n00:00:0{start} --> 00:00:0{end}\n{lines}\n\n"
        for number, (start, end, lines) in enumerate(cues, 1)
    )
    with pytest.warns(ToadaWarning, match="these captions roll"):
        said = [(each.text, each.block.times) for each in FRONTEND.analyze(text.replace("\n", line_end))]
    assert said == [("olá pessoal", (0, 2.31)), ("hoje sim", (2.32, 5)), ("hoje sim", (5.01, 7))]


def test_a_line_that_is_really_said_twice_stays():
    text = "WEBVTT\n\n00:01.000 --> 00:02.000\nNão!\n\n00:02.000 --> 00:03.000\nNão!\n"
    assert FRONTEND.normalize(text).split() == ["Não!", "Não!"]


def test_a_file_with_no_cues_is_refused():
    with pytest.raises(ToadaError, match="no subtitles"):
        shown(document("Olá.", format="subtitles"))
    assert shown("WEBVTT\n\n") == ""


@given(PARAGRAPHS, st.sampled_from(["", "WEBVTT\n\n"]))
def test_every_word_is_read_where_it_stands(paragraphs, header):
    cues = (f"{n}\n00:0{n}:00.000 --> 00:0{n}:50.000\n<i>{text}</i>\n\n" for n, text in enumerate(paragraphs))
    assert_reads(document(header + "".join(cues)), paragraphs)
