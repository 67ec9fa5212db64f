key: WS2816C
source: Second-hand figures, not checked against a datasheet
t0h: {min: 200ns, max: 320ns}
t0l: {min: 800ns, max: 1200ns}
t1h: {min: 520ns, max: 800ns}
t1l: {min: 480ns, max: 1000ns}
period: {min: 1250ns}
reset: 280us
color_order: GRB
bits: 16
voltage: 5V
channel_current: 10.5mA
idle_current: 0.8mA
notes:
  - The 10.5 mA may be for the whole pixel. It is budgeted for each channel.
