"""Any text as LaTeX that prints it, under any engine and with no package."""

import re
import unicodedata
from functools import cache

_GREEK = (
    "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu "
    "ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda "
    "ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega"
)
_MATHEMATICS = f"{_GREEK} ×times ±pm ≤leq ≥geq ≠neq ≈approx →rightarrow ←leftarrow ↓downarrow"
_NAMED = (
    "ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi …ldots ¡textexclamdown ¿textquestiondown "
    "\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar "
    "–textendash —textemdash ‘textquoteleft ’textquoteright “textquotedblleft ”textquotedblright "
    "€texteuro £pounds °textdegree §S ©copyright ·textperiodcentered"
)
_ONLY_IN_T1 = "þth ÞTH ðdh ÐDH đdj ĐDJ ŋng ŊNG «guillemotleft »guillemotright „quotedblbase"
_SPELLED = {
    **{entry[0]: rf"\UseTextSymbol{{T1}}{{\{entry[1:]}}}" for entry in _ONLY_IN_T1.split()},
    **{entry[0]: rf"$\{entry[1:]}$" for entry in _MATHEMATICS.split()},
    **{entry[0]: rf"\{entry[1:]}{{}}" for entry in _NAMED.split()},
    **{char: f"\\{char}" for char in "&%$#_{}"},
    # In braces, or a row's end would take them for its own, or they would join into ligatures.
    **{char: f"{{{char}}}" for char in "[]*-'`"},
    '"': r"\texttt{\char34}",
    "−": "$-$",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327\u0328",
        [*"`'^~=u.\"rHvd", "textcommabelow", "c", r"UseTextAccent{T1}{\k}"],
        strict=True,
    )
)
_NEEDS_CARE = re.compile(r"[^A-Za-z0-9 .,:;!?()/+=@'\[\]-]|^\[|-(?=-)|'(?=')")


def escaped(text: str) -> str:
    line = " ".join(unicodedata.normalize("NFC", text).split())
    return _NEEDS_CARE.sub(lambda match: _character(match[0]), line)


@cache
def _character(char: str) -> str:
    if char in _SPELLED:
        return _SPELLED[char]
    if unicodedata.category(char) in ("Cc", "Cf", "Cs"):
        return ""
    letter, *marks = list(unicodedata.normalize("NFD", char))
    if letter.isascii() and letter.isalpha() and marks and set(marks) <= set(_ACCENTS):
        written = r"\i" if letter == "i" and marks[0] < "\u0323" else letter
        for mark in marks:
            written = rf"\{_ACCENTS[mark]}{{{written}}}"
        return written
    # XeLaTeX and LuaLaTeX take any character. pdfLaTeX stops at one that it has no font for.
    return rf"{{\ifdefined\Umathchar {char}\else[U+{ord(char):04X}]\fi}}"
