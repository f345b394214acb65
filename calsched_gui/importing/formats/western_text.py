"""Recognizes text that was read in a Western European code page but written in another.

Statistical detectors need running prose. A job list may have three words that are not ASCII, and
they then confuse Windows-1250 with Windows-1252 both ways. These rules never pick a code page:
they only find a word that no Western language would spell that way, so that the planner is asked.
"""

import re

_WORD = re.compile(rb"(?<![A-Za-z0-9])[A-Za-z0-9]*+[\x80-\xff][A-Za-z0-9\x80-\xff]*")
_SPANISH_QUESTION = re.compile(rb"\xbf(?=[^\r\n\t;\xbf]{1,200}\?)")

_VOWEL = "[aeiouyáéíóúäöü]"
_CONSONANT = "[b-df-hj-np-tv-z]"
_LETTER = "[a-zß-öø-ÿšžœ]"
_NOT_ASCII = r"[^\x00-\x7f]"

# Each rule is followed by words that it catches, as they should have read.
_MISSPELLED = re.compile(
    rf"""
      (?![äöüßé]{{3}})[ß-öø-ÿ]{{3}}                            # белый, λευκό
    | (?![äöüßé]{{4}})({_NOT_ASCII})(?!\1){_NOT_ASCII}{{3}}    # 白色
    | ^\d*({_NOT_ASCII})(?!\2){_NOT_ASCII}+\d*$                # 白
    | ^[à-ãå-èê-õùúû]\d                                        # Б12
    | [¤¦¨¬¯¸ƒˆ˜†‡ÿ\ufffd]                                     # ホワイト
    | {_LETTER}[¡-¬¯±³¶¹-¿÷„”‚‰‹›]{_LETTER}                    # biały, brąz
    | [a-z][£¥§¡¿¹¾¼] | [a-ln-zó]³ | [a-z]{{3}}[ºª]            # beż, szkół
    | ^[£¥¿³¹¾¼ªº©®]{_LETTER}{{2}}                             # żółty, Łódź
    | ý | þ | ð(?!ur)                                          # kırmızı, yeşil, smeđa
    | ^è(?!res?$|me$){_LETTER} | è{_VOWEL} | [aeiuoí]è$        # černá, ljubičasta
    | è(?![qg]u){_CONSONANT}+[aiouáíé] | èk | [aeou]èn         # oranžovočerná
    | [ìù]{_LETTER} | [bmnptv]ì$ | [cdkmpvz]ù$                 # hnědá, růžová, tmavě
    | ò{_VOWEL} | [ae]ò | ñ(?!{_VOWEL})                        # zeleň, zieleń
    | [aeiouáí]ø(?!st|l\b|[kvryjn]) | ø[aáíéu] | øi(?!e)       # stříbrná, ořech
    | [bptvz]øe[a-z]{{2}}                                      # středně
    | [aeioóœ]æ | [zy]æ$ | æ(?!isk)[aiou] | œ(?![uid])         # Petrović, śliwka
    | [aejowz]ê(?!s$) | iê(?!nc) | ê[bdgkz] | [gkmt]ê$         # mięta, węgiel
    | ã(?![oe]|s?$) | [bcdgjnpstuvz]ã$ | (?<!c)rã$             # albă, neagră
    | õ(?!e) | û(?![ltrcnm]|$) | {_CONSONANT}[ëï]              # mező, fűzöld, mėlyna
    """,
    re.VERBOSE,
)
_CAPITAL_INSIDE = re.compile("[a-z][À-ÖÙ-Þ](?![a-z]{2})")
_ICELANDIC = re.compile(rb"\xf0(?:ur|ir)\b")
_WITHOUT_ICELANDIC = str.maketrans("ðþýÐÞÝ", "dtyDTY")


def first_garbled_word(content: bytes, encoding: str) -> bytes | None:
    """The first word that does not look Western European when read in `encoding`."""
    is_icelandic = _ICELANDIC.search(content) is not None
    for raw in dict.fromkeys(_WORD.findall(_SPANISH_QUESTION.sub(b" ", content))):
        text = raw[:200].decode(encoding, "replace")
        if is_icelandic:
            text = text.translate(_WITHOUT_ICELANDIC)
        for word in text.split():  # At no-break spaces.
            if _MISSPELLED.search(word.lower()) or _CAPITAL_INSIDE.search(word):
                return bytes(raw)
    return None
