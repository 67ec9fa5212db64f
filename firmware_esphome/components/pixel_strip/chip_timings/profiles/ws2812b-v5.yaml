key: WS2812B-V5
source: Worldsemi datasheet of the WS2812B-V5, V6.1, 2022
t0h: {min: 220ns, max: 380ns}
t0l: {min: 580ns, max: 1000ns}
t1h: {min: 580ns, max: 1000ns}
t1l: {min: 580ns, max: 1000ns}
reset: 280us
color_order: GRB
bits: 8
voltage: 5V
channel_current: 12mA
idle_current: 0.6mA
