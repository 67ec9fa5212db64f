"""Small files of the shape of WLED's `cfg.json`. The code generation tests use them too."""


def output(pin=16, pixels=30, start=0, **more):
    return {"start": start, "len": pixels, "pin": [pin], "order": 0, "rev": False, "skip": 0, "type": 22} | more


def row(*lengths, **more):
    """Outputs that follow each other."""
    pins = (4, 5, 18, 19, 21, 22, 23, 25, 26)
    return [output(pins[at], pixels, sum(lengths[:at]), **more) for at, pixels in enumerate(lengths)]


def button(kind=2, pin=0, macros=(0, 0, 0)):
    return {"type": kind, "pin": [pin], "macros": list(macros)}


def panel(width, height, wiring="", x=0, y=0):
    """`wiring` has the letters of: bottom, right, vertical, serpentine."""
    return {key: key in wiring for key in "brvs"} | {"x": x, "y": y, "w": width, "h": height}


def matrix(*panels):
    return {"matrix": {"mpc": len(panels), "panels": list(panels)}}


def config(*outputs, led=None, buttons=(), hw=None, **more):
    hardware = {
        "led": {"maxpwr": 5000, "ledma": 55, "ins": list(outputs or [output()])} | (led or {}),
        "com": [],
        "btn": {"max": 4, "pull": True, "ins": list(buttons)},
        "ir": {"pin": -1, "type": 0},
        "relay": {"pin": -1, "rev": False},
    }
    return {"rev": [1, 0], "hw": hardware | (hw or {}), "def": {"ps": 0, "on": True, "bri": 128}, "um": {}} | more


def everything():
    """Every number of an address or a place has 177 in it."""
    address = [177, 177, 177, 177]
    return config(
        output(2, 40, order=0x21, type=30, rev=True, skip=1),
        output(3, 40, 40, type=24, ledma=35),
        output(4, 20, 80, type=80, text="host") | {"pin": address},
        output(14, 30, 100, type=29),
        led=matrix(panel(4, 8, "vs"), panel(4, 4, "b", x=4)),
        buttons=[button(2, 35), button(3, 32), button(4, 33), button(5, 36), button(2, 39, (1, 2, 3))],
        hw={"relay": {"pin": 13, "rev": True, "odrain": True}, "ir": {"pin": 15, "type": 1}},
        eth={"type": 1},
        id={"mdns": "host", "name": "Name", "inv": "Alexa's name"},
        nw={"espnow": True, "linked_remote": ["mac"], "ins": [{"ssid": "Home", "psk": "key", "ip": address}]},
        ap={"ssid": "Own", "psk": "key"},
        light={"scale-bri": 50, "tr": {"dur": 20}},
        ol={"clock": 1},
        timers={"ins": [{"en": 1, "hour": 7, "macro": 2}]},
        ota={"psk": "key"},
        um={"Usermod": {"enabled": True, "token": "key"}},
        **{
            "if": {
                "sync": {"send": {"en": True}},
                "live": {"en": True, "dmx": {"uni": 2}},
                "va": {"alexa": True},
                "mqtt": {"en": True, "broker": "host", "user": "me", "topics": {"device": "topic"}},
                "hue": {"en": True, "ip": address},
                "ntp": {"en": True, "host": "host", "ln": 177.177, "lt": 17.7177},
            }
        },
    )
