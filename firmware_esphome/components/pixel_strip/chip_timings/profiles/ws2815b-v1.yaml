key: WS2815B-V1
source: Worldsemi datasheet of the WS2815B-V1, V2.2, 2023
t0h: {min: 220ns, max: 380ns}
t0l: {min: 900ns, max: 5000ns}
t1h: {min: 580ns, max: 840ns}
t1l: {min: 600ns, max: 5000ns}
period: {min: 1250ns}
reset: 280us
color_order: GRB
bits: 8
voltage: 12V
channel_current: 12mA
idle_current: 2mA
channels_in_series: true
notes:
  - White draws about as much as one colour.
