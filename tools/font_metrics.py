"""Writes src/assets/stand_in/font_metrics.txt: how large Windows makes the fonts that Frisket stands in for.

    pip install fonttools freetype-py
    python tools/font_metrics.py C:/Windows/Fonts GAME/garrysmod/resource/fonts > src/assets/stand_in/font_metrics.txt

It takes heights and widths, and no shapes. src/assets/font/metrics.rs describes the lines.
"""

import sys
from pathlib import Path

import freetype
from fontTools.ttLib import TTFont

FILES = """arial arialbd consola consolab cour courbd impact lucon segoeui segoeuib tahoma tahomabd times timesbd
    trebuc trebucbd verdana verdanab coolvetica roboto-thin roboto-light roboto-regular roboto-medium roboto-bold
    roboto-black roboto-italic roboto-condensed roboto-boldcondensed""".split()
# Latin-1 without the soft hyphen, and the Russian alphabet.
CHARACTERS = [chr(code) for code in [*range(32, 127), *range(161, 173), *range(174, 256), *range(0x410, 0x450)]]
SIZES = range(4, 256)
HINTED_EMS = range(8, 25)
DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"


def rounded(number):
    return int(number + 0.5)


def cell(font, size):
    """The em and the baseline for a cell's height."""
    ratios = font["VDMX"].ratRanges if "VDMX" in font else []
    for ratio in ratios:
        if ratio["bCharSet"] and ratio["yStartRatio"] <= ratio["xRatio"] <= ratio["yEndRatio"]:
            group = font["VDMX"].groups[ratio["groupIndex"]]
            rows = [(top - bottom, em, top) for em, (top, bottom) in sorted(group.items())]
            best = None
            for height, em, top in rows:
                if height <= size:
                    best = em, top
                if height >= size:
                    break
            if best and height >= size:
                return best
            break
    ascent, descent = font["OS/2"].usWinAscent, font["OS/2"].usWinDescent
    height = (ascent + descent) / font["head"].unitsPerEm
    em = rounded(size / height)
    return em - (rounded(em * height) > size), rounded(size * ascent / (ascent + descent))


def measure(path):
    font, face = TTFont(path), freetype.Face(str(path))

    def glyph(character, flags):
        face.load_char(character, flags | freetype.FT_LOAD_NO_AUTOHINT | freetype.FT_LOAD_NO_BITMAP)
        return face.glyph.metrics

    def per_mille(units):
        return rounded(1000 * units / face.units_per_EM)

    def design_advance(character):
        metrics = glyph(character, freetype.FT_LOAD_NO_SCALE)
        is_present = character == " " or face.get_char_index(character) and metrics.width
        return per_mille(metrics.horiAdvance) if is_present else 0

    design = [design_advance(character) for character in CHARACTERS]
    ems, baselines = zip(*(cell(font, size) for size in SIZES))
    print("\nface", path.stem.lower())
    print("ems", *ems)
    print("baselines", *baselines)
    print("design", per_mille(glyph("H", freetype.FT_LOAD_NO_SCALE).horiBearingY), *design)
    for em in HINTED_EMS:
        face.set_pixel_sizes(0, em)
        pixels = [rounded(glyph(c, freetype.FT_LOAD_TARGET_MONO).horiAdvance / 64) for c in CHARACTERS]
        capital = rounded(glyph("H", freetype.FT_LOAD_TARGET_MONO).horiBearingY / 64)
        if em in ems:
            print(f"hinted {em:02} {capital:02}", "".join(DIGITS[n if has else 0] for n, has in zip(pixels, design)))


paths = {path.stem.lower(): path for folder in sys.argv[1:] for path in Path(folder).glob("*.[tT][tT][fF]")}
sys.stdout.reconfigure(encoding="utf-8", newline="\n")
print("# Written by tools/font_metrics.py.")
print("characters  ", "".join(CHARACTERS))
for name in FILES:
    measure(paths[name])
