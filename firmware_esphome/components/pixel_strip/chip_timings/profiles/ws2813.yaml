key: WS2813
aliases: [WS2813B]
source: The overlap of WS2813-2016 and WS2813B-V5
t0h: {min: 300ns, max: 380ns}
t0l: {min: 580ns, max: 1000ns}
t1h: {min: 750ns, max: 1000ns}
t1l: {min: 580ns, max: 1000ns}
period: {min: 1250ns, max: 1550ns}
reset: 300us
color_order: GRB
bits: 8
voltage: 5V
channel_current: 18mA
idle_current: 0.6mA
notes:
  - The currents are those of the hungrier revision.
