import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import toada
from utterances import fewer, scheduled, sentence, sentences, word

from toada import Frontend, ToadaError
from toada.formats.labels.layouts import FALABRASIL, HTS, LAYOUTS
from toada.formats.labels.writer import labels, labels_of_each
from toada.phones import PHONES
from toada.utterance import Phrase


def lines(utterances, format="hts"):
    return "".join(labels(scheduled(*utterances), format, times=False)).splitlines()


def o_cafe_esfriou(kind="statement"):
    """O café, ontem, esfriou: a pause after the first phrase, and none after the second."""
    return sentence(
        Phrase([word("u", "det"), word("ka.ˈfɛ", accent="H*")], "comma", "L-H%", 200),
        Phrase([word("ˈõ.tẽj̃")], "comma", "H-", 0),
        Phrase([word("is.fɾi.ˈow", accent="L*")], "sentence", "L-L%", 400),
        kind=kind,
    )


def test_hts_labels_worked_out_from_the_manual():
    written = lines([o_cafe_esfriou()])
    assert written[0] == (
        "xx^xx-sil+u=k@xx_xx/A:xx_xx_xx/B:xx-xx-xx@xx-xx&xx-xx#xx-xx$xx-xx!xx-xx;xx-xx|xx/C:0+0+1"
        "/D:xx_xx/E:xx+xx@xx+xx&xx+xx#xx+xx/F:det_1/G:xx_xx/H:xx=xx^xx=xx|xx/I:3=2/J:8+4-3"
    )
    assert written[3] == (
        "u^k-a+f=eh@2_1/A:0_0_1/B:0-0-2@1-2&2-2#0-1$0-1!xx-1;xx-1|a/C:1+1+2"
        "/D:det_1/E:content+2@2+1&0+0#xx+xx/F:content_2/G:xx_xx/H:3=2^1=3|L-H%/I:2=1/J:8+4-3"
    )
    assert written[6] == (
        "f^eh-pau+on=t@xx_xx/A:1_1_2/B:xx-xx-xx@xx-xx&xx-xx#xx-xx$xx-xx!xx-xx;xx-xx|xx/C:1+0+1"
        "/D:content_2/E:xx+xx@xx+xx&xx+xx#xx+xx/F:content_2/G:3_2/H:xx=xx^xx=xx|xx/I:2=1/J:8+4-3"
    )
    assert written[10] == (
        "t^en-jn+i=s@3_1/A:1_0_1/B:0-0-3@2-1&2-1#1-0$0-0!1-xx;xx-xx|en/C:0+0+2"
        "/D:content_2/E:content+2@1+1&0+0#xx+xx/F:content_3/G:3_2/H:2=1^2=2|H-/I:3=1/J:8+4-3"
    )


def test_falabrasil_takes_a_sentence_as_one_phrase_and_stresses_every_word():
    written = lines([o_cafe_esfriou("yes-no")], "falabrasil")
    assert written[0] == (
        "y^y-#+u=k/M2:y_y/S1:0_@0-y_@y+0_@0/S2:y_y/S3:y_y/S4:y_y/S5:y_y/S6:y"
        "/W1:y_#y-y_#y+y_#y/W2:y_y/W3:y_y/W4:y_y/W5:0/P1:y_!y-y_!y+8_!4/P2:y_y/U:8_$4_&1"
    )
    assert written[5] == (
        "a^f-E+#=o~/M2:2_1/S1:0_@2-1_@2+0_@1/S2:2_1/S3:3_6/S4:1_2/S5:2_1/S6:E"
        "/W1:content_#1-content_#2+content_#2/W2:2_3/W3:2_3/W4:1_1/W5:1/P1:y_!y-8_!4+1_!1/P2:1_1/U:8_$4_&1"
    )


def test_falabrasil_has_its_own_names_for_codas():
    said = sentence(Phrase([word("ˈpɔɾ.tɐz"), word("ˈʁa.ɾɐ"), word("ˈzaʁ")], "sentence", "L-L%"))
    names = [FALABRASIL.parse(line)["m3"] for line in lines([said], "falabrasil")]
    assert " ".join(names) == "# p O X t a s R a r a z a X #"


def test_falabrasil_keeps_the_e_that_opens_a_word():
    written = Frontend().labels("Escola e ilha", format="falabrasil", times=False).split()
    assert " ".join(FALABRASIL.parse(line)["m3"] for line in written) == "# e s k O l a e i L a #"


def defined_fields(utterance):
    """Each phone's fields, straight from their definitions and with no thought for speed."""
    phrases = [(p, [w for w in p.words if w.ipa]) for p in utterance.phrases if any(w.ipa for w in p.words)]
    words = [w for _, its in phrases for w in its]
    syllables = [(w, at) for w in words for at in range(len(w.shape.syllables))]

    def stressed(syllable):
        return syllable[0].shape.syllables[syllable[1]].stress > 0

    def accented(syllable):
        return bool(syllable[0].accent) and syllable[0].shape.stressed == syllable[1]

    def of_syllable(it):
        return int(stressed(it)), int(accented(it)), len(it[0].shape.syllables[it[1]].phones)

    def of_word(it):
        return it.word_class, len(it.shape.syllables)

    def of_phrase(it):
        return sum(len(w.shape.syllables) for w in it[1]), len(it[1])

    def beside(units, unit, step, describe):
        at = units.index(unit) + step
        return describe(units[at]) if 0 <= at < len(units) else ["xx"] * len(describe(unit))

    def place(units, unit):
        return units.index(unit) + 1, len(units) - units.index(unit)

    def marked(units, unit, test):
        offsets = [at - units.index(unit) for at, each in enumerate(units) if test(each)]
        back, ahead = [-n for n in offsets if n < 0], [n for n in offsets if n > 0]
        return (len(back), len(ahead)), (min(back, default="xx"), min(ahead, default="xx"))

    for phrase in phrases:
        its = [each for each in syllables if each[0] in phrase[1]]
        for this in its:
            w, at = this
            phones, _, vowel = w.shape.syllables[at]
            stresses, accents = marked(its, this, stressed), marked(its, this, accented)
            content = marked(phrase[1], w, lambda it: it.word_class == "content")
            shared = [
                *beside(syllables, this, -1, of_syllable),
                *(*of_syllable(this), at + 1, len(w.shape.syllables) - at, *place(its, this)),
                *(*stresses[0], *accents[0], *stresses[1], *accents[1]),
                "xx" if vowel is None else PHONES[phones[vowel]].hts,
                *beside(syllables, this, 1, of_syllable),
                *beside(words, w, -1, of_word),
                *(*of_word(w), *place(phrase[1], w), *content[0], *content[1]),
                *beside(words, w, 1, of_word),
                *beside(phrases, phrase, -1, of_phrase),
                *(*of_phrase(phrase), *place(phrases, phrase)),
                *beside(phrases, phrase, 1, of_phrase),
                *(len(syllables), len(words), len(phrases)),
            ]
            for index, phone in enumerate(phones):
                yield [PHONES[phone].hts, *map(str, [index + 1, len(phones) - index, *shared])]


@given(sentences())
def test_every_hts_label_parses_back_to_the_fields_that_the_manual_defines(utterance):
    parsed = [HTS.parse(line) for line in lines([utterance])]
    names = ["xx", "xx", *(fields["p3"] for fields in parsed), "xx", "xx"]
    for at, fields in enumerate(parsed):
        assert [fields.pop(key) for key in ("p1", "p2", "p4", "p5")] == names[at : at + 2] + names[
            at + 3 : at + 5
        ]
        del fields["h5"]
    spoken = [list(fields.values()) for fields in parsed if fields["p3"] not in ("sil", "pau")]
    assert spoken == list(defined_fields(utterance))
    assert names[2] == names[-3] == "sil" and "sil" not in names[3:-3]


@fewer
@given(st.lists(st.lists(sentences(), max_size=2), max_size=4), st.sampled_from(list(LAYOUTS)))
def test_texts_that_are_labelled_together_know_nothing_of_each_other(texts, format):
    alone = [list(labels(text, format)) for text in texts]
    assert list(labels_of_each(texts, format, times=True)) == alone


@fewer
@given(sentences(), st.sampled_from(list(LAYOUTS.values())))
def test_the_parsed_fields_spell_the_label_again(utterance, layout):
    for line in lines([utterance], layout.name):
        values = layout.parse(line)
        assert "".join(field.delimiter + values[field.key] for field in layout.fields) == line


@given(st.data(), st.sampled_from([HTS, FALABRASIL]), st.text(max_size=5))
def test_a_damaged_label_is_parsed_or_refused(data, layout, noise):
    line = data.draw(st.sampled_from(lines([o_cafe_esfriou()], layout.name)))
    at = data.draw(st.integers(0, len(line)))
    try:
        assert len(layout.parse(line[:at] + noise + line[at + 1 :])) == len(layout.fields)
    except ToadaError as error:
        assert layout.name in str(error)


def test_hts_phone_names_are_safe_for_every_tool():
    names = [phone.hts for phone in PHONES.values()]
    assert len(set(names)) == len(names)
    assert all(name.isascii() and name.isalpha() and name.islower() for name in names)
    assert not set(names) & {"x", "xx", "y", "sil", "pau"}


def test_an_unknown_format_is_an_error():
    with pytest.raises(ToadaError, match="hts, falabrasil, mono"):
        Frontend().labels("Olá", format="htk")


def test_the_command_gives_a_block_for_each_line():
    done = toada("labels", "--format", "mono", "--no-times", "--lines", stdin="pá\n\nvi\n")
    assert done.stdout == "sil\np\na\nsil\n\nsil\n\nsil\nv\ni\nsil\n"
