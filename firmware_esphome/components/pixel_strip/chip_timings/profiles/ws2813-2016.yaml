key: WS2813-2016
label: WS2813 (2016)
source: Worldsemi datasheet of the WS2813, 2016
t0h: {min: 300ns, max: 450ns}
t0l: {min: 300ns, max: 100000ns}
t1h: {min: 750ns, max: 1000ns}
t1l: {min: 300ns, max: 100000ns}
period: {min: 950ns, max: 1550ns}
reset: 300us
color_order: GRB
bits: 8
voltage: 5V
channel_current: 18mA
idle_current: 0.6mA
