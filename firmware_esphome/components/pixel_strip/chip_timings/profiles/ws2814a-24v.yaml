key: WS2814A-24V
label: WS2814A, WS2814C (24 V)
aliases: [WS2814C-24V]
source: Worldsemi datasheets of the WS2814A and the WS2814C
t0h: {min: 220ns, max: 380ns}
t0l: {min: 580ns, max: 1000ns}
t1h: {min: 580ns, max: 1000ns}
t1l: {min: 580ns, max: 1000ns}
period: {min: 1250ns}
reset: 280us
color_order: WRGB
bits: 8
voltage: 24V
channel_current: 16.5mA
idle_current: 2.1mA
notes:
  - No idle current is given. That of a WS2811 at 12 V is budgeted.
