key: BZ1815
aliases: [BZ-5050M5RGB-05-I4-12MA]
source: Datasheet of the BZ-5050M5RGB-05-I4-12MA (BZ-1815)
t0h: {min: 200ns, typ: 300ns, max: 400ns}
t0l: {min: 700ns, typ: 900ns, max: 1200ns}
t1h: {min: 700ns, typ: 900ns, max: 1200ns}
t1l: {min: 200ns, typ: 300ns, max: 400ns}
period: {min: 1200ns}
reset: 200us
color_order: GRB
bits: 8
voltage: 5V
pwm_frequency: 4kHz
channel_current: 12mA
idle_current: 0.3mA
notes:
  - The period is at least 1200 ns in the table and 900 ns in a note. The reset is 200 us in the table and 80 us in the prose. The longer of each keeps both.
  - A note allows lows of up to 15 us. The table is kept to, since real parts can take such a low for a reset.
  - The table gives PWM at 4 kHz and the prose a period of 4 ms. 4 kHz is taken, as in the same paragraph of the TX1816's sheet.
