"""From an engine's samples to an utterance's audio: its exact length, and each word's volume."""

from collections.abc import Iterable, Iterator

import numpy as np

from toada.synthesis.audio import Audio
from toada.synthesis.engines import Wave
from toada.utterance import Utterance

_FULL_SCALE = 32_700
_KNEE = 0.75 * _FULL_SCALE
_FADE_MS = 8


def mixed(waves: Iterable[Wave], utterance: Utterance, sample_rate: int) -> Iterator[Audio]:
    """No engine keeps time to the sample, so each utterance is cut or padded to its length on the clock."""
    length = utterance.end_ms * sample_rate // 1000 - utterance.start_ms * sample_rate // 1000
    has_volumes = any(word.style.volume != 1 for word in utterance.words)
    done = 0
    for whole in waves:
        wave = whole[: length - done]
        if has_volumes:
            times = np.arange(done, done + len(wave)) * 1000 / sample_rate
            wave *= np.interp(times, *_envelope(utterance))
        done += len(wave)
        yield limited(wave, sample_rate)
    if done < length or not length:
        yield Audio(np.zeros(length - done, np.int16), sample_rate)


def amplified(audio: Audio, factor: float) -> Audio:
    return audio if factor == 1 else limited(audio.samples * np.float32(factor), audio.sample_rate)


def _envelope(utterance: Utterance) -> tuple[list[float], list[float]]:
    """Times and gains. A change of volume fades inside the louder word, so that a silent one is silent."""
    words = [word for word in utterance.words if word.durations_ms] or utterance.words
    times, gains = [0.0], [words[0].style.volume]
    spoken_until = 0
    for word in words:
        start, volume = word.start_ms - utterance.start_ms, word.style.volume
        if volume != gains[-1]:
            edge = start if volume > gains[-1] else spoken_until - _FADE_MS
            edge = max(edge, int(times[-1]))
            times += [edge, edge + _FADE_MS]
            gains += [gains[-1], volume]
        spoken_until = start + sum(word.durations_ms)
    return times, gains


def limited(wave: Wave, sample_rate: int) -> Audio:
    """Peaks are bent toward full scale, never cut at it."""
    if max(wave.max(initial=0), -wave.min(initial=0)) > _KNEE:
        over = np.flatnonzero(np.abs(wave) > _KNEE)
        room = _FULL_SCALE - _KNEE
        wave[over] = np.sign(wave[over]) * (_KNEE + room * np.tanh((np.abs(wave[over]) - _KNEE) / room))
    return Audio(np.rint(wave, out=wave).astype(np.int16), sample_rate)
