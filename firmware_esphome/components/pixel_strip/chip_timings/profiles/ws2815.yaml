key: WS2815
aliases: [WS2815B]
source: The timing of WS2815B-V1, which is the newest sheet, and the currents of WS2815-2017
t0h: {min: 220ns, max: 380ns}
t0l: {min: 900ns, max: 5000ns}
t1h: {min: 580ns, max: 840ns}
t1l: {min: 600ns, max: 5000ns}
period: {min: 1250ns}
reset: 280us
color_order: GRB
bits: 8
voltage: 12V
channel_current: 15mA
idle_current: 2.1mA
channels_in_series: true
notes:
  - The revisions have no T1L in common.
  - White draws about as much as one colour.
