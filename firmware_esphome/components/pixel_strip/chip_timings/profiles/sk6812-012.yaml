key: SK6812-012
source: Datasheet of the SK6812-012, 2022
t0h: {min: 200ns, max: 400ns}
t0l: {min: 800ns, max: 20000ns}
t1h: {min: 600ns, max: 1000ns}
t1l: {min: 200ns, max: 20000ns}
period: {min: 1200ns}
reset: 80us
color_order: GRB
bits: 8
voltage: 5V
channel_current: 12mA
idle_current: 0.65mA
