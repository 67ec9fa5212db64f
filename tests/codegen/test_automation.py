import pytest

from tests.codegen.blocks import one, zone

BLOCK = one(id="desk", zones=[zone(id="desk_left")])
RED, LIME, BLUE = [255, 0, 0, 0], [0, 255, 0, 0], [0, 0, 255, 0]


def script(action):
    return f"script: [{{id: run, then: [{{{action}}}]}}]"


def validated(esphome, name, fields):
    result = esphome.load(BLOCK, extra=script(f"pixel_strip.{name}: {{id: desk, {fields}}}"))
    assert not result.errors
    return result["script"][0]["then"][0][f"pixel_strip.{name}"]


@pytest.mark.parametrize(
    ("key", "written", "expected"),
    [
        ("effect", "COLOUR-wipe", "color_wipe"),
        ("effect", "Newton\N{RIGHT SINGLE QUOTATION MARK}s Cradle", "cradle"),
        ("effect", "Auróra", "aurora"),
        ("effect", "off", "off"),
        ("effect", "None", "off"),
        ("palette", "Warm White", "warm_white"),
        ("palette", "My_Fête", "my_fete"),
        ("color", "Dark Orange", [255, 140, 0, 0]),
        ("color", "'#FF8000'", [255, 128, 0, 0]),
        ("color", "001000", [0, 16, 0, 0]),
        ("color", "112233", [0x11, 0x22, 0x33, 0]),
        ("color", "0x0080FF", [0, 128, 255, 0]),
        ("color", "[1, 2, 3, 4]", [1, 2, 3, 4]),
        ("color", "'1, 2, 3'", [1, 2, 3, 0]),
        ("colors", "[Red, 00ff00, [0, 0, 255]]", [RED, LIME, BLUE]),
        ("colors", "'red, #00FF00,blue'", [RED, LIME, BLUE]),
        ("colors", "[001000, 112233, 000001]", [[0, 16, 0, 0], [0x11, 0x22, 0x33, 0], [0, 0, 1, 0]]),
        ("colors", "red", [RED]),
        ("colors", "[255, 0, 0]", [RED]),
        ("colors", "'255, 0, 0'", [RED]),
        ("colors", "[]", []),
        ("colors", "None", []),
        ("background", "Black", [0, 0, 0, 0]),
        ("background", "None", "none"),
        ("reverse", "'Yes'", True),
        ("playlist", "2025", "2025"),
        ("own_effect", "Water tank", "Water tank"),
        ("sliders", "{Width: 2, ' Höhe ': '-0,5', 3: 010}", {"Width": 2, "Höhe": -0.5, "3": 10}),
        ("brightness", "12.5 %", 0.125),
        ("brightness", "0.5", 0.5),
        ("color_temperature", "250 mireds", "4000 K"),
        ("transition", "100 seconds", "100 s"),
        ("transition", "1.5 h", "90 min"),
    ],
)
def test_values_as_people_write_them(esphome, key, written, expected):
    assert validated(esphome, "turn_on", f"{key}: {written}")[key] == expected


@pytest.mark.parametrize("written", ["25%", "25 %/s", "0.25", "25"])
def test_a_rate_as_people_write_it(esphome, written):
    assert validated(esphome, "start_dimming", f"rate: {written}")["rate"] == 0.25


def test_esphomes_names_for_keys(esphome):
    action = validated(esphome, "dim", "relative_brightness: -5%, transition_length: 0.1s")
    assert (action["step"], action["transition"]) == (-0.05, "100 ms")


@pytest.mark.parametrize(
    ("action", "key", "message"),
    [
        ("turn_on: {id: desk, effect: rainbwo}", "effect", "There is no effect 'rainbwo'. Did you mean 'rainbow'?"),
        ("turn_on: {id: desk, effect: Огонь}", "effect", "There is no effect 'Огонь'."),
        ("turn_on: {id: desk, palette: ocaen}", "palette", "Did you mean 'ocean'?"),
        ("toggle: desk_lft", "id", "There is no strip or zone 'desk_lft'. Did you mean 'desk_left'?"),
        ("turn_on: {id: desk, brightness: 50}", "brightness", "from 0% to 100%, with its % sign"),
        ("start_dimming: {id: desk, rate: fast}", "rate", "1% to 200% a second"),
        ("turn_on: {id: desk, color: }", "color", "put such a colour in quotes"),
        ("turn_on: {id: desk, color: ornage}", "color", "Expected a colour"),
        ("turn_on: {id: desk, color: [256, 0, 0]}", "color", "256 is out of range"),
        ("turn_on: {id: desk, color: red, blue: 5%}", "blue", "'color' already gives the colour"),
        ("turn_on: {id: desk, effect: Advent}", "effect", "use 'preset:' or 'playlist:'"),
        ("turn_on: {id: desk, colors: [red, ornage]}", 1, "Expected a colour"),
        ("turn_on: {id: desk, colors: }", 0, "put such a colour in quotes"),
        (f"turn_on: {{id: desk, colors: {['red'] * 9}}}", "colors", "9 colours, and a look takes up to 8"),
        ("turn_on: {id: desk, colors: [red], palette: ocean}", "colors", "'palette' already gives"),
        ("turn_on: {id: desk, playlist: Advent, effect: fire}", "effect", "'playlist' already gives"),
        ("turn_on: {id: desk, playlist: Advent, preset: Evening}", "preset", "'playlist' already gives"),
        ("turn_on: {id: desk, effect: Tank}", "effect", "'own_effect:' for one that you wrote"),
        ("turn_on: {id: desk, effect: fire, own_effect: Tank}", "own_effect", "'effect' already gives"),
        ("turn_on: {id: desk, playlist: Advent, sliders: {Width: 1}}", "sliders", "'playlist' already gives"),
        ("turn_on: {id: desk, sliders: [1, 2]}", "sliders", "such as {Width: 2}"),
        ("turn_on: {id: desk, sliders: {a: 1, b: 1, c: 1, d: 1, e: 1}}", "sliders", "an effect has up to 4"),
        ("turn_on: {id: desk, sliders: {Width: wide}}", "Width", "Expected a number"),
        ("turn_on: {id: desk, sliders: {Width: .nan}}", "Width", "Expected a number"),
        ("turn_on: {id: desk, sliders: {Width: 1, WIDTH: 2}}", "WIDTH", "given twice"),
        ("turn_on: {id: desk, background: blakc}", "background", "Expected a colour"),
        ("turn_on: {id: desk, reverse: backwards}", "reverse", "Expected boolean"),
        ("show_progress: {id: desk, progress: 5%, background: none}", "background", "Expected a colour"),
        ("save_preset: desk", "name", "required"),
        ("save_preset: {id: desk, name: ' '}", "name", "can't be empty"),
        (f"save_preset: {{id: desk, name: {'é' * 33}}}", "name", "66 bytes long"),
        ("save_preset: {id: Desk left, name: Mine, with_zones: true}", "with_zones", "only a strip has zones"),
        ("notify: {id: desk, duration: 2h}", "duration", "out of range"),
        ("dim: desk", "step", "required"),
    ],
)
def test_a_mistake_is_refused_at_its_key(esphome, action, key, message):
    error = esphome.load(BLOCK, extra=script(f"pixel_strip.{action}")).errors[0]
    assert (error.path[0], error.path[-1]) == ("script", key)
    assert message in error.msg


def test_a_condition_inside_a_trigger_is_checked_too(esphome):
    block = one(id="desk", on_turn_on=[{"wait_until": {"pixel_strip.is_on": "deks"}}])
    assert "Did you mean 'desk'?" in esphome.refuse(block)


@pytest.mark.parametrize(("name", "warns"), [("Colour-wipe", True), ("Evening", False)])
def test_saving_under_an_effects_name_is_warned_of(esphome, caplog, name, warns):
    assert validated(esphome, "save_preset", f"name: {name}")["name"] == name
    assert ("is the name of an effect" in caplog.text) == warns


@pytest.mark.parametrize(("action", "key"), [("turn_on", "preset"), ("turn_on", "playlist"), ("save_preset", "name")])
def test_a_name_stays_text(esphome, action, key):
    code = esphome.generate(BLOCK, extra=script(f"""pixel_strip.{action}: {{id: desk, {key}: '"; evil(); \\'}}"""))
    assert r'return "\042\073 evil()\073 \134";' in code


def test_a_sliders_label_stays_text(esphome):
    code = esphome.generate(BLOCK, extra=script("""pixel_strip.turn_on: {id: desk, sliders: {'"; evil(); \\': 1}}"""))
    assert r'add("\042\073 evil()\073 \134", &pixel_strip::RequestBuilder::slider' in code
