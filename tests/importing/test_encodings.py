"""Text in a code page that the file does not name is read right, or asked about."""

import pytest

from calsched_gui.importing import Topic, UnclearError
from tests.importing.workbooks import read

WESTERN = {
    "German": "Weiß, Grün, Süßholz, Größe, Öl, Übergröße, FÜSSE, 50µm, m², m³/h, Ø12, „Eiche“, 5 €",
    "French": "Crème, Chêne, Doré, Forêt, Brûlé, Bleu pâle, Grès, Œuf, Maïs, Noël, Façade, à, Île",
    "Spanish": "Marrón, Añil, Púrpura, Café, Castaño, Nº 5, 2ª, 180ºC, ¿Urgente?, Cigüeña, ¡Ya!",
    "Portuguese": "Limão, Açaí, Maçã, Pêssego, Avelã, Limões, Âmbar, Produção, Ecrã, Sequência",
    "Italian": "Caffè, Più, Città, Così, Però, è, Tè verde",
    "Nordic": "Rød, Grøn, Blå, Grå, Sølv, Mørk, Træ, Blåbær, Høy, Röd, Väärä, Uændret, Europæisk",
    "Icelandic": "Rauður, Þór, Grænn, Hvítur",
    "Dutch": "België, Geëloxeerd, Ruïne, Crèmewit",
}
OTHERS = [
    ("cp1250", "červená, černá, hnědá, růžová, stříbrná, ořech, zeleň, čierna, béžová světlá"),
    ("cp1250", "biały, żółty, brązowy, beż, różowy, pomarańczowy, śliwka, mięta, dąb, czerń"),
    ("cp1250", "roșu, albă, smeđa, ljubičasta, Petrović, fűzöld, mezőzöld".replace("ș", "ş")),
    ("cp1251", "белый, Ель, да, ЧЁРНЫЙ, Б12, RAL синий"),
    ("cp1253", "λευκό, μπλε, γκρι"),
    ("cp1254", "kırmızı, yeşil, sarı, gümüş, Şeffaf, dağ"),
    ("cp1257", "žalia, mėlyna, rožinė, šviesi"),
    ("cp932", "白, 黒, 赤, 青, 緑, ホワイト, しろ, 灰色"),
    ("gbk", "白色, 黑, 红, 蓝色, 绿, 黄"),
    ("cp950", "白色, 黑, 紅, 藍色"),
    ("cp949", "흰색, 빨강"),
    ("cp1255", "לבן"),
    ("cp1256", "أبيض"),
    ("cp866", "белый, синий"),
    ("iso8859_2", "biały, brąz, jaśmin"),
]


def job_list(colors, encoding, title="Temperature"):
    lines = [f"Job;{title};Color", *(f"J{at};170;{color}" for at, color in enumerate(colors))]
    return "\r\n".join(lines).encode(encoding)


@pytest.mark.parametrize("words", WESTERN.values(), ids=WESTERN)
def test_western_text_opens_without_a_question(words):
    colors = words.split(", ")
    assert [job.color for job in read(job_list(colors, "cp1252")).jobs] == colors


@pytest.mark.parametrize(("encoding", "words"), OTHERS, ids=[encoding for encoding, _ in OTHERS])
def test_one_word_in_another_code_page_is_enough_to_ask(encoding, words):
    for word in words.split(", "):
        content = job_list(["Red", word], encoding)
        with pytest.raises(UnclearError, match="Line 3") as asked:
            read(content)
        (question,) = asked.value.questions
        (choice,) = (choice for choice in question.choices if choice.value == encoding)
        assert (question.topic, word.split()[-1] in choice.label) == (Topic.ENCODING, True)
        assert read(content, encoding=encoding).jobs[1].color == word


def test_signs_that_code_pages_share_prove_nothing():
    content = job_list(["Grün"] * 6000 + ["černá"], "cp1250", title="Temperature (°C)")
    with pytest.raises(UnclearError, match="Line 6002"):
        read(content)


def test_chinese_that_happens_to_hold_a_utf8_umlaut_is_no_mix():
    with pytest.raises(UnclearError):
        read(job_list(["白色", "茅草"], "gbk"))
