"""Refit the numbers in the three duration profiles. Their rules, limits and pauses stay as they are.

python scripts/fit/durations.py DATA [VARIETY ...] [--dry-run]

DATA holds train/ and dev/european/, each with sentences.tsv and speech.tsv, and text/news-pt-*.txt.
It prints each variety's correlation with its speaker, as fitted and cross-validated by passage.
"""

from collections import defaultdict
from pathlib import Path
from statistics import correlation, fmean

from speech_corpus import Passage, arguments, folds, passages

from toada.frontend import Frontend
from toada.prosody.fitting import Measurements, at_tempo, fit, phone_of
from toada.prosody.klatt import Klatt
from toada.prosody.matching import Matcher
from toada.prosody.profile import DurationRule, Profile, load_profile
from toada.rulebook import RULES, Rulebook
from toada.support.writing import write_text
from toada.utterance import Utterance

SYLLABLES_A_SECOND = 5.5
NEWS_SENTENCES = 1000
# A phone's minimum, as a share of its mean. It is less where a fifth of the speaker's are shorter.
MINIMUM = 0.4
# For the phones that a corpus lacks.
STAND_INS = {"ɨ": "i", "ɫ": "l", "tʃ": "ʃ", "dʒ": "ʒ"}
# These factors are chosen. Neither speaker has emphasis or enough asides.
UNFITTED = {"emphasis", "phrase"}
# The echo of the European speaker's room fills her closures, so this one is applied after the fit.
AGAINST_ECHO = "voiceless stop"


def main() -> None:
    options = arguments(__doc__)
    for variety in options.varieties:
        speech = [with_their_times(passage) for passage in passages(variety, options.data)]
        lines = (options.data / "text" / f"news-{variety}.txt").read_text("utf-8").splitlines()
        news = list(Frontend(variety).analyze("\n\n".join(lines[:NEWS_SENTENCES])))
        rules = load_profile(Rulebook(variety))
        profile = fitted(rules, speech)
        files = {RULES / variety / "prosody" / "durations.txt": profile}
        if variety == "pt-BR":
            cairo = with_means(load_profile(Rulebook(variety), "cairo"), speech, 0)
            files[RULES / "common" / "prosody" / "durations-cairo.txt"] = cairo
        if not options.dry_run:
            for path, each in files.items():
                rewrite(path, at_news_tempo(each, news))
        held_out = [pair for some, rest in folds(speech) for pair in compared(fitted(rules, some), rest)]
        r, held_out_r = (
            correlation(*zip(*pairs, strict=True)) for pairs in (compared(profile, speech), held_out)
        )
        print(f"{variety}: duration r {r:.3f}, held out {held_out_r:.3f}")


def with_their_times(passage: Passage) -> Passage:
    """A phone that the speaker's transcription lacks gets 0, and is left out."""
    for utterance in passage.utterances:
        for word in utterance.words:
            word.durations_ms = [0] * len(word.durations_ms)
    for word, place, row in passage.pairs:
        word.durations_ms[place] = int(row["end_ms"]) - int(row["start_ms"])
    return passage


def utterances_of(speech: list[Passage]) -> list[Utterance]:
    return [utterance for passage in speech for utterance in passage.utterances]


def fitted(rules: Profile, speech: list[Passage]) -> Profile:
    """It starts from the phones' means and factors of 1, so that it does not depend on the last fit."""
    neutral = [rule._replace(numbers=(1,)) for rule in rules.factors if not is_chosen(rule)]
    start = with_means(rules, speech, MINIMUM)._replace(factors=neutral)
    profile = fit(start, Measurements(utterances_of(speech), start))
    found = {rule.name: rule for rule in profile.factors}
    return profile._replace(factors=[found.get(rule.name, rule) for rule in rules.factors])


def is_chosen(rule: DurationRule) -> bool:
    return rule.name == AGAINST_ECHO or any(each.feature in UNFITTED for each in rule.conditions)


def with_means(profile: Profile, speech: list[Passage], minimum: float) -> Profile:
    lengths = defaultdict(list)
    for word, place, _ in (pair for passage in speech for pair in passage.pairs):
        lengths[word.shape.phones[place]].append(word.durations_ms[place])
    every = [length for each in lengths.values() for length in each]
    phones = []
    for rule in profile.phones:
        heard = sorted(lengths[rule.name] or lengths[STAND_INS.get(rule.name)] or every)
        phones.append(phone_of(rule, fmean(heard), min(minimum * fmean(heard), heard[len(heard) // 5])))
    return profile._replace(phones=phones)


def compared(profile: Profile, speech: list[Passage]) -> list[tuple[int, int]]:
    """Each phone's duration by the profile, and the speaker's."""
    klatt, measured = Klatt(profile), Measurements(utterances_of(speech), profile)
    return [(klatt[rules], each) for rules, durations in measured.phones.items() for each in durations]


def at_news_tempo(profile: Profile, news: list[Utterance]) -> Profile:
    matcher, klatt = Matcher(profile.conditions()), Klatt(profile)
    total_ms = sum(klatt[rules] for utterance in news for rules in matcher.match(utterance).rules)
    syllables = sum(len(word.shape.syllables) for utterance in news for word in utterance.words)
    return at_tempo(profile, 1000 * syllables / SYLLABLES_A_SECOND / total_ms)


def rewrite(path: Path, profile: Profile) -> None:
    """Under the comment that opens the file."""
    comment = path.read_text("utf-8").partition("\n\n")[0].splitlines()
    write_text(path, profile.text("\n".join(line.removeprefix("# ") for line in comment)))


if __name__ == "__main__":
    main()
