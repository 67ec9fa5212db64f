"""The forms that generated texts are made of. Between them they use all of the language.

Expressions come in kinds, so that most pixels are well conditioned and few colours are stuck at black or white. In a
form, `{kind}` stands for an expression of that kind, and `{=kind}` for a variable that has one already.
"""

LEAVES = {
    "digit": "1|2|3|4|5|7",
    "constant": "0.5|0.25|0.1|0.3|0.37|0.7|0.9|1.5|2.3|1|2|(-0.4)|(-1.2)|(-1)|(pi / 4)|(tau / 5)|(math.e / 3)|1e-2",
    "divisor": "2|3|4|5|7|10|16|60|100|255|1000|86400|200000|(-3)|(-8)|p.count",
    "period": "1|1|2|0.5|0.7|1.5|2.5|(-1)|(-1.3)|tau",
    "order": "<|<=|>|>=",
    "relation": "<|<=|>|>=|==|!=",
    "math": "||math.",
    # Exact, and of any size.
    "whole": "p.index|p.index|p.index|p.index|p.count|p.columns|p.rows|p.seed|{digit}|(-{digit})|0|12|100|40000",
    # The same for all pixels, and of any size.
    "steady": "p.time|p.time|p.time|p.intensity|{constant}|p.count",
    # Within a few units of 0.
    "small": "p.x|p.x|p.x|p.y|p.y|p.intensity|{constant}|(p.index / p.count)|(1 - p.x)|(p.x - 0.47)",
    # Of any size, and good to a few steps.
    "large": "p.index|{steady}|(p.x * {digit} + {steady})|(p.index / {divisor} - {steady})|(p.y * 12.5)",
    "truth": "(p.x {order} 0.43)|(p.y {order} 0.61)|(p.index % {digit} {relation} 1)|(p.index {relation} {digit})|"
    "(p.index % 2 == 0)|(p.intensity > 0.455)|(p.x >= 1)|(p.x == 0)|True|False",
    "color": "p.color|rgb({constant}, 0.5, 0.2)|wheel({small})|hsv({small}, 1, 1)|palette({small})|rgb(0, 0, 0)",
    "smalls": "[{small}, {small}, {small}]|({constant}, {small}, {constant})|[{constant}, {constant}, {constant}]",
    "colors": "[{color}, {color}, {color}]",
    "level": "(0.5 + {small} / 4)|(({small} + 0.129) % 1)|abs({small})|{small}",
}

FORMS = {
    "whole": (
        "({whole} + {whole})|({whole} - {whole})|({whole} * {digit})|({whole} * {whole})|(-{whole})|(+{whole})",
        "({whole} // {divisor})|({whole} % {divisor})|({whole} // (1 + abs({whole})))",
        "({whole} % (p.index % 7 - 3))|({whole} // (-1 - p.index))|({whole} % (1 + abs({whole})))",
        "(({whole} % 100) ** 2)|(({whole} % 9 - 4) ** 3)|(2 ** ({whole} % 12))|((-1) ** ({whole} % 5))",
        "abs({whole})|min({whole}, {whole})|max({whole}, {whole}, {digit})|clamp({whole}, -{digit}, 50)",
        "{math}floor({large})|{math}ceil({large})|int({large})|round({large})|int({small} * 4.7 - 3.3)",
        "{math}floor({whole} / {divisor})|{math}ceil({whole} / {divisor})|int({whole} / {divisor})",
        "round(({whole} * 2 + 1) // 2)|int(sqrt(abs({whole}) % 1000))|int({large} // {period})",
        "({whole} if {truth} else {whole})|({whole} or {whole})|({whole} and {whole})|({truth} + {whole})|int({truth})",
        "math.trunc({large})|round({whole} / 2)|round({whole}, -1)|({whole} % 3 * {whole} - {whole} * 4096)",
        "divmod({whole}, {divisor})[0]|divmod({whole}, {divisor})[1]|sum({whole} * each for each in range(3))",
        "len({smalls})|sum([{whole}, {whole}])|[{whole}, {digit}, {whole}][{whole} % 3]",
    ),
    "steady": (
        "({steady} + {steady})|({steady} - {steady})|({steady} * {constant})|({steady} / {divisor})|(-{steady})",
        "({steady} % {period})|({steady} % 86400)|({steady} // {period})|abs({steady})|({steady} * p.intensity)",
        "min({steady}, {steady})|max({steady}, {constant})",
        "clamp({steady}, -50, 100)|round({steady})|round({steady}, 1)",
        "sqrt(abs({steady}))|{math}log(1 + abs({steady}))|{math}exp({steady} % 3)|(abs({steady}) ** 0.6)",
        "{math}atan2({steady}, {steady})|{math}hypot({steady} % 1000, 3)",
        "radians({steady})|({steady} / (1 + abs({steady})))",
        "({steady} if {steady} {order} {constant} else {steady})|random(floor({steady}))|sin({steady})",
    ),
    "large": (
        "({large} + {small})|({small} - {large})|({large} + {large})|({large} / {divisor})|({large} * {constant})",
        "({whole} * {constant})|({whole} / {divisor})|({whole} + {small})|({steady} + {small})|({small} * {digit})",
        "(p.index * ({steady} % 3))|({steady} * (p.index % 5))|({steady} / (1 + p.index % 4))|({large} % {divisor})",
        "(p.index * {steady} % {divisor})|({large} % (1 + abs({steady})))|({large} % 12.3)|({whole} / (1 + p.index))",
        "abs({large})|min({large}, {large})|max({large}, {whole})|({large} if {truth} else {large})|float({whole})",
        "{math}radians({large})|{math}degrees({small} / 9)|sqrt(1 + abs({large}))|(-{large})",
    ),
    "small": (
        "({small} + {small})|({small} - {small})|({small} * {small})|({small} * {constant})|(-{small})",
        "({small} / {digit})|({small} / (0.5 + abs({small})))|({small} / (-1 - {small} ** 2))|(1 / (1 + abs({large})))",
        "({large} % {period})|({large} % 1)|({small} % (0.6 + abs({small})))|({whole} % {digit} / 5)",
        "({whole} % 251 / 250)|({whole} % 17 / 16)|({small} // 0.3 / 4)|round({small}, 1)|({truth} * {small})",
        "({small} ** 2)|({small} ** 3)|((0.2 + abs({small})) ** {small})|pow(0.1 + abs({small}), 2.2)|(0.5 ** {small})",
        "((1 + abs({small})) ** -2)|sqrt(0.05 + abs({small}))|{math}sqrt({small})|{math}exp(-abs({large}))",
        "{math}sin({large})|{math}cos({large})|sin({small} * tau)|cos({small})|{math}tan({small} % 1)",
        "{math}exp({small} / 2)|{math}log(0.5 + abs({small}))|(log(1 + abs({large}), 10) / 4)",
        "math.fabs({small})|math.log2(1 + abs({small}))|math.log10(1 + abs({large}))|math.pow(2, {small})",
        "(p.index / 7 + p.time - floor(p.index / 7 + p.time))|(1 / (1 + {large} ** 2))",
        "max(0, 1 - abs({large}) / (1 + {steady} % 9))|clamp(1 - {large} * {large} / 50)",
        "{math}atan2({small}, {small})|atan2({large}, {large})|{math}hypot({small}, {small})",
        "abs({small})|min({small}, {small})|max({small}, {small}, {small})|min(abs({large}), 1)|max({smalls})",
        "clamp({small}, 0.1, 0.8)|clamp({large}, -1, 2)|clamp({small}, {small}, 1)|mix({small}, {small}, {small})",
        "smoothstep(0.2, 0.8, {small})|smoothstep(1, -0.5, {small})|smoothstep(-5, 90, {large})",
        "noise({large})|noise({large}, {large})|noise({small}, {steady})|noise({large}, {small}, {steady})",
        "random({whole})|random({whole}, {whole})|random(p.index, floor({steady}))|random({steady})",
        "({small} if {truth} else {small})|({truth} and {small})|({truth} or {small})|float({truth})",
        "{smalls}[{whole} % 3]|{smalls}[-1]|{smalls}[p.index % 9 - 4]|(sum({smalls}) / 3)",
        "math.atan({large})|math.asin({small} % 1 - 0.5)|math.acos({small} % 1 - 0.5)|math.fmod({large}, {period})",
        "math.copysign({small}, {large} + 0.001)|math.dist(({small}, {small}), (0.5, 0.3))|min(*{smalls}, {small})",
        "max(each * {small} for each in {smalls})|sum([sin(each + {large}) for each in range(4) if each != 1])",
        "{color}[{whole} % 3]|{color}.r|{color}.g|{color}.b",
    ),
    "truth": (
        "({small} {order} {small})|({large} {order} {large})",
        "({steady} {order} {constant})|({small} {order} {constant})",
        "({whole} {relation} {whole})|({whole} % {digit} {relation} {digit})|(p.x * 100 {order} {steady})",
        "({whole} % 7 in (1, {digit}, 5))|({whole} not in range(2, 6))",
        "(0.21 < {small} <= 0.77)|({whole} <= {whole} < {whole})|({steady} {relation} {whole})",
        "(floor({steady}) % 3 {relation} 1)",
        "({truth} and {truth})|({truth} or {truth})|(not {truth})|(not {whole})|bool({whole} % 3)|({truth} != {truth})",
    ),
    "color": (
        "rgb({level}, {level}, {level})|rgb({level}, {level}, {level})|rgb({level}, {large}, {truth})",
        "hsv({large}, {level}, {level})|hsv({large}, 1, 1)|hsv({small}, 1, {level})",
        "palette({level})|palette({large})|wheel({large})",
        "mix({color}, {color}, {level})|mix({color}, {color}, {large})",
        "({color} * {level})|({level} * {color})|({color} * 1.7)|({color} / {digit})|({color} * 0.5 + {color} * 0.4)",
        "({color} * {color})|rgb(*{smalls})",
        "({color} + {color})|({color} if {truth} else {color})|{colors}[{whole} % 3]|({color} / (1 + abs({small})))",
    ),
}

SIMPLE_STATEMENTS = (
    "{=small} = {small}|{=small} += {small}|{=small} -= {small} / 2|{=small} *= {small}|{=small} /= {digit}",
    "{=small} %= {period}|{=small} **= 2|{=small}, {=small} = {small}, {small}|{=small}, {=small}, {=small} = {smalls}",
    "{=whole} = {whole}|{=whole} += {digit}|{=whole} //= {divisor}|{=large} //= {digit}",
    "{=whole} %= {divisor}|{=whole} -= {truth}",
    "{=large} += {small}|{=large} = {large}|{=truth} = {truth}|{=small} = {=small} = {small}|pass",
    "{=small}, {=small}, {=small} = {color}|{=whole}, {=whole} = divmod({whole}, {divisor})",
    "{=color} = {color}|{=color} += {color} * 0.3|{=color} *= {level}|{=color} = mix({=color}, {color}, {level})",
)

# What follows `for`, and the kinds of its variables A and B.
LOOPS = (
    ("A in range(3)", "whole"),
    ("A in range(1, 4)", "whole"),
    ("A in range(6, -2, -3)", "whole"),
    ("A in range({whole} % 4)", "whole"),
    ("A in range(0)", "whole"),
    ("A in range(len({smalls}))", "whole"),
    ("A in {smalls}", "small"),
    ("A in [{color}, {color}]", "color"),
    ("A, B in enumerate({smalls})", "whole small"),
    ("A, B in zip({smalls}, [{whole}, {digit}])", "small whole"),
    ("A, B in (({constant}, {color}), ({small}, {color}))", "small color"),
)

# Each is assigned to a variable of its kind, at the top of the text.
INPUTS = (
    ('slider("Width", 0.2, 4, 1)', "small steady"),
    ('slider("Tilt", -2, 2, -0.5, step=0.25)', "small steady"),
    ('slider("Count", 1, 40, 5, step=1)', "whole steady"),
    ('slider("Rate", 0, 500, 12.5)', "steady"),
    ('slider("Far", -1000000, 1000000, 20)', "steady"),
    ('entity("sensor.tank")', "steady"),
    ('entity("sensor.power", default=1500)', "steady"),
    ('entity("weather.home", default=-2.5, attribute="wind_speed")', "steady"),
    ("{constant} * 2", "small"),
    ("{digit} + 3", "whole"),
    ("[0.2, 0.9, {constant}]", "smalls"),
    ("rgb(1, 0.4, {constant})", "color"),
)
