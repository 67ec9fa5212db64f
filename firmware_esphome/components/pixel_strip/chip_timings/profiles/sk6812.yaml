key: SK6812
label: SK6812 (RGB)
aliases: [SK6812-RGB]
source: The SK6812's first datasheet, and that of the SK6812-012, 2022, with the longer reset of a sheet from 2025
t0h: {min: 200ns, max: 400ns}
t0l: {min: 800ns, max: 1050ns}
t1h: {min: 600ns, max: 750ns}
t1l: {min: 450ns, max: 750ns}
period: {min: 1200ns, max: 1400ns}
reset: 200us
color_order: GRB
bits: 8
voltage: 5V
channel_current: 12mA
idle_current: 0.65mA
notes:
  - The windows are the overlap of the two sheets. The currents are the SK6812-012's, since the first gives none.
