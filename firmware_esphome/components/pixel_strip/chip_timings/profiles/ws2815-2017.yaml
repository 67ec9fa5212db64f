key: WS2815-2017
label: WS2815 (2017)
aliases: [WS2815-V1.1]
source: Worldsemi datasheet of the WS2815, V1.1, 2017
t0h: {min: 220ns, max: 380ns}
t0l: {min: 580ns, max: 1600ns}
t1h: {min: 580ns, max: 1600ns}
t1l: {min: 220ns, max: 420ns}
reset: 280us
color_order: GRB
bits: 8
voltage: 12V
channel_current: 15mA
idle_current: 2.1mA
channels_in_series: true
notes:
  - White draws about as much as one colour.
