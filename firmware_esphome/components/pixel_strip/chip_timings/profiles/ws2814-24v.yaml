key: WS2814-24V
label: WS2814, WS2814B (24 V)
aliases: [WS2814B-24V]
source: Worldsemi datasheets of the WS2814, V1.4, and of the WS2814B
t0h: {min: 220ns, max: 380ns}
t0l: {min: 580ns, max: 1000ns}
t1h: {min: 580ns, max: 1000ns}
t1l: {min: 580ns, max: 1000ns}
period: {min: 1250ns}
reset: 280us
color_order: RGBW
bits: 8
voltage: 24V
channel_current: 16.5mA
idle_current: 2.1mA
notes:
  - No idle current is given. That of a WS2811 at 12 V is budgeted.
