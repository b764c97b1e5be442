import numpy as np
import pytest

from mdrkit.kernels.reed_solomon import Code, correct, encode
from tests.support.downlink import libfec, with_checks
from tests.support.kernels import both_paths  # noqa: F401

pytestmark = pytest.mark.usefixtures("both_paths")


def spoil(words, errors, random):
    for word in words:
        word[random.choice(len(word), errors, False)] ^= random.integers(1, 256, errors, np.uint8)


@pytest.mark.parametrize("interleave", [1, 2, 3, 4, 5, 7, 8, 32])
@pytest.mark.parametrize("length", [223, 222, 101, 40])
def test_check_symbols_are_those_of_libfec(interleave, length):
    frames = np.random.default_rng(1).integers(0, 256, (2, interleave * length), np.uint8)
    blocks = encode(Code(interleave), frames)
    assert [b.tobytes() for b in blocks] == [with_checks(f.tobytes(), interleave) for f in frames]
    assert correct(Code(interleave), blocks).tolist() == [0, 0]


@pytest.mark.parametrize("length", [223, 90])
@pytest.mark.parametrize("errors", [1, 2, 8, 15, 16, 17, 18, 60])
def test_corrects_and_refuses_as_libfec_does(errors, length):
    random = np.random.default_rng(errors)
    sent = np.array([list(with_checks(random.bytes(length), 1)) for _ in range(60)], np.uint8)
    ours = sent.copy()
    spoil(ours, errors, random)
    theirs = [max(result, -1) for result in libfec().correct(ours.copy())]
    assert correct(Code(), ours).tolist() == theirs == [errors if errors <= 16 else -1] * 60
    assert np.array_equal(ours, sent) == (errors <= 16)


def test_one_bad_codeword_spoils_a_block():
    block = np.array([list(with_checks(bytes(range(223)) * 5, 5))], np.uint8)
    spoil([block[0, 4::5]], 17, np.random.default_rng(0))
    assert correct(Code(5), block).tolist() == [-1]


@pytest.mark.parametrize("numbers", [(16, 0x187, 120, 11), (16, 0x11D, 0, 1), (10, 0x11D, 1, 1)])
def test_other_codes(numbers):
    random = np.random.default_rng(2)
    data, code = random.bytes(188), Code(1, *numbers, dual=0)
    sent = data + libfec().conventional_check_symbols(data, *numbers)
    block = encode(code, np.array([list(data)], np.uint8))
    assert block.tobytes() == sent
    spoil(block, numbers[0] // 2, random)
    assert correct(code, block).tolist() == [numbers[0] // 2]
    assert block.tobytes() == sent


@pytest.mark.parametrize(
    "code",
    [Code(0), Code(2), Code(check_symbols=34), Code(field=0x11B), Code(root_step=5), Code(dual=17)],
)
def test_refuses_what_is_no_code_for_the_block(code):
    with pytest.raises(ValueError, match="code"):
        correct(code, np.zeros((1, 255), np.uint8))
