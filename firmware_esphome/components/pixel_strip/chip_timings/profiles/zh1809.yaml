key: ZH1809
aliases: [ZH5050H6-1809XD-A20, 1809XD]
source: Datasheet of the ZH5050H6-1809XD-A20
t0h: {min: 250ns, typ: 300ns, max: 350ns}
t0l: {min: 850ns, typ: 900ns, max: 950ns}
t1h: {min: 850ns, typ: 900ns, max: 950ns}
t1l: {min: 250ns, typ: 300ns, max: 350ns}
period: {min: 1200ns}
reset: 80us
color_order: RGB
bits: 8
voltage: 12V
pwm_frequency: 2kHz
channel_current: 9mA
idle_current: 1.6mA
notes:
  - The bit table and the Chinese text say RGB, and one English word says GRB. RGB is taken.
  - PWM is given as 2 kHz and as 8 kHz. The slower is taken.
  - A note allows lows of up to 20 us. The table is kept to, since real parts can take such a low for a reset.
