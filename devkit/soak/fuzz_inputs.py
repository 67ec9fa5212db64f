"""Where the fuzzers start from. Each target in tests/fuzz says how it reads an input."""

import base64
import re
import struct
import zlib
from collections.abc import Iterator
from random import Random

from custom_components.pixel_strip.compiler import compile_effect
from devkit.blobs import blob_name
from devkit.paths import COMPONENTS

from .records import sealed

# An input's first byte picks a pair of five chips, and by its quotient a flash: 448 KB, 20 KB, 448 KB with a library
# (the presets `P` and `Room`, and the playlist `L`), or 20 KB and full.
_CHIP_PAIRS = 25
_FLASHES = (0, 1, 6, 9)
_POINTS = "{aaaaazzazzzzzaaz}"
_STEPS = "{step effect=scan duration_ms=500;step preset=P duration_ms=900}"
_BODY = (
    "{part id=a name=A pixels=4 on=1 zones=1 effect=picture;pixels first=0 channels=3 data=////AP8A;"
    "part id=y name=Y pixels=2 on=1 brightness=9 from=2 to=3 layout=plain colors=ff0000}"
)
_JOINED_BODY = (
    f"{{part id=j name=J pixels=9 zones=1 joined={zlib.crc32(b'j')};"
    "part id=z name=Z pixels=2 from=0 to=1 brightness=9 effect=fire}"
)
_REQUESTS = [
    "sync epoch=48271 since=130 wait_ms=10",
    "set id=1 light=a on=1 color=ffffffff\nset id=1 light=b on=toggle brightness=200 transition_ms=30",
    "set light=z on=1 kelvin=2700 brightness_step=-20\n@50\nset light=a brightness=0",
    "set light=a on=1 effect=fire speed=100 intensity=90 palette=ocean\n@9000\nset light=a effect_step=1",
    "set light=a on=1 progress=5000 background=102030 epoch=48272 since=130",
    "set light=z on=1 rules=1\nset light=a rules=1 brightness=9 with_on=z with_off=y\nset light=a on=0 rules=1",
    "set light=a rules=1 run=7 speed_step=9\nset light=a on=1 rules=1 run=7 beat=3 effect=sunset tuning=own keep=speed",
    "set light=a dim=alternate dim_rate=200\n@90\nset light=a dim=stop",
    "set light=a rules=1 brightness_step=-9 step_off=1",
    "set light=a on=1 rules=1 restores=1 effect=zones\nset light=z on=1 rules=1 effect=stream",
    "paint light=a runs=0:////AP8A,3:/wAA background=0000ff transition_ms=20",
    "notify light=z color=ffffff pattern=sweep duration_ms=100 priority=3 brightness=255",
    "set light=a on=1\nconfigure strip=a chip=WIDE gain=3 framing=header\n@200",
    "set light=a on=1\nconfigure strip=a pixels=6 skip=1 color_order=WRGB reverse=1 dither=0 max_current_ma=30",
    "configure strip=b gamma_percent=100 red_percent=50 white_kelvin=3000 power_on=on\nconfigure strip=b reset=all",
    "save_zone zone=y strip=a name=%C3%A9 from=0 to=3 layout=mirrored\nset light=y on=1\nremove_zone zone=z",
    "save_zone zone=z to=3\nreset_zones strip=a",
    "save_preset light=a name=P\nset light=b on=1 preset=P\nremove_preset name=P",
    "save_palette key=p label=P colors=ff0000,00ff00\nset light=a on=1 effect=rainbow palette=p\nremove_palette key=p",
    "check strip=a show=channel index=1 duration_ms=100\ncheck strip=b show=range from=0 to=1",
    "check strip=a show=header\ncheck strip=a show=trailer\ncheck strip=a show=marker index=7",
    "picture lights=a,z pixels=2\nexport offset=10\ndismiss",
    "paint light=b channels=4 runs=0:AQIDBA==\nexport\n@3000\nsave_preset light=b name=P\ndismiss held=1\nmemory",
    "sample effect=comet palette=color color=ff8000 pixels=3 frames=2 start_ms=5 step_ms=40",
    "sample effect=chase colors=ff0000,ffffff backdrop=000010 reverse=1 pixels=3 frames=2",
    "set light=a on=1 effect=chase colors=ff0000,ffffff backdrop=0000ff reverse=1\nset light=a colors= backdrop=",
    "set light=a on=1 rules=1 effect=fire palette=own_colors\nset light=a rules=1 effect=scan tuning=own keep=colors",
    "save_palette key=p label=P colors=ff0000,00ff00 positions=9,200 hard=1 origin=7\nset light=a on=1 palette=p",
    "paint light=z runs=0:////\nsave_preset light=a name=R with_brightness=1 with_zones=1\nremove_zone zone=z\n"
    "set light=a on=1 rules=1 preset=R\nset light=b on=1 rules=1 preset=R",
    f"put {_BODY}\nput_preset name=R blob=$ effect=picture brightness=9 origin=7\nset light=b on=1 rules=1 preset=R",
    f"put_preset name=P colors=ffffff\nput {_STEPS}\nsave_playlist name=M blob=$ end=off transition_ms=20\n"
    "set light=a on=1 playlist=M\n@600\n@900",
    f"put_preset name=P\nput {_STEPS}\nsave_playlist name=M blob=$ shuffle=1 end=hold origin=7\n"
    "set light=z on=1 playlist=M\nrename_preset name=P to=Q\nremove_preset name=Q\nremove_playlist name=M",
    "configure strip=a gaps=3-3,0-1\nset light=a on=1\ncheck strip=a show=range from=0 to=3\n"
    "configure strip=a pixels=2",
    "clock uptime_us=5 shared_us=1798223717000000 rate_ppb=-39800\nset light=a on=1 effect=scan beat=3 "
    "at_us=1798223717000000\nclock uptime_us=9 shared_us=72000000000000000 rate_ppb=2000000\n@900\nclock",
    "set light=a on=1 rules=1 effect=fire beat=3 start_us=1798223717000000\nset light=a speed=9 at_us=1798223718000000",
    "set light=a on=1 rules=1 effect=comet joined=7 canvas=4096 offset=4092 backwards=1 stamp=9 at_us=50\n"
    "set light=a joined=7 canvas=9 offset=2 stamp=10\nconfigure strip=a pixels=8\nset light=a joined=0",
    "paint light=b runs=0:////AP8A joined=7 canvas=9 offset=1 stamp=9\npaint_canvas joined=7 canvas=9 "
    "fresh=1 runs=7:////\n"
    "set light=b effect=scrolling_picture joined=7 canvas=9 offset=1 stamp=10\n@900\nset light=b on=0\n@11000",
    "notify light=z pattern=sweep duration_ms=100 canvas=9 offset=6 backwards=1 at_us=50\nnotify light=j pattern=sweep",
    "set light=j on=toggle rules=1 effect=comet\nset light=b color=ff0000\nset light=j rules=1 dim=alternate\n"
    "configure strip=a pixels=7\nsave_preset light=j name=J",
    "set light=k on=1 rules=1 progress=5000\nset light=j rules=1 effect_step=1\nremove_zone zone=z\nset light=k on=0",
    "paint light=a runs=0:////AP8A\nset light=j on=1 rules=1 effect=scrolling_picture\n@90\n"
    "save_preset light=j name=J\nset light=k on=1 rules=1 preset=J",
    f"put {_JOINED_BODY}\nput_preset name=R blob=$\nset light=j on=1 rules=1 preset=R\nset light=b color=ff0000\n"
    "set light=j rules=1 brightness=9\nset light=j speed=9",
    "set_shape light=a type=matrix width=2 height=2 tile_width=1 vertical=1\nset light=a on=1 effect=fire\n"
    "set light=a direction=round\nconfigure strip=a pixels=5\nset_shape light=a reset=1",
    "set_shape light=a type=steps lengths=1,3\nset light=a walk=end walk_step_ms=9 walk_hold_ms=9\n@90\n"
    "set light=j walk=start walk_brightness=9\nset light=a on=1\n@900",
    "configure strip=a pixels=5\nset_shape light=a type=matrix width=1 height=5\nset light=a text=Hi\n@90\n"
    "set light=a text=1 text_ms=90\nset light=a color=ff0000\nset light=a effect=text\nset_shape light=a type=ring",
    f"put {_POINTS}\nset_shape light=a type=map width=2 height=9 blob=$\nset light=a text=I text_over=effect",
    "set_shape joined=7 canvas=9 type=spiral turns=2\nset light=a on=1 effect=comet joined=7 canvas=9 offset=2\n"
    "set_shape light=z type=ring rotation=9\nremove_zone zone=z\nset_shape light=j type=ring",
    "sample effect=plasma type=matrix width=2 height=2 pixels=4 frames=1\npicture lights=a first=1 count=2",
    # These need the library.
    "set light=j on=1 rules=1 playlist=L\n@600\nset light=b rules=1 effect=fire\nset light=j effect_step=1\n@600",
    "set light=a on=1 rules=1 playlist=L beat=3\nset light=b on=1 rules=1 playlist=L beat=3\n@600\n@600\n@86400000",
    "set light=a on=1 rules=1 playlist=L\nset light=a effect_step=-1\nset light=a rules=1 restores=1 speed=9",
    "set light=z on=1 playlist=L\n@600\nrename_preset name=Room to=R\nsave_preset light=b name=R\nremove_zone zone=z",
    f"set light=a on=1 playlist=L\nput {_STEPS}\nsave_playlist name=M was=L blob=$\nremove_preset name=Room\n@600",
    "set light=a on=1 rules=1 preset=Room\nconfigure strip=a pixels=2\nset light=z on=1 preset=Room",
]
_HEAD = "record format={} kind={} generation=7 lineage=5 damaged=0\n"
_LIT = "light id=a on=1 brightness=255 color=ffffffff switched_on=1"
_SETUPS = [
    _LIT,
    f"setting strip=a pixels=7 yaml=4\nsetting strip=a max_current_ma=30 yaml=45\n{_LIT}",
    f"setting strip=a chip=WIDE yaml=FAST\nsetting strip=a framing=header yaml=unconfirmed\n{_LIT}",
    f"setting strip=a color_order=GRBW yaml=auto\nsetting strip=b power_on=on yaml=restore\n{_LIT}",
    "removed_zone id=z yaml=1\nzone id=y strip=b name=Y from=0 to=9 layout=reversed\nlight id=y on=1 kelvin=3000",
    "palette key=p label=P colors=ff0000,0000ff\npreset name=P effect=fire palette=p speed=9 intensity=9",
    "light id=a on=1 switched_on=1 effect=picture\npicture id=a pixels=////AP8A",
    "light id=b on=1 switched_on=1 effect=progress progress=70 background=ffffff preset=P",
    "light id=a on=1 effect=sunset\nearlier id=a on=1 effect=fire preset=P\ntuning id=a effect=fire speed=9",
    f"{_LIT}\nmemory id=z level=70000 offered=palette,speed displaced=1",
]
# Only format 2 has these. tests/fuzz/records.cpp says what `$`, `~` and braces stand for.
_NEWER_SETUPS = [
    f"setting strip=a gaps=0-0,2-9 yaml=\n{_LIT}",
    "light id=a on=1 switched_on=1 effect=comet\ntie id=a beat=3 start_us=1798223717000000 joined=7 canvas=9 offset=5 "
    "backwards=1 stamp=9\njoined_tuning joined=7 effect=fire speed=9\nzone id=j strip=b name=J from=0 to=1",
    "light id=a on=1 switched_on=1 effect=picture\npicture strip=a channels=3 blob=$",
    f"shape id=a type=map width=2 height=9 blob={_POINTS}\n{_LIT}\ntext id=a shown=1 text=Hi text_over=effect",
    "shape id=z type=steps lengths=1,1 yaml=3\nshape id=joined/7 type=matrix width=3 height=3\nshape id=gone type=ring",
    "light id=b on=1 switched_on=1 effect=picture\npicture strip=b lost=1",
    "setting strip=gone pixels=7 yaml=4\nlight id=gone on=1 switched_on=1\nlight id=y on=1\npicture strip=gone blob=$",
    "mesh name=L points=~~ blob=$\npreset name=P effect=fire glow=~\nlight id=z on=1 glow=1",
    "palette key=p label=P colors=ff0000,0000ff positions=9,9 hard=1 origin=7\ntuning id=a effect=scan colors=ffffff",
    f"preset name=R effect=picture brightness=9 zones=1 blob={_BODY}\nlight id=a on=1 switched_on=1 preset=R",
    f"preset name=P colors=ff0000 backdrop=000001 reverse=1\nplaylist name=M blob={_STEPS} shuffle=1 end=off\n"
    "light id=a on=1 switched_on=1\nplaying id=a playlist=M kelvin=2700",
]
_GAUGE = 'a = slider("A", 0, 1, 1)\nb = entity("a.b")\ndef pixel(p): return hsv(a, b, 1)'
_TURNING = "def pixel(p): return wheel(p.time + p.index)"
_WITH_OWN_EFFECT = [
    "set light=a on=1 effect=my_a sliders=500\nlive effect=my_a values=900000\n@90\nremove_effect key=my_a",
    "set light=j on=1 rules=1 effect=my_a sliders=9\nsave_preset light=j name=S\nremove_effect key=my_a",
    "put {step effect=my_a duration_ms=500}\nsave_playlist name=M blob=$\nset light=z on=1 playlist=M\n@600",
    "set light=b on=1 effect=my_a sliders=-,7 transition_ms=900\nset light=b effect=fire\nremove_effect key=my_a",
    "sample effect=my_a sliders=1 intensity=9 pixels=3 frames=2\nlive effect=my_a values=\nget blob=$",
]
_WITH_DRAFT = [
    "set light=a on=1 effect=draft_a\n@500\ndraft key=draft_a\nsave_preset light=a name=D\n@61000",
    "set light=j on=1 rules=1 playlist=L\nset light=j rules=1 effect=draft_a\nset light=b on=0\n@1000",
    "set light=z on=1 rules=1 effect=draft_a speed=9\nset light=a rules=1 brightness=9\nremove_effect key=draft_a",
    "set light=a on=1 effect=draft_a joined=7 canvas=9 offset=2 beat=3\nconfigure strip=a pixels=2\n@1000",
    "set_shape light=a type=matrix width=2 height=2\nset light=a on=1 effect=draft_a reverse=1\nset light=a text=1",
    "set light=z on=1 effect=draft_a\nremove_zone zone=z\nsample effect=draft_a pixels=3 frames=2\nexport\n@1000",
]
_OWN_EFFECT_SETUPS = [
    "light id=a on=1 switched_on=1 effect=my_a sliders=500\ntuning id=b effect=my_a sliders=,9",
    "preset name=P effect=my_a sliders=9\neffect key=my_b label=B blob=$\nlight id=b on=1 effect=my_b",
]
_PARTS = ("model", "storage", "library", "control")
_PIECE = "\npiece blob=$ index=0 data=////Af8B"
_MIGRATE, _IMPORT, _START, _DAMAGE = range(4)
_OWN_HEAD = 4


def _base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _import_in_two_pieces(version: int) -> str:
    record = sealed(_HEAD.format(version, "setup") + _LIT)
    pieces = {0: record[:61], 61: record[61:]}
    return "\n".join(f"import offset={at} size={len(record)} data={_base64(data)}" for at, data in pieces.items())


def _put_and_get() -> Iterator[str]:
    pixels = bytes(range(244, 256))
    blob = f"blob={blob_name(pixels)}"
    put = f"put {blob} offset=0 data={_base64(pixels[:5])}\nput {blob} offset=5 data={_base64(pixels[5:])}"
    yield f"{put}\nget {blob} offset=1\n@300000\nget {blob}"
    yield f"{put}\npaint light=a {blob} channels=3\n@3000\npaint light=z {blob} channels=4"


def _inline_program(text: str) -> str:
    """As an inline blob, in Latin-1. Its bytes must be none that the targets give a meaning."""
    program = compile_effect(text).program.decode("latin-1")
    assert not set(program) & set(";}|$~"), program
    return "{" + program.replace("\n", ";") + "}"


def _own_effects() -> Iterator[str]:
    saved = f"put {_inline_program(_GAUGE)}\nsave_effect key=my_a label=A blob=$ origin=7"
    draft = f"draft key=draft_a program={_base64(compile_effect(_TURNING).program)} keep_ms=900"
    for lines in _WITH_OWN_EFFECT:
        yield f"{saved}\n{lines}"
    for lines in _WITH_DRAFT:
        yield f"{draft}\n{lines}"
    yield f"{saved}\nset light=a on=1 effect=my_a\nput {_inline_program(_TURNING)}\nsave_effect key=my_a label=B blob=$"


def _records() -> Iterator[bytes]:
    def seed(flags: int, detail: int, text: str) -> bytes:
        return bytes([flags, detail % 256]) + text.encode("latin-1")

    old = _HEAD.format(1, "setup")
    for number, lines in enumerate(_SETUPS):
        yield seed(_MIGRATE, 0, old + lines)
        yield seed(_IMPORT, 13 * number, old + lines)
    for number, lines in enumerate(_SETUPS[4::2] + _NEWER_SETUPS):
        yield seed(_IMPORT, 29 * number, _HEAD.format(2, "setup") + lines + _PIECE)
        yield seed(_START, 0, "\n" + lines.replace("\n", "|\n", 1))
        yield seed(_DAMAGE, 5 * number, "\n" + lines)
    for number, lines in enumerate(_OWN_EFFECT_SETUPS):
        lines = f"effect key=my_a label=A blob={_inline_program(_GAUGE)}\n{lines}"
        yield seed(_IMPORT, 31 * number, _HEAD.format(2, "setup") + lines)
        yield seed(_START, 0, "\n" + lines)
        yield seed(_DAMAGE, 7 * number, "\n" + lines)
    yield seed(_MIGRATE, 0, f"{old}{_LIT}|{_HEAD.format(1, 'state')}light id=b on=1 switched_on=1 effect=scan")
    yield seed(_START | _OWN_HEAD, 0, _HEAD.format(2, "head") + "lines parts=,$,,,,, imported=1 old_setup=5")


def _packet(flags: int, sequence: int, data_type: int, offset: int, data: bytes) -> bytes:
    packet = struct.pack(">BBBBIH", flags, sequence, data_type, 1, offset, len(data))
    packet += bytes(4 if flags & 0x10 else 0) + data
    return bytes([len(packet)]) + packet


def _streams() -> Iterator[bytes]:
    white = b"\xff" * 16
    first, last = _packet(0x40, 1, 0x0B, 0, white[:6]), _packet(0x41, 2, 0x0B, 6, white[:6])
    yield _packet(0x41, 0, 0x0B, 0, white[:12])
    yield b"\xf5" + _packet(0x51, 0, 0x1B, 0, white) + b"\xff"
    yield b"\xf2" + _packet(0x40, 0, 0x01, 0, white[:12]) + _packet(0x41, 0, 0, 0, b"") + b"\xf1"
    yield first + last + last + first + b"\xf3" + last


def seeds(target: str) -> list[bytes]:
    """Sound inputs that between them use every command, line and kind of packet, on a spread of boards."""
    requests = [*_REQUESTS, *map(_import_in_two_pieces, (1, 2)), *_put_and_get(), *_own_effects()]
    bodies = {
        "requests": [text.encode("latin-1") for text in requests],
        "records": list(_records()),
        "ddp": list(_streams()),
    }[target]
    return [
        bytes([flash * _CHIP_PAIRS + (6 * flash + 5 * at) % _CHIP_PAIRS]) + body
        for at, body in enumerate(bodies)
        for flash in _FLASHES
    ]


def words() -> list[bytes]:
    """The firmware's own words, so that a new command or effect is fuzzed without being listed here."""
    sources = [path for part in _PARTS for path in COMPONENTS.glob(f"pixel_strip_{part}/*")]
    sources.append(COMPONENTS / "pixel_strip_effects" / "catalogue.cpp")
    found = {word for path in sources if path.is_file() for word in re.findall(rb'"([a-z0-9_]+)"', path.read_bytes())}
    values = b"FAST WIDE HUNGRY WHITE SERIES GRBW 255 65535 65536 2147483647 4294967295 -1 %00 %C3 %F0%9F%92%A1"
    return [*sorted(found), *values.split()]


def mutated(seeds: list[bytes], words: list[bytes], chance: Random) -> bytes:
    """A seed with a few blind changes, for where there is no libFuzzer."""
    data = bytearray(chance.choice(seeds))
    data[0] = chance.randrange(256)
    for _ in range(chance.randint(1, 3)):
        at = chance.randint(1, len(data))
        filler = (b"", chance.randbytes(1), b"%d" % chance.randrange(10), chance.choice(words))
        data[at : at + chance.choice((0, 1, 1, 4))] = chance.choice(filler)
    return bytes(data) + (b"\n" + chance.choice(seeds)[1:] if chance.random() < 0.3 else b"")
