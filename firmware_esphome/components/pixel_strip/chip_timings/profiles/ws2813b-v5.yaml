key: WS2813B-V5
source: Worldsemi datasheet of the WS2813B-V5, V6.0, 2021
t0h: {min: 220ns, max: 380ns}
t0l: {min: 580ns, max: 1000ns}
t1h: {min: 580ns, max: 1000ns}
t1l: {min: 580ns, max: 1000ns}
period: {min: 1250ns}
reset: 280us
color_order: GRB
bits: 8
voltage: 5V
channel_current: 16mA
idle_current: 0.6mA
