import colorsys
import csv
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calsched_gui.model.colors import display_colors, lightness, rgb_of, split_light_dark
from tests.support import outside_data


def hue_of(name):
    return 360 * colorsys.rgb_to_hsv(*bytes.fromhex(rgb_of(name)[1:]))[0]


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("#1A2b3C", "#1a2b3c"),
        ("Ocean #102030", "#102030"),
        ("#f80", "#ff8800"),
        ("FF8800", "#ff8800"),
        ("FFFFFF", "#ffffff"),
        ("RAL 7016", "#383e42"),
        ("ral9005 matt", "#0e0e10"),
        ("Grau RAL-7035", "#c5c7c4"),
        (" WEISS ", "#ffffff"),
    ],
)
def test_codes_and_numbers_give_their_exact_color(name, code):
    assert rgb_of(name) == code


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Weiß", "white"),
        ("Hellgrau", "light grey"),
        ("Grau hell", "Light-Gray"),
        ("DarkGreen", "dunkelgrün"),
        ("Dunkelgruen", "dark green"),
        ("Anthrazit meliert", "anthracite"),
        ("Anthrazitgrau", "anthracite"),
        ("Eiche natur", "oak"),
        ("Himmelblau", "sky blue"),
        ("Verkehrsrot", "red"),
        ("Tiefschwarz", "black"),
        ("Black/White", "black"),
        ("Crème", "cremefarben"),
        ("Blue RAL 1234", "blue"),
    ],
)
def test_spellings_of_one_color_agree(one, other):
    assert rgb_of(one) is not None
    assert rgb_of(one) == rgb_of(other)


@pytest.mark.parametrize(
    "name", ["", "A", "4711", "123456", "#101", "Facade", "Textured", "Brot", "Standard", "Redwing"]
)
def test_a_name_that_tells_no_color_gives_none(name):
    assert rgb_of(name) is None
    assert lightness(name) is None


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [("Taubenblau", 200, 240), ("Moosgrün", 80, 160), ("Blaugrün", 140, 190), ("Maisgelb", 40, 60)],
)
def test_a_compound_has_the_hue_of_its_last_part(name, low, high):
    assert low < hue_of(name) < high


def test_lightness_follows_the_eye():
    names = ["#000000", "Schwarz", "Anthrazit", "dark gray", "Grau", "Hellgrau", "Ivory", "White"]
    levels = [lightness(name) for name in names]
    assert levels == sorted(set(levels))
    assert (levels[0], levels[-1]) == (0, pytest.approx(1))


def test_split_keeps_the_order_and_names_what_it_cannot_tell():
    names = ["Navy", "Weiß", "X-17", "Beige", "Navy", "Dunkel", "Hell", "RAL 8017"]
    assert split_light_dark(names) == (
        ["Weiß", "Beige", "Hell"],
        ["Navy", "Dunkel", "RAL 8017"],
        ["X-17"],
    )


def test_unknown_names_get_different_colors_and_spellings_share_one():
    colors = display_colors(["Red", "k 1", "K  1", *"ABCDEFG"])
    assert colors["Red"] == rgb_of("Red")
    assert colors["k 1"] == colors["K  1"]
    assert len(set(colors.values())) == 9


def test_the_palette_avoids_a_color_that_a_job_has_of_its_own():
    alone = display_colors(["A"])["A"]
    assert display_colors(["A", alone])["A"] != alone


@given(st.lists(st.text() | st.sampled_from(["hell", "rot", "#abc", "RAL 5010"])), st.randoms())
def test_any_names_get_colors_whatever_their_order(names, random):
    colors = display_colors(names)
    assert colors.keys() == set(names)
    assert all(re.fullmatch("#[0-9a-f]{6}", code) for code in colors.values())
    assert display_colors(random.sample(names, len(names))) == colors


def test_real_names_are_mostly_known_and_agree_with_the_makers_codes():
    with outside_data("filaments", "spoolman_all.csv").open(encoding="utf-8") as file:
        codes = {row["colour"]: row["colour_hex"] for row in csv.DictReader(file)}
    pairs = [(lightness(name), lightness(code)) for name, code in codes.items()]
    errors = [abs(ours - theirs) for ours, theirs in pairs if None not in (ours, theirs)]
    assert len(errors) > 0.8 * len(codes)
    assert sum(errors) / len(errors) < 0.13
